/** The two probabilities of one event as bars, with the gap between them. */
import { css, html, type TemplateResult } from "lit";
import { subject } from "../../../wasm/narration/phrases.ts";
import type { Shortfall, Side, Subject } from "../../../wasm/protocol/index.ts";
import { magnitude } from "../../base/text/fraction.ts";
import { fraction, sentence } from "../../base/text/inline.ts";

/** The share of a bar that a number needs. A shorter bar has it outside, clear of the line at the larger mass. */
const LEAST_HOLDING = 0.3;

export function massBars(
  caption: unknown,
  subjects: [Subject, Subject],
  { masses, gap }: Shortfall,
): TemplateResult {
  const larger = Math.max(...masses.map(magnitude));
  const bar = (side: Side, index: 0 | 1) => {
    const size = magnitude(masses[index]);
    const number = html`<b>${fraction(masses[index])}</b>`;
    return html`<span class="whose">${sentence([subject(subjects[index], side)])}</span>
      <span class="whole-mass"><span class="mass" style="width: ${100 * size}%">${size >= LEAST_HOLDING ? number : ""}</span>
        ${size >= LEAST_HOLDING ? "" : html`<span class="after" style="left: ${100 * (larger - size < LEAST_HOLDING ? larger : size)}%">${number}</span>`}</span>`;
  };
  return html`<div class="mass-bars" style="--larger: ${100 * larger}%">
    <p>${caption}</p>${bar("left", 0)}${bar("right", 1)}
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
  .gap { grid-column: 2; color: var(--bad); line-height: 1.2; }
  .gap b { position: relative; left: var(--larger); display: inline-block; translate: calc(-1 * var(--larger)); white-space: nowrap; }
`;
