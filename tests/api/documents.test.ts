import { describe, expect, test } from "vitest";
import { answersTo, run } from "./product.ts";

const COIN = `# A comment
fair -flip-> 1/2 heads + 1/2 tails
café -"send(1, 2)"-> 1/2 heads' + 1/2 tails
heads -h-> fair
idle --> idle
label heads: win
? bisim fair café
? sat <flip>{1/2 win + 1/2 true}
? classes
`;

/** What a weighted sum means, by way of the answer that lists it. */
async function meaningOf(sum) {
  const [{ left }] = await answersTo(`state a, b, 0, 12, 2nd, e5, "x y"\ndist D = ${sum}\n? lift D equal D`);
  return Object.fromEntries(left);
}

describe("a weighted sum", () => {
  test.each([
    ["1/4 a + 3/4 b", { a: "1/4", b: "3/4" }],
    ["0.25: a + .75 * b", { a: "1/4", b: "3/4" }],
    ["25% a + 7.5e-1·b", { a: "1/4", b: "3/4" }],
    ["¼a + 3 / 4b", { a: "1/4", b: "3/4" }],
    ["1/4 a + 0 b + 3/4 a", { a: "1" }],
    ["1/2 a +\n  # why\n  1/2 b", { a: "1/2", b: "1/2" }],
    ["1/2 a\n + 1/2 b", { a: "1/2", b: "1/2" }],
    ["12", { 12: "1" }],
    ["1 0", { 0: "1" }],
    ["2nd", { "2nd": "1" }],
    ['1/2 12 + 1/4 e5 + 1/4 "x y"', { 12: "1/2", e5: "1/4", "x y": "1/4" }],
    [
      "1e-30 a + 0.999999999999999999999999999999 b",
      { a: `1/1${"0".repeat(30)}`, b: `${"9".repeat(30)}/1${"0".repeat(30)}` },
    ],
  ])("%j is read exactly", async (sum, meaning) => {
    expect(await meaningOf(sum)).toEqual(meaning);
  });
});

describe("a document as people save or paste it", () => {
  const utf16 = (text) => Buffer.from(text, "utf16le");
  test.each([
    ["a byte-order mark", `\uFEFF${COIN}`],
    ["CRLF", COIN.replaceAll("\n", "\r\n")],
    ["CR", COIN.replaceAll("\n", "\r")],
    ["tabs and trailing blanks", COIN.replaceAll(" -", "\t-").replaceAll("\n", " \t\n")],
    ["no final newline", COIN.trimEnd()],
    ["decomposed accents", COIN.normalize("NFD")],
    ["UTF-16", utf16(`\uFEFF${COIN}`)],
    ["UTF-16 big-endian without a mark", utf16(COIN).swap16()],
    ["Windows-1252", Buffer.from(COIN.replace("'", "\x92"), "latin1")],
    ["no-break spaces", COIN.replaceAll(" ", "\u00A0")],
    ["curly quotes", COIN.replace(/"(.*)"/, "“$1”").replace("'", "’")],
    ["dashes", COIN.replaceAll("-", "–")],
    ["minus signs", COIN.replaceAll("-", "−")],
    ["arrows and halves", COIN.replaceAll("->", "→").replaceAll("1/2", "½")],
    ["a long dash for two", COIN.replace("-->", "—>")],
  ])("with %s gives the same answers", async (_, variant) => {
    const withoutText = (answers) => answers.map((answer) => ({ ...answer, text: "" }));
    const answers = await answersTo(variant);
    expect(answers).toHaveLength(3);
    expect(withoutText(answers)).toEqual(withoutText(await answersTo(COIN)));
  });
});

