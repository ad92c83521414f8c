/** Sentences for `bisim` and `sim`. */

import type { ComparisonAnswer, Mismatch, Pair, Side, Subject, Variant } from "../protocol/index.ts";
import { describeClasses } from "./classes.ts";
import { describeCut } from "./lifting.ts";
import type { AnswerNarrator } from "./narrator.ts";
import { count, joined, labelSet, move, moves, opposite, subject } from "./phrases.ts";
import { inWords } from "./plain-words.ts";
import { byRelation, type RelationQuery, relationNoun } from "./relation-kind.ts";
import { describeNoAnswer } from "./replies.ts";
import { type Sentence, say } from "./sentence.ts";
import { describeOtherReplies, describeStory } from "./story.ts";
import { bySuccessors } from "./targets.ts";
import { adverbs, qualified } from "./variants.ts";

const PAIRS_A_LINE = 8;

const asSubject = (name: string): Subject => ({ name, isState: true, distribution: [[name, "1"]] });
export const asSubjects = ([s, t]: Pair): [Subject, Subject] => [asSubject(s), asSubject(t)];

export const describeUnrelated = (query: RelationQuery, pair: Pair, variant?: Variant): Sentence =>
  claim(query, asSubjects(pair), false, variant);

export function claim(
  query: RelationQuery,
  subjects: [Subject, Subject],
  holds: boolean,
  variant?: Variant,
): Sentence {
  const [before, after] = adverbs(variant);
  const [s, t] = [subject(subjects[0], "left"), subject(subjects[1], "right")];
  return byRelation(query, {
    bisimilarity: say`${s} and ${t} are ${holds ? "" : "not "}${before}bisimilar${after}`,
    similarity: say`${t} ${holds ? `${before}simulates` : `does not ${before}simulate`} ${s}${after}`,
  });
}

/** The reason for a "no", in one sentence. */
export function describeMismatch(
  mismatch: Mismatch,
  subjects: [Subject, Subject],
  variant: Variant = "strong",
): Sentence {
  const named = (side: Side) => subject(subjects[side === "left" ? 0 : 1], side);
  if (mismatch.kind === "labels") {
    return say`${named("left")} has ${labelSet(mismatch.left)}, but ${named("right")} has ${labelSet(mismatch.right)}.`;
  }
  if (mismatch.kind === "distributions") {
    const reason = mismatch.lifting.holds ? [] : say`: ${describeCut(mismatch.lifting)}`;
    return say`No weight function matches ${named("left")} with ${named("right")}${reason}.`;
  }
  const { side, transition, replies, more, reply } = mismatch;
  if (reply || variant !== "strong")
    return say`${named(opposite(side))} ${describeNoAnswer(transition, side, reply, (own) => bySuccessors(own, side))}.`;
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

function describeRelation(query: RelationQuery, relation: Pair[], variant?: Variant): Sentence[] {
  const lines = [say`A ${qualified(relationNoun(query), variant)} of ${count(relation.length, "pair")}:`];
  for (let start = 0; start < relation.length; start += PAIRS_A_LINE) {
    const pairs = relation.slice(start, start + PAIRS_A_LINE).map((pair) => ({ pair }));
    lines.push(say`  ${joined(pairs, ", ", PAIRS_A_LINE)}`);
  }
  return lines;
}

/** The numbered steps. Under one whose sentence has no room for all replies stand the others. */
function storyLines(answer: ComparisonAnswer): Sentence[] {
  const sentences = describeStory(answer);
  const width = String(sentences.length).length;
  const indent = " ".repeat(width + 4);
  return sentences.flatMap((sentence, at) => [
    say`${String(at + 1).padStart(width)}. ${sentence}`,
    ...describeOtherReplies(answer, at).map((line) => say`${indent}${line}`),
  ]);
}

export const comparisonNarrator: AnswerNarrator<ComparisonAnswer> = {
  answer: ({ query, subjects, holds, variant }) => claim(query, subjects, holds, variant),

  evidence(answer) {
    const { query, subjects, relation, classes, mismatch, formula, noFormula, variant } = answer;
    if (relation && query === "sim" && classes) {
      const key = say`Each of these states stands for its class:`;
      return [...describeRelation(query, relation, variant), key, ...describeClasses(classes)];
    }
    if (relation) return describeRelation(query, relation, variant);
    if (classes) {
      return [
        say`A ${qualified("bisimulation", variant)} of ${count(classes.length, "class", "classes")}:`,
        ...describeClasses(classes),
      ];
    }
    if (formula !== undefined) {
      const [s, t] = [subject(subjects[0], "left"), subject(subjects[1], "right")];
      return [...storyLines(answer), say`True of ${s} and false of ${t}: ${formula}`];
    }
    const lines = mismatch
      ? [describeMismatch(mismatch, subjects, variant), ...describeReplies(mismatch)]
      : [];
    return noFormula ? [...lines, say`There is no formula: ${noFormula}.`] : lines;
  },
};
