import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { answersTo, filesOf, pbisim, run, scratch, seeded } from "./product.ts";
import { sessionOn } from "./session.ts";

const loopsOn = (actions) => actions.map((action) => `s -"${action}"-> s\n`).join("");
const autOf = (actions) =>
  `des (0,${actions.length},${actions.length + 1})\n${actions.map((action, at) => `(${at},"${action}",${at + 1})\n`).join("")}`;

/** The model as a document, with the text's definitions gone. */
function written(text) {
  const session = sessionOn(text);
  const model = new TextDecoder().decode(session.write({ format: "plts" }).files[0].content);
  session.close();
  return model;
}
const linesOf = (text) => written(text).trim().split("\n").sort();

test.each([
  ["a", ["a", "a(1)", "a(f(1), 2)", "'a", "a !1 !2", "ab", "b(a)", "a!"], ["tau", "ab", "b(a)", "a!"]],
  ["a(1,\n2)", ["a(1, 2)", "a(1, 3)", "a"], ["tau", "a(1, 3)", "a"]],
  ['"a(1, 2)"', ["a(1,2)", "a"], ["tau", "a"]],
  ["'a", ["a", "'a"], ["a", "tau"]],
  ["a", ["a|b", "b", "a(1)|a(2)", "d|a|c", "e(a|b)"], ["b", "tau", "c|d", "e(a|b)"]],
  ["a", ["c|b", "a|b|c"], ["c|b"]],
  ["b|a", ["a|b", "a", "a|b|c"], ["tau", "a", "a|b|c"]],
  ['"a b", ""', ["a b", "ab", ""], ["tau", "ab"]],
  ["a", ["τ", "a"], ["τ"]],
  ["tau", ["tau", "a"], ["tau", "a"]],
  ["{a, b}.", ["a", "b", "c"], ["tau", "c"]],
  ["a,  # first\n  b; hide c", ["a", "b", "c", "d"], ["tau", "d"]],
  ["L\nset L = {a, b,}", ["a", "b", "c"], ["tau", "c"]],
])("`hide %s` in %j leaves %j", async (names, before, after) => {
  for (const text of [`hide ${names}\n${loopsOn(before)}`, `${loopsOn(before)}hide ${names}`]) {
    expect(linesOf(text)).toEqual(linesOf(loopsOn(after)));
    expect((await run(text)).notices).toEqual([]);
  }
});

test("hiding gives the model that has `tau` written in", async () => {
  for (let seed = 0; seed < 40; seed++) {
    const below = seeded(seed);
    const lines = Array.from({ length: 14 }, () => {
      const action = ["a", '"a(1)"', "b", "c", "tau"][below(5)];
      return `s${below(4)} -${action}-> 1/2 s${below(3)} + 1/2 s${below(2)}\n`;
    });
    const model = `state s0, s1, s2, s3\n${lines.join("")}label s1: x\ninit 1/3 s0 + 2/3 s2\n`;
    const byHand = model.replace(/-(a|"a\(1\)"|b)->/g, "-tau->");
    expect(linesOf(`${model}hide a, b`)).toEqual(linesOf(byHand));
    const [expected] = await answersTo(`${byHand}? classes`);
    expect((await answersTo(`${model}? classes`, { hide: ["a", "b"] }))[0].classes).toEqual(expected.classes);
  }
});

test("processes synchronise before their actions are hidden", async () => {
  const text = "P = a.b.0 | 'a.0\nhide a\n? sat <tau><b>[tau]false at P";
  expect(await answersTo(text)).toMatchObject([{ holds: true }]);
});

test.each([
  "hide -a-> hide\nhide --> t\nhide ~ hide",
  "hide = a.hide\nP = a.\n  hide\nhide ~ P",
  "hide := a.0\nhide ⊨ <a>true",
  "hide = 1/2\ns -a-> 1/2 s +\n  hide t\ns ~ s",
  "const hide = 1/2, q = 1/2\nmatrix s, t = [q q\n  hide q]\ns ~ t",
  "state s\nlabel s: hide\n? sat false |\n  hide or false at s",
  "state s\nlabel s: hide\n? sat nu X.\n  hide and X at s",
  "state s,\n  hide\ns ~ hide",
])("`hide` can still be a name: %j", async (text) => {
  expect(await answersTo(text)).toMatchObject([{ holds: true }]);
});

test("a table's first state can be called `hide`", async () => {
  expect(await run("hide seek\n0.5 0.5\n0 1\n")).toMatchObject({ errors: [], model: { states: 2 } });
});

test("`hide` may follow a sentence", () => {
  for (const end of [".", ","]) expect(linesOf(`s -a-> s${end}\nhide a`)).toEqual(["s -tau-> s"]);
});

