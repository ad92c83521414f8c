/** Sentences for the steps of a combined or weak relation: blocks that split, and candidates that drop out. */
import type { Answer, Reply, WeakStep } from "../protocol/index.ts";
import { claim } from "./equivalence.ts";
import type { StepNarrators } from "./narrator.ts";
import { count, fitting, left, movesOn, number, right, stateSet } from "./phrases.ts";
import { isComparison } from "./relation-kind.ts";
import { describeDemand, describeInability, describeNoAnswer, describeRefutation } from "./replies.ts";
import { type Sentence, say } from "./sentence.ts";
import { withOwnSides } from "./split-sides.ts";
import { byBlocks, bySuccessors, type TargetNames } from "./targets.ts";
import { qualified, variantOf } from "./variants.ts";

export type SeparateStep = WeakStep & { kind: "separate" };
type DropStep = WeakStep & { kind: "drop" };

const MOST_NAMED = 6;

export const candidateNames = (reply: Reply): TargetNames =>
  bySuccessors(reply, "left", "that may still simulate");

/** "with a", "by silent steps". */
export function byMeansOf({ action, silent, replies: [{ variant }] }: SeparateStep): Sentence {
  if (variant === "combined") return say`by a mixture of ${movesOn(action)}`;
  return silent ? say`by silent steps` : say`by ${{ action }} and silent steps`;
}

/** What the first part can do and the second cannot, from the fullest wording to the shortest. */
function contrasts(step: SeparateStep): Sentence[] {
  const { test, parts, replies, targets } = step;
  const [can, cannot] = replies;
  const [s, t] = [left(can.state), right(cannot.state)];
  const names = byBlocks(can, targets);
  const able = say`${byMeansOf(step)}, ${s} can`;
  if (!cannot.holds && cannot.refutation.kind === "action") {
    const { action, variant } = cannot;
    const own = action === "" ? say`move` : say`${variant === "weak" ? "be sure to " : ""}do ${{ action }}`;
    return [say`${s} can ${own}, but ${t} ${describeInability(cannot, cannot.refutation.possible)}`];
  }
  if (test === "sure") return [say`${able} be sure to end in ${names.event([0])}, and ${t} cannot`];
  if (test === "best") {
    const [more = "1", less = "0"] = parts.map(({ value }) => value ?? "0");
    const theirs = less === "0" ? say`never can` : say`with at most ${number(less)}`;
    return [say`${able} end in ${names.event([0])} with probability ${number(more)}, and ${t} ${theirs}`];
  }
  const brief = say`${able} end ${describeDemand(can, names) ?? "anywhere"}, and ${t} cannot`;
  if (cannot.holds) return [brief];
  return [say`${brief}: ${describeRefutation(cannot, byBlocks(cannot, targets), "right")}`, brief];
}

function ofSeparate(step: SeparateStep): Sentence {
  const { block, parts } = step;
  const inParts = parts.length === 2 ? say`in two` : say`into ${parts.length} parts`;
  const splits = [
    ...(block.length <= MOST_NAMED ? [say`${stateSet(block)} splits ${inParts}`] : []),
    say`A block of ${block.length} states splits ${inParts}`,
  ];
  return fitting(contrasts(step).flatMap((contrast) => splits.map((split) => say`${split}: ${contrast}.`)));
}

function ofDrop({ transition, dropped, reply }: DropStep): Sentence {
  const [s, t] = [left(transition.from), right(reply.state)];
  const isAlone = dropped.length === 1;
  const loss = isAlone
    ? say`${t} drops out for ${s}. It`
    : say`${s} loses ${dropped.length} candidates. ${t}, for one,`;
  const failure = (shown?: Reply) =>
    say`${loss} ${describeNoAnswer(transition, "left", shown, candidateNames)}.`;
  const brief = reply.holds
    ? []
    : [say`${t} drops out for ${s}: ${describeRefutation(reply, candidateNames(reply), "right")}.`];
  return fitting([failure(reply), ...brief, failure()]);
}

function ofSettled({ count: size, holds }: WeakStep & { kind: "settled" }, answer?: Answer): Sentence {
  const variant = variantOf(answer);
  const verdict = isComparison(answer) ? claim(answer.query, answer.subjects, answer.holds, variant) : [];
  if (answer?.query === "sim") {
    return holds
      ? say`Every candidate that is left can answer every move, so the ${count(size, "pair")} ${size === 1 ? "is" : "are"} a ${qualified("simulation", variant)}: ${verdict}.`
      : say`A candidate that drops out never comes back, and too few are left. So ${verdict}.`;
  }
  if (holds === false)
    return say`The blocks now tell the two apart, and blocks never join again. So ${verdict}.`;
  const relation = `${qualified("bisimilarity", variant)}${variant === "weak" ? " (≈)" : ""}`;
  return say`No block splits any more, so this is ${relation}, with ${count(size, "class", "classes")}.${holds ? say` It shows that ${verdict}.` : []}`;
}

export const weakSteps: StepNarrators<WeakStep> = {
  blocks({ blocks: { length } }, answer) {
    if (length === 0) return say`The model has no states, so there are no blocks.`;
    const start = length === 1 ? "All start in one" : `By their labels, they start in ${length}`;
    const freedom = variantOf(answer) === "weak" ? "with silent steps" : "by mixing their moves";
    return say`A block is a group of states not yet told apart. ${start}. A block splits when some of its states can do, ${freedom}, what others cannot.`;
  },
  separate: (step, answer) => withOwnSides(ofSeparate(step), step, answer),
  candidates: () =>
    say`At first, each state on the left has as candidates all those on the right with its labels. A candidate drops out when it cannot answer one of that state's moves.`,
  drop: ofDrop,
  settled: (step, answer, context) =>
    say`${context?.index === 0 ? "The model is too large for the steps before this one to be shown. " : ""}${ofSettled(step, answer)}`,
};
