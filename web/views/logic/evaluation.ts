/** The steps of `sat`: the states of each subformula so far, and the rounds of the fixed points. */
import { html, nothing, type TemplateResult } from "lit";
import { below, isAboutDistributions, nodeAt } from "../../../wasm/narration/notation.ts";
import { variable } from "../../../wasm/narration/phrases.ts";
import { extent, subformula } from "../../../wasm/narration/sat.ts";
import type {
  EvaluationStep,
  FormulaTree,
  SatAnswer,
  StateName,
  Step,
} from "../../../wasm/protocol/index.ts";
import { sentence } from "../../base/text/inline.ts";
import { findNewest, newest, type PersistentList, push } from "../../components/player/persistent-list.ts";
import type { CardScene as Scene } from "../common/card.ts";
import { card } from "../common/card.ts";
import type { StepContext } from "../common/picture.ts";
import { withEquations } from "./display.ts";
import { membersOf, statePicker } from "./state-picker.ts";
import { whyCards } from "./why.ts";
import { stateSubject, type WhyState } from "./why-state.ts";

const MOST_ROWS = 40;
const MOST_ROUNDS = 6;
const MOST_MEMBERS = 12;
/** Each reason takes an evaluation of the formula, so on a larger model it waits until it is asked for. */
const MOST_STATES_EXPLAINED = 2000;

type RoundStep = EvaluationStep & { kind: "round" };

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

/** A line for each fixed point that is being iterated, or has just been reached. */
function roundLines({ rounds }: Evaluation, step: EvaluationStep): TemplateResult[] {
  const own = rounds.has(step.node) ? [step.node] : [];
  const chip = (round: RoundStep) =>
    html`<span class="chip ${round === step ? "current" : ""}"><span class="muted">round ${round.round}:</span>
      ${sentence([variable(round.variable), " = ", ...extent(round, MOST_MEMBERS)])}${round.stable ? html`, <b>stable</b>` : nothing}</span>`;
  return [...new Set([...step.rounds.map(({ node }) => node), ...own])].map(
    (
      node,
    ) => html`<p class="chips rounds" aria-current=${step.kind === "round" && node === step.node ? "step" : nothing}>
      ${newest(rounds.get(node), MOST_ROUNDS).map(chip)}</p>`,
  );
}

function subformulaCard(tree: FormulaTree, evaluation: Evaluation, step: EvaluationStep): TemplateResult {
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
      <th scope="row">${sentence([subformula(tree, node, value?.rounds ?? step.rounds)])}</th>
      <td>${value ? sentence(extent(value, MOST_MEMBERS)) : html`<span class="muted">not yet</span>`}</td></tr>`;
  };
  return card(
    "Subformula by subformula",
    html`${withEquations(tree, { rounds: step.rounds, highlighted: [step.node ?? -1] })}
      ${roundLines(evaluation, step)}
      <table class="subformulas">${nodes.slice(start, start + MOST_ROWS).map(row)}</table>`,
  );
}

/** A state worth asking about: one that this round has changed, that satisfies ⟨a⟩, or that fails [a]. */
function exampleState(
  tree: FormulaTree,
  { rounds }: Evaluation,
  step: EvaluationStep,
  all: StateName[],
): StateName | undefined {
  const now = new Set(step.states);
  if (step.kind === "subformula")
    return nodeAt(tree, step.node).op === "box" ? all.find((state) => !now.has(state)) : step.states[0];
  const before = findNewest(rounds.get(step.node)?.rest, (round) => round.variable === step.variable);
  const then = new Set(before?.states ?? now);
  return [...now, ...then].find((state) => now.has(state) !== then.has(state));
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
  const { answer, step, choice, choose, source } = context;
  const { tree, at, total } = answer;
  if (!tree || (step.kind !== "subformula" && step.kind !== "round"))
    return { emphasis: {}, top: [], bottom: [] };
  const [ticked, top] = [membersOf(step), [subformulaCard(tree, evaluation, step)]];
  const node = nodeOf(tree, step);
  if (node === undefined) return { emphasis: { ticked }, top, bottom: [] };

  const about = { node, rounds: step.rounds };
  const { states } = source.outline.names;
  const state = exampleState(tree, evaluation, step, states) ?? (at?.isState ? at.name : states[0]);
  const isOpen = state !== undefined && total <= MOST_STATES_EXPLAINED;
  const whyState =
    choice?.step === step ? choice : { trail: isOpen ? [{ ...about, subject: stateSubject(state) }] : [] };
  const whyContext = { ...context, tree, whyState, ask: (next: WhyState) => choose({ ...next, step }) };
  const { cards, emphasis } = whyCards(whyContext, statePicker(whyContext, about, step));
  return { emphasis: { ...emphasis, ticked }, top, bottom: cards };
}
