/** What is written must load in the tool that it is for. Without PRISM or mCRL2, its test is skipped, and says so. */
import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { answersTo, cases, filesOf, modelAt, pbisim, scratch, seeded } from "./product.ts";
import { sessionOn } from "./session.ts";

const folder = join(cases, "files", "written");
const MODELS = [
  ...readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), "utf8")]),
  ["one dead state", "state s"],
  ["a chain that ends", "s --> 1/3 t + 2/3 u\nt --> s\nlabel u: max, deadlock, init"],
  ["unequal initial states", "s -P-> t\nt -rate-> 1e-20 s + 0.99999999999999999999 t\ninit 1/3 s + 2/3 t"],
  [
    "awkward actions",
    ["|a", "a", "b|a", "a|b", "{b|a}", "a}|{b", "a||b", "(", ")(", "x|", " "]
      .map((action, at) => `s -"${action}"-> ${at}`)
      .join("\n"),
  ],
];

/** The folder that has the model as `m.plts`, and converted as `m.FORMAT`. */
function converted(text, format, verb = "convert") {
  const cwd = scratch({ "m.plts": text });
  const { report } = pbisim([verb, "m.plts", "-o", `m.${format}`, "--json"], { cwd });
  expect(report.errors).toEqual([]);
  return { cwd, size: report.written.model, text: readFileSync(join(cwd, `m.${format}`), "utf8") };
}

/** The program, if it can be started. */
function tool(program, advice) {
  if (program && !spawnSync(program, ["--version"], { input: "" }).error) return program;
  console.warn(`Skipping the exports' test with ${advice}.`);
  return undefined;
}

test.each(["tra", "drn", "aut"])(
  "any fraction and any model reads back from .%s as it was",
  async (format) => {
    const random = seeded(1);
    const digits = (count) => BigInt(`1${Array.from({ length: count }, () => random(10)).join("")}`);
    const fractions = Array.from({ length: 60 }, (_, at) => {
      const denominator = at % 3 ? digits(at) + 1n : 10n ** BigInt(at + 1);
      const numerator = [1n, denominator / 2n + 1n, denominator / 3n + 1n, denominator - 1n][at % 4];
      return `s -a${at}-> ${numerator}/${denominator} s + ${denominator - numerator}/${denominator} t`;
    });
    const longest = `s -a-> 1e-6000 s + (1 - 1e-6000) t`;
    for (const text of [fractions.join("\n"), longest, ...MODELS.map(([, model]) => model)]) {
      const session = sessionOn(text);
      const written = session
        .write({ format })
        .files.map(({ extension, content }) => ({ name: `m.${extension}`, content }));
      session.close();
      const question = `? bisim ${/^init/m.test(text) ? "left.init" : "left.s"} right.init`;
      expect(
        await answersTo(question, { files: [{ name: "in.plts", content: text }, ...written] }),
        text,
      ).toMatchObject([{ holds: true }]);
    }
  },
);

test("a `.tra` with comments and fractions, as the first release wrote it, opens whole", async () => {
  const files = filesOf({
    "m.tra":
      "# Transitions (MDP)\n# pbisim initial: 0 1/4 1 3/4\n2 2 3\n0 0 0 3486784400/3486784401 init\n0 0 1 1/3486784401 init\n1 0 1 1\n",
    "m.lab": '0="init" 1="goal"\n0: 0\n1: 0 1\n',
    "m.plts":
      "s -init-> 3486784400/3486784401 s + 1/3486784401 t\nt --> t\nlabel t: goal\ninit 1/4 s + 3/4 t",
  });
  expect(await answersTo("? bisim left.init right.init", { files })).toMatchObject([{ holds: true }]);
});

describe.each(MODELS)("%s", (_, model) => {
  test("as .tra has only numbers and identifiers, and a `.sta` if it has one state", () => {
    const { cwd, text, size } = converted(model, "tra", "minimise");
    for (const line of text.trimEnd().split("\n"))
      expect(line).toMatch(/^\d+( [\d.]+)+( (?!(init|max|P|rate)$)[A-Za-z_]\w*)?$/);
    expect(readdirSync(cwd).includes("m.sta")).toBe(size.states === 1);
  });

  test("as .drn has an action in every state, and counts them as Storm does", () => {
    const { text } = converted(model, "drn");
    const actions = text
      .split(/^state /m)
      .slice(1)
      .map((state) => state.match(/^\taction /gm)?.length ?? 0);
    expect(actions).not.toContain(0);
    expect(text).toContain(`@nr_choices\n${actions.reduce((sum, count) => sum + count)}\n`);
  });
});

const prism = tool(process.env.PBISIM_PRISM, "PRISM: PBISIM_PRISM does not name it");

test.skipIf(!prism).each(MODELS)("PRISM loads %s, with its states and transitions", (_, model) => {
  const { cwd, text, size } = converted(model, "tra", "minimise");
  const { status, stdout } = spawnSync(
    prism,
    ["-importmodel", "m.all", "-ex", "-exportmodel", "back.tra,lab"],
    { cwd, encoding: "utf8" },
  );
  expect([status, stdout]).toEqual([0, expect.not.stringContaining("Error")]);
  const linesOf = (tra) =>
    tra
      .trim()
      .split("\n")
      .slice(1)
      .map((line) => line.replace(/\d*\.\d+(E-\d+)?/, (p) => String(Number(Number(p).toPrecision(12)))));
  const back = readFileSync(join(cwd, "back.tra"), "utf8");
  expect(Number.parseInt(back, 10)).toBe(size.states);
  expect(linesOf(back)).toEqual(expect.arrayContaining(linesOf(text)));
});

const peer = process.env.PBISIM_PEER;
const minimiser = tool(peer ?? "ltspbisim", "mCRL2: PBISIM_PEER does not name its `ltspbisim`");

test.skipIf(!minimiser).each(MODELS)("mCRL2 loads %s, and writes a bisimilar model", async (_, model) => {
  const { cwd } = converted(model, "aut", "minimise");
  const { status, stderr } = spawnSync(minimiser, ["-epbisim", "m.aut", "back.aut"], {
    cwd,
    encoding: "utf8",
  });
  expect([status, stderr]).toEqual([0, expect.not.stringContaining("error")]);
  const files = ["m.aut", "back.aut"].flatMap((name) => modelAt(join(cwd, name)));
  expect(await answersTo("? bisim left.init right.init", { files })).toMatchObject([{ holds: true }]);
});

const fan = Array.from({ length: 20 }, (_, at) => `1/20 ${at}`).join(" + ");
const SHARED = Array.from({ length: 20 }, (_, at) => `${at} -a-> ${fan}\n${at} -b-> ${fan}`).join("\n");

test("as DOT, the transitions to one distribution share its fan", () =>
  expect(converted(SHARED, "dot").text.match(/ -> /g)).toHaveLength(20 + 20));

test.each([...MODELS, ["a shared distribution", SHARED]])(
  "Graphviz lays out %s, with all its states",
  (_, model) => {
    const { cwd, size } = converted(model, "dot");
    const { status, stdout, stderr } = spawnSync("dot", ["-Tplain", "m.dot"], { cwd, encoding: "utf8" });
    expect([status, stderr, stdout.match(/^node s\d/gm).length]).toEqual([0, "", size.states]);
  },
);
