/**
 * Writes exact numbers as the document does.
 *
 * A value that was typed keeps its first spelling. A computed one is a decimal if that is short and exact, and
 * the document's fractions could not have led to its denominator. So beside 1/2 and 0.49 stand 1/4 and 0.245.
 */
import type { Fraction, Numeral } from "../protocol/index.ts";

const MOST_PLACES = 7;
const LONGEST_TYPED = 12;

class Style {
  private readonly typed: Map<Fraction, string>;
  /** Of 2 and 5, those that divide the denominator of no typed fraction. */
  private readonly decimalPrimes: bigint[];
  private readonly isInPercent: boolean;

  constructor(numerals: Numeral[]) {
    this.typed = new Map(numerals);
    const fractions = numerals.filter(([, spelling]) => spelling.includes("/"));
    const denominators = fractions.map(([value]) => BigInt(value.split("/")[1] ?? 1));
    this.decimalPrimes = [2n, 5n].filter((prime) => denominators.every((below) => below % prime !== 0n));
    this.isInPercent = numerals.every(([, spelling]) => /[/%]/.test(spelling));
  }

  spell(value: Fraction): string {
    if (value.startsWith("-")) return `-${this.spell(value.slice(1))}`;
    const typed = this.typed.get(value);
    if (typed !== undefined && typed.length <= LONGEST_TYPED) return typed;
    return this.computed(value) ?? value;
  }

  private computed(value: Fraction): string | undefined {
    const [top = "", bottom] = value.split("/");
    if (bottom === undefined || value.length > 2 * LONGEST_TYPED) return undefined;
    const [above, below, scale] = [BigInt(top), BigInt(bottom), 10n ** BigInt(MOST_PLACES)];
    if (scale % below !== 0n || !this.decimalPrimes.some((prime) => below % prime === 0n)) return undefined;
    const isPercentage = this.isInPercent && above < below;
    const places = isPercentage ? MOST_PLACES - 2 : MOST_PLACES;
    const digits = String((above * scale) / below).padStart(places + 1, "0");
    const decimal = `${digits.slice(0, -places)}.${digits.slice(-places)}`.replace(/\.?0*$/, "");
    return isPercentage ? `${decimal}%` : decimal;
  }
}

const styles = new WeakMap<Numeral[], Style>();
let current: Style | undefined;

/** While `work` runs, `exactForm` follows these numerals. `work` must not be asynchronous. */
export function inStyleOf<Result>(numerals: Numeral[] | undefined, work: () => Result): Result {
  const outer = current;
  if (numerals && !styles.has(numerals)) styles.set(numerals, new Style(numerals));
  current = numerals && styles.get(numerals);
  try {
    return work();
  } finally {
    current = outer;
  }
}

/** The value itself, as a fraction, a decimal or a percentage. */
export const exactForm = (value: Fraction): string => current?.spell(value) ?? value;
