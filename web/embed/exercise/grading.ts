/** Grades a student's proof by putting questions about it to the core. It is never compared with our own. */

import { describeReplies } from "../../../wasm/narration/equivalence.ts";
import { describeCut } from "../../../wasm/narration/lifting.ts";
import { nodeAt } from "../../../wasm/narration/notation.ts";
import { describeFault, describeRemedy } from "../../../wasm/narration/own-relation.ts";
import { isComparison, isOneWay, relationNoun } from "../../../wasm/narration/relation-kind.ts";
import { describeMeaning, subformula } from "../../../wasm/narration/sat.ts";
import { type Sentence, say } from "../../../wasm/narration/sentence.ts";
import type {
  Answer,
  ComparisonAnswer,
  FormulaTree,
  Outline,
  Subject,
} from "../../../wasm/protocol/index.ts";
import type { Speller } from "../../state/document/speller.ts";
import { type Proof, sidesOf, type Task } from "./task.ts";

export interface Grade {
  correct: boolean;
  reasons: Sentence[];
}

/** The student's text cannot be read. The message is the core's. */
export class UnreadableAnswer extends Error {}

/** How grading asks the core. */
export interface QuestionRunner {
  /** The exercise's question, as it was typed. */
  question: string;
  names: Outline["names"];
  speller: Speller;
  /** The answer to the first of these statements, which are added to the exercise's document. */
  ask(...statements: string[]): Promise<Answer>;
  /** The same, in a document of their own. */
  askSeparately(...statements: string[]): Promise<Answer>;
}

const wrong = (...reasons: Sentence[]): Grade => ({ correct: false, reasons });
const right = (...reasons: Sentence[]): Grade => ({ correct: true, reasons });

function unusedName({ relations, distributions, metrics, formulas, states }: Outline["names"]): string {
  const taken = new Set([relations, distributions, metrics, formulas, states].flat());
  let name = "R";
  while (taken.has(name)) name += "'";
  return name;
}

function expected<Query extends Answer["query"]>(
  answer: Answer,
  ...queries: Query[]
): Answer & { query: Query } {
  if (!queries.some((query) => query === answer.query)) throw new Error(`The core answered ${answer.query}.`);
  return answer as Answer & { query: Query };
}

async function speltSubjects({ subjects: [s, t] }: Task, speller: Speller): Promise<[string, string]> {
  const spelt = await speller.states([s.name, t.name]);
  return [spelt(s.name), spelt(t.name)];
}

async function gradeRelation(
  task: ComparisonAnswer,
  pairs: string,
  { ask, names, speller }: QuestionRunner,
): Promise<Grade> {
  const [s, t] = sidesOf(task);
  const kind = relationNoun(task.query);
  const name = unusedName(names);
  const relation = `rel ${name} = ${pairs}`;
  const [from, to] = await speltSubjects(task, speller);
  const lifted = expected(await ask(`? lift ${from} ${name} ${to}`, relation), "lift");
  if (!lifted.holds) {
    return task.subjects.every(({ isState }) => isState)
      ? wrong(say`Your relation must hold the pair (${s}, ${t}) itself.`)
      : wrong(say`Your relation does not lift to ${s} and ${t}: ${describeCut(lifted)}.`);
  }
  const own = expected(await ask(`? ${kind} ${name}`, relation), kind);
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

async function gradeFormula(
  task: ComparisonAnswer,
  formula: string,
  { ask, speller }: QuestionRunner,
): Promise<Grade> {
  const [s, t] = sidesOf(task);
  const [from, to] = await speltSubjects(task, speller);
  const at = async ({ name }: Subject, spelling: string) => {
    const answer = expected(await ask(`? sat ${formula} at ${spelling}`), "sat");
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

async function gradeDistance(
  task: Exclude<Task, ComparisonAnswer>,
  typed: string,
  runner: QuestionRunner,
): Promise<Grade> {
  // The core reads the number and puts it in lowest terms: it is the distance of two states that far apart.
  const reading = await runner
    .askSeparately("? kantorovich a b m", "state a, b", `metric m = (a, b) ${typed}`)
    .catch((error: unknown) => {
      if (!(error instanceof UnreadableAnswer)) throw error;
      throw new UnreadableAnswer("A distance is one number from 0 to 1, such as `3/8` or `0.375`.");
    });
  const { value } = expected(reading, "kantorovich");
  const exact = task.value ?? expected(await runner.ask(`? ${runner.question} exact`), "distance").value;
  return value === exact
    ? right(say`The distance is exactly ${{ number: value }}.`)
    : wrong(
        say`The distance is not ${{ number: value }}. It must be exact: a rounded decimal does not pass.`,
      );
}

export function grade(task: Task, proof: Proof, text: string, runner: QuestionRunner): Promise<Grade> {
  // On one line, the text cannot add statements of its own.
  const line = text.replace(/[\s\p{Cc}]+/gu, " ").trim();
  if (!isComparison(task)) return gradeDistance(task, line, runner);
  return proof === "relation" ? gradeRelation(task, line, runner) : gradeFormula(task, line, runner);
}
