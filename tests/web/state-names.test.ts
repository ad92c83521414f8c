import { expect, test } from "vitest";
import { stateSet, weightedSum } from "../../wasm/narration/phrases.ts";
import { plain } from "../../wasm/narration/sentence.ts";
import { shortenInSentence, shortenState, valueLines } from "../../web/base/text/state-names.ts";
import { ShortNames } from "../../web/components/graph/short-names.ts";
import { splitPair, splitSet } from "../../web/embed/exercise/lists.ts";

test("several values stand in brackets, so lists and pairs of states can be read", () => {
  expect(plain(stateSet(["s=7, d=1", "s=7", "12: s=2, i=-1, …"]))).toBe(
    "{(s=7, d=1), s=7, (12: s=2, i=-1, …)}",
  );
  expect(plain([{ pair: ["left.s=7, d=1", "right.b=true, c=0"] }])).toBe(
    "(left.(s=7, d=1), right.(b=true, c=0))",
  );
  const halves = [
    ["s=1", "1/2"],
    ["s=2, d=0", "1/2"],
  ];
  expect(plain(weightedSum(halves))).toBe("1/2 (s=1) + 1/2 (s=2, d=0)");
});

test("other names with commas stay as they are", () => {
  expect(plain(stateSet(["a, b", "(1,2)"]))).toBe("{a, b, (1,2)}");
});

test.each([
  ["s=7, d=3", 8, "s=7, d=3"],
  ["s=7, d=3", 7, "(7,3)"],
  ["left.s=7, done=true", 12, "left.(7,T)"],
  ["x1=0, x2=1, x3=1, x4=0, x5=0, x6=0, x7=1", 11, "0110001"],
  ["x1=0, x2=1, x3=1, x4=0, x5=0, x6=0, x7=1", 5, "…0001"],
  ["right.12: s=2, i=1, …", 11, "right.12"],
  ["a_very_long_name", 8, "a_ver…me"],
])("%s in %i characters is %s", (name, most, short) => {
  expect(shortenState(name, most)).toBe(short);
});

test("in a sentence, values never go without their brackets", () => {
  expect([10, 9, 8].map((most) => shortenInSentence("s=7, d=3", most))).toEqual([
    "(s=7, d=3)",
    "(7,3)",
    "(7,3)",
  ]);
});

test("an exercise takes states as the sentences show them", () => {
  expect(splitSet("{(s=7, d=1), left.s=2}", [])).toEqual(["(s=7, d=1)", "left.s=2"]);
  expect(splitPair("(s=1, s=2)")).toEqual(["s=1", "s=2"]);
  for (const pair of ["((s=7, d=1), (s=7, d=2))", "(s=7, d=1), (s=7, d=2)"])
    expect(splitPair(pair)).toEqual(["(s=7, d=1)", "(s=7, d=2)"]);
});

test("the graph shows all values, on lines of about equal length", () => {
  const name = "left.x1=0, x2=1, x3=1, x4=0, x5=0, x6=0";
  expect(new ShortNames([]).of(name)).toBe(name);
  expect(valueLines(name, 20)).toEqual(["left.x1=0, x2=1, x3=1,", "x4=0, x5=0, x6=0"]);
});
