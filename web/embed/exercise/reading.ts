/** Has the core read the names and numbers that a student has written. */

import type { Fraction, StateName } from "../../../wasm/protocol/index.ts";
import { UnreadableAnswer } from "./grade.ts";
import { splitSet } from "./lists.ts";
import type { QuestionRunner } from "./question-runner.ts";

/** The state that each spelling stands for. */
export async function readStates(spellings: string[], runner: QuestionRunner): Promise<StateName[]> {
  // This question costs nothing, and its answer says what its subject is.
  const answers = await runner.askEach(
    "lift",
    spellings.map((spelling) => `${spelling} equal ${spelling}`),
  );
  return answers.map(({ subjects: [{ name, isState }] }) => {
    if (!isState)
      throw new UnreadableAnswer(`\`${name}\` is a distribution, and only states can stand here.`);
    return name;
  });
}

export async function readSet(text: string, runner: QuestionRunner): Promise<Set<StateName>> {
  const spellings = splitSet(text, runner.outline.names.states);
  if (!spellings) throw new UnreadableAnswer("Write only states, with commas between them, as in `a, b`.");
  return new Set(await readStates(spellings, runner));
}

/** A number from 0 to 1, in lowest terms: it is the distance of two states that far apart. */
export async function readNumber(text: string, complaint: string, runner: QuestionRunner): Promise<Fraction> {
  try {
    return (await runner.askSeparately("kantorovich", "a b m", "state a, b", `metric m = (a, b) ${text}`))
      .value;
  } catch (error) {
    throw error instanceof UnreadableAnswer ? new UnreadableAnswer(complaint) : error;
  }
}
