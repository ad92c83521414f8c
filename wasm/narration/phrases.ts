/** The noun phrases that all algorithms share. */
import type {
  Distribution,
  Fraction,
  Pair,
  Side,
  StateName,
  Subject,
  Transition,
} from "../protocol/index.ts";
import { type Part, plain, type Sentence, say, withCommas } from "./sentence.ts";
import { valuationOf } from "./valuations.ts";

/** More items than this make a sentence unreadable; the pictures and the JSON have the rest. */
const LONGEST_LIST = 6;
/** In characters: what the player shows without scrolling, in four lines on a phone. */
const LONGEST_SENTENCE = 170;

/** The first sentence that the player has room for, or else the last. `complete` makes one of each wording in turn. */
export function fitting(wordings: Sentence[], complete = (wording: Sentence): Sentence => wording): Sentence {
  for (const [at, wording] of wordings.entries()) {
    const sentence = complete(wording);
    if (at === wordings.length - 1 || plain(sentence).length <= LONGEST_SENTENCE) return sentence;
  }
  return [];
}

export const left = (state: StateName): Part => ({ state, side: "left" });
export const right = (state: StateName): Part => ({ state, side: "right" });
export const number = (value: Fraction): Part => ({ number: value });
export const opposite = (side: Side): Side => (side === "left" ? "right" : "left");

export const stateOn = (pair: Pair, side: Side): Part => (side === "left" ? left(pair[0]) : right(pair[1]));

export function subject({ name, isState }: Subject, side: Side): Part {
  return isState ? { state: name, side } : { name, side };
}

export function count(amount: number, noun: string, plural = `${noun}s`): string {
  return `${amount === 0 ? "no" : withCommas(amount)} ${amount === 1 ? noun : plural}`;
}

export const subscript = (whole: number): string =>
  String(whole).replace(/\d/g, (digit) => "₀₁₂₃₄₅₆₇₈₉".charAt(Number(digit)));

export const variable = (name: string): Part => ({ formula: [{ variable: name }] });

export function joined(items: (Part | Sentence)[], between: string, most = LONGEST_LIST): Sentence {
  const shown = items
    .slice(0, most)
    .flatMap((item, index) => (index ? say`${between}${item}` : say`${item}`));
  return items.length > most ? say`${shown}${between}… (${items.length - most} more)` : shown;
}

/** "a, b and c". */
export function listed(items: (Part | Sentence)[], most = LONGEST_LIST, conjunction = "and"): Sentence {
  const last = items.at(-1);
  if (last === undefined || items.length === 1 || items.length > most) return joined(items, ", ", most);
  return say`${joined(items.slice(0, -1), ", ", most)} ${conjunction} ${last}`;
}

/** "u, v or w". */
export function anyOf(states: StateName[], side: Side): Sentence {
  if (states.length > 3) return say`one of ${stateSet(states, side, 2)}`;
  return listed(
    states.map((state) => ({ state, side })),
    3,
    "or",
  );
}

export function stateSet(states: StateName[], side?: Side, most = LONGEST_LIST): Sentence {
  const parts = states.map((state) => ({ state, side }));
  return states.length === 0 ? ["∅"] : say`{${joined(parts, ", ", most)}}`;
}

export function labelSet(labels: string[]): Sentence {
  if (labels.length === 0) return ["no label"];
  return say`the ${labels.length === 1 ? "label" : "labels"} ${listed(labels.map((name) => ({ name })))}`;
}

export const labelsDiffer = ([s, t]: Pair, labels: Record<Side, string[]>): Sentence =>
  say`${left(s)} has ${labelSet(labels.left)}, but ${right(t)} has ${labelSet(labels.right)}`;

/** Whether a name has a `+` or `|` outside all brackets, as a process term may. */
function isCompound(name: StateName): boolean {
  let depth = 0;
  for (const sign of name.match(/[({})|+]/g) ?? []) {
    if ("({".includes(sign)) depth++;
    else if (")}".includes(sign)) depth--;
    else if (depth === 0) return true;
  }
  return false;
}

export function weightedSum(distribution: Distribution, side?: Side, most = LONGEST_LIST): Sentence {
  const terms = distribution.map(([state, p]) => {
    if (p === "1") return say`${{ state, side }}`;
    const isOneValue = valuationOf(state) !== undefined && !state.includes(",");
    return isCompound(state) || isOneValue
      ? say`${number(p)} (${{ state, side }})`
      : say`${number(p)} ${{ state, side }}`;
  });
  return joined(terms, " + ", most);
}

export function move({ from, action, to }: Transition, side?: Side, most = LONGEST_LIST): Sentence {
  const arrow = action === "" ? say`→` : say`–${{ action }}→`;
  return say`${{ state: from, side }} ${arrow} ${weightedSum(to, side, most)}`;
}

/** "a-moves". */
export const movesOn = (action: string, noun: "move" | "moves" = "moves"): Sentence =>
  action === "" ? say`unnamed ${noun}` : say`${{ action }}-${noun}`;

/** "2 a-moves". */
export function moves(amount: number, action: string): Sentence {
  const many = amount === 0 ? "no" : amount === 1 ? "one" : amount;
  return say`${many} ${movesOn(action, amount === 1 ? "move" : "moves")}`;
}

/** "u can do b, and z cannot", where u is the state on `side`. */
export function canDo(pair: Pair, side: Side, action: string): Sentence {
  const [able, unable] = [stateOn(pair, side), stateOn(pair, opposite(side))];
  return action === ""
    ? say`${able} has an unnamed move, and ${unable} has none`
    : say`${able} can do ${{ action }}, and ${unable} cannot`;
}
