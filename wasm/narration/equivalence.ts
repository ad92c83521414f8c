/** Sentences for `bisim` and `sim`, and for Algorithm 2. */

import type {
  Answer,
  BisimStep,
  ComparisonAnswer,
  Mismatch,
  Pair,
  Side,
  Subject,
} from "../protocol/index.ts";
import { describeClasses } from "./classes.ts";
import { describeCut } from "./lifting.ts";
import type { AnswerNarrator, StepNarrators } from "./narrator.ts";
import {
  count,
  joined,
  labelSet,
  left,
  listed,
  move,
  moves,
  opposite,
  right,
  subject,
  weightedSum,
} from "./phrases.ts";
import { inWords } from "./plain-words.ts";
import { byRelation, isComparison, isOneWay, type RelationQuery, relationNoun } from "./relation-kind.ts";
import { type Sentence, say } from "./sentence.ts";

const PAIRS_A_LINE = 8;

/** A step that is told without its answer is told as one of `bisim`. */
const queryOf = (answer?: Answer): ComparisonAnswer["query"] =>
  isComparison(answer) ? answer.query : "bisim";
const stateOn = (pair: Pair, side: Side) => (side === "left" ? left(pair[0]) : right(pair[1]));

export function describeUnrelated(query: RelationQuery, pair: Pair): Sentence {
  const [s, t] = [left(pair[0]), right(pair[1])];
  return byRelation(query, {
    bisimilarity: say`${s} and ${t} are not bisimilar`,
    similarity: say`${t} does not simulate ${s}`,
  });
}

function claim(query: RelationQuery, subjects: [Subject, Subject], holds: boolean): Sentence {
  const [s, t] = [subject(subjects[0], "left"), subject(subjects[1], "right")];
  return byRelation(query, {
    bisimilarity: say`${s} and ${t} are ${holds ? "" : "not "}bisimilar`,
    similarity: say`${t} ${holds ? "simulates" : "does not simulate"} ${s}`,
  });
}

/** The reason for a "no", in one sentence. */
export function describeMismatch(mismatch: Mismatch, subjects: [Subject, Subject]): Sentence {
  const named = (side: Side) => subject(subjects[side === "left" ? 0 : 1], side);
  if (mismatch.kind === "labels") {
    return say`${named("left")} has ${labelSet(mismatch.left)}, but ${named("right")} has ${labelSet(mismatch.right)}.`;
  }
  if (mismatch.kind === "distributions") {
    const reason = mismatch.lifting.holds ? [] : say`: ${describeCut(mismatch.lifting)}`;
    return say`No weight function matches ${named("left")} with ${named("right")}${reason}.`;
  }
  const { side, transition, replies, more } = mismatch;
  const total = replies.length + more;
  const failure =
    total === 0
      ? say`it has ${moves(0, transition.action)}`
      : say`its ${moves(total, transition.action)} ${total === 1 ? "does" : "do"} not match`;
  return say`${named(opposite(side))} cannot answer ${move(transition, side)}: ${failure}.`;
}

export function describeReplies(mismatch: Mismatch): Sentence[] {
  if (mismatch.kind !== "move") return [];
  const lines = mismatch.replies.map(({ transition, lifting }) => {
    const reason = lifting.holds ? [] : say`: ${describeCut(lifting)}`;
    return say`  ${move(transition, opposite(mismatch.side))} fails${reason}.`;
  });
  return mismatch.more > 0 ? [...lines, say`  … and ${mismatch.more} more.`] : lines;
}

/** The distinguishing formula in plain words. */
export function describeDifference({
  tree,
  subjects: [s, t],
}: Pick<ComparisonAnswer, "tree" | "subjects">): Sentence[] {
  if (!tree) return [];
  const { predicate, glossary } = inWords(tree, s.isState);
  return [say`${subject(s, "left")} ${predicate}. That is not true of ${subject(t, "right")}.`, ...glossary];
}

function describeRelation(query: RelationQuery, relation: Pair[]): Sentence[] {
  const lines = [say`A ${relationNoun(query)} of ${count(relation.length, "pair")}:`];
  for (let start = 0; start < relation.length; start += PAIRS_A_LINE) {
    const pairs = relation.slice(start, start + PAIRS_A_LINE).map((pair) => ({ pair }));
    lines.push(say`  ${joined(pairs, ", ", PAIRS_A_LINE)}`);
  }
  return lines;
}

export const comparisonNarrator: AnswerNarrator<ComparisonAnswer> = {
  answer: ({ query, subjects, holds }) => claim(query, subjects, holds),

  evidence(answer) {
    const { query, subjects, relation, classes, mismatch, formula, noFormula } = answer;
    if (relation) return describeRelation(query, relation);
    if (classes) {
      return [
        say`A bisimulation of ${count(classes.length, "class", "classes")}:`,
        ...describeClasses(classes),
      ];
    }
    const lines = mismatch ? [describeMismatch(mismatch, subjects), ...describeReplies(mismatch)] : [];
    if (formula === undefined) return noFormula ? [...lines, say`There is no formula: ${noFormula}.`] : lines;
    return [
      ...lines,
      say`True of ${subject(subjects[0], "left")} and false of ${subject(subjects[1], "right")}: ${formula}`,
      ...describeDifference(answer),
    ];
  },
};

