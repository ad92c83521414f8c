/** The lines that the page writes for the user. */

import type { ChangeSpec, Text } from "@codemirror/state";
import type { Outline, Pair } from "../../../wasm/protocol/index.ts";
import type { Spelling } from "../../state/document/speller.ts";
import { rangeOf } from "./spans.ts";

const PLACES_A_LINE = 2;
const PAIRS_A_LINE = 4;

interface Insertion {
  from: number;
  insert: string;
}

/** Adds a line at the end, and leaves the text ending in a line break. */
export function appended(text: Text, line: string): Insertion {
  const open = text.line(text.lines).length > 0;
  return { from: text.length, insert: `${open ? "\n" : ""}${line}\n` };
}

/** Adds a first statement, under the comments with which the text begins. */
export function prepended(text: Text, line: string): Insertion {
  const from = /^(\s*(#|\/\/).*\n)*/.exec(text.toString())?.[0].length ?? 0;
  return from === text.length ? appended(text, line) : { from, insert: `${line}\n` };
}

/** The stem itself, or with 2, 3, … after it if that is taken. */
export function freeName(stem: string, taken: string[]): string {
  let name = stem;
  for (let number = 2; taken.includes(name); number++) name = `${stem}${number}`;
  return name;
}

/** Makes `places` the text's only `place` statement. `outline` must be that of this text. */
export function placed(
  text: Text,
  { placeStatements }: Outline,
  places: Outline["places"],
  spelt: Spelling,
): ChangeSpec {
  const entries = places.map(({ state, x, y }, index) => {
    const gap = index === 0 ? "" : index % PLACES_A_LINE === 0 ? ",\n      " : ", ";
    return `${gap}${spelt(state)} (${x}, ${y})`;
  });
  const statement = places.length > 0 ? `place ${entries.join("")}` : "";
  if (placeStatements.length === 0) return appended(text, statement);
  return placeStatements.map((span, index) => ({
    ...rangeOf(text, span),
    insert: index === 0 ? statement : "",
  }));
}

/** A `rel` statement named R, or R2, R3, … if that is taken. */
export function relationStatement(
  pairs: Pair[],
  taken: string[],
  spelt: Spelling,
): { name: string; statement: string } {
  const name = freeName("R", taken);
  const opening = `rel ${name} = `;
  const entries = pairs.map(([s, t], index) => {
    const gap = index === 0 ? "" : index % PAIRS_A_LINE === 0 ? `,\n${" ".repeat(opening.length)}` : ", ";
    return `${gap}(${spelt(s)}, ${spelt(t)})`;
  });
  return { name, statement: opening + entries.join("") };
}
