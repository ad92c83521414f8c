/** Counts the crossings of a drawing from its curves alone, so that any program's drawing is judged alike. */

const SAMPLES = 24;

function pointAt([a, b, c, d], t) {
  const s = 1 - t;
  const mix = (axis) =>
    s ** 3 * a[axis] + 3 * s * s * t * b[axis] + 3 * s * t * t * c[axis] + t ** 3 * d[axis];
  return { x: mix("x"), y: mix("y") };
}

export const pointsAlong = (curves) => [
  curves[0][0],
  ...curves.flatMap((curve) =>
    Array.from({ length: SAMPLES }, (_, at) => pointAt(curve, (at + 1) / SAMPLES)),
  ),
];

/** A point on the line counts as left of it, so a crossing at the joint of two segments is found once. */
const isLeft = (a, b, c) => (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x) >= 0;

const isApart = (a, b, c, d, axis) =>
  Math.max(a[axis], b[axis]) < Math.min(c[axis], d[axis]) ||
  Math.max(c[axis], d[axis]) < Math.min(a[axis], b[axis]);

function crossingsOfTwo(first, second) {
  let count = 0;
  for (let i = 1; i < first.length; i++) {
    for (let j = 1; j < second.length; j++) {
      const [a, b, c, d] = [first[i - 1], first[i], second[j - 1], second[j]];
      if (isApart(a, b, c, d, "x") || isApart(a, b, c, d, "y")) continue;
      if (isLeft(a, b, c) !== isLeft(a, b, d) && isLeft(c, d, a) !== isLeft(c, d, b)) count++;
    }
  }
  return count;
}

function corners(points) {
  const extreme = (pick) => ({ x: pick(...points.map(({ x }) => x)), y: pick(...points.map(({ y }) => y)) });
  return [extreme(Math.min), extreme(Math.max)];
}

/** Each route has `curves`, a chain of cubic Béziers. Two routes that cross twice count twice. */
export function countCrossings(routes) {
  const lines = routes.map(({ curves }) => pointsAlong(curves));
  const boxes = lines.map(corners);
  let count = 0;
  for (const [index, line] of lines.entries()) {
    for (let other = 0; other < index; other++) {
      const ends = [...boxes[index], ...boxes[other]];
      if (!isApart(...ends, "x") && !isApart(...ends, "y")) count += crossingsOfTwo(line, lines[other]);
    }
  }
  return count;
}
