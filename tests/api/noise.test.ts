/** Probabilities that were computed in doubles, in files such as PRISM and Storm write. */
import { expect, test } from "vitest";
import { answersTo, filesOf, pbisim, scratch, seeded } from "./product.ts";

const NO_LABELS = '0="init"\n0: 0\n';

/** The rows of `count` like machines, each of which is up next time with a probability that depends on its state. */
function machines(count, chances, isReversed = false) {
  const bits = (state) => Array.from({ length: count }, (_, at) => (state >> at) & 1);
  const states = [...Array(2 ** count).keys()];
  return states.map((from) =>
    states.map((to) => {
      const factors = bits(from).map((up, at) => (bits(to)[at] ? chances[up] : 1 - chances[up]));
      return (isReversed ? factors.reverse() : factors).reduce((product, factor) => product * factor);
    }),
  );
}

const WRITERS = {
  tra: (rows) =>
    `${rows.length} ${rows.length ** 2}\n${rows.flatMap((row, from) => row.map((p, to) => `${from} ${to} ${p}\n`)).join("")}`,
  drn: (rows) =>
    `@type: DTMC\n@nr_states\n${rows.length}\n@model\n${rows.map((row, from) => `state ${from}\naction 0\n${row.map((p, to) => `${to} : ${p}\n`).join("")}`).join("")}`,
  csv: (rows) => rows.map((row) => row.join(",")).join("\n"),
};

test.each(Object.keys(WRITERS))("in a .%s file, like machines lump by how many are up", async (format) => {
  for (let seed = 0; seed < 12; seed++) {
    const random = seeded(seed);
    const [count, scale] = [3 + random(2), [100, 997, 10 ** 7][seed % 3]];
    const chances = [0.1, 0.6].map(
      (least) => (Math.ceil(least * scale) + random(Math.floor(0.3 * scale))) / scale,
    );
    const files = filesOf({ [`m.${format}`]: WRITERS[format](machines(count, chances)) });
    const [{ classes }] = await answersTo(`label ${2 ** count - 1}: up\n? classes`, { files });
    expect(classes, `seed ${seed}`).toHaveLength(count + 1);
  }
});

test("two exports of one model, multiplied in different orders, are bisimilar", async () => {
  const chances = [0.2345678, 0.8765431];
  const [left, right] = [machines(4, chances), machines(4, chances, true)];
  expect(left).not.toEqual(right);
  const files = filesOf({ "a.tra": WRITERS.tra(left), "b.drn": WRITERS.drn(right) });
  expect(await answersTo("label 15: up\n? bisim left.5 right.5", { files })).toMatchObject([{ holds: true }]);
});

/** 0 and 1 go to the goal 5 by way of 2 and 3, which differ in the thirteenth digit. 4 is far from both. */
const near = (other) => ({
  "m.tra": `7 10\n0 2 1\n1 3 1\n2 5 0.1234567890123456\n2 6 0.8765432109876543\n3 5 ${other}\n3 6 0.8765432109876\n4 5 0.25\n4 6 0.75\n5 5 1\n6 6 1`,
  "m.lab": '0="init" 1="goal"\n0: 0\n5: 1',
});

test.each([
  ["bisim 0 1", true],
  ["sim 1 0", true],
  ["distance 0 1", true],
  ["classes", true],
  ["lift 0 bisimilar 1", true],
  ["bisimulation R", true],
  ["sat <>_0.1234567890124 goal at 2", true],
  ["bisim 2 4", false],
  ["sim 4 2", false],
  ["distance 2 4", false],
  ["sat <>_0.2 goal at 2", false],
  ["bisim 0 0", false],
])("`%s` says that it may rest on noise: %s", async (question, mayBeNoise) => {
  const text = `rel R = (2, 3), (5, 5), (6, 6)\n? ${question}`;
  const [{ caveats = [] }] = await answersTo(text, { files: filesOf(near("0.1234567890124001")) });
  expect(caveats).toEqual(mayBeNoise ? [expect.stringMatching(/below 1e-12.*may be noise/)] : []);
});

test("the command prints that under the verdict, and `minimise` says it too", () => {
  const cwd = scratch(near("0.1234567890124001"));
  expect(pbisim(["bisim", "m.tra", "0", "1"], { cwd }).stdout).toMatch(
    /not bisimilar\.\n {2}Note: .*may be noise/,
  );
  expect(pbisim(["minimise", "m.tra", "-o", "-", "--add-label", "x=4"], { cwd }).stderr).not.toContain(
    "noise",
  );
  const both = scratch({ ...near("0.1234567890124001"), "m.lab": '0="init" 1="goal"\n0: 0\n1: 0\n5: 1' });
  expect(pbisim(["minimise", "m.tra", "-o", "-"], { cwd: both }).stderr).toContain("may be noise");
});

test("a file whose rows all sum to exactly 1 keeps its last digits", async () => {
  const rows =
    "0 2 0.12345678901234567\n0 3 0.87654321098765433\n1 2 0.12345678901234568\n1 3 0.87654321098765432\n2 2 1";
  const files = filesOf({ "m.tra": `# Transitions (DTMC)\n4 5\n${rows}`, "m.lab": NO_LABELS });
  expect(await answersTo("? distance 0 1", { files })).toMatchObject([{ value: "1/100000000000000000" }]);
});
