export interface Point {
  x: number;
  y: number;
}

/** A rectangle, given by its centre. */
export interface Box extends Point {
  width: number;
  height: number;
}

export const distance = (a: Point, b: Point): number => Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2);

export const between = (a: Point, b: Point, t: number): Point => ({
  x: a.x + (b.x - a.x) * t,
  y: a.y + (b.y - a.y) * t,
});

export function overlap(a: Box, b: Box, gap = 0): boolean {
  return (
    Math.abs(a.x - b.x) < (a.width + b.width) / 2 + gap &&
    Math.abs(a.y - b.y) < (a.height + b.height) / 2 + gap
  );
}

/** States are circles that stretch to hold their names. */
export const cornerRadius = (box: Box): number => Math.min(box.width / 2, box.height / 2, 17);

export function insideRounded(box: Box, point: Point, margin = 0): boolean {
  const radius = cornerRadius(box);
  const dx = Math.max(0, Math.abs(point.x - box.x) - box.width / 2 + radius);
  const dy = Math.max(0, Math.abs(point.y - box.y) - box.height / 2 + radius);
  return dx * dx + dy * dy < (radius + margin) ** 2;
}

export function enclose(shapes: (Point | Box)[], margin = 0): Box {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const shape of shapes) {
    const [dx, dy] = "width" in shape ? [shape.width / 2, shape.height / 2] : [0, 0];
    left = Math.min(left, shape.x - dx);
    right = Math.max(right, shape.x + dx);
    top = Math.min(top, shape.y - dy);
    bottom = Math.max(bottom, shape.y + dy);
  }
  if (shapes.length === 0) return { x: 0, y: 0, width: 1, height: 1 };
  return {
    x: (left + right) / 2,
    y: (top + bottom) / 2,
    width: right - left + 2 * margin,
    height: bottom - top + 2 * margin,
  };
}
