/** How exact numbers are shown. Nothing here decides an answer. */
import { decimalAfter, rounded } from "../../../wasm/narration/decimals.ts";
import { exactForm } from "../../../wasm/narration/numerals.ts";
import type { Fraction } from "../../../wasm/protocol/index.ts";

export { comparing, magnitude } from "../../../wasm/narration/decimals.ts";

const LONGEST_SHOWN = 9;

const withMinusSigns = (text: string): string => text.replaceAll("-", "−");

/** Whether there is no room for the exact value, so that `shortForm` rounds it. */
export const isLong = (value: Fraction): boolean => exactForm(value).replace(/^-/, "").length > LONGEST_SHOWN;

export const isNegative = (value: Fraction): boolean => value.startsWith("-");

/** The exact value, in the document's form (see `withNumerals`), or a decimal after ≈ when it is long. */
export const shortForm = (value: Fraction): string =>
  withMinusSigns(isLong(value) ? `≈${rounded(value)}` : exactForm(value));

/** `shortForm`, and the decimal too where a fraction is hard to read: "37/72 ≈ 0.514". */
export const withDecimal = (value: Fraction): string =>
  shortForm(value) + (isLong(value) ? "" : withMinusSigns(decimalAfter(value)));

export function lowestTerms(above: number, below: number): Fraction {
  let [divisor, rest] = [below, above];
  while (rest !== 0) [divisor, rest] = [rest, divisor % rest];
  return below === divisor ? String(above / divisor) : `${above / divisor}/${below / divisor}`;
}
