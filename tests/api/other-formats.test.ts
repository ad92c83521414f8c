/** Which format a file is taken for, and what is said about those that are not read. */
import { expect, test } from "vitest";
import { answersTo, filesOf, pbisim, run, scratch } from "./product.ts";
import { sessionOn } from "./session.ts";

const BINARY = Buffer.from([0x8b, 0xaf, 0x83, 0, 0, 1]);
const TEXTS = [
  ["m.dot", 'digraph {\n  a -> b [label="0.5"];\n  a -> c [label="0.5"];\n}', "Graphviz"],
  ["m.jani", '{\n "jani-version": 1,\n "automata": []\n}', "JANI"],
  ["m.caal", '{"title": "P", "ccs": "P = a.P;", "properties": []}', "CAAL"],
  ["m.json", '{"states": [\n1, 2]}', "JSON"],
  ["m.sm", "ctmc\nmodule m\n  x : [0..1];\n  [] x=0 -> 2:(x'=1);\nendmodule", "continuous-time models"],
  ["m.mcrl2", "% a buffer\nact r, s;\nproc B = r . s . B;\ninit B;", "mCRL2 specification"],
  ["m.pctl", '// reach\nP=? [ F "goal" ]\nP>0.5 [ X "goal" ]', "PCTL"],
  ["m.tex", "\\begin{pmatrix}\n0 & 1 \\\\\n1 & 0\n\\end{pmatrix}", "LaTeX"],
  ["m.html", "<!DOCTYPE html>\n<html>\n<body>", "web page"],
];

test.each([
  ...TEXTS,
  ...TEXTS.map(([, content, name]) => ["download", content, name]),
  ["m.umb", BINARY, "UMB"],
  ["m.lts", BINARY, "`ltsconvert"],
  ["m.lts", "no zero byte", "`ltsconvert"],
  ["m.bcg", BINARY, "BCG"],
  ["m.xlsx", Buffer.from("PK\x03\x04\x14\0"), "as CSV"],
  ["download", Buffer.from("PK\x03\x04\x14\0\0\0"), "zip"],
  ["m.aut.xz", Buffer.from([0xfd, ...Buffer.from("7zXZ"), 0, 0, 4]), "`xz -d`"],
  ["m.aut", Buffer.from([0xfd, ...Buffer.from("7zXZ"), 0, 0, 4]), "`xz -d`"],
  ["m.srew", "2 1\n0 1.5", "rewards"],
  ["m.bin", BINARY, "not a text file"],
])("%s gets one error that names it (case %#)", (name, content, message) => {
  const cwd = scratch({ [name]: content });
  const { report, status } = pbisim([name.length % 2 ? "run" : "classes", name, "--json"], { cwd });
  expect([status, report.errors]).toMatchObject([
    2,
    [{ file: name, message: expect.stringContaining(message) }],
  ]);
});

test.each([...TEXTS, ["m.aut", 'des (0,2,2)\n(0,"a",1)\n(1,"b",0)\nwhat -> else', "`.aut` file"]])(
  "the text of %s, pasted into the editor, gets one error",
  (_, text, message) => {
    const session = sessionOn("");
    expect(session.edit(text).errors).toMatchObject([{ message: expect.stringContaining(message) }]);
    session.close();
  },
);

test.each([
  "# DECLARATIONS",
  "#DECLARATION",
  "#DECLARATION\n# none\n#END",
  "# Transitions (CTMC)\n# Labels",
  "// @type: MDP",
  "* des (0,0,1)",
  "# digraph {",
])("the comment %j does not decide the format", async (comment) => {
  for (const model of ["0 -a-> 1", "state 0, 1", "0 --> 1"])
    expect((await answersTo(`${comment}\n${model}\n? sat true`))[0].states).toEqual(["0", "1"]);
});

test.each([
  "state 0, 1, 0\nstate 1, 0, 1",
  "graph -a-> module\nmodule -a-> act\nact --> {graph: 1}\ninit act",
  "1 = a.1",
])("the document %j is not taken for anything else, whatever its name", async (content) => {
  for (const name of ["download", "m.dot", "m.pm"]) {
    const { errors, model } = await run("", { files: [{ name, content }] });
    expect([errors, model.states > 0]).toEqual([[], true]);
  }
});

