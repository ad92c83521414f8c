import { expect, test } from "vitest";
import { describeAnswer, describeEvidence, describeStep } from "../../wasm/narration/index.ts";
import { describeAnsweredMove, explainScores } from "../../wasm/narration/replies.ts";
import { plain } from "../../wasm/narration/sentence.ts";
import { describeFreer } from "../../wasm/narration/variants.ts";
import { namesIn } from "../../wasm/narration/weak-story.ts";
import { describeCircle } from "../../web/views/logic/why-sentences.ts";
import { stateSubject } from "../../web/views/logic/why-state.ts";
import { seeded } from "./product.ts";
import { answersForPage, sessionOn } from "./session.ts";

const ENDS = "x -b-> x\ny -c-> y\nz -d-> z\n";
const MIXING = `s -a-> x\ns -a-> y\nt -a-> x\nt -a-> y\nt -a-> 1/3 x + 2/3 y\nu -a-> x\nu -a-> 1/3 x + 2/3 y\n${ENDS}`;
const SILENT = `now -a-> x\nslow -tau-> 1/2 slow + 1/2 now\nleaky -tau-> 9/10 now + 1/10 z\n${ENDS}`;

function told(text) {
  const [answer] = answersForPage(text);
  return [describeAnswer(answer), ...describeEvidence(answer)].map(plain);
}

const stepsOf = (text) => answersForPage(text, { steps: true })[0].steps.map((step) => step.text);

function answersAt(text, pair) {
  const session = sessionOn(text);
  session.answer(0);
  const { moves } = session.detail(0, "replies", { pair });
  session.close();
  return moves.map((move) => plain(describeAnsweredMove(pair, move)));
}

test.each([
  [`${SILENT}now ≈ slow`, "now and slow are weakly bisimilar"],
  [`${SILENT}? sim now leaky weak`, "leaky does not weakly simulate now"],
  [`${MIXING}? bisim s u combined`, "s and u are not bisimilar with combined transitions"],
  [`${MIXING}? sim u s combined`, "s simulates u with combined transitions"],
  [`${MIXING}? classes combined`, "The 6 states fall into 5 combined bisimilarity classes"],
  [`${SILENT}rel R = (now, slow)\n? simulation R weak`, "R is not a weak simulation"],
  [`${MIXING}? bisim s t strong`, "s and t are not bisimilar"],
])("a headline names its variant: %#", (text, headline) => {
  expect(told(text)[0]).toBe(headline);
});

test("an answer is told as a mixture's weights, a scheduler's way, or staying", () => {
  expect(answersAt(`${MIXING}? bisim s t combined`, ["s", "t"])).toContain(
    "To answer t –a→ 1/3 x + 2/3 y, s mixes 2 of its a-moves, with the weights 1/3 and 2/3, which gives 1/3 x + 2/3 y.",
  );
  expect(answersAt(`${SILENT}now ≈ slow`, ["now", "slow"])).toEqual([
    "To answer now –a→ x, slow takes silent steps in a loop, does a, and ends in x.",
    expect.stringMatching(/^To answer slow –tau→ .*, now stays where it is\.$/),
  ]);
});

test("a no gives the best probability, or says that the action is not sure", () => {
  expect(told(`${MIXING}? sim s u combined`)[1]).toBe(
    "1. s can do a and end, with probability 1, in a state that can do c. But u does so with at most 2/3, however it mixes its a-moves.",
  );
  expect(told(`${SILENT}? sim now leaky weak`)[1]).toBe(
    "1. now can do a. But leaky cannot be sure to reach an a-move by silent steps alone.",
  );
});

test("where no single event fails, a no gives scores whose averages differ", () => {
  const [, step] = told(
    `p -a-> x\np -a-> 1/2 y + 1/2 z\nq -a-> 1/2 x + 1/10 y + 2/5 z\n${ENDS}? sim q p combined`,
  );
  // For q, 2/5 · 1 + 1/2 · 1/2. Each move of p scores 1/2, and so does every mixture.
  expect(step).toContain(
    "score 1 for a state that can do d and 1/2 for a state that can do b. Then q averages at least 13/20, and p at most 1/2.",
  );
});

test("the scores are explained before they are used", () => {
  const [{ story, tree }] = answersForPage(`${MIXING}? sim s u combined`);
  const { state, refutation } = story[0].cannot;
  expect(explainScores(state, refutation, namesIn(story[0], tree), "right").map(plain)).toEqual([
    "A score is the points that u gets for where it ends. We may choose any, and these show the gap. Here the average score is just the chance of ending in a state that can do c.",
    "To answer, u needs an average of at least 1. Its best is 2/3. So it has no answer.",
  ]);
});

test("a state that gets to an action only after a visible one is not said to miss it", () => {
  expect(stepsOf("s -in-> t\nt -tau-> 3/4 u + 1/4 s\nu -out-> s\n? bisim s t weak").join("\n")).toMatch(
    /but t cannot be sure to reach an (in|out)-move by silent steps alone\./,
  );
});

