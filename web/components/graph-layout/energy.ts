/**
 * How bad a drawing with straight lines is, as a sum that annealing lowers (Davidson and Harel, 1996).
 * Only the terms in which one body takes part are ever computed.
 */
import { type Box, overlap } from "../../base/geometry/shapes.ts";
import { LABEL_HEIGHT, labelWidth } from "./diagram.ts";
import { shortestPaths } from "./layers.ts";
import type { Edge, Part, Vertex } from "./parts.ts";
import { crosses, meets } from "./segments.ts";

/** A vertex, or the room that a state's loop needs. */
export interface Body extends Box {
  vertex: Vertex | undefined;
  springs: Spring[];
}

/** All the edges between two bodies. As a box, it is their labels, half way along. */
export interface Spring extends Box {
  from: Body;
  to: Body;
  count: number;
  label: number;
  /** The length that the edges need besides their labels. */
  spare: number;
  /** What it costs not to point down. */
  gravity: number;
  stiffness: number;
  /** The sides of a box round the line and its labels, by which most pairs are dismissed. */
  left: number;
  right: number;
  top: number;
  bottom: number;
}

export interface System {
  bodies: Body[];
  springs: Spring[];
}

const COST = {
  crossing: 60,
  bodies: 400,
  throughBody: 70,
  nearBody: 8,
  labels: 24,
  labelOnLine: 11,
  slant: 1.5,
};

/** Sizes come in steps, so that most edits of a name or a number leave the picture as it is. */
const stepped = (size: number): number => Math.ceil(size / 16) * 16;

export function systemOf(part: Part): System {
  const system: System = { bodies: [], springs: [] };
  const addBody = (width: number, height: number, vertex?: Vertex): Body => {
    const body = { x: 0, y: 0, width, height, vertex, springs: [] };
    system.bodies.push(body);
    return body;
  };
  const join = (from: Body, to: Body): Spring => {
    const known = from.springs.find((spring) => spring.from === to || spring.to === to);
    if (known) return known;
    const spring = {
      x: 0,
      y: 0,
      width: 0,
      height: 0,
      from,
      to,
      count: 0,
      label: 0,
      spare: 0,
      gravity: 0,
      stiffness: 1,
      left: 0,
      right: 0,
      top: 0,
      bottom: 0,
    };
    for (const list of [system.springs, from.springs, to.springs]) list.push(spring);
    return spring;
  };
  // In a dense graph, labels need room to get out of the way of other lines.
  const crowding = Math.min(40, 30 * Math.max(0, part.edges.length / part.vertices.length - 1.9));
  const depths = shortestPaths(part);
  const descent = ({ from, to }: Edge): number => (depths.get(to) ?? 0) - (depths.get(from) ?? 0);
  const bodies = new Map(
    part.vertices.map((vertex) => {
      const { kind, width, height } = vertex.node;
      return [vertex, addBody(kind === "dot" ? width : stepped(width), height, vertex)];
    }),
  );
  for (const edge of part.edges.toSorted((a, b) => descent(b) - descent(a))) {
    const [from, to, label] = [
      bodies.get(edge.from),
      bodies.get(edge.to),
      stepped(labelWidth(edge.link.text)),
    ];
    if (!from || !to) continue;
    const spring = join(from, from === to ? addBody(Math.max(label, 24), 24) : to);
    if (from === to) {
      [spring.spare, spring.stiffness] = [12, 30];
      continue;
    }
    const isStem = edge.link.kind === "stem";
    spring.count++;
    const isSoleStart = edge.from.node.kind === "start" && edge.link.kind === "plain";
    if ((isStem && !edge.link.joins) || isSoleStart) spring.stiffness = 3.5;
    spring.label = Math.max(spring.label, label);
    spring.spare = Math.max(spring.spare, (isStem ? 14 : 28) + crowding);
    if (descent(edge) > 0) spring.gravity = edge.from.node.kind === "start" ? 10 : isStem ? 4 : 2;
  }
  return system;
}

/** How far a box reaches from its centre in the direction of a unit vector. */
const reach = (box: Box, ux: number, uy: number): number =>
  Math.min(box.width / (Math.abs(ux) + 1e-9), box.height / (Math.abs(uy) + 1e-9)) / 2;

