/** Shares the room among the connected parts, which stand side by side in the order of the text. */
import type { Curve } from "../../base/geometry/curve.ts";
import { enclose, type Point } from "../../base/geometry/shapes.ts";
import {
  areaNeeded,
  bestFigure,
  excess,
  type Figure,
  inLayers,
  isFlawless,
  likeTwin,
  roomFor,
  STYLES,
} from "./figure.ts";
import type { Part } from "./parts.ts";
import type { Room } from "./room.ts";
import { trackOf } from "./tracks.ts";

const PART_GAP = 24;
/** No piece is narrower than this share of a square with its area. */
const NARROWEST = 0.55;

/** The figure with its top left corner at this point. */
export function movedTo(figure: Figure, left: number, top: number): Figure {
  const { positions, tracks, bounds } = figure;
  const [dx, dy] = [left + bounds.width / 2 - bounds.x, top + bounds.height / 2 - bounds.y];
  const moved = <Shape extends Point>(shape: Shape): Shape => ({
    ...shape,
    x: shape.x + dx,
    y: shape.y + dy,
  });
  return {
    ...figure,
    bounds: moved(bounds),
    positions: new Map([...positions].map(([vertex, box]) => [vertex, moved(box)])),
    tracks: tracks.map(({ edge, curves, label }) => ({
      ...trackOf(
        edge,
        curves.map((curve) => curve.map(moved) as Curve),
      ),
      label: label && moved(label),
    })),
  };
}

/** Sets the figures in rows no wider than `width`. */
function shelved(figures: Figure[], width: number): Figure {
  let [x, y, tallest] = [0, 0, 0];
  const placed = figures.map((figure) => {
    if (x > 0 && x + figure.bounds.width > width) [x, y, tallest] = [0, y + tallest + PART_GAP, 0];
    const moved = movedTo(figure, x, y);
    x += figure.bounds.width + PART_GAP;
    tallest = Math.max(tallest, figure.bounds.height);
    return moved;
  });
  return {
    positions: new Map(placed.flatMap(({ positions }) => [...positions])),
    tracks: placed.flatMap(({ tracks }) => tracks),
    bounds: enclose(placed.map(({ bounds }) => bounds)),
    cost: placed.reduce((sum, { cost }) => sum + cost, 0),
    clashes: placed.reduce((sum, { clashes }) => sum + clashes, 0),
  };
}

/** All the parts in layers of one style, if they fit so without a flaw. One row is best, as parts are compared. */
function alike(parts: Part[], room: Room): Figure | undefined {
  let inRows: Figure | undefined;
  for (const style of STYLES) {
    if (style.sideways && inRows) break;
    const figures: Figure[] = [];
    for (const part of parts) {
      const figure = inLayers(part, style, room);
      if (!figure || !isFlawless(figure)) break;
      figures.push(figure);
    }
    if (figures.length < parts.length) continue;
    const all = shelved(figures, room.width);
    if (excess(all.bounds, room) > 1) continue;
    if (figures.some(({ bounds }) => bounds.height > all.bounds.height - 1)) return all;
    inRows ??= all;
  }
  return inRows;
}

const sum = (parts: Part[]): number => parts.reduce((total, part) => total + areaNeeded(part), 0);

/** Where the parts cannot be drawn alike, the room is cut in two, and each half of them gets a piece. */
export function packed(parts: Part[], given: Room): Figure {
  const [first] = parts;
  if (first && parts.length === 1) return bestFigure(first, given);
  const area = sum(parts);
  const room = roomFor(area, given);
  const together = alike(parts, room);
  if (together || !first) return together ?? shelved([], 0);

  let count = 1;
  while (count < parts.length - 1 && sum(parts.slice(0, count + 1)) <= area / 2) count++;
  const halves = [parts.slice(0, count), parts.slice(count)];
  const share = sum(parts.slice(0, count)) / area;
  const side = room.width > room.height * 0.9 ? "width" : "height";
  const whole = room[side] - PART_GAP;
  const piece = (half: Part[], size: number): Room => {
    const largest = Math.max(...half.flatMap(({ vertices }) => vertices.map(({ node }) => node[side])));
    return { ...room, [side]: Math.max(size, largest + PART_GAP, Math.sqrt(sum(half)) * NARROWEST) };
  };
  // Parts of about one size get equal pieces. Otherwise the larger half has all that the smaller leaves.
  const isEven = Math.abs(share - 0.5) < 0.06;
  // Of twins, the one with the longer names goes first, since the other will then fit in its places.
  const isSwapped = isEven ? share < 0.5 : share > 0.5;
  const [early = [], late = []] = isSwapped ? halves.toReversed() : halves;
  const earlier = packed(early, piece(early, whole * (isEven ? 0.5 : Math.min(share, 1 - share))));
  const rest = piece(late, isEven ? whole / 2 : whole - earlier.bounds[side]);
  const [one, other] = [early[0], late[0]];
  const twin = parts.length === 2 && one && other ? likeTwin(other, one, earlier, rest) : undefined;
  const later = twin ?? packed(late, rest);
  return shelved(isSwapped ? [later, earlier] : [earlier, later], side === "width" ? Infinity : 0);
}
