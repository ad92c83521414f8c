/** Puts states where the user has dragged them, and changes as little else as it can. */
import type { Outline } from "../../../wasm/protocol/index.ts";
import { type Box, overlap } from "../../base/geometry/shapes.ts";
import { boundsOf, type Figure } from "./figure.ts";
import type { Positions, Vertex } from "./parts.ts";
import { routeEdges } from "./routes.ts";
import { touches } from "./tracks.ts";

export type Places = Outline["places"];

const STEP = 12;

/** The spot nearest to `wanted` that is clear of the other boxes. */
function clearSpot(wanted: Box, others: Box[]): Box {
  for (let ring = 0; ; ring++) {
    for (let turn = 0; turn < (ring === 0 ? 1 : 8); turn++) {
      const angle = (turn * Math.PI) / 4;
      const spot = {
        ...wanted,
        x: wanted.x + ring * STEP * Math.cos(angle),
        y: wanted.y + ring * STEP * Math.sin(angle),
      };
      if (!others.some((other) => overlap(other, spot, ring === 0 ? 4 : 24))) return spot;
    }
  }
}

/**
 * A dot follows the states at both its ends. Once they are all placed, the arrangement says nothing about it any more,
 * and it stands between them.
 */
function follow(dot: Vertex, box: Box, before: Positions, after: Positions, placed: Set<Vertex>): Box {
  const sources = dot.incoming.map(({ from }) => from);
  const targets = dot.outgoing.map(({ to }) => to).filter((to) => sources.length > 1 || to !== sources[0]);
  const pulls = [
    ...sources.map((end) => ({ end, share: 0.55 / sources.length })),
    ...targets.map((end) => ({ end, share: (sources.length > 0 ? 0.45 : 1) / targets.length })),
  ];
  const isFree = sources.length > 0 && pulls.every(({ end }) => placed.has(end));
  const spot = isFree ? { ...box, x: 0, y: 0 } : { ...box };
  for (const { end, share } of pulls) {
    const [old, now] = [isFree ? undefined : before.get(end), after.get(end)];
    spot.x += ((now?.x ?? 0) - (old?.x ?? 0)) * share;
    spot.y += ((now?.y ?? 0) - (old?.y ?? 0)) * share;
  }
  return spot;
}

export function withPlaces(figure: Figure, places: Places): Figure {
  const wanted = new Map(places.map((place) => [place.state, place]));
  const positions: Positions = new Map();
  for (const [vertex, box] of figure.positions) {
    const place = vertex.node.state && wanted.get(vertex.node.state.name);
    if (place) positions.set(vertex, { ...box, x: place.x, y: place.y });
  }
  if (positions.size === 0) return figure;
  const placed = new Set(positions.keys());
  // States come before dots. One that is not placed stays, unless a placed one is on top of it.
  for (const [vertex, box] of [...figure.positions].sort(([a], [b]) => a.index - b.index)) {
    if (placed.has(vertex)) continue;
    const spot = vertex.node.state ? box : follow(vertex, box, figure.positions, positions, placed);
    positions.set(vertex, clearSpot(spot, [...positions.values()]));
  }

  const moved = [...positions].filter(([vertex, { x, y }]) => {
    const old = figure.positions.get(vertex);
    return !old || Math.abs(old.x - x) + Math.abs(old.y - y) > 0.01;
  });
  const stale = figure.tracks.filter((track) =>
    moved.some(
      ([vertex, box]) =>
        vertex === track.edge.from ||
        vertex === track.edge.to ||
        touches(track, box, 4) ||
        (track.label && overlap(track.label, box)),
    ),
  );
  const kept = figure.tracks.filter((track) => !stale.includes(track));
  const tracks = routeEdges(
    stale.map(({ edge }) => edge),
    positions,
    { kept },
  );
  return { ...figure, positions, tracks, bounds: boundsOf(positions, tracks) };
}
