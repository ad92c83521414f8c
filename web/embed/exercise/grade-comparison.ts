/** Marks the proofs for `bisim` and `sim`: a relation, or a formula. */

import { describeReplies } from "../../../wasm/narration/equivalence.ts";
import { describeCut } from "../../../wasm/narration/lifting.ts";
import { nodeAt } from "../../../wasm/narration/notation.ts";
import { describeFault, describeRemedy } from "../../../wasm/narration/own-relation.ts";
import { isOneWay, relationNoun } from "../../../wasm/narration/relation-kind.ts";
import { describeMeaning, subformula } from "../../../wasm/narration/sat.ts";
import { type Sentence, say } from "../../../wasm/narration/sentence.ts";
import { isSilent, qualified, variantOf } from "../../../wasm/narration/variants.ts";
import type { ComparisonAnswer, FormulaTree, Subject, Variant } from "../../../wasm/protocol/index.ts";
import { type Grade, right, UnreadableAnswer, wrong } from "./grade.ts";
import { type Unpreserved, unpreservedPart } from "./preservation.ts";
import type { QuestionRunner } from "./question-runner.ts";
import { sidesOf } from "./task.ts";

const speltSubjects = ({ subjects }: ComparisonAnswer, runner: QuestionRunner): Promise<string[]> =>
  runner.spell(subjects.map(({ name }) => name));

export async function gradeRelation(
  task: ComparisonAnswer,
  pairs: string,
  runner: QuestionRunner,
): Promise<Grade> {
  const [s, t] = sidesOf(task);
  const [kind, variant] = [relationNoun(task.query), variantOf(task)];
  const noun = qualified(kind, variant);
  const name = runner.unusedName;
  const relation = `rel ${name} = ${pairs}`;
  const [from, to] = await speltSubjects(task, runner);
  const lifted = await runner.ask("lift", `${from} ${name} ${to}`, relation);
  if (!lifted.holds) {
    return task.subjects.every(({ isState }) => isState)
      ? wrong(say`Your relation must hold the pair (${s}, ${t}) itself.`)
      : wrong(say`Your relation does not lift to ${s} and ${t}: ${describeCut(lifted)}.`);
  }
  const own = await runner.ask(kind, `${name} ${variant}`, relation);
  if (own.holds) return right(say`Your relation is a ${noun}, and it relates ${s} to ${t}.`);
  const hint =
    own.remedy || own.missing
      ? say`That pair can stay, but it needs more pairs among the states that its moves lead to.`
      : describeRemedy(kind, own);
  return wrong(
    say`Your relation is not a ${noun}. ${describeFault(own)}`,
    ...describeReplies(own.mismatch),
    hint,
  );
}

/** What follows "but". */
function describeUnpreserved(tree: FormulaTree, { node, cause }: Unpreserved, variant: Variant): Sentence {
  const part = subformula(tree, node);
  const { op, name = "" } = nodeAt(tree, node);
  if (cause === "direction")
    return say`${part} forbids something, and a simulating state may do more. Use no ${variant === "weak" ? "[[ ]]" : "[ ]"}, and negate only labels.`;
  if (cause === "silence") {
    const inside = isSilent(name) ? "" : name;
    return say`${part} counts single steps, and a weak answer may take silent steps too. Use only weak modalities, such as ${op === "box" ? `[[${inside}]]` : `<<${inside}>>`}.`;
  }
  return op === "box"
    ? say`${part} can hold of each move and fail for a mixture of them. Give a box only one sum.`
    : say`${part} asks for a single move, and a mixture of moves is an answer too. Use <mix ${name || '""'}>.`;
}

export async function gradeFormula(
  task: ComparisonAnswer,
  formula: string,
  runner: QuestionRunner,
): Promise<Grade> {
  const [s, t] = sidesOf(task);
  const [from, to] = await speltSubjects(task, runner);
  const at = async ({ name }: Subject, spelling?: string) => {
    const answer = await runner.ask("sat", `${formula} at ${spelling}`);
    if (answer.at?.name !== name)
      throw new UnreadableAnswer("Write only the formula, with no `at` and no comment.");
    return answer;
  };
  const [first, second] = [await at(task.subjects[0], from), await at(task.subjects[1], to)];
  const { tree } = first;
  if (first.holds === second.holds) {
    const verdict = say`Your formula is ${first.holds ? "true" : "false"} of both ${s} and ${t}.`;
    return wrong(verdict, ...(tree ? describeMeaning(tree) : []));
  }
  const found = first.holds ? say`true of ${s} and false of ${t}` : say`true of ${t} and false of ${s}`;
  const [variant, oneWay] = [variantOf(task), isOneWay(task.query)];
  // Strongly bisimilar states agree on every formula.
  if (variant === "strong" && !oneWay) return right(say`Your formula is ${found}.`);
  if (!tree) throw new UnreadableAnswer("Your formula has too many parts to be marked.");
  const flaw = unpreservedPart(tree, variant, oneWay ? (first.holds ? "up" : "down") : "both");
  if (!flaw) {
    const converse =
      oneWay && !first.holds ? say` Its negation is true of ${s}, and of all that simulates it.` : [];
    return right(say`Your formula is ${found}.${converse}`);
  }
  return flaw.cause === "direction" && !first.holds
    ? wrong(say`Your formula is ${found}, which is the wrong way round: ${t} may do more than ${s}.`)
    : wrong(say`Your formula is ${found}, but ${describeUnpreserved(tree, flaw, variant)}`);
}
