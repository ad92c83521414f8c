/** Marks a partition: it must be a bisimulation, and the coarsest. */

import { sumOf } from "../../../wasm/narration/arithmetic.ts";
import {
  canDo,
  joined,
  labelsDiffer,
  move,
  movesOn,
  number,
  opposite,
  stateOn,
  stateSet,
} from "../../../wasm/narration/phrases.ts";
import { aMoveOn } from "../../../wasm/narration/plain-words.ts";
import { describeNoAnswer } from "../../../wasm/narration/replies.ts";
import { type Sentence, say } from "../../../wasm/narration/sentence.ts";
import { bySuccessors } from "../../../wasm/narration/targets.ts";
import { qualified, variantOf } from "../../../wasm/narration/variants.ts";
import type {
  ClassesAnswer,
  RelationFault,
  StateName,
  Transition,
  Variant,
} from "../../../wasm/protocol/index.ts";
import { support } from "../../components/graph/emphasis.ts";
import { type Grade, markedPair, right, UnreadableAnswer, wrong } from "./grade.ts";
import { joinPartition, splitPartition } from "./lists.ts";
import type { QuestionRunner } from "./question-runner.ts";
import { readStates } from "./reading.ts";

const MOST_REPLIES = 2;

/** A state's class in the student's partition. */
type ClassOf = (state: StateName) => StateName[];

async function readPartition(text: string, runner: QuestionRunner): Promise<StateName[][]> {
  const spelt = splitPartition(text);
  if (!spelt) throw new UnreadableAnswer("Put each class between braces, as in `{a, b}, {c, d}`.");
  const states = await readStates(spelt.flat(), runner);
  const repeated = states.find((state, at) => states.indexOf(state) < at);
  if (repeated !== undefined)
    throw new UnreadableAnswer(`A state is in one class only, and \`${repeated}\` is listed twice.`);
  return spelt.map(({ length }) => states.splice(0, length));
}

/** Under an equivalence, two moves fail to match exactly if some class gets different probabilities from them. */
function unevenClass(first: Transition, second: Transition, classOf: ClassOf) {
  for (const state of support(first.to)) {
    const members = classOf(state);
    const [own = "", other = ""] = [first, second].map(({ to }) =>
      sumOf(to.filter(([target]) => members.includes(target)).map(([, p]) => p)),
    );
    if (own !== other) return { members: stateSet(members), own: number(own), other: number(other) };
  }
  throw new Error("Two moves that do not match agree on every class.");
}

function describeDifference({ pair, mismatch }: RelationFault, classOf: ClassOf, variant: Variant): Sentence {
  if (mismatch.kind === "labels") return labelsDiffer(pair, mismatch);
  if (mismatch.kind !== "move") throw new Error("A pair of states has failed without a move.");
  const { side, transition, replies, more, reply } = mismatch;
  const [mover, replier] = [stateOn(pair, side), stateOn(pair, opposite(side))];
  if (variant !== "strong")
    return say`${replier} ${describeNoAnswer(transition, side, reply, (own) => bySuccessors(own, side, "that you put with"))}`;
  const aMove = movesOn(transition.action, "move");
  const differences = replies.map((other) => unevenClass(transition, other.transition, classOf));
  const [first] = differences;
  if (!first) return canDo(pair, side, transition.action);
  if (replies.length + more === 1)
    return say`${mover} has ${aMoveOn(transition.action)} that gives your class ${first.members} probability ${first.own}, and the only ${aMove} of ${replier} gives it ${first.other}`;
  const told = differences
    .slice(0, MOST_REPLIES)
    .map(
      ({ members, own, other }, at) =>
        say`${at === 0 ? "one" : "another"} gives ${members} ${other} instead of ${own}`,
    );
  return say`no ${aMove} of ${replier} gives your classes the same probabilities as ${move(transition, side, 3)}: ${joined(told, ", and ")}`;
}

export async function gradePartition(
  task: ClassesAnswer,
  text: string,
  runner: QuestionRunner,
): Promise<Grade> {
  const classes = await readPartition(text, runner);
  const listed = new Map(classes.flatMap((members) => members.map((state) => [state, members] as const)));
  const classOf: ClassOf = (state) => listed.get(state) ?? [state];
  const spelt = await Promise.all(classes.map((members) => runner.spell(members)));
  const variant = variantOf(task);
  const noun = qualified("bisimulation", variant);
  const own = await runner.ask(
    "bisimulation",
    `${runner.unusedName} ${variant}`,
    `rel ${runner.unusedName} = {${joinPartition(spelt)}}`,
  );
  if (!own.holds) {
    const { pair, remedy, missing } = own;
    const fault = say`You put ${stateOn(pair, "left")} and ${stateOn(pair, "right")} together, but ${describeDifference(own, classOf, variant)}.`;
    // With a remedy the two are bisimilar, and the partition is too fine further on.
    const hint =
      remedy || missing ? [say`They can stay together if you change the classes that they move to.`] : [];
    return { ...wrong(fault, ...hint), marked: markedPair(pair) };
  }
  // A bisimulation lies within bisimilarity, so sizes tell them apart. Later states tend to have less behaviour to compare.
  const state = task.classes.findLast((members) => classOf(members[0] ?? "").length < members.length)?.[0];
  if (state === undefined) return right(say`Your classes are a ${noun}, and no two of them can be joined.`);
  return wrong(
    say`Your classes are a ${noun}, but some can be joined. Look for a state outside ${stateSet(classOf(state))} that behaves like ${{ state }}.`,
  );
}
