/**
 * Chooses a curve and a label's place for each link, among a few candidates, by what they would cover.
 * It needs only the nodes' positions, so it serves dragged states as well as arranged ones.
 */
import { arc, type Curve, clip, length, normalAt, pointAt } from "../../base/geometry/curve.ts";
import { type Box, distance, overlap, type Point } from "../../base/geometry/shapes.ts";
import { LABEL_HEIGHT, type Link, labelWidth } from "./diagram.ts";
import type { Positions } from "./layers.ts";
import { cellsAlong, cellsUnder, Occupancy, widened } from "./occupancy.ts";

export interface Route {
  link: Link;
  /** Each starts where the one before it ends. The arrowhead is on the last. */
  curves: Curve[];
  label?: Box;
}

/** What it costs to draw over one cell of each kind of thing. */
const COVERING = { node: 60, label: 30, line: 4 };
/** A label that hides only the edge of a node or label covers few cells, but is worse than one across lines. */
const TOUCHING = 300;
const LABEL_STAKE = 60;
const SHARED_ENDS = 3;
const BENDS = [16, 32, 52, 76, 105, 140, 190, 260];
/** Beyond this many links, a second round of improvement takes longer than it is worth. */
const FEW_LINKS = 150;

interface Candidate<Shape> {
  shape: Shape;
  cost: number;
}

function loops(node: Box): Candidate<Curve>[] {
  // Sideways first: arrows arrive from above and leave below.
  const directions = [0, 4, 2, 1, 3, 7, 5, 6].map((eighth) => (eighth * Math.PI) / 4);
  return [48, 78, 112].flatMap((reach, ring) =>
    directions.map((angle, rank): Candidate<Curve> => {
      const control = (turn: number): Point => ({
        x: node.x + Math.cos(angle + turn) * (node.width / 2 + reach),
        y: node.y + Math.sin(angle + turn) * (node.height / 2 + reach),
      });
      return { shape: [node, control(-0.55), control(0.55), node], cost: ring * 40 + rank };
    }),
  );
}

/** From centre to centre. `stiffness` multiplies the cost of bending. */
function curves(from: Box, to: Box, stiffness: number): Candidate<Curve>[] {
  if (from === to) return loops(from);
  const span = distance(from, to);
  const bent = BENDS.filter((bend) => bend < span * 1.3 + 20).flatMap((bend) =>
    (bend < 50 ? [0.28] : [0.22, -0.05]).flatMap((inset) => [
      arc(from, to, bend, inset),
      arc(from, to, -bend, inset),
    ]),
  );
  return [
    { shape: arc(from, to), cost: 0 },
    ...bent.map((curve) => ({
      shape: curve,
      cost: stiffness * (10 + (length(curve) - span) * 0.45),
    })),
  ];
}

function labelPlaces(link: Link, curve: Curve): Candidate<Box>[] {
  const [width, height] = [labelWidth(link.text), LABEL_HEIGHT];
  // On its line a label cannot be taken for a neighbour's, but it would hide a short line or a loop.
  const beside = (link.kind === "stem" && !link.joins) || link.from === link.to || length(curve) < 44;
  // Stems that join are furthest apart at their states.
  const stops = link.joins ? [0.3, 0.2, 0.4, 0.12, 0.5, 0.6, 0.7] : [0.5, 0.6, 0.4, 0.7, 0.3, 0.8, 0.2];
  return stops.flatMap((t, rank) => {
    const [point, normal] = [pointAt(curve, t), normalAt(curve, t)];
    const clearance = (Math.abs(normal.x) * width + Math.abs(normal.y) * height) / 2 + 2;
    return [0, 1, -1].map((side) => ({
      shape: {
        x: point.x + normal.x * clearance * side,
        y: point.y + normal.y * clearance * side,
        width,
        height,
      },
      cost: rank * 3 + ((side !== 0) === beside ? 0 : 22),
    }));
  });
}

class Router {
  private readonly grid = new Occupancy();

  /** For each dot, its state. */
  private readonly owners: Map<number, number>;
  /** The nodes, and the labels that are laid down. */
  private readonly boxes: Set<Box>;

