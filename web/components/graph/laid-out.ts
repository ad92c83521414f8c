/** A graph together with all that is needed to draw it. */
import type { Graph, Outline, StateName } from "../../../wasm/protocol/index.ts";
import type { Box } from "../../base/geometry/shapes.ts";
import { withNumerals } from "../../base/text/numerals.ts";
import { diagramOf } from "../graph-layout/diagram.ts";
import type { Drawing, Places } from "../graph-layout/drawing.ts";
import { pageLayouts } from "../graph-layout/layout-queue.ts";
import type { LayoutRequest } from "../graph-layout/layout-worker.ts";
import { quantised, type Room } from "../graph-layout/room.ts";
import { tagWidth } from "./graph-svg.ts";
import { boundsWithKey, type KeyEntry, placeKey } from "./key.ts";
import { shortNamesIn } from "./short-names.ts";

export interface LaidOutGraph {
  graph: Graph;
  outline: Outline;
  request: LayoutRequest;
  drawing: Drawing;
  key: KeyEntry[];
  /** Of the drawing and its key. */
  bounds: Box;
}

export interface LayoutSettings {
  outline: Outline;
  room: Room;
  places: Places;
  /** Whether the states need room for the tags of their classes. */
  isTagged: boolean;
}

const MOST_REMEMBERED = 40;
/** By their requests, oldest first. Most keystrokes change no graph, and a trace often returns to a neighbourhood. */
const remembered = new Map<string, Promise<Drawing | undefined>>();

function drawingFor(request: LayoutRequest): Promise<Drawing | undefined> {
  const key = JSON.stringify(request);
  const drawing =
    remembered.get(key) ??
    new Promise<Drawing | undefined>((receive) => pageLayouts().request(request, receive));
  remembered.delete(key);
  remembered.set(key, drawing);
  for (const old of [...remembered.keys()].slice(0, -MOST_REMEMBERED)) remembered.delete(old);
  return drawing;
}

/** The same graph in another drawing. */
export function redrawn(
  laidOut: Omit<LaidOutGraph, "drawing" | "key" | "bounds">,
  drawing: Drawing,
): LaidOutGraph {
  const shortNames = shortNamesIn(laidOut.outline);
  const names = laidOut.graph.states.map(({ name }): [StateName, string] => [name, shortNames.of(name)]);
  const shortened = names.filter(([name, short]) => name !== short);
  const key = placeKey(shortened, drawing.bounds, laidOut.request.room);
  return { ...laidOut, drawing, key, bounds: boundsWithKey(drawing.bounds, key) };
}

export async function layOut(graph: Graph, settings: LayoutSettings): Promise<LaidOutGraph> {
  const { outline, room, places, isTagged } = settings;
  const shortNames = shortNamesIn(outline);
  // Refinement can number its blocks up to the number of states.
  const lastClass = graph.quotient
    ? Math.max(0, ...graph.states.map((state) => state.class ?? 0))
    : outline.model.states - 1;
  const lettering = {
    titleOf: (state: StateName) => shortNames.of(state),
    tagWidth: isTagged || graph.quotient ? tagWidth(lastClass) : 0,
  };
  const diagram = withNumerals(outline, () => diagramOf(graph, lettering));
  const request = { diagram, places, room: quantised(room) };
  const drawing = await drawingFor(request);
  if (!drawing) throw new Error("This graph could not be laid out.");
  return redrawn({ graph, outline, request }, drawing);
}
