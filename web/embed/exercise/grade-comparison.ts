/** Marks the proofs for `bisim` and `sim`: a relation, or a formula. */

import { describeReplies } from "../../../wasm/narration/equivalence.ts";
import { describeCut } from "../../../wasm/narration/lifting.ts";
import { nodeAt } from "../../../wasm/narration/notation.ts";
import { describeFault, describeRemedy } from "../../../wasm/narration/own-relation.ts";
import { isOneWay, relationNoun } from "../../../wasm/narration/relation-kind.ts";
import { describeMeaning, subformula } from "../../../wasm/narration/sat.ts";
import { say } from "../../../wasm/narration/sentence.ts";
import type { ComparisonAnswer, FormulaTree, Subject } from "../../../wasm/protocol/index.ts";
import { type Grade, right, UnreadableAnswer, wrong } from "./grade.ts";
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
  const kind = relationNoun(task.query);
  const name = runner.unusedName;
  const relation = `rel ${name} = ${pairs}`;
  const [from, to] = await speltSubjects(task, runner);
  const lifted = await runner.ask("lift", `${from} ${name} ${to}`, relation);
  if (!lifted.holds) {
    return task.subjects.every(({ isState }) => isState)
      ? wrong(say`Your relation must hold the pair (${s}, ${t}) itself.`)
      : wrong(say`Your relation does not lift to ${s} and ${t}: ${describeCut(lifted)}.`);
  }
  const own = await runner.ask(kind, name, relation);
  if (own.holds) return right(say`Your relation is a ${kind}, and it relates ${s} to ${t}.`);
  const hint = own.remedy
    ? say`That pair can stay, but it needs more pairs among the states that its moves lead to.`
    : describeRemedy(kind, own);
  return wrong(
    say`Your relation is not a ${kind}. ${describeFault(own)}`,
    ...describeReplies(own.mismatch),
    hint,
  );
}

/** A part by which a simulating state could lose the formula. */
function unpreservedPart(tree: FormulaTree): number {
  return tree.nodes.findIndex(
    ({ op, parts }) => op === "box" || (op === "not" && nodeAt(tree, parts[0]).op !== "label"),
  );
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
  if (isOneWay(task.query)) {
    if (!first.holds)
      return wrong(say`Your formula is ${found}, which is the wrong way round: ${t} may do more than ${s}.`);
    if (!tree) return wrong(say`Your formula has too many parts to be marked.`);
    const part = unpreservedPart(tree);
    if (part >= 0) {
      return wrong(
        say`Your formula is ${found}, but ${subformula(tree, part)} forbids something, and a simulating state may do more. Use no [ ], and negate only labels.`,
      );
    }
  }
  return right(say`Your formula is ${found}.`);
}