test.each([
  ["hide", "2:5", "expected an action to hide"],
  ["hide a,", "2:8", "expected an action to hide"],
  ["hide a,, b", "2:8", "expected an action to hide"],
  ["hide a b", "2:7", "put a comma"],
  ["hide a(1", "2:7", "not closed"],
  ["hide {a", "2:8", "`,` or `}`"],
  ['hide "a', "2:6", "quote is not closed"],
  ["hide a-b", "2:7", "put quotes"],
  ["hide({a}, P)", "2:5", "as in `hide a, b`"],
  ["hied a", "2:1", "did you mean `hide`"],
])("%j is one error, at %s", async (line, place, words) => {
  const { errors } = await run(`s -a-> s\n${line}\n? classes`);
  expect(errors.map((error) => `${error.line}:${error.column}`)).toEqual([place]);
  expect(errors[0].message).toContain(words);
});

test("a name that hides nothing gets a notice, with the name that was meant", async () => {
  const { errors, notices, answers } = await run('s -"send(1)"-> s\nhide sned, other, s\n? classes');
  expect(errors).toEqual([]);
  expect(notices).toMatchObject([
    { line: 2, column: 6, endColumn: 10, fix: "send" },
    { column: 12, message: "the model has no action `other` to hide; it has `send`" },
    { column: 19, message: expect.stringContaining("that is a state") },
  ]);
  expect(answers[0].caveats).toHaveLength(3);
});

test("a formula that names a hidden action is told so", async () => {
  const { notices } = await run(`${loopsOn(["a(1)", "a(1)|b"])}hide a\n? sat <"a(1)">true | <"b|a(1)">true`);
  expect(notices.map(({ message }) => message)).toEqual([
    "the action `a(1)` is hidden, so no state can do it; it has become `tau`",
    "the action `b|a(1)` is hidden, so no state can do it; it has become `b`",
  ]);
});

test("two files are both hidden in, by the text or by the option", async () => {
  const files = filesOf({ "l.aut": autOf(["c(1, 2)", "go"]), "r.aut": autOf(["i", "go"]) });
  for (const [line, hide, holds] of [
    ["", undefined, false],
    ["hide c, i", undefined, true],
    ["", ["c(1, 2)", "i"], true],
    ["", "c(1, 2), i", true],
    ["hide i", "c", true],
  ]) {
    const report = await run(`${line}\n? bisim left.init right.init`, { files, hide });
    expect(report).toMatchObject({ errors: [], notices: [], answers: [{ holds }] });
  }
});

test("a session follows the `hide` line from edit to edit, with added labels too", () => {
  const session = sessionOn("");
  session.attach(filesOf({ "m.aut": autOf(["a", "b"]) }), {});
  for (const [text, actions, labels] of [
    ["hide a", ["tau", "b"], []],
    ["hide a\nlabel 0: x", ["tau", "b"], ["x"]],
    ["hide b", ["a", "tau"], []],
    ["", ["a", "b"], []],
  ])
    expect(session.edit(text).names).toMatchObject({ actions, labels });
  session.close();
});

test("an option that cannot work says so", async () => {
  expect((await run("s -a-> s", { hide: [1] })).errors[0].message).toContain("names of actions");
  expect((await run("s -a-> s", { hide: "a", ignoreActions: true })).notices[0].message).toContain("ignored");
});

test("`--hide` works with every command that reads a model", () => {
  const cwd = scratch({
    "m.aut": 'des (0,3,3)\n(0,"c(1, 2)",1)\n(0,"d,e",2)\n(0,"f",2)\n',
    "m.plts": "s -f-> u\nt -tau-> u\ns ~ t",
  });
  const hide = ["--hide", 'c(1, 2),"d,e"', "--hide", "f"];
  expect(pbisim(["convert", "m.aut", "-o", "-", "--format", "aut", ...hide], { cwd }).stdout).toBe(
    'des (0,2,3)\n(0,"tau",1)\n(0,"tau",2)\n',
  );
  expect(pbisim(["minimise", "m.aut", "-o", "small.aut", ...hide], { cwd }).status).toBe(0);
  expect(readFileSync(join(cwd, "small.aut"), "utf8")).toBe('des (0,1,2)\n(0,"tau",1)\n');
  expect(pbisim(["bisim", "m.aut", "small.aut"], { cwd }).status).toBe(1);
  expect(pbisim(["bisim", "m.aut", "small.aut", ...hide], { cwd }).status).toBe(0);
  expect(pbisim(["run", "m.plts", "--hide", "f", "--json"], { cwd }).report.answers[0].holds).toBe(true);
  const { status, report } = pbisim(["run", "m.aut", "--hide", "F", "--json"], { cwd });
  expect([status, report.notices]).toMatchObject([0, [{ fix: "f" }]]);
});
