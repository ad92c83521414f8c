/** What "Predict" asks. Every right answer is read off the steps that the core has recorded. */
import { approximant } from "../../../wasm/narration/classes.ts";
import { iterateName } from "../../../wasm/narration/distance.ts";
import { describeCut } from "../../../wasm/narration/lifting.ts";
import { onlyPair } from "../../../wasm/narration/network-shape.ts";
import { number, stateSet, variable } from "../../../wasm/narration/phrases.ts";
import { algorithmNames } from "../../../wasm/narration/relation-kind.ts";
import { type Sentence, say } from "../../../wasm/narration/sentence.ts";
import type { StepOf } from "../../../wasm/narration/trace-scan.ts";
import { isStrong } from "../../../wasm/narration/variants.ts";
import type { Answer, Fraction, Pair, Step } from "../../../wasm/protocol/index.ts";
import { isNegative } from "../../base/text/fraction.ts";

export interface Guess {
  label: Sentence;
  isRight: boolean;
  /** What the next step's own sentence does not say about this guess. */
  reason?: Sentence;
}

export interface Decision {
  question: Sentence;
  guesses: Guess[];
}

const MOST_GUESSES = 7;
const UNSTEPPED: Answer["query"][] = ["bisimulation", "simulation", "statemetric"];

export function hasDecisions(answer: Answer | undefined): boolean {
  // Any of several splits or drops could come next, so there is nothing to guess.
  if (!isStrong(answer)) return false;
  if (answer?.query !== "sat") return answer !== undefined && !UNSTEPPED.includes(answer.query);
  return answer.tree?.nodes.some(({ op }) => op === "variable") ?? false;
}

/** Of too many guesses, the first ones, with a right one among them. */
function fewer(guesses: Guess[]): Guess[] {
  const right = guesses.findIndex(({ isRight }) => isRight);
  return guesses.filter((_, at) => at === right || at < MOST_GUESSES - Number(right >= MOST_GUESSES));
}

function ofClose({ pair, outcome }: StepOf<"close">, start: Step | undefined): Decision {
  const { failed } = algorithmNames(start?.kind === "start" ? start.query : "bisim");
  const guess = (label: string, wanted: typeof outcome, reason: Sentence): Guess => ({
    label: [label],
    isRight: outcome === wanted,
    reason: outcome === wanted ? undefined : reason,
  });
  return {
    question: say`What does Close do with ${{ pair }}?`,
    guesses: [
      guess("Accepts it at once", "assumed", say`That is for a pair that is in Visited and has not failed.`),
      guess("Rejects it at once", "refuted", say`That is for a pair in ${failed}, which has failed before.`),
      guess(
        "Compares its states first",
        "new",
        say`That is for a new pair, in neither Visited nor ${failed}.`,
      ),
    ],
  };
}

function ofCheck(network: StepOf<"network">, result: StepOf<"checked">): Decision | undefined {
  // With one pair or none to cross by, there is nothing to work out.
  if (onlyPair(network) || network.edges.length === 0) return undefined;
  const ending = result.holds
    ? say`There is a way to place it all.`
    : say`In the end, ${describeCut(result, 3)}.`;
  const guess = (label: string, holds: boolean): Guess => ({
    label: [label],
    isRight: holds === result.holds,
    reason: holds === result.holds ? undefined : ending,
  });
  return {
    question: say`Does this flow reach 1?`,
    guesses: [guess("Yes, everything can cross", true), guess("No, some gets stuck", false)],
  };
}

/** Any cell that saves may enter, whichever of them the simplex takes. */
function ofPrices(
  { left, right }: StepOf<"table">,
  { reduced }: StepOf<"prices">,
  next: Step,
): Decision | undefined {
  const cells = reduced.flatMap((values, row) =>
    values.flatMap((value, column): Guess[] => {
      if (value === "0") return [];
      const pair: Pair = [left[row]?.[0] ?? "", right[column]?.[0] ?? ""];
      const isTaken = next.kind === "enter" && next.cell[0] === row && next.cell[1] === column;
      const reason = isNegative(value)
        ? say`Using it would lower the cost, so it may enter. Here another such cell is taken.`
        : say`It costs ${number(value)} more than its two prices together, so using it would not save anything.`;
      return [{ label: [{ pair }], isRight: isNegative(value), reason: isTaken ? undefined : reason }];
    }),
  );
  if (cells.length === 0) return undefined;
  const none = { label: ["None: the plan is the cheapest"], isRight: next.kind === "optimal" };
  return { question: say`Which cell enters the plan?`, guesses: [...fewer(cells), none] };
}

