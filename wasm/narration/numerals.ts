/**
 * Writes exact numbers as the document does.
 *
 * A value that was typed keeps its first spelling. A computed one is a decimal if that is short and exact, and
 * the document's fractions could not have led to its denominator. So beside 1/2 and 0.49 stand 1/4 and 0.245.
 */
import type { Fraction, Numeral } from "../protocol/index.ts";

const MOST_PLACES = 30;
/** A longer decimal is used only where the fraction is longer still. */
const LONGEST_SHORT_DECIMAL = 9;

/** The value times 10^`shift`, without trailing zeros. Nothing if that does not end within `MOST_PLACES`. */
export function exactDecimal(value: Fraction, shift = 0): string | undefined {
  const [, sign, top = "", bottom = "1"] = /^(-?)(\d{1,40})(?:\/(\d{1,40}))?$/.exec(value) ?? [];
  const scaled = BigInt(top) * 10n ** BigInt(MOST_PLACES + shift);
  if (sign === undefined || scaled % BigInt(bottom) !== 0n) return undefined;
  const digits = String(scaled / BigInt(bottom)).padStart(MOST_PLACES + 1, "0");
  return `${sign}${digits.slice(0, -MOST_PLACES)}.${digits.slice(-MOST_PLACES)}`.replace(/\.?0*$/, "");
}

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
    return this.typed.get(value) ?? this.computed(value) ?? value;
  }

  private computed(value: Fraction): string | undefined {
    const decimal = exactDecimal(value);
    if (decimal === undefined || decimal.length > Math.max(LONGEST_SHORT_DECIMAL, value.length))
      return undefined;
    const below = BigInt(value.split("/")[1] ?? 1);
    if (!this.decimalPrimes.some((prime) => below % prime === 0n)) return undefined;
    return this.isInPercent && decimal.startsWith("0.") ? `${exactDecimal(value, 2)}%` : decimal;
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

/** A formula that the core printed, with its weights in that form. It reads back as the same formula. */
export const withExactForms = (formula: string): string =>
  current
    ? formula.replace(/"(?:\\.|[^"\\])*"|(\d+\/\d+)/g, (text, weight) => (weight ? exactForm(text) : text))
    : formula;
