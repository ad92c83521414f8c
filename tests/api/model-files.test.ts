import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { answersTo, filesOf, modelAt, pbisim, run, scratch } from "./product.ts";

const MDP = "0 -go-> 1/3 1 + 2/3 2\n0 --> 0\n1 -go-> 2\nlabel 2: goal\ninit 0\n";
const LAB = '0="init" 1="deadlock" 2="goal"\n0: 0\n2: 2\n';
const TRA = "3 3 4\n0 0 1 0.3333333333 go\n0 0 2 0.6666666667 go\n0 1 0 1\n1 0 2 1 go\n";
const DRN = `// A comment
@type: MDP
@placeholders
$0 : 1/3
@parameters

@reward_models
cost
@nr_states
3
@model
state 0 [0] init
	action go [1]
		1 : $0
		2 : 2/3
	action 1 [0]
		0 : 1
state 1 [0]
	action go [0]
		2 : 1
state 2 [0] "goal"
`;
const SAME = {
  PRISM: { "m.tra": TRA, "m.lab": LAB, "m.sta": "(x)\n0:(0)\n1:(1)\n2:(2)\n" },
  "PRISM's rows": { "m.tra": "3 3 4\n0 1/3:1 2/3:2 go\n0 1:0\n1 1:2 go\n", "m.lab": LAB },
  "PRISM's single file": {
    "m.pexp": `# Transitions (MDP)\n${TRA}\n# States\n(x)\n0:(0)\n\n# Labels\n${LAB}\n# Reward structure\n3 0\n`,
  },
  Storm: { "m.tra": TRA.replace("3 3 4", "MdP"), "m.lab": "#DECLARATION\ninit goal\n#END\n0 init\n2 goal\n" },
  DRN: { "m.drn": DRN },
  "a file with the wrong extension": { "m.aut": DRN },
  mCRL2: {
    "m.aut":
      'des ( 0 , 4 , 3 )\n(0,go,2 1 / 3 1 1/3 2)\n(0,"pbisim_unnamed",0)\n(1,"go",0 0/1 2)\n(2,"pbisim_label_goal",2)\n',
  },
};

async function isSame(files, document) {
  const [{ holds }] = await answersTo("? bisim left.init right.init", {
    files: filesOf({ ...files, "other.plts": document }),
  });
  return holds;
}

describe.each(Object.entries(SAME))("%s", (_, files) => {
  test.each([
    ["as it is", (text) => text],
    ["with CRLF, tabs and empty lines", (text) => text.replaceAll(" ", "\t").replaceAll("\n", " \r\n\r\n")],
    ["with CR and no final newline", (text) => text.trimEnd().replaceAll("\n", "\r")],
    ["with a byte-order mark", (text) => Buffer.from(`\uFEFF${text}`)],
    ["in UTF-16", (text) => Buffer.from(`\uFEFF${text}`, "utf16le")],
  ])("is the same model %s", async (_, change) => {
    const changed = Object.fromEntries(Object.entries(files).map(([name, text]) => [name, change(text)]));
    expect(await isSame(changed, MDP)).toBe(true);
    expect(await isSame(changed, MDP.replace("label 2", "label 1"))).toBe(false);
  });
});

