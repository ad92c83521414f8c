/** Finds the `pos` and the side at which each edge's label covers nothing, by the rules of TikZ's `auto`. */
import { type Curve, normalAt, pointAt } from "../base/geometry/curve.ts";
import { type Box, distance, enclose, overlap, type Point } from "../base/geometry/shapes.ts";
import type { Label } from "./latex-labels.ts";
import { passes, pointsAlong } from "./tikz-curves.ts";

export interface LabelPlace {
  options: string[];
  box: Box;
  cost: number;
}

interface Line {
  points: Point[];
  extent: Box;
  places: LabelPlace[];
  place?: LabelPlace;
}

const STOPS = [0.5, 0.6, 0.4, 0.7, 0.3, 0.8, 0.2, 0.9, 0.1];
/** Twice the `inner sep`. */
const PADDING = 1;
/** `auto` sets a label by its corner, unless the line's direction is this close to an axis. */
const LEVEL = 0.05;
export const CLASH = 100;
const COST = { offCentre: 1, swap: 0.5, onLine: 14, nearLine: 12, nearBox: 6 };

function placesOn(curve: Curve, label: Label): LabelPlace[] {
  const [width, height] = [label.width + PADDING, label.height + PADDING];
  const middle = pointAt(curve, 0.5);
  return STOPS.flatMap((stop) => {
    const [{ x, y }, right] = [pointAt(curve, stop), normalAt(curve, stop)];
    // Sizes are estimates, so near the threshold there is no telling which corner TikZ takes.
    const isUncertain = [right.x, right.y].some((part) => Math.abs(Math.abs(part) - LEVEL) < 0.015);
    const away = (part: number): number => (Math.abs(part) > LEVEL ? Math.sign(part) / 2 : 0);
    return (isUncertain ? [0] : [-1, 1, 0]).map((side) => {
      const box = {
        x: x + side * away(right.x) * width,
        y: y + side * away(right.y) * height,
        width,
        height,
      };
      const options = [stop === 0.5 ? "" : `pos=${stop}`, ["", "on line", "swap"][side + 1] ?? ""];
      const cost =
        (Math.abs(stop - 0.5) * 10 + distance(box, middle) / 5) * COST.offCentre +
        (side === 0 ? COST.onLine : side > 0 ? COST.swap : 0);
      return { options: options.filter(Boolean), box, cost };
    });
  });
}

/** Each label takes its best place in turn, and again once the later ones have theirs. */
export function placeLabels(
  edges: { curve: Curve; label?: Label | undefined }[],
  nodes: Box[],
): (LabelPlace | undefined)[] {
  const lines = edges.map(({ curve, label }): Line => {
    const points = pointsAlong(curve);
    return { points, extent: enclose(points), places: label?.latex ? placesOn(curve, label) : [] };
  });
  const heads = edges.map(({ curve }) => ({ ...curve[3], width: 2, height: 2 }));
  for (const line of lines) {
    for (const place of line.places) {
      const { box, options } = place;
      for (const solid of [...nodes, ...heads]) place.cost += crowding(box, solid);
      for (const other of lines) {
        if (!overlap(other.extent, box, 2) || (other === line && options.includes("on line"))) continue;
        if (passes(other.points, box, -0.4)) place.cost += CLASH;
        else if (other !== line && passes(other.points, box, 0.7)) place.cost += COST.nearLine;
      }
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

const crowding = (box: Box, other: Box): number =>
  overlap(box, other, -0.5) ? 2 * CLASH : overlap(box, other, 0.4) ? COST.nearBox : 0;