test.each([
  ["mu", "It comes back to s, and a circle never gets a state into Y"],
  ["nu", "It comes back to s, and a circle is enough to stay in Y"],
])("under %s, a claim that is its own reason is called a circle", (binder, words) => {
  const [{ tree, holds }] = answersForPage(`s -a-> s\n? sat ${binder} Y. <<a>>Y at s`);
  const node = tree.nodes.findIndex(({ op }) => op === "variable");
  expect(plain(describeCircle(tree, { node, rounds: [], subject: stateSubject("s") }, holds))).toBe(words);
});

test("a story that a change of labels decides states that rule", () => {
  const text = "s --> red\nt --> blue\nblue --> red\nlabel red: r\nlabel blue: b\n? sim s t weak";
  expect(told(text)[1]).toContain("A step that changes the labels is seen, and ends a weak move.");
});

test("a fault of the user's relation names the pairs that are missing", () => {
  const lines = told(`${SILENT}rel R = (now, slow)\n? simulation R weak`);
  expect(lines[1]).toBe(
    "At (now, slow), slow cannot answer now –a→ x: whatever silent steps it takes around a, it never ends in a state related to x.",
  );
  expect(lines[2]).toBe("With (x, x) added, it would have an answer.");
});

test.each([
  ["<mix a>{1/2 <b>true + 1/2 true}", "has a mixture of a-moves that leads, with probability at least 1/2"],
  ["<<a>><b>true", "has a weak a-move that is sure to end in a state that can do b"],
  ["<<a>>true", "can be sure to do a next (silent steps allowed)"],
  ["[[a]]false", "cannot be sure to do a next (silent steps allowed)"],
  ["[[]]<b>true", "must, by every run of silent steps, end in a state that can do b"],
  ["<a><<b>>true", "reach a state that can be sure to do b next (silent steps allowed)"],
])("%s has plain words of its own", (formula, words) => {
  expect(told(`${SILENT}? sat ${formula}`)[1]).toContain(words);
});

test("the steps say what splits a block, and why a candidate drops out", () => {
  const splits = stepsOf(`${MIXING}? classes combined`);
  expect(splits).toContainEqual(
    expect.stringMatching(/^\{s, t, u\} splits in two: by a mixture of a-moves, s can /),
  );
  expect(splits.at(-1)).toBe("No block splits any more, so this is combined bisimilarity, with 5 classes.");
  const drops = stepsOf(`${SILENT}? sim now leaky weak`);
  expect(drops).toContainEqual(expect.stringMatching(/cannot answer now –a→ x: it /));
  expect(drops.at(-1)).toMatch(/So leaky does not weakly simulate now\.$/);
});

test("compare is a table with aligned columns", () => {
  expect(told(`${SILENT}? compare now slow`)).toEqual([
    "How now and slow compare",
    "                     strong    combined  weak",
    "Bisimilar            no        no        yes",
    "slow simulates now   no        no        yes",
    "now simulates slow   no        no        yes",
    "Distance (strong)    1",
    "now and slow are weakly bisimilar: once silent steps may be skipped, nothing tells them apart.",
  ]);
});

test("a hint says what makes the difference", () => {
  const [answer] = answersForPage(`${SILENT}now ~ slow`);
  expect(describeFreer(answer, "weak")).toBe("Silent steps make the difference: they are weakly bisimilar.");
});

test("on seeded models, every sentence is whole, and none is that of a strong answer", () => {
  const kinds = new Set();
  for (let seed = 0; seed < 60; seed++) {
    const below = seeded(seed);
    const state = () => `s${below(5)}`;
    const lines = Array.from({ length: 9 }, () => {
      const target = below(2) ? state() : `1/3 ${state()} + 2/3 ${state()}`;
      return `${state()} -${["a", "a", "b", "tau", ""][below(5)]}-> ${target}`;
    });
    const questions = ["bisim s0 s1", "sim s0 s1", "classes", "bisimulation R", "simulation R"].flatMap(
      (question) => ["combined", "weak"].map((variant) => `? ${question} ${variant}`),
    );
    const labels = seed % 3 === 0 ? "label s4: win" : "";
    const text = [
      "state s0, s1, s2, s3, s4",
      ...lines,
      labels,
      "rel R = (s0, s1), (s2, s3)",
      ...questions,
    ].join("\n");
    for (const answer of answersForPage(text, { steps: true })) {
      expect(plain(describeAnswer(answer))).toContain(answer.variant);
      const steps = answer.steps.map((step) => describeStep(step, answer));
      for (const line of [...describeEvidence(answer), ...steps].map(plain))
        expect(line, text).not.toMatch(
          /undefined|Step: |NotBisim|\S {2}| [.,:]( |$)|\.\.|^\d+\. $|in (with|and)\b/,
        );
      for (const step of [...answer.steps, ...(answer.story ?? [])]) kinds.add(step.test ?? step.kind);
    }
  }
  expect([...kinds]).toEqual(
    expect.arrayContaining(["blocks", "sure", "best", "candidates", "drop", "settled", "replies", "label"]),
  );
});
