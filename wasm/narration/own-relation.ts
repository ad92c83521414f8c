/** Sentences for `bisimulation R` and `simulation R`. */

import type { OwnRelationAnswer, Pair, RelationFault, Subject } from "../protocol/index.ts";
import { describeMismatch, describeReplies, describeUnrelated } from "./equivalence.ts";
import type { AnswerNarrator } from "./narrator.ts";
import { count, listed, move, opposite } from "./phrases.ts";
import { isOneWay } from "./relation-kind.ts";
import { type Sentence, say } from "./sentence.ts";

type Query = OwnRelationAnswer["query"];

const pairs = (list: Pair[]): Sentence => listed(list.map((pair) => ({ pair })));
const asSubject = (name: string): Subject => ({ name, isState: true, distribution: [[name, "1"]] });
export const asSubjects = ([s, t]: Pair): [Subject, Subject] => [asSubject(s), asSubject(t)];

export function describeFault({ pair, mismatch }: RelationFault, at = "At"): Sentence {
  return say`${at} ${{ pair }}, ${describeMismatch(mismatch, asSubjects(pair))}`;
}

/** What can be done about one pair. */
export function describeRemedy(query: Query, { pair, mismatch, remedy }: RelationFault): Sentence {
  if (remedy && mismatch.kind === "move") {
    return say`With ${pairs(remedy.add)} added, ${move(remedy.reply, opposite(mismatch.side))} would answer it.`;
  }
  const fact = describeUnrelated(query, pair);
  return say`No ${query} can hold this pair: ${fact}.`;
}

export function describeRepair({ query, mend, relation }: OwnRelationAnswer & { holds: false }): Sentence {
  if (mend.remove.length === relation.length) {
    return say`Adding pairs cannot help: no ${query} holds any pair of this relation.`;
  }
  const changes = [
    mend.remove.length > 0 ? say`take out ${pairs(mend.remove)}` : [],
    mend.remove.length > 0 && mend.add.length > 0 ? say`, and ` : [],
    mend.add.length > 0 ? say`add ${pairs(mend.add)}` : [],
  ];
  return say`To make it a ${query}, ${changes.flat()}.`;
}

export function describeClosure({ query, relation }: OwnRelationAnswer, at = "At"): Sentence {
  if (relation.length === 0) return say`∅ has no pairs, so there is no move to answer.`;
  const where = relation.length === 1 ? "its one pair" : `each of its ${count(relation.length, "pair")}`;
  const whose = isOneWay(query) ? "the left state" : "either state";
  return say`${at} ${where}, every move of ${whose} has a reply whose weight function stays within it.`;
}

export const ownRelationNarrator: AnswerNarrator<OwnRelationAnswer> = {
  answer: ({ query, relationName, holds }) =>
    say`${{ name: relationName }} is ${holds ? "" : "not "}a ${query}`,

  evidence(answer) {
    if (answer.holds) return [describeClosure(answer)];
    const others = answer.failing.slice(1);
    return [
      describeFault(answer),
      ...describeReplies(answer.mismatch),
      describeRemedy(answer.query, answer),
      ...(others.length > 0 ? [say`${pairs(others)} ${others.length === 1 ? "fails" : "fail"} too.`] : []),
      describeRepair(answer),
    ];
  },
};
