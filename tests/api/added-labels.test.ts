import { expect, test } from "vitest";
import { answersTo, filesOf, pbisim, run, scratch } from "./product.ts";

const MODELS = {
  "m.aut": 'des (0,3,3)\n(0,"a",1)\n(1,"a",2)\n(2,"a",0)',
  "m.tra": "3 3\n0 1 1\n1 2 1\n2 0 1",
  "m.csv": "0,1,0\n0,0,1\n1,0,0",
  "m.plts": "0 --> 1\n1 --> 2\n2 --> 0",
};

test.each(Object.entries(MODELS))("labels can be added to %s in each way", async (name, content) => {
  const files = [{ name, content }];
  for (const [text, addLabels] of [
    ["label 0, 2: goal", undefined],
    ["label goal = 0 | 2", undefined],
    ["", ["goal=0", "goal=2"]],
    ["", ["goal = 0,2"]],
    ["label 0: goal", { goal: "2" }],
  ]) {
    expect(await answersTo(`${text}\n? sat goal`, { files, addLabels })).toMatchObject([
      { states: ["0", "2"] },
    ]);
  }
});

test("a label can be added to a document that has its own questions", () => {
  const { report } = pbisim(["run", "-", "--add-label", "goal=t", "--json"], {
    input: "s --> t\n? sat <>goal",
  });
  expect(report).toMatchObject({ errors: [], answers: [{ states: ["s"] }] });
});

test("an added label counts, whichever labels are selected", async () => {
  const files = filesOf({ "m.plts": "state s, t, u\nlabel s: old" });
  for (const labels of [[], ["new"]]) {
    const [{ classes }] = await answersTo("? classes", { files, labels, addLabels: ["new=t"] });
    expect(classes).toEqual([["s", "u"], ["t"]]);
  }
});

test("with two files, a name without a side labels the state in both", async () => {
  const files = filesOf({ "a.csv": MODELS["m.csv"], "b.tra": MODELS["m.tra"] });
  const answers = await answersTo("label 1: both\nlabel right.2: one\n? sat both\n? sat one", { files });
  expect(answers.map(({ states }) => states)).toEqual([["left.1", "right.1"], ["right.2"]]);
});

test.each([
  ["goal", "as in `goal=s`"],
  ["goal=", "expected a state"],
  ["goal=7", "the states are 0 to 2"],
  ["goal=s=5", "condition on variables"],
])("`--add-label %s` is an error that names the flag, and nothing is written", (flag, message) => {
  const cwd = scratch(MODELS);
  for (const words of [
    ["classes", "m.aut"],
    ["run", "m.aut"],
    ["minimise", "m.aut", "-o", "-"],
  ]) {
    const { status, stdout, stderr } = pbisim([...words, "--add-label", flag], { cwd });
    expect([status, stdout]).toEqual([2, ""]);
    expect(stderr).toContain(`\`${flag}\``);
    expect(stderr).toContain(message);
  }
});

test("beside a file, the advice for an unknown state is one that works there", async () => {
  const { errors } = await run("label snow: cold", { files: filesOf({ "m.csv": "sun,rain\n1,0\n0,1" }) });
  expect(errors[0].message).toBe("no state `snow`; the states are `sun`, `rain`");
});

test("a value of `--labels` that is one label's name means that label", () => {
  const cwd = scratch({
    "m.plts": 'state s, t, u, v\nlabel s: a\nlabel t: b\nlabel u: "a,b"\nlabel v: "f(x, y)"\n? classes',
  });
  const labelled = (...values) =>
    pbisim(
      [
        "sat",
        "m.plts",
        '"a" | "b" | "a,b" | "f(x, y)"',
        "--json",
        ...values.flatMap((value) => ["--labels", value]),
      ],
      { cwd },
    ).report.answers[0].states;
  expect([labelled("a,b"), labelled("b,a"), labelled("f(x, y)", "a")]).toEqual([
    ["u"],
    ["s", "t"],
    ["s", "v"],
  ]);
  expect(pbisim(["run", "m.plts", "--labels", "a,b", "--json"], { cwd }).report.answers[0].classes).toEqual([
    ["s", "t", "v"],
    ["u"],
  ]);
});
