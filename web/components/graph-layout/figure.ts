/** The best picture of one connected part in a given room. */
import { type Box, enclose } from "../../base/geometry/shapes.ts";
import { anneal } from "./annealing.ts";
import { labelWidth } from "./diagram.ts";
import { type Layering, longestPaths, orderLayers, shortestPaths } from "./layers.ts";
import type { Part, Positions } from "./parts.ts";
import type { Room } from "./room.ts";
import { CROSSING, routeEdges, type Surroundings, type Track } from "./routes.ts";
import { type Style, spaceLayers } from "./spacing.ts";

export interface Figure {
  positions: Positions;
  tracks: Track[];
  bounds: Box;
  /** What its crossings, clashes and bends cost. */
  cost: number;
}

/** In the order of preference. Top to bottom is how these models are drawn in print. */
export const STYLES: Style[] = [
  { sideways: false, slack: 1 },
  { sideways: false, slack: 0.5 },
  { sideways: false, slack: 0 },
  { sideways: true, slack: 0.6 },
  { sideways: true, slack: 0 },
];

/** Layers are easier to read than their crossings suggest, so a figure without them has to be this much better. */
function worthOfLayers({ edges }: Part, { others }: Layering): number {
  const disorder = Math.max(0, others.length - 3);
  return Math.max(CROSSING / 4, 1.3 * CROSSING + 4 * edges.length - 30 * disorder);
}

/** A graph with this many edges more than a tree is not tried in layers. */
const MOST_CYCLES = 60;
const CLASH = 100 * CROSSING;
/** The estimate of a part's area is rough, so a room is tried even if the estimate is this much larger. */
const TIGHTEST = 1.25;
const GROWTH = 1.15;
const MOST_GROWTHS = 3;
/** So small a graph is annealed again if it has a flaw, as that takes little time. */
const FEW_EDGES = 30;
const MOST_ROUTED = 300;

export const boundsOf = (positions: Positions, tracks: Track[]): Box =>
  enclose([
    ...positions.values(),
    ...tracks.flatMap(({ points, label }) => [...points, ...(label ? [label] : [])]),
  ]);

/** By what factor a box is too large for the room, and 1 if it fits. */
export const excess = (box: Room, room: Room): number =>
  Math.max(1, box.width / room.width, box.height / room.height);

/** No route crosses another, or pays as much for anything else. */
export const isFlawless = ({ tracks }: Figure): boolean => tracks.every(({ cost }) => cost < CROSSING);

function routed({ edges }: Part, positions: Positions, surroundings: Surroundings): Figure {
  const tracks = routeEdges(edges, positions, surroundings);
  // Both edges of a crossing have counted it.
  const cost = tracks.reduce((sum, track) => sum + track.cost / 2 + (track.clashes ? CLASH : 0), 0);
  return { positions, tracks, bounds: boundsOf(positions, tracks), cost };
}

/** About the least area in which the part can be drawn. */
export function areaNeeded({ vertices, edges }: Part): number {
  const nodes = vertices.reduce((sum, { node }) => sum + (node.width + 20) * (node.height + 20), 0);
  const labels = edges.reduce((sum, { link }) => sum + (labelWidth(link.text) + 24) * 36, 0);
  return (
    nodes + labels * Math.max(1, edges.length / vertices.length / 1.6) * Math.max(1, edges.length / 50) ** 0.4
  );
}

/** The room, enlarged if it has less than this area. */
function enlarged({ width, height }: Room, area: number): Room {
  const factor = Math.sqrt(Math.max(1, area / (width * height)));
  return { width: width * factor, height: height * factor };
}

/** The room itself if there is a fair chance of fitting in, and otherwise one that is comfortable. */
export const roomFor = (area: number, room: Room): Room =>
  area < room.width * room.height * TIGHTEST ? room : enlarged(room, area * 1.6);

const layerings = new WeakMap<Part, Layering[]>();

function layeringsOf(part: Part): Layering[] {
  let known = layerings.get(part);
  if (!known) {
    const [shallow, deep] = [shortestPaths(part), longestPaths(part)];
    const isDeeper = Math.max(...deep.values()) > 2 * Math.max(...shallow.values()) + 2;
    const differs = part.vertices.some((vertex) => shallow.get(vertex) !== deep.get(vertex));
    const depths = differs && !isDeeper ? [shallow, deep] : [shallow];
    known =
      part.edges.length - part.vertices.length > MOST_CYCLES
        ? []
        : depths.map((each) => orderLayers(part, each));
    layerings.set(part, known);
  }
  return known;
}

/** The part in layers, unless its nodes alone are too large for the room. */
export function inLayers(part: Part, style: Style, room: Room): Figure | undefined {
  let best: Figure | undefined;
  for (const layering of layeringsOf(part)) {
    const positions = spaceLayers(layering, style);
    const nodes = enclose([...positions.values()]);
    if (excess(nodes, room) > 1) continue;
    const frame = { x: nodes.x, y: nodes.y, ...room };
    const figure = routed(part, positions, { frame, returning: layering.returning });
    if (excess(figure.bounds, room) === 1 && (!best || figure.cost < best.cost)) best = figure;
  }
  return best;
}

/** The part without layers. If its labels clash, it is spread out, even past the room. */
function annealed(part: Part, room: Room, seed: number): Figure {
  const positions = anneal(part, room, seed);
  let frame = { x: room.width / 2, y: room.height / 2, ...room };
  for (let growths = 0; ; growths++) {
    const figure = routed(part, positions, { frame });
    if (
      (growths + 1) * part.edges.length > MOST_ROUTED ||
      growths === MOST_GROWTHS ||
      !figure.tracks.some(({ clashes }) => clashes)
    )
      return figure;
    for (const box of positions.values()) [box.x, box.y] = [box.x * GROWTH, box.y * GROWTH];
    frame = {
      x: frame.x * GROWTH,
      y: frame.y * GROWTH,
      width: frame.width * GROWTH,
      height: frame.height * GROWTH,
    };
  }
}

export function bestFigure(part: Part, given: Room): Figure {
  const room = roomFor(areaNeeded(part), given);
  // A picture that cannot fit is panned over anyway, and then its size matters much less than its order.
  const allowed = room.width > given.width ? enlarged(room, 6 * room.width * room.height) : room;
  const candidates: [Figure, number][] = [];
  for (const [rank, style] of STYLES.entries()) {
    if (style.sideways && candidates.length > 0 && part.edges.length > 60) break;
    if (candidates.length > 0 && style.sideways === STYLES[rank - 1]?.sideways) continue;
    const figure = inLayers(part, style, allowed);
    if (figure && isFlawless(figure)) return figure;
    if (figure) candidates.push([figure, figure.cost + (style.sideways ? CROSSING / 2 : 0)]);
  }
  const [layering] = layeringsOf(part);
  const handicap = layering ? worthOfLayers(part, layering) : 0;
  for (const seed of part.edges.length <= FEW_EDGES ? [1, 2] : [1]) {
    if (candidates.some(([, cost]) => cost <= handicap)) break;
    const free = annealed(part, room, seed);
    const overflow = allowed === room ? (excess(free.bounds, room) - 1) * 20 * CROSSING : 0;
    candidates.push([free, free.cost + overflow + handicap]);
    if (overflow === 0 && isFlawless(free)) break;
  }
  return candidates.reduce((best, next) => (next[1] < best[1] ? next : best))[0];
}