test.each([
  ["an LTS", { "m.tra": "2 2 2\n0 0 1 go\n1 0 0\n" }, "0 -go-> 1\n1 --> 0\ninit 0"],
  ["a chain's action", { "m.tra": "# Transitions (DTMC)\n2 1\n0 1 1 tick\n" }, "0 --> 1\ninit 0"],
  [
    "several initial states, none of them 0",
    { "m.tra": "3 1\n1 0 1\n", "m.lab": "1: 0\n2: 0\n" },
    "1 --> 0\ninit 1/2 1 + 1/2 0",
  ],
  ["a multi-action", { "m.aut": 'des (0,1,2)\n(0,"b(1|0)|a",1)' }, '0 -"a|b(1|0)"-> 1\ninit 0'],
  [
    "an action with commas",
    { "m.aut": 'des (0,2,2)\n(0,"r(1, [2])",1)\n(1,s(1,2),0)' },
    '0 -"r(1, [2])"-> 1\n1 -"s(1,2)"-> 0\ninit 0',
  ],
  [
    "fractions that begin alike",
    { "m.aut": 'des (0,2,2)\n(0,"a",0 1/2 1)\n(1,"b",0 1/25 1)' },
    "0 -a-> 1/2 0 + 1/2 1\n1 -b-> 1/25 0 + 24/25 1\ninit 0",
  ],
  ["a row that is rescaled", { "m.tra": "2 2\n0 0 0.333333\n0 1 0.666666\n" }, "0 --> 1/3 0 + 2/3 1\ninit 0"],
  [
    "a rare event",
    { "m.tra": "2 2\n0 0 0.9999999999999\n0 1 1e-13\n" },
    "0 --> 0.9999999999999 0 + 1e-13 1\ninit 0",
  ],
])("%s is read as it is meant", async (_, files, document) => {
  expect(await isSame(files, document)).toBe(true);
});

test("repairs and skipped rewards each get one notice", async () => {
  const noticesOf = async (files) =>
    (await run("", { files: filesOf(files) })).notices.map((notice) => notice.message);
  expect(await noticesOf(SAME.PRISM)).toEqual([expect.stringMatching(/^repaired 1 row.*`2\/3`/)]);
  expect(await noticesOf(SAME.DRN)).toEqual([expect.stringContaining("rewards")]);
});

test("--labels and --ignore-actions decide what counts", async () => {
  const text = "a -x-> a\nb -y-> b\nc -x-> c\nlabel a: p\nlabel c: p, q\n? classes";
  const count = async (options) => (await answersTo(text, options))[0].classes.length;
  expect([
    await count({}),
    await count({ labels: ["p"] }),
    await count({ labels: [], ignoreActions: true }),
  ]).toEqual([3, 2, 1]);
  expect((await run(text, { labels: ["P"] })).errors[0].message).toContain("did you mean `p`?");
});

test.each([
  ["m.aut", 'des (0,3,2)\n(0,"a",1)\n', 1, /promises 3 transitions.*has 1.*cut off/],
  ["m.aut", 'des (0,1,2)\n(0,"a', 2, "cut off"],
  ["m.aut", 'des (0,1,2)\n(0,"a",2)\n', 2, "no state `2`"],
  ["m.aut", "des (2,0,2)\n", 1, "no state `2`"],
  ["m.aut", 'des (0,1,2)\n(0,"a",0 3/2 1)\n', 2, "sum to `3/2`"],
  ["m.aut", 'des (0,1,2)\n(0,"a",0 1/0 1)\n', 2, "divides by zero"],
  ["m.aut", "des (0,1,2)\n(0,“a”,1)\n", 2, "curly quote"],
  ["m.aut", "des (0,4000000000,2)\n", 1, "cut off"],
  ["m.aut", "des (0,0,10000001)\n", 1, "limit is 10,000,000"],
  ["m.aut", `des (0,1,2)\n(0,"a",0 1/${"9".repeat(10_001)} 1)\n`, 2, "limit is 10,000 digits"],
  ["m.aut", "", 1, "expected a header"],
  ["m.aut", Buffer.from([31, 139, 8, 0, 0, 0, 0, 0, 0, 3, 200, 1]), 1, "damaged or cut off"],
  ["m.tra", "2 3\n0 1 1\n", 1, "cut off"],
  ["m.tra", "2 2\n0 0 0,5\n0 1 0,5\n", 2, "point, not a comma"],
  ["m.tra", "dtmc\n0 99999999999 1\n", 2, "limit is 10,000,000"],
  ["m.tra", "dtmc\n0 0 1 0.5\n", 2, "one number too many"],
  ["m.tra", "mdp\n0 0 0 0.5 a\n0 0 1 0.5 b\n", 3, "same action"],
  ["m.tra", "ctmc\n0 1 3\n", 1, "continuous-time"],
  ["m.tra", "2 1\n0 1 3\n", 2, /state `0` sum to `3`.*continuous-time/],
  ["m.tra", "# Transitions (POMDP)\n2 1 1 1\n", 1, "partially observable"],
  ["m.tra", "2 1 1 1\n", 1, "partially observable"],
  ["m.tra", "2 1\n0 1 [0.9,1]\n", 2, "interval models"],
  ["m.tra", "2 2\n0 0 p\n0 1 1-p\n", 2, "parametric"],
  ["m.lab", LAB, 1, "together with the `.tra`"],
  ["m.drn", DRN.replace("MDP", "Markov Automaton"), 2, "continuous-time"],
  ["m.drn", DRN.replace("@parameters\n", "@parameters\np q"), 6, "parametric"],
  ["m.drn", DRN.replace(/state 2.*/, ""), 10, "cut off"],
  ["m.drn", DRN.replace("state 1", "state 0"), 18, "listed twice"],
])("a bad %s (case %#) is refused with its line and cause", async (name, content, line, message) => {
  const { errors, answers } = await run("? classes", { files: [{ name, content }] });
  expect(errors[0].message).toMatch(message);
  expect([errors[0].file, errors[0].line, answers]).toEqual([name, line, []]);
});

