/** Gives coordinates to ordered layers, with room for the labels between them. */
import { LABEL_HEIGHT, labelWidth } from "./diagram.ts";
import { type Layering, mean, type Slot } from "./layers.ts";
import type { Edge, Positions } from "./parts.ts";

export interface Style {
  /** Left to right, rather than top to bottom. */
  sideways: boolean;
  /** 0 is tight and 1 is roomy. */
  slack: number;
}

const BALANCING_ROUNDS = 12;
const WIDE_FAN = 8;

const widestLabel = (edges: Edge[]): number => Math.max(0, ...edges.map(({ link }) => labelWidth(link.text)));

/** The room that a slot needs across its layer, with its loops and the labels of its edges. */
function breadth({ vertex, arriving }: Slot, { sideways, slack }: Style): number {
  const label = sideways ? LABEL_HEIGHT : widestLabel(arriving);
  if (!vertex) return Math.max(label + 6, 22) + 12 * slack;
  const { node, outgoing } = vertex;
  const loops = outgoing.filter(({ to }) => to === vertex);
  const turnsBack = outgoing.filter(({ to }) => arriving.some(({ from }) => from === to));
  const beside = (edges: Edge[]): number =>
    edges.length === 0 ? 0 : 26 + (sideways ? 12 : widestLabel(edges));
  const own = (sideways ? node.height : node.width) + beside(loops) + beside(turnsBack);
  // Two branches are only half as far apart at their labels as at their ends.
  const fanned = arriving.some(({ link }) => link.kind === "branch") ? label * (1.4 + slack) : label;
  return Math.max(own + 10 + 22 * slack, fanned + 8);
}

/** Moves the slots as near to `wanted` as their order and `gaps` allow, by pooling adjacent violators. */
function settle(layer: Slot[], gaps: number[], wanted: (slot: Slot) => number): void {
  const pools: { sum: number; members: [Slot, number][] }[] = [];
  let offset = 0;
  for (const [index, slot] of layer.entries()) {
    offset += gaps[index] ?? 0;
    let pool = { sum: wanted(slot) - offset, members: [[slot, offset]] as [Slot, number][] };
    for (let last = pools.at(-1); last; last = pools.at(-1)) {
      if (last.sum / last.members.length <= pool.sum / pool.members.length) break;
      pool = { sum: last.sum + pool.sum, members: [...last.members, ...pool.members] };
      pools.pop();
    }
    pools.push(pool);
  }
  for (const { sum, members } of pools) for (const [slot, at] of members) slot.x = sum / members.length + at;
}

/** The least distance from each slot of a layer to the one before it. */
function gapsIn(layer: Slot[], { others }: Layering, style: Style): number[] {
  const size = ({ vertex }: Slot): number => vertex?.node[style.sideways ? "height" : "width"] ?? 0;
  return layer.map((slot, index) => {
    const before = layer[index - 1];
    if (!before) return 0;
    const joining = others.some((ends) => ends.includes(slot) && ends.includes(before));
    const edges = [slot, before].flatMap(({ vertex }) => vertex?.outgoing ?? []);
    const between = edges.filter(({ to }) => to === slot.vertex || to === before.vertex);
    const label = style.sideways ? LABEL_HEIGHT : widestLabel(between);
    const joined = joining ? (size(slot) + size(before)) / 2 + label + 30 + 10 * style.slack : 0;
    return Math.max(joined, (breadth(slot, style) + breadth(before, style)) / 2);
  });
}

/** The distance from the layer above to this one. */
function gapAbove(layer: Slot[], { sideways, slack }: Style): number {
  const ending = layer.flatMap(({ vertex, arriving }) => (vertex ? arriving : []));
  const along = (edge: Edge): number => (sideways ? labelWidth(edge.link.text) : LABEL_HEIGHT);
  const needs = ending.map((edge) => {
    if (edge.link.text === "") return 22;
    if (edge.link.kind === "stem") return along(edge) + 10 + 12 * slack;
    const reach = Math.max(...layer.map(({ x, above }) => Math.abs(x - mean(above)) || 0));
    // A wide fan needs length, or its arrows run together.
    return (
      along(edge) +
      22 +
      16 * slack +
      (reach / 10) * (0.4 + slack) +
      (ending.length > WIDE_FAN ? Math.max(0, reach - 180) * 0.6 : 0)
    );
  });
  return Math.max(0, ...needs);
}

export function spaceLayers(layering: Layering, style: Style): Positions {
  const rows = layering.layers.map((layer) => ({ layer, gaps: gapsIn(layer, layering, style) }));
  const towards = (side: "above" | "below") => (slot: Slot) =>
    slot[side].length > 0 ? mean(slot[side]) : slot.x;
  for (const { layer, gaps } of rows) settle(layer, gaps, () => 0);
  for (let round = 0; round < BALANCING_ROUNDS; round++) {
    for (const { layer, gaps } of rows) settle(layer, gaps, towards("above"));
    for (const { layer, gaps } of rows.toReversed()) settle(layer, gaps, towards("below"));
  }
  // A dot ends up under its state, so that its stem is upright.
  for (const { layer, gaps } of rows) {
    if (layer.every(({ vertex }) => vertex?.node.kind !== "state")) settle(layer, gaps, towards("above"));
  }

  const positions: Positions = new Map();
  let end = 0;
  for (const { layer } of rows) {
    const depth = Math.max(
      0,
      ...layer.map(({ vertex }) => vertex?.node[style.sideways ? "width" : "height"] ?? 0),
    );
    const along = end + gapAbove(layer, style) + depth / 2;
    end = along + depth / 2;
    for (const { vertex, x: across } of layer) {
      if (!vertex) continue;
      const [x, y] = style.sideways ? [along, across] : [across, along];
      positions.set(vertex, { x, y, width: vertex.node.width, height: vertex.node.height });
    }
  }
  return positions;
}
