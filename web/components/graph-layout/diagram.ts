/** The model's graph as nodes and links with sizes, before anything has a position. */
import type {
  Distribution,
  Fraction,
  Graph,
  GraphState,
  StateName,
  Transition,
} from "../../../wasm/protocol/index.ts";
import { magnitude, shortForm } from "../../base/text/fraction.ts";
import { shorten, textWidth } from "../../base/text/measure.ts";
import { valueLines } from "../../base/text/state-names.ts";

export interface DiagramNode {
  /** A `dot` is where a transition fans out; `start` is the source of the initial distribution. */
  kind: "state" | "dot" | "start";
  width: number;
  height: number;
  title: string;
  note: string;
  state?: GraphState;
  /** Of a dot: the transitions that lead to it. */
  transitions?: Transition[];
}

export interface Link {
  /** A `stem` leads to a dot, a `branch` leads from one, and a `plain` arrow joins two states. */
  kind: "stem" | "branch" | "plain";
  from: number;
  to: number;
  /** The widest label that it can have. */
  text: string;
  weight?: Fraction;
  /** How often a scheduler takes it. That stands after the action. */
  flow?: Fraction;
  /** The transitions that this is a part of: several for a bundle or a shared dot's branch, none for those of `init`. */
  transitions: Transition[];
  /** A stem whose dot is shared. It may have far to go, like a plain arrow. */
  joins?: boolean;
}

/** Links refer to nodes by index. States come first, in the model's order. */
export interface Diagram {
  nodes: DiagramNode[];
  links: Link[];
}

export const LABEL_HEIGHT = 16;
export const labelWidth = (text: string): number => (text === "" ? 0 : textWidth(text, 13) + 6);

export interface DiagramStyle {
  titleOf(state: StateName): string;
  /** The room to keep beside each title for the tag of a class, or 0. */
  tagWidth: number;
  /** Whether a state's transitions to one distribution share an arrow, and all those to it a dot. */
  bundles: boolean;
  /** By transition. */
  flows?: ReadonlyMap<number, Fraction>;
  /** With what probability a scheduler stops in each state. */
  stops?: ReadonlyMap<StateName, Fraction>;
}

export const flowLabel = (flow: Fraction | undefined): string =>
  flow === undefined ? "" : ` ×${shortForm(flow)}`;

export const TITLE_SIZE = 15;
export const LONGEST_TITLE = 18;
/** The distance between the lines of a title. */
export const TITLE_LINE = 18;
export const titleLines = (title: string): string[] => valueLines(title, LONGEST_TITLE + 2);
export const titleWidth = (title: string): number =>
  Math.max(...titleLines(title).map((line) => textWidth(line, TITLE_SIZE)));
const LONGEST_ACTION = 30;
const LONGEST_ACTIONS = 20;
const PLAIN: DiagramStyle = {
  titleOf: (state) => shorten(state, LONGEST_TITLE),
  tagWidth: 0,
  bundles: false,
};
/** Up to this many branches, each transition has a dot of its own, as in the books. */
const FEW_BRANCHES = 48;

/** What a click on a shape means, unless the shape is shared. */
export const soleTransition = (transitions: Transition[] = []): number | undefined =>
  transitions.length === 1 ? transitions[0]?.id : undefined;

/** Transitions to equal distributions have the same key. */
export const targetKey = ({ to }: Transition): string => JSON.stringify(to);

/** The transitions, in groups that have the same source and the same target. */
export function parallelsIn(transitions: Transition[]): Transition[][] {
  const groups = new Map<string, Transition[]>();
  for (const transition of transitions) {
    const key = targetKey(transition) + transition.from;
    groups.set(key, [...(groups.get(key) ?? []), transition]);
  }
  return [...groups.values()];
}

/** The label of an arrow. If its actions are too many to list, it names that of `shown` and counts the others. */
export function actionsLabel(transitions: Transition[], shown: Transition): string {
  const [one, all] = [shorten(shown.action, LONGEST_ACTION), transitions.map(({ action }) => action)];
  if (all.length === 1) return one;
  const isListed = !all.includes("") && all.join(", ").length <= LONGEST_ACTIONS;
  return isListed ? all.join(", ") : `${one} +${all.length - 1}`;
}

