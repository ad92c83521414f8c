/** Where the nodes of N(Δ, Θ, R) stand: in, the left support, the right support and out, as the room allows. */
import type { Distribution, Side, StateName } from "../../../wasm/protocol/index.ts";
import type { Curve } from "../../base/geometry/curve.ts";
import type { Box, Point } from "../../base/geometry/shapes.ts";
import { shownName } from "../../base/text/inline.ts";
import { textWidth } from "../../base/text/measure.ts";
import { shortenState } from "../../base/text/state-names.ts";
import type { Room } from "../common/picture.ts";

export const LABEL_HEIGHT = 16;
const END = { width: 40, height: 34 };
const MARGIN = 9;
const LEAST_PITCH = 33;
const LEAST_BRIDGE = 64;
/** A network with room to spare is drawn this much larger, and then stretched to fill the room. */
const ENLARGEMENTS = [1.3, 1.15, 1];
const NAME_LENGTHS = [28, 20, 14, 10, 7, 5];
const UPRIGHT = { below: 480, leastHeight: 290, mostHeight: 400 };

/** A state of a support, and the curve from centre to centre that joins its end of the network to it. */
export interface Slot {
  box: Box;
  title: string;
  lead: Curve;
  /** Where a label of this width stands beside `lead`. */
  labelAt(width: number): Point;
}

export interface Frame {
  ends: Record<Side, Box>;
  slots: Record<Side, Map<StateName, Slot>>;
  isUpright: boolean;
  /** False if the labels beside the leads had no room at their full width. */
  hasLongLabels: boolean;
  /** The figure's size, which does not depend on the flow. */
  bounds: Box;
}

type Supports = Record<Side, Distribution>;

/** The widths of the longest label on a lead: with the flow, and with the capacity alone. */
export interface LabelWidths {
  long: number;
  short: number;
}

const bySide = <Value>(make: (side: Side) => Value): Record<Side, Value> => ({
  left: make("left"),
  right: make("right"),
});
const nodeWidth = (title: string): number => Math.max(END.width, textWidth(title, 15) + 16);
const widest = (support: Distribution, length: number): number =>
  Math.max(END.width, ...support.map(([state]) => nodeWidth(shortenState(shownName(state), length))));
const centred = (index: number, count: number, pitch: number): number => (index - (count - 1) / 2) * pitch;

/** How many states of a side fit under each other. */
export const mostRows = ({ height }: Room): number =>
  Math.max(3, Math.floor((height - 2 * MARGIN) / LEAST_PITCH));

function upright(supports: Supports, labels: LabelWidths, room: Room): Frame | undefined {
  const columns = Math.max(supports.left.length, supports.right.length);
  const node = Math.max(widest(supports.left, 20), widest(supports.right, 20));
  const rim = Math.max(labels.long + 8, node / 2 + MARGIN);
  const pitch = Math.min(150, (room.width - 2 * rim) / Math.max(1, columns - 1));
  if (
    room.width >= UPRIGHT.below ||
    room.height < UPRIGHT.leastHeight ||
    pitch < Math.max(node + 10, labels.long + 16)
  )
    return undefined;
  const height = Math.min(room.height, UPRIGHT.mostHeight);
  const reach = height / 2 - END.height / 2 - MARGIN;
  const ends = bySide((side) => ({ ...END, x: 0, y: side === "left" ? -reach : reach }));
  const slots = bySide((side) => {
    const [end, outward] = [ends[side], Math.sign(ends[side].y)];
    const slot = (state: StateName, column: number): Slot => {
      const title = shortenState(shownName(state), 20);
      const [x, y] = [centred(column, supports[side].length, pitch), end.y * 0.36];
      const box = { x, y, width: nodeWidth(title), height: END.height };
      return {
        box,
        title,
        lead: [end, { x: x * 0.9, y: end.y }, { x, y: end.y - outward * 8 }, box],
        labelAt: (width) => ({
          x: x + (x < 0 ? -1 : 1) * (width / 2 + 5),
          y: y + outward * (END.height / 2 + 19),
        }),
      };
    };
    return new Map(supports[side].map(([state], column) => [state, slot(state, column)]));
  });
  const bounds = { x: 0, y: 0, width: (columns - 1) * pitch + 2 * rim, height };
  return { ends, slots, isUpright: true, hasLongLabels: true, bounds };
}

