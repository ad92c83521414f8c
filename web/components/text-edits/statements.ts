/** The lines that the page writes for the user. */

import type { ChangeSpec, Text } from "@codemirror/state";
import type { Outline, Pair } from "../../../wasm/protocol/index.ts";
import type { Spelling } from "../../state/document/speller.ts";
import { rangeOf } from "./spans.ts";

const PLACES_A_LINE = 2;
const PAIRS_A_LINE = 4;

/** Adds a line at the end, and leaves the text ending in a line break. */
export function appended(text: Text, line: string): ChangeSpec {
  const open = text.line(text.lines).length > 0;
  return { from: text.length, insert: `${open ? "\n" : ""}${line}\n` };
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
  let name = "R";
  for (let number = 2; taken.includes(name); number++) name = `R${number}`;
  const opening = `rel ${name} = `;
  const entries = pairs.map(([s, t], index) => {
    const gap = index === 0 ? "" : index % PAIRS_A_LINE === 0 ? `,\n${" ".repeat(opening.length)}` : ", ";
    return `${gap}(${spelt(s)}, ${spelt(t)})`;
  });
  return { name, statement: opening + entries.join("") };
}
