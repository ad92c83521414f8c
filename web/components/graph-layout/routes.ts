/**
 * Chooses the curves and the label's place for each edge, among a few candidates, by what they would cross and cover.
 * It needs only the positions of the nodes, so it serves dragged states as well as arranged ones.
 */
import { type Curve, length, normalAt, pointAt } from "../../base/geometry/curve.ts";
import { type Box, between, distance, enclose, overlap, type Point } from "../../base/geometry/shapes.ts";
import { arcs, bent, LEAST_BEND_COST, loops, type Shape, through } from "./curves.ts";
import { LABEL_HEIGHT, type Link, labelWidth } from "./diagram.ts";
import type { Edge, Positions } from "./parts.ts";
import { crosses, meets } from "./segments.ts";

export interface Route {
  link: Link;
  /** Each starts where the one before it ends. The arrowhead is on the last. */
  curves: Curve[];
  label?: Box;
}

/** A route with what is needed to test others against it. */
export interface Track extends Route {
  edge: Edge;
  points: Point[];
  extent: Box;
  head: Box | undefined;
  /** Small boxes along the line. Another line that meets them runs too close. */
  probes: Box[];
  /** The cost of the route, when it was chosen. */
  cost: number;
  /** Whether its line passes through a node, or its label covers a node, a label or an arrowhead. */
  clashes: boolean;
}

export interface Surroundings {
  /** Routes should stay inside this. */
  frame?: Box;
  /** Edges that should bow outwards. */
  returning?: Set<Edge>;
  /** Routes that stay as they are. */
  kept?: Track[];
}

export const CROSSING = 60;
const COST = {
  clash: 1000,
  nearNode: 14,
  alongLine: 14,
  heads: 30,
  lineUnderLabel: 36,
  lineNearLabel: 4,
  outside: 4,
};
/** The more edges there are, the fewer shapes are tried for each. */
const EFFORT = 14_000;
const FEW_EDGES = 120;
const MOST_DETOURS = 10;

export function trackOf(edge: Edge, curves: Curve[]): Track {
  const points = curves.flatMap((curve, index) => {
    const isStraight = length(curve) - distance(curve[0], curve[3]) < 0.01;
    const steps = isStraight ? 1 : curves.length > 1 ? 4 : 8;
    const stops = Array.from({ length: steps }, (_, step) => pointAt(curve, (step + 1) / steps));
    return index === 0 ? [curve[0], ...stops] : stops;
  });
  const square = ({ x, y }: Point, size: number): Box => ({ x, y, width: size, height: size });
  const [before = { x: 0, y: 0 }, tip = before] = points.slice(-2);
  const head =
    edge.link.kind === "stem" ? undefined : square(between(tip, before, 5 / (distance(tip, before) || 1)), 8);
  const probes = curves.flatMap((curve) => [0.25, 0.5, 0.75].map((t) => square(pointAt(curve, t), 9)));
  const extent = enclose(points, 5);
  return {
    edge,
    link: edge.link,
    curves,
    label: undefined,
    points,
    extent,
    head,
    probes,
    cost: 0,
    clashes: false,
  };
}

export function touches({ points, extent }: Track, box: Box, margin: number): boolean {
  if (!overlap(extent, box, margin)) return false;
  let start: Point | undefined;
  for (const end of points) {
    if (start && meets(start, end, box, margin)) return true;
    start = end;
  }
  return false;
}

function crossings(first: Track, second: Track): number {
  let count = 0;
  let a: Point | undefined;
  for (const b of first.points) {
    let c: Point | undefined;
    if (a && meets(a, b, second.extent, 0)) {
      for (const d of second.points) {
        if (c && crosses(a, b, c, d)) count++;
        c = d;
      }
    }
    a = b;
  }
  return count;
}

function* labelPlaces({ link, curves }: Track, stops: number[]): Generator<[Box, number]> {
  const [width, height] = [labelWidth(link.text), LABEL_HEIGHT];
  // On its line a label cannot be taken for a neighbour's, but it would hide a stem or a loop.
  const beside = (link.kind === "stem" && !link.joins) || link.from === link.to;
  for (const side of beside ? [1, -1, 0] : [0, 1, -1]) {
    for (const [rank, stop] of stops.entries()) {
      const index = Math.floor(stop * curves.length);
      const [curve, t] = [curves[index], stop * curves.length - index];
      if (!curve) continue;
      const [{ x, y }, normal] = [pointAt(curve, t), normalAt(curve, t)];
      const offset = side * ((Math.abs(normal.x) * width + Math.abs(normal.y) * height) / 2 + 1);
      const box = { x: x + normal.x * offset, y: y + normal.y * offset, width, height };
      yield [box, rank * 1.5 + ((side !== 0) === beside ? 0 : 16)];
    }
  }
}

