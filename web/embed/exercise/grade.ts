/** What marking an answer gives. */

import type { Sentence } from "../../../wasm/narration/sentence.ts";
import type { Pair } from "../../../wasm/protocol/index.ts";
import type { SideEmphasis } from "../../components/graph/emphasis.ts";

export interface Grade {
  correct: boolean;
  reasons: Sentence[];
  /** What the reasons are about, for the graph to show. */
  marked?: { left?: SideEmphasis; right?: SideEmphasis };
}

/** The student's text cannot be read, so it is no attempt. Names in the message stand between backticks. */
export class UnreadableAnswer extends Error {}

export const wrong = (...reasons: Sentence[]): Grade => ({ correct: false, reasons });
export const right = (...reasons: Sentence[]): Grade => ({ correct: true, reasons });

export const markedPair = ([s, t]: Pair): Grade["marked"] => ({
  left: { states: [s] },
  right: { states: [t] },
});
