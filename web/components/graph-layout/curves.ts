/** The shapes that an edge may take, from outline to outline, each with the cost of the shape itself. */
import { arc, type Curve, clip } from "../../base/geometry/curve.ts";
import { type Box, distance, type Point } from "../../base/geometry/shapes.ts";

export interface Shape {
  cost: number;
  /** Most shapes are never looked at, so their curves are made on demand. */
  curves: () => Curve[];
}

export const LEAST_BEND_COST = 5;
const BENDS = [14, 26, 40, 58, 80, 108, 145, 195, 260];

/** A loop from the middle of a node wider than this would hardly come out of it, so it starts near the edge. */
const WIDE_NODE = 130;
const LOOP_BASE = { width: 56, height: 32 };

export function loops(node: Box): Shape[] {
  const { width, height } = node.width > WIDE_NODE ? LOOP_BASE : node;
  // Sideways first: arrows arrive from above and leave below.
  const directions = [0, 4, 2, 6, 1, 3, 7, 5].map((eighth) => (eighth * Math.PI) / 4);
  return [40, 72, 108].flatMap((reach, ring) =>
    directions.map((angle, rank) => {
      const base = {
        x: node.x + (Math.round(Math.cos(angle)) * (node.width - width)) / 2,
        y: node.y + (Math.round(Math.sin(angle)) * (node.height - height)) / 2,
      };
      const control = (turn: number): Point => ({
        x: base.x + Math.cos(angle + turn) * (width * 0.6 + reach),
        y: base.y + Math.sin(angle + turn) * (height * 0.6 + reach),
      });
      return {
        cost: ring * 25 + rank,
        curves: () => [clip([base, control(-0.55), control(0.55), base], node, node)],
      };
    }),
  );
}

export const bent = (from: Box, to: Box, bend: number, inset = bend === 0 ? 1 / 3 : 0.25): Curve[] => [
  clip(arc(from, to, bend, inset), from, to),
];

/** A straight line and arcs to either side, cheapest first. They cost more the further they are from `bend`. */
export function arcs(from: Box, to: Box, bend: number, stiffness: number): Shape[] {
  const span = distance(from, to);
  const lengthOf = (size: number, inset: number): number =>
    Math.sqrt((span * inset) ** 2 + size ** 2) + span * (1 - inset);
  const sizes = [0, ...BENDS.filter((size) => size < span * 1.2 + 20).flatMap((size) => [size, -size])];
  const shapes = sizes.flatMap((size) =>
    (Math.abs(size) < 50 ? [0.28] : [0.22, -0.08]).map((inset) => {
      const detour = Math.max(0, lengthOf(size, inset) - lengthOf(bend, 0.25));
      const cost = stiffness * (LEAST_BEND_COST + Math.abs(size - bend) * 0.06 + detour * 0.16);
      return { cost, curves: () => bent(from, to, size, inset) };
    }),
  );
  return shapes.sort((a, b) => a.cost - b.cost);
}

/** A smooth chain of curves through the points, which leaves each parallel to the line between its neighbours. */
export function through(from: Box, points: Point[], to: Box): Curve[] {
  const all = [from, ...points, to];
  const handle = (index: number, size: number): Point => {
    const here = all[index] ?? from;
    const [before, after] = [all[index - 1] ?? here, all[index + 1] ?? here];
    const share = size / 3 / (distance(before, after) || 1);
    return { x: here.x + (after.x - before.x) * share, y: here.y + (after.y - before.y) * share };
  };
  const nowhere = { x: Infinity, y: Infinity, width: 0, height: 0 };
  return all.slice(1).map((end, index) => {
    const start = all[index] ?? from;
    const size = distance(start, end);
    const curve: Curve = [start, handle(index, size), handle(index + 1, -size), end];
    if (start === from) return clip(curve, from, nowhere).with(3, end) as Curve;
    return end === to ? (clip(curve, nowhere, to).with(0, start) as Curve) : curve;
  });
}
