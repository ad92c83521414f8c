/** Orders the two sides of a coupling so that few of its ribbons cross. */

/** The indices of a left pile and a right one. */
export type Edge = [number, number];
/** The indices of the left piles and the right ones, from the top. */
type Order = [number[], number[]];

function crossings(edges: Edge[], [left, right]: Order): number {
  const placed = edges.map(([from, to]): Edge => [left.indexOf(from), right.indexOf(to)]);
  return placed.reduce((sum, [a, b]) => sum + placed.filter(([c, d]) => a < c && b > d).length, 0);
}

/**
 * A cheapest coupling is a forest. A walk from one end of a tree, which takes the smaller branches first, meets no
 * crossing at all if the tree is a path with leaves. The given order stays unless the walk's is better.
 */
export function pileOrder(lefts: number, rights: number, edges: Edge[]): Order {
  const nodes = Array.from({ length: lefts + rights }, (_, node) => node);
  const neighbours = nodes.map((node) =>
    edges.flatMap(([from, to]) => (from === node ? [lefts + to] : lefts + to === node ? [from] : [])),
  );
  const walk = (node: number, seen: Set<number>): number[] => {
    seen.add(node);
    const branches = (neighbours[node] ?? []).map((next) => (seen.has(next) ? [] : walk(next, seen)));
    return [node, ...branches.sort((a, b) => a.length - b.length).flat()];
  };
  const seen = new Set<number>();
  const walked = nodes.flatMap((node) =>
    seen.has(node) ? [] : walk(walk(node, new Set()).at(-1) ?? node, seen).reverse(),
  );
  const bySide = (order: number[]): Order => [
    order.filter((node) => node < lefts),
    order.filter((node) => node >= lefts).map((node) => node - lefts),
  ];
  const [given, found] = [bySide(nodes), bySide(walked)];
  return crossings(edges, found) < crossings(edges, given) ? found : given;
}
