import type { Answer, Step } from "../protocol/index.ts";
import type { Pace } from "./key-steps.ts";
import type { Sentence } from "./sentence.ts";

export interface AnswerNarrator<Kind> {
  answer(answer: Kind): Sentence;
  evidence(answer: Kind): Sentence[];
}

/** Where a step stands in its trace, and which of the steps before it the reader has seen. */
export interface StepContext {
  /** The trace from its start, as far as it has arrived: at least 100 steps past `index`, unless it ends. */
  steps: readonly Step[];
  index: number;
  pace: Pace;
}

/** One sentence for each kind of step. `answer` is there for wording that depends on the question. */
export type StepNarrators<Steps extends { kind: Step["kind"] }> = {
  [Kind in Steps["kind"]]: (
    step: Steps & { kind: Kind; depth: number },
    answer?: Answer,
    context?: StepContext,
  ) => Sentence;
};
