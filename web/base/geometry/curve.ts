import { type Box, between, distance, insideRounded, type Point } from "./shapes.ts";

/** A cubic Bézier curve. Every arrow is one, which SVG and TikZ both draw as it is. */
export type Curve = [Point, Point, Point, Point];

const HEAD_LENGTH = 8.5;
const HEAD_HALF_WIDTH = 3.6;

export function pointAt([a, b, c, d]: Curve, t: number): Point {
  const s = 1 - t;
  const [wa, wb, wc, wd] = [s * s * s, 3 * s * s * t, 3 * s * t * t, t * t * t];
  return { x: wa * a.x + wb * b.x + wc * c.x + wd * d.x, y: wa * a.y + wb * b.y + wc * c.y + wd * d.y };
}

export function length([a, b, c, d]: Curve): number {
  return (distance(a, d) + distance(a, b) + distance(b, c) + distance(c, d)) / 2;
}

/** The unit vector across the curve. */
export function normalAt(curve: Curve, t: number): Point {
  const [before, after] = [pointAt(curve, t - 0.01), pointAt(curve, t + 0.01)];
  const size = distance(before, after) || 1;
  return { x: (after.y - before.y) / size, y: (before.x - after.x) / size };
}

/** From `a` to `b`, bulging sideways by `bend`. A smaller `inset` makes the bulge rounder. */
export function arc(a: Point, b: Point, bend = 0, inset = 1 / 3): Curve {
  const size = distance(a, b) || 1;
  const control = (t: number): Point => {
    const { x, y } = between(a, b, t);
    return { x: x + ((b.y - a.y) / size) * bend, y: y + ((a.x - b.x) / size) * bend };
  };
  return [a, control(inset), control(1 - inset), b];
}

export const reversed = ([a, b, c, d]: Curve): Curve => [d, c, b, a];

function upTo(curve: Curve, t: number): Curve {
  const [a, b, c] = curve;
  const first = between(a, b, t);
  return [a, first, between(first, between(b, c, t), t), pointAt(curve, t)];
}

/** Cuts off the end of the curve that `covered` holds of. */
function trimEnd(curve: Curve, covered: (point: Point) => boolean): Curve {
  let outside = 0.9;
  while (outside > 0.05 && covered(pointAt(curve, outside))) outside -= 0.1;
  let inside = outside + 0.1;
  for (let round = 0; round < 8; round++) {
    const middle = (outside + inside) / 2;
    if (covered(pointAt(curve, middle))) inside = middle;
    else outside = middle;
  }
  return upTo(curve, Math.max(outside, 0.02));
}

/** The part of a curve from centre to centre that lies between the two outlines. */
export function clip(curve: Curve, from: Box, to: Box): Curve {
  const ended = trimEnd(curve, (point) => insideRounded(to, point, 1));
  return reversed(trimEnd(reversed(ended), (point) => insideRounded(from, point)));
}

/** The line stops short of the tip, which a thick stroke would blunt. */
export function arrow(curve: Curve): { shaft: Curve; head: Point[] } {
  const tip = curve[3];
  const shaft = trimEnd(curve, (point) => distance(point, tip) < HEAD_LENGTH - 1);
  const size = distance(shaft[3], tip) || 1;
  const [dx, dy] = [(tip.x - shaft[3].x) / size, (tip.y - shaft[3].y) / size];
  const corner = (side: number): Point => ({
    x: tip.x - dx * HEAD_LENGTH + dy * HEAD_HALF_WIDTH * side,
    y: tip.y - dy * HEAD_LENGTH - dx * HEAD_HALF_WIDTH * side,
  });
  return { shaft, head: [tip, corner(1), corner(-1)] };
}
