/** The geometry of N(Δ, Θ, R): ⊥, the left support, the right support and ⊤, in four columns. */

import type { Distribution, Fraction, Pair, Side, StateName } from "../../../wasm/protocol/index.ts";
import { arc, type Curve, clip, pointAt, reversed } from "../../base/geometry/curve.ts";
import { type Box, enclose, insideRounded, overlap } from "../../base/geometry/shapes.ts";
import { shortForm } from "../../base/text/fraction.ts";
import { shorten, textWidth } from "../../base/text/measure.ts";
import { pairKey } from "../../base/text/pair-key.ts";
import type { Flow } from "./flow.ts";

/** A label's words and numbers. */
export type Caption = (string | { number: Fraction })[];

export interface NetworkNode extends Box {
  title: string;
  state?: StateName;
  side?: Side;
  inCut: boolean;
}

export interface NetworkEdge {
  curve: Curve;
  role: "empty" | "carrying" | "forward" | "backward" | "cut" | "asked";
  pair?: Pair;
  label?: Box & { caption: Caption };
}

export interface NetworkLayout {
  nodes: NetworkNode[];
  edges: NetworkEdge[];
  bounds: Box;
  /** The number of states that are left out. */
  omitted: number;
}

const MOST_ROWS = 24;
/** With more edges than this, a 0 on each empty one would bury the rest. */
const FEW_EDGES = 5;

const captionWidth = (caption: Caption): number =>
  textWidth(
    caption.map((part) => (typeof part === "string" ? part : shortForm(part.number))).join(""),
    13.5,
  ) + 6;