function ofLevel({ level, blocks = [] }: StepOf<"level">, splits: StepOf<"split">[]): Decision | undefined {
  const byFirst = new Map(splits.map((split) => [split.block[0], split]));
  const guesses = blocks
    .filter((block) => block.length > 1)
    .map((block): Guess => {
      const split = byFirst.get(block[0]);
      const reason = split
        ? say`It splits at this level too, but another block is shown first.`
        : say`It stays whole: its states have moves that give the blocks of ${approximant(level)} the same probabilities.`;
      return {
        label: stateSet(block),
        isRight: split !== undefined,
        reason: split && split === splits[0] ? undefined : reason,
      };
    });
  if (guesses.length === 0) return undefined;
  const none = { label: ["None: this is bisimilarity"], isRight: splits.length === 0 };
  return { question: say`Which block splits at level ${level + 1}?`, guesses: [...fewer(guesses), none] };
}

function yesOrNo(question: Sentence, isSo: boolean, [yes, no]: [Sentence, Sentence]): Decision {
  return {
    question,
    guesses: [
      { label: yes, isRight: isSo },
      { label: no, isRight: !isSo },
    ],
  };
}

/** The rounds only grow or only shrink, so a set that keeps its size has not changed. */
function ofRound(next: StepOf<"round">, steps: readonly Step[], index: number): Decision | undefined {
  for (let at = index; at >= 0; at--) {
    const last = steps[at];
    if (last?.kind !== "round" || last.node !== next.node || last.variable !== next.variable) continue;
    return yesOrNo(
      say`Does round ${next.round} change ${variable(next.variable)}?`,
      next.count !== last.count,
      [["Yes"], ["No, it stays as it is"]],
    );
  }
  return undefined;
}

function ofRule({ rule }: StepOf<"rule">): Decision {
  const rules = [
    ["Rule 1: bind it with ν", "That is for a last equation that uses its own variable."],
    [
      "Rule 2: put it into another",
      "That is for a last variable that is free in another equation, and not in its own.",
    ],
    ["Rule 3: drop it", "That is for a last variable that is free in no equation."],
  ];
  return {
    question: say`What happens next to the last equation?`,
    guesses: rules.map(([label = "", reason = ""], at) => ({
      label: [label],
      isRight: rule === at + 1,
      reason: rule === at + 1 ? undefined : [reason],
    })),
  };
}

function ofIterate({ round, focus, followed }: StepOf<"iterate">, before: Fraction): Decision {
  const own = focus ? { pair: focus } : "the pair of distributions";
  return yesOrNo(say`Does ${iterateName(round)} put ${own} above ${number(before)}?`, followed !== before, [
    ["Yes, it rises"],
    ["No, it stays"],
  ]);
}

/** The decision that the algorithm makes after step `index`, if the step that settles it has arrived. */
export function decisionAfter(steps: readonly Step[], index: number): Decision | undefined {
  const [step, next] = [steps[index], steps[index + 1]];
  if (!step || !next) return undefined;
  const endOf = (kind: Step["kind"]) => {
    let end = index + 1;
    while (steps[end]?.kind === kind) end++;
    return end;
  };
  if (next.kind === "close") return ofClose(next, steps[0]);
  if (next.kind === "rule") return ofRule(next);
  if (next.kind === "round" && next.round > 0) return ofRound(next, steps, index);
  if (next.kind === "iterate") return ofIterate(next, step.kind === "iterate" ? step.followed : "0");
  if (step.kind === "network") {
    const result = steps[endOf("augment")];
    return result?.kind === "checked" ? ofCheck(step, result) : undefined;
  }
  if (step.kind === "prices") {
    const [table] = steps;
    return table?.kind === "table" ? ofPrices(table, step, next) : undefined;
  }
  if (step.kind !== "level" || endOf("split") === steps.length) return undefined;
  return ofLevel(
    step,
    steps.slice(index + 1, endOf("split")).filter((split) => split.kind === "split"),
  );
}
