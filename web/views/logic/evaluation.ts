/** The steps of `sat`: the states of each subformula so far, and the rounds of the fixed points. */
import { html, nothing, type TemplateResult } from "lit";
import {
  abridged,
  below,
  isAboutDistributions,
  nodeAt,
  notation,
  spelled,
} from "../../../wasm/narration/notation.ts";
import { variable } from "../../../wasm/narration/phrases.ts";
import { extent, subformula } from "../../../wasm/narration/sat.ts";
import { changeBetween, type RoundStep } from "../../../wasm/narration/sat-steps.ts";
import { say } from "../../../wasm/narration/sentence.ts";
import type {
  EvaluationStep,
  FormulaTree,
  SatAnswer,
  StateName,
  Step,
} from "../../../wasm/protocol/index.ts";
import { typeset } from "../../base/text/formula.ts";
import { fraction, sentence } from "../../base/text/inline.ts";
import {
  findNewest,
  newest,
  type PersistentList,
  push,
  sizeOf,
} from "../../components/player/persistent-list.ts";
import { list, rowTable } from "../common/parts.ts";
import { MODEL, type Panel, type Room, type Scene, type StepContext } from "../common/picture.ts";
import { capacity, fitted, withEquations } from "./display.ts";
import { emphasisOf, explain, type WhyContext } from "./explanation.ts";
import { membersOf, pickerPanel } from "./state-picker.ts";
import { networkPanels, reasonsPanel } from "./why.ts";
import { stateSubject, type WhyState } from "./why-state.ts";

const MOST_ROWS = 40;
const MOST_ROUNDS = 12;
/** In characters. */
const PART_IN_RAIL = 22;
/** In a figure's units. From this width on, the formula needs no more than a strip under the graph. */
const ONE_LINE_WIDTH = 520;
/** Each reason takes an evaluation of the formula, so on a larger model it waits until it is asked for. */
const MOST_STATES_EXPLAINED = 2000;

export interface Evaluation {
  /** The latest step about each node. */
  values: ReadonlyMap<number, EvaluationStep>;
  /** The rounds of each fixed point since it last started. The key of the equations is null. */
  rounds: ReadonlyMap<number | null, PersistentList<RoundStep>>;
}

/** A "why?" belongs to the step at which it was asked. */
export type StepWhyState = WhyState & { step?: Step };

export const noEvaluation: Evaluation = { values: new Map(), rounds: new Map() };

export function reduceEvaluation(evaluation: Evaluation, step: Step): Evaluation {
  if (step.kind === "subformula")
    return { ...evaluation, values: new Map(evaluation.values).set(step.node, step) };
  if (step.kind !== "round") return evaluation;
  const earlier = evaluation.rounds.get(step.node);
  const isRestart = step.round < (earlier?.item.round ?? 0);
  const rounds = new Map(evaluation.rounds).set(step.node, push(isRestart ? undefined : earlier, step));
  return { ...evaluation, rounds };
}

/** A list for each fixed point that is being iterated, or has just been reached. */
function roundsPanels({ rounds }: Evaluation, step: EvaluationStep): Panel[] {
  const own = rounds.has(step.node) ? [step.node] : [];
  const binders = [...new Set([...step.rounds.map(({ node }) => node), ...own])];
  const line = (round: RoundStep) =>
    html`<span class="round" aria-current=${round === step ? "step" : nothing}><span class="muted">Round ${round.round}</span>
      <span>${sentence(say`${variable(round.variable)} = ${extent(round)}`)}${round.stable ? html`, <b>stable</b>` : nothing}</span></span>`;
  const brief = binders.map((node) =>
    list(newest(rounds.get(node), MOST_ROUNDS).map(line), {
      kind: "rounds",
      keep: "last",
      total: sizeOf(rounds.get(node)),
    }),
  );
  return binders.length > 0 ? [{ name: "The rounds", kind: "prose", brief }] : [];
}

/** `room` is for each part, in characters. */
function partsTable(
  tree: FormulaTree,
  evaluation: Evaluation,
  step: EvaluationStep,
  room: number,
): TemplateResult {
  const roots = [tree.root, ...tree.equations.map(({ body }) => body)];
  const nodes = [...new Set(roots.flatMap((root) => below(tree, root)))]
    .filter((node) => !isAboutDistributions(nodeAt(tree, node)) && nodeAt(tree, node).op !== "variable")
    .sort((a, b) => a - b);
  const start = Math.max(
    0,
    Math.min(nodes.indexOf(step.node ?? -1) - MOST_ROWS / 2, nodes.length - MOST_ROWS),
  );
  const row = (node: number) => {
    const value = evaluation.values.get(node);
    return html`<tr aria-current=${step.kind === "subformula" && node === step.node ? "step" : nothing}>
      <th scope="row">${sentence([subformula(tree, node, value?.rounds ?? step.rounds, room)])}</th>
      <td>${value ? sentence(extent(value)) : html`<span class="muted">not yet</span>`}</td></tr>`;
  };
  const head = html`<tr><th scope="col">Part</th><th scope="col">Its states</th></tr>`;
  return rowTable(head, nodes.slice(start, start + MOST_ROWS).map(row), "subformulas", nodes.length);
}

