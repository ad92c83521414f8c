/** States, pairs, numbers and sentences as HTML. Names only ever become text nodes and attribute values. */

import { css, html, nothing, type TemplateResult } from "lit";
import { numbersIn, type Part, plain, type Sentence } from "../../../wasm/narration/sentence.ts";
import { bracketed, valuationOf } from "../../../wasm/narration/valuations.ts";
import type { Diagnostic, Fraction, Pair, Side, StateName } from "../../../wasm/protocol/index.ts";
import { formulaStyles, typeset } from "./formula.ts";
import { comparing, isLong, shortForm } from "./fraction.ts";
import { shorten } from "./measure.ts";
import { pairKey } from "./pair-key.ts";
import { shortenInSentence } from "./state-names.ts";

export type Tone = "neutral" | "good" | "bad" | "highlight";

const LONGEST_NAME = 40;
/** Process terms are long, and may differ anywhere. */
const LONGEST_TERM = 80;
/** Values stay on one line if the narrowest rail has room for them. */
const LONGEST_UNBROKEN = 22;
const LONGEST_BRIEF_NAME = 11;
const tooltip = (name: string, most = LONGEST_NAME) => (name.length > most ? name : nothing);

let shortName: ((state: StateName) => string) | undefined;

/** While `work` runs, states go by the short names that the graph has for them. `work` must not be asynchronous. */
export function withShortNames(names: typeof shortName, work: () => void): void {
  const outer = shortName;
  shortName = names;
  try {
    work();
  } finally {
    shortName = outer;
  }
}

export const shownName = (state: StateName): string => shortName?.(state) ?? state;

/** For a figure, which cannot hold markup. */
export const plainAsShown = (parts: Sentence): string =>
  plain(
    parts.map((piece) => (typeof piece === "object" && "state" in piece ? shownName(piece.state) : piece)),
  );

export function stateName(state: StateName, side?: Side): TemplateResult {
  const short = shownName(state);
  if (short !== state)
    return html`<i class="state ${side ?? ""}" data-state=${state} title=${state}>${short}</i>`;
  if (valuationOf(state))
    return html`<i class="state ${side ?? ""} ${state.length > LONGEST_UNBROKEN ? "" : "unbroken"}" data-state=${state}>${bracketed(state)}</i>`;
  const isTerm = / [|+] /.test(state);
  return html`<i class="state ${side ?? ""} ${isTerm ? "compound" : ""}" data-state=${state} title=${tooltip(state)}>${shorten(state, isTerm ? LONGEST_TERM : LONGEST_NAME)}</i>`;
}

export function fraction(value: Fraction): TemplateResult {
  if (!isLong(value)) return html`<span class="number">${shortForm(value)}</span>`;
  return html`<button class="number approximate" data-exact=${value} title="Show the exact value">${shortForm(value)}</button>`;
}

export const pairNames = ([s, t]: Pair): TemplateResult =>
  html`${stateName(s, "left")}, ${stateName(t, "right")}`;

export function pairChip(pair: Pair, tone: Tone = "neutral", current = false): TemplateResult {
  return html`<span class="chip ${tone} ${current ? "current" : ""}" data-pair=${pairKey(pair)}>${pairNames(pair)}</span>`;
}

export const moreText = (hidden: number): string => `and ${hidden.toLocaleString("en")} more`;

export function andMore(hidden: number): TemplateResult | typeof nothing {
  return hidden > 0 ? html`<span class="muted">${moreText(hidden)}</span>` : nothing;
}

function part(piece: Part): TemplateResult | string {
  if (typeof piece === "string") return piece;
  if ("state" in piece) return stateName(piece.state, piece.side);
  if ("pair" in piece)
    return html`<span class="pair" data-pair=${pairKey(piece.pair)}>(${pairNames(piece.pair)})</span>`;
  if ("formula" in piece) return typeset(piece.formula, fraction, piece);
  if ("number" in piece) return fraction(piece.number);
  if ("name" in piece)
    return html`<i class="name ${piece.side ?? ""}">${shorten(piece.name, LONGEST_NAME)}</i>`;
  if (piece.action === "") return "the unnamed action";
  return html`<span class="action" title=${tooltip(piece.action)}>${shorten(piece.action, LONGEST_NAME)}</span>`;
}