/** For each transition that fans out, all those that have the same dot. */
function dotSharers(transitions: Transition[], bundles: boolean): Map<Transition, Transition[]> {
  const fanning = transitions.filter(({ to }) => to.length > 0 && to[0]?.[1] !== "1");
  const isCrowded = bundles || fanning.reduce((sum, { to }) => sum + to.length, 0) > FEW_BRANCHES;
  const byKey = new Map<string, Transition[]>();
  return new Map(
    fanning.map((transition) => {
      const key = isCrowded ? targetKey(transition) : String(transition.id);
      const sharers = byKey.get(key) ?? [];
      sharers.push(transition);
      byKey.set(key, sharers);
      return [transition, sharers];
    }),
  );
}

function stateNode(state: GraphState, { titleOf, tagWidth, stops }: DiagramStyle): DiagramNode {
  const title = titleOf(state.name);
  const { members = 1, labels } = state;
  const stop = stops?.get(state.name);
  const stopping = stop === undefined ? "" : stop === "1" ? "stops here" : `stops: ${shortForm(stop)}`;
  const notes = [
    members > 1 ? `${members.toLocaleString("en")} states` : "",
    shorten(labels.join(", "), 22),
    stopping,
  ];
  const note = notes.filter((text) => text !== "").join(" · ");
  // The padding has room for a tick, so that a step which ticks a state moves nothing.
  const titled = titleWidth(title) + Math.max(30, tagWidth + 20);
  const width = Math.ceil(Math.max(40, titled, textWidth(note, 13) + 22));
  const height = (note === "" ? 32 : 46) + (titleLines(title).length - 1) * TITLE_LINE;
  return { kind: "state", state, title, note, width, height };
}

export function diagramOf(graph: Graph, style = PLAIN): Diagram {
  const nodes = graph.states.map((state) => stateNode(state, style));
  const links: Link[] = [];
  const indices = new Map(graph.states.map(({ name }, index) => [name, index]));

  const fanOut = (from: number, targets: Distribution, transitions: Transition[]): void => {
    for (const [state, weight] of targets) {
      const to = indices.get(state);
      if (to === undefined) continue;
      if (weight === "1") links.push({ kind: "plain", from, to, text: "", transitions });
      else links.push({ kind: "branch", from, to, text: shortForm(weight), weight, transitions });
    }
  };

  const sharersOf = dotSharers(graph.transitions, style.bundles);
  const dots = new Map<Transition[], number>();
  const arrows = style.bundles ? parallelsIn(graph.transitions) : graph.transitions.map((one) => [one]);
  for (const parallels of arrows) {
    const [transition] = parallels;
    if (!transition) continue;
    const targets = transition.to;
    const from = indices.get(transition.from);
    if (from === undefined || targets.length === 0) continue;
    const labels = parallels.map((shown) => actionsLabel(parallels, shown));
    const text = labels.reduce((widest, next) => (labelWidth(next) > labelWidth(widest) ? next : widest));
    const flow = parallels.map(({ id }) => style.flows?.get(id)).find((each) => each !== undefined);
    const own = { from, text: text + flowLabel(flow), transitions: parallels, ...(flow && { flow }) };
    const certain = targets[0]?.[1] === "1" ? indices.get(targets[0][0]) : undefined;
    if (certain !== undefined) {
      links.push({ kind: "plain", to: certain, ...own });
      continue;
    }
    const transitions = sharersOf.get(transition) ?? [transition];
    const [joins, dot] = [transitions.length > parallels.length, dots.get(transitions) ?? nodes.length];
    links.push({ kind: "stem", to: dot, joins, ...own });
    if (dots.has(transitions)) continue;
    dots.set(transitions, dot);
    const size = joins ? 12 : 8;
    nodes.push({ kind: "dot", width: size, height: size, title: "", note: "", transitions });
    fanOut(dot, targets, transitions);
  }

  if (graph.initial?.some(([state]) => indices.has(state))) {
    const isPartial = graph.initial.reduce((sum, [, weight]) => sum + magnitude(weight), 0) < 1 - 1e-9;
    const title = isPartial ? "init (part)" : "init";
    const start = nodes.push({
      kind: "start",
      width: labelWidth(title) + 4,
      height: 20,
      title,
      note: "",
    });
    fanOut(start - 1, graph.initial, []);
  }
  return { nodes, links };
}
