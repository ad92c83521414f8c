/** A formula as HTML. Its text, when it is copied, reads back in. */
import { css, html, nothing, type TemplateResult } from "lit";
import type { Sign } from "../../../wasm/narration/notation.ts";
import type { Details, Fraction, Round } from "../../../wasm/protocol/index.ts";

const LINK = "formula ";

export type SubformulaRequest = Details["satisfying"]["request"];

/** The `data-link` of a part of the answer's formula. */
export const formulaLink = (node: number, rounds: Round[]): string => LINK + JSON.stringify({ node, rounds });

export function linkedSubformula(link: string | null | undefined): SubformulaRequest | undefined {
  return link?.startsWith(LINK) ? (JSON.parse(link.slice(LINK.length)) as SubformulaRequest) : undefined;
}

export interface TypesetOptions {
  /** Without them, the formula is not the answer's, and its parts cannot be pointed at. */
  rounds?: Round[];
  /** The nodes that stand out. */
  highlighted?: number[];
}

function variableName(name: string): TemplateResult {
  const [, stem, index] = /^([^_]+)_(.+)$/.exec(name) ?? [];
  return index ? html`<i>${stem}<sub><span class="tie">_</span>${index}</sub></i>` : html`<i>${name}</i>`;
}

export function typeset(
  signs: Sign[],
  weight: (value: Fraction) => unknown,
  { rounds, highlighted }: TypesetOptions,
): TemplateResult {
  const set = (sign: Sign): unknown => {
    // Upright, ν looks like the letter v.
    if (typeof sign === "string") return sign === "ν" ? html`<i>ν</i>` : sign;
    if ("action" in sign) return html`<span class="action">${sign.action}</span>`;
    if ("label" in sign) return html`<span class="atom">${sign.label}</span>`;
    if ("variable" in sign) return variableName(sign.variable);
    if ("weight" in sign) return weight(sign.weight);
    if ("atLeast" in sign) return html`<sub class="threshold">≥${weight(sign.atLeast)}</sub> `;
    if ("definition" in sign) return html`<span class="definition">${sign.definition.map(set)}</span>`;
    const link = rounds ? formulaLink(sign.node, rounds) : nothing;
    return html`<span class=${highlighted?.includes(sign.node) ? "highlighted" : nothing} data-link=${link}>${sign.signs.map(set)}</span>`;
  };
  return html`<span class="formula">${signs.map(set)}</span>`;
}

export const formulaStyles = css`
  .formula { overflow-wrap: anywhere; }
  .formula span { border-radius: 0.2em; }
  .formula sub { font-size: var(--script); line-height: 0; }
  .formula .threshold { white-space: nowrap; }
  .formula .threshold::before { content: "\\2060"; }
  .formula .tie { font-size: 0; }
  .formula .atom { color: var(--numeral); }
  .formula .definition { display: block; padding-inline-start: 1.5em; text-indent: -1.5em; }
  .formula .highlighted { background: var(--highlight-fill); box-shadow: 0 2px var(--highlight); }
  .formula [data-lit] { background: var(--lit); }
  .formula [data-lit], .formula [data-lit] span { color: var(--ink); }
  .formula [data-lit] .highlighted { background: none; }
`;
