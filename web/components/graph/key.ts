/** The key to a graph's short names. It is a part of the drawing, so it is in every export too. */
import { type SVGTemplateResult, svg } from "lit";
import type { StateName } from "../../../wasm/protocol/index.ts";
import { type Box, enclose } from "../../base/geometry/shapes.ts";
import { drawBox } from "../../base/geometry/svg.ts";
import { shorten, textWidth } from "../../base/text/measure.ts";
import type { Room } from "../graph-layout/room.ts";

export interface KeyEntry extends Box {
  state: StateName;
  short: string;
  /** The full name, which starts `indent` from the left. */
  lines: string[];
  indent: number;
}

const LINE = 19;
const MOST_LINES = 3;
const WIDEST_NAME = 380;
const EQUALS = 18;
const MARGIN = 8;
const COLUMN_GAP = 22;

/** The greatest scale at which the box fits. Its text can be read from 1 up. */
export const scaleIn = (room: Room, { width, height }: Box): number =>
  Math.min(room.width / width, room.height / height);

function wrapped(name: string, width: number): string[] {
  const lines: string[] = [];
  for (const piece of name.split(/(?= [|+] |\\\{)|(?<=[.,_])|(?<![|+])(?= )/)) {
    const last = lines.at(-1);
    const joins = last !== undefined && (lines.length === MOST_LINES || textWidth(last + piece, 13) <= width);
    if (joins) lines[lines.length - 1] = last + piece;
    else lines.push(piece.trimStart());
  }
  return lines.map((line) =>
    shorten(line, Math.max(8, Math.floor((line.length * width) / textWidth(line, 13)))),
  );
}

/** Sets the key beside the drawing or in columns below it, whichever leaves the drawing larger. */
export function placeKey(names: [StateName, string][], drawing: Box, room: Room): KeyEntry[] {
  if (names.length === 0) return [];
  const indent = Math.max(...names.map(([, short]) => textWidth(short, 13))) + 4 + EQUALS;
  const widest = Math.min(WIDEST_NAME, room.width - indent - 4 * MARGIN);
  const entries = names.map(([state, short]) => ({ state, short, indent, lines: wrapped(state, widest) }));
  const width =
    indent + Math.max(...entries.flatMap(({ lines }) => lines.map((line) => textWidth(line, 13))));

  const inColumns = (count: number): KeyEntry[] => {
    const rows = Math.ceil(entries.length / count);
    let bottom = 0;
    return entries.map((entry, index) => {
      const height = entry.lines.length * LINE;
      bottom = (index % rows === 0 ? 0 : bottom) + height;
      return {
        ...entry,
        width,
        height,
        x: Math.floor(index / rows) * (width + COLUMN_GAP),
        y: bottom - height / 2,
      };
    });
  };
  const attached = (key: KeyEntry[], isBeside: boolean): KeyEntry[] => {
    const block = enclose(key, MARGIN);
    const dx = drawing.x - block.x + (isBeside ? (drawing.width + block.width) / 2 + MARGIN : 0);
    const dy = drawing.y - block.y + (isBeside ? 0 : (drawing.height + block.height - MARGIN) / 2);
    return key.map((entry) => ({ ...entry, x: entry.x + dx, y: entry.y + dy }));
  };
  const scale = (key: KeyEntry[]): number => scaleIn(room, boundsWithKey(drawing, key));
  const below = [1, 2, 3, 4, 6].map((count) => attached(inColumns(count), false));
  return [...below, attached(inColumns(1), true)].reduce((best, next) =>
    scale(next) > scale(best) ? next : best,
  );
}

export function roomLeftByKey(names: [StateName, string][], room: Room): Room {
  const full = { x: 0, y: 0, ...room };
  const { width, height } = boundsWithKey(full, placeKey(names, full, room));
  const left = (own: number, both: number): number => Math.max(own / 2, 2 * own - both);
  return { width: left(room.width, width), height: left(room.height, height) };
}

export const boundsWithKey = (drawing: Box, key: KeyEntry[]): Box =>
  key.length === 0 ? drawing : enclose([drawing, enclose(key, MARGIN)]);

export function drawKey(key: KeyEntry[]): SVGTemplateResult[] {
  return key.map((entry) => {
    const [left, top] = [entry.x - entry.width / 2, entry.y - entry.height / 2 + LINE / 2];
    return svg`<g class="key" data-state=${entry.state}><title>${entry.state}</title>
      ${drawBox({ ...entry, width: entry.width + MARGIN }, "halo", 4)}
      <text class="short" x=${left} y=${top}>${entry.short}</text>
      <text class="equals" x=${left + entry.indent - EQUALS + 3} y=${top}>=</text>
      ${entry.lines.map((line, row) => svg`<text x=${left + entry.indent} y=${top + row * LINE}>${line}</text>`)}</g>`;
  });
}