const STOPS = [0.5, 0.58, 0.42, 0.66, 0.34, 0.74, 0.26, 0.82, 0.18, 0.1, 0.9];

class Router {
  readonly tracks = new Map<Edge, Track>();
  private readonly nodes: Box[];
  private readonly middle: Point;

  constructor(
    private readonly positions: Positions,
    private readonly surroundings: Surroundings,
    private readonly mostShapes: number,
  ) {
    this.nodes = [...positions.values()];
    this.middle = enclose(this.nodes);
    for (const track of surroundings.kept ?? []) this.tracks.set(track.edge, track);
  }

  /** Gives the edge the shape that it would have on its own. */
  sketch(edge: Edge): void {
    const [from, to] = [this.positions.get(edge.from), this.positions.get(edge.to)];
    if (from && to && from !== to)
      this.tracks.set(edge, trackOf(edge, bent(from, to, this.bendOf(edge, from, to))));
  }

  /** Replaces the edge's route by the best one, given all the others. */
  route(edge: Edge): void {
    const [from, to] = [this.positions.get(edge.from), this.positions.get(edge.to)];
    if (!from || !to) return;
    this.tracks.delete(edge);
    const judged = (curves: Curve[], cost: number, limit: number): Track => {
      const track = trackOf(edge, curves);
      track.cost = cost + this.lineCost(track, limit - cost);
      if (edge.link.text !== "" && track.cost < limit) this.placeLabel(track, limit);
      return track;
    };
    const bend = from === to ? 0 : this.bendOf(edge, from, to);
    let best = from === to ? undefined : judged(bent(from, to, bend), 0, Infinity);
    const consider = ({ curves, cost }: Shape): void => {
      const track = judged(curves(), cost, best?.cost ?? Infinity);
      if (!best || track.cost < best.cost) best = track;
    };
    if (!best || best.cost > LEAST_BEND_COST) {
      const stiffness = edge.link.kind === "stem" && !edge.link.joins ? 8 : 1;
      for (const [rank, shape] of (from === to ? loops(from) : arcs(from, to, bend, stiffness)).entries()) {
        if (best && (shape.cost >= best.cost || rank >= this.mostShapes * (best.clashes ? 2 : 1))) break;
        consider(shape);
      }
    }
    if (best?.clashes && from !== to) consider({ cost: CROSSING, curves: () => this.detour(edge, from, to) });
    if (best) this.tracks.set(edge, best);
  }

  /** Parallel edges spread out round their stem or their middle, and an edge that returns bows outwards. */
  private bendOf(edge: Edge, from: Box, to: Box): number {
    const [low, high] = edge.from.index < edge.to.index ? [edge.from, edge.to] : [edge.to, edge.from];
    const bundle = [
      ...low.outgoing.filter((e) => e.to === high),
      ...high.outgoing.filter((e) => e.to === low),
    ];
    const span = distance(from, to);
    const labels = Math.max(...bundle.map(({ link }) => labelWidth(link.text)));
    const apart =
      12 + (Math.abs(to.y - from.y) * labels + Math.abs(to.x - from.x) * LABEL_HEIGHT) / (span || 1);
    const outwards =
      (to.y - from.y) * (from.x + to.x - 2 * this.middle.x) +
      (from.x - to.x) * (from.y + to.y - 2 * this.middle.y);
    const side = outwards < 0 ? -1 : 1;
    if (bundle.some(({ link }) => link.kind === "stem")) {
      return edge.link.kind === "stem" ? 0 : side * Math.max(34, apart);
    }
    if (bundle.length > 1)
      return (edge.from === low ? -1 : 1) * (bundle.indexOf(edge) - (bundle.length - 1) / 2) * apart * 1.2;
    return this.surroundings.returning?.has(edge) ? side * Math.min(span * 0.3, 50) : 0;
  }

  private obstacle(track: Track): Box | undefined {
    const [from, to] = [this.positions.get(track.edge.from), this.positions.get(track.edge.to)];
    return this.nodes.find((node) => node !== from && node !== to && touches(track, node, 1));
  }

