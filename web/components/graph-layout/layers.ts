/**
 * A drawing in layers, as in the books, after Sugiyama, Tagawa and Toda (1981): assign layers, order each layer, then
 * space it. States lie on even layers, and dots on odd ones.
 */
import type { Point } from "../../base/geometry/shapes.ts";
import { type Edge, type Part, rootsOf, type Vertex } from "./parts.ts";

/** A place in a layer: for a vertex, or for an edge that passes through. `y` is the layer. */
export interface Slot extends Point {
  vertex?: Vertex;
  /** The edges that come from the layer above. */
  arriving: Edge[];
  above: Slot[];
  below: Slot[];
}

export interface Layering {
  layers: Slot[][];
  /** The edges that lead up, or stay in their layer. */
  others: [Slot, Slot][];
  /** The edges that lead up. */
  returning: Set<Edge>;
}

/** Trying every swap takes cubic time. */
const MOST_TO_SWAP = 110;

const layerAfter = (layer: number, { to }: Edge): number =>
  layer + (Math.abs(layer % 2) === (to.node.kind === "dot" ? 1 : 0) ? 2 : 1);

/** Each vertex as high as a path from a root puts it, which keeps a cyclic model shallow. */
export function shortestPaths(part: Part): Map<Vertex, number> {
  const layers = new Map<Vertex, number>();
  for (const roots of [rootsOf(part), ...part.vertices.map((vertex) => [vertex])]) {
    const waiting = roots.map((root): [Vertex, number] => [root, root.node.kind === "start" ? -1 : 0]);
    for (let next = waiting.shift(); next; next = waiting.shift()) {
      const [vertex, layer] = next;
      if (layers.has(vertex)) continue;
      layers.set(vertex, layer);
      for (const edge of vertex.outgoing) waiting.push([edge.to, layerAfter(layer, edge)]);
      waiting.sort((a, b) => a[1] - b[1]);
    }
  }
  return layers;
}

/** In this order every edge leads forward, but for those that close a cycle. */
function reversePostorder(part: Part): Vertex[] {
  const entered = new Set<Vertex>();
  const order: Vertex[] = [];
  const visit = (vertex: Vertex): void => {
    if (entered.has(vertex)) return;
    entered.add(vertex);
    for (const { to } of vertex.outgoing) visit(to);
    order.unshift(vertex);
  };
  for (const vertex of [...rootsOf(part), ...part.vertices]) visit(vertex);
  return order;
}

/** Each vertex below all that lead to it, so that only an edge that closes a cycle points up. */
export function longestPaths(part: Part): Map<Vertex, number> {
  const layers = new Map<Vertex, number>();
  for (const vertex of reversePostorder(part)) {
    const after = vertex.incoming.flatMap((edge) => {
      const layer = layers.get(edge.from);
      return layer === undefined ? [] : layerAfter(layer, edge);
    });
    layers.set(vertex, Math.max(vertex.node.kind === "start" ? -1 : 0, ...after));
  }
  return layers;
}

export const mean = (slots: Slot[]): number => slots.reduce((sum, { x }) => sum + x, 0) / slots.length;

function centre(layer: Slot[]): void {
  for (const [index, slot] of layer.entries()) slot.x = index - (layer.length - 1) / 2;
}

/** Sorts each of these layers by where its slots' neighbours are. */
function sweep(layers: Slot[][], side: "above" | "below"): void {
  for (const layer of layers) {
    for (const slot of layer) if (slot[side].length > 0) slot.x = mean(slot[side]);
    centre(layer.sort((a, b) => a.x - b.x));
  }
}

/** The crossings between layers. An edge that returns is best on the outside, and one within a layer is best short. */
function tangle({ layers, others }: Layering): number {
  let cost = 0;
  for (const layer of layers) {
    const ends = layer.flatMap(({ below }) => below.map(({ x }) => x).sort((a, b) => a - b));
    for (const [index, x] of ends.entries())
      for (let at = 0; at < index; at++) if ((ends[at] ?? x) > x) cost++;
  }
  const inside = ({ x, y }: Slot, side: number): number => ((layers[y]?.length ?? 1) - 1) / 2 - side * x;
  for (const [a, b] of others) {
    if (a.y === b.y) cost += (Math.abs(a.x - b.x) - 1) / 2;
    else if (a.y - b.y > 1)
      cost += Math.min(2, ...[1, -1].map((side) => inside(a, side) + inside(b, side))) * 0.4;
  }
  return cost;
}

/** Of a layering and its mirror image, takes the one whose first fork reads from left to right. */
function keepReadingOrder(layers: Slot[][], inOrder: Slot[]): void {
  const [first, second] =
    layers.map((layer) => inOrder.filter((slot) => layer.includes(slot))).find(({ length }) => length > 1) ??
    [];
  if (first && second && first.x > second.x) for (const layer of layers) centre(layer.reverse());
}

/** Leaves the text's order only for fewer crossings. */
function untangle(layering: Layering, swaps: boolean): void {
  const { layers } = layering;
  let least = tangle(layering);
  const attempt = (change: () => void): void => {
    if (least === 0) return;
    const before = layers.map((layer) => [...layer]);
    change();
    const cost = tangle(layering);
    if (cost < least - 0.01) least = cost;
    else {
      layers.splice(0, layers.length, ...before);
      layers.forEach(centre);
    }
  };
  for (let before = Infinity; least < before;) {
    before = least;
    attempt(() => sweep(layers, "above"));
    attempt(() => sweep(layers.toReversed(), "below"));
    for (let depth = 0; swaps && depth < layers.length; depth++) {
      for (let at = 1; at < (layers[depth]?.length ?? 0); at++) {
        attempt(() => {
          const layer = layers[depth] ?? [];
          layer.splice(at - 1, 0, ...layer.splice(at, 1));
          centre(layer);
          sweep(layers.slice(depth + 1), "above");
        });
      }
    }
  }
}

export function orderLayers(part: Part, depths: Map<Vertex, number>): Layering {
  const top = Math.min(...depths.values());
  const layering: Layering = { layers: [], others: [], returning: new Set() };
  const slotAt = (y: number, vertex?: Vertex): Slot => ({
    x: 0,
    y,
    vertex,
    arriving: [],
    above: [],
    below: [],
  });
  const slots = new Map(
    part.vertices.map((vertex) => [vertex, slotAt((depths.get(vertex) ?? 0) - top, vertex)]),
  );
  for (const edge of part.edges) {
    const [from, to] = [slots.get(edge.from), slots.get(edge.to)];
    if (!from || !to || from === to) continue;
    if (to.y <= from.y) layering.others.push([from, to]);
    if (to.y < from.y) layering.returning.add(edge);
    for (let upper = from; upper.y < to.y;) {
      const lower = upper.y + 1 === to.y ? to : slotAt(upper.y + 1);
      upper.below.push(lower);
      lower.above.push(upper);
      lower.arriving.push(edge);
      upper = lower;
    }
  }
  const inOrder = new Set<Slot>();
  const visit = (slot: Slot): void => {
    if (inOrder.has(slot)) return;
    inOrder.add(slot);
    slot.below.forEach(visit);
  };
  for (const slot of slots.values()) if (slot.above.length === 0) visit(slot);
  const count = Math.max(...depths.values()) - top + 1;
  layering.layers = Array.from({ length: count }, (_, y) => [...inOrder].filter((slot) => slot.y === y));
  layering.layers.forEach(centre);
  untangle(layering, part.edges.length <= MOST_TO_SWAP);
  keepReadingOrder(layering.layers, [...inOrder]);
  return layering;
}
