/** Pseudocode with its current line highlighted. */
import { css, html, nothing, type TemplateResult } from "lit";

/** Each line has a name. Its leading spaces indent it, and words between asterisks are bold. */
export type Listing = Record<string, string>;

function typeset(text: string): unknown[] {
  return text.split(/(\*[^*]+\*|_\{[^}]+\})/).map((piece) => {
    if (piece.startsWith("*")) return html`<b>${piece.slice(1, -1)}</b>`;
    return piece.startsWith("_{") ? html`<sub>${piece.slice(2, -1)}</sub>` : piece;
  });
}

export function pseudocode(listing: Listing, current: string[]): TemplateResult {
  return html`<ol class="pseudocode">${Object.entries(listing).map(
    ([name, text]) =>
      html`<li style="--indent: ${text.search(/\S/)}" aria-current=${current.includes(name) ? "step" : nothing}>${typeset(text.trim())}</li>`,
  )}</ol>`;
}

export const pseudocodeStyles = css`
  .pseudocode { margin-inline: -0.4em; list-style: none; font-size: var(--small); }
  .pseudocode li { padding: 0.12em 0.4em 0.12em calc(1.4em + var(--indent) * 1em); text-indent: -1em; border-radius: 0.3em; }
  .pseudocode [aria-current] { background: var(--highlight-fill); }
  b { font-weight: 650; }
  sub, sup { font-size: var(--script); line-height: 0; }
`;
