/** Sentences for `classes` and `approximants`, and for the splitting of blocks. */
import type {
  ApproximantsAnswer,
  ClassesAnswer,
  Lifting,
  Mismatch,
  Pair,
  RefinementStep,
  Side,
  StateName,
} from "../protocol/index.ts";
import type { AnswerNarrator, StepNarrators } from "./narrator.ts";
import {
  anyOf,
  canDo,
  count,
  fitting,
  joined,
  labelsDiffer,
  left,
  listed,
  move,
  movesOn,
  number,
  opposite,
  right,
  stateOn,
  stateSet,
  subscript,
} from "./phrases.ts";
import { type Sentence, say } from "./sentence.ts";
import { qualified } from "./variants.ts";

export const describeClasses = (classes: StateName[][]): Sentence[] =>
  classes.map((members) => say`  ${stateSet(members, undefined, 40)}`);

export const classesNarrator: AnswerNarrator<ClassesAnswer> = {
  answer({ classes, variant }) {
    const noun = qualified("bisimilarity class", variant);
    const states = classes.reduce((sum, members) => sum + members.length, 0);
    if (states === 0) return say`The model has no states, and so no classes`;
    return say`The ${count(states, "state")} ${states === 1 ? "forms" : "fall into"} ${count(classes.length, noun, `${noun}es`)}`;
  },
  evidence: ({ classes }) => describeClasses(classes),
};

export const approximant = (level: number): string => `∼${subscript(level)}`;

export const approximantsNarrator: AnswerNarrator<ApproximantsAnswer> = {
  answer: ({ levels }) =>
    say`The approximants reach bisimilarity at ${approximant(levels.length - 1)}, with ${count(levels.at(-1)?.length ?? 0, "class", "classes")}`,
  evidence: ({ levels }) =>
    levels.map((blocks, level) => {
      const all = blocks.map((block) => stateSet(block, undefined, 40));
      return say`${approximant(level)}: ${joined(all, " ", 40)}`;
    }),
};

/** Under an equivalence, a cut that has one state of a block has all that its distribution reaches in that block. */
const blocksOf = (cut: StateName[], level: number): Sentence =>
  say`the ${approximant(level)}-block of ${anyOf(cut, "left")}`;

/** How two moves of `pair` weigh the blocks of `level` differently, without a full stop. */
export function describeImbalance(lifting: Lifting, [s, t]: Pair, level: number): Sentence {
  if (lifting.holds) return [];
  const { cut, cutMass, imageMass } = lifting;
  const theirs = imageMass === "0" ? say`never does` : say`only with ${number(imageMass)}`;
  return say`${left(s)} moves into ${blocksOf(cut, level)} with probability ${number(cutMass)}, but ${right(t)} ${theirs}`;
}

/** As `describeImbalance`, where the state on `side` may have other moves, and the other state has just one. */
function describeUnequalMove(lifting: Lifting, [s, t]: Pair, side: Side, level: number): Sentence {
  if (lifting.holds) return [];
  const [blocks, more, less] = [
    blocksOf(lifting.cut, level),
    number(lifting.cutMass),
    number(lifting.imageMass),
  ];
  const isNever = lifting.imageMass === "0";
  if (side === "left") {
    return say`${left(s)} can move into ${blocks} with probability ${more}, but ${right(t)} ${isNever ? "never does" : say`only with ${less}`}`;
  }
  return isNever
    ? say`${right(t)} can avoid ${blocks}, but ${left(s)} moves into it with probability ${more}`
    : say`${right(t)} can move into ${blocks} with probability ${less}, but for ${left(s)} it is ${more}`;
}

/** Why two states of one block part at `level`, without a full stop. */
export function describeParting(pair: Pair, mismatch: Mismatch, level: number): Sentence {
  if (mismatch.kind === "labels") return labelsDiffer(pair, mismatch);
  if (mismatch.kind === "distributions") return describeImbalance(mismatch.lifting, pair, level - 1);
  const { side, transition, replies, more } = mismatch;
  const { action } = transition;
  const [reply] = replies;
  if (!reply) return canDo(pair, side, action);
  if (replies.length + more > 1) {
    return say`no ${movesOn(action, "move")} of ${stateOn(pair, opposite(side))} gives the blocks of ${approximant(level - 1)} the same probabilities as ${move(transition, side, 3)}`;
  }
  const on = action === "" ? [] : say`on ${{ action }}, `;
  return say`${on}${describeUnequalMove(reply.lifting, pair, side, level - 1)}`;
}

export const refinementSteps: StepNarrators<RefinementStep> = {
  // Predict asks next which block splits, so this sentence must not say whether any does.
  level({ level, count: blocks, blocks: members }) {
    if (level > 0) {
      const reach = level === 1 ? "one move" : `${count(level, "move")} in a row`;
      const opening = members ? `Level ${level} is finished` : `Some blocks split at level ${level}`;
      return say`${opening}: ${approximant(level)} has ${count(blocks, "block")}. Two states share a block if ${reach} cannot tell them apart.`;
    }
    if (blocks === 0) return say`The model has no states, so ${approximant(0)} has no blocks.`;
    const start =
      blocks === 1 ? "all states start in one block" : `the states start in ${count(blocks, "block")}`;
    return say`A block is a group of states not yet told apart. Each level looks one move further ahead. Level 0 (${approximant(0)}) sees only labels, so ${start}.`;
  },

  split({ level, block, parts, reasons: [first] }) {
    const whole = (most: number) => say`At level ${level}, ${stateSet(block, undefined, most)} splits`;
    const inParts = parts.length === 2 ? say`in two` : say`into ${parts.length} parts`;
    const splits = [
      say`${whole(8)} into ${listed(parts.map((part) => stateSet(part)))}`,
      say`${whole(6)} ${inParts}`,
      say`At level ${level}, a block of ${block.length} states splits ${inParts}`,
    ];
    if (!first) return fitting(splits, (split) => say`${split}.`);
    const link = parts.length > 2 ? ". For example," : ":";
    const reason = describeParting(first.pair, first.mismatch, level);
    const brief = say`the moves of ${left(first.pair[0])} and ${right(first.pair[1])} do not match`;
    return fitting([reason, brief].flatMap((cause) => splits.map((split) => say`${split}${link} ${cause}.`)));
  },

  stable: ({ level, count: blocks }) =>
    say`Level ${level + 1} splits nothing: in each block, the states match each other's moves. So ${approximant(level)} is bisimilarity, with ${count(blocks, "class", "classes")}.`,
};
