/** Decides how much of a model is drawn: all of it if that can be read, and otherwise the largest neighbourhood that can. */
import type { Graph, GraphRequest, StateName } from "../../../wasm/protocol/index.ts";
import type { DataSource } from "../../state/document/data-source.ts";
import { support } from "../graph/emphasis.ts";
import { scaleIn } from "../graph/key.ts";
import { type LaidOutGraph, type LayoutSettings, layOut } from "../graph/laid-out.ts";
import { parallelsIn, targetKey } from "../graph-layout/diagram.ts";
import type { Room } from "../graph-layout/room.ts";
import { type Focus, Neighbourhoods } from "./neighbourhood.ts";

const MOST_STATES = 150;
const MOST_ARROWS = 700;
const MOST_STARTS = 4;
const MOST_LAYERS = 24;
/** No layout packs its arrows closer than this many square units each, so more are not tried. */
const LEAST_AREA = 2500;
/** With less than this for each arrow, a neighbourhood may fit but is a tangle. */
const CLEAR_AREA = 8000;

/** What the graph is of. */
export interface Scope extends Pick<GraphRequest, "reach"> {
  quotient: boolean;
  classes: boolean;
}

export interface ExcerptRequest {
  source: DataSource;
  scope: Scope;
  style: Pick<LayoutSettings, "isTagged" | "bundles">;
  focus: Focus;
  /** The whole graph however small it comes out, with the overview or without, or else only what can be read. */
  extent: "whole" | "whole with overview" | "legible";
  room: Room;
  roomBesideOverview: Room;
}

export interface Excerpt {
  shown: LaidOutGraph;
  /** What the core gave, of which `shown` may be a part. */
  loaded: Graph;
  /** Whether `shown` is the layout of the whole scope, and not a neighbourhood. */
  isWhole: boolean;
  hasOverview: boolean;
  /** The state that the user has gone to, if this is its neighbourhood. */
  centre?: StateName | undefined;
}

export const isComplete = ({ states, total }: Graph): boolean => states.length === total;
export const arrowCount = ({ transitions }: Graph): number =>
  parallelsIn(transitions).reduce((sum, [first]) => sum + (first?.to.length ?? 0), 0);
export const fits = ({ bounds }: LaidOutGraph, room: Room): boolean => scaleIn(room, bounds) >= 1;

/** Drops the transitions past the limit on arrows, and sets `cut` on their states. */
function thinned(graph: Graph): Graph {
  let arrows = 0;
  const fanned = new Set<string>();
  const end = graph.transitions.findIndex((transition) => {
    // A distribution fans out once, however many transitions lead to it.
    arrows += fanned.has(targetKey(transition)) ? 1 : transition.to.length;
    fanned.add(targetKey(transition));
    return arrows > MOST_ARROWS;
  });
  if (end === -1) return graph;
  const cut = new Set(graph.transitions.slice(end).map(({ from }) => from));
  return {
    ...graph,
    states: graph.states.map((state) => (cut.has(state.name) ? { ...state, cut: true } : state)),
    transitions: graph.transitions.slice(0, end),
  };
}

/** The whole scope, or the states nearest to the focus. */
export async function loadGraph({ source, scope, focus }: ExcerptRequest): Promise<Graph> {
  const near = (around: StateName[]) =>
    source.graph({ ...scope, around, limit: MOST_STATES, layers: MOST_LAYERS });
  const around = [...focus.states, ...focus.targets, ...(focus.from === undefined ? [] : [focus.from])];
  const graph = await near(around);
  // A wide initial distribution would fill the graph with states and leave no room for their moves.
  const starts = around.length > 0 || scope.reach || isComplete(graph) ? [] : support(graph.initial ?? []);
  return starts.length > MOST_STARTS ? near(starts.slice(0, MOST_STARTS)) : graph;
}

export function layOutWhole(
  graph: Graph,
  { source, style }: ExcerptRequest,
  room: Room,
): Promise<LaidOutGraph> {
  const { outline } = source;
  return layOut(thinned(graph), { ...style, outline, room, places: graph.quotient ? [] : outline.places });
}

/** The user's places belong to the whole graph, so a neighbourhood ignores them. */
async function largestNeighbourhood(
  graph: Graph,
  { source, scope, style, focus, roomBesideOverview: room }: ExcerptRequest,
  isWanted: () => boolean,
): Promise<LaidOutGraph> {
  const centres = focus.states.length > 0 ? focus.states : (scope.reach?.slice(0, MOST_STARTS) ?? []);
  const states = graph.around?.slice(0, focus.states.length) ?? centres;
  const most = Math.ceil((room.width * room.height) / CLEAR_AREA) + states.length + focus.targets.length;
  const neighbourhoods = new Neighbourhoods(graph, { ...focus, states }, most);
  const attempt = (index: number) =>
    layOut(neighbourhoods.ofSize(neighbourhoods.sizes[index] ?? 0), {
      ...style,
      outline: source.outline,
      room,
      places: [],
    });
  let best: LaidOutGraph | undefined;
  let [low, high] = [0, neighbourhoods.sizes.length - 1];
  while (low < high && isWanted()) {
    const middle = Math.ceil((low + high) / 2);
    const tried = await attempt(middle);
    if (fits(tried, room)) [low, best] = [middle, tried];
    else high = middle - 1;
  }
  return best ?? attempt(0);
}

/** `earlierRoom` is tried first, so that a graph keeps its layout through small changes of size. */
export async function chooseExcerpt(
  loaded: Graph,
  request: ExcerptRequest,
  earlierRoom: Room | undefined,
  isWanted: () => boolean,
): Promise<Excerpt> {
  const { extent, room, focus } = request;
  const mayFit = (arrowCount(loaded) + loaded.states.length / 2) * LEAST_AREA <= room.width * room.height;
  if (isComplete(loaded) && (mayFit || extent !== "legible")) {
    let shown = await layOutWhole(loaded, request, earlierRoom ?? room);
    if (extent !== "whole" && !fits(shown, room)) shown = await layOutWhole(loaded, request, room);
    if (extent === "whole" || fits(shown, room)) return { shown, loaded, isWhole: true, hasOverview: false };
    if (extent !== "legible") return { shown, loaded, isWhole: true, hasOverview: true };
  }
  return {
    shown: await largestNeighbourhood(loaded, request, isWanted),
    loaded,
    isWhole: false,
    hasOverview: true,
    centre: focus.isChosen ? focus.states[0] : undefined,
  };
}
