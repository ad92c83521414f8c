/** How a distribution's probability is shared out over the branches of a sum, as bars on a scale from 0 to 1. */
import { css, html, nothing, type TemplateResult } from "lit";
import { joined } from "../../../wasm/narration/phrases.ts";
import { subformula } from "../../../wasm/narration/sat.ts";
import type { FormulaTree, Fraction, StateName } from "../../../wasm/protocol/index.ts";
import { magnitude, shortForm } from "../../base/text/fraction.ts";
import { fraction, sentence } from "../../base/text/inline.ts";
import { textWidth } from "../../base/text/measure.ts";
import { list } from "../common/parts.ts";
import { type Share, sumOf } from "./sharing.ts";

/** Of the width of a row. */
const TRACK_SHARE = 0.6;
const MOST_SEGMENTS = 24;
const TEXT_SIZE = 15;

const percent = (value: Fraction): string => `${(100 * magnitude(value)).toFixed(2)}%`;

/** `width` is that of the whole track. A segment says as much as fits into it. */
function segment(state: StateName | undefined, mass: Fraction, width: number): TemplateResult {
  const fits = (text: string) => textWidth(text, TEXT_SIZE) + 6 <= width * magnitude(mass);
  const text = `${state ?? "in all"} ${shortForm(mass)}`;
  const name = state !== undefined && fits(text) ? html`<i>${state}</i> ` : nothing;
  return html`<span class="segment" style="width: ${percent(mass)}" data-state=${state ?? nothing} title=${text}
    >${name}${fits(shortForm(mass)) ? html`<b>${fraction(mass)}</b>` : nothing}</span>`;
}

function demandLine({ needed, given }: Share, holds: boolean): TemplateResult {
  const lack = holds ? nothing : html`: <b>${fraction(sumOf([needed, `-${given}`]))} short</b>`;
  return html`<span class="demand" style="--at: ${percent(needed)}"><span>needs ${fraction(needed)}${lack}</span></span>`;
}

/** `width` is in a figure's units. */
export function sharingBars(
  tree: FormulaTree,
  shares: Share[],
  holds: boolean,
  width: number,
): TemplateResult {
  const track = TRACK_SHARE * width;
  const row = (share: Share) => {
    const { branches, sources, given, needed } = share;
    const room = Math.max(8, Math.floor((width - track) / 5 / branches.length));
    const label = joined(
      branches.map(({ node, rounds }) => subformula(tree, node, rounds, room)),
      " or ",
      3,
    );
    const segments =
      sources.length > MOST_SEGMENTS
        ? segment(undefined, given, track)
        : sources.map(([state, mass]) => segment(state, mass, track));
    return html`<span class="branch">${sentence(label)}</span>
      <span class="mass-track">${segments}<span class="mark" style="left: ${percent(needed)}"></span></span>
      ${shares.length === 1 ? demandLine(share, holds) : nothing}`;
  };
  return list(shares.map(row), {
    kind: `branch-shares ${holds ? "met" : "unmet"}`,
    label: "The shares of the branches",
  });
}

export const sharingStyles = css`
  .branch-shares { display: grid; grid-template-columns: minmax(0, auto) ${100 * TRACK_SHARE}%; justify-content: center; gap: 0.35em 0.7em; width: 100%; }
  .branch-shares.met { --tone: var(--good); }
  .branch-shares.unmet { --tone: var(--bad); }
  .branch-shares > li { display: grid; grid-column: 1 / -1; grid-template-columns: subgrid; align-items: center; }
  .branch-shares > .rest > * { grid-column: 2; }
  .branch-shares .branch { text-align: end; line-height: 1.25; }
  .mass-track { position: relative; display: flex; height: 1.8em; border-radius: 0.3em; background: var(--neutral-fill); }
  .segment { display: flex; flex: none; align-items: center; justify-content: center; gap: 0.35em; white-space: nowrap;
    background: color-mix(in srgb, var(--good) 14%, var(--good-fill)); box-shadow: inset -1px 0 var(--card); }
  .segment:first-child { border-radius: 0.3em 0 0 0.3em; }
  .segment[data-lit] { background: var(--lit); }
  .mass-track > .mark { position: absolute; inset-block: -0.15em; width: 2px; margin-inline-start: -1px; background: var(--tone); }
  /* The words stand under the mark, but never past an end of the track. */
  .demand { grid-column: 2; padding-top: 0.2em; color: var(--tone); text-align: start; }
  .demand > span { position: relative; left: var(--at); display: inline-block; translate: calc(-1 * var(--at)); }
`;