  /** Where no arc is clear, the line passes each node in its way on the nearer side. */
  private detour(edge: Edge, from: Box, to: Box): Curve[] {
    const span = distance(from, to) || 1;
    const [ux, uy] = [(to.x - from.x) / span, (to.y - from.y) / span];
    const points: Point[] = [];
    let curves = bent(from, to, 0);
    while (points.length < MOST_DETOURS) {
      const node = this.obstacle(trackOf(edge, curves));
      if (!node) break;
      const side = (node.x - from.x) * uy - (node.y - from.y) * ux > 0 ? -1 : 1;
      const offset = side * ((Math.abs(uy) * node.width + Math.abs(ux) * node.height) / 2 + 9);
      points.push({ x: node.x + uy * offset, y: node.y - ux * offset });
      points.sort((a, b) => (a.x - b.x) * ux + (a.y - b.y) * uy);
      curves = through(from, points, to);
    }
    return curves;
  }

  private outside(box: Box, margin = 0): number {
    const { frame } = this.surroundings;
    if (!frame) return 0;
    const dx = Math.abs(box.x - frame.x) + (box.width - frame.width) / 2 + margin;
    const dy = Math.abs(box.y - frame.y) + (box.height - frame.height) / 2 + margin;
    const beyond = Math.max(0, dx) + Math.max(0, dy);
    return beyond > 0 ? 2 * CROSSING + COST.outside * beyond : 0;
  }

  private lineCost(track: Track, limit: number): number {
    const [from, to] = [this.positions.get(track.edge.from), this.positions.get(track.edge.to)];
    let cost = this.outside(track.extent, -5);
    for (const node of this.nodes) {
      if (node === from || node === to || !touches(track, node, 8)) continue;
      const isThrough = touches(track, node, 1);
      track.clashes ||= isThrough;
      cost += isThrough ? COST.clash : COST.nearNode;
    }
    for (const other of this.tracks.values()) {
      if (cost >= limit) break;
      if (other.label && touches(track, other.label, 0)) {
        const isOnHead = track.head !== undefined && overlap(track.head, other.label);
        track.clashes ||= isOnHead;
        cost += isOnHead ? COST.clash : COST.lineUnderLabel;
      }
      if (!overlap(track.extent, other.extent)) continue;
      cost += CROSSING * crossings(track, other);
      for (const probe of track.probes) if (touches(other, probe, 0)) cost += COST.alongLine;
      if (track.head && other.head && overlap(track.head, other.head)) cost += COST.heads;
    }
    return cost;
  }

  private placeLabel(track: Track, limit: number): void {
    const reach = labelWidth(track.link.text) + LABEL_HEIGHT;
    const others = [...this.tracks.values()].filter(
      ({ extent, label }) =>
        overlap(extent, track.extent, reach) || (label && overlap(label, track.extent, reach)),
    );
    const solid = this.nodes.filter((node) => touches(track, node, reach));
    for (const { head, label } of [track, ...others]) {
      if (head && touches(track, head, reach)) solid.push(head);
      if (label && touches(track, label, reach)) solid.push(label);
    }
    let least = limit - track.cost;
    let clashes = false;
    for (const [box, preference] of labelPlaces(track, STOPS)) {
      if (preference >= least) break;
      let cost = preference + this.outside(box);
      let covers = false;
      for (const other of solid) {
        if (!overlap(box, other, 3)) continue;
        covers ||= overlap(box, other);
        cost += overlap(box, other) ? COST.clash : 5;
      }
      for (const other of others) {
        if (cost >= least || !touches(other, box, 6)) continue;
        cost += touches(other, box, 0) ? COST.lineUnderLabel : COST.lineNearLabel;
      }
      if (cost < least) [least, clashes, track.label] = [cost, covers, box];
    }
    track.cost = track.label ? track.cost + least : Infinity;
    track.clashes ||= clashes;
  }
}

/** Routes the edges, and gives their tracks together with the kept ones. */
export function routeEdges(edges: Edge[], positions: Positions, surroundings: Surroundings): Track[] {
  const router = new Router(positions, surroundings, Math.ceil(EFFORT / edges.length ** 1.5));
  // Long edges go first, since they have other ways and the short ones in their way have none. Loops take what is left.
  const urgency = (edge: Edge): number => {
    const [from, to] = [positions.get(edge.from), positions.get(edge.to)];
    return !from || !to || from === to ? 0 : -distance(from, to);
  };
  const ordered = edges.toSorted((a, b) => urgency(a) - urgency(b));
  for (const edge of ordered) router.sketch(edge);
  for (const edge of ordered) router.route(edge);
  // An edge that went early may now have a better way, and one that clashes may have been given room.
  for (const edge of ordered) {
    const { clashes, cost = 0 } = router.tracks.get(edge) ?? {};
    if (clashes || (edges.length <= FEW_EDGES && cost > LEAST_BEND_COST)) router.route(edge);
  }
  return [...router.tracks.values()];
}
