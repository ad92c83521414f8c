/**
 * The lists that a student writes and the language has no statement for. Here they are only cut into names and
 * numbers, as spelt. What those mean is the core's to say: see reading.ts.
 */

const QUOTED = String.raw`"(?:\\.|[^"\\])*"|“[^”]*”`;
/** Anything but blanks, `∅` and the ASCII signs other than `_` and `'`. */
const WORD = String.raw`[^\s∅!-&(-/:-@[-^\x60{-~]+`;
const VALUE = String.raw`\w+=-?\w+`;
/** A program's state as sentences show it. */
const VALUES = String.raw`\(\s*${VALUE}(?:\s*[,&]\s*${VALUE})*\s*\)|${VALUE}`;
const NAME = String.raw`(?:(?:left|right)\.)?(?:${QUOTED}|${VALUES}|${WORD})`;

const NAMES = new RegExp(NAME, "g");
const CLASSES = new RegExp(`\\{(?:${QUOTED}|[^{}"“])*\\}`, "g");
const PAIRS = new RegExp(String.raw`w?\(\s*(${NAME})\s*,\s*(${NAME})\s*\)`);

const isOnlyPunctuation = (text: string): boolean => /^[\s,;{}∅]*\.?$/.test(text);
const isNone = (text: string): boolean => /^\s*none\.?\s*$/i.test(text);

/** `a, b`, `{a, b}`, `{}` or `none`, unless that is one of the model's `states`. Nothing if the text is no set. */
export function splitSet(text: string, states: string[]): string[] | undefined {
  if (isNone(text) && !states.includes(text.trim())) return [];
  return isOnlyPunctuation(text.replace(NAMES, "")) ? (text.match(NAMES) ?? []) : undefined;
}

/** `{a, b}, {c, d}`, perhaps inside another pair of braces, or `none`. */
export function splitPartition(text: string): string[][] | undefined {
  if (isNone(text)) return [];
  const classes = (text.match(CLASSES) ?? []).map((members) => splitSet(members, []));
  if (!isOnlyPunctuation(text.replace(CLASSES, "")) || !classes.every((members) => members !== undefined))
    return undefined;
  return classes.filter((members) => members.length > 0);
}

/** `(a, b)` or `a, b`. */
export function splitPair(text: string): string[] | undefined {
  // The outer brackets may be those of two states' values.
  return [text.replace(/^\((.*)\)\.?$/, "$1"), text]
    .map((list) => splitSet(list, []))
    .find((names) => names?.length === 2);
}

/** `(a, b) 1/4, (a, c) 3/4` or `w(a, b) = 1/4`. */
export function splitWeights(text: string): { pair: string[]; weight: string }[] | undefined {
  const [before = "", ...pieces] = text.split(PAIRS);
  const entries = Array.from({ length: pieces.length / 3 }, (_, index) => ({
    pair: pieces.slice(3 * index, 3 * index + 2),
    weight: pieces[3 * index + 2]?.replace(/^\s*[=:↦]|[\s,;.}]+$/g, "").trim() ?? "",
  }));
  return isOnlyPunctuation(before) && entries.length > 0 && entries.every(({ weight }) => weight)
    ? entries
    : undefined;
}

export const joinPartition = (classes: string[][]): string =>
  classes.map((members) => `{${members.join(", ")}}`).join(", ");

export const hasFurtherStatement = (line: string): boolean => /;\s*\S/.test(line.replace(NAMES, "_"));
