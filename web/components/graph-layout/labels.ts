/** Finds the place for a label on or beside its line. */
import { normalAt, pointAt } from "../../base/geometry/curve.ts";
import { type Box, overlap, type Point } from "../../base/geometry/shapes.ts";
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
const COST = { offCentre: 1.5, otherSide: 16, nearLabel: 14, nearBox: 5, nearLine: 4, mistakable: 30 };

/** The furthest that a label beside a line is from its point on it. */
const MOST_GAP = 9;

/**
 * From a point of a line to the centre of a label that is just clear of it: above a flat line, next to a steep one,
 * and otherwise with its corner on the point. Along the normal, a wide label would end up far from a slanting line.
 */
function offsetBeside(normal: Point, width: number, height: number): Point {
  const [x, y] = [Math.sign(normal.x), Math.sign(normal.y)];
  const slope = Math.abs(normal.x / normal.y);
  const [rise, run] = [(slope * width) / 2, height / 2 / slope];
  if (rise <= MOST_GAP) return { x: 0, y: y * (height / 2 + rise + 1) };
  if (run <= MOST_GAP) return { x: x * (width / 2 + run + 1), y: 0 };
  return { x: x * (width / 2), y: y * (height / 2 + 1) };
}

/** A scheduler's arrows and labels all have one colour, so such a label is easily taken for that of a line close by. */
export const nearLineCost = ({ link }: Track): number => (link.flow ? COST.mistakable : COST.nearLine);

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
      const [{ x, y }, offset] = [pointAt(curve, t), offsetBeside(normalAt(curve, t), width, height)];
      const box = { x: x + side * offset.x, y: y + side * offset.y, width, height };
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
      cost += touches(other, box, 0) ? LINE_UNDER_LABEL : nearLineCost(track);
    }
    if (cost < least) [least, clashes, track.label] = [cost, covers, box];
  }
  track.cost = track.label ? track.cost + least : Infinity;
  track.clashes ||= clashes;
}
