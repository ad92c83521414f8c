/** Sentences for working out a formula: its parts from the inside out, and its fixed points round by round. */
import type {
  EvaluationStep,
  FormulaTree,
  Round,
  SatAnswer,
  SatStep,
  StateSet,
  Step,
} from "../protocol/index.ts";
import type { StepContext, StepNarrators } from "./narrator.ts";
import {
  isAbility,
  isAboutDistributions,
  isFixedPoint,
  nodeAt,
  onlyDemand,
  roundOf,
  sureTarget,
} from "./notation.ts";
import { count, number, subject, variable } from "./phrases.ts";
import { aMoveOn, moveOn } from "./plain-words.ts";
import { allOf, extent, ifShort, members, namedStates, subformula } from "./sat.ts";
import { type Part, type Sentence, say } from "./sentence.ts";
import { freeMove } from "./variants.ts";

export type RoundStep = EvaluationStep & { kind: "round" };
type SubformulaStep = EvaluationStep & { kind: "subformula" };

/** In characters. The rest of a sentence needs the remainder of its two lines. */
const FORMULA_ROOM = 40;
/** Keeps the narration of a long trace linear. A sentence that finds nothing says less. */
const FURTHEST_BACK = 500;

const CHANGES = {
  least: { one: ["joins", "it satisfies"], several: ["join", "they satisfy"] },
  greatest: { one: ["leaves", "it fails"], several: ["leave", "they fail"] },
} as const;

function lastRound(
  context: StepContext | undefined,
  wanted: (step: RoundStep) => boolean,
): RoundStep | undefined {
  const { steps = [], index = 0 } = context ?? {};
  return steps
    .slice(Math.max(0, index - FURTHEST_BACK), index)
    .findLast((step): step is RoundStep & Step => step.kind === "round" && wanted(step));
}

/** The states that joined or left a variable in a round. Nothing if the core has listed only some. */
export function changeBetween(before: StateSet, after: StateSet): StateSet | undefined {
  const [smaller, larger] = before.count < after.count ? [before, after] : [after, before];
  if (larger.states.length < larger.count) return undefined;
  const kept = new Set(smaller.states);
  return allOf(larger.states.filter((state) => !kept.has(state)));
}

/** "states that satisfy φ", or for a variable "states in X (so far {u})". */
function statesOf(tree: FormulaTree, node: number, rounds: Round[], context?: StepContext): Sentence {
  const { op, name = "" } = nodeAt(tree, node);
  if (op !== "variable")
    return say`states that satisfy ${ifShort(tree, node, rounds) ?? "the part after it"}`;
  const binder = roundOf(tree, node, rounds);
  const value = lastRound(
    context,
    (step) => step.variable === name && step.node === binder?.node && step.round === binder.round,
  );
  const soFar = value ? say` (${value.count === 0 ? "still empty" : say`now ${members(value)}`})` : [];
  return say`states in ${variable(name)}${soFar}`;
}

function ofModality(tree: FormulaTree, { node, rounds }: SubformulaStep, context?: StepContext): Sentence {
  const { op, parts, name = "", variant } = nodeAt(tree, node);
  const [sum = 0] = parts;
  const { op: after, parts: branches, weights = [] } = nodeAt(tree, sum);
  const sure = sureTarget(tree, node);
  const noun = variant ? freeMove(variant, name) : moveOn(name);
  const one = variant ? say`a ${noun}` : aMoveOn(name);
  if (isAbility(tree, node))
    return op === "box" ? say`says that there is no ${noun}` : say`asks only for ${one}`;
  const which = op === "box" ? say`says that every ${noun}, if there is any,` : say`asks for ${one} that`;
  if (sure !== undefined) return say`${which} leads only to ${statesOf(tree, sure, rounds, context)}`;
  const only = onlyDemand(tree, sum);
  if (only !== undefined)
    return say`${which} gives probability ${number(weights[only] ?? "1")} or more to ${statesOf(tree, branches[only] ?? 0, rounds, context)}`;
  if (after === "anyOf") return say`${which} fits one of the ${count(branches.length, "sum")} after it`;
  return say`${which} gives each branch of ⊕ its share, from states that satisfy the branch`;
}

/** What a part asks of a state. */
function demand(tree: FormulaTree, step: SubformulaStep, context?: StepContext): Sentence {
  const { op, parts, name = "" } = nodeAt(tree, step.node);
  if (op === "label") return say`asks for the label ${{ name }}`;
  if (op === "not")
    return say`asks that ${ifShort(tree, parts[0] ?? 0, step.rounds) ?? "the part after ¬"} is false`;
  if (op === "and") return say`asks for ${parts.length === 2 ? "both" : "all"} of its parts (∧ is “and”)`;
  if (op === "or") return say`asks for at least one of its parts (∨ is “or”)`;
  if (op === "variable") return say`stands for the set that its rounds ended with`;
  return ofModality(tree, step, context);
}

