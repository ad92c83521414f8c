/** Exact arithmetic for sentences, pictures and exercises. No answer of the core rests on it. */
import type { Fraction } from "../protocol/index.ts";

function partsOf(value: Fraction): [bigint, bigint] {
  const [above = 0n, below = 1n] = value.split("/").map(BigInt);
  return [above, below];
}

function inLowestTerms(above: bigint, below: bigint): Fraction {
  let [divisor, rest] = [below, above < 0n ? -above : above];
  while (rest !== 0n) [divisor, rest] = [rest, divisor % rest];
  return below === divisor ? `${above / divisor}` : `${above / divisor}/${below / divisor}`;
}

export const sumOf = (values: Fraction[]): Fraction =>
  values.reduce((sum, value) => {
    const [[a, b], [c, d]] = [partsOf(sum), partsOf(value)];
    return inLowestTerms(a * d + c * b, b * d);
  }, "0");

export function productOf(first: Fraction, second: Fraction): Fraction {
  const [[a, b], [c, d]] = [partsOf(first), partsOf(second)];
  return inLowestTerms(a * c, b * d);
}

/** 1 + r + r² + …, for a ratio below 1. */
export function geometricSum(ratio: Fraction): Fraction {
  const [above, below] = partsOf(ratio);
  return inLowestTerms(below, below - above);
}

export function isGreater(first: Fraction, second: Fraction): boolean {
  const [[a, b], [c, d]] = [partsOf(first), partsOf(second)];
  return a * d > c * b;
}