/** Of a long support, the states that the step is about, and then the first. */
function visible(support: Distribution, important: StateName[]): Distribution {
  if (support.length <= MOST_ROWS) return support;
  const first = new Set(important);
  const names = support.map(([state]) => state);
  const kept = new Set(
    [...names.filter((name) => first.has(name)), ...names.filter((name) => !first.has(name))].slice(
      0,
      MOST_ROWS,
    ),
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

/** Puts each label on its own edge, where it covers no other label and the fewest other edges. */
function placeLabels(edges: NetworkEdge[]): void {
  const taken: Box[] = [];
  const samples = edges.map(({ curve }) =>
    Array.from({ length: 24 }, (_, index) => pointAt(curve, index / 23)),
  );
  for (const [index, { label, curve, role }] of edges.entries()) {
    if (!label) continue;
    const spots = [0.5, 0.38, 0.62, 0.27, 0.73, 0.18].map((t) => {
      const box = { ...label, ...pointAt(curve, role === "backward" ? 1 - t : t) };
      const crossed = samples.filter(
        (points, other) => other !== index && points.some((point) => insideRounded(box, point, 7)),
      );
      return { box, cost: crossed.length + 20 * taken.filter((other) => overlap(other, box, 1)).length };
    });
    const { box } = spots.reduce((best, next) => (next.cost < best.cost ? next : best));
    Object.assign(label, box);
    taken.push(box);
  }
}

/** `asked` is a pair that may yet become an edge. */
export function layOutNetwork({ network, amounts, path, cut }: Flow, asked?: Pair): NetworkLayout {
  const important = [
    ...(asked ?? []),
    ...(path?.states ?? []),
    ...(cut?.states ?? []),
    ...(cut?.image ?? []),
  ];
  const supports = { left: visible(network.left, important), right: visible(network.right, important) };
  const rows = Math.max(supports.left.length, supports.right.length);
  const pitch = rows <= 3 ? 80 : rows <= 5 ? 54 : 42;
  const titleOf = (state: StateName) => shorten(state, 14);
  const widthOf = (state: StateName) => Math.max(34, textWidth(titleOf(state), 15) + 16);

  // The columns depend on the capacities alone, so they stay still as the flow grows.
  const capacities = [...supports.left, ...supports.right].map(([, p]) => ({ number: p }));
  const outer = 46 + Math.max(50, ...capacities.map((p) => captionWidth([p, " of ", p])));
  const half = (side: Side) => Math.max(...supports[side].map(([state]) => widthOf(state))) / 2;
  const columns = { left: outer + half("left"), right: 0 };
  columns.right = columns.left + half("left") + 84 + Math.min(rows, 10) * 11 + half("right");
  const terminal = (x: number, title: string): NetworkNode => ({
    x,
    y: 0,
    width: 34,
    height: 34,
    title,
    inCut: false,
  });
  const [source, sink] = [terminal(0, "⊥"), terminal(columns.right + half("right") + outer, "⊤")];

  const edges: NetworkEdge[] = [];
  const column = (side: Side): Map<StateName, NetworkNode> => {
    const support = supports[side];
    const spacing = Math.min(pitch * 1.5, ((rows - 1) * pitch) / Math.max(1, support.length - 1));
    const [end, inward] = side === "left" ? [source, 1] : [sink, -1];
    return new Map(
      support.map(([state, capacity], row) => {
        const y = (row - (support.length - 1) / 2) * spacing;
        const inCut = (side === "left" ? cut?.states : cut?.image)?.includes(state) ?? false;
        const node = {
          x: columns[side],
          y,
          width: widthOf(state),
          height: 34,
          title: titleOf(state),
          state,
          side,
          inCut,
        };
        const used = (side === "left" ? amounts?.placed : amounts?.received)?.get(state) ?? "0";
        const caption: Caption = amounts
          ? [{ number: used }, " of ", { number: capacity }]
          : [{ number: capacity }];
        const onPath = path?.states.at(side === "left" ? 0 : -1) === state;
        const curve = clip(
          [end, { x: end.x + 26 * inward, y }, { x: end.x + 22 * inward, y }, node],
          end,
          node,
        );
        const width = captionWidth(caption);
        const x = node.x - inward * (half(side) + 10 + width / 2);
        edges.push({
          curve: side === "left" ? curve : reversed(curve),
          role: onPath ? "forward" : inCut ? "cut" : used === "0" ? "empty" : "carrying",
          label: { x, y: y + (y > 0 ? 11 : -11), width, height: 16, caption },
        });
        return [state, node];
      }),
    );
  };
  const [left, right] = [column("left"), column("right")];

  const hops = hopsOf(path?.states ?? []);
  const bridges = [...network.edges, ...(asked ? [asked] : [])].flatMap((pair): NetworkEdge[] => {
    const [from, to] = [left.get(pair[0]), right.get(pair[1])];
    if (!from || !to) return [];
    const carried = amounts?.across.get(pairKey(pair)) ?? "0";
    const hop = hops.get(pairKey(pair));
    const role =
      pair === asked ? "asked" : (hop ?? (from.inCut ? "cut" : carried === "0" ? "empty" : "carrying"));
    let caption: Caption | undefined;
    if (role === "asked") caption = ["?"];
    else if (hop && path) caption = [hop === "forward" ? "+" : "−", { number: path.amount }];
    else if (amounts && (carried !== "0" || network.edges.length <= FEW_EDGES))
      caption = [{ number: carried }];
    // Edges leave a long name at its end, not from under its middle.
    const port = (node: Box, direction: number) => ({
      x: node.x + (direction * (node.width - 34)) / 2,
      y: node.y,
    });
    const curve = clip(arc(port(from, 1), port(to, -1)), from, to);
    const label = caption && { x: 0, y: 0, width: captionWidth(caption), height: 16, caption };
    return [{ curve: hop === "backward" ? reversed(curve) : curve, role, pair, label }];
  });
  placeLabels(bridges);

  const nodes = [source, ...left.values(), ...right.values(), sink];
  const omitted = network.left.length + network.right.length - left.size - right.size;
  return { nodes, edges: [...edges, ...bridges], bounds: enclose(nodes, 9), omitted };
}
