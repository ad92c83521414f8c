/** States' names, cut to the width that a figure has for them. */
import { html, type TemplateResult } from "lit";
import type { Pair, Side, StateName } from "../../../wasm/protocol/index.ts";
import { textWidth } from "../../base/text/measure.ts";
import { shortenInSentence, shortenState } from "../../base/text/state-names.ts";

export const widest = (texts: string[], size: number): number =>
  texts.reduce((most, text) => Math.max(most, textWidth(text, size)), 0);

function cutTo(text: string, width: number, size: number): string {
  let most = Math.min(text.length, Math.ceil(width / size / 0.28));
  while (most > 2 && textWidth(shortenState(text, most), size) > width) most--;
  return shortenState(text, Math.max(2, most));
}

/** How many characters all the texts have in common at their start. */
function sharedLength([first = [], ...others]: string[][]): number {
  const length = first.findIndex((sign, at) => others.some((other) => other[at] !== sign));
  return length < 0 ? first.length : length;
}

/** Names that a cut in the middle would make alike keep the place where they differ. */
export function fittedNames(names: StateName[], width: number, size: number): string[] {
  const cut = names.map((name) => cutTo(name, width, size));
  return names.map((name, at) => {
    const alike = names.filter((_, other) => cut[other] === cut[at]).map((other) => [...other]);
    if (alike.length === 1) return cut[at] ?? "";
    // A process term is cut between its words.
    const shared = [...name].slice(0, sharedLength(alike));
    const rest = [...name].slice(
      shared.includes(" ") ? shared.lastIndexOf(" ") + 1 : Math.max(0, shared.length - 1),
    );
    let kept = rest.length;
    const piece = () => `…${rest.slice(0, kept).join("")}${kept < rest.length ? "…" : ""}`;
    while (kept > 2 && textWidth(piece(), size) > width) kept--;
    return piece();
  });
}

/** A process term on lines of its own, if it fits on `most` of them. */
export function termLines(name: StateName, width: number, size: number, most: number): string[] | undefined {
  const lines: string[] = [];
  for (const word of name.split(/ (?=[|+])/)) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && textWidth(longer, size) <= width) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines.length <= most && widest(lines, size) <= width ? lines : undefined;
}

/** For a caption or a table's heading, where a name must not take a line of its own. */
export const briefName = (state: StateName, side?: Side, most = 12): TemplateResult =>
  html`<i class="state ${side ?? ""}" data-state=${state} title=${state}>${shortenInSentence(state, most)}</i>`;

export const briefPair = ([s, t]: Pair, most?: number): TemplateResult =>
  html`${briefName(s, "left", most)}, ${briefName(t, "right", most)}`;
