/** Sentences for `sat`, and for working out a formula subformula by subformula. */
import type { FormulaTree, Round, SatAnswer, SatStep, StateSet } from "../protocol/index.ts";
import type { AnswerNarrator, StepNarrators } from "./narrator.ts";
import { abridged, isAboutDistributions, nodeAt } from "./notation.ts";
import { count, joined, listed, stateSet, subject, variable } from "./phrases.ts";
import { inWords } from "./plain-words.ts";
import { type Part, type Sentence, say, withCommas } from "./sentence.ts";

const MOST_STATES = 8;

export const subformula = (tree: FormulaTree, node: number, rounds: Round[] = []): Part => ({
  formula: abridged(tree, node),
  rounds,
});

/** "a-move". */
export const moveOn = (action: string): Sentence =>
  action === "" ? say`unnamed move` : say`${{ action }}-move`;

/** A set by its members, or by its size if they are many. */
export const extent = ({ states, count: size }: StateSet, most = MOST_STATES): Sentence =>
  size <= most ? stateSet(states, undefined, most) : say`a set of ${count(size, "state")}`;

/** The formula of the question in plain words. */
export function describeMeaning(tree: FormulaTree): Sentence[] {
  const { predicate, glossary } = inWords(tree, true);
  const root = nodeAt(tree, tree.root);
  if (root.op === "true" || root.op === "false")
    return [say`${root.op === "true" ? "Every" : "No"} state satisfies it.`];
  const thing = isAboutDistributions(root) ? "distribution" : "state";
  return [say`A ${thing} satisfies it if it ${predicate}.`, ...glossary];
}

export function describeShare({ states, total }: SatAnswer): string {
  if (states.length === 0) return "No state satisfies";
  if (states.length === total) return "Every state satisfies";
  return `${withCommas(states.length)} of the ${count(total, "state")} ${states.length === 1 ? "satisfies" : "satisfy"}`;
}

export const describeCutShort = (reason: string): string => `The check was cut short: ${reason}.`;

export const satNarrator: AnswerNarrator<SatAnswer> = {
  answer(answer) {
    const { at, holds, tree } = answer;
    const formula = tree ? subformula(tree, tree.root) : "the formula";
    if (!at) return say`${describeShare(answer)} ${formula}`;
    return say`${subject(at, "left")} ${holds ? "satisfies" : "does not satisfy"} ${formula}`;
  },
  evidence: ({ states, tree, checkCutShort }) => [
    ...(tree ? describeMeaning(tree) : []),
    say`The states that satisfy it: ${stateSet(states, undefined, 200)}`,
    ...(checkCutShort ? [say`${describeCutShort(checkCutShort)}`] : []),
  ],
};

/** How the states of a subformula follow from those of its parts. */
function rule(tree: FormulaTree, index: number, rounds: Round[]): Sentence {
  const { op, parts, name = "" } = nodeAt(tree, index);
  const part = (node = 0) => subformula(tree, node, rounds);
  if (op === "label") return say`holds of the states with that label`;
  if (op === "not") return say`holds where ${part(parts[0])} does not`;
  if (op === "and") return say`holds where ${parts.length === 2 ? "both" : "all"} of its parts do`;
  if (op === "or") return say`holds where at least one of its parts does`;
  if (op === "mu" || op === "nu") return say`is the set at which ${variable(name)} came to rest`;
  const after = nodeAt(tree, parts[0]);
  const [only] = after.parts;
  const simple = after.parts.length === 1 ? nodeAt(tree, only).op : undefined;
  if (op === "diamond" && simple === "true") return say`holds of the states with some ${moveOn(name)}`;
  if (op === "box" && simple === "false") return say`holds of the states with no ${moveOn(name)}`;
  const which = say`holds where ${op === "box" ? "every" : "some"} ${moveOn(name)}`;
  const vacuous = op === "box" ? ", or there is none" : "";
  if (simple) return say`${which} leads only to states that satisfy ${part(only)}${vacuous}`;
  const branches = after.op === "anyOf" ? "the branches of one of the sums" : "the branches of ⊕";
  return say`${which} can be shared out over ${branches}, which Check decides by a flow${vacuous}`;
}

export const satSteps: StepNarrators<SatStep> = {
  subformula(step, answer) {
    const { node, rounds } = step;
    const tree = answer?.query === "sat" ? answer.tree : undefined;
    if (!tree) return say`A subformula holds of ${extent(step)}.`;
    const { op } = nodeAt(tree, node);
    const formula = subformula(tree, node, rounds);
    if (op === "true" || op === "false")
      return say`${formula} holds of ${op === "true" ? "every" : "no"} state.`;
    const whole = node === tree.root ? " That is the whole formula." : "";
    return say`${formula} ${rule(tree, node, rounds)}: ${extent(step)}.${whole}`;
  },

  whole({ node }, answer) {
    if (answer?.query !== "sat" || !answer.tree) return say`That settles the whole formula.`;
    const { tree, at, holds, states } = answer;
    const formula = subformula(tree, node);
    const root = nodeAt(tree, node);
    const branches = root.op === "anyOf" ? "the branches of one of its sums" : "its branches";
    if (!at) {
      return say`${formula} is about distributions. A state stands for the one that gives it all the mass, which must be shared out over ${branches}. That can be done for ${extent({ states, count: states.length })}.`;
    }
    const delta = subject(at, "left");
    if (!isAboutDistributions(root))
      return say`A distribution satisfies ${formula} if all its states do. For ${delta}, ${holds ? "they do" : "not all do"}.`;
    return say`${delta} satisfies ${formula} if its mass can be shared out over ${branches}, each state going only to branches that it satisfies. Check decides that by a flow, and says ${holds ? "yes" : "no"}.`;
  },

  round(step, answer) {
    const { node, round, stable } = step;
    const tree = answer?.query === "sat" ? answer.tree : undefined;
    const isLeast = node !== null && tree !== undefined && nodeAt(tree, node).op === "mu";
    const name = variable(step.variable);
    const others =
      node === null ? (tree?.equations.map((equation) => variable(equation.variable)) ?? []) : [];
    if (round === 0) {
      if (isLeast)
        return say`μ asks for the least fixed point, so ${name} starts empty, and will grow round by round.`;
      const asker =
        node === null ? "Equations ask for their greatest solution" : "ν asks for the greatest fixed point";
      return say`${asker}, so ${name} starts as all states, and will shrink round by round.`;
    }
    if (!stable)
      return say`Round ${round}: ${name} takes the value that its body had with the sets of round ${round - 1}, which is ${extent(step)}.`;
    const still =
      others.length > 2
        ? say`none of ${listed(others)}`
        : others.length === 2
          ? say`neither ${joined(others, " nor ")}`
          : say`nothing`;
    return say`Round ${round} changes ${still}, so the ${isLeast ? "least" : "greatest"} fixed point is reached: ${name} is ${extent(step)}.`;
  },
};
