/** What an exercise asks for, and the student's reply. */

import { subject } from "../../../wasm/narration/phrases.ts";
import { byRelation, isComparison, isOneWay, relationNoun } from "../../../wasm/narration/relation-kind.ts";
import { type Sentence, say } from "../../../wasm/narration/sentence.ts";
import type {
  Answer,
  ComparisonAnswer,
  DistanceAnswer,
  KantorovichAnswer,
} from "../../../wasm/protocol/index.ts";

/** The hidden answer of a question that can be an exercise. */
export type Task = ComparisonAnswer | DistanceAnswer | KantorovichAnswer;

export type Proof = "relation" | "formula" | "distance";

export const isTask = (answer: Answer): answer is Task =>
  isComparison(answer) || answer.query === "distance" || answer.query === "kantorovich";

export const sidesOf = ({ subjects: [s, t] }: Task) => [subject(s, "left"), subject(t, "right")] as const;

export function describeTask(task: Task): Sentence {
  const [s, t] = sidesOf(task);
  if (task.query === "kantorovich")
    return say`What is the Kantorovich distance between ${s} and ${t} under ${{ name: task.metricName }}?`;
  if (task.query === "distance") {
    const discount = task.discount === "1" ? [] : say`, with discount ${{ number: task.discount }}`;
    return say`What is the distance between ${s} and ${t}${discount}?`;
  }
  return byRelation(task.query, {
    bisimilarity: say`Are ${s} and ${t} bisimilar?`,
    similarity: say`Does ${t} simulate ${s}?`,
  });
}

/** The label of the field, and how to fill it in. */
export function describeProof(task: Task, proof: Proof): { label: Sentence; advice: string } {
  const [s, t] = sidesOf(task);
  if (proof === "distance" || !isComparison(task))
    return {
      label: say`The exact distance`,
      advice: "Write a fraction or a decimal, such as `3/8` or `0.375`.",
    };
  if (proof === "relation") {
    return {
      label: say`Prove it: a ${relationNoun(task.query)} that relates ${s} to ${t}`,
      advice: "Write its pairs, as in `(a, b), (c, d)`, or click two states to add their pair.",
    };
  }
  const example = "as in `<a>{1/2 <b>true + 1/2 true}`";
  return isOneWay(task.query)
    ? {
        label: say`Prove it: a formula that is true of ${s} and false of ${t}`,
        advice: `Use \`<a>\`, \`&\` and weighted sums, ${example}. Only labels may be negated.`,
      }
    : {
        label: say`Prove it: a formula that is true of one and false of the other`,
        advice: `Use \`<a>\`, \`!\`, \`&\` and weighted sums, ${example}.`,
      };
}
