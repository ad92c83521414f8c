/** Costs and distances in sentences, where their exact values can have thousands of digits. */
import type { Fraction } from "../protocol/index.ts";
import { magnitude, rounded } from "./decimals.ts";
import { exactForm } from "./numerals.ts";
import { fitting, number } from "./phrases.ts";
import { type Part, type Sentence, say } from "./sentence.ts";

/** The page rounds a fraction that is longer than this. */
const LONGEST_FRACTION = 9;

/** "≈ 0.5556" or "= 0.75". Even short fractions need it where costs are compared: is 5/9 less than 7/12? */
export function decimalOf(value: Fraction): string | undefined {
  const form = exactForm(value);
  if (!form.includes("/") || form.length > LONGEST_FRACTION) return undefined;
  const decimal = rounded(value);
  const isExact = Math.abs(Number(decimal) / magnitude(value) - 1) < 1e-12;
  return isExact ? `= ${Number(decimal)}` : `≈ ${decimal}`;
}

/** A cost with its decimal. */
export function amountOf(cost: Fraction): Sentence {
  const decimal = decimalOf(cost);
  return decimal ? say`${number(cost)} ${decimal}` : [number(cost)];
}

const asOnPage = (part: Part): Part =>
  typeof part === "object" && "number" in part && exactForm(part.number).length > LONGEST_FRACTION
    ? `≈${rounded(part.number)}`
    : part;

/** Like `fitting`, but a long fraction counts as the decimal that the page shows for it. */
export function fittingRounded(wordings: Sentence[]): Sentence {
  const shown = wordings.map((wording) => wording.map(asOnPage));
  return wordings[shown.indexOf(fitting(shown))] ?? [];
}