function ofSubformula(
  step: SubformulaStep,
  { tree, total, at, holds }: SatAnswer,
  context?: StepContext,
): Sentence {
  if (!tree) return say`A part of the formula holds in ${namedStates(step)}.`;
  const node = nodeAt(tree, step.node);
  const isWhole = step.node === tree.root;
  const formula =
    isWhole && node.parts.length > 0
      ? "The whole formula"
      : subformula(tree, step.node, step.rounds, FORMULA_ROOM);
  const states = step.count === total && total > 1 ? say`every state` : namedStates(step);
  const round = step.rounds.at(-1)?.round;
  const lead =
    context?.index === 0 && !isWhole
      ? say`The smallest parts come first. `
      : typeof round === "number"
        ? say`For round ${round + 1}: `
        : [];
  const verdict =
    isWhole && at?.isState ? say`, so the answer for ${subject(at, "left")} is ${holds ? "yes" : "no"}` : [];
  const result = say`It holds in ${states}${verdict}.`;
  if (node.op === "true") return say`${lead}${formula} means “true”, and every state satisfies it.`;
  if (node.op === "false") return say`${lead}${formula} means “false”, and no state satisfies it.`;
  if (isFixedPoint(node))
    return say`${lead}${formula} stands for the set that ${variable(node.name ?? "")} ended with. ${result}`;
  return say`${lead}${formula} ${demand(tree, step, context)}. ${result}`;
}

function ofFirstRound({ node, rounds }: RoundStep, name: Part, isLeast: boolean, body: Part): Sentence {
  const start = isLeast ? "empty" : "with all states";
  if (rounds.some((round) => round.node !== node && round.round))
    return say`${name} depends on an outer set, which has just changed. So the rounds of ${name} must be done again, and it starts ${start}.`;
  const what =
    node === null
      ? say`Equations are solved in rounds`
      : say`${isLeast ? "μ" : "ν"} (${isLeast ? "least" : "greatest"} fixed point) is worked out in rounds`;
  return say`${what}. ${name} starts ${start}, and each round ${isLeast ? "adds the states that satisfy" : "removes the states that fail"} ${body}, until nothing changes.`;
}

function ofRound(step: RoundStep, tree: FormulaTree | undefined, context?: StepContext): Sentence {
  const { node, round, stable } = step;
  const name = variable(step.variable);
  const binder = tree && node !== null ? nodeAt(tree, node) : undefined;
  const isLeast = binder?.op === "mu";
  const bodyNode = binder?.parts[0] ?? tree?.equations.find((each) => each.variable === step.variable)?.body;
  const outer = step.rounds.filter((each) => each.node !== node);
  const asBefore = round === 0 ? step.rounds : [...outer, { node, round: round - 1 }];
  const body =
    (tree && bodyNode !== undefined ? ifShort(tree, bodyNode, asBefore) : undefined) ??
    (node === null ? "its equation" : "the formula after the dot");
  if (round === 0) return ofFirstRound(step, name, isLeast, body);
  const value = step.count === 0 ? say`empty` : extent(step);
  if (stable) {
    const nothing =
      node === null ? "changes none of the sets" : isLeast ? "adds no state" : "removes no state";
    return say`Round ${round} ${nothing}, so no later round would. The ${isLeast ? "least" : "greatest"} fixed point is reached: ${name} is ${value}.`;
  }
  const before = lastRound(context, (each) => each.node === node && each.variable === step.variable);
  const change = before && changeBetween(before, step);
  if (!change)
    return say`Round ${round}: ${name} becomes ${value}, the states that satisfy ${body} after round ${round - 1}.`;
  if (change.count === 0)
    return say`Round ${round}: ${name} stays ${value}, but another set changes, so the rounds go on.`;
  const [moves, because] = CHANGES[isLeast ? "least" : "greatest"][change.count === 1 ? "one" : "several"];
  const given = node === null ? say`the sets` : say`the ${name}`;
  return say`Round ${round}: ${members(change)} ${moves} ${name}, because ${because} ${body} with ${given} of round ${round - 1}. Now ${name} is ${value}.`;
}

export const satSteps: StepNarrators<SatStep> = {
  subformula: (step, answer, context) =>
    answer?.query === "sat"
      ? ofSubformula(step, answer, context)
      : say`A part of the formula holds in ${namedStates(step)}.`,

  round: (step, answer, context) => ofRound(step, answer?.query === "sat" ? answer.tree : undefined, context),

  whole({ node }, answer) {
    if (answer?.query !== "sat" || !answer.tree) return say`That settles the whole formula.`;
    const { tree, at, holds, states } = answer;
    const root = nodeAt(tree, node);
    const branch = root.op === "anyOf" ? "each branch of one of the sums" : "each branch of ⊕";
    if (!at)
      return say`The whole formula is about distributions. A state counts as the one that gives it probability 1, so it must satisfy ${branch}. It holds in ${namedStates(allOf(states))}.`;
    const delta = subject(at, "left");
    if (!isAboutDistributions(root))
      return say`A distribution satisfies a formula about states if all its states do. For ${delta}, ${holds ? "they do" : "not all do"}.`;
    return say`Can the probability of ${delta} be split so that ${branch} gets its share from states that satisfy it? That is a flow problem, and its answer is ${holds ? "yes" : "no"}.`;
  },
};
