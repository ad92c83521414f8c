/**
 * Chooses the curves and the label's place for each edge, among a few candidates, by what they would cross and cover.
 * It needs only the positions of the nodes, so it serves dragged states as well as arranged ones.
 */
import type { Curve } from "../../base/geometry/curve.ts";
import { type Box, distance, enclose, overlap, type Point } from "../../base/geometry/shapes.ts";
import { arcs, bent, LEAST_BEND_COST, loops, type Shape, through } from "./curves.ts";
import { LABEL_HEIGHT, labelWidth } from "./diagram.ts";
import { nearLineCost, type Obstacles, placeLabel } from "./labels.ts";
import type { Edge, Positions } from "./parts.ts";
import {
  CLASH,
  CROSSING,
  crossings,
  EXTENT_MARGIN,
  LINE_UNDER_LABEL,
  outside,
  type Track,
  touches,
  trackOf,
} from "./tracks.ts";

export type { Route } from "./tracks.ts";

export interface Surroundings {
  /** Routes should stay inside this. */
  frame?: Box;
  /** Edges that should bow outwards. */
  returning?: Set<Edge>;
  /** Routes that stay as they are. */
  kept?: Track[];
}

const COST = { nearNode: 14, alongLine: 14, onLine: 400, heads: 30 };
/** The more edges there are, the fewer shapes are tried for each. */
const EFFORT = 14_000;
const FEW_EDGES = 120;
const MANY_EDGES = 300;
const MOST_DETOURS = 10;

class Router implements Obstacles {
  readonly tracks = new Map<Edge, Track>();
  readonly nodes: Box[];
  readonly frame: Box | undefined;
  readonly ignoresLines: boolean;
  private readonly mostShapes: number;
  private readonly middle: Point;

  constructor(
    private readonly positions: Positions,
    private readonly surroundings: Surroundings,
    count: number,
  ) {
    this.mostShapes = Math.ceil(EFFORT / count ** 1.5);
    this.ignoresLines = count + (surroundings.kept?.length ?? 0) > MANY_EDGES;
    this.frame = surroundings.frame;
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
      if (edge.link.text !== "" && track.cost < limit) placeLabel(track, this, limit);
      return track;
    };
    const bend = from === to ? 0 : this.bendOf(edge, from, to);
    let best = from === to ? undefined : judged(bent(from, to, bend), 0, Infinity);
    const consider = ({ curves, cost }: Shape): void => {
      const track = judged(curves(), cost, best?.cost ?? Infinity);
      if (!best || track.cost < best.cost) best = track;
    };
    if (!best || best.cost > LEAST_BEND_COST) {
      const stiffness = this.stiffnessOf(edge);
      for (const [rank, shape] of (from === to ? loops(from) : arcs(from, to, bend, stiffness)).entries()) {
        if (best && (shape.cost >= best.cost || rank >= this.mostShapes * (best.clashes ? 2 : 1))) break;
        consider(shape);
      }
    }
    if (best?.clashes && from !== to) consider({ cost: CROSSING, curves: () => this.detour(edge, from, to) });
    if (best) this.tracks.set(edge, best);
  }

  /** A fan reads best with straight lines, even at the price of a crossing. */
  private stiffnessOf(edge: Edge): number {
    const { kind, joins } = edge.link;
    if (kind === "stem") return joins ? 1 : 8;
    const goesOnInLayers = this.surroundings.returning?.has(edge) === false;
    return kind === "branch" && goesOnInLayers ? 3 : 1;
  }

  /** Parallel edges spread out round their stem or their middle, and an edge that returns bows outwards. */
  private bendOf(edge: Edge, from: Box, to: Box): number {
    const [low, high] = edge.from.index < edge.to.index ? [edge.from, edge.to] : [edge.to, edge.from];
    const bundle = [
      ...low.outgoing.filter(({ to }) => to === high),
      ...high.outgoing.filter(({ to }) => to === low),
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

  private lineCost(track: Track, limit: number): number {
    const [from, to] = [this.positions.get(track.edge.from), this.positions.get(track.edge.to)];
    let cost = outside(this.frame, track.extent, EXTENT_MARGIN);
    for (const node of this.nodes) {
      if (node === from || node === to || !touches(track, node, 8)) continue;
      const isThrough = touches(track, node, 1);
      track.clashes ||= isThrough;
      cost += isThrough ? CLASH : COST.nearNode;
    }
    for (const other of this.tracks.values()) {
      if (cost >= limit || this.ignoresLines) break;
      if (other.label && touches(track, other.label, 0)) {
        const isOnHead = track.head !== undefined && overlap(track.head, other.label);
        track.clashes ||= isOnHead;
        cost += isOnHead ? CLASH : LINE_UNDER_LABEL;
      } else if (other.label && other.link.flow && touches(track, other.label, 6))
        cost += nearLineCost(other);
      if (!overlap(track.extent, other.extent)) continue;
      cost += CROSSING * crossings(track, other);
      let along = 0;
      for (const probe of track.probes) if (touches(other, probe, 0)) along++;
      cost += along === track.probes.length ? COST.onLine : along * COST.alongLine;
      if (track.head && other.head && overlap(track.head, other.head)) cost += COST.heads;
    }
    return cost;
  }
}

/** Routes the edges, and gives their tracks together with the kept ones. */
export function routeEdges(edges: Edge[], positions: Positions, surroundings: Surroundings): Track[] {
  const router = new Router(positions, surroundings, edges.length);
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
