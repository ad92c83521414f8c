import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { answersTo, cases, pbisim, run } from "./product.ts";

const caseText = (name) => readFileSync(join(cases, name), "utf8");
const chain = (name, length, step) =>
  Array.from({ length }, (_, at) => `${name}${at} -a-> ${step(`${name}${at}`, `${name}${at + 1}`)}`).join(
    "\n",
  );

test("a wrong assumption restarts the search and keeps NotBisim", async () => {
  const [{ steps }] = await answersTo(caseText("wrong-assumption.plts"), { steps: true });
  const wrong = steps.findIndex((step) => step.kind === "wrongAssumption");
  expect(steps[wrong].pair).toEqual(["p", "P"]);
  expect(steps[wrong + 1]).toMatchObject({ kind: "bis", run: 2 });
  expect(steps.slice(wrong)).toContainEqual(
    expect.objectContaining({ kind: "close", pair: ["p", "P"], outcome: "refuted" }),
  );
  expect(steps.at(-1)).toMatchObject({ kind: "done", holds: false });
});

test("the flow's steps take mass back along a backward edge", async () => {
  const [{ steps }] = await answersTo(caseText("take-flow-back.plts"), { steps: true });
  expect(steps.filter((step) => step.kind === "augment").map((step) => [step.path, step.total])).toEqual([
    [["a", "x"], "1/2"],
    [["b", "x", "a", "y"], "1"],
  ]);
});

test("the pivots that are shown end at the value that GLPK's basis gave", async () => {
  const [{ steps, value }] = await answersTo(caseText("degenerate-transport.plts"), { steps: true });
  expect(steps.filter((step) => step.kind === "pivot")).not.toEqual([]);
  expect(steps.at(-1)).toMatchObject({ kind: "optimal", value });
});

test("the built-in relations are equality, bisimilarity and similarity", async () => {
  const questions = ["equal", "bisimilar", "similar"].flatMap((name) =>
    ["x y", "x z", "z x"].map((pair) => `? lift ${pair.replace(" ", ` ${name} `)}`),
  );
  const answers = await answersTo(`x -a-> x\ny -a-> y\nz -a-> z\nz -b-> z\n${questions.join("\n")}`);
  expect(answers.map((answer) => Number(answer.holds)).join("")).toBe("000100110");
});

test("the approximants begin with equal labels, and end at the first that is stable", async () => {
  const [{ levels, steps }] = await answersTo("p -a-> q\nq -a-> r\nstate w\nlabel w: win\n? approximants", {
    steps: true,
  });
  expect(levels).toEqual([
    [["p", "q", "r"], ["w"]],
    [["p", "q"], ["r"], ["w"]],
    [["p"], ["q"], ["r"], ["w"]],
  ]);
  expect(steps.map((step) => step.kind)).toEqual(["level", "split", "level", "split", "level", "stable"]);
});

test("the paper's symbols mean what the ASCII means", async () => {
  const model = caseText("overlapping-branches.plts").replace(/^\?.*/gm, "");
  const [ascii, symbols] = await answersTo(
    `${model}? sat nu X. mu Y. (<a>{1/2 <b>true + 1/2 !false} & [c]X) | <c>Y\n? sat νX.μY.(⟨a⟩{½·⟨b⟩⊤ ⊕ ½·¬⊥} ∧ [c]X) ∨ ⟨c⟩Y`,
  );
  expect(ascii.tree.nodes.length).toBeGreaterThan(10);
  expect(symbols.tree).toEqual(ascii.tree);
  expect(ascii.states).toEqual(["s", "t"]);
});

test("an action or label that the model lacks is legal, with a notice", async () => {
  const report = await run('s -flip-> s\n? sat [flpi]"win"');
  expect(report.answers).toMatchObject([{ states: ["s"] }]);
  expect(report.notices).toMatchObject([
    { line: 2, column: 8, fix: "flip" },
    { line: 2, column: 13 },
  ]);
});

test("a formula may be nested 1,000 deep, and a run of lets is not nesting", async () => {
  const lets = Array.from({ length: 5000 }, (_, at) => `let A${at + 1} = <a>A${at} & A${at} in`).join(" ");
  const formulas = [
    `${"(".repeat(1000)}true${")".repeat(1000)}`,
    `${"<a>".repeat(1000)}true`,
    `${"nu X. ".repeat(999)}<a>X`,
    `let A0 = true in ${lets} A5000`,
  ];
  const answers = await answersTo(
    `s -a-> s\n${formulas.map((formula) => `? sat ${formula} at s`).join("\n")}`,
  );
  expect(answers.map((answer) => answer.holds)).toEqual([true, true, true, true]);
});

test.each([
  ["bisim", (_, next) => next],
  ["sim", (_, next) => next],
  ["bisim", (_, next) => `1/2 ${next} + 1/2 stop`],
])(
  "%s on two chains that differ only after 20,000 steps gives a formula of that depth",
  async (query, step) => {
    const [answer] = await answersTo(
      `${chain("s", 20_000, step)}\n${chain("t", 20_000, step)}\ns20000 -b-> s20000\n? ${query} s0 t0`,
    );
    expect(answer).toMatchObject({ holds: false, depth: 20_001 });
    expect(answer.formula.match(/<a>/g)).toHaveLength(20_000);
  },
);

