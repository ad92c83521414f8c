/** Formulas on lines of their own, and the styles of the logic's pictures. */
import { css, html, type TemplateResult } from "lit";
import { notation, spelled } from "../../../wasm/narration/notation.ts";
import type { Sentence } from "../../../wasm/narration/sentence.ts";
import type { FormulaTree } from "../../../wasm/protocol/index.ts";
import { type TypesetOptions, typeset } from "../../base/text/formula.ts";
import { fraction, sentence } from "../../base/text/inline.ts";
import { shorten } from "../../base/text/measure.ts";

const LONGEST_TEXT = 4000;

/** The whole formula, or with `defined` the equation that gives that variable this formula. */
export function displayed(
  tree: FormulaTree,
  options: TypesetOptions,
  defined?: string,
  top = tree.root,
): TemplateResult {
  const signs = [...(defined === undefined ? [] : [{ variable: defined }, " = "]), ...notation(tree, top)];
  return html`<p class="displayed" data-formula=${spelled(signs)}>${typeset(signs, fraction, options)}</p>`;
}

/** The formula, and under it the document's equations if it uses them. */
export function withEquations(tree: FormulaTree, options: TypesetOptions): TemplateResult {
  return html`${displayed(tree, options)}
    ${tree.equations.map(({ variable, body }) => displayed(tree, options, variable, body))}`;
}

/** For a formula that is too large to have a tree. */
export function asText(text: string): TemplateResult {
  const rest = text.length > LONGEST_TEXT ? " Its start is shown; the command line prints all of it." : "";
  return html`<p class="aside">This formula has too many parts to take apart here.${rest}</p>
    <p><code>${shorten(text, LONGEST_TEXT)}</code></p>`;
}

export const paragraphs = (lines: Sentence[]): TemplateResult[] =>
  lines.map((line) => html`<p class="words">${sentence(line)}</p>`);

export const logicStyles = css`
  .displayed { font-size: 1.15em; line-height: 1.6; }
  .pickable [data-link] { cursor: pointer; }
  .equations { display: grid; gap: 0.15em; margin-inline: -0.4em; list-style: none; }
  .equations > li { padding: 0.1em 0.4em; border-radius: 0.3em; }
  .equations .displayed, .rewrite .displayed { font-size: 1em; }
  .equations > [aria-current], .subformulas [aria-current] { background: var(--accent-fill); box-shadow: inset 3px 0 var(--accent); }
  .subformulas { align-self: stretch; }
  .subformulas .muted { white-space: nowrap; }
  .subformulas th, .subformulas td { padding: 0.15em 0.5em; border-inline: 0; text-align: start; }
  .trail, .claims { display: grid; gap: 0.3em; list-style: none; }
  .trail .link { min-height: 24px; color: var(--ink); text-align: start; text-decoration: none; }
  .trail .link:hover { text-decoration: underline; }
  .trail > li { padding-inline-start: 0.6em; border-inline-start: 2px solid var(--outline); font-size: 0.92em; }
  .claims > li { display: flex; flex-wrap: wrap; align-items: center; gap: 0.2em 0.5em; }
  .claims .chip.good[data-lit] { background: var(--good-fill); }
  .claims .chip.bad[data-lit] { background: var(--bad-fill); }
  .rounds { font-size: 0.92em; }
  .sharing .node.right > .outline { fill: var(--card); stroke: var(--muted); }
  .sharing.of-right .node.left > .outline { fill: var(--right-fill); stroke: var(--right); }
  .reason { display: grid; grid-template-columns: minmax(0, 1fr); gap: 0.45em; }
  .asking { display: flex; flex-wrap: wrap; align-items: center; gap: 0.3em 0.5em; }
  .asking input { width: 9em; min-height: 24px; padding: 0.2em 0.4em; border: 1px solid var(--line); border-radius: 0.4em; background: none; }
`;
