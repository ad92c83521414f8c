/** What depends on the kind of relation is chosen here, so that a new kind fails to compile wherever it needs words. */
import type { Answer, ComparisonAnswer, OwnRelationAnswer } from "../protocol/index.ts";

export type RelationQuery = ComparisonAnswer["query"] | OwnRelationAnswer["query"];

export function byRelation<Value>(
  query: RelationQuery,
  cases: { bisimilarity: Value; similarity: Value },
): Value {
  switch (query) {
    case "bisim":
    case "bisimulation":
      return cases.bisimilarity;
    case "sim":
    case "simulation":
      return cases.similarity;
  }
}

/** What a relation of this kind is called, which is also the question about the user's own. */
export const relationNoun = (query: RelationQuery): OwnRelationAnswer["query"] =>
  byRelation(query, { bisimilarity: "bisimulation", similarity: "simulation" });

/** What Algorithm 2 calls its outer procedure, one run of its search, and the set of pairs that have failed. */
export interface AlgorithmNames {
  main: string;
  run: string;
  failed: string;
}

export const algorithmNames = (query: RelationQuery): AlgorithmNames =>
  byRelation(query, {
    bisimilarity: { main: "Bisim", run: "Bis", failed: "NotBisim" },
    similarity: { main: "Sim", run: "SimRun", failed: "NotSim" },
  });

/** Whether only the moves of the left state must be answered. */
export const isOneWay = (query: RelationQuery): boolean =>
  byRelation(query, { bisimilarity: false, similarity: true });

export const isComparison = (answer: Answer | undefined): answer is ComparisonAnswer =>
  answer?.query === "bisim" || answer?.query === "sim";
