import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { root } from "../../scripts/setup/places.mjs";
import { basisAt, detour, priceChain } from "../../wasm/narration/basis.ts";
import { describeEvidence, describeStep } from "../../wasm/narration/index.ts";
import { isKeyStep } from "../../wasm/narration/key-steps.ts";
import { plain } from "../../wasm/narration/sentence.ts";
import { pileOrder } from "../../web/views/kantorovich/pile-order.ts";
import { seeded } from "./product.ts";
import { answersForPage } from "./session.ts";

/** Costs from 1/2 to 1 always obey the triangle inequality. Equal masses make degenerate plans. */
function randomProblem(seed) {
  const random = seeded(seed);
  const [left, right] = ["a", "b"].map((letter) =>
    Array.from({ length: 2 + random(5) }, (_, at) => letter + at),
  );
  const distribution = (states) => {
    const weights = states.map(() => 1 + random(3));
    const total = weights.reduce((sum, weight) => sum + weight);
    return states.map((state, at) => `${weights[at]}/${total} ${state}`).join(" + ");
  };
  const costs = left.flatMap((s) => right.map((t) => `(${s}, ${t}) ${6 + random(7)}/12`));
  const text = `state ${[...left, ...right]}\ndist D = ${distribution(left)}\ndist E = ${distribution(right)}
metric m = ${costs.join(", ")}\n? kantorovich D E m`;
  return answersForPage(text, { steps: true })[0];
}

const problems = Array.from({ length: 25 }, (_, seed) => randomProblem(seed));

function twelfths(value) {
  const [above, below = 1] = value.split("/").map(Number);
  return (12 * above) / below;
}

test("the chain of used cells gives the core's prices, each from one that is known already", () => {
  for (const { steps } of problems) {
    for (const [index, step] of steps.entries()) {
      if (step.kind !== "prices") continue;
      const [rows, columns] = [[0], []];
      for (const { cell, fixes } of priceChain(basisAt(steps, index))) {
        const [row, column] = cell;
        const cost = twelfths(steps[0].costs[row][column]);
        if (fixes === "left") rows[row] = cost - columns[column];
        else columns[column] = cost - rows[row];
      }
      expect([rows, columns]).toEqual([step.rows.map(twelfths), step.columns.map(twelfths)]);
    }
  }
});

test("a cell's detour is the rest of the core's cycle, and costs the cell's two prices", () => {
  let seen = 0;
  for (const { steps } of problems) {
    for (const [index, step] of steps.entries()) {
      if (step.kind !== "enter") continue;
      seen++;
      const cells = detour(basisAt(steps, index), step.cell);
      const [, ...around] = steps[index + 1].cycle;
      expect([around, around.toReversed()]).toContainEqual(cells);
      expect([cells[0][0], cells.at(-1)[1]]).toEqual(step.cell);
      const terms = cells.map(
        ([row, column], at) => (at % 2 ? -1 : 1) * twelfths(steps[0].costs[row][column]),
      );
      expect(terms.reduce((sum, term) => sum + term)).toBe(twelfths(step.price));
    }
  }
  expect(seen).toBeGreaterThan(40);
});

const folder = join(root, "web/examples");
const gallery = readdirSync(folder)
  .map((name) => (name.endsWith(".plts") ? readFileSync(join(folder, name), "utf8") : ""))
  .filter((text) => /^\? (kantorovich|distance)/m.test(text))
  .flatMap((text) => answersForPage(text, { steps: true }))
  .filter(({ query }) => /kantorovich|distance/.test(query));

function sentencesOf(answer, pace) {
  const { steps } = answer;
  return steps.flatMap((step, index) =>
    pace === "line" || isKeyStep(steps, index)
      ? plain(describeStep(step, answer, { steps, index, pace }))
      : [],
  );
}

test.each(["key", "line"])(
  "at the %s pace, sentences are short, and explain a term where it first appears",
  (pace) => {
    expect(gallery.length).toBeGreaterThan(5);
    for (const answer of [...gallery, ...problems]) {
      const sentences = sentencesOf(answer, pace);
      // The page rounds a long fraction to seven characters.
      for (const sentence of sentences)
        expect(sentence.replace(/[\d/]{10,}/g, "≈0.1234").length, sentence).toBeLessThan(180);
      for (const [term, explanation] of [
        [/price/, /give each row and column a price/],
        [/detour/, /detour over used cells/],
        [/pivot/i, /A pivot swaps/],
      ])
        if (sentences.some((sentence) => term.test(sentence)))
          expect(sentences.find((sentence) => term.test(sentence))).toMatch(explanation);
    }
  },
);

test.each([
  ["s -a-> t\nt -a-> s", "They are bisimilar"],
  ["s -a-> s\nt -b-> t", "They differ at once"],
  ["s -a-> 1/2 s + 1/2 u\nt -a-> t", "surely lead them to states that differ"],
  ["s -a-> 1/2 s + 1/2 u\nt -a-> 1/3 t + 2/3 u", "That is the chance of reaching states that differ"],
])("the command line gives the reason for the distance in %j", (model, reason) => {
  const [answer] = answersForPage(`${model}\n? distance s t`);
  expect(describeEvidence(answer).map(plain)[0]).toContain(reason);
});

test("the ribbons of a shuffled staircase are put in an order in which none cross", () => {
  for (let seed = 0; seed < 20; seed++) {
    const random = seeded(seed);
    const shuffled = () =>
      [0, 1, 2, 3, 4, 5]
        .map((at) => [random(1000), at])
        .sort(([a], [b]) => a - b)
        .map(([, at]) => at);
    const [rows, columns] = [shuffled(), shuffled()];
    const edges = [[rows[0], columns[0]]];
    for (let [row, column] = [0, 0]; row + column < 10; edges.push([rows[row], columns[column]])) {
      if (column === 5 || (row < 5 && random(2))) row++;
      else column++;
    }
    const [left, right] = pileOrder(6, 6, edges);
    const ends = edges
      .map(([from, to]) => [left.indexOf(from), right.indexOf(to)])
      .sort((a, b) => a[0] - b[0] || a[1] - b[1]);
    expect(
      ends.map(([, to]) => to),
      `seed ${seed}`,
    ).toEqual(ends.map(([, to]) => to).sort());
  }
});
