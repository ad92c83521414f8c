/** The event of a story's step in a few words, where it has so few. */
import type { FormulaTree } from "../protocol/index.ts";
import { abridged, isAbility, nodeAt, spelled } from "./notation.ts";
import { joined } from "./phrases.ts";
import { type Sentence, say } from "./sentence.ts";

const MOST_TRAITS = 2;
const LONGEST_FORMULA = 28;

/** A label, or having a move with some action, or the lack of either. */
function trait(tree: FormulaTree, index: number): Sentence | undefined {
  const outer = nodeAt(tree, index);
  const isDenied = outer.op === "not";
  const own = isDenied ? (outer.parts[0] ?? index) : index;
  const { op, name = "", parts, variant } = nodeAt(tree, own);
  if (op === "label") return say`${isDenied ? "lacks" : "has"} the label ${{ name }}`;
  if (op !== "diamond" || nodeAt(tree, parts[0]).parts.some((part) => nodeAt(tree, part).op !== "true"))
    return undefined;
  if (variant === "weak")
    return isAbility(tree, own)
      ? say`${isDenied ? "cannot" : "can"} be sure to do ${{ action: name }} next`
      : undefined;
  if (name === "") return say`has ${isDenied ? "no" : "an"} unnamed move`;
  return say`${isDenied ? "cannot" : "can"} do ${{ action: name }}`;
}

/** What follows "a state that", for the states that satisfy one of `targets`. Nothing if it would nest clauses. */
export function eventInWords(tree: FormulaTree | undefined, targets: number[]): Sentence | undefined {
  if (!tree) return undefined;
  const first = nodeAt(tree, targets[0]);
  const isConjunction = targets.length === 1 && first.op === "and";
  const operands = isConjunction ? first.parts : targets;
  if (operands.length > MOST_TRAITS) return undefined;
  const traits = operands.map((operand) => trait(tree, operand));
  return traits.every((each) => each !== undefined)
    ? joined(traits, isConjunction ? " and " : " or ")
    : undefined;
}

/** Likewise, for an event that is one short subformula. */
export function eventAsFormula(
  tree: FormulaTree | undefined,
  [target, ...others]: number[],
): Sentence | undefined {
  if (!tree || target === undefined || others.length > 0) return undefined;
  const formula = abridged(tree, target, LONGEST_FORMULA);
  const text = spelled(formula);
  return text.length > LONGEST_FORMULA || text.includes("…")
    ? undefined
    : say`satisfies ${{ formula, rounds: [] }}`;
}