test.each(["m.ccs", "m.cwb"])("%s is a model, also as the second file", (name) => {
  const cwd = scratch({ "a.aut": 'des (0,1,1)\n(0,"a",0)', [name]: "* a loop\nagent P = a.a.P;\ninit P" });
  expect(pbisim(["bisim", "a.aut", name], { cwd }).status).toBe(0);
});

const aut = (action) => `des (0,1,2)\n(0,${action},1)`;

test.each([
  ['"send|ack"', "send|ack"],
  ['"ack|send"', "send | ack"],
  ['"c|b(1|0)|a"', "b(1|0)|c|a"],
  ["send (1)", "send (1)"],
  ["send (1)", "send(1)"],
  ["b (1) | a", "a | b (1)"],
  ['"tau"', "τ"],
])("the action %s of an `.aut` file is `%s` in a formula and in a document", async (action, spelling) => {
  const [file, document] = [
    { name: "m.aut", content: aut(action) },
    { name: "m.plts", content: `s -"${spelling}"-> t\ninit s` },
  ];
  const { answers, notices } = await run(`? sat <"${spelling}">true`, { files: [file] });
  expect([answers[0].states, notices]).toEqual([["0"], []]);
  for (const files of [
    [file, document],
    [document, file],
  ]) {
    const text = `? bisim left.init right.init\n? sat <"${spelling}">true at left.init\n? sat <"${spelling}">true at right.init`;
    expect((await answersTo(text, { files })).map(({ holds }) => holds)).toEqual([true, true, true]);
  }
});

test("blanks between quotes count, as they do for mCRL2", async () => {
  const files = filesOf({ "a.aut": aut('"r(1, 2)"'), "b.aut": aut('"r(1,2)"') });
  expect(await answersTo("? bisim left.init right.init", { files })).toMatchObject([{ holds: false }]);
});

test.each(['"a; prob 0.5"', '"prob .5"', "a; rate 2.0"])(
  "CADP's %s qualifies every answer",
  async (action) => {
    const [{ caveats }] = await answersTo("? classes", { files: filesOf({ "m.aut": aut(action) }) });
    expect(caveats).toEqual([expect.stringContaining("CADP")]);
  },
);

test("what follows the end of a transmission is skipped, with a notice", async () => {
  const { model, notices } = await run("", { files: filesOf({ "m.aut": `${aut("a")}\n\x04${aut("b")}` }) });
  expect([model.transitions, notices]).toMatchObject([
    1,
    [{ line: 3, message: expect.stringContaining("skipped") }],
  ]);
});

test.each([
  ["a chain", "3 3\n- 2 -\n0 0 1\n1 0 1\n2 1 1"],
  ["an MDP", "3 1 1\n- - 2 -\n2 0 1 1 go"],
  ["an LTS", "3 1 1\n- - 2\n2 0 1 go"],
  ["a strategy", "3 1\n- - 2 -\n2 0 1 1 go"],
])("a line of dashes marks the initial state of %s", async (_, tra) => {
  const [{ subjects }] = await answersTo("? bisim init 0", { files: filesOf({ "m.tra": tra }) });
  expect(subjects[0].name).toBe("2");
  const { errors } = await run("", { files: filesOf({ "m.tra": tra, "m.lab": '0="init"\n1: 0' }) });
  expect(errors).toMatchObject([{ line: 2, message: expect.stringContaining("labelled `init`") }]);
});

test("Storm's labels are words, with any quotes in them", async () => {
  const files = filesOf({
    "m.tra": "dtmc\n3 3 1",
    "m.lab": '#DECLARATION\n"a b" "c" c\n#END\n0 "a\n1 b"\n2 "c"\n3 c',
  });
  expect((await answersTo("? classes", { files }))[0].classes).toHaveLength(4);
});

test("that state 0 was taken as the initial one is said beside the answers that use it", async () => {
  const files = filesOf({ "m.tra": "2 1\n0 1 1", "m.lab": '0="init"' });
  const answers = await answersTo("? bisim init 1\n? bisim 0 1", { files });
  expect(answers.map(({ caveats }) => caveats)).toEqual([
    [expect.stringContaining("taken as the initial one")],
    undefined,
  ]);
});
