/** Decides how much of a model is drawn: all of it if that can be read, and otherwise the largest neighbourhood that can. */
import type { Graph, GraphRequest, StateName, Transition, Variant } from "../../../wasm/protocol/index.ts";
import type { DataSource } from "../../state/document/data-source.ts";
import { support } from "../graph/emphasis.ts";
import { scaleIn } from "../graph/key.ts";
import { type LaidOutGraph, type LayoutSettings, layOut } from "../graph/laid-out.ts";
import { parallelsIn, targetKey } from "../graph-layout/diagram.ts";
import type { Room } from "../graph-layout/room.ts";
import { type Focus, holds, MOST_STARTS, Neighbourhoods } from "./neighbourhood.ts";

export const MOST_STATES = 150;
const MOST_ARROWS = 700;

const MOST_LAYERS = 24;
/** Up to this many states, a whole graph is better than a part of it even if it is tightly packed. */
const FEW_STATES = 14;
/** In square units for each state and arrow: the least that a layout needs, that is no tangle, and that is clear. */
const AREA = { packed: 1600, untangled: 5000, clear: 9000 };
/** A neighbourhood grows by one arrow for this many square units. Most arrows bring a state with them. */
const AREA_OF_GROWTH = 16_000;
const LEAST_GROWTH = 7;
/** Scaled to the text of an A4 page, a drawing of this size still has type of about 7 points. */
const PAPER: Room = { width: 860, height: 860 };

/** What the graph is of. */
export interface Scope extends Pick<GraphRequest, "reach"> {
  quotient: boolean;
  classes: boolean;
  variant?: Variant;
}

export interface ExcerptRequest {
  source: DataSource;
  scope: Scope;
  style: Pick<LayoutSettings, "tags" | "bundles" | "scheduled" | "hidesKey">;
  /** The key to the short names gives way if the graph needs its room. */
  sparesKey: boolean;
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
  /** The room that it was chosen for. */
  room: Room;
  /** The state that the user has gone to, if this is its neighbourhood. */
  centre?: StateName | undefined;
}

export const isComplete = ({ states, total }: Graph): boolean => states.length === total;
const areaOf = ({ width, height }: Room): number => width * height;
export const fits = ({ bounds }: LaidOutGraph, room: Room): boolean => scaleIn(room, bounds) >= 1;

/** The number of arrows up to each transition. A distribution fans out once, however many transitions lead to it. */
function runningArrowCounts(transitions: Transition[]): number[] {
  let arrows = 0;
  const fanned = new Set<string>();
  return transitions.map((transition) => {
    arrows += fanned.has(targetKey(transition)) ? 1 : transition.to.length;
    fanned.add(targetKey(transition));
    return arrows;
  });
}

/** The number of states and arrows. Parallel transitions count once. */
function shapeCount({ states, transitions }: Graph): number {
  const distinct = parallelsIn(transitions).flatMap((parallels) => parallels.slice(0, 1));
  return states.length + (runningArrowCounts(distinct).at(-1) ?? 0);
}

function isCrowded(graph: Graph, room: Room): boolean {
  return (
    shapeCount(graph) * (graph.states.length <= FEW_STATES ? AREA.packed : AREA.untangled) > areaOf(room)
  );
}

/** Drops the transitions past the limit on arrows, and sets `cut` on their states. */
function thinned(graph: Graph): Graph {
  const end = runningArrowCounts(graph.transitions).findIndex((arrows) => arrows > MOST_ARROWS);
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

/** A crowded graph is read by zooming in, so it gets all the room that it needs. */
function layOutWhole(graph: Graph, { source, style }: ExcerptRequest, room: Room): Promise<LaidOutGraph> {
  const { outline } = source;
  const drawn = thinned(graph);
  const growth = isCrowded(graph, room) ? Math.sqrt((shapeCount(drawn) * AREA.clear) / areaOf(room)) : 1;
  const grown = { width: room.width * growth, height: room.height * growth };
  return layOut(drawn, { ...style, outline, room: grown, places: graph.quotient ? [] : outline.places });
}

/** The whole graph, where the screen has room for only a part of it but a sheet of paper can hold it all. */
export async function layOutForPaper(
  { loaded, isWhole, shown }: Excerpt,
  request: ExcerptRequest,
): Promise<LaidOutGraph | undefined> {
  if ((isWhole && !shown.hidesKey) || !isComplete(loaded) || isCrowded(loaded, PAPER)) return undefined;
  const whole = await layOutWhole(loaded, request, PAPER);
  return fits(whole, PAPER) ? whole : undefined;
}

/** The user's places belong to the whole graph, so a neighbourhood ignores them. */
async function largestNeighbourhood(
  graph: Graph,
  { source, scope, style, focus, roomBesideOverview: room }: ExcerptRequest,
  isWanted: () => boolean,
): Promise<LaidOutGraph> {
  const centres = focus.states.length > 0 ? focus.states : (scope.reach?.slice(0, MOST_STARTS) ?? []);
  const states = graph.around?.slice(0, focus.states.length) ?? centres;
  const most = Math.max(LEAST_GROWTH, areaOf(room) / AREA_OF_GROWTH) + states.length + focus.targets.length;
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
  // The largest usually fits, so the bisection starts there.
  for (let middle = high; low < high && isWanted(); middle = Math.ceil((low + high) / 2)) {
    const tried = await attempt(middle);
    if (fits(tried, room)) [low, best] = [middle, tried];
    else high = middle - 1;
  }
  return best ?? attempt(0);
}

/** `earlierRoom` is tried first, so that a graph keeps its layout through small changes of size. */
async function largestExcerpt(
  loaded: Graph,
  request: ExcerptRequest,
  earlierRoom: Room | undefined,
  isWanted: () => boolean,
): Promise<Excerpt> {
  const { extent, room, focus } = request;
  if (isComplete(loaded) && (!isCrowded(loaded, room) || extent !== "legible")) {
    for (const tried of [earlierRoom ?? room, room]) {
      const shown = await layOutWhole(loaded, request, tried);
      const isFit = fits(shown, room);
      const hasOverview = extent === "whole with overview" && !isFit;
      if (isFit || extent !== "legible") return { shown, loaded, room: tried, isWhole: true, hasOverview };
    }
  }
  const shown = await largestNeighbourhood(loaded, request, isWanted);
  return {
    shown,
    loaded,
    room,
    isWhole: false,
    hasOverview: !isComplete(shown.graph) || shown.graph.states.some(({ cut }) => cut),
    centre: focus.isChosen ? focus.states[0] : undefined,
  };
}

export async function chooseExcerpt(
  loaded: Graph,
  request: ExcerptRequest,
  earlierRoom: Room | undefined,
  isWanted: () => boolean,
): Promise<Excerpt> {
  const keyed = await largestExcerpt(loaded, request, earlierRoom, isWanted);
  if (keyed.isWhole || !request.sparesKey || keyed.shown.key.length === 0) return keyed;
  const style = { ...request.style, hidesKey: true };
  const bare = await largestExcerpt(loaded, { ...request, style }, earlierRoom, isWanted);
  const showsFocus = holds(keyed.shown.graph, request.focus);
  const servesAsWell = keyed.shown.graph.states.length === loaded.total && !style.scheduled;
  return !showsFocus || (bare.isWhole && !servesAsWell) ? bare : keyed;
}
