/** The whole geometry of the model's graph, as plain data. */
import type { Outline } from "../../../wasm/protocol/index.ts";
import { pointAt } from "../../base/geometry/curve.ts";
import { type Box, enclose, overlap, type Point } from "../../base/geometry/shapes.ts";
import type { Diagram, DiagramNode } from "./diagram.ts";
import { arrangeParts, type Positions } from "./layers.ts";
import type { Room } from "./room.ts";
import { type Route, routeLinks } from "./routes.ts";

export type Places = Outline["places"];

export interface Arrangement {
  diagram: Diagram;
  positions: Positions;
}

export interface Drawing {
  nodes: (DiagramNode & Box)[];
  routes: Route[];
  bounds: Box;
}

const PART_GAP = 28;

function boundsOf(positions: Positions, routes: Route[], margin: number): Box {
  const shapes = routes.flatMap(({ curves, label }) => [
    ...[0.2, 0.35, 0.5, 0.65, 0.8].flatMap((t) => curves.map((curve) => pointAt(curve, t))),
    ...(label ? [label] : []),
  ]);
  return enclose([...positions.values(), ...shapes], margin);
}

/** Sets the boxes in rows no wider than `width`, and gives their new centres. */
function shelve(boxes: Box[], width: number): Box[] {
  let [x, y, tallest] = [0, 0, 0];
  return boxes.map((box) => {
    if (x > 0 && x + box.width > width) [x, y, tallest] = [0, y + tallest + PART_GAP, 0];
    const placed = { ...box, x: x + box.width / 2, y: y + box.height / 2 };
    x += box.width + PART_GAP;
    tallest = Math.max(tallest, box.height);
    return placed;
  });
}

/** The slow half of a layout, which does not depend on where the user has put states. */
export function arrange(diagram: Diagram, room: Room): Arrangement {
  const aspect = room.width / room.height;
  const parts = arrangeParts(diagram, aspect);
  const boxes = parts.map((part) => boundsOf(part, routeLinks(diagram.links, part), 0));
  const oneRow = boxes.reduce((sum, { width }) => sum + width + PART_GAP, 0);
  const size = (shelved: Box[]) => Math.max(enclose(shelved).width, enclose(shelved).height * aspect);
  const shelved = [1, 0.7, 0.55, 0.4, 0.3, 0.2, 0.12]
    .map((share) => shelve(boxes, oneRow * share))
    .reduce((best, next) => (size(next) < size(best) * 0.85 ? next : best));

  const positions: Positions = new Map();
  for (const [index, part] of parts.entries()) {
    const [from, to] = [boxes[index], shelved[index]];
    if (!from || !to) continue;
    const [dx, dy] = [Math.round(to.x - from.x), Math.round(to.y - from.y)];
    for (const [node, box] of part) positions.set(node, { ...box, x: box.x + dx, y: box.y + dy });
  }
  return { diagram, positions };
}

/** Moves the placed states, and lets each dot follow the states at both its ends. */
function applyPlaces({ diagram, positions }: Arrangement, places: Places): Positions {
  const wanted = new Map(places.map((place) => [place.state, place]));
  const moved = new Map(positions);
  const shifts = new Map<number, Point>();
  for (const [node, box] of positions) {
    const state = diagram.nodes[node]?.state;
    const place = state && wanted.get(state.name);
    if (!place) continue;
    moved.set(node, { ...box, x: place.x, y: place.y });
    shifts.set(node, { x: place.x - box.x, y: place.y - box.y });
  }
  if (shifts.size === 0) return moved;

  for (const [node, box] of positions) {
    if (diagram.nodes[node]?.state) continue;
    const source = diagram.links.find(({ to }) => to === node);
    const targets = diagram.links.filter(({ from }) => from === node);
    const pulls = targets.map(({ to }): [number, number] => [to, (source ? 0.45 : 1) / targets.length]);
    if (source) pulls.push([source.from, 0.55]);
    const dot = { ...box };
    for (const [end, share] of pulls) {
      dot.x += (shifts.get(end)?.x ?? 0) * share;
      dot.y += (shifts.get(end)?.y ?? 0) * share;
    }
    moved.delete(node);
    while ([...moved.values()].some((other) => overlap(other, dot, 10))) dot.x += 12;
    moved.set(node, dot);
  }
  return moved;
}

export function draw(arrangement: Arrangement, places: Places): Drawing {
  const positions = applyPlaces(arrangement, places);
  const routes = routeLinks(arrangement.diagram.links, positions);
  const nodes = arrangement.diagram.nodes.flatMap((node, index) => {
    const box = positions.get(index);
    return box ? [{ ...node, ...box }] : [];
  });
  return { nodes, routes, bounds: boundsOf(positions, routes, 12) };
}
