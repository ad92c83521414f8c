/**
 * Gives each node a position. Layers come from breadth-first search, which keeps a cyclic model as shallow as
 * it can be. dagre orders and spaces each layer, and sees only the links that lead one layer on.
 */
import { Graph, layout } from "@dagrejs/dagre";
import { type Box, enclose } from "../../base/geometry/shapes.ts";
import { type Diagram, type Link, labelWidth } from "./diagram.ts";
import { keepReadingOrder, untangle } from "./untangle.ts";

/** Top to bottom is how these models are drawn in print, so left to right has to be clearly better. */
const SIDEWAYS_GAIN = 1.2;

export type Positions = Map<number, Box>;

function linksBy(end: "from" | "to", { nodes, links }: Diagram): Link[][] {
  const lists = nodes.map((): Link[] => []);
  for (const link of links) lists[link[end]]?.push(link);
  return lists;
}

/** States lie on even layers, and dots on the odd layer after their state. */
function assignLayers(diagram: Diagram): number[] {
  const [outgoing, incoming] = [linksBy("from", diagram), linksBy("to", diagram)];
  const layers = diagram.nodes.map(() => -1);
  const search = (roots: number[]): void => {
    const waiting = [roots];
    for (let layer = 0; layer < waiting.length; layer++) {
      for (const node of waiting[layer] ?? []) {
        if (layers[node] !== -1) continue;
        layers[node] = layer;
        for (const { kind, to } of outgoing[node] ?? []) {
          const next = layer + (kind === "plain" && diagram.nodes[node]?.kind === "state" ? 2 : 1);
          waiting[next] = [...(waiting[next] ?? []), to];
        }
      }
    }
  };
  const start = diagram.nodes.findIndex(({ kind }) => kind === "start");
  if (start !== -1) {
    search((outgoing[start] ?? []).map(({ to }) => to));
  }
  const states = [...diagram.nodes.keys()].filter((node) => diagram.nodes[node]?.kind === "state");
  search(states.filter((node) => incoming[node]?.length === 0));
  for (const node of states) search([node]);
  return layers;
}

function connectedParts({ nodes, links }: Diagram): number[][] {
  const neighbours = nodes.map((): number[] => []);
  for (const { from, to } of links) {
    neighbours[from]?.push(to);
    neighbours[to]?.push(from);
  }
  const seen = new Set<number>();
  return [...nodes.keys()].flatMap((first) => {
    if (seen.has(first)) return [];
    const part = new Set([first]);
    for (const node of part) for (const next of neighbours[node] ?? []) part.add(next);
    for (const node of part) seen.add(node);
    return [[...part].sort((a, b) => a - b)];
  });
}

/** The room that a node needs across its layer, with the labels of its own arrows. */
function breadth({ nodes, links }: Diagram, node: number, sideways: boolean): number {
  const { width = 0, height = 0 } = nodes[node] ?? {};
  const own = links.filter(
    ({ from, to, kind, joins }) => to === node || (from === node && (kind === "plain" || joins)),
  );
  const returns = links.some(
    ({ from, to, kind }) => kind === "stem" && from === node && own.some((link) => link.from === to),
  );
  const loops = (returns ? 1.5 : 0) + own.filter(({ from, to }) => from === to).length;
  if (sideways) return Math.max(height, 24) + loops * 26;
  return Math.max(width + loops * 22, 26, ...own.map(({ text }) => labelWidth(text) + 4));
}

/** Where each layer lies along the direction of the layout. */
function layerOffsets(
  diagram: Diagram,
  part: number[],
  layers: number[],
  sideways: boolean,
): Map<number, number> {
  const used = [...new Set(part.map((node) => layers[node] ?? 0))].sort((a, b) => a - b);
  const offsets = new Map<number, number>();
  let end = 0;
  for (const [index, layer] of used.entries()) {
    const members = part.filter((node) => layers[node] === layer);
    const arriving = diagram.links.filter(
      ({ from, to }) => members.includes(to) && (layers[from] ?? 0) < layer,
    );
    const depth = Math.max(
      ...members.map((node) => diagram.nodes[node]?.[sideways ? "width" : "height"] ?? 0),
    );
    const text = Math.max(0, ...arriving.map((link) => labelWidth(link.text)));
    const onlyStems = arriving.every(({ kind, joins }) => kind === "stem" && !joins);
    // Wide fans need length, or their arrows run together.
    const fan = Math.min(60, Math.max(0, arriving.length - 4) * (onlyStems ? 1 : 3));
    const gap = text === 0 ? 32 : sideways ? text + (onlyStems ? 20 : 44) : onlyStems ? 38 : 56;
    // So do branches that turn back, for their weights.
    const turning =
      onlyStems && diagram.links.some(({ from, to }) => members.includes(from) && layers[to] === layer - 1);
    const middle = index === 0 ? 0 : end + gap + (turning ? 36 : 0) + fan + depth / 2;
    offsets.set(layer, middle);
    end = middle + depth / 2;
  }
  return offsets;
}

function arrangePart(diagram: Diagram, part: number[], layers: number[], sideways: boolean): Positions {
  const graph = new Graph();
  graph.setGraph({ nodesep: sideways ? 18 : 36, edgesep: 18, ranksep: 10 });
  for (const node of part) graph.setNode(`n${node}`, { width: breadth(diagram, node, sideways), height: 1 });
  const members = new Set(part);
  for (const { from, to, kind, text, joins } of diagram.links) {
    const span = (layers[to] ?? 0) - (layers[from] ?? 0);
    if (!members.has(from) || span <= 0) continue;
    const width = sideways || span === 1 ? 0 : labelWidth(text);
    graph.setEdge(`n${from}`, `n${to}`, {
      minlen: span,
      weight: kind === "stem" && !joins ? 3 : 1,
      width,
      height: 1,
      labelpos: "c",
    });
  }
  layout(graph);
  const offsets = layerOffsets(diagram, part, layers, sideways);
  const positions: Positions = new Map(
    part.map((node) => {
      const across = Math.round(graph.node(`n${node}`).x ?? 0);
      const along = offsets.get(layers[node] ?? 0) ?? 0;
      const { width = 0, height = 0 } = diagram.nodes[node] ?? {};
      return [node, { x: sideways ? along : across, y: sideways ? across : along, width, height }];
    }),
  );
  untangle(positions, diagram.links, sideways ? "y" : "x");
  keepReadingOrder(positions, sideways ? "y" : "x");
  return positions;
}

/** The positions within each connected part, each part with its own origin. */
export function arrangeParts(diagram: Diagram, aspect: number): Positions[] {
  const layers = assignLayers(diagram);
  const parts = connectedParts(diagram);
  const arranged = (sideways: boolean) => parts.map((part) => arrangePart(diagram, part, layers, sideways));
  const size = (all: Positions[]): number =>
    Math.max(
      ...all.map((positions) => {
        const { width, height } = enclose([...positions.values()], 30);
        return Math.max(width, height * aspect);
      }),
    );
  const downwards = arranged(false);
  if (size(downwards) < 600) return downwards;
  const sideways = arranged(true);
  return size(sideways) * SIDEWAYS_GAIN < size(downwards) ? sideways : downwards;
}
