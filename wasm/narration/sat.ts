/** Sentences for the answer of `sat`, and the phrases for formulas and their states. */
import type { FormulaTree, Round, SatAnswer, StateSet } from "../protocol/index.ts";
import type { AnswerNarrator } from "./narrator.ts";
import { abridged, isAboutDistributions, nodeAt, spelled } from "./notation.ts";
import { count, listed, stateSet, subject } from "./phrases.ts";
import { inWords } from "./plain-words.ts";
import { type Part, type Sentence, say, withCommas } from "./sentence.ts";

export { moveOn } from "./plain-words.ts";

const MOST_STATES = 6;
/** In characters. */
const [LONGEST_LIST, SHORT_FORMULA] = [48, 30];

/** A part of a formula, in about `room` characters. */
export const subformula = (tree: FormulaTree, node: number, rounds: Round[] = [], room?: number): Part => ({
  formula: abridged(tree, node, room),
  rounds,
});

/** A part of a formula, if it is short enough to stand in a sentence in full. */
export function ifShort(tree: FormulaTree, node: number, rounds: Round[] = []): Part | undefined {
  const formula = abridged(tree, node, SHORT_FORMULA);
  const text = spelled(formula);
  return text.length <= SHORT_FORMULA && !text.includes("…") ? { formula, rounds } : undefined;
}

const isListable = ({ states, count: size }: StateSet): boolean =>
  size <= MOST_STATES && states.join(", ").length <= LONGEST_LIST;

/** A set by its members, or by its size if they would take too long to read. */
export const extent = (set: StateSet): Sentence =>
  isListable(set) ? stateSet(set.states) : say`a set of ${count(set.count, "state")}`;

/** "u and v", "no state", "12 states". */
export const members = (set: StateSet): Sentence =>
  set.count === 0
    ? say`no state`
    : isListable(set)
      ? listed(set.states.map((state) => ({ state })))
      : say`${count(set.count, "state")}`;

/** "state u", "states u and v". Many states are named by ordinary words, which would not be read as names. */
export const namedStates = (set: StateSet): Sentence =>
  set.count > 0 && isListable(set)
    ? say`${set.count === 1 ? "state" : "states"} ${members(set)}`
    : members(set);

export const allOf = (states: StateSet["states"]): StateSet => ({ states, count: states.length });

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
