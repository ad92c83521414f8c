/** Marks a formula that should hold of exactly one class of the model. */

import { left, right as onRight } from "../../../wasm/narration/phrases.ts";
import { describeMeaning } from "../../../wasm/narration/sat.ts";
import { type Sentence, say } from "../../../wasm/narration/sentence.ts";
import type { CharacteriseAnswer } from "../../../wasm/protocol/index.ts";
import { asSentence } from "../../base/text/inline.ts";
import { type Grade, right, UnreadableAnswer, wrong } from "./grade.ts";
import type { QuestionRunner } from "./question-runner.ts";

/** A message of the core, whose names stand between backticks. */
const fromMessage = (text: string): Sentence =>
  asSentence(text)
    .split("`")
    .map((piece, at) => (at % 2 ? { name: piece } : piece));

export async function gradeCharacteristic(
  task: CharacteriseAnswer,
  formula: string,
  runner: QuestionRunner,
): Promise<Grade> {
  const { at, states, tree, caveats = [] } = await runner.ask("sat", formula);
  if (at) throw new UnreadableAnswer("Write only the formula, with no `at`.");
  const s = left(task.state);
  // A mistyped action or label is legal, and is the likeliest cause.
  const notes = caveats.slice(0, 1).map(fromMessage);
  // Bisimilar states satisfy the same formulas, so if one of the class is left out, all are.
  if (!states.includes(task.state))
    return wrong(
      say`Your formula is false of ${s} itself.`,
      ...(notes.length > 0 || !tree ? notes : describeMeaning(tree)),
    );
  const bisimilar = new Set(task.states);
  const extra = states.find((state) => !bisimilar.has(state));
  if (extra === undefined)
    return right(say`In this model, your formula is true of exactly the states that are bisimilar to ${s}.`);
  const reason = say`Your formula is also true of ${onRight(extra)}, which is not bisimilar to ${s}. Add something that tells the two apart.`;
  return { ...wrong(reason, ...notes), marked: { right: { states: [extra] } } };
}