test("a formula that would double at every level stays small, and reads back", async () => {
  const rung = (at) =>
    `p${at + 1} -a-> p${at}\np${at + 1} -a-> q${at}\nq${at + 1} -a-> q${at}\nq${at + 1} -a-> r${at}\nr${at + 1} -a-> r${at}\nr${at + 1} -a-> p${at}`;
  const model = `${Array.from({ length: 40 }, (_, at) => rung(at)).join("\n")}\nlabel p0: p\nlabel q0: q\n`;
  const [{ formula, depth }] = await answersTo(`${model}? bisim p40 q40`);
  expect(depth).toBe(40);
  expect(formula.length).toBeLessThan(5000);
  expect(await answersTo(`${model}? sat ${formula} at p40\n? sat ${formula} at q40`)).toMatchObject([
    { holds: true },
    { holds: false },
  ]);
});

test("a trace is cut at 200,000 steps, and the answer is complete all the same", async () => {
  const [answer] = await answersTo(`${chain("s", 30_000, (_, next) => next)}\n? bisim s0 s0`, {
    steps: true,
  });
  expect([answer.holds, answer.classes.length, answer.steps.length, answer.stepsCut]).toEqual([
    true,
    30_001,
    200_000,
    true,
  ]);
});

test("characteristic equations read back, whatever the states are called", async () => {
  const model =
    '"a b" -"x>y"-> 1/2 a_b + 1/2 "a.b"\na_b --> "a b"\nlabel "a.b": "true"\ncopy -"x>y"-> 1/2 a_b + 1/2 "a.b"\n';
  const [{ equations, formula }] = await answersTo(`${model}? characterise "a b"`);
  const system = equations.map(([variable, body]) => `equation ${variable} = ${body}\n`).join("");
  const answers = await answersTo(`${model}${system}? sat ${equations[0][0]}\n? sat ${formula}`);
  expect(answers.map((answer) => answer.states)).toEqual([
    ["a b", "copy"],
    ["a b", "copy"],
  ]);
});

test("where the characteristic formula would be too large, the equations stand alone and say why", async () => {
  const states = [...Array(24).keys()];
  const model = states
    .flatMap((from) => states.map((to) => `${from} -a${(from * to) % 5}-> ${to}`))
    .join("\n");
  const [answer] = await answersTo(`${model}\n? characterise 0`);
  expect([answer.equations.length, answer.formula]).toEqual([24, undefined]);
  expect(answer.noFormula).toContain("rule 2");
});

test("sim on a large model gives a relation on its own states", async () => {
  const ring = (name, length) =>
    `${chain(name, length, (self, next) => `1/2 ${self} + 1/2 ${next}`)}\n${name}${length} -b-> ${name}0\n`;
  const [yes, no] = await answersTo(
    `${ring("s", 150)}${ring("t", 150)}t70 -c-> t0\n? sim s0 t0\n? sim t0 s0`,
  );
  expect(yes.relation.toSorted()).toEqual(
    Array.from({ length: 151 }, (_, at) => [`s${at}`, `t${at}`]).toSorted(),
  );
  expect(no).toMatchObject({ holds: false, depth: 71 });
  expect(no.formula).not.toContain("!");
});

test("sim pairs off the moves of two states that each have 30,000", async () => {
  const star = (name) =>
    Array.from({ length: 30_000 }, (_, at) => `${name} -a-> ${name}${at}\n${name}${at} -b${at}-> end\n`).join(
      "",
    );
  const [{ relation }] = await answersTo(`${star("s")}${star("t")}? sim s t`);
  expect(relation).toHaveLength(30_002);
});

test("an answer says so when the check of its fixed points is cut short, and only then", async () => {
  const chain = (length) =>
    `${Array.from({ length }, (_, at) => `${at} -a-> ${at + 1}`).join("\n")}\n? sat mu X. [a]X at 0`;
  const [[short], [long]] = [await answersTo(chain(50)), await answersTo(chain(700))];
  expect([short.holds, short.checkCutShort]).toEqual([true, undefined]);
  expect([long.holds, long.checkCutShort]).toEqual([true, expect.stringContaining("2,000,000 steps")]);
  expect(pbisim(["run", "-"], { input: chain(700) }).stdout).toContain("The check was cut short");
  expect(pbisim(["run", "-"], { input: chain(50) }).stdout).not.toContain("cut short");
});

test("a report's formulas carry no notation", async () => {
  const report = await run("s -a-> s\n? characterise s", { steps: true });
  expect(report.answers[0].steps[0].tree.nodes.length).toBeGreaterThan(0);
  expect(JSON.stringify(report)).not.toContain("notation");
  expect(pbisim(["sat", "-", "true", "--json"], { input: "state s" }).stdout).not.toContain("notation");
});