/** The largest scale, longest names and longest labels with which four columns fit side by side. */
function chooseSize(supports: Supports, labels: LabelWidths, room: Room) {
  const rows = Math.max(supports.left.length, supports.right.length);
  const sizeOf = (scale: number, length: number, label: number) => {
    const widths = bySide((side) => widest(supports[side], length));
    const needed = 2 * (MARGIN + END.width + label + 10) + widths.left + widths.right + LEAST_BRIDGE;
    return { scale, length, label, widths, spare: room.width / scale - needed };
  };
  const enlarged = ENLARGEMENTS.filter((scale) => (rows * 50 + 2 * MARGIN) * scale <= room.height)
    .map((scale) => sizeOf(scale, NAME_LENGTHS[0] ?? 0, labels.long))
    .find(({ spare }) => spare >= 50);
  const fitting = (label: number, lengths: number[]) =>
    lengths.map((length) => sizeOf(1, length, label)).find(({ spare }) => spare >= 0);
  return (
    enlarged ??
    fitting(labels.long, NAME_LENGTHS.slice(0, 3)) ??
    fitting(labels.short, NAME_LENGTHS) ??
    sizeOf(1, NAME_LENGTHS.at(-1) ?? 0, labels.short)
  );
}

function sideways(supports: Supports, labels: LabelWidths, room: Room): Frame {
  const { scale, length, label, widths, spare } = chooseSize(supports, labels, room);
  const rows = Math.max(supports.left.length, supports.right.length);
  const pitch = Math.min(
    rows > 2 ? 105 : 140,
    (room.height / scale - 2 * MARGIN - END.height) / Math.max(1, rows - 1),
  );
  const height = Math.min(END.height, pitch - 5);
  const extra = Math.max(0, Math.min(spare, 190));
  const [bridge, gap] = [LEAST_BRIDGE + extra * 0.6, label + 10 + extra * 0.2];
  const ends = bySide((side) => ({
    ...END,
    x: (side === "left" ? -1 : 1) * (bridge / 2 + widths[side] + gap + END.width / 2),
    y: 0,
  }));
  const slots = bySide((side) => {
    const [end, outward] = [ends[side], Math.sign(ends[side].x)];
    const count = supports[side].length;
    const spacing = Math.min(pitch * 1.5, ((rows - 1) * pitch) / Math.max(1, count - 1));
    const slot = (state: StateName, row: number): Slot => {
      const title = shortenState(shownName(state), length);
      const [x, y] = [outward * (bridge / 2 + widths[side] / 2), centred(row, count, spacing)];
      const box = { x, y, width: nodeWidth(title), height };
      const turn = { x: end.x - outward * (rows > 4 ? 4 : 16 + extra * 0.1), y };
      return {
        box,
        title,
        lead: [end, turn, turn, box],
        labelAt: (width) => ({
          x: x + outward * (widths[side] / 2 + 9 + width / 2),
          y: y + (y > 0 ? 10 : -10),
        }),
      };
    };
    return new Map(supports[side].map(([state], row) => [state, slot(state, row)]));
  });
  const bounds = {
    x: (ends.left.x + ends.right.x) / 2,
    y: 0,
    width: ends.right.x - ends.left.x + END.width + 2 * MARGIN,
    height: (rows - 1) * pitch + END.height + 2 * MARGIN,
  };
  return { ends, slots, isUpright: false, hasLongLabels: label === labels.long, bounds };
}

/** From top to bottom in a narrow room, if the supports fit across it, and otherwise from left to right. */
export const frameOf = (supports: Supports, labels: LabelWidths, room: Room): Frame =>
  upright(supports, labels, room) ?? sideways(supports, labels, room);
