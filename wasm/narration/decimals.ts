/** Approximate values of exact numbers, for reading and drawing. Nothing here decides an answer. */
import type { Fraction } from "../protocol/index.ts";
import { sumOf } from "./arithmetic.ts";
import { exactDecimal, exactForm } from "./numerals.ts";

const LEADING_DIGITS = 15;
const MOST_EXTRA_DIGITS = 6;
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

/** "0.5139", or for a very small or large value "5.14e-7". Either has `extra` more digits. */
function toDigits(value: Fraction, digits: number, extra: number): string {
  const sign = value.startsWith("-") ? "-" : "";
  const [mantissa, exponent] = scientific(value);
  if (exponent >= -3 && exponent < 4)
    return sign + magnitude(value).toPrecision(Math.max(digits, exponent + 1) + extra);
  const [leading, carry] = mantissa.toExponential(2 + extra).split("e");
  return `${sign}${leading}e${exponent + Number(carry)}`;
}

let compared: Fraction[] = [];

/** While `work` runs, no number is rounded so that it looks like another of these. `work` must not be asynchronous. */
export function comparing<Result>(values: Fraction[], work: () => Result): Result {
  const outer = compared;
  compared = [...outer, ...values];
  try {
    return work();
  } finally {
    compared = outer;
  }
}

/**
 * A decimal with as many more digits as tell it from the numbers that it is compared with. 1 is always among those,
 * since it matters whether something is sure. Where a line has no room for the digits, it is the simplest of the
 * numbers that look alike, and the difference from that: "(1-3.20e-15)".
 */
export function rounded(value: Fraction, digits = 4, rivals = compared): string {
  const others = [...new Set(["1", ...rivals])].filter((other) => other !== value);
  let alike: Fraction[] = [];
  for (let extra = 0; extra <= MOST_EXTRA_DIGITS; extra++) {
    // Below the range of a double, only the text tells two numbers apart.
    const look = (each: Fraction) => Number(toDigits(each, digits, extra)) || toDigits(each, digits, extra);
    alike = others.filter((other) => look(other) === look(value));
    if (alike.length === 0) return toDigits(value, digits, extra);
  }
  const [simplest = value, ...rest] = [value, ...alike].sort(
    (a, b) => a.length - b.length || (a < b ? -1 : 1),
  );
  const unlike = others.filter((other) => !alike.includes(other));
  const base = simplest.includes("/") ? rounded(simplest, digits, unlike) : simplest;
  if (simplest === value) return base;
  const offsetOf = (each: Fraction) => sumOf([each, `-${simplest}`.replace("--", "")]);
  return `(${base}${rounded(offsetOf(value), digits, rest.map(offsetOf)).replace(/^\d/, "+$&")})`;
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
  return ` ≈ ${rounded(value, 3)}`;
}
