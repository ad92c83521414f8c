import type { DistanceAnswer } from "./distance.ts";
import type { ComparisonAnswer } from "./equivalence.ts";
import type { Subject } from "./model.ts";
import type { Variant } from "./weak.ts";

/** One question of the table, with its whole answer or the reason why it has none. */
export type CompareCell = {
  /** As it would stand after a `?`, such as `sim t s weak`. */
  question: string;
} & (
  | {
      query: "bisim" | "sim";
      variant: Variant;
      /** The subjects are swapped: it asks whether the left one simulates the right one. */
      reversed: boolean;
      answer?: ComparisonAnswer;
    }
  | { query: "distance"; answer?: DistanceAnswer }
) & { refusal?: string };

export interface CompareAnswer {
  query: "compare";
  line: number;
  subjects: [Subject, Subject];
  /** For strong, combined and weak in turn: `bisim s t`, `sim s t` and `sim t s`. The tenth is the distance. */
  cells: CompareCell[];
}

/** The number under which `answer`, `steps` and `detail` know a cell of a `compare` as a question of its own. */
export const cellQuestion = (question: number, cell: number): number => question + (cell + 1) * 2 ** 24;
