/** Which steps of a trace are worth a stop: decisions, failures, restarts and flows that have a choice. */
import type { Step } from "../protocol/index.ts";

/** "key" stops at the key steps only, and "line" at every step. */
export type Pace = "key" | "line";

/**
 * Looks at most 100 steps ahead, so it can be asked of a trace that is still arriving.
 * The first and last steps are stops whatever this says.
 */
export function isKeyStep(steps: readonly Step[], index: number): boolean {
  const step = steps[index];
  switch (step?.kind) {
    case undefined:
    case "match":
    case "action":
    case "actionResult":
    case "labels":
    case "close":
    case "cycle":
      return false;
    default:
      return true;
  }
}
