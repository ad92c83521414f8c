/** The geometry of a heat map. The more room a cell has, the more it says. */
import type { Board } from "../../../wasm/protocol/index.ts";
import type { Box } from "../../base/geometry/shapes.ts";
import type { Room } from "../common/picture.ts";
import { fittedNames, widest } from "../kantorovich/names.ts";
import { CAPTION_SLACK } from "../kantorovich/ribbons.ts";
import { briefText, shadeText } from "./shade.ts";

/** The least distance between two lines of text. */
export const LINE = 13.5;
export const LEGEND_HEIGHT = 23;
const LARGEST_CELL = { width: 84, height: 54 };
/** The widths of a cell that holds a value in full, and in three characters. */
const [FULL_WIDTH, BRIEF_WIDTH] = [66, 23];

/** The first cell's top left corner is the origin. */
export interface HeatMapLayout {
  /** Of a cell. */
  width: number;
  height: number;
  /** Of the type. */
  size: number;
  /** Absent if the cells have only their colours. */
  text?: (shade: string | number) => string;
  rowNames: string[];
  columnNames: string[];
  isUpright: boolean;
  bounds: Box;
}

export function layOutHeatMap({ rows, columns }: Board, room: Room): HeatMapLayout {
  const size = room.width / (columns.length + 1.5) >= 80 && room.height / (rows.length + 1) >= 36 ? 15 : 13;
  const rowNames = fittedNames(rows, room.width * (columns.length > 8 ? 0.18 : 0.28), size);
  const side = widest(rowNames, size) + 12;
  const width = Math.min(LARGEST_CELL.width, (room.width - side - 3) / columns.length);

  const isUpright = width >= FULL_WIDTH || widest(columns, size) <= width - 4;
  const depth = room.height - CAPTION_SLACK - 3;
  const spare = Math.max(36, Math.min(depth * 0.24, depth - rows.length * (LINE + 1) - 10));
  const columnNames = fittedNames(columns, isUpright ? width - 4 : spare, size);
  const head = isUpright ? size + 7 : widest(columnNames, size) + 10;

  const hasText = width >= BRIEF_WIDTH && (depth - head) / rows.length >= LINE;
  const foot = hasText ? 0 : LEGEND_HEIGHT;
  const height = Math.min(LARGEST_CELL.height, width, (depth - head - foot) / rows.length);
  const [across, down] = [side + columns.length * width + 2, head + rows.length * height + foot + 2];
  return {
    width,
    height,
    size,
    text: !hasText ? undefined : width >= FULL_WIDTH ? shadeText : briefText,
    rowNames,
    columnNames,
    isUpright,
    bounds: {
      x: across / 2 - side,
      y: down / 2 - head,
      width: Math.max(across, hasText ? 0 : 164),
      height: down,
    },
  };
}
