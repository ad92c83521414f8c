/** The geometry of N(Δ, Θ, R) with a flow in it: its nodes, its edges and their labels. */

import type { Distribution, Fraction, Pair, Side, StateName } from "../../../wasm/protocol/index.ts";
import { arc, type Curve, clip, pointAt, reversed } from "../../base/geometry/curve.ts";
import { type Box, insideRounded, overlap } from "../../base/geometry/shapes.ts";
import { haloOf } from "../../base/geometry/svg.ts";
import { shortForm } from "../../base/text/fraction.ts";
import { textWidth } from "../../base/text/measure.ts";
import { pairKey } from "../../base/text/pair-key.ts";
import type { Room } from "../common/picture.ts";
import type { Flow } from "./flow.ts";
import { type Frame, frameOf, LABEL_HEIGHT, mostRows } from "./frame.ts";

/** A label's words and numbers. */
export type Caption = (string | { number: Fraction })[];

export interface NetworkNode extends Box {
  title: string;
  state?: StateName;
  side?: Side;
  inCut: boolean;
}

export interface NetworkEdge {
  /** The nodes that it leads from and to. */
  ends: [Box, Box];
  curve: Curve;
  role: "empty" | "carrying" | "forward" | "backward" | "cut" | "asked";
  pair?: Pair;
  caption?: Caption;
  /** Where the caption stands, if there is room for it. */
  label?: Box;
}

export interface NetworkLayout {
  nodes: NetworkNode[];
  edges: NetworkEdge[];
  bounds: Box;
  /** The number of states that are left out. */
  omitted: number;
}

/** What the line about omitted states takes from the room. */
const NOTE_HEIGHT = 30;
/** With more edges than this, a 0 on each empty one would bury the rest. */
const FEW_EDGES = 5;

const captionWidth = (caption: Caption): number =>
  textWidth(
    caption.map((part) => (typeof part === "string" ? part : shortForm(part.number))).join(""),
    13.5,
  ) + 6;

/** Of a long support, the states that the step is about, and then the first. */
function visible(support: Distribution, important: StateName[], most: number): Distribution {
  if (support.length <= most) return support;
  const first = new Set(important);
  const names = support.map(([state]) => state);
  const kept = new Set(
    [...names.filter((name) => first.has(name)), ...names.filter((name) => !first.has(name))].slice(0, most),
  );
  return support.filter(([state]) => kept.has(state));
}

function hopsOf(path: StateName[]): Map<string, "forward" | "backward"> {
  return new Map(
    path.slice(1).map((to, index) => {
      const from = path[index] ?? "";
      return index % 2 === 0 ? [pairKey([from, to]), "forward"] : [pairKey([to, from]), "backward"];
    }),
  );
}

/** 1 for an edge that does not stand out and otherwise 0, to sort by. */
export const isPlain = ({ role }: NetworkEdge): number => Number(role === "empty" || role === "carrying");

/**
 * Puts each label on its own edge, where it covers no other label and the fewest other edges. A label that finds no
 * free spot is dropped, so those of the step's path go first.
 */
function placeLabels(edges: NetworkEdge[], nodes: Box[]): void {
  const taken = [...nodes];
  const samples = edges.map(({ curve }) =>
    Array.from({ length: 24 }, (_, index) => pointAt(curve, index / 23)),
  );
  for (const [index, edge] of [...edges.entries()].sort(([, a], [, b]) => isPlain(a) - isPlain(b))) {
    const { label, curve, role } = edge;
    if (!label) continue;
    const crossings = (box: Box) =>
      samples.filter(
        (points, other) => other !== index && points.some((point) => insideRounded(box, point, 12)),
      ).length;
    [edge.label] = [0.5, 0.38, 0.62, 0.25, 0.75, 0.17]
      .map((t) => ({ ...label, ...pointAt(curve, role === "backward" ? 1 - t : t) }))
      .filter((box) => !taken.some((other) => overlap(other, box, 1)))
      .map((box) => ({ box, cost: crossings(box) }))
      .sort((a, b) => a.cost - b.cost)
      .map(({ box }) => box);
    if (edge.label) taken.push(edge.label);
  }
}