test.each([
  ["m.lab", { "m.tra": TRA, "m.lab": "" }],
  ["m.lab", { "m.tra": TRA, "m.lab": "# Labels\n\n" }],
  ["m.pexp", { "m.pexp": `# Transitions (MDP)\n${TRA}# Labels\n` }],
])("labels that are cut off before the first are refused in %s (case %#)", async (name, files) => {
  const { errors, answers } = await run("? classes", { files: filesOf(files) });
  expect(errors[0].message).toMatch(/expected labels.*cut off/);
  expect([errors[0].file, answers]).toEqual([name, []]);
});

describe("what is written", () => {
  const AWKWARD = `"a b" -"say \\"hi\\""-> 1/3 state + 2/3 "1/2"
state -"b|a"-> 1e-20 "a b" + 0.99999999999999999999 "1/2"
state -"a|b"-> 0.3333333333 state + 0.6666666667 end
"1/2" --> "a b"
"1/2" -7-> "<é\\\\>"
"1/2" -pbisim_unnamed-> end
label state: init, "two words"
label end: pbisim_label_x
init 1/4 "a b" + 3/4 state
unreachable -a-> end
`;

  test.each(["plts", "aut", "tra", "drn"])("as .%s reads back as a bisimilar model", async (format) => {
    const folder = scratch({ "in.plts": AWKWARD });
    for (const [verb, states] of [
      ["convert", 6],
      ["minimise", 5],
    ]) {
      const { report } = pbisim([verb, "in.plts", "-o", `out.${format}`, "--json"], { cwd: folder });
      expect([report.errors, report.written.model.states]).toEqual([[], states]);
      expect(report.notices.some(({ file }) => file === `out.${format}`)).toBe(format !== "plts");
      const files = [...modelAt(join(folder, "in.plts")), ...modelAt(join(folder, `out.${format}`))];
      expect(await answersTo("? bisim left.init right.init", { files })).toMatchObject([{ holds: true }]);
    }
  });

  test("as .aut has only what mCRL2 reads", () => {
    const [header, ...lines] = pbisim(["convert", "-", "-o", "-", "--format", "aut"], { input: AWKWARD })
      .stdout.trimEnd()
      .split("\n");
    expect(header).toBe(`des (0 1/4 1,${lines.length},6)`);
    for (const line of lines) expect(line).toMatch(/^\(\d+,"[^"]+",(\d+ \d+\/\d+ )*\d+\)$/);
  });

  test("as DOT keeps names as text", () => {
    const folder = scratch({ "in.plts": AWKWARD });
    pbisim(["convert", "in.plts", "-o", "out.dot"], { cwd: folder });
    const dot = readFileSync(join(folder, "out.dot"), "utf8");
    expect(dot).toContain(String.raw`[label="<é\\>"]`);
    expect(dot).toContain(String.raw`[label="say \"hi\"", arrowhead=none]`);
  });
});