  constructor(
    links: Link[],
    private readonly positions: Positions,
  ) {
    this.owners = new Map(links.filter(({ kind }) => kind === "stem").map(({ from, to }) => [to, from]));
    this.boxes = new Set(positions.values());
    for (const box of this.boxes) this.grid.add(cellsUnder(box, 4), COVERING.node);
  }

  /** `sign` is 1 to lay the route down and -1 to take it up again. */
  lay({ curves, label }: Route, sign: 1 | -1): void {
    // Lines that share a node must meet there, so their ends are not in each other's way.
    this.grid.add(widened(curves.flatMap(cellsAlong).slice(SHARED_ENDS, -1)), sign * COVERING.line);
    if (!label) return;
    this.grid.add(cellsUnder(label, 1), sign * COVERING.label);
    if (sign > 0) this.boxes.add(label);
    else this.boxes.delete(label);
  }

  best(link: Link, labelled: boolean): Route | undefined {
    const [from, to] = [this.positions.get(link.from), this.positions.get(link.to)];
    if (!from || !to) return undefined;
    const ends = [...cellsUnder(from, 4), ...(from === to ? [] : cellsUnder(to, 4))];
    this.grid.add(ends, -COVERING.node);
    const candidates = curves(from, to, this.stiffness(link)).sort((a, b) => a.cost - b.cost);
    const ranked: Candidate<Curve>[] = [];
    let least = Infinity;
    for (const { shape, cost } of candidates) {
      // Long bends are slow to try, and no label's place can make up for this much.
      if (cost > least + LABEL_STAKE) break;
      const curve = clip(shape, from, to);
      const total = cost + this.grid.cost(cellsAlong(curve));
      ranked.push({ shape: curve, cost: total });
      least = Math.min(least, total);
    }
    ranked.sort((a, b) => a.cost - b.cost);
    this.grid.add(ends, COVERING.node);

    let best: Candidate<Route> | undefined;
    for (const { shape: curve, cost } of ranked.slice(0, 8)) {
      if (best && cost >= best.cost) break;
      const label = labelled && link.text !== "" ? this.bestLabel(link, curve) : undefined;
      const total = cost + (label?.cost ?? 0);
      if (!best || total < best.cost)
        best = { shape: { link, curves: [curve], label: label?.shape }, cost: total };
    }
    return best?.shape;
  }

  /** A fan reads best with straight lines, but a branch back to its own state must leave the stem. */
  private stiffness({ kind, from, to, joins }: Link): number {
    if (kind === "stem") return joins ? 2 : 8;
    return kind === "plain" ? 1 : this.owners.get(from) === to ? 0.3 : 2;
  }

  private touches(label: Box): boolean {
    for (const box of this.boxes) if (overlap(box, label, -1)) return true;
    return false;
  }

  private bestLabel(link: Link, curve: Curve): Candidate<Box> | undefined {
    let best: Candidate<Box> | undefined;
    for (const { shape, cost } of labelPlaces(link, curve)) {
      if (best && cost >= best.cost) continue;
      let total = cost + this.grid.cost(cellsUnder(shape, -1));
      if (best && total >= best.cost) continue;
      if (this.touches(shape)) total += TOUCHING;
      if (!best || total < best.cost) best = { shape, cost: total };
    }
    return best;
  }
}

/** Routes the links whose ends both have a position. */
export function routeLinks(links: Link[], positions: Positions): Route[] {
  const router = new Router(links, positions);
  // Stems and short links go first and stay straight; loops take the room that is left.
  const urgency = (link: Link): number => {
    const [from, to] = [positions.get(link.from), positions.get(link.to)];
    if (link.kind === "stem" && !link.joins) return 0;
    return !from || !to || from === to ? Infinity : distance(from, to) + (to.y < from.y ? 200 : 0);
  };
  let routes = links
    .toSorted((a, b) => urgency(a) - urgency(b) || 0)
    .flatMap((link) => {
      const route = router.best(link, false);
      if (route) router.lay(route, 1);
      return route ?? [];
    });
  for (let round = routes.length > FEW_LINKS ? 1 : 2; round > 0; round--) {
    routes = routes.map((old) => {
      router.lay(old, -1);
      const route = router.best(old.link, true) ?? old;
      router.lay(route, 1);
      return route;
    });
  }
  return routes;
}
