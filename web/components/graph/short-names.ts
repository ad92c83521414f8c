/** Short names for the states whose own would make a graph too wide to read. */
import { valuationOf } from "../../../wasm/narration/valuations.ts";
import type { Outline, StateName } from "../../../wasm/protocol/index.ts";
import { shorten } from "../../base/text/measure.ts";
import { LONGEST_TITLE } from "../graph-layout/diagram.ts";

/** Terms are hard to tell apart at a glance, so they lose their own names sooner. */
const LONGEST_TERM = 11;
const ABBREVIATED = 12;

const isTerm = (name: StateName): boolean => /\.[^\d]|[|+\\]/.test(name.replace(/^(left|right)\./, ""));

/** A term becomes P1, P2, …, since terms may differ anywhere. Any other name loses its middle, if that is unambiguous. */
export class ShortNames {
  private readonly given = new Map<StateName, string>();
  private readonly taken: Set<string>;
  private readonly letter: string;
  private numbered = 0;

  /** The `known` states are named first, so their short names do not depend on what is drawn. */
  constructor(known: StateName[]) {
    this.taken = new Set(known);
    const letters = new Set(known.map((name) => /^([A-Z])\d+$/.exec(name)?.[1]));
    this.letter = [..."PQTUVW"].find((letter) => !letters.has(letter)) ?? "Π";
    for (const name of known) this.of(name);
  }

  of(name: StateName): string {
    if (name.length <= LONGEST_TERM || (!isTerm(name) && [...name].length <= LONGEST_TITLE)) return name;
    // Values are what a program's state is, so its node takes more lines instead.
    if (valuationOf(name)) return name;
    const known = this.given.get(name);
    if (known !== undefined) return known;
    const abbreviated = shorten(name, ABBREVIATED);
    const short =
      isTerm(name) || this.taken.has(abbreviated) ? `${this.letter}${++this.numbered}` : abbreviated;
    this.given.set(name, short);
    this.taken.add(short);
    return short;
  }
}

const byOutline = new WeakMap<Outline, ShortNames>();

/** All the graphs of one document use the same names. */
export function shortNamesIn(outline: Outline): ShortNames {
  const names = byOutline.get(outline) ?? new ShortNames(outline.names.states);
  byOutline.set(outline, names);
  return names;
}
