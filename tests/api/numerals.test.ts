import { expect, test } from "vitest";
import { sumOf } from "../../wasm/narration/arithmetic.ts";
import { comparing, decimalAfter } from "../../wasm/narration/decimals.ts";
import { notation, spelled } from "../../wasm/narration/notation.ts";
import { exactForm, inStyleOf } from "../../wasm/narration/numerals.ts";
import { isLong, lowestTerms, shortForm, withDecimal } from "../../web/base/text/fraction.ts";
import { sentence } from "../../web/base/text/inline.ts";
import { withNumerals } from "../../web/base/text/numerals.ts";
import { answersTo, filesOf, pbisim, scratch, seeded } from "./product.ts";
import { answersForPage, sessionOn } from "./session.ts";

function outlineOf(text, files = {}) {
  const session = sessionOn("");
  session.attach(filesOf(files), {});
  const outline = session.edit(text);
  session.close();
  return outline;
}

const typed = (weights) => outlineOf(weights.map((weight, at) => `const c${at} = ${weight}`).join("\n"));

test.each([
  [
    ["0.49", "0.51"],
    "49/100 1/100 49/200 1/2 1/3 1/1024 -1/4 3/2 1",
    "0.49 0.01 0.245 0.5 1/3 1/1024 −0.25 1.5 1",
  ],
  [["49/100", "1/2"], "49/100 1/100 1/4", "49/100 1/100 1/4"],
  [["1/2", "0.49"], "1/2 1/4 49/100 1/100 49/200", "1/2 1/4 0.49 0.01 0.245"],
  [["1/3", "0.25"], "3/4 1/12", "0.75 1/12"],
  [["49%", "12.5 %"], "49/100 1/8 1/200 1 5/2", "49% 12.5% 0.5% 1 2.5"],
  [["0.50", "1/2", "2/6", ".3", "1e-9", "¾"], "1/2 1/3 3/10 1/1000000000 3/4", "0.50 1/3 .3 1e−9 3/4"],
  [["1/2", "0.5", "0.1"], "1/2", "1/2"],
])("beside %j, the values %s are shown as %s", (weights, values, shown) => {
  expect(withNumerals(typed(weights), () => values.split(" ").map(shortForm).join(" "))).toBe(shown);
});

test("a document's form ends with the work, also if that fails", () => {
  const outline = typed(["0.0000001"]);
  expect(withNumerals(outline, () => isLong("1/10000000"))).toBe(false);
  expect(withNumerals(outline, () => withNumerals(undefined, () => shortForm("1/2")))).toBe("1/2");
  expect(() => withNumerals(outline, () => JSON.parse("{"))).toThrow();
  expect([shortForm("1/2"), isLong("1/10000000")]).toEqual(["1/2", true]);
});

test("the core reads every form back as the same value", async () => {
  const random = seeded(1);
  const values = Array.from({ length: 150 }, () => {
    const below = 2 ** random(8) * 5 ** random(6) * (random(8) ? 1 : 3);
    return lowestTerms(random(below + 1), below);
  });
  for (const weights of [["0.49"], ["20%"], ["1/2", "1e-2"]]) {
    const forms = inStyleOf(typed(weights).numerals, () => values.map(exactForm));
    expect(forms.filter((form) => /[.%]/.test(form)).length).toBeGreaterThan(50);
    const answers = await answersTo(
      [
        "state s, t",
        ...forms.map((form, at) => `metric m${at} = (s, t) ${form}\n? kantorovich s t m${at}`),
      ].join("\n"),
    );
    expect(answers.map(({ value }) => value)).toEqual(values);
  }
});

test("numbers in comments, quotes and names are not numerals, and those of terms and formulas are", () => {
  expect(
    outlineOf('# 0.1\n"0.2" -a-> 1/2 s + 1/2 t // 0.3\nP = a.0\n? bisim left.5 s').numerals,
  ).toBeUndefined();
  expect(
    outlineOf("P = a.(0.25 b.0 + 75% 0)\n? sat <a>_0.2 true\n? distance P P discount .9").numerals,
  ).toEqual([
    ["1/4", "0.25"],
    ["3/4", "75%"],
    ["1/5", "0.2"],
    ["9/10", ".9"],
  ]);
});

test("a text with errors still has its numerals, and a long one lists only the first", () => {
  expect(outlineOf('s -"a-> t\nconst a = 1/0\nconst b = 1e99999\nconst c = 0.5').numerals).toEqual([
    ["1/2", "0.5"],
  ]);
  expect(typed(Array.from({ length: 900 }, (_, at) => `0.${at}1`)).numerals).toHaveLength(500);
});

test.each([
  [{ "m.tra": "2 2\n0 0 0.98\n0 1 2.0E-2" }, "0.98 2.0E-2"],
  [{ "m.csv": "0,25;0,75\n40 %;60 %" }, "0.25 0.75 40% 60%"],
  [{ "m.aut": 'des (0,1,2)\n(0,"a",0 1/4 1)' }, undefined],
  [{ "m.plts": "s -a-> 0.1 s + 0.9 t", "n.tra": "2 2\n0 0 0.10\n0 1 9/10" }, "0.1 0.9"],
])("the files %j have the numerals %s", (files, spellings) => {
  expect(
    outlineOf("", files)
      .numerals?.map(([, spelling]) => spelling)
      .join(" "),
  ).toBe(spellings);
});

