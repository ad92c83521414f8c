/** Tests on straight segments, which stand in for curves wherever a layout is judged. */
import type { Box, Point } from "../../base/geometry/shapes.ts";

const turn = (a: Point, b: Point, c: Point): number => (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);

/** Whether `ab` crosses `cd`. A point on a line counts as left of it, so a polyline is crossed once at a joint. */
export const crosses = (a: Point, b: Point, c: Point, d: Point): boolean =>
  turn(a, b, c) >= 0 !== turn(a, b, d) >= 0 && turn(c, d, a) >= 0 !== turn(c, d, b) >= 0;

/** Whether `ab` passes within `margin` of the box: none of the three axes that could separate them does. */
export function meets(a: Point, b: Point, box: Box, margin: number): boolean {
  const dx = Math.abs(b.x - a.x);
  const width = box.width + 2 * margin;
  if (Math.abs(a.x + b.x - 2 * box.x) >= dx + width) return false;
  const dy = Math.abs(b.y - a.y);
  const height = box.height + 2 * margin;
  if (Math.abs(a.y + b.y - 2 * box.y) >= dy + height) return false;
  return 2 * Math.abs(turn(a, b, box)) <= dx * height + dy * width;
}
