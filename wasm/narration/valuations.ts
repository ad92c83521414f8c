/** The names of a program's states, which are their values: `s=7, d=3`, `left.s=7`, or for many values `12: s=2, i=1, …`. */
import type { StateName } from "../protocol/index.ts";

const VALUATION = /^((?:left|right)\.)?((?:(\d+): )?\w+=-?\w+(?:, (?:\w+=-?\w+|…))*)$/;

export interface Valuation {
  /** `left.`, `right.` or nothing. */
  side: string;
  /** The name without its side. */
  values: string;
  /** Of the state, if the name has only some of the values. */
  number: string | undefined;
}

export function valuationOf(name: StateName): Valuation | undefined {
  const [, side = "", values, number] = (name.includes("=") && VALUATION.exec(name)) || [];
  return values === undefined ? undefined : { side, values, number };
}

/** Several values stand in brackets, as in a question, so that a list or a pair of states has no doubtful comma. */
export function bracketed(name: StateName): string {
  const valuation = name.includes(",") && valuationOf(name);
  return valuation ? `${valuation.side}(${valuation.values})` : name;
}
