/** What an exercise asks for, and the student's reply. */

import { describeQuestion } from "../../../wasm/narration/game.ts";
import { left, subject } from "../../../wasm/narration/phrases.ts";
import { isComparison, isOneWay, relationNoun } from "../../../wasm/narration/relation-kind.ts";
import { type Sentence, say } from "../../../wasm/narration/sentence.ts";
import { qualified, variantOf } from "../../../wasm/narration/variants.ts";
import type {
  Answer,
  LiftAnswer,
  OwnRelationAnswer,
  Subject,
  Variant,
} from "../../../wasm/protocol/index.ts";

const QUERIES = [
  "bisim",
  "sim",
  "bisimulation",
  "simulation",
  "lift",
  "classes",
  "sat",
  "characterise",
  "distance",
  "kantorovich",
] as const;
/** Above this, the core's answer to `lift` does not list the pairs of the relation. */
const MOST_LIFT_CELLS = 40_000;
/** The exercise lists them all. */
const MOST_GIVEN_PAIRS = 200;

/** The hidden answer of a question that can be an exercise. */
export type Task = Answer & { query: (typeof QUERIES)[number] };

/** What a student can be asked to write. */
export const PROOF_NOUNS = {
  relation: "relation",
  pair: "pair",
  formula: "formula",
  distance: "distance",
  partition: "partition",
  weights: "weight function",
  cut: "set",
  states: "states",
} as const;

/** With `verdict`, there is nothing to write. */
export type Proof = keyof typeof PROOF_NOUNS | "verdict";

export const isOwnRelation = (answer: Answer): answer is OwnRelationAnswer =>
  answer.query === "bisimulation" || answer.query === "simulation";

/** Why the question cannot be an exercise, if it cannot. */
export function obstacleTo(answer: Answer): string | undefined {
  if (answer.query === "compare")
    return `\`compare\` asks ten questions, and an exercise needs just one of them, such as \`${answer.cells[0]?.question}\`.`;
  if (isOwnRelation(answer) && answer.relation.length > MOST_GIVEN_PAIRS)
    return `This relation is too large for an exercise: the limit is ${MOST_GIVEN_PAIRS} pairs.`;
  if (!QUERIES.some((query) => query === answer.query))
    return `An exercise needs one of the questions \`${QUERIES.join("`, `")}\`, and this one is \`${answer.query}\`.`;
  return answer.query === "lift" && answer.left.length * answer.right.length > MOST_LIFT_CELLS
    ? "These distributions are too wide for an exercise: the limit is 40,000 pairs of their states."
    : undefined;
}

export const isTask = (answer: Answer): answer is Task => obstacleTo(answer) === undefined;

/** The right answer, if the question is one of yes or no. */
export const verdictOf = (task: Task): boolean | undefined => ("holds" in task ? task.holds : undefined);

/** Nothing while that depends on a verdict that the student has yet to give. */
export function proofFor(task: Task, verdict: boolean | undefined): Proof | undefined {
  if (verdict === undefined && verdictOf(task) !== undefined) return undefined;
  const proofs: Record<Task["query"], Proof> = {
    bisim: verdict ? "relation" : "formula",
    sim: verdict ? "relation" : "formula",
    bisimulation: verdict ? "verdict" : "pair",
    simulation: verdict ? "verdict" : "pair",
    lift: verdict ? "weights" : "cut",
    classes: "partition",
    sat: verdict === undefined ? "states" : "verdict",
    characterise: "formula",
    distance: "distance",
    kantorovich: "distance",
  };
  return proofs[task.query];
}

export const sidesOf = ({ subjects: [s, t] }: { subjects: [Subject, Subject] }) =>
  [subject(s, "left"), subject(t, "right")] as const;

/** The names in a `lift`, and the two sides of Δ(A) > Θ(R(A)). The set is A, unless that name is taken. */
export function liftWords(task: LiftAnswer) {
  const [delta, theta] = sidesOf(task);
  const taken = [task.relationName, ...task.subjects.map(({ name }) => name)];
  const [relation, set] = [
    { name: task.relationName },
    { name: [..."ABC"].find((name) => !taken.includes(name)) ?? "D" },
  ];
  return {
    delta,
    theta,
    relation,
    set,
    ofSet: say`${delta}(${set})`,
    ofImage: say`${theta}(${relation}(${set}))`,
  };
}

