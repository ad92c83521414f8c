/** A route as a polyline, against which other routes, labels and nodes are tested. */
import { type Curve, length, pointAt } from "../../base/geometry/curve.ts";
import { type Box, between, distance, enclose, overlap, type Point } from "../../base/geometry/shapes.ts";
import type { Link } from "./diagram.ts";
import type { Edge } from "./parts.ts";
import { crosses, meets } from "./segments.ts";

export interface Route {
  link: Link;
  /** Each starts where the one before it ends. The arrowhead is on the last. */
  curves: Curve[];
  label?: Box;
}

/** A route with what is needed to test others against it. */
export interface Track extends Route {
  edge: Edge;
  points: Point[];
  extent: Box;
  head: Box | undefined;
  /** Small boxes along the line. Another line that meets them runs too close. */
  probes: Box[];
  /** The cost of the route, when it was chosen. */
  cost: number;
  /** Whether its line passes through a node, or its label covers a node, a label or an arrowhead. */
  clashes: boolean;
}

/** What a crossing costs. The other costs of routes, labels and figures are set against it. */
export const CROSSING = 60;
export const CLASH = 1000;
export const LINE_UNDER_LABEL = 36;
export const EXTENT_MARGIN = 5;

export function trackOf(edge: Edge, curves: Curve[]): Track {
  const points = curves.flatMap((curve, index) => {
    const isStraight = length(curve) - distance(curve[0], curve[3]) < 0.01;
    const steps = isStraight ? 1 : curves.length > 1 ? 4 : 8;
    const stops = Array.from({ length: steps }, (_, step) => pointAt(curve, (step + 1) / steps));
    return index === 0 ? [curve[0], ...stops] : stops;
  });
  const square = ({ x, y }: Point, size: number): Box => ({ x, y, width: size, height: size });
  const [before = { x: 0, y: 0 }, tip = before] = points.slice(-2);
  const head =
    edge.link.kind === "stem" ? undefined : square(between(tip, before, 5 / (distance(tip, before) || 1)), 8);
  const probes = curves.flatMap((curve) => [0.25, 0.5, 0.75].map((t) => square(pointAt(curve, t), 9)));
  const extent = enclose(points, EXTENT_MARGIN);
  return {
    edge,
    link: edge.link,
    curves,
    label: undefined,
    points,
    extent,
    head,
    probes,
    cost: 0,
    clashes: false,
  };
}

export function touches({ points, extent }: Track, box: Box, margin: number): boolean {
  if (!overlap(extent, box, margin)) return false;
  let start: Point | undefined;
  for (const end of points) {
    if (start && meets(start, end, box, margin)) return true;
    start = end;
  }
  return false;
}

export function crossings(first: Track, second: Track): number {
  let count = 0;
  let a: Point | undefined;
  for (const b of first.points) {
    let c: Point | undefined;
    if (a && meets(a, b, second.extent, 0)) {
      for (const d of second.points) {
        if (c && crosses(a, b, c, d)) count++;
        c = d;
      }
    }
    a = b;
  }
  return count;
}

/** What it costs that a box, less `inset` on each side, sticks out of the frame. */
export function outside(frame: Box | undefined, box: Box, inset = 0): number {
  if (!frame) return 0;
  const dx = Math.abs(box.x - frame.x) + (box.width - frame.width) / 2 - inset;
  const dy = Math.abs(box.y - frame.y) + (box.height - frame.height) / 2 - inset;
  const beyond = Math.max(0, dx) + Math.max(0, dy);
  return beyond > 0 ? 2 * CROSSING + 4 * beyond : 0;
}
