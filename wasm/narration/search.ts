/** Sentences for the steps of Algorithm 2. */

import type { Answer, BisimStep, ComparisonAnswer, Pair, Side } from "../protocol/index.ts";
import { claim, describeUnrelated } from "./equivalence.ts";
import type { StepNarrators } from "./narrator.ts";
import {
  count,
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
import { byRelation, isComparison, isOneWay, relationNoun } from "./relation-kind.ts";
import { say } from "./sentence.ts";

/** A step that is told without its answer is told as one of `bisim`. */
const queryOf = (answer?: Answer): ComparisonAnswer["query"] =>
  isComparison(answer) ? answer.query : "bisim";
const stateOn = (pair: Pair, side: Side) => (side === "left" ? left(pair[0]) : right(pair[1]));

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
