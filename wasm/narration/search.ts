/** Sentences for the steps of Algorithm 2. */

import type { Answer, BisimStep, ComparisonAnswer, Pair, Subject } from "../protocol/index.ts";
import { claim } from "./equivalence.ts";
import type { StepContext, StepNarrators } from "./narrator.ts";
import { onlyPair } from "./network-shape.ts";
import {
  count,
  fitting,
  labelsDiffer,
  left,
  move,
  moves,
  movesOn,
  right,
  subject,
  weightedSum,
} from "./phrases.ts";
import { capitalised, located, type Reader, readerOf } from "./reader.ts";
import { algorithmNames, byRelation, isComparison, isOneWay, relationNoun } from "./relation-kind.ts";
import { describeFailure, describeSuccess, describeUnmatched, onActions } from "./search-reasons.ts";
import { isCertain, type Scope } from "./search-scope.ts";
import { type Sentence, say } from "./sentence.ts";
import type { StepOf } from "./trace-scan.ts";

type Query = ComparisonAnswer["query"];
type Question = Pick<ComparisonAnswer, "query" | "subjects">;

function questionOf(answer?: Answer, context?: StepContext): Question | undefined {
  if (isComparison(answer)) return answer;
  const start = context?.steps[0];
  return start?.kind === "start" ? start : undefined;
}

/** A step that is told without its question is told as one of `bisim`. */
const queryOf = (answer?: Answer, context?: StepContext): Query =>
  questionOf(answer, context)?.query ?? "bisim";

/** After "Back at (s, t)", the states need not be named again unless their order matters. */
function verdictOn([s, t]: Pair, query: Query, holds: boolean, { isBack }: Reader): Sentence {
  if (isBack && !isOneWay(query)) return say`the two are ${holds ? "" : "not "}bisimilar`;
  const state = (name: string): Subject => ({ name, isState: true, distribution: [[name, "1"]] });
  return claim(query, [state(s), state(t)], holds);
}

/** Wordings of the question that MatchDistribution asks, the fullest first. */
function describeComparison(step: StepOf<"distribution">, { action }: Scope): Sentence[] {
  const [ours, theirs] = step.cell && action ? [action.left[step.cell[0]], action.right[step.cell[1]]] : [];
  if (!action || !ours || !theirs) {
    return [
      ...[4, 2].map(
        (most) =>
          say`does ${weightedSum(step.left, "left", most)} match ${weightedSum(step.right, "right", most)}?`,
      ),
      say`do the two distributions match?`,
    ];
  }
  return [
    say`does ${move(ours, "left", 4)} match ${move(theirs, "right", 4)}?`,
    say`do these ${movesOn(action.action)} of ${left(ours.from)} and ${right(theirs.from)} match?`,
    say`do these ${movesOn(action.action)} match?`,
  ];
}

/** What comes before that question: the pair that it is about, if the reader is new to it, and the count of comparisons. */
function leadInOf(
  { cell }: StepOf<"distribution">,
  { isNewPair, scope: { match, action } }: Reader,
): Sentence {
  const caller = match?.outer.distribution;
  const next = isNewPair && match && caller && !onlyPair(caller) ? say`on to ${{ pair: match.pair }}` : [];
  const total = action ? action.left.length * action.right.length : 1;
  if (!cell || !action || total === 1) return next.length > 0 ? say`${next}: ` : [];
  const place = cell[0] * action.right.length + cell[1] + 1;
  return say`${next}${next.length > 0 ? ", " : ""}comparison ${place} of ${total}: `;
}

function describeAssumption({ pair, open }: StepOf<"close">, context?: StepContext): Sentence {
  const reader = readerOf(context);
  const { skips, isFirst, isBack, scope } = reader;
  const joins = skips && isFirst ? "joins Assumed, the pairs assumed to pass" : "is in Assumed, and joins R";
  if (!open) {
    return located(
      reader,
      say`the pair ${{ pair }} has already passed in this run, so Close does not compare it again. It ${joins}.`,
    );
  }
  if (!skips) {
    return located(
      reader,
      say`the pair ${{ pair }} is still being compared. To avoid an endless loop, Close assumes that it passes. It ${joins}.`,
    );
  }
  const action = scope.action?.action ? { action: scope.action.action } : "a move";
  const leads = scope.distribution && onlyPair(scope.distribution) ? "leads" : "can lead";
  const from = scope.match && !isBack ? say`from ${{ pair: scope.match.pair }}, ` : [];
  const assumption = isFirst
    ? "To avoid an endless loop, we assume that it passes, and note that in Assumed."
    : `So we assume that it passes: it ${scope.isNewAssumption ? "joins" : "is already in"} Assumed.`;
  return fitting(
    [say`${from}${action} ${leads} back to ${{ pair }}, which`, say`the pair ${{ pair }}`],
    (loop) => located(reader, say`${loop} is still being compared. ${assumption}`),
  );
}

