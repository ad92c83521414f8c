/** Marks the value of a `distance` or `kantorovich` question. */

import { isGreater } from "../../../wasm/narration/arithmetic.ts";
import { magnitude } from "../../../wasm/narration/decimals.ts";
import { say } from "../../../wasm/narration/sentence.ts";
import type { DistanceAnswer, KantorovichAnswer } from "../../../wasm/protocol/index.ts";
import { type Grade, right, wrong } from "./grade.ts";
import type { QuestionRunner } from "./question-runner.ts";
import { readNumber } from "./reading.ts";

export async function gradeDistance(
  task: DistanceAnswer | KantorovichAnswer,
  text: string,
  runner: QuestionRunner,
): Promise<Grade> {
  const value = await readNumber(
    text,
    "A distance is one number from 0 to 1, such as `3/8` or `0.375`.",
    runner,
  );
  const exact = task.value ?? (await exactDistance(task, runner));
  if (value === exact) return right(say`The distance is exactly ${{ number: value }}.`);
  const side = exact === undefined ? "" : `: it is ${isGreater(value, exact) ? "smaller" : "larger"}`;
  const isRounded =
    /[.%]/.test(text) && exact !== undefined && Math.abs(magnitude(value) - magnitude(exact)) < 0.05;
  return wrong(
    say`The distance is not ${{ number: value }}${side}.${isRounded ? " It must be exact: a rounded decimal does not pass." : ""}`,
  );
}

/** For a question whose own answer has only bounds. */
async function exactDistance(
  task: DistanceAnswer | KantorovichAnswer,
  runner: QuestionRunner,
): Promise<string | undefined> {
  const subjects = await runner.spell(task.subjects.map(({ name }) => name));
  const discount = task.query === "distance" ? task.discount : "1";
  return (await runner.ask("distance", `${subjects.join(" ")} discount ${discount} exact`)).value;
}
