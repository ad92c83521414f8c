/** Finds the place for a label on or beside its line. */
import { normalAt, pointAt } from "../../base/geometry/curve.ts";
import { type Box, overlap } from "../../base/geometry/shapes.ts";
import { LABEL_HEIGHT, labelWidth } from "./diagram.ts";
import { CLASH, LINE_UNDER_LABEL, outside, type Track, touches } from "./tracks.ts";

export interface Obstacles {
  nodes: Box[];
  tracks: Map<unknown, Track>;
  frame: Box | undefined;
  /** With very many edges, lines cannot be kept clear of each other or of labels, and trying takes long. */
  ignoresLines: boolean;
}

const STOPS = [0.5, 0.58, 0.42, 0.66, 0.34, 0.74, 0.26, 0.82, 0.18, 0.1, 0.9];
const COST = { offCentre: 1.5, otherSide: 16, nearLabel: 14, nearBox: 5, nearLine: 4 };

/** Each place with its own cost. */
function* labelPlaces({ link, curves }: Track): Generator<[Box, number]> {
  const [width, height] = [labelWidth(link.text), LABEL_HEIGHT];
  // On its line a label cannot be taken for a neighbour's, but it would hide a stem or a loop.
  const beside = (link.kind === "stem" && !link.joins) || link.from === link.to;
  for (const side of beside ? [1, -1, 0] : [0, 1, -1]) {
    for (const [rank, stop] of STOPS.entries()) {
      const index = Math.floor(stop * curves.length);
      const [curve, t] = [curves[index], stop * curves.length - index];
      if (!curve) continue;
      const [{ x, y }, normal] = [pointAt(curve, t), normalAt(curve, t)];
      const offset = side * ((Math.abs(normal.x) * width + Math.abs(normal.y) * height) / 2 + 1);
      const box = { x: x + normal.x * offset, y: y + normal.y * offset, width, height };
      yield [box, rank * COST.offCentre + ((side !== 0) === beside ? 0 : COST.otherSide)];
    }
  }
}

/** Gives the track its best label, and adds that to its cost. The cost is infinite if it cannot stay below `limit`. */
export function placeLabel(
  track: Track,
  { nodes, tracks, frame, ignoresLines }: Obstacles,
  limit: number,
): void {
  const reach = labelWidth(track.link.text) + LABEL_HEIGHT;
  const solid = nodes.filter((node) => touches(track, node, reach));
  const labels = new Set<Box>();
  const lines: Track[] = [];
  if (track.head) solid.push(track.head);
  for (const other of tracks.values()) {
    if (other.head && touches(track, other.head, reach)) solid.push(other.head);
    if (other.label && touches(track, other.label, reach)) labels.add(other.label);
    if (!ignoresLines && overlap(other.extent, track.extent, reach)) lines.push(other);
  }
  solid.push(...labels);
  let least = limit - track.cost;
  let clashes = false;
  for (const [box, preference] of labelPlaces(track)) {
    if (least <= COST.offCentre) break;
    if (preference >= least) continue;
    let cost = preference + outside(frame, box);
    // A label that is set in bold grows sideways, and two that touch read as one.
    const wide = { x: box.x, y: box.y, width: box.width + 14, height: box.height };
    let covers = false;
    for (const other of solid) {
      if (!overlap(wide, other, 2)) continue;
      covers ||= overlap(box, other);
      if (overlap(box, other)) cost += CLASH;
      else if (labels.has(other) && overlap(wide, other)) cost += COST.nearLabel;
      else if (overlap(box, other, 2)) cost += COST.nearBox;
    }
    for (const other of lines) {
      if (cost >= least || !touches(other, box, 6)) continue;
      cost += touches(other, box, 0) ? LINE_UNDER_LABEL : COST.nearLine;
    }
    if (cost < least) [least, clashes, track.label] = [cost, covers, box];
  }
  track.cost = track.label ? track.cost + least : Infinity;
  track.clashes ||= clashes;
}