function describePass(pair: Pair, query: Query, context?: StepContext): Sentence {
  const reader = readerOf(context);
  const { match } = reader.scope;
  const proviso = match && isCertain(match) ? "" : ", if the assumptions hold";
  const verdict = say`${verdictOn(pair, query, true, reader)}${proviso}`;
  const caller = match?.outer.distribution;
  if (!match || !reader.skips) {
    return say`No move is left unmatched, so ${verdict}. Match returns true${caller ? ", and the pair joins R" : ""}.`;
  }
  const outcome = caller && !onlyPair(caller) ? " The pair joins R." : "";
  const reasons = describeSuccess(match, reader.scope, isOneWay(query));
  return fitting(reasons, (reason) => located(reader, say`${verdict}: ${reason}.${outcome}`));
}

function describeFail(pair: Pair, query: Query, context?: StepContext): Sentence {
  const reader = readerOf(context);
  const verdict = verdictOn(pair, query, false, reader);
  const { failed } = algorithmNames(query);
  const joins = reader.scope.match?.hasFailedBefore ? `is already in ${failed}` : `joins ${failed}`;
  if (!context || !reader.skips) return say`So ${verdict}. Match returns false, and the pair ${joins}.`;
  const reasons = describeFailure(context.steps, context.index, reader.scope);
  return fitting(reasons, (reason) => located(reader, say`${verdict}: ${reason}. The pair ${joins}.`));
}

