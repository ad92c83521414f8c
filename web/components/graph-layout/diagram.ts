/** The model's graph as nodes and links with sizes, before anything has a position. */
import type { Distribution, Fraction, Graph, GraphState, Transition } from "../../../wasm/protocol/index.ts";
import { shortForm } from "../../base/text/fraction.ts";
import { shorten, textWidth } from "../../base/text/measure.ts";

export interface DiagramNode {
  /** A `dot` is where a transition fans out; `start` is the source of the initial distribution. */
  kind: "state" | "dot" | "start";
  width: number;
  height: number;
  /** The name, line by line. */
  title: string[];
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
  text: string;
  /** The text before it was shortened. */
  action?: string;
  weight?: Fraction;
  /** The transitions that this is a part of: several for a branch of a shared dot, none for those of `init`. */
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

export const TITLE_LINE = 17;
const LONGEST_NAME = 18;
const LONGEST_LINE = 26;
const MOST_LINES = 4;
/** Up to this many branches, each transition has a dot of its own, as in the books. */
const FEW_BRANCHES = 48;

/** What a click on a shape means, unless the shape is shared. */
export const soleTransition = (transitions: Transition[] = []): number | undefined =>
  transitions.length === 1 ? transitions[0]?.id : undefined;

/** Transitions to equal distributions have the same key. */
export const targetKey = ({ to }: Transition): string => JSON.stringify(to);

/** For each transition that fans out, all those that have the same dot. */
function dotSharers(transitions: Transition[]): Map<Transition, Transition[]> {
  const fanning = transitions.filter(({ to }) => to.length > 0 && to[0]?.[1] !== "1");
  const isCrowded = fanning.reduce((sum, { to }) => sum + to.length, 0) > FEW_BRANCHES;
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

/** Process terms may differ anywhere, so a term is not cut short but broken before its `|`, `+` and `\`. */
function titleOf(name: string): string[] {
  if (!/\.[^\d]|[|+\\]/.test(name.replace(/^(left|right)\./, ""))) return [shorten(name, LONGEST_NAME)];
  const lines: string[] = [];
  for (const piece of name.split(/(?= [|+] |\\\{)/)) {
    const last = lines.at(-1);
    if (last !== undefined && last.length + piece.length <= LONGEST_LINE)
      lines[lines.length - 1] = last + piece;
    else lines.push(piece.trimStart());
  }
  const kept = [...lines.slice(0, MOST_LINES - 1), lines.slice(MOST_LINES - 1).join(" ")];
  return kept.filter((line) => line !== "").map((line) => shorten(line, LONGEST_LINE + 6));
}

function stateNode(state: GraphState): DiagramNode {
  const title = titleOf(state.name);
  const others = (state.members ?? 1) - 1;
  const notes = [others > 0 ? `+${others.toLocaleString("en")}` : "", shorten(state.labels.join(", "), 22)];
  const note = notes.filter((text) => text !== "").join(" · ");
  const text = Math.max(...title.map((line) => textWidth(line, 15)), textWidth(note, 11));
  const height = (note === "" ? 32 : 42) + TITLE_LINE * (title.length - 1);
  return { kind: "state", state, title, note, width: Math.max(height, text > 22 ? text + 20 : 0), height };
}

export function diagramOf(graph: Graph): Diagram {
  const nodes = graph.states.map(stateNode);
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

  const sharersOf = dotSharers(graph.transitions);
  const dots = new Map<Transition[], number>();
  for (const transition of graph.transitions) {
    const { action, to: targets } = transition;
    const from = indices.get(transition.from);
    if (from === undefined || targets.length === 0) continue;
    const own = { from, text: shorten(action, 30), action, transitions: [transition] };
    const certain = targets[0]?.[1] === "1" ? indices.get(targets[0][0]) : undefined;
    if (certain !== undefined) {
      links.push({ kind: "plain", to: certain, ...own });
      continue;
    }
    const transitions = sharersOf.get(transition) ?? [transition];
    const [joins, dot] = [transitions.length > 1, dots.get(transitions) ?? nodes.length];
    links.push({ kind: "stem", to: dot, joins, ...own });
    if (dots.has(transitions)) continue;
    dots.set(transitions, dot);
    const size = joins ? 12 : 8;
    nodes.push({ kind: "dot", width: size, height: size, title: [], note: "", transitions });
    fanOut(dot, targets, transitions);
  }

  if (graph.initial?.some(([state]) => indices.has(state))) {
    fanOut(
      nodes.push({ kind: "start", width: 30, height: 20, title: ["init"], note: "" }) - 1,
      graph.initial,
      [],
    );
  }
  return { nodes, links };
}
