/** Which steps of a trace are worth a stop: decisions, failures, restarts and flows that have a choice. */
import type { Round, Step } from "../protocol/index.ts";
import { hasChoice, onlyPair } from "./network-shape.ts";
import { scopeAt } from "./search-scope.ts";
import { type StepOf, scanning } from "./trace-scan.ts";

/** "key" stops at the key steps only, and "line" at every step. */
export type Pace = "key" | "line";

/** The first iterates show how F works. After them, the stops thin out to the powers of two. */
const FIRST_ITERATES = 4;

function isKeyInFlow(
  step: StepOf<"network" | "augment" | "checked">,
  steps: readonly Step[],
  index: number,
): boolean {
  const { network, distribution } = scopeAt(steps, index) ?? {};
  if (!network || onlyPair(network)) return false;
  // In a `lift` question, the flow is all that there is to watch.
  return step.kind === "checked" || !distribution || hasChoice(network);
}

function isKeyIterate({ round, followed }: StepOf<"iterate">, before: Step | undefined): boolean {
  const isFirstRise = followed !== "0" && before?.kind === "iterate" && before.followed === "0";
  return round <= FIRST_ITERATES || isFirstRise || Number.isInteger(Math.log2(round));
}

/** A fixed point's body is worked out in the same way in every round, so once is enough. */
const isFirstPass = (rounds: Round[]): boolean => rounds.every(({ round }) => !round);

const isFirstDrop = scanning<boolean>(() => {
  let drops = 0;
  return (step) => step.kind === "rule" && step.rule === 3 && ++drops === 1;
});

/**
 * Looks at most 100 steps ahead, so it can be asked of a trace that is still arriving.
 * The first and last steps are stops whatever this says.
 */
export function isKeyStep(steps: readonly Step[], index: number): boolean {
  const [before, step, next] = [steps[index - 1], steps[index], steps[index + 1]];
  switch (step?.kind) {
    case "start":
    case "wrongAssumption":
    case "done":
      return true;
    case "bis":
      return step.run > 1;
    case "distribution":
      return !step.cell || !onlyPair(step) || (next?.kind === "close" && next.outcome === "new");
    case "close":
      return scopeAt(steps, index)?.isNewAssumption ?? false;
    case "matchResult":
      return !step.holds || next?.kind !== "done";
    case "actionResult":
      // Among several moves, some comparisons may have failed, and the reader must learn that this did no harm.
      return step.holds && step.counts[0] * step.counts[1] > 1;
    case "match":
    case "labels":
    case "action":
      return false;

    case "network":
    case "augment":
    case "checked":
      return isKeyInFlow(step, steps, index);

    case "split":
    case "stable":
      return true;
    case "level":
      return step.level === 0 || next?.kind !== "stable";

    case "blocks":
    case "separate":
    case "candidates":
    case "drop":
    case "settled":
      return true;

    case "table":
    case "enter":
    case "pivot":
    case "optimal":
      return true;
    case "corner":
      return next?.kind !== "corner";
    case "prices":
      return before?.kind === "corner";
    case "cycle":
      return false;

    case "subformula":
      return isFirstPass(step.rounds);
    case "round":
      return step.stable || isFirstPass(step.rounds.filter(({ node }) => node !== step.node));
    case "whole":
    case "equation":
    case "solved":
      return true;
    case "rule":
      return step.rule !== 3 || isFirstDrop(steps, index) === true;

    case "top":
    case "limit":
      return true;
    case "iterate":
      return isKeyIterate(step, before);

    case undefined:
      return false;
  }
}