/** The graph, and under it the step's part: marked in the whole formula or its equation, if that is short. */
function graphPanel(tree: FormulaTree, step: EvaluationStep, room: Room): Panel {
  const { node, rounds } = step;
  const title =
    step.kind === "round"
      ? html`✓ The states in <b>${sentence([variable(step.variable)])}</b> ${step.round === 0 ? "at the start" : `after round ${step.round}`}`
      : "✓ The states that satisfy the marked part";
  const body = () => {
    const own = tree.equations.find((equation) =>
      step.kind === "round" && node === null
        ? equation.variable === step.variable
        : below(tree, equation.body).includes(node ?? -1),
    );
    const line = { defined: own?.variable, top: own?.body };
    const options = { rounds, highlighted: step.kind === "subformula" ? [step.node] : [] };
    const most = capacity(room, 2);
    const isShort = spelled(notation(tree, line.top)).length <= most;
    if (isShort || node === null) return fitted(tree, options, most, line);
    return html`<p class="displayed">${typeset(abridged(tree, node, most), fraction, options)}</p>`;
  };
  return {
    ...MODEL,
    title,
    kind: `under-graph ${room.width > ONE_LINE_WIDTH ? "strip" : "long-formula"}`,
    body,
  };
}

/** A state worth asking about: one that this round has changed, that satisfies ⟨a⟩, or that fails [a]. */
function exampleState(
  tree: FormulaTree,
  { rounds }: Evaluation,
  step: EvaluationStep,
  all: StateName[],
): StateName | undefined {
  if (step.kind === "subformula") {
    const now = new Set(step.states);
    return nodeAt(tree, step.node).op === "box" ? all.find((state) => !now.has(state)) : step.states[0];
  }
  const before = findNewest(rounds.get(step.node)?.rest, (round) => round.variable === step.variable);
  return before && changeBetween(before, step)?.states[0];
}

/** The node that a step is about. A round is about its variable, unless no node, or several, have that name. */
function nodeOf({ nodes }: FormulaTree, step: EvaluationStep): number | undefined {
  if (step.kind === "subformula") return step.node;
  const uses = [...nodes.keys()].filter(
    (at) => nodes[at]?.op === "variable" && nodes[at].name === step.variable,
  );
  return uses.length === 1 ? uses[0] : undefined;
}

export function drawEvaluation(evaluation: Evaluation, context: StepContext<SatAnswer, StepWhyState>): Scene {
  const { answer, step, choice, choose, source, room } = context;
  const { tree, at, total } = answer;
  if (!tree || (step.kind !== "subformula" && step.kind !== "round"))
    return { emphasis: {}, main: MODEL, rail: [] };
  const [ticked, main] = [membersOf(step), graphPanel(tree, step, room)];
  const marked = { rounds: step.rounds, highlighted: [step.node ?? -1] };
  const rail: Panel[] = [
    ...roundsPanels(evaluation, step),
    {
      name: "The parts so far",
      kind: "prose",
      brief: partsTable(tree, evaluation, step, PART_IN_RAIL),
      body: () => partsTable(tree, evaluation, step, capacity(room, 0.5)),
    },
    { name: "The formula", kind: "prose", body: () => withEquations(tree, marked, capacity(room) / 2) },
  ];
  // The steps speak of every state, whether the question reaches it or not.
  const emphasis = { ticked, reach: undefined };
  const node = nodeOf(tree, step);
  if (node === undefined) return { emphasis, main, rail };

  const about = { node, rounds: step.rounds };
  const { states } = source.outline.names;
  const state = exampleState(tree, evaluation, step, states) ?? (at?.isState ? at.name : states[0]);
  const isOpen = state !== undefined && total <= MOST_STATES_EXPLAINED;
  const whyState =
    choice?.step === step ? choice : { trail: isOpen ? [{ ...about, subject: stateSubject(state) }] : [] };
  const ask = (next: WhyState) => choose({ ...next, step });
  const whyContext: WhyContext = { ...context, tree, whyState, ask, inSteps: true };
  const explanation = explain(whyContext);
  const { brief, ...picker } = pickerPanel(whyContext, about, step);
  const why = [
    { ...reasonsPanel(whyContext, explanation), heading: whyState === choice ? undefined : "For example" },
    { ...picker, body: () => brief },
    ...networkPanels(whyContext, explanation),
  ];
  return { emphasis: { ...emphasisOf(whyContext, explanation), ...emphasis }, main, rail: [...rail, ...why] };
}
