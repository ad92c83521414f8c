import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { DEFINITIONS, FORMULAS, QUESTIONS, STATEMENTS } from "../../web/app/guide.ts";
import { expectClaims } from "./claims.ts";
import { answersTo, root, run } from "./product.ts";

const folder = join(root, "web", "examples");
const textOf = (name) => readFileSync(join(folder, `${name}.plts`), "utf8");
const [yes, no] = [{ holds: true }, { holds: false }];
const sets = (text) => text.split(" | ").map((members) => members.split(" "));
/** Of `compare`: for each variant, bisimilarity and the two directions of similarity. */
const table = (verdicts, value) => ({
  cells: [
    ...sets(verdicts)
      .flat()
      .map((word) => ({ holds: word === "yes" })),
    { value },
  ].map((answer) => ({ answer })),
});

/** What each example must answer, question by question. The comments derive it without the product. */
const EXPECTED = {
  // x and y both do b and return, so t gives 1/3 + 1/6 to what u does. u can do b, and z cannot.
  "01-one-coin": [yes, { ...no, depth: 1 }, { classes: sets("s t | u x y | v z") }],
  // b → x 1/3, a → x 1/6, a → y 1/3, c → z 1/6. In F, b has 1/3 and reaches only x, with 1/4.
  "02-lifting": [yes, no],
  // One flip, and then a look at the face: 1/2 against 49/100.
  "03-bent-coin": [{ ...no, depth: 2 }],
  // After pay, only paid can press for 1/2 tea. late reaches four states, none of them like it.
  "04-early-or-late": [
    { ...no, depth: 2 },
    { states: ["late"], equations: { length: 4 } },
  ],
  // t has every move of s, and one that no single move of s matches.
  "05-no-mixing": [no, yes, no],
  // rich simulates poor, but is not bisimilar to it.
  "06-similar-both-ways": [yes, yes, no],
  // p and P differ at c; q and Q one move earlier; s and t, by b, one before that.
  "07-wrong-assumption": [
    { ...no, depth: 1 },
    { ...no, depth: 3 },
  ],
  // v must send 1/4 to y and 1/4 to z. In truth only a and b can be seen, and z is like y.
  "08-own-proof": [{ ...no, pair: ["s", "t"], mend: { remove: [], add: [["v", "z"]] } }, yes],
  // Level 0: odd, even, the rest. Level 1 parts l1, h6 and {l23, h45} by their faces. Level 2 parts the others.
  "09-die": [
    { classes: sets("start | low | high | l1 | l23 h45 | h6 | one three five | two four six") },
    { levels: [{ length: 3 }, { length: 6 }, { length: 8 }] },
    yes,
    no,
  ],
  // Switching wins from goat, 2/3; staying wins from car, 1/3, which is below 1/2.
  "10-monty-hall": [yes, no],
  // μ grows from there to wire (9/10 suffices) to lost. With all of wire's mass needed, it stops at there; ν keeps the loop.
  "11-lossy-channel": [
    { states: ["wire", "there", "lost"] },
    { ...no, states: ["there"] },
    { ...yes, states: ["wire", "there", "lost"] },
  ],
  // With one liar, the listener hears each of the four lists with an odd number of "differ" at 1/4; with none, the even ones.
  "12-dining-cryptographers": [yes, no],
  // The product of two fair coins gives two beeps 1/4, one beep 1/4 + 1/4, and none 1/4.
  "13-processes": [yes],
  // Every unit costs 1/2 or more. a → r 5/12, b → p 1/3 and c → q 1/6 cost that; the last 1/12 of a goes to q at 2/3.
  "14-kantorovich": [{ value: "37/72" }, { value: "0" }],
  // d = λ(d/2 + 1/10): 1/5 at λ = 1, and 1/15 at λ = 1/2. So 1/10 is too small.
  "15-how-far-apart": [{ value: "1/5" }, { value: "1/15" }, no, no],
  // d = λ²(5/9 d + 2/9): 1/2 at λ = 1, and 18/55 at λ = 9/10.
  "16-von-neumann": [{ value: "1/2" }, { value: "18/55" }],
  // d(x, y) = 1/2 − 1/4, and d(s, t) = max(d(s, t), 1/4), of which 1/2 is a solution too.
  "17-many-fixed-points": [{ value: "1/4" }, { exact: true, classes: { length: 6 } }, yes],
  // u's mixtures give y at most 2/3. s mixes to u's second move, and has no single move like it. Nothing is silent.
  // The attacker's best is y for sure, against which u must send 1/3 from y to x.
  "18-mixture": [yes, no, table("no no no | no no yes | no no yes", "1/3")],
  // A loss leads back to Try, so the message arrives with probability 1. After take, Careless gives with only 9/10.
  "19-protocol": [yes, no, no],
  // two answers one's toss with both of its own, but one cannot reach a state that gives x 1/2.
  // After one move, 3/4 of one is in y and 1/4 in x, and half is like neither: 1/2 must move at the full cost.
  "20-two-tosses": [no, table("no no no | no no no | no no yes", "1/2"), yes],
  // State 4a + 2b + c. Swapping machines changes nothing, and with k at work, `down` is k steps away.
  "21-symmetry": [{ classes: sets("0 | 1 2 4 | 3 5 6 | 7") }, yes, no],
};

