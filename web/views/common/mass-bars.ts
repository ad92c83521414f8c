/** The two probabilities of one event as bars, with the gap between them. */
import { css, html, type TemplateResult } from "lit";
import type { Sentence } from "../../../wasm/narration/sentence.ts";
import type { Fraction } from "../../../wasm/protocol/index.ts";
import { comparing, magnitude } from "../../base/text/fraction.ts";
import { fraction, sentence } from "../../base/text/inline.ts";

/** The share of a bar that a number needs. A shorter bar has it outside, clear of the line at the larger mass. */
const LEAST_HOLDING = 0.3;

type Row = [whose: Sentence, mass: Fraction];

export function massBars(caption: unknown, rows: Row[], gap: Fraction): TemplateResult {
  const larger = Math.max(...rows.map(([, mass]) => magnitude(mass)));
  const bar = ([whose, mass]: Row) => {
    const size = magnitude(mass);
    const number = html`<b>${comparing(
      rows.map(([, each]) => each),
      () => fraction(mass),
    )}</b>`;
    return html`<span class="whose">${sentence(whose)}</span>
      <span class="whole-mass"><span class="mass" style="width: ${100 * size}%">${size >= LEAST_HOLDING ? number : ""}</span>
        ${size >= LEAST_HOLDING ? "" : html`<span class="after" style="left: ${100 * (larger - size < LEAST_HOLDING ? larger : size)}%">${number}</span>`}</span>`;
  };
  return html`<div class="mass-bars" style="--larger: ${100 * larger}%">
    <p>${caption}</p>${rows.map(bar)}
    <span class="gap"><b>${fraction(gap)} short</b></span>
  </div>`;
}

export const massBarStyles = css`
  .mass-bars { display: grid; grid-template-columns: fit-content(40%) minmax(0, 1fr); gap: 0.35em 0.9em; align-items: center; align-self: center; width: min(100%, 36em); }
  .roomy .mass-bars { font-size: 1.1em; }
  .mass-bars > p { grid-column: 1 / -1; line-height: 1.3; text-align: center; }
  .whose { line-height: 1.2; text-align: end; }
  .whole-mass { position: relative; display: flex; align-items: center; height: 1.75em; border-radius: 0.25em; background: var(--neutral-fill); }
  .whole-mass::after { content: ""; position: absolute; inset: -0.2em auto -0.2em calc(var(--larger) - 1px); border-inline-start: 2px solid var(--bad); }
  .mass { display: grid; align-self: stretch; place-items: center; border-radius: 0.25em 0 0 0.25em; background: light-dark(#a7f3d0, #146049); }
  .whole-mass .after { position: absolute; padding-inline-start: 0.5em; }
  .gap { grid-column: 2; color: var(--bad); line-height: 1.2; text-align: start; }
  .gap b { position: relative; left: var(--larger); display: inline-block; translate: calc(-1 * var(--larger)); white-space: nowrap; }
`;
