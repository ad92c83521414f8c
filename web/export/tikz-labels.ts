/** Finds the `pos` and the side at which each edge's label covers nothing, by the rules of TikZ's `auto`. */
import { type Curve, normalAt, pointAt } from "../base/geometry/curve.ts";
import { type Box, distance, enclose, overlap, type Point } from "../base/geometry/shapes.ts";
import type { Label } from "./latex-labels.ts";
import { type EdgeShape, type LabelPlace, passes, pointsAlong } from "./tikz-curves.ts";

interface Line {
  points: Point[];
  extent: Box;
  places: LabelPlace[];
  place?: LabelPlace;
}

const STOPS = [0.5, 0.6, 0.4, 0.7, 0.3, 0.8, 0.2, 0.9, 0.1];
/** Twice the `inner sep`. */
const PADDING = 1.4;
/** `auto` sets a label by its corner, unless the line's direction is this close to an axis. */
const LEVEL = 0.05;
export const CLASH = 100;
const COST = { swap: 0.5, onLine: 16, nearBox: 6 };
/** What another line costs within each distance of a label, which could be taken for that line's. */
const NEAR_LINE = [
  [-0.5, CLASH],
  [0.3, 15],
  [1.1, 8],
  [2, 3],
  [3.5, 1],
] as const;
const DIRECTIONS = { x: ["left", "", "right"], y: ["below", "", "above"] };

export const paddedSize = ({ width, height }: Omit<Label, "latex">) => ({
  width: width + PADDING,
  height: height + PADDING,
});

function placesOn(curve: Curve, label: Label): LabelPlace[] {
  const { width, height } = paddedSize(label);
  const middle = pointAt(curve, 0.5);
  return STOPS.flatMap((stop) => {
    const [{ x, y }, right] = [pointAt(curve, stop), normalAt(curve, stop)];
    // Sizes are estimates, so near the threshold there is no telling what `auto` does, and the side is named.
    const isNamed = [right.x, right.y].some((part) => Math.abs(Math.abs(part) - LEVEL) < 0.03);
    return [-1, 1, 0].map((side) => {
      const away = (part: number): number => (Math.abs(part) > 1.6 * LEVEL ? side * Math.sign(part) : 0);
      const [dx, dy] = [away(right.x), away(right.y)];
      const box = { x: x + (dx * width) / 2, y: y + (dy * height) / 2, width, height };
      const named = isNamed && (DIRECTIONS.x[dx + 1] || DIRECTIONS.y[dy + 1]);
      const options = [stop === 0.5 ? "" : `pos=${stop}`, named || (["", "on line", "swap"][side + 1] ?? "")];
      const preference = side === 0 ? COST.onLine : side > 0 ? COST.swap : 0;
      const cost = Math.abs(stop - 0.5) * 10 + distance(box, middle) / 5 + preference;
      return { options: options.filter(Boolean), box, cost };
    });
  });
}

const crowding = (box: Box, other: Box): number =>
  overlap(box, other, -0.7) ? 2 * CLASH : overlap(box, other, 0.4) ? COST.nearBox : 0;

/** Each label takes its best place in turn, and again once the later ones have theirs. */
export function placeLabels(
  edges: (EdgeShape & { label: Label | undefined })[],
  nodes: Box[],
): (LabelPlace | undefined)[] {
  const lines = edges.map(({ curve, label, place }): Line => {
    const points = pointsAlong(curve);
    return {
      points,
      extent: enclose(points),
      places: place ? [place] : label?.latex ? placesOn(curve, label) : [],
    };
  });
  const heads = edges.map(({ curve }) => ({ ...curve[3], width: 2, height: 2 }));
  for (const line of lines) {
    for (const place of line.places) {
      const { box, options } = place;
      for (const solid of [...nodes, ...heads]) place.cost += crowding(box, solid);
      const isOnLine = options.includes("on line");
      for (const other of lines) {
        if (other === line) place.cost += !isOnLine && passes(line.points, box, -0.45) ? CLASH : 0;
        else if (overlap(other.extent, box, 4))
          place.cost += NEAR_LINE.find(([margin]) => passes(other.points, box, margin))?.[1] ?? 0;
      }
      // Where it has to cover something, a label is legible only on its white ground.
      if (!isOnLine && place.cost >= CLASH) place.cost *= 2;
    }
  }
  for (const line of [...lines, ...lines, ...lines]) {
    const taken = lines.flatMap((other) => (other === line ? [] : (other.place?.box ?? [])));
    [line.place] = line.places
      .map((place) => ({
        ...place,
        cost: taken.reduce((sum, box) => sum + crowding(place.box, box), place.cost),
      }))
      .sort((a, b) => a.cost - b.cost);
  }
  return lines.map(({ place }) => place);
}
