/**
 * Finds the options with which TikZ draws an edge most like a given curve. It follows TikZ's own rules for `bend`,
 * `out`, `in` and `loop`. Lengths are in millimetres, angles are in degrees, and y points up.
 */
import { arc, type Curve, pointAt } from "../base/geometry/curve.ts";
import { type Box, between, distance, enclose, overlap, type Point } from "../base/geometry/shapes.ts";
import { meets } from "../components/graph-layout/segments.ts";

export interface Outline extends Box {
  isCircle?: boolean;
}

export interface LabelPlace {
  options: string[];
  box: Box;
  cost: number;
}

export interface EdgeShape {
  options: string[];
  /** What follows the names of its two nodes, such as `.east`. */
  anchors?: string[];
  curve: Curve;
  /** Of its label, if there is no choice. */
  place?: LabelPlace;
}

/** How far the control points of a loop are from its state, unless the edge says otherwise. */
export const LOOP_DISTANCE = 7;
/** At looseness 1, the control points are this share of the edge's span from its ends. */
const CONTROL_SHARE = 0.3915;
const LOOSENESSES = [1, 0.8, 1.2, 0.6, 1.5, 0.4, 1.8, 2.2, 2.6, 3];
const LOOP_SIDES = ["right", "above", "left", "below"];
const DEGREE = Math.PI / 180;
/** In millimetres of deviation: what a plainer edge is worth, and what it costs to touch a state. */
const COST = { option: 0.35, touch: 20 };

const directionOf = (from: Point, to: Point): number => Math.atan2(to.y - from.y, to.x - from.x) / DEGREE;

const nearest = (value: number, step: number): number => Math.round(value / step) * step;

const moved = ({ x, y }: Point, angle: number, length: number): Point => ({
  x: x + Math.cos(angle * DEGREE) * length,
  y: y + Math.sin(angle * DEGREE) * length,
});

function border(node: Outline, angle: number): Point {
  const { x, y } = moved({ x: 0, y: 0 }, angle, 2);
  const toSide = Math.min(node.width / Math.abs(x), node.height / Math.abs(y));
  return moved(node, angle, node.isCircle ? node.width / 2 : toSide);
}

export const pointsAlong = (curve: Curve, pieces = 12): Point[] =>
  Array.from({ length: pieces + 1 }, (_, index) => pointAt(curve, index / pieces));

export const passes = (line: Point[], box: Box, margin: number): boolean =>
  line.some((point, index) => meets(line[index - 1] ?? point, point, box, margin));

function distanceToLine(point: Point, line: Point[]): number {
  const gaps = line.slice(1).map((b, index) => {
    const a = line[index] ?? b;
    const along =
      ((point.x - a.x) * (b.x - a.x) + (point.y - a.y) * (b.y - a.y)) / (distance(a, b) ** 2 || 1);
    return distance(point, between(a, b, Math.max(0, Math.min(1, along))));
  });
  return Math.min(...gaps);
}

export const straight = (from: Point, to: Point): EdgeShape => ({ options: [], curve: arc(from, to) });

/** The controls of a bend turn with the line between its ends, which is not quite that between the centres. */
function angled(
  from: Outline,
  to: Outline,
  out: number,
  into: number,
  looseness = 1,
  bend?: string,
): EdgeShape {
  const [start, end] = [border(from, out), border(to, into)];
  const turn = bend ? directionOf(start, end) - directionOf(from, to) : 0;
  const reach = distance(start, end) * CONTROL_SHARE * looseness;
  const options = bend ? [bend] : [`out=${out}`, `in=${into}`];
  return {
    options: looseness === 1 ? options : [...options, `looseness=${looseness}`],
    curve: [start, moved(start, out + turn, reach), moved(end, into + turn, reach), end],
  };
}

export function loopLike(wanted: Curve, node: Outline): EdgeShape {
  const tip = pointAt(wanted, 0.5);
  const angle = (nearest(directionOf(node, tip), 15) + 360) % 360;
  // Only a loop that goes round another is this large.
  const reach = distance(tip, between(wanted[0], wanted[3], 0.5)) / 0.75;
  const isOuter = reach > 1.5 * LOOP_DISTANCE;
  const [size, spread] = isOuter ? [Math.round(reach * 1.4), 35] : [LOOP_DISTANCE, 15];
  const [out, into, side] = [angle + spread, angle - spread, !isOuter && LOOP_SIDES[angle / 90]];
  const [start, end] = [border(node, out), border(node, into)];
  const options = side
    ? [`loop ${side}`]
    : [`out=${out}`, `in=${into}`, isOuter ? `distance=${size}mm` : "loop"];
  return { options, curve: [start, moved(start, out, size), moved(end, into, size), end] };
}

/** A straight line, a bend or a pair of angles: the plainest that is near `wanted` and clear of the `others`. */
export function edgeLike(wanted: Curve, from: Outline, to: Outline, others: Box[]): EdgeShape {
  const ahead = directionOf(from, to);
  const probes = pointsAlong(wanted, 6).slice(1, -1);
  const extent = enclose(wanted);
  const obstacles = others.filter((other) => overlap(other, extent, 8));
  const costOf = ({ options, curve }: EdgeShape): number => {
    const line = pointsAlong(curve);
    const deviation = Math.max(...probes.map((probe) => distanceToLine(probe, line)));
    // A sharp bend may reach the far side of a wide node, through the node.
    const crossed = [from, to].filter(
      (end) => !end.isCircle && end.width > 0 && passes(line.slice(1, -1), end, -0.3),
    );
    const touched = [...obstacles.filter((other) => passes(line, other, 0.3)), ...crossed];
    return deviation + options.length * COST.option + touched.length * COST.touch;
  };

  let best = straight(border(from, ahead), border(to, ahead + 180));
  let least = costOf(best);
  const consider = (shape: EdgeShape): void => {
    const cost = costOf(shape);
    if (cost < least) [best, least] = [shape, cost];
  };
  const anglesNear = (end: Point, control: Point): number[] =>
    [0, -15, 15].map((turn) => nearest(directionOf(end, control), 5) + turn);
  for (const looseness of LOOSENESSES) {
    if (least < 3 * COST.option) break;
    for (let bend = -135; bend <= 135; bend += 5) {
      const option = `bend ${bend > 0 ? "left" : "right"}=${Math.abs(bend)}`;
      consider(angled(from, to, ahead + bend, ahead + 180 - bend, looseness, option));
    }
    for (const out of anglesNear(wanted[0], wanted[1]))
      for (const into of anglesNear(wanted[3], wanted[2])) consider(angled(from, to, out, into, looseness));
  }
  return best;
}
