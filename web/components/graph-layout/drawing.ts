/** The whole geometry of the model's graph, as plain data. */
import { type Box, enclose } from "../../base/geometry/shapes.ts";
import type { Diagram, DiagramNode } from "./diagram.ts";
import type { Figure } from "./figure.ts";
import { movedTo, packed } from "./packing.ts";
import { partsOf } from "./parts.ts";
import { type Places, withPlaces } from "./places.ts";
import type { Room } from "./room.ts";
import type { Route } from "./routes.ts";

export type { Places };

export interface Drawing {
  /** In the diagram's order. */
  nodes: (DiagramNode & Box)[];
  routes: Route[];
  bounds: Box;
}

/** Room for the halo of a state at the edge. */
const MARGIN = 8;

/** The slow half of a layout, which does not depend on where the user has put states. */
export function arrange(diagram: Diagram, { width, height }: Room): Figure {
  const inner = (size: number): number => Math.max(size - 2 * MARGIN, 100);
  return movedTo(packed(partsOf(diagram), { width: inner(width), height: inner(height) }), 0, 0);
}

export function draw(arrangement: Figure, places: Places): Drawing {
  const { positions, tracks, bounds } = withPlaces(arrangement, places);
  return {
    nodes: [...positions]
      .sort(([a], [b]) => a.index - b.index)
      .map(([{ node }, box]) => ({ ...node, ...box })),
    routes: tracks.map(({ link, curves, label }) => ({ link, curves, label })),
    bounds: enclose([bounds], MARGIN),
  };
}
