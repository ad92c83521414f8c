/** Marks the proofs for `lift` by the definitions of §2: a weight function, or a set A with Δ(A) > Θ(R(A)). */

import { isGreater, sumOf } from "../../../wasm/narration/arithmetic.ts";
import { number, stateSet } from "../../../wasm/narration/phrases.ts";
import { say } from "../../../wasm/narration/sentence.ts";
import type { Distribution, Fraction, LiftAnswer, Pair, StateName } from "../../../wasm/protocol/index.ts";
import { pairKey } from "../../base/text/pair-key.ts";
import { support } from "../../components/graph/emphasis.ts";
import { type Grade, right, UnreadableAnswer, wrong } from "./grade.ts";
import { splitWeights } from "./lists.ts";
import type { QuestionRunner } from "./question-runner.ts";
import { readNumber, readSet, readStates } from "./reading.ts";
import { liftWords } from "./task.ts";

interface Entry {
  pair: Pair;
  weight: Fraction;
}

const massOf = (distribution: Distribution, states: StateName[]): Fraction =>
  sumOf(distribution.filter(([state]) => states.includes(state)).map(([, p]) => p));

/** The entries that are not 0. */
async function readWeights(text: string, runner: QuestionRunner): Promise<Entry[]> {
  const spelt = splitWeights(text);
  if (!spelt)
    throw new UnreadableAnswer("Write each pair with its weight after it, as in `(a, b) 1/4, (a, c) 3/4`.");
  const states = await readStates(
    spelt.flatMap(({ pair }) => pair),
    runner,
  );
  const entries = new Map<string, Entry>();
  for (const { weight } of spelt) {
    const pair = states.splice(0, 2) as Pair;
    const named = `\`(${pair.join(", ")})\``;
    if (entries.has(pairKey(pair)))
      throw new UnreadableAnswer(`The pair ${named} is listed twice. Give it one weight.`);
    const complaint = `The weight of ${named} must be one number from 0 to 1, and \`${weight}\` is not.`;
    entries.set(pairKey(pair), { pair, weight: await readNumber(weight, complaint, runner) });
  }
  return [...entries.values()].filter(({ weight }) => weight !== "0");
}

export async function gradeWeights(task: LiftAnswer, text: string, runner: QuestionRunner): Promise<Grade> {
  const entries = await readWeights(text, runner);
  const { delta, theta, relation } = liftWords(task);
  const related = new Set(task.edges.map(pairKey));
  // The edges say nothing of a state outside the supports. Any weight on one spoils its row or column.
  const unrelated = entries.find(
    ({ pair }) =>
      support(task.left).includes(pair[0]) &&
      support(task.right).includes(pair[1]) &&
      !related.has(pairKey(pair)),
  );
  if (unrelated)
    return wrong(
      say`You give ${{ pair: unrelated.pair }} the weight ${number(unrelated.weight)}, but that pair is not in ${relation}, so its weight must be 0.`,
    );
  const margins = [
    { side: "left", at: 0, line: "row", way: "from", whole: delta },
    { side: "right", at: 1, line: "column", way: "into", whole: theta },
  ] as const;
  for (const { side, at, line, way, whole } of margins) {
    for (const state of new Set([...entries.map(({ pair }) => pair[at]), ...support(task[side])])) {
      const total = sumOf(entries.filter(({ pair }) => pair[at] === state).map(({ weight }) => weight));
      const [due, named] = [massOf(task[side], [state]), { state, side }];
      if (total !== due)
        return wrong(
          say`The weights ${way} ${named} (its ${line}) add up to ${number(total)}, but ${whole} gives ${named} probability ${number(due)}.`,
        );
    }
  }
  return right(
    say`Your weights lie on pairs of ${relation}, their rows add up to ${delta}, and their columns to ${theta}.`,
  );
}

/** The part of R(A) in the right support. */
async function imageOf(chosen: StateName[], task: LiftAnswer, runner: QuestionRunner): Promise<StateName[]> {
  // A state outside the left support adds nothing to Δ(A), but may add to R(A).
  const outside = chosen.filter((state) => !support(task.left).includes(state));
  const [relation, theta, ...spelt] = await runner.spell([
    task.relationName,
    task.subjects[1].name,
    ...outside,
  ]);
  const further = await runner.askEach(
    "lift",
    spelt.map((state) => `${state} ${relation} ${theta}`),
  );
  const edges = [task, ...further].flatMap((lifting) => lifting.edges);
  return support(task.right).filter((target) =>
    edges.some(([from, to]) => to === target && chosen.includes(from)),
  );
}

export async function gradeCut(task: LiftAnswer, text: string, runner: QuestionRunner): Promise<Grade> {
  const chosen = [...(await readSet(text, runner))];
  const image = await imageOf(chosen, task, runner);
  const [supply, room] = [massOf(task.left, chosen), massOf(task.right, image)];
  const { ofSet, ofImage, theta } = liftWords(task);
  const sums = say`${ofSet} = ${number(supply)}, and ${ofImage} = ${theta}(${stateSet(image, "right")}) = ${number(room)}.`;
  return isGreater(supply, room)
    ? right(
        say`${sums} Your set has more probability than its partners can take, so there is no weight function.`,
      )
    : wrong(say`${sums} The first must be greater: your set's partners have room for all its probability.`);
}