export const bisimSteps: StepNarrators<BisimStep> = {
  start({ query, subjects }) {
    const [s, t] = [subject(subjects[0], "left"), subject(subjects[1], "right")];
    const question = byRelation(query, {
      bisimilarity: say`Are ${s} and ${t} bisimilar?`,
      similarity: say`Does ${t} simulate ${s}?`,
    });
    return say`${question} The search follows their moves from pair to pair. NotBisim will collect the pairs that are known to fail; it starts empty.`;
  },

  bis: ({ run, known }) =>
    run === 1
      ? say`Bis starts the first run, with no pair visited and none assumed.`
      : say`Bis starts again, for run ${run}. Visited and Assumed are emptied, but NotBisim keeps its ${count(known, "pair")}, so the same mistake cannot be made twice. Each restart adds a pair to it, which is why the restarts come to an end.`,

  match({ pair, actions }, answer) {
    const [s, t] = [left(pair[0]), right(pair[1])];
    const opening = say`Match adds ${{ pair }} to Visited.`;
    if (actions.length === 0) {
      return say`${opening} ${isOneWay(queryOf(answer)) ? say`${s} has no move` : say`Neither state has a move`} to be answered.`;
    }
    const duty = isOneWay(queryOf(answer))
      ? say`${t} must answer every move of ${s}`
      : say`${s} and ${t} must answer each other's moves`;
    return say`${opening} ${duty}, on ${listed(actions.map((action) => ({ action })))}.`;
  },

  labels: ({ pair, left: ours, right: theirs }) =>
    say`${left(pair[0])} has ${labelSet(ours)}, but ${right(pair[1])} has ${labelSet(theirs)}. States with different labels are never related, so no move is tried.`,

  action({ pair, action, left: ours, right: theirs }) {
    const comparisons = ours.length * theirs.length;
    const plan =
      comparisons === 0
        ? "there is nothing to compare"
        : comparisons === 1
          ? "MatchAction compares where the two lead"
          : `MatchAction compares ${comparisons === 2 ? "both" : `all ${comparisons}`} combinations`;
    return say`${left(pair[0])} has ${moves(ours.length, action)} and ${right(pair[1])} has ${moves(theirs.length, action)}, so ${plan}.`;
  },

  distribution({ left: delta, right: theta }) {
    const pairs = delta.length * theta.length;
    const which =
      pairs === 1
        ? "their one pair of states"
        : `${pairs === 2 ? "both" : `all ${pairs}`} pairs of their states`;
    return say`Can Δ = ${weightedSum(delta, "left")} be matched with Θ = ${weightedSum(theta, "right")}? First Close is asked about ${which}; those it accepts form R.`;
  },

  close({ pair, outcome, open }) {
    if (outcome === "refuted")
      return say`${{ pair }} is already in NotBisim, so Close returns false and it stays out of R.`;
    if (outcome === "new")
      return say`${{ pair }} has not been visited in this run, so Close calls Match to find out.`;
    return open
      ? say`The search has come round to ${{ pair }}, whose Match is still under way. Rather than loop for ever, Close assumes that it holds: it joins Assumed, and R.`
      : say`${{ pair }} was visited in this run and has not failed, so Close does not search it again: it joins Assumed, and R.`;
  },

  actionResult({ pair, action, holds, counts, unmatched }, answer) {
    const [s, t] = [left(pair[0]), right(pair[1])];
    if (holds) {
      const converse = isOneWay(queryOf(answer)) ? "" : ", and the other way round";
      return say`On ${{ action }}, every move of ${s} is matched by a move of ${t}${converse}, so MatchAction returns true.`;
    }
    if (!unmatched) return say`On ${{ action }}, ${s} and ${t} do not match, so MatchAction returns false.`;
    const replies = counts[unmatched.side === "left" ? 1 : 0];
    const reason =
      replies === 0 ? say`it has ${moves(0, action)}` : say`Check said no to its ${moves(replies, action)}`;
    return say`${stateOn(pair, opposite(unmatched.side))} cannot answer ${move(unmatched.transition, unmatched.side)}: ${reason}. MatchAction returns false.`;
  },

  matchResult({ pair, holds }, answer) {
    if (holds)
      return say`No move is left unanswered, so Match returns true for ${{ pair }}, as long as the assumptions stand.`;
    const verdict = describeUnrelated(queryOf(answer), pair);
    return say`So ${verdict}, whatever was assumed: ${{ pair }} joins NotBisim for good.`;
  },

  wrongAssumption: ({ pair }) =>
    say`WrongAssumption! ${{ pair }} has failed, but it is in Assumed: earlier in this run Close accepted it on trust. Whatever was accepted since may rest on that, so the run is abandoned.`,

  done({ holds, runs, size }, answer) {
    const known = isComparison(answer) ? answer : undefined;
    const verdict = known
      ? claim(known.query, known.subjects, holds)
      : say`the answer is ${holds ? "yes" : "no"}`;
    const run = runs === 1 ? "The run" : `Run ${runs}`;
    return holds
      ? say`${run} ends with no assumption refuted. Visited − NotBisim, with its ${count(size, "pair")}, is a ${relationNoun(queryOf(answer))}, so ${verdict}.`
      : say`${run} ends in failure. Assumptions only ever help a pair to pass, so a failure is final: ${verdict}.`;
  },
};