test("every example of the gallery has expected answers", () => {
  const names = readdirSync(folder).filter((name) => name.endsWith(".plts"));
  expect(names).toEqual(Object.keys(EXPECTED).map((name) => `${name}.plts`));
});

test.each(Object.entries(EXPECTED))(
  "%s gives the answers that follow from its model",
  async (name, expected) => {
    const { answers, errors, notices } = await run(textOf(name));
    expect([errors, notices]).toEqual([[], []]);
    expect(answers).toMatchObject(expected);
    await expectClaims(textOf(name), { onEveryQuestion: false });
  },
);

test("the pair that is missing from the proof mends it", async () => {
  const [answer] = await answersTo(textOf("08-own-proof").replace("(v, y)", "(v, y), (v, z)"));
  expect(answer.holds).toBe(true);
});

test.each(["one", "two", "three", "four", "five", "six"])(
  "the die shows %s with probability 1/6",
  async (face) => {
    const moves = textOf("09-die").match(/^.* --> .*$/gm);
    const loops = ["one", "two", "three", "four", "five", "six", "never"].map(
      (state) => `${state} --> ${state}`,
    );
    const [answer] = await answersTo(
      [...moves, ...loops, `label ${face}: seen`, "? distance start never"].join("\n"),
    );
    expect(answer.value).toBe("1/6");
  },
);

test("the die is not weakly bisimilar to a fair one, though it can answer that one's roll", async () => {
  const faces = ["one", "two", "three", "four", "five", "six"];
  const answers = await answersTo(
    [
      ...textOf("09-die").match(/^.* --> .*$/gm),
      ...faces.map((face) => `${face} -${face}-> ${face}`),
      `fair --> ${faces.map((face) => `1/6 ${face}`).join(" + ")}`,
      "? bisim start fair weak",
      "? sim fair start weak",
    ].join("\n"),
  );
  expect(answers).toMatchObject([no, yes]);
});

test("von Neumann's coin is fair however it is bent", async () => {
  const [answer] = await answersTo(
    textOf("16-von-neumann").replaceAll("2/3", "99/100").replaceAll("1/3", "1/100"),
  );
  expect(answer.value).toBe("1/2");
});

test("everything in Help's guide is read and answered", async () => {
  const lines = [
    ...STATEMENTS,
    ...DEFINITIONS,
    ...QUESTIONS,
    ...FORMULAS.map(([formula]) => [`? sat ${formula}`]),
  ];
  const answers = await answersTo(lines.map(([code]) => code).join("\n"));
  expect(answers).toHaveLength(QUESTIONS.length + FORMULAS.length);
});