export function describeTask(task: Task): Sentence {
  if (task.query === "classes") return say`What are the ${qualified("bisimilarity", task.variant)} classes?`;
  if (isOwnRelation(task))
    return say`Is ${{ name: task.relationName }} a ${qualified(task.query, task.variant)}?`;
  if (task.query === "characterise")
    return say`Which formula characterises ${left(task.state)} in this model?`;
  if (task.query === "sat")
    return task.at
      ? say`Does ${subject(task.at, "left")} satisfy this formula?`
      : say`Which states satisfy this formula?`;
  const [s, t] = sidesOf(task);
  if (task.query === "lift")
    return say`Does the lifting of ${{ name: task.relationName }} relate ${s} to ${t}?`;
  if (task.query === "kantorovich")
    return say`What is the Kantorovich distance between ${s} and ${t} under ${{ name: task.metricName }}?`;
  if (task.query === "distance") {
    const discount = task.discount === "1" ? [] : say`, with discount ${{ number: task.discount }}`;
    return say`What is the distance between ${s} and ${t}${discount}?`;
  }
  return describeQuestion(task);
}

/** What the title leaves to the form, for a printed page. */
export function describeDemand(task: Task): Sentence | undefined {
  if (task.query === "characterise")
    return say`It must be true of exactly the states that are bisimilar to ${left(task.state)}.`;
  if (isOwnRelation(task)) return say`If not, name a pair at which it fails.`;
  return isComparison(task) || task.query === "lift" ? say`Prove your answer.` : undefined;
}

/** For the advice: the diamond that a variant calls for, and one to stand behind it. */
const DIAMONDS: Record<Variant, [string, string]> = {
  strong: ["<a>", "<b>"],
  combined: ["<mix a>", "<b>"],
  weak: ["<<a>>", "<<b>>"],
};

/** The label of the field, and how to fill it in. */
export function describeProof(task: Task, proof: Proof): { label: Sentence; advice: string } {
  const [diamond, inner] = DIAMONDS[variantOf(task)];
  const example = `as in \`${diamond}{1/2 ${inner}true + 1/2 true}\``;
  const modalities = variantOf(task) === "weak" ? "`<<a>>`, the silent `<<>>`" : `\`${diamond}\``;
  const anyFormula = `Use ${modalities}, \`!\`, \`&\` and weighted sums, ${example}.`;
  if (isOwnRelation(task))
    return {
      label: say`Prove it: a pair of ${{ name: task.relationName }} at which it fails`,
      advice: "Write it as in `(a, b)`, or click its two states.",
    };
  if (task.query === "classes") {
    return {
      label: say`The classes`,
      advice:
        "Write them as in `{a, b}, {c, d}`, or click two states to put them together. A state that you leave out is alone. If all are, write `none`.",
    };
  }
  if (task.query === "sat")
    return {
      label: say`The states that satisfy it`,
      advice: "Click them, or write them as in `a, b`. If there are none, write `none`.",
    };
  if (task.query === "characterise") {
    return {
      label: say`A formula that is true of exactly the states bisimilar to ${left(task.state)}`,
      advice: `It is checked on this model only. ${anyFormula}`,
    };
  }
  if (task.query === "lift") {
    const { set, ofSet, ofImage } = liftWords(task);
    return proof === "weights"
      ? {
          label: say`Prove it: a weight function`,
          advice:
            "Write pairs with their weights, as in `(a, b) 1/4, (a, c) 3/4`. Any other pair has weight 0.",
        }
      : {
          label: say`Prove it: a set ${set} of states with ${ofSet}\u00a0>\u00a0${ofImage}`,
          advice: `Write its states, as in \`{a, b}\`. ${task.relationName}(${set.name}) is the set of all their partners.`,
        };
  }
  if (!isComparison(task))
    return {
      label: say`The exact distance`,
      advice: "Write a fraction or a decimal, such as `3/8` or `0.375`.",
    };
  const [s, t] = sidesOf(task);
  if (proof === "relation") {
    return {
      label: say`Prove it: a ${qualified(relationNoun(task.query), task.variant)} that relates ${s} to ${t}`,
      advice: "Write its pairs, as in `(a, b), (c, d)`, or click two states to add their pair.",
    };
  }
  return isOneWay(task.query)
    ? {
        label: say`Prove it: a formula that is true of ${s} and false of ${t}`,
        advice: `Use ${modalities}, \`&\` and weighted sums, ${example}. Only labels may be negated.`,
      }
    : { label: say`Prove it: a formula that is true of one and false of the other`, advice: anyFormula };
}
