/** The colours of the two states that stand for the parts of a split. A subject keeps that of its own side. */
import type { Answer, Side, WeakStep } from "../protocol/index.ts";
import { opposite } from "./phrases.ts";
import { isComparison } from "./relation-kind.ts";
import type { Sentence } from "./sentence.ts";

type Split = WeakStep & { kind: "separate" };

/** The side of the state that passes the test. */
export function ableSide({ replies: [can, cannot] }: Split, answer: Answer | undefined): Side {
  if (!isComparison(answer)) return "left";
  const [ours, theirs] = answer.subjects.map(
    ({ distribution }) => new Set(distribution.map(([state]) => state)),
  );
  return theirs?.has(can.state) || ours?.has(cannot.state) ? "right" : "left";
}

/** `words` has the state that passes the test on the left. */
export function withOwnSides(words: Sentence, step: Split, answer: Answer | undefined): Sentence {
  if (ableSide(step, answer) === "left") return words;
  return words.map((part) =>
    typeof part !== "string" && "side" in part && part.side ? { ...part, side: opposite(part.side) } : part,
  );
}
