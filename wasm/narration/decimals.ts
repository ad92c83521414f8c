/** Approximate values of exact numbers, for reading and drawing. Nothing here decides an answer. */
import type { Fraction } from "../protocol/index.ts";
import { exactDecimal, exactForm } from "./numerals.ts";

const LEADING_DIGITS = 15;
const LONGEST_EXACT_DECIMAL = 8;

/** The absolute value as mantissa × 10^exponent, since thousands of digits overflow a double. */
function scientific(value: Fraction): [number, number] {
  const [above = "0", below = "1"] = value.replace("-", "").split("/");
  const dropped = (digits: string) => Math.max(0, digits.length - LEADING_DIGITS);
  const ratio = Number(above.slice(0, LEADING_DIGITS)) / Number(below.slice(0, LEADING_DIGITS));
  const [mantissa, exponent] = ratio.toExponential(LEADING_DIGITS).split("e");
  return [Number(mantissa), Number(exponent) + dropped(above) - dropped(below)];
}

/** For the sizes of things in pictures. */
export function magnitude(value: Fraction): number {
  const [mantissa, exponent] = scientific(value);
  return mantissa * 10 ** exponent;
}

/** "0.5139", or for a very small or large value "5.14e-7". */
export function rounded(value: Fraction, digits = 4): string {
  const sign = value.startsWith("-") ? "-" : "";
  const [mantissa, exponent] = scientific(value);
  if (exponent >= -3 && exponent < 4)
    return sign + magnitude(value).toPrecision(Math.max(digits, exponent + 1));
  return `${sign}${mantissa.toFixed(2)}e${exponent}`;
}

/** Whether the size of a fraction is hard to see: both its numbers have several digits, or one has three, unless it is like 1/100. */
function isHardToRead(form: string): boolean {
  return /\d\d\/\d\d|\/\d{3}|\d{3}\//.test(form) && !/^-?1\/10+$/.test(form);
}

/** What follows a fraction that is hard to read: " ≈ 0.514", or " = 0.49" if that is exact. Otherwise nothing. */
export function decimalAfter(value: Fraction): string {
  if (!isHardToRead(exactForm(value))) return "";
  const exact = exactDecimal(value);
  if (exact !== undefined && exact.length <= LONGEST_EXACT_DECIMAL) return ` = ${exact}`;
  // Whether a probability is 1 matters, so one that is just below must not look like it.
  let digits = 3;
  while (digits < LEADING_DIGITS - 3 && Number(rounded(value, digits)) === 1) digits++;
  return ` ≈ ${rounded(value, digits)}`;
}