describe("an error names its place, its cause and a way to mend it", () => {
  test.each([
    ["heads -a-> t\n? bisim haeds t", 2, 9, "no state `haeds`; did you mean `heads`?", "heads"],
    ["s -a-> 0.33 x + 0.33 y + 0.33 z", 1, 8, /99\/100.*`1\/3`/],
    ["s -a-> 0.67 x + 0.34 y", 1, 8, /101\/100.*`1\/3` and `2\/3`/],
    ["s -a-> 1/2 x + 1/3 y", 1, 8, /5\/6.*missing `1\/6`/],
    ["s -a-> 0,5 x + 0.5 y", 1, 8, "a decimal takes a point", "0.5"],
    ["s -a-> x + y", 1, 8, "needs a weight"],
    ["s -a-> -1/2 x + 3/2 y", 1, 8, "cannot be negative"],
    ["s -a-> 1/0 x", 1, 8, "divides by zero"],
    ["s -a-> 1/2 x +", 1, 15, "the line ends"],
    ["s -a-> 1/2 x 1/2 y", 1, 14, "expected `+`"],
    ["s -a-> x 1/2 + y 1/2", 1, 1, "each after its probability", "s -a-> 1/2 x + 1/2 y"],
    ["s -a-> x, y", 1, 8, "needs a weight before it"],
    ["state s\n? characterise(s)", 2, 15, "only spaces"],
    ["state s\n? bisim s, s", 2, 10, "only spaces"],
    ["state s\n? bisimilar s s", 2, 3, "did you mean `bisim`?", "bisim"],
    ["s -a-> s\n? sat <a>1/2 true + 1/2 true", 2, 10, "weights stand in braces"],
    ["s -a-> s\n? sat <a>T", 2, 10, "did you mean `true`?", "true"],
    ["s -a-> s\n? sat (a)true", 2, 8, "`<a>true`"],
    ["s -a-> s\n? sat s |= <a>true", 2, 7, "`? sat <a>true at s`"],
    ["s -> t", 1, 3, "names its action", "-->"],
    ["s -send(1)-> t", 1, 4, "needs quotes", '"send(1)"'],
    ['é -"a-> t', 1, 4, "quote is not closed"],
    ["s -a-> t\nbisim s t", 2, 1, "begins with `?`", "? bisim"],
    ["state s\nlable s: p", 2, 1, "did you mean `label`?", "label"],
    ["state s\n? bisimm s s", 2, 3, "did you mean `bisim`?", "bisim"],
    ["state s\n? bisim s", 2, 10, "expected a state"],
    ["state s\n? bisim s s s", 2, 13, "the end of the question"],
    ["state s\ninit s\ninit s", 3, 1, "`init` line already"],
    ["state s\ndist D = s\ndist D = s", 3, 6, "defined already"],
    ["state s\n? lift s R s", 2, 10, "no relation `R`"],
    ["state a, b, c\nmetric m = (a, b) 1/4, (b, c) 1/4", 2, 24, /triangle.*`a` and `c`.*`b`/],
    ["state a, b\nmetric m = (a, b) 1/4, (b, a) 1/3", 2, 24, "symmetric"],
    ["state a, b\nmetric m = (a, b) 2", 2, 12, "at most 1"],
    ["s -a-> s\n? sat <a>X", 2, 10, "`X` is unbound"],
    ["s -a-> s\n? sat (nu X. <a>X) & X", 2, 22, "`X` is unbound"],
    ["s -a-> s\n? sat mu X. <a>!X", 2, 17, "odd number of negations"],
    ["s -a-> s\n? sat nu X. let A = X in !A", 2, 27, "odd number of negations"],
    ["s -a-> s\nformula F = !X\nequation X = <a>F", 3, 17, "odd number of negations"],
    ["s -a-> s\nformula F = <a>F", 2, 16, "in terms of itself"],
    ["s -a-> s\n? sat <a>{1/2 true + 1/3 true}", 2, 10, "sum to `5/6`"],
    ["s -a-> s\n? sat <a>({1 true} & {1 true})", 2, 11, "only by `|`"],
    ["s -a-> s\n? sat (true & true", 2, 7, "`(` is not closed"],
    [`s -a-> s\n? sat ${"!".repeat(1001)}true`, 2, 1008, "limit is 1,000"],
    [`s -a-> 1e-10001 t`, 1, 8, "limit is 10,000 digits"],
    [`s -a-> 1/${"7".repeat(10_001)} t`, 1, 10, "limit is 10,000 digits"],
  ])("case %#", async (text, line, column, message, fix = undefined) => {
    const [error] = (await run(text)).errors;
    expect(error.message).toMatch(message);
    expect([error.line, error.column, error.fix]).toEqual([line, column, fix]);
  });
});

test("a bad question or definition leaves the others answered", async () => {
  const report = await run(
    "s -a-> s\ndist D = 1/2 s\n? sat (true\n? lift D equal s\n? bisim s s\nstate t\n? bisim s t",
  );
  expect(report.errors.map((error) => error.line)).toEqual([2, 3, 4]);
  expect(report.answers).toMatchObject([
    { line: 5, holds: true },
    { line: 7, holds: false },
  ]);
});

test("statements come in any order, and key words are names like any other", async () => {
  const text =
    "? sat F at state\nformula F = <a>G\nformula G = goal\nlabel label: goal\nstate -a-> label\nlabel -init-> init";
  expect(await answersTo(text)).toMatchObject([{ holds: true, states: ["state"] }]);
});

test("a document with nothing in it has no states and no errors", async () => {
  expect(await run("")).toEqual({
    version: 1,
    model: { states: 0, transitions: 0 },
    answers: [],
    notices: [],
    errors: [],
  });
  expect(await answersTo("? classes\n? approximants\n? sat true", { steps: true })).toMatchObject([
    { classes: [] },
    { levels: [[]] },
    { states: [] },
  ]);
});
