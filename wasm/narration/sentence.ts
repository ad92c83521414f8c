import type { Fraction, Pair, Round, Side, StateName } from "../protocol/index.ts";
import { comparing, decimalAfter } from "./decimals.ts";
import { type Sign, spelled } from "./notation.ts";
import { exactForm, withExactForms } from "./numerals.ts";
import { bracketed } from "./valuations.ts";

/** A piece of a sentence. The page styles each kind; users' names never pass through markup. */
export type Part =
  | string
  | { state: StateName; side?: Side }
  | { pair: Pair }
  | { action: string }
  | { number: Fraction }
  /** With `rounds`, it is a part of the answer's formula, and the core can say which states satisfy it. */
  | { formula: Sign[]; rounds?: Round[] }
  /** A distribution, relation, metric or label. */
  | { name: string; side?: Side };

export type Sentence = Part[];

/** "1,234,567". With `toLocaleString`, loading the locale data would be a tenth of a short command's time. */
export const withCommas = (amount: number): string =>
  String(amount).replace(/(?<!\.\d*)\B(?=(\d{3})+\b)/g, ",");

/** Builds a sentence from a template whose holes are parts, counts or other sentences. */
export function say(words: TemplateStringsArray, ...holes: (Part | Sentence | number)[]): Sentence {
  return words
    .flatMap((text, index): Part[] => {
      const hole = holes[index] ?? [];
      return [text, ...(Array.isArray(hole) ? hole : [typeof hole === "number" ? withCommas(hole) : hole])];
    })
    .filter((part) => part !== "");
}

function plainPart(part: Part): string {
  if (typeof part === "string") return part;
  if ("state" in part) return bracketed(part.state);
  if ("pair" in part) return `(${part.pair.map(bracketed).join(", ")})`;
  if ("formula" in part) return withExactForms(spelled(part.formula));
  if ("action" in part) return part.action === "" ? "the unnamed action" : part.action;
  return "number" in part ? exactForm(part.number) : part.name;
}

/** The sentence as a terminal prints it. */
export function plain(sentence: Sentence): string {
  return sentence.map(plainPart).join("");
}

export const numbersIn = (sentence: Sentence): Fraction[] =>
  sentence.flatMap((part) => (typeof part === "object" && "number" in part ? part.number : []));

/** With its decimal after each fraction that is hard to read, except for the weights of a sum such as `37/72 s`. */
export function withDecimals(sentence: Sentence): Sentence {
  return sentence.flatMap((part, at) => {
    const next = sentence[at + 1];
    const isWeight = next === " " || next === " (";
    const hasDecimal = typeof next === "string" && /^ (≈|= \d*\.\d)/.test(next);
    return typeof part === "object" && "number" in part && !isWeight && !hasDecimal
      ? say`${part}${comparing(numbersIn(sentence), () => decimalAfter(part.number))}`
      : [part];
  });
}
