/**
 * A drawing without layers, for a graph that is too deep, too wide or too tangled for them. Stress minimisation finds
 * its overall shape, and simulated annealing then removes crossings and overlaps within the room.
 * The random numbers are seeded and the work is counted, not timed, so a diagram always gives the same picture.
 */
import { enclose } from "../../base/geometry/shapes.ts";
import { type Body, energyOf, type System, stretch, systemOf } from "./energy.ts";
import { type Part, type Positions, rootsOf } from "./parts.ts";
import type { Room } from "./room.ts";

const GRID = 8;
const STRESS_ROUNDS = 14;
const TRIES_AT_ONCE = 8;
const MOST_SWEEPS = 64;
const MOST_TO_RESTART = 110;
const MOST_ROOTS = 3;
const JUMP = 220;
const HOTTEST = 30;
const COLDEST = 1;

type Random = () => number;

function seeded(seed: number): Random {
  let state = seed;
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state / 2 ** 32;
  };
}

const otherEnd = (body: Body, index: number): Body => {
  const spring = body.springs[index];
  return !spring ? body : spring.from === body ? spring.to : spring.from;
};

interface Pair {
  a: Body;
  b: Body;
  hops: number;
}

function shuffledPairs({ bodies }: System, random: Random): Pair[] {
  const pairs: Pair[] = [];
  const done = new Set<Body>();
  for (const a of bodies) {
    done.add(a);
    const distances = new Map([[a, 0]]);
    for (const [b, hops] of distances) {
      for (const { from, to } of b.springs) {
        const next = from === b ? to : from;
        if (!distances.has(next)) distances.set(next, hops + 1);
      }
      if (done.has(b)) continue;
      const at = Math.floor(random() * (pairs.length + 1));
      pairs.push(pairs[at] ?? { a, b, hops });
      pairs[at] = { a, b, hops };
    }
  }
  return pairs;
}

/** Makes distances in the plane follow those in the graph, by stochastic descent (Zheng, Pawar and Goodman, 2018). */
function minimiseStress({ bodies }: System, pairs: Pair[], random: Random): void {
  for (const body of bodies) [body.x, body.y] = [random(), random()];
  const diameter = pairs.reduce((most, { hops }) => Math.max(most, hops), 1);
  for (let round = 0; round < STRESS_ROUNDS; round++) {
    const rate = diameter ** 2 * (0.1 / diameter ** 2) ** (round / (STRESS_ROUNDS - 1));
    for (const { a, b, hops } of pairs) {
      const dx = a.x - b.x;
      const dy = a.y - b.y;
      const pull = (Math.min(1, rate / (hops * hops)) * (1 - hops / (Math.sqrt(dx * dx + dy * dy) || 1))) / 2;
      a.x -= dx * pull;
      a.y -= dy * pull;
      b.x += dx * pull;
      b.y += dy * pull;
    }
  }
}

class Annealer {
  readonly system: System;
  private readonly roots: Body[];

  constructor(
    part: Part,
    private readonly room: Room,
    private readonly random: Random,
  ) {
    this.system = systemOf(part);
    const roots = rootsOf(part);
    const width = roots.reduce((sum, { node }) => sum + node.width + 40, 0);
    const pinned = roots.length > MOST_ROOTS || width > room.width * 0.7 ? roots.slice(0, 1) : roots;
    this.roots = this.system.bodies.filter(({ vertex }) => vertex && pinned.includes(vertex));
  }

  /** To the nearest point of the grid that is in the room. The roots stay at the top. */
  private move(body: Body, x: number, y: number): void {
    const snap = (at: number, size: number, extent: number): number =>
      GRID *
      Math.max(
        Math.ceil(size / 2 / GRID),
        Math.min(Math.round(at / GRID), Math.floor((extent - size / 2) / GRID)),
      );
    body.x = snap(x, body.width, this.room.width);
    body.y = snap(this.roots.includes(body) ? 0 : y, body.height, this.room.height);
  }

  /** Turns the shape so that the roots are up, give or take `tilt`, and scales it to the room. */
  private start(pairs: Pair[], tilt: number): void {
    const { bodies, springs } = this.system;
    minimiseStress(this.system, pairs, this.random);
    const middle = enclose(bodies.map(({ x, y }) => ({ x, y })));
    const top = enclose(this.roots.map(({ x, y }) => ({ x, y })));
    const angle = Math.atan2(middle.x - top.x, middle.y - top.y) + tilt;
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    for (const body of bodies) [body.x, body.y] = [body.x * cos - body.y * sin, body.x * sin + body.y * cos];
    const shape = enclose(
      bodies.map(({ x, y }) => ({ x, y })),
      0.2,
    );
    const { width, height } = this.room;
    const most = 60 + 40 * (springs.length / bodies.length) ** 2;
    const [sx, sy] = [Math.min(most, width / shape.width), Math.min(most, height / shape.height)];
    for (const body of bodies) {
      this.move(body, width / 2 + (body.x - shape.x) * sx, (body.y - shape.y + shape.height / 2) * sy);
    }
    springs.forEach(stretch);
  }

