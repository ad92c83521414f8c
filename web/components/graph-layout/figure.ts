/** The best picture of one connected part in a given room. */
import { type Box, enclose, overlap, type Point } from "../../base/geometry/shapes.ts";
import { anneal } from "./annealing.ts";
import { labelWidth } from "./diagram.ts";
import { type Layering, longestPaths, orderLayers, shortestPaths } from "./layers.ts";
import type { Part, Positions } from "./parts.ts";
import type { Room } from "./room.ts";
import { routeEdges, type Surroundings } from "./routes.ts";
import { type Style, spaceLayers } from "./spacing.ts";
import { CROSSING, type Track } from "./tracks.ts";

export interface Figure {
  positions: Positions;
  tracks: Track[];
  bounds: Box;
  /** What its crossings, clashes and bends cost. */
  cost: number;
  clashes: number;
  isAnnealed?: boolean;
}

/** In the order of preference. Top to bottom is how these models are drawn in print. */
export const STYLES: Style[] = [
  { sideways: false, slack: 1 },
  { sideways: false, slack: 0.5 },
  { sideways: false, slack: 0 },
  { sideways: false, slack: -0.25 },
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
/** This many layers are as many as a screen holds. */
const DEEP = 12;
/** A figure with a clash is the last resort. */
const SPOILT = 100 * CROSSING;
/** The estimate of a part's area is rough, so a room is tried even if the estimate is this much larger. */
const TIGHTEST = 1.25;
const GROWTH = 1.15;
const MOST_GROWTHS = 3;
/** So small a graph is annealed again if it has a flaw, as that takes little time. */
const FEW_EDGES = 24;
/** A figure is spread out only while no more edges than this have been routed for it. */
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
  const boxes = [...positions.values()];
  const covering = boxes.filter((box, index) =>
    boxes.some((other, at) => at < index && overlap(box, other, 2)),
  );
  const clashes = covering.length + tracks.filter((track) => track.clashes).length;
  // Both edges of a crossing have counted it.
  const cost = tracks.reduce((sum, track) => sum + track.cost / 2, SPOILT * clashes);
  return { positions, tracks, bounds: boundsOf(positions, tracks), cost, clashes };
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
    const isTooDeep = Math.max(...deep.values()) > Math.max(DEEP, 2 * Math.max(...shallow.values()));
    const differs = part.vertices.some((vertex) => shallow.get(vertex) !== deep.get(vertex));
    const depths = differs && !isTooDeep ? [shallow, deep] : [shallow];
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

function routedAround(part: Part, positions: Positions, { x, y }: Point, { width, height }: Room): Figure {
  return { ...routed(part, positions, { frame: { x, y, width, height } }), isAnnealed: true };
}

/** The part without layers. If its labels clash, it is spread out, even past the room. */
function annealed(part: Part, room: Room, seed: number): Figure {
  const positions = anneal(part, room, seed);
  let figure = routedAround(part, positions, { x: room.width / 2, y: room.height / 2 }, room);
  const growths = Math.min(MOST_GROWTHS, MOST_ROUTED / part.edges.length);
  for (let growth = 1; growth <= growths && figure.clashes > 0; growth++) {
    for (const box of positions.values()) [box.x, box.y] = [box.x * GROWTH, box.y * GROWTH];
    const larger = { width: room.width * GROWTH ** growth, height: room.height * GROWTH ** growth };
    figure = routedAround(part, positions, { x: larger.width / 2, y: larger.height / 2 }, larger);
  }
  return figure;
}

/** Annealing is chaotic, but two parts of one shape are there to be compared, so the second copies the first. */
export function likeTwin(part: Part, twin: Part, model: Figure, room: Room): Figure | undefined {
  const shapeOf = ({ vertices, edges }: Part): string =>
    edges.map(({ from, to }) => [vertices.indexOf(from), vertices.indexOf(to)]).join(" ");
  if (!model.isAnnealed || shapeOf(part) !== shapeOf(twin)) return undefined;
  const positions: Positions = new Map();
  for (const [index, vertex] of part.vertices.entries()) {
    const { x = 0, y = 0 } = model.positions.get(twin.vertices[index] ?? vertex) ?? {};
    positions.set(vertex, { x, y, width: vertex.node.width, height: vertex.node.height });
  }
  const figure = routedAround(part, positions, model.bounds, room);
  return figure.clashes > 0 || excess(figure.bounds, room) > excess(model.bounds, room) ? undefined : figure;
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
  const [shallow, deep] = layeringsOf(part);
  const layering = deep?.others.length === 0 ? deep : shallow;
  const handicap = layering ? worthOfLayers(part, layering) : 0;
  for (const seed of [1, 2]) {
    if (candidates.some(([, cost]) => cost <= handicap)) break;
    const free = annealed(part, room, seed);
    const overflow = allowed === room ? (excess(free.bounds, room) - 1) * 20 * CROSSING : 0;
    candidates.push([free, free.cost + overflow + handicap]);
    const isNearMiss = overflow > 0 && excess(free.bounds, room) <= GROWTH;
    if (!isNearMiss && (isFlawless(free) || part.edges.length > FEW_EDGES)) break;
  }
  return candidates.reduce((best, next) => (next[1] < best[1] ? next : best))[0];
}
