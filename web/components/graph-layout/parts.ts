/** The connected components of a diagram, each of which is laid out alone. */
import type { Box } from "../../base/geometry/shapes.ts";
import type { Diagram, DiagramNode, Link } from "./diagram.ts";

export interface Vertex {
  /** Its place in the diagram. */
  index: number;
  node: DiagramNode;
  outgoing: Edge[];
  incoming: Edge[];
}

export interface Edge {
  link: Link;
  from: Vertex;
  to: Vertex;
}

export interface Part {
  vertices: Vertex[];
  edges: Edge[];
}

export type Positions = Map<Vertex, Box>;

export const neighbours = ({ outgoing, incoming }: Vertex): Vertex[] => [
  ...outgoing.map(({ to }) => to),
  ...incoming.map(({ from }) => from),
];

/** The parts, and the vertices of each, keep the diagram's order. */
export function partsOf({ nodes, links }: Diagram): Part[] {
  const all = nodes.map((node, index): Vertex => ({ index, node, outgoing: [], incoming: [] }));
  for (const link of links) {
    const [from, to] = [all[link.from], all[link.to]];
    if (!from || !to) continue;
    const edge = { link, from, to };
    from.outgoing.push(edge);
    to.incoming.push(edge);
  }
  const seen = new Set<Vertex>();
  return all.flatMap((first) => {
    if (seen.has(first)) return [];
    const reached = new Set([first]);
    for (const vertex of reached) for (const next of neighbours(vertex)) reached.add(next);
    for (const vertex of reached) seen.add(vertex);
    const vertices = [...reached].sort((a, b) => a.index - b.index);
    return { vertices, edges: vertices.flatMap(({ outgoing }) => outgoing) };
  });
}

/** Where reading starts: at `init`, or else at the first state and at those that nothing leads to. */
export function rootsOf({ vertices }: Part): Vertex[] {
  const start = vertices.filter(({ node }) => node.kind === "start");
  if (start.length > 0) return start;
  const sources = vertices.filter(({ incoming }) => incoming.length === 0);
  // A first state that a source leads to is drawn below it, or the arrow between them would point up.
  const reached = new Set(sources);
  for (const vertex of reached) for (const { to } of vertex.outgoing) reached.add(to);
  return [...vertices.slice(0, 1).filter((first) => !reached.has(first)), ...sources];
}