  /** Mostly a short step. A jump to beside a neighbour can undo a crossing, and a shared row or column looks tidy. */
  private propose(body: Body, stride: number): void {
    const { random } = this;
    const near = otherEnd(body, Math.floor(random() * body.springs.length));
    const kind = random();
    const [dx, dy] = [random() + random() - 1, random() + random() - 1];
    if (kind < 0.25) this.move(body, near.x + dx * JUMP, near.y + dy * JUMP);
    else if (kind < 0.33) this.move(body, near.x, body.y + dy * stride);
    else if (kind < 0.4) this.move(body, body.x + dx * stride, near.y);
    else this.move(body, body.x + dx * stride, body.y + dy * stride);
  }

  /** Cools from one share of the way between hottest and coldest to another. */
  private cool(from: number, to: number, sweeps: number): void {
    const { system, random, room } = this;
    for (let sweep = 0; sweep < sweeps; sweep++) {
      const progress = from + ((to - from) * sweep) / sweeps;
      const temperature = HOTTEST * (COLDEST / HOTTEST) ** progress;
      const stride = 16 + ((1 - progress) ** 2 * (room.width + room.height)) / 5;
      for (const body of system.bodies) {
        let { x, y } = body;
        let energy = energyOf(system, body);
        for (let tries = 0; tries < TRIES_AT_ONCE; tries++) {
          this.propose(body, stride);
          // Metropolis' rule, with the random number drawn first, so that a bad move is given up early.
          const limit = energy - temperature * Math.log(1 - random());
          const after = body.x === x && body.y === y ? energy : energyOf(system, body, limit);
          if (after <= limit) [x, y, energy] = [body.x, body.y, after];
          body.x = x;
          body.y = y;
        }
        body.springs.forEach(stretch);
      }
    }
  }

  /** Tries several starts briefly, and goes on with the best. */
  run(): void {
    const { system, random } = this;
    const { bodies, springs } = system;
    // A sweep takes quadratic time. A graph that can fit a screen follows typing, and a larger one may take longer.
    const sweeps = Math.ceil(
      Math.min(MOST_SWEEPS, Math.max(9e4 / springs.length ** 2, 2000 / springs.length)),
    );
    // With few sweeps, heat would destroy more order than there is time to find again.
    const onset = 0.5 * (1 - sweeps / MOST_SWEEPS);
    const pairs = shuffledPairs(system, random);
    const tilts = springs.length > MOST_TO_RESTART ? [0] : [0, 0.7, -0.7, 0, 1.1, -1.1];
    const starts = tilts.map((tilt) => {
      this.start(pairs, tilt);
      this.cool(onset, 0.6, sweeps / 6);
      const energy = bodies.reduce((sum, body) => sum + energyOf(system, body), 0);
      return { energy, places: bodies.map((body) => ({ body, x: body.x, y: body.y })) };
    });
    const best = starts.reduce((a, b) => (b.energy < a.energy ? b : a));
    for (const { body, x, y } of best.places) this.move(body, x, y);
    springs.forEach(stretch);
    this.cool(onset, 1, sweeps);
  }
}

/** Positions within a room whose top left corner is the origin. */
export function anneal(part: Part, room: Room, seed: number): Positions {
  const annealer = new Annealer(part, room, seeded(seed));
  annealer.run();
  const positions: Positions = new Map();
  for (const { vertex, x, y } of annealer.system.bodies) {
    if (vertex) positions.set(vertex, { x, y, width: vertex.node.width, height: vertex.node.height });
  }
  // The mirror image is as good, so take the one in which more siblings stand in the order of the text.
  let votes = 0;
  for (const [rank, { outgoing }] of part.vertices.entries()) {
    const [first, last] = [outgoing[0], outgoing.at(-1)].map(
      (edge) => (edge && positions.get(edge.to)?.x) ?? 0,
    );
    votes += Math.sign((last ?? 0) - (first ?? 0)) * (1 + 1 / (rank + 1));
  }
  if (votes < 0) for (const box of positions.values()) box.x = room.width - box.x;
  return positions;
}
