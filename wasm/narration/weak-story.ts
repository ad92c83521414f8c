/** One step of the story of a combined or weak "no": what one side can do, and how far the other gets. */
import type { FormulaTree, Reply, StoryStep } from "../protocol/index.ts";
import { sumOf } from "./arithmetic.ts";
import { movesOn, number, opposite, weightedSum } from "./phrases.ts";
import {
  describeInability,
  describePrices,
  eventOf,
  however,
  isOrdinary,
  schedulerOf,
  unlessBarred,
} from "./replies.ts";
import { type Part, type Sentence, say } from "./sentence.ts";
import { eventInWords } from "./story-events.ts";
import { byFormula, nodesAt, type TargetNames } from "./targets.ts";

export type RepliesStep = StoryStep & { kind: "replies" };

export const namesIn = ({ can, cannot, side }: RepliesStep, tree: FormulaTree | undefined): TargetNames =>
  byFormula(cannot, tree, { reply: can, side });

/** What follows "can", and leads up to "end in". */
function means(reply: Reply): Sentence {
  const { variant, action, silent } = reply;
  const isPlain = reply.holds && isOrdinary(reply.scheduler);
  if (silent) {
    const stays = reply.holds && reply.scheduler.steps.length === 0;
    return say`${stays ? "stay where it is, and so" : `take ${isPlain ? "a silent step" : "silent steps"} and`}`;
  }
  if (isPlain) return say`${action === "" ? "move" : say`do ${{ action }}`} and`;
  return variant === "combined"
    ? say`mix its ${movesOn(action)} to`
    : say`do ${{ action }}, with silent steps, and`;
}

/** `onward` points to the next step, for an event that has no words. */
export function describeRepliesStep(
  step: RepliesStep,
  tree: FormulaTree | undefined,
  [s, t]: [Part, Part],
  onward: Sentence,
): Sentence {
  const { can, cannot, side } = step;
  if (cannot.holds) return [];
  const { refutation, action } = cannot;
  if (refutation.kind === "action") {
    const isPlain = can.variant === "combined" || (can.holds && isOrdinary(can.scheduler));
    const able = isPlain
      ? say`can ${action === "" ? "move" : say`do ${{ action }}`}`
      : say`can be sure to do ${{ action }}, with silent steps`;
    return say`${s} ${able}. But ${t} ${describeInability(cannot, refutation.possible)}.`;
  }
  const names = namesIn(step, tree);
  const [needed, best] = [number(refutation.needed), number(refutation.best)];
  const [event, unless] = [
    eventOf(refutation),
    unlessBarred(refutation, opposite(side), "is like none of those"),
  ];
  const whole = say`${s} can ${means(can)} end in ${weightedSum(schedulerOf(can)?.result ?? [], side, 4)}`;
  if (!event)
    return say`${whole}. To see that ${t} cannot match this, score ${describePrices(refutation, names)}. Then ${s} averages at least ${needed}, and ${t} at most ${best}${unless}.`;
  const nodes = nodesAt(cannot, event);
  const next = nodes.length > 0 && eventInWords(tree, nodes) ? [] : onward;
  const isNever = refutation.best === "0";
  // A state that does not fit is a fault only against the whole result, so then that is named.
  if (unless.length > 0) {
    const less = isNever ? say`never ends` : say`ends, with probability at most ${best},`;
    return say`${whole}. But ${t} ${less} in ${namesIn(step, undefined).event(event)}${unless}.${onward}`;
  }
  const less = isNever ? say`never does` : say`does so with at most ${best}`;
  const counted = new Set(event.flatMap((place) => can.targets[place]?.states ?? []));
  const own = sumOf(
    (schedulerOf(can)?.result ?? []).flatMap(([state, mass]) => (counted.has(state) ? mass : [])),
  );
  const chance = own === refutation.needed ? needed : say`at least ${needed}`;
  return say`${s} can ${means(can)} end, with probability ${chance}, in ${names.event(event)}. But ${t} ${less}, ${however(cannot)}.${next}`;
}
