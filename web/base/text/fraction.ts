/** How exact numbers are shown. Nothing here decides an answer. */
import type { Fraction } from "../../../wasm/protocol/index.ts";

const LONGEST_SHOWN = 9;
const LEADING_DIGITS = 15;

export const isLong = (value: Fraction): boolean => value.replace("-", "").length > LONGEST_SHOWN;

/** The value as mantissa × 10^exponent, since thousands of digits overflow a double. */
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

export const isNegative = (value: Fraction): boolean => value.startsWith("-");

/** The fraction itself, or a decimal after ≈ when it is long. */
export function shortForm(value: Fraction): string {
  if (!isLong(value)) return value.replace("-", "−");
  const sign = isNegative(value) ? "−" : "";
  const [mantissa, exponent] = scientific(value);
  if (exponent >= -3 && exponent < 4) return `≈${sign}${magnitude(value).toPrecision(4)}`;
  return `≈${sign}${mantissa.toFixed(2)}e${String(exponent).replace("-", "−")}`;
}

export function lowestTerms(above: number, below: number): Fraction {
  let [divisor, rest] = [below, above];
  while (rest !== 0) [divisor, rest] = [rest, divisor % rest];
  return below === divisor ? String(above / divisor) : `${above / divisor}/${below / divisor}`;
}
