/** Decides how much of a model is drawn. */
import type { Graph, StateName } from "../../../wasm/protocol/index.ts";
import type { DataSource } from "../../state/document/data-source.ts";
import { support } from "../graph/emphasis.ts";
import { targetKey } from "../graph-layout/diagram.ts";

const MOST_STATES = 150;
/** A neighbourhood is there to be read, so it is much smaller than the largest whole graph. */
const NEIGHBOURHOOD = 16;
const MOST_STARTS = 4;
const MOST_ARROWS = 700;

/** Drops the transitions past the limit on arrows, and sets `cut` on their states. */
export function thinned(graph: Graph): Graph {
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

export async function loadExcerpt(
  source: DataSource,
  centres: StateName[],
  quotient: boolean,
): Promise<Graph> {
  if (quotient || source.outline.model.states <= MOST_STATES) {
    const whole = await source.graph({ quotient, limit: MOST_STATES });
    if (whole.states.length === whole.total) return thinned(whole);
  }
  const near = (around: StateName[]) =>
    source.graph({ around, quotient, limit: NEIGHBOURHOOD + 2 * around.length });
  const graph = await near(centres);
  // A wide initial distribution would fill the picture with states and leave no room for their moves.
  const starts = centres.length > 0 ? [] : support(graph.initial ?? []);
  return thinned(starts.length > MOST_STARTS ? await near(starts.slice(0, 1)) : graph);
}
