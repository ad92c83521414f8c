/** Swaps nodes within their layers while that helps. dagre does not see links inside a layer or back up; this does. */
import { type Box, distance, overlap, type Point } from "../../base/geometry/shapes.ts";
import type { Link } from "./diagram.ts";
import type { Positions } from "./layers.ts";

/** The search is cubic, and in a larger graph one crossing more is not noticed. */
const MOST_LINKS = 70;
const ROUNDS = 4;
/** In units of length. */
const PENALTY = { crossing: 70, throughNode: 160 };

const turn = (a: Point, b: Point, c: Point): number => (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);

const cross = ([a, b]: [Box, Box], [c, d]: [Box, Box]): boolean =>
  turn(a, b, c) * turn(a, b, d) < 0 && turn(c, d, a) * turn(c, d, b) < 0;

function passesThrough([a, b]: [Box, Box], node: Box): boolean {
  const span = distance(a, b);
  return (
    distance(a, node) < span &&
    distance(b, node) < span &&
    Math.abs(turn(a, b, node)) < (span * node.height) / 2
  );
}

function tangle(lines: [Box, Box][], nodes: Box[]): number {
  let cost = 0;
  for (const [index, line] of lines.entries()) {
    cost += distance(...line);
    for (let other = 0; other < index; other++)
      if (cross(line, lines[other] ?? line)) cost += PENALTY.crossing;
    for (const node of nodes) if (passesThrough(line, node)) cost += PENALTY.throughNode;
  }
  return cost;
}

/** `across` is the coordinate along a layer. */
export function untangle(positions: Positions, links: Link[], across: "x" | "y"): void {
  const lines = links.flatMap(({ from, to }): [Box, Box][] => {
    const [a, b] = [positions.get(from), positions.get(to)];
    return a && b && a !== b ? [[a, b]] : [];
  });
  if (lines.length > MOST_LINKS) return;
  const nodes = [...positions.values()];
  const along = across === "x" ? "y" : "x";
  const swap = (a: Box, b: Box) => {
    [a[across], b[across]] = [b[across], a[across]];
  };
  const crowded = (node: Box) =>
    nodes.some((other) => other !== node && other[along] === node[along] && overlap(node, other, 12));
  let best = tangle(lines, nodes);
  for (let round = 0, before = Infinity; round < ROUNDS && best < before; round++) {
    before = best;
    for (const [index, a] of nodes.entries()) {
      for (const b of nodes.slice(index + 1).filter((node) => node[along] === a[along])) {
        swap(a, b);
        const cost = crowded(a) || crowded(b) ? Infinity : tangle(lines, nodes);
        if (cost < best - 1) best = cost;
        else swap(a, b);
      }
    }
  }
  // A dot whose state has moved goes back under it.
  for (const { kind, from, to, joins } of links) {
    const [state, dot] = [positions.get(from), positions.get(to)];
    if (
      kind !== "stem" ||
      joins ||
      !state ||
      !dot ||
      links.some((other) => other.kind === kind && other.from === from && other.to !== to)
    )
      continue;
    const before = dot[across];
    dot[across] = state[across];
    const cost = crowded(dot) ? Infinity : tangle(lines, nodes);
    if (cost < best + PENALTY.crossing / 2) best = cost;
    else dot[across] = before;
  }
}

/** Mirrors a layout in which neighbours stand against the order of the text. The first layer counts most. */
export function keepReadingOrder(positions: Positions, across: "x" | "y"): void {
  const along = across === "x" ? "y" : "x";
  const previous = new Map<number, number>();
  let votes = 0;
  for (const node of positions.values()) {
    const weight = node[along] === 0 ? positions.size : 1;
    votes += weight * Math.sign(node[across] - (previous.get(node[along]) ?? node[across]));
    previous.set(node[along], node[across]);
  }
  if (votes < 0) for (const node of positions.values()) node[across] = -node[across];
}
