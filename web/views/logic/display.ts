/** Formulas on lines of their own, and the styles of the logic's pictures. */
import { css, html, type TemplateResult } from "lit";
import { abridged, notation, type Sign, spelled } from "../../../wasm/narration/notation.ts";
import type { Sentence } from "../../../wasm/narration/sentence.ts";
import type { FormulaTree } from "../../../wasm/protocol/index.ts";
import { type TypesetOptions, typeset } from "../../base/text/formula.ts";
import { fraction, sentence } from "../../base/text/inline.ts";
import { shorten } from "../../base/text/measure.ts";
import { aside, either, list } from "../common/parts.ts";
import type { Room } from "../common/picture.ts";
import { sharingStyles } from "./sharing-bars.ts";

const LONGEST_TEXT = 4000;
/** The room that a character of a formula takes, with its share of the space between the lines. */
const CHARACTER = { width: 9, height: 26 };

/** The formula itself, or with `defined` the equation that gives that variable the formula at `top`. */
export interface Line {
  defined?: string;
  top?: number;
}

/** About how many characters of a formula fit on this many lines, or in the whole room. */
export const capacity = ({ width, height }: Room, lines = height / CHARACTER.height): number =>
  Math.floor((width / CHARACTER.width) * lines);

const withName = (defined: string | undefined, signs: Sign[]): Sign[] =>
  defined === undefined ? signs : [{ variable: defined }, " = ", ...signs];

const inFull = html`<button class="link more">in full</button>`;

/** The whole formula, or with `defined` the equation that gives that variable this formula. */
export function displayed(
  tree: FormulaTree,
  options: TypesetOptions,
  defined?: string,
  top = tree.root,
): TemplateResult {
  const signs = withName(defined, notation(tree, top));
  return html`<p class="displayed" data-formula=${spelled(signs)}>${typeset(signs, fraction, options)}</p>`;
}

/** Like `displayed`, but if it is longer than `room` characters, only its outer levels. It still exports in full. */
export function cutShort(
  tree: FormulaTree,
  options: TypesetOptions,
  room: number,
  { defined, top = tree.root }: Line = {},
): TemplateResult {
  const whole = spelled(withName(defined, notation(tree, top)));
  if (whole.length <= room) return displayed(tree, options, defined, top);
  return html`<p class="displayed" data-formula=${whole}>${typeset(withName(defined, abridged(tree, top, room)), fraction, options)} ${inFull}</p>`;
}

/** The formula in full if its panel has the space, and otherwise in about `room` characters. */
export function fitted(
  tree: FormulaTree,
  options: TypesetOptions,
  room: number,
  { defined, top = tree.root }: Line = {},
): TemplateResult {
  const whole = displayed(tree, options, defined, top);
  const short = abridged(tree, top, room);
  if (spelled(short) === spelled(notation(tree, top))) return whole;
  return either(
    whole,
    html`<p class="displayed">${typeset(withName(defined, short), fraction, options)} ${inFull}</p>`,
  );
}

/** The formula, and under it the document's equations if it uses them. `set` is `cutShort` or `fitted`. */
export function withEquations(
  tree: FormulaTree,
  options: TypesetOptions,
  room: number,
  set = fitted,
): unknown {
  const share = tree.equations.length > 0 ? room / 2 : room;
  const equations = tree.equations.map(({ variable, body }) =>
    set(tree, options, share, { defined: variable, top: body }),
  );
  return [set(tree, options, share), equations.length > 0 ? list(equations, { kind: "equations" }) : []];
}

/** For a formula that is too large to have a tree. */
export function asText(text: string, room: Room): TemplateResult {
  const rest =
    text.length > LONGEST_TEXT ? " Its start and end are shown; the command line prints all of it." : "";
  const code = (most: number) => html`<code>${shorten(text, most)}</code>`;
  return html`${either(html`<p>${code(LONGEST_TEXT)}</p>`, html`<p>${code(Math.floor(capacity(room) / 2))} ${inFull}</p>`)}
    ${aside(`This formula has too many parts to take apart here.${rest}`)}`;
}

export const paragraphs = (lines: Sentence[]): TemplateResult[] =>
  lines.map((line) => html`<p class="words">${sentence(line)}</p>`);

export const logicStyles = css`
  ${sharingStyles}
  .displayed { font-size: 1.15em; line-height: 1.55; }
  .displayed .more { font-size: var(--small); white-space: nowrap; }
  .pickable { display: grid; grid-template-columns: minmax(0, 1fr); gap: 0.2em; }
  .pickable [data-link] { cursor: pointer; }
  .equations { display: grid; grid-template-columns: minmax(0, 1fr); gap: 0.15em; margin-inline: -0.4em; }
  .equations > li { padding: 0.1em 0.4em; border-radius: 0.3em; }
  .equations .displayed, .rewrite .displayed, .long-formula .displayed { font-size: 1em; }
  .equations > :has(> [aria-current]), :is(.subformulas, .rounds) [aria-current] { background: var(--highlight-fill); }
  .rewrite > dt { color: var(--muted); }
  .phone .rewrite { grid-template-columns: minmax(0, 1fr); gap: 0.1em; }
  .phone .rewrite > dd + dt { margin-top: 0.4em; }
  .under-graph > .body { align-items: center; text-align: center; }
  .under-graph > .body > * { max-width: 100%; }
  .under-graph .displayed:has(.definition) { text-align: start; }
  .subformulas { align-self: stretch; }
  .subformulas :is(th, td) { padding: 0.2em 0.4em; border-inline: 0; text-align: start; }
  .subformulas thead th { border-top: 0; color: var(--muted); font-size: var(--small); }
  .subformulas .muted { white-space: nowrap; }
  .entry .subformulas thead { display: none; }
  .rounds { margin-inline: -0.4em; }
  .rounds .round { display: flex; gap: 0.7em; padding: 0.1em 0.4em; border-radius: 0.3em; }
  .rounds .round > .muted { flex: none; }
  .rounds .more { margin-inline: 0.4em; }
  .trail .link { min-height: 24px; color: var(--muted); font-size: var(--small); text-align: start; text-decoration: none; }
  .trail .link:hover { color: var(--ink); text-decoration: underline; }
  /* A part in a sentence is short, and is read more easily in one piece. */
  .reasoning .formula { display: inline-block; }
  .entry.reasoning > .body { outline-offset: 4px; }
  .claim { padding: 0.35em 0.65em; border-radius: 0.5em; background: var(--card); box-shadow: inset 0 0 0 2px var(--accent); }
  .claims .option { display: flex; align-items: baseline; gap: 0.35em; padding: 0.2em 0.5em; }
  .claims .option > :last-child { flex: 1; min-width: 0; }
  .claims .ask { order: 1; color: var(--accent); font-size: var(--small); }
  .sum-network .node.right > .outline { fill: var(--card); stroke: var(--muted); }
  .sum-network.of-right .node.left > .outline { fill: var(--right-fill); stroke: var(--right); }
  .branches { justify-content: center; gap: 0.1em 1.2em; font-size: var(--small); }
  .asking { display: flex; flex-wrap: wrap; align-items: center; gap: 0.3em 0.5em; }
  .asking input { width: 9em; min-height: 24px; padding: 0.2em 0.4em; border: 1px solid var(--line); border-radius: 0.4em; background: none; }
`;
