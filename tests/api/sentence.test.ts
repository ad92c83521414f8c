import { expect, test } from "vitest";
import { withCommas } from "../../wasm/narration/sentence.ts";

test("commas group the digits before the point, and none after it", () => {
  const numbers = [0, 999, 1000, 1234567, 0.1234, 1234.5678];
  expect(numbers.map(withCommas)).toEqual(["0", "999", "1,000", "1,234,567", "0.1234", "1,234.5678"]);
});
