/** Marks the verdict on a relation that the document gives, and for a no the pair at which it fails. */

import { describeClosure, describeFault } from "../../../wasm/narration/own-relation.ts";
import { say } from "../../../wasm/narration/sentence.ts";
import type { OwnRelationAnswer, Pair } from "../../../wasm/protocol/index.ts";
import { pairKey } from "../../base/text/pair-key.ts";
import { type Grade, markedPair, right, UnreadableAnswer, wrong } from "./grade.ts";
import { splitPair } from "./lists.ts";
import type { QuestionRunner } from "./question-runner.ts";
import { readStates } from "./reading.ts";

export function gradeClosure(task: OwnRelationAnswer): Grade {
  return task.holds
    ? right(describeClosure(task))
    : wrong(
        say`Go through the pairs again. Each answer may use only pairs of ${{ name: task.relationName }}.`,
      );
}

export async function gradeFailingPair(
  task: OwnRelationAnswer,
  text: string,
  runner: QuestionRunner,
): Promise<Grade> {
  const spelt = splitPair(text);
  if (!spelt) throw new UnreadableAnswer("Write one pair, as in `(a, b)`.");
  const pair = (await readStates(spelt, runner)) as Pair;
  const isAmong = (pairs: Pair[]) => pairs.some((other) => pairKey(other) === pairKey(pair));
  const relation = { name: task.relationName };
  if (!isAmong(task.relation)) return wrong(say`${{ pair }} is not a pair of ${relation}.`);
  if (task.holds || !isAmong(task.failing))
    return wrong(say`At ${{ pair }}, each move that needs an answer has one within ${relation}.`);
  const fault = await runner.detail("fault", { pair });
  return { ...right(describeFault({ ...fault, variant: task.variant })), marked: markedPair(pair) };
}