export const bisimSteps: StepNarrators<BisimStep> = {
  start({ query, subjects }) {
    const [s, t] = [subject(subjects[0], "left"), subject(subjects[1], "right")];
    const { question, duty } = byRelation(query, {
      bisimilarity: {
        question: say`Are ${s} and ${t} bisimilar?`,
        duty: say`Each must match the other's moves`,
      },
      similarity: { question: say`Does ${t} simulate ${s}?`, duty: say`${t} must match every move of ${s}` },
    });
    const general = say`States are compared in pairs, move by move`;
    const methods = subjects.every(({ isState }) => isState)
      ? [say`${duty}, and so on from pair to pair`, general]
      : [general];
    const sets = `Visited keeps the pairs met so far, and ${algorithmNames(query).failed} those that fail.`;
    return fitting(methods, (method) => say`${question} ${method} (Match). ${sets}`);
  },

  bis({ run, known }, answer, context) {
    const names = algorithmNames(queryOf(answer, context));
    if (run === 1) {
      return say`A run of the search begins (${names.run}). Visited is empty, and so is Assumed, the pairs that are assumed to pass.`;
    }
    const lesson =
      run === 2 ? "so no mistake is made twice, and the restarts must end" : "so no mistake is made twice";
    return say`Run ${run} starts from the beginning. Visited and Assumed are emptied, but ${names.failed} keeps its ${count(known, "pair")}, ${lesson}.`;
  },

  match({ pair, actions }, answer, context) {
    const [s, t] = [left(pair[0]), right(pair[1])];
    const oneWay = isOneWay(queryOf(answer, context));
    const opening = say`Match compares ${s} with ${t}, and adds the pair to Visited.`;
    if (actions.length === 0)
      return say`${opening} ${oneWay ? say`${s} has no move to be matched` : "Neither can move"}.`;
    const duty = oneWay ? say`${t} must match every move of ${s}` : say`They must match each other's moves`;
    return fitting([say`${opening} ${duty}${onActions(actions)}.`, say`${opening} ${duty}.`]);
  },

  labels: (step) =>
    fitting(
      [labelsDiffer(step.pair, step), say`${{ pair: step.pair }} differ in their labels`],
      (fact) => say`${fact}. States with different labels are never related, so no move is tried.`,
    ),

  action({ pair, action, left: ours, right: theirs }, _, context) {
    const comparisons = ours.length * theirs.length;
    const plan =
      comparisons === 0
        ? "there is nothing to compare"
        : comparisons === 1
          ? "these two are compared"
          : `each is compared with each: ${count(comparisons, "comparison")}`;
    const opening = readerOf(context).isFirst
      ? "Moves are compared one action at a time (MatchAction). "
      : "";
    return say`${opening}${left(pair[0])} has ${moves(ours.length, action)} and ${right(pair[1])} has ${moves(theirs.length, action)}, so ${plan}.`;
  },

  // Predict asks next whether the first pair is new, so this sentence must not say.
  distribution(step, _, context) {
    const reader = readerOf(context);
    const pair = onlyPair(step);
    const pairs = count(step.left.length * step.right.length, "pair");
    const plan = reader.isFirst
      ? pair
        ? say`That depends on ${{ pair }}. Each such pair is tested (Close); those that pass form a relation R.`
        : say`Each pair of their states is tested first (Close); those that pass form a relation R.`
      : pair
        ? say`That depends on the pair ${{ pair }} alone.`
        : say`Close first tests the ${pairs} of their states, to find R.`;
    const leadIn = leadInOf(step, reader);
    const questions = describeComparison(step, reader.scope).flatMap((question) => [
      say`${leadIn}${question}`,
      question,
    ]);
    return fitting(questions, (question) => located(reader, say`${question} ${plan}`));
  },

  close(step, answer, context) {
    const { pair, outcome } = step;
    if (outcome === "assumed") return describeAssumption(step, context);
    const { failed } = algorithmNames(queryOf(answer, context));
    return located(
      readerOf(context),
      outcome === "refuted"
        ? say`the pair ${{ pair }} has failed before: it is in ${failed}. So Close rejects it at once, and it stays out of R.`
        : say`the next pair is ${{ pair }}. It is not in Visited, so Close calls Match to compare its states.`,
    );
  },

  actionResult(step, answer, context) {
    const { pair, action, holds, counts } = step;
    if (!holds) {
      return fitting(
        describeUnmatched(step),
        (reason) => say`${capitalised(reason)}, so MatchAction returns false.`,
      );
    }
    const reader = readerOf(context);
    const converse = isOneWay(queryOf(answer, context)) ? "" : ", and the other way round";
    const fact = say`every ${movesOn(action, "move")} of ${left(pair[0])} is matched by one of ${right(pair[1])}${converse}`;
    const enough = counts[0] * counts[1] > 1 ? " One match for each is enough." : "";
    return located(reader, say`${fact}.${enough}${reader.skips ? "" : " MatchAction returns true."}`);
  },

  matchResult: ({ pair, holds }, answer, context) =>
    (holds ? describePass : describeFail)(pair, queryOf(answer, context), context),

  wrongAssumption({ pair }, answer, context) {
    const subjects = questionOf(answer, context)?.subjects;
    const isOwn = subjects?.every(({ name, isState }, side) => isState && name === pair[side]);
    const opening = say`A wrong assumption: ${{ pair }} was assumed to pass, and has now failed.`;
    const restart = isOwn
      ? "That settles the answer, but other pairs may have relied on it, so the search restarts"
      : "Other pairs may have passed only because of it, so the search must restart";
    return fitting([" (WrongAssumption)", ""].map((name) => say`${opening} ${restart}${name}.`));
  },

  done({ holds, runs, size }, answer, context) {
    const question = questionOf(answer, context);
    const query = question?.query ?? "bisim";
    const verdict = question
      ? claim(query, question.subjects, holds)
      : say`the answer is ${holds ? "yes" : "no"}`;
    const areStates = question?.subjects.every(({ isState }) => isState) ?? true;
    const { hasAssumed } = readerOf(context).scope;
    if (!holds) {
      const cause = areStates
        ? "the pair that it started from has failed"
        : "the two distributions do not match";
      const ending = say`The search ends, since ${cause}: ${verdict}.`;
      const finality = say`${ending} No assumption is to blame: assumptions only help pairs to pass.`;
      return hasAssumed ? fitting([finality, ending]) : ending;
    }
    const success = areStates ? "Every move is matched" : "The distributions match";
    const assumptions = hasAssumed
      ? `, and no assumption${runs > 1 ? ` of run ${runs}` : ""} has failed`
      : "";
    const passed = size === 1 ? "The one pair that passed" : `The ${count(size, "pair")} that passed`;
    const proof = `${size === 1 ? "is" : "form"} a ${relationNoun(query)}`;
    return fitting(
      [` (Visited − ${algorithmNames(query).failed})`, ""].map(
        (name) => say`${success}${assumptions}. ${passed}${name} ${proof}, so ${verdict}.`,
      ),
    );
  },
};
