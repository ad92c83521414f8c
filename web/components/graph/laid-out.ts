/** A graph together with all that is needed to draw it. */
import type { Graph, Outline, StateName } from "../../../wasm/protocol/index.ts";
import type { Box } from "../../base/geometry/shapes.ts";
import { withNumerals } from "../../base/text/numerals.ts";
import { diagramOf } from "../graph-layout/diagram.ts";
import type { Drawing, Places } from "../graph-layout/drawing.ts";
import { pageLayouts } from "../graph-layout/layout-queue.ts";
import type { LayoutRequest } from "../graph-layout/layout-worker.ts";
import { quantised, type Room } from "../graph-layout/room.ts";
import type { Scheduled } from "./emphasis.ts";
import { tagWidth } from "./graph-svg.ts";
import { boundsWithKey, type KeyEntry, placeKey, roomLeftByKey } from "./key.ts";
import { shortNamesIn } from "./short-names.ts";

export interface LaidOutGraph {
  graph: Graph;
  outline: Outline;
  /** For the drawing and its key. */
  room: Room;
  request: LayoutRequest;
  drawing: Drawing;
  key: KeyEntry[];
  hidesKey?: boolean;
  /** Of the drawing and its key. */
  bounds: Box;
}

export interface LayoutSettings {
  outline: Outline;
  room: Room;
  places: Places;
  /** The tags for which the states need room. */
  tags: { blocks: boolean; classes: boolean };
  /** Whether parallel transitions share an arrow. */
  bundles: boolean;
  scheduled?: Scheduled;
  /** Short names go without their key. */
  hidesKey?: boolean;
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

function shortenedIn({ states }: Graph, outline: Outline, hidesKey = false): [StateName, string][] {
  if (hidesKey) return [];
  const names = states.map(({ name }): [StateName, string] => [name, shortNamesIn(outline).of(name)]);
  return names.filter(([name, short]) => name !== short);
}

/** The same graph in another drawing. */
export function redrawn(
  laidOut: Omit<LaidOutGraph, "drawing" | "key" | "bounds">,
  drawing: Drawing,
): LaidOutGraph {
  const key = placeKey(
    shortenedIn(laidOut.graph, laidOut.outline, laidOut.hidesKey),
    drawing.bounds,
    laidOut.room,
  );
  return { ...laidOut, drawing, key, bounds: boundsWithKey(drawing.bounds, key) };
}

export async function layOut(graph: Graph, settings: LayoutSettings): Promise<LaidOutGraph> {
  const { outline, room, places, tags, bundles, scheduled, hidesKey } = settings;
  const shortNames = shortNamesIn(outline);
  // Refinement can number its blocks up to the number of states.
  const lastClass = tags.blocks
    ? outline.model.states - 1
    : Math.max(0, ...graph.states.map((state) => state.class ?? 0));
  const style = {
    bundles,
    flows: new Map(scheduled?.flows),
    stops: new Map(scheduled?.stops),
    titleOf: (state: StateName) => shortNames.of(state),
    tagWidth: tags.blocks || tags.classes || graph.quotient ? tagWidth(lastClass) : 0,
  };
  const diagram = withNumerals(outline, () => diagramOf(graph, style));
  const request = {
    diagram,
    places,
    room: quantised(roomLeftByKey(shortenedIn(graph, outline, hidesKey), room)),
  };
  const drawing = await drawingFor(request);
  if (!drawing) throw new Error("This graph could not be laid out.");
  return redrawn({ graph, outline, room, request, hidesKey }, drawing);
}
