/** Sentences for `bisimulation R` and `simulation R`. */

import type { OwnRelationAnswer, Pair, RelationFault, Variant } from "../protocol/index.ts";
import { asSubjects, describeMismatch, describeReplies, describeUnrelated } from "./equivalence.ts";
import type { AnswerNarrator } from "./narrator.ts";
import { count, listed, move, opposite } from "./phrases.ts";
import { isOneWay } from "./relation-kind.ts";
import { type Sentence, say } from "./sentence.ts";
import { qualified } from "./variants.ts";

export { asSubjects };

type Query = OwnRelationAnswer["query"];
type Fault = RelationFault & { variant?: Variant };

const pairs = (list: Pair[]): Sentence => listed(list.map((pair) => ({ pair })));

export function describeFault({ pair, mismatch, variant }: Fault, at = "At"): Sentence {
  return say`${at} ${{ pair }}, ${describeMismatch(mismatch, asSubjects(pair), variant)}`;
}

/** What can be done about one pair. */
export function describeRemedy(query: Query, { pair, mismatch, remedy, missing, variant }: Fault): Sentence {
  if (missing) return say`With ${pairs(missing)} added, it would have an answer.`;
  if (remedy && mismatch.kind === "move") {
    return say`With ${pairs(remedy.add)} added, ${move(remedy.reply, opposite(mismatch.side))} would answer it.`;
  }
  const fact = describeUnrelated(query, pair, variant);
  return say`No ${qualified(query, variant)} can hold this pair: ${fact}.`;
}

export function describeRepair({
  query,
  mend,
  relation,
  variant,
}: OwnRelationAnswer & { holds: false }): Sentence {
  if (mend.remove.length === relation.length) {
    return say`Adding pairs cannot help: no ${qualified(query, variant)} holds any pair of this relation.`;
  }
  const changes = [
    mend.remove.length > 0 ? say`take out ${pairs(mend.remove)}` : [],
    mend.remove.length > 0 && mend.add.length > 0 ? say`, and ` : [],
    mend.add.length > 0 ? say`add ${pairs(mend.add)}` : [],
  ];
  return say`To make it a ${qualified(query, variant)}, ${changes.flat()}.`;
}

export function describeClosure({ query, relation, variant }: OwnRelationAnswer, at = "At"): Sentence {
  if (relation.length === 0) return say`∅ has no pairs, so there is no move to answer.`;
  const where = relation.length === 1 ? "its one pair" : `each of its ${count(relation.length, "pair")}`;
  const whose = isOneWay(query) ? "the left state" : "either state";
  return say`${at} ${where}, every move of ${whose} has a ${qualified("reply", variant)} whose weight function stays within it.`;
}

export const ownRelationNarrator: AnswerNarrator<OwnRelationAnswer> = {
  answer: ({ query, relationName, holds, variant }) =>
    say`${{ name: relationName }} is ${holds ? "" : "not "}a ${qualified(query, variant)}`,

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
