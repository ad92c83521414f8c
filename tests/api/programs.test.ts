/** PRISM programs as model files: their constants, the names of their states, and conditions on those. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { answersTo, cases, filesOf, pbisim, run, scratch } from "./product.ts";
import { sessionOn } from "./session.ts";

const WALK = `dtmc
const int N;
const double p;
const bool bounces;
formula middle = x>0 & x<N;
module walk
  x : [0..N] init 1;
  hit : bool;
  [] middle -> p:(x'=x+1) + 1-p:(x'=x-1);
  [] !middle -> (hit'=true) & (x'=bounces ? 1 : x);
endmodule
label "top" = x=N;
`;
const constants = { N: 3, p: "1/2", bounces: false };
const files = filesOf({ "walk.pm": WALK });
const walk = { files, constants };
const byValues = { ...walk, stateNames: "values" };
const messagesOf = async (text, options = walk) =>
  (await run(text, options)).errors.map(({ message }) => message);
const subjectsOf = async (question, options = byValues) =>
  (await answersTo(question, options))[0].subjects.map(({ name }) => name);

describe("constants", () => {
  test("without values are all named by one error", async () => {
    const { errors } = await run("? classes", { files });
    expect(errors).toMatchObject([{ file: "walk.pm", line: 2, column: 11 }]);
    expect(errors[0].message).toMatch(/`N`, `p` and `bounces` have no values.*--const N=…,p=…,bounces=…/);
    const cwd = scratch({ "walk.pm": WALK, "other.nm": "const K; const N; module m x : [N..K]; endmodule" });
    for (const words of ["run walk.pm", "minimise walk.pm -o m.aut", "bisim walk.pm other.nm"]) {
      const { status, stderr } = pbisim([...words.split(" "), "--const", "p=1"], { cwd });
      expect([status, stderr]).toEqual([
        2,
        expect.stringMatching(
          words.includes("other") ? /^.*`N`, `bounces` and `K` have.*\n$/ : /`N` and `bounces` have/,
        ),
      ]);
    }
  });

  test.each([
    ["an object", "", { N: 4, p: 0.25, bounces: true }],
    ["a list", "", ["N=4", "p=1/4,bounces=true"]],
    ["a string", "", "N = 4, p = 25e-2, bounces = true"],
    ["the text", "const N = 2*2, p = 1/N\nconst bool bounces = true\n", undefined],
    ["both, where the option wins", "const N = 9, p = 1/4\n", { N: 4, bounces: true }],
  ])("get their values from %s", async (_, text, given) => {
    const report = await run(`${text}? sat <>{1/4 "top" + 3/4 true}`, {
      files,
      constants: given,
      stateNames: "values",
    });
    expect(report).toMatchObject({
      errors: [],
      model: { states: 10 },
      answers: [{ states: ["x=3, hit=false", "x=3, hit=true"] }],
    });
  });

  test.each([
    [{ N: 2.5 }, "`N` as an `int`"],
    [{ N: 2 ** 31 }, "32 bits"],
    [{ p: true }, "`p` as a `double`"],
    [{ bounces: 1 }, "`true` or `false`"],
    [{ N: "1:5" }, "not a range"],
    [{ p: "0,5" }, "a point, not a comma"],
    [{ N: "" }, "a name and a value"],
    [{ bounce: true }, "did you mean `bounces`"],
    [{ middle: 1 }, "defines `middle` itself"],
  ])("refuse %j", async (given, message) =>
    expect(await messagesOf("? classes", { files, constants: { ...constants, ...given } })).toEqual([
      expect.stringContaining(message),
    ]),
  );

  test("of the text cannot take a name that the program defines", async () =>
    expect(await messagesOf("const x = 2\n? classes")).toEqual([
      expect.stringContaining("defines `x` itself"),
    ]));

  test("can differ between two programs", async () => {
    const both = { files: [...files, ...files], constants };
    const sizeWith = async (text, more = {}) =>
      (await run(text, { ...both, constants: { ...constants, ...more } })).model.states;
    expect([
      await sizeWith(""),
      await sizeWith("", { "right.N": 5 }),
      await sizeWith("const left.N = 4"),
    ]).toEqual([12, 14, 12]);
    const sided = await run("const left.N = 4, N = 5, p = 1/2, bounces = false", { files: both.files });
    expect(sided).toMatchObject({ errors: [], model: { states: 15 } });
    expect(await messagesOf("const left.N = 3, p = 1, bounces = true", { files: both.files })).toEqual([
      expect.stringContaining("`N` has no value"),
    ]);
    expect(await messagesOf("const left.M = 3", both)).toEqual([
      expect.stringContaining("`left.M` is no constant"),
    ]);
    expect(await messagesOf("const left.N = 3")).toEqual([
      expect.stringContaining("`left.N` is no constant"),
    ]);
    expect(await messagesOf("", { files, constants: { ...constants, "left.N": 3 } })).toEqual([
      expect.stringContaining("no constant `left.N`"),
    ]);
  });

  test("of a document can be given other values too", async () => {
    const text = "const p = 1/2\ns --> p s + (1-p) t\nlabel t: end\n? sat <>_{2/3} end at s";
    expect(await answersTo(text, { constants: { p: "1/3" } })).toMatchObject([{ holds: true }]);
    expect(await messagesOf(text, { constants: { q: 1 } })).toEqual([
      expect.stringContaining("no constant `q`"),
    ]);
  });

  test("rebuild the model as the text changes them, and the outline says where they stand", () => {
    const session = sessionOn("");
    expect(session.attach(files, {})).toMatchObject({
      errors: [],
      awaitsConstants: true,
      labels: ["deadlock", "top"],
    });
    expect(session.edit("const N = 3")).toMatchObject({
      usable: false,
      program: {
        lacksValues: true,
        constants: [
          { name: "N", type: "int", given: { value: { column: 11, endColumn: 12 } } },
          { name: "p", type: "double" },
          { type: "bool" },
        ],
      },
    });
    const outlineFor = (n) => session.edit(`const N = ${n}, p = 0.5, bounces = false`);
    expect([3, 5, 5, 3].map((n) => outlineFor(n).model.states)).toEqual([6, 8, 8, 6]);
    expect(outlineFor("1/0")).toMatchObject({
      errors: [{ message: expect.stringContaining("zero") }],
      program: { lacksValues: false },
    });
    session.close();
  });
});

describe("a state", () => {
  test("has PRISM's number in JSON, and its values in sentences", () => {
    const words = ["bisim", "walk.pm", "1", "x=2", "--const", "N=3,p=0.5", "--const", "bounces=false"];
    const cwd = scratch({ "walk.pm": WALK });
    const namesWith = (...more) =>
      pbisim([...words, "--json", ...more], { cwd }).report.answers[0].subjects.map(({ name }) => name);
    expect(namesWith()).toEqual(["1", "3"]);
    expect(namesWith("--state-names", "values")).toEqual(["x=0, hit=true", "x=2, hit=false"]);
    expect(pbisim(words, { cwd }).stdout).toMatch(
      /^\W?x=0, hit=true\W? and \W?x=2, hit=false\W? are not bisimilar.*probability 0\.5/s,
    );
  });

  test("of many variables has its number and some values, and is found by that name", async () => {
    const variables = [..."abcdefghijkl"].map((name) => `${name} : [0..1];`).join(" ");
    const options = {
      files: filesOf({ "m.pm": `module m ${variables} [] c=0 -> (c'=1) & (k'=1); endmodule` }),
      stateNames: "values",
    };
    const names = await subjectsOf("? bisim 0 k=1", options);
    expect(names).toEqual(["0: a=0, b=0, c=0, d=0, e=0, …", "1: c=1, k=1, …"]);
    expect(await subjectsOf(`? bisim "${names[0]}" "${names[1]}"`, options)).toEqual(names);
  });

  test("of many variables shows a value in which it differs from the most similar ones", async () => {
    const variables = [..."abcdefghijkl"].map((name) => `${name} : [0..1];`).join(" ");
    const all = [..."abcdefgh"].map((name) => `(${name}'=1)`).join(" & ");
    const program = `module m ${variables} [] a=0 -> 0.5:${all} + 0.5:${all} & (l'=1); endmodule`;
    expect(
      await subjectsOf("? bisim 1 2", { files: filesOf({ "m.pm": program }), stateNames: "values" }),
    ).toEqual(["1: a=1, b=1, c=1, d=1, l=0, …", "2: a=1, b=1, c=1, d=1, l=1, …"]);
  });

  test.each([
    "? bisim x=1 x=2",
    "? bisim (x=1) (x=2)",
    "? bisim x=1, hit=false x=2 & !hit weak",
    "? bisim (x=1, hit=false) (x=N-1, !hit)",
    "? bisim(x=1, x=2)",
    "? bisim ((x=1, !hit), (x=2, !hit)) combined",
    '? bisim "x=1, hit=false" "x=2"',
    "? sim middle & x<2 middle & 1<x",
    "? distance init 2*x=4 discount 1/2",
    "const k = 2\n? compare max(x, 0)=1 x=k?",
    "label second = x=2\n? bisim 2 second",
    '? x=1 ~ middle & !"init"',
  ])("can be given by a condition: %s", async (question) =>
    expect(await subjectsOf(question)).toEqual(["x=1, hit=false", "x=2, hit=false"]),
  );

  test("can be given by a condition in every other place", async () => {
    const text = `dist D = 1/2 "x=1" + 1/2 "x=2"\nrel R = ("x=1", "x=1"), ("x=2", "x=1")
      ? lift D R x=1\n? sat top at top & hit\n? x=3 & hit |= top\n? characterise x=1\n? kantorovich D x=1 discrete`;
    expect(await answersTo(text, walk)).toMatchObject([
      { holds: true },
      { holds: true },
      { holds: true },
      { states: ["2"] },
      { value: "1/2" },
    ]);
  });

  test.each([
    ["x=0", "2 states meet `x=0`, and one is needed here; say more, as with `& hit=false`"],
    ["x=9", "no reachable state meets `x=9`"],
    ["hti=true", "did you mean `hit`"],
    ["x+1", "must be true or false"],
    ["x/(x-1)=2", "division by zero, in the state `x=1, hit=false`"],
    ["left.x=1", "only one model"],
    ["99", "the states are 0 to 5"],
  ])("is not given by %s", async (condition, message) =>
    expect(await messagesOf(`? bisim 0 ${condition}`)).toEqual([expect.stringContaining(message)]),
  );

  test("keeps its number in every form of question, whatever the variables are called", async () => {
    const exported = filesOf({
      "m.tra": "2 2\n0 1 1\n1 1 1\n",
      "m.lab": '0="init" 1="end"\n0: 0\n1: 1\n',
      "m.sta": "(d,discrete)\n0:(0,0)\n1:(1,1)\n",
    });
    const text = "d(0, 1)\n? kantorovich (0, 1) discrete\nDoes bisim(0, 1) hold?\n0 ~ 1\n1 ⊨ end";
    expect(await answersTo(text, { files: exported })).toMatchObject([
      { value: "1" },
      { value: "1" },
      { holds: false },
      { holds: false },
      { holds: true },
    ]);
  });

  test("is found by any condition", () => {
    const session = sessionOn("");
    session.attach(files, { constants });
    const found = (find) => session.graph({ find }).states.map(({ name }) => name);
    expect(found("x=1 | x=N & hit")).toEqual(["x=1, hit=false", "x=3, hit=true"]);
    expect(found("hit")).toEqual(["x=0, hit=true", "x=3, hit=true"]);
    expect(found("top, !hit")).toEqual(["x=3, hit=false"]);
    expect(found("3")[0]).toBe("x=2, hit=false");
    expect([found("hi"), found("x=")]).toEqual([[], []]);
    session.attach([...files, { name: "m.pm", content: "module m y : [0..1]; endmodule" }], { constants });
    expect([found("x=1"), found("y<1"), found("right")]).toEqual([
      ["left.x=1, hit=false"],
      ["right.y=0"],
      ["right.y=0"],
    ]);
    session.close();
  });
});

describe("labels", () => {
  const labelled = async (text, options = walk) =>
    (await answersTo(`${text}\n? sat "goal"`, options))[0].states;

  test.each([
    ["label goal = x=0 & hit", ["1"]],
    ["label goal = x=0, hit=true", ["1"]],
    ["label goal = hit", ["1", "5"]],
    ["label goal = x/N<0.5 & !hit", ["0", "2"]],
    ['label goal = "top" | middle', ["2", "3", "4", "5"]],
    ["label goal = 0 | 3", ["0", "3"]],
  ])("come from a condition: %s", async (line, states) => {
    expect(await labelled(line)).toEqual(states);
    expect(await labelled("", { ...walk, addLabels: [line.replace("label ", "")] })).toEqual(states);
  });

  test("that no state has are reported", async () => {
    const [answer] = await answersTo('label goal = x>N\n? sat "goal"', walk);
    expect(answer).toMatchObject({
      states: [],
      caveats: [expect.stringContaining("no reachable state meets")],
    });
  });

  test("come from the values of a `.sta` or a `.drn` file too", async () => {
    const exported = filesOf({
      "m.tra": "2 2\n0 1 1\n1 1 1\n",
      "m.lab": '0="init"\n0: 0\n',
      "m.sta": "(s,b)\n0:(-1,true)\n1:(7,false)\n",
    });
    expect(await labelled("label goal = s<0 & b", { files: exported })).toEqual(["0"]);
    const drn =
      "@type: DTMC\n@nr_states\n2\n@model\nstate 0 init\n//[s=0\t& b]\n\taction 0\n\t\t1 : 1\nstate 1\n//[s=1\t& !b]\n\taction 0\n\t\t1 : 1\n";
    expect(await labelled("label goal = s=1 & !b", { files: filesOf({ "m.drn": drn }) })).toEqual(["1"]);
  });

  test("of two models need variables that both have, or a side", async () => {
    const both = {
      files: [...files, { name: "m.pm", content: "module m y : [0..1]; endmodule" }],
      constants,
    };
    expect(await messagesOf("label goal = x=1", both)).toEqual([
      expect.stringContaining("the variables of `right.` are `y`"),
    ]);
    expect(await labelled("label goal = left.x=1", both)).toEqual(["left.2"]);
    const mixed = { files: [...files, { name: "m.plts", content: "s --> s" }], constants };
    expect(await messagesOf("label goal = x=1", mixed)).toEqual([
      expect.stringContaining("begin with `left.`"),
    ]);
    expect(await labelled("label goal = x=1", { files: [...files, ...files], constants })).toEqual([
      "left.2",
      "right.2",
    ]);
  });

  test.each([
    ["dtmc module m x : bool; [] true -> (x'=!x); endmodule", true],
    ["mdp module m x : bool; [a] true -> (x'=!x); [b] true -> true; endmodule", true],
    ['dtmc module m x : bool; [] true -> (x\'=!x); endmodule label "all" = true;', true],
    ["mdp module m x : bool; [a] !x -> (x'=true); [b] x -> true; endmodule", false],
    ["dtmc module m x : bool; [] !x -> (x'=true); endmodule", false],
  ])("are asked for if nothing can be observed in %s", async (program, isAsked) => {
    const options = { files: filesOf({ "m.pm": program }) };
    const [{ classes, caveats = [] }] = await answersTo("? classes", options);
    expect([classes.length, caveats]).toEqual(
      isAsked ? [1, [expect.stringContaining("`label goal = x=true`")]] : [2, []],
    );
    expect(await answersTo("label goal = x=true\n? classes", options)).toMatchObject([
      { classes: { length: 2 } },
    ]);
  });
});

describe("a program", () => {
  const cwd = join(cases, "programs");
  const handshake = readFileSync(join(cwd, "handshake.nm"), "utf8");

  test.each(["plts", "aut", "tra", "drn"])("is converted and minimised to a bisimilar .%s", (format) => {
    const out = join(scratch(), `m.${format}`);
    for (const [verb, states] of [
      ["convert", 18],
      ["minimise", 15],
    ]) {
      expect(
        pbisim([verb, "handshake.nm", "-o", out.replace("m.", `${verb}.`), "--json"], { cwd }).report.written
          .model.states,
      ).toBe(states);
      expect(pbisim(["bisim", "handshake.nm", out.replace("m.", `${verb}.`)], { cwd }).status).toBe(0);
    }
  });

  test.each([
    ["m.prism", handshake],
    ["m.txt", handshake],
    ["M.NM", `\uFEFF${handshake.replaceAll("\n", "\r\n")}`],
    ["m.nm.gz", gzipSync(handshake)],
    [
      "slide.nm",
      handshake
        .replaceAll("->", "→")
        .replaceAll("'", "’")
        .replace('"level"', "“level”")
        .replace("1-p", "1−p"),
    ],
    ["old.nm", handshake.replace("\nmdp", "\nnondeterministic").replace("const double", "prob")],
    ["untyped.nm", handshake.replace("\nmdp", "")],
  ])("is read from %s", async (name, content) =>
    expect(await answersTo("? classes", { files: [{ name, content }] })).toMatchObject([
      { classes: { length: 15 } },
    ]),
  );

  test("has its rewards skipped, with one notice", async () => {
    const { notices, model } = await run(
      `${handshake}rewards "r" [go] true : log(3, 2); endrewards\nrewards a=1 : 2; endrewards`,
    );
    expect([model.states, notices]).toMatchObject([
      18,
      [{ line: 18, message: expect.stringContaining("rewards were skipped") }],
    ]);
  });

  const BESIDE = "const N = 3, p = 1/2\nconst bounces = false\nlabel low = x=0\n# Why?\n? bisim x=1 x=2\n";

  test.each([
    WALK + BESIDE,
    BESIDE + WALK,
    WALK.replace("label", "? bisim x=1 x=2\nlabel") + BESIDE.replace(/\?.*\n$/, ""),
  ])("shares a text with questions", async (text) => {
    const line = text.split("\n").indexOf("? bisim x=1 x=2") + 1;
    expect(await answersTo(text)).toMatchObject([{ holds: false, line }]);
    expect(
      pbisim(["sat", "m.plts", "low", "at", "x=0,hit"], { cwd: scratch({ "m.plts": text }) }).status,
    ).toBe(0);
    const session = sessionOn("");
    const { parts } = session.edit(text);
    expect(parts.program).toBe(WALK);
    expect(session.split(text)).toEqual({ parts });
    expect(await answersTo(parts.beside, { files })).toMatchObject([{ holds: false }]);
    session.close();
  });

  test("in a text has its errors at their lines there, and follows each edit", () => {
    const session = sessionOn("");
    const text = BESIDE + WALK;
    expect(session.edit(text.replace("x+1", "x+y")).errors).toEqual([
      expect.objectContaining({ line: 14, column: 24 }),
    ]);
    expect(
      [text, text.replace("init 1", "init 0"), "s --> s", text].map(
        (each) => session.edit(each).model.states,
      ),
    ).toEqual([6, 2, 1, 6]);
    session.close();
  });

  test("may go on with `?` at the start of a line", async () =>
    expect(
      (await run("formula f = true\n  ? 1\n  : 2;\nmodule m x : [0..2] init f; endmodule\n? classes")).errors,
    ).toEqual([]));

  test.each(["Markov chain", "dtmc of the weather"])(
    "is not what a matrix with the title %s is taken for",
    async (title) =>
      expect(await run("", { files: filesOf({ "m.csv": `${title}\n0.5,0.5\n0,1` }) })).toMatchObject({
        errors: [],
        model: { states: 2 },
      }),
  );

  test("is not taken for a document that has states named like its keywords", async () =>
    expect(await answersTo("dtmc -a-> module\nmodule -b-> endmodule\n# module m\n? classes")).toMatchObject([
      { classes: { length: 3 } },
    ]));
});