/** The states of one support, with the edges that join them to their end of the network. */
function sideOf({ network, amounts, path, cut }: Flow, frame: Frame, side: Side) {
  const end = frame.ends[side];
  return network[side].flatMap(([state, capacity]): { node: NetworkNode; edge: NetworkEdge }[] => {
    const slot = frame.slots[side].get(state);
    if (!slot) return [];
    const inCut = (side === "left" ? cut?.states : cut?.image)?.includes(state) ?? false;
    const used = (side === "left" ? amounts?.placed : amounts?.received)?.get(state) ?? "0";
    const caption: Caption =
      amounts && frame.hasLongLabels
        ? [{ number: used }, " of ", { number: capacity }]
        : [{ number: capacity }];
    const isOnPath = path?.states.at(side === "left" ? 0 : -1) === state;
    const [curve, width] = [clip(slot.lead, end, inCut ? haloOf(slot.box) : slot.box), captionWidth(caption)];
    const edge: NetworkEdge = {
      ends: side === "left" ? [end, slot.box] : [slot.box, end],
      curve: side === "left" ? curve : reversed(curve),
      role: isOnPath ? "forward" : inCut ? "cut" : used === "0" ? "empty" : "carrying",
      caption,
      label: { ...slot.labelAt(width), width, height: LABEL_HEIGHT },
    };
    return [{ node: { ...slot.box, title: slot.title, state, side, inCut }, edge }];
  });
}

const ringed = (box: Box, cut: StateName[] | undefined, state: StateName): Box =>
  cut?.includes(state) ? haloOf(box) : box;

function bridgesOf(
  { network, amounts, path, cut, added }: Flow,
  { slots, isUpright }: Frame,
  asked?: Pair,
): NetworkEdge[] {
  const hops = hopsOf(path?.states ?? []);
  return [...network.edges, ...(asked ? [asked] : [])].flatMap((pair): NetworkEdge[] => {
    const [from, to] = [slots.left.get(pair[0])?.box, slots.right.get(pair[1])?.box];
    if (!from || !to) return [];
    const key = pairKey(pair);
    const carried = amounts?.across.get(key) ?? "0";
    const hop = hops.get(key);
    const own = cut?.states.includes(pair[0]) ? "cut" : carried === "0" ? "empty" : "carrying";
    const role = pair === asked ? "asked" : added && pairKey(added) === key ? "forward" : (hop ?? own);
    let caption: Caption | undefined;
    if (role === "asked") caption = ["?"];
    else if (hop && path) caption = [hop === "forward" ? "+" : "−", { number: path.amount }];
    else if (amounts && (carried !== "0" || network.edges.length <= FEW_EDGES))
      caption = [{ number: carried }];
    // Edges leave a long name at its end, not from under its middle.
    const port = ({ x, y, width, height }: Box, direction: number) => ({
      x: isUpright ? x : x + (direction * (width - height)) / 2,
      y,
    });
    const curve = clip(
      arc(port(from, 1), port(to, -1)),
      ringed(from, cut?.states, pair[0]),
      ringed(to, cut?.image, pair[1]),
    );
    const label = caption && { x: 0, y: 0, width: captionWidth(caption), height: LABEL_HEIGHT };
    const edge: NetworkEdge = { ends: [from, to], curve, role, pair, caption, label };
    return [hop === "backward" ? { ...edge, ends: [to, from], curve: reversed(curve) } : edge];
  });
}

/** `asked` is a pair that may yet become an edge. */
export function layOutNetwork(flow: Flow, whole: Room, asked?: Pair): NetworkLayout {
  const { network, path, cut, added } = flow;
  const important = [asked, added, path?.states, cut?.states, cut?.image].flatMap((states) => states ?? []);
  const isCut = Math.max(network.left.length, network.right.length) > mostRows(whole);
  const room = isCut ? { ...whole, height: whole.height - NOTE_HEIGHT } : whole;
  const supports = {
    left: visible(network.left, important, mostRows(room)),
    right: visible(network.right, important, mostRows(room)),
  };
  // The frame depends on the capacities alone, so it stays still as the flow grows.
  const short = Math.max(
    ...[...supports.left, ...supports.right].map(([, p]) => captionWidth([{ number: p }])),
  );
  const isCutAlone = cut && !flow.amounts;
  const long = isCutAlone ? short : short + Math.max(short, captionWidth(["1/12"])) + textWidth(" of", 13);
  const frame = frameOf(supports, { long, short }, room);
  const sides = [...sideOf(flow, frame, "left"), ...sideOf(flow, frame, "right")];
  const nodes = [
    { ...frame.ends.left, title: "in", inCut: false },
    ...sides.map(({ node }) => node),
    { ...frame.ends.right, title: "out", inCut: false },
  ];
  const bridges = bridgesOf(flow, frame, asked);
  placeLabels(bridges, nodes);
  const omitted = network.left.length + network.right.length - sides.length;
  return { nodes, edges: [...sides.map(({ edge }) => edge), ...bridges], bounds: frame.bounds, omitted };
}
