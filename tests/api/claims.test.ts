/** A checker that accepts anything would leave the cases and the docs untested, so these see it fail. */
import { expect, test } from "vitest";
import { expectClaims, expectMessage, expectPrinted } from "./claims.ts";
import { withoutInternalError } from "./product.ts";

const MODEL = 's -a-> s\nstate t, "# x"\n';

test.each([
  "? bisim s t # holds false",
  "  ? bisim s t   //holds false",
  '? bisim t "# x" # holds true',
  "? sat <a>true |\n  false # states s",
  "? sat false # states",
  "? bisim s u # error no state `u`",
  "s -a-> 1/2 s\n? bisim s s # error in line 3: sum to `1/2`",
])("the true claim in %j passes", (text) => expectClaims(MODEL + text));

test.each([
  ["? bisim s t # holds true", "to be 'true'"],
  ["? bisim s s # hodls true", "the answer's fields"],
  ["  ? bisim s s //Holds true", "the answer's fields"],
  ["? distance s t # values 1", "the answer's fields"],
  ["? bisim s s # formula undefined", "the answer's fields"],
  ["? bisim s s #", "the answer's fields"],
  ["? bisim s u # holds true", "the answer's fields"],
  ["? bisim s s\n# holds true", "has no claim"],
  ["# ? bisim s s # holds true", "the number of questions"],
  ["? bisim s u # error", "a part of its message"],
  ["? bisim s u # error no relation", "to contain 'no relation'"],
  ["? bisim s s # error no state", "(no error)"],
  ["dist D = u\n? bisim s s # error no state", "(no error)"],
  ["dist D = u\n? bisim s s # error in line 3: no state", "has an answer"],
  ["dist D = u\n? bisim s s # holds true", "not claimed"],
])("the claim in %j fails", (text, reason) => expect(expectClaims(MODEL + text)).rejects.toThrow(reason));

test("where claims are optional, a mistyped one still fails", async () => {
  await expectClaims(`${MODEL}? bisim s s`, { onEveryQuestion: false });
  await expect(expectClaims(`${MODEL}? bisim s s # hodls true`, { onEveryQuestion: false })).rejects.toThrow(
    "the answer's fields",
  );
});

test("an internal error passes for no claimed error, and fails any test that meets it", () => {
  const error = { message: "internal error: the cut is no cut" };
  expect(() => expectMessage(error, "cut", "line 1")).toThrow("internal error");
  expect(() => withoutInternalError({ errors: [error] })).toThrow();
});

test("shown output must be all that is printed, but for its gaps", () => {
  expectPrinted("yes (1)\n  because\n", "yes (1)\n  …");
  for (const shown of ["", "yes (1)", "no …", "yes .1.\n  …"])
    expect(() => expectPrinted("yes (1)\n  because\n", shown), shown).toThrow();
});
