/** Marks a student's answer. A proof is held against the definitions, and never compared with our own. */

import { say } from "../../../wasm/narration/sentence.ts";
import { variantOf } from "../../../wasm/narration/variants.ts";
import { type Grade, UnreadableAnswer } from "./grade.ts";
import { gradeCharacteristic } from "./grade-characterise.ts";
import { gradePartition } from "./grade-classes.ts";
import { gradeFormula, gradeRelation } from "./grade-comparison.ts";
import { gradeDistance } from "./grade-distance.ts";
import { gradeCut, gradeWeights } from "./grade-lift.ts";
import { gradeClosure, gradeFailingPair } from "./grade-own-relation.ts";
import { gradeStates, gradeVerdict } from "./grade-sat.ts";
import type { QuestionRunner } from "./question-runner.ts";
import { PROOF_NOUNS, proofFor, type Task, verdictOf } from "./task.ts";

/** As in `R = …` or `d(s, t) = …`, but not the first of the weights `w(a, x) = 1/2, …`. */
const NAME_OF_ANSWER = /^(\p{L}|d ?\([^()]*\)) ?= ?/u;

/** The core's advice on a state in a formula is about `? sat`, which the student is not writing. */
function inExerciseTerms(error: unknown, task: Task): never {
  const [, state] =
    (error instanceof UnreadableAnswer && /^(`.*`) is unbound; the state comes/.exec(error.message)) || [];
  if (state === undefined) throw error;
  throw new UnreadableAnswer(
    `A formula cannot name a state such as ${state}. Say what the state can do, as in \`${variantOf(task) === "weak" ? "<<a>>" : "<a>"}true\`.`,
  );
}

function gradeProof(
  task: Task,
  verdict: boolean | undefined,
  text: string,
  runner: QuestionRunner,
): Promise<Grade> {
  switch (task.query) {
    case "bisim":
    case "sim":
      return (verdict ? gradeRelation : gradeFormula)(task, text, runner);
    case "bisimulation":
    case "simulation":
      return verdict ? Promise.resolve(gradeClosure(task)) : gradeFailingPair(task, text, runner);
    case "lift":
      return (verdict ? gradeWeights : gradeCut)(task, text, runner);
    case "distance":
    case "kantorovich":
      return gradeDistance(task, text, runner);
    case "classes":
      return gradePartition(task, text, runner);
    case "sat":
      return task.at
        ? gradeVerdict(task, task.at, verdict === true, runner)
        : gradeStates(task, text, runner);
    case "characterise":
      return gradeCharacteristic(task, text, runner);
  }
}

export async function grade(
  task: Task,
  verdict: boolean | undefined,
  text: string,
  runner: QuestionRunner,
): Promise<Grade> {
  // A line break would end the statement that the text becomes part of.
  const line = text.replace(/[\s\p{Cc}]+/gu, " ").trim();
  const result = await gradeProof(task, verdict, line.replace(NAME_OF_ANSWER, ""), runner).catch(
    (error: unknown) => inExerciseTerms(error, task),
  );
  const proof = proofFor(task, verdict);
  if (proof && proof !== "verdict" && verdict !== verdictOf(task))
    result.reasons.push(say`No ${PROOF_NOUNS[proof]} will do here: think again about your verdict.`);
  return result;
}