test("a rounded decimal that is read as a third is not shown in its place", () => {
  const outline = outlineOf("", { "m.tra": "2 2\n0 0 0.3333333333\n0 1 0.6666666667" });
  expect(withNumerals(outline, () => shortForm("1/3"))).toBe("1/3");
});

test.each([
  ["1/3", ""],
  ["5/12", ""],
  ["1/100", ""],
  ["37/72", " ≈ 0.514"],
  ["-1234/4567", " ≈ -0.270"],
  ["49/100", " = 0.49"],
  ["1/3000000", " ≈ 3.33e-7"],
  ["29999/30000", " ≈ 0.99997"],
  [`1${"0".repeat(400)}/3${"0".repeat(399)}1`, " ≈ 0.333"],
])("the decimal after %s is %j", (value, decimal) => {
  expect(decimalAfter(value)).toBe(decimal);
});

test("on the page, a fraction that is too long to show has its decimal once", () => {
  expect(["1/2", "37/72", "123456/654321"].map(withDecimal)).toEqual(["1/2", "37/72 ≈ 0.514", "≈0.1887"]);
});

const near = (above, below, offset, places) =>
  sumOf([`${above}/${below}`, `${offset}/1${"0".repeat(places)}`]);

test.each([
  [[near(1, 1, -888, 8)], "≈0.99999"],
  [[near(1, 1, 1, 6)], "≈1.000001"],
  [[near(1, 1, -32, 16)], "≈(1−3.20e−15)"],
  [[near(0, 1, 1, 400)], "≈1.00e−400"],
  [[near(0, 1, 99999, 12)], "≈1.00e−7"],
  [[near(1, 1, -888, 8), near(1, 1, -1234, 8)], "≈0.999991 ≈0.999988"],
  [["1/2", near(1, 2, -1, 7)], "1/2 ≈0.4999999"],
  [["1/2", near(1, 2, 1, 40)], "1/2 ≈(0.5000+1.00e−40)"],
  [[near(0, 1, 12341, 12), near(0, 1, 12343, 12)], "≈1.2341e−8 ≈1.2343e−8"],
  [[near(1, 1, -10001, 30), near(1, 1, -10003, 30)], "≈(1−1.0001e−26) ≈(1−1.0003e−26)"],
])("rounding hides no difference from 0, from 1 or from a rival: %#", (values, shown) => {
  expect(comparing(values, () => values.map(shortForm).join(" "))).toBe(shown);
});

test("the numbers of one sentence never look equal, however close they are", () => {
  for (const [above, below] of [
    [0, 1],
    [1, 3],
    [1, 2],
    [1, 1],
  ])
    for (let places = 3; places < 30; places++) {
      const values = [7, 13, 14].map((offset) => near(above, below, above ? -offset : offset, places));
      const {
        values: [spans],
      } = sentence(values.map((number) => ({ number })));
      const shown = spans.map((span) => span.values.at(-1));
      expect(new Set(shown).size, String(shown)).toBe(3);
      for (const text of shown) expect(text).not.toMatch(/^≈[01]\.0*$/);
    }
});

const coins = (fair, bent) =>
  `s -a-> ${fair}\nt -a-> ${bent}\nu -"1/4"-> u\n? bisim s t\n? distance s t\n? characterise t\n`;
const printed = (text, ...flags) => pbisim(["run", "m.plts", ...flags], { cwd: scratch({ "m.plts": text }) });

test("the command's text has the typed forms, and its JSON has fractions", async () => {
  const text = coins("50% u + 50% v", "49% u + 51% v");
  const { stdout } = printed(text, "--steps");
  expect(stdout).toContain("with probability 50%, and t only with 49%.");
  expect(stdout).toContain("The distance between s and t is 1%.");
  expect(stdout.replaceAll("1/4", "")).not.toMatch(/\d\/\d/);
  const [, formula] = /false of t: (.*)/.exec(stdout);
  expect(formula).toBe('<a>{50% <"1/4">true + 50% true}');
  expect((await answersTo(`${text}? sat ${formula}`))[3].states).toEqual(["s"]);
  expect(printed(text, "--json").report).toEqual(
    printed(coins("1/2 u + 1/2 v", "49/100 u + 51/100 v"), "--json").report,
  );
});

test("the command gives a long fraction with its decimal", () => {
  expect(printed(coins("1/8 u + 7/8 v", "4/9 u + 5/9 v")).stdout).toContain("s and t is 23/72 ≈ 0.319.\n");
});

test("a threshold on `true` is shown as a threshold", () => {
  const [{ tree }] = answersForPage("s -b-> s\n? sat <b>_{1/3} true");
  expect(spelled(notation(tree))).toBe("⟨b⟩≥1/3 ⊤");
});