const isNumber = (piece: Part | undefined): boolean => typeof piece === "object" && "number" in piece;

/** A lone space after a weight stands before its state, and the two belong on one line. */
export const sentence = (parts: Sentence): TemplateResult =>
  comparing(
    numbersIn(parts),
    () =>
      html`${parts.map((piece, at) => (piece === " " && isNumber(parts[at - 1]) ? "\u00a0" : part(piece)))}`,
  );

/** For a row of buttons, where states' names are cut short. */
export function briefSentence(parts: Sentence): TemplateResult {
  const name = (state: StateName, side?: Side) =>
    html`<i class="state ${side ?? ""}" data-state=${state} title=${tooltip(state, LONGEST_BRIEF_NAME)}>${shortenInSentence(shownName(state), LONGEST_BRIEF_NAME)}</i>`;
  return html`${parts.map((piece) => {
    if (typeof piece === "object" && "state" in piece) return name(piece.state, piece.side);
    if (typeof piece === "string" || !("pair" in piece)) return part(piece);
    return html`<span class="pair" data-pair=${pairKey(piece.pair)}>(${name(piece.pair[0], "left")}, ${name(piece.pair[1], "right")})</span>`;
  })}`;
}

/** The core's messages are written to follow "error:". This makes one stand alone. */
export const asSentence = (text: string): string =>
  text.replace(/^[a-z]/, (first) => first.toUpperCase()).replace(/[^.?!]$/, "$&.");

/** A message of the core, whose names stand between backticks. */
export function message(text: string): TemplateResult {
  return html`${text.split("`").map((piece, index) => (index % 2 ? html`<code>${piece}</code>` : piece))}`;
}

/** "line 3, column 9", with the file's name if the trouble is in one. */
export function whereabouts({ file, line, column }: Diagnostic): string {
  return `line ${line.toLocaleString("en")}, column ${column}${file === undefined ? "" : ` of ${file}`}`;
}

/** What the button that applies a diagnostic's fix says. */
export function fixLabel(fix: string): TemplateResult {
  if (fix.trim().includes("\n")) return html`Rewrite these lines`;
  return fix.trim() === "" ? html`Remove it` : html`Write <code>${shorten(fix.trim(), LONGEST_NAME)}</code>`;
}

export const inlineStyles = css`
  ${formulaStyles}
  .state, .name, .action, code { overflow-wrap: anywhere; }
  .state, .pair { border-radius: 0.25em; }
  .state.unbroken { white-space: nowrap; }
  .state.compound { display: inline-block; }
  .state.left, .name.left { color: var(--left); }
  .state.right, .name.right { color: var(--right); }
  .action { color: var(--keyword); }
  code { font-family: var(--mono); font-size: var(--small); font-variant-ligatures: none; }
  .number { white-space: nowrap; }
  .approximate { padding: 0; border: 0; background: none; text-decoration: underline dotted; cursor: pointer; }
  .chips { display: flex; flex-wrap: wrap; align-items: center; gap: 0.3em; }
  .chip { display: inline-block; padding: 0.05em 0.5em; border: 0; border-radius: 0.4em; background: var(--neutral-fill); }
  .chip.good { background: var(--good-fill); }
  .chip.bad { background: var(--bad-fill); }
  .chip.highlight { background: var(--highlight-fill); }
  .chip.current, .chip[aria-pressed="true"] { box-shadow: inset 0 0 0 2px var(--ink); }
  button.chip { min-height: max(24px, 1.8em); min-width: 24px; }
  .state[data-lit], .pair[data-lit], .chip[data-lit], td[data-lit] { background: var(--lit); color: var(--ink); }
  .state[data-lit] { box-shadow: 0 0 0 0.15em var(--lit); }
  [data-lit] .state { color: var(--ink); }
`;