/** Puts the spring's labels between its ends, and gives the cost of its length and direction. */
export function stretch(spring: Spring): number {
  const { from, to, count, label } = spring;
  const length = Math.sqrt((to.x - from.x) ** 2 + (to.y - from.y) ** 2) || 1;
  const ux = (to.x - from.x) / length;
  const uy = (to.y - from.y) / length;
  const start = reach(from, ux, uy);
  const gap = length - start - reach(to, ux, uy);
  spring.x = from.x + ux * (start + gap / 2);
  spring.y = from.y + uy * (start + gap / 2);
  spring.width = label;
  spring.height = LABEL_HEIGHT;
  const excess = gap - spring.spare - (label > 0 ? 2 * reach(spring, ux, uy) : 0) - 6 * (count - 1);
  // The labels of parallel edges stand side by side.
  spring.width += (count - 1) * (label + 6) * Math.abs(uy);
  spring.height += (count - 1) * (LABEL_HEIGHT + 10) * Math.abs(ux);
  const margin = 4 + 8 * count;
  spring.left = Math.min(from.x - margin, to.x - margin, spring.x - spring.width / 2 - 4);
  spring.right = Math.max(from.x + margin, to.x + margin, spring.x + spring.width / 2 + 4);
  spring.top = Math.min(from.y - margin, to.y - margin, spring.y - spring.height / 2 - 4);
  spring.bottom = Math.max(from.y + margin, to.y + margin, spring.y + spring.height / 2 + 4);
  const long = Math.max(0, excess - (count === 0 ? 0 : 10));
  const tension = excess < 0 ? excess * excess * 0.08 : spring.stiffness * long * (0.05 + long * 0.0002);
  return tension + spring.gravity * (1 - uy) + (ux !== 0 && uy !== 0 ? COST.slant : 0);
}

function against(spring: Spring, body: Body): number {
  if (body === spring.from || body === spring.to) return 0;
  if (body.x + body.width / 2 < spring.left || body.x - body.width / 2 > spring.right) return 0;
  if (body.y + body.height / 2 < spring.top || body.y - body.height / 2 > spring.bottom) return 0;
  const label = spring.label > 0 && overlap(spring, body, 4) ? COST.labels : 0;
  if (!meets(spring.from, spring.to, body, 4 + 8 * spring.count)) return label;
  return label + (meets(spring.from, spring.to, body, 3) ? COST.throughBody : COST.nearBody);
}

function between(a: Spring, b: Spring): number {
  if (a.left > b.right || b.left > a.right || a.top > b.bottom || b.top > a.bottom) return 0;
  let cost = 0;
  if (a.label > 0 && meets(b.from, b.to, a, 1)) cost += COST.labelOnLine;
  if (b.label > 0 && meets(a.from, a.to, b, 1)) cost += COST.labelOnLine;
  if (a.label > 0 && b.label > 0 && overlap(a, b, 3)) cost += COST.labels;
  if (a.from === b.from || a.from === b.to || a.to === b.from || a.to === b.to) return cost;
  return crosses(a.from, a.to, b.from, b.to) ? cost + COST.crossing * (a.count * b.count || 1) : cost;
}

/** The terms that depend on where `body` is. The sum stops once it passes `limit`, so the cheap terms go first. */
export function energyOf({ bodies, springs }: System, body: Body, limit = Infinity): number {
  let cost = 0;
  for (const spring of body.springs) cost += stretch(spring);
  if (cost > limit) return cost;
  for (const other of bodies) {
    if (other === body || !overlap(body, other, 18)) continue;
    cost += overlap(body, other) ? 3 * COST.bodies : overlap(body, other, 8) ? COST.bodies : COST.nearBody;
  }
  for (const spring of springs) {
    if (cost > limit) return cost;
    cost += against(spring, body);
    // A pair of the body's own springs is met twice.
    const share = spring.from === body || spring.to === body ? 0.5 : 1;
    for (const own of body.springs) if (own !== spring) cost += share * between(own, spring);
  }
  for (const own of body.springs) for (const other of bodies) cost += against(own, other);
  return cost;
}
