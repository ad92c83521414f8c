/** How a distribution's probability is shared out over the branches of a sum, as bars on a scale from 0 to 1. */
import { css, html, nothing, type TemplateResult } from "lit";
import { sumOf } from "../../../wasm/narration/arithmetic.ts";
import { joined } from "../../../wasm/narration/phrases.ts";
import { subformula } from "../../../wasm/narration/sat.ts";
import type { Distribution, FormulaTree, Fraction, StateName } from "../../../wasm/protocol/index.ts";
import { magnitude, shortForm } from "../../base/text/fraction.ts";
import { fraction, sentence } from "../../base/text/inline.ts";
import { textWidth } from "../../base/text/measure.ts";
import { support } from "../../components/graph/emphasis.ts";
import { list } from "../common/parts.ts";
import type { Share } from "./sharing.ts";

/** Of the width of a row. */
const TRACK_SHARE = 0.6;
/** In a narrower row, a branch stands above its bar. */
const LEAST_BESIDE = 320;
const MOST_SEGMENTS = 24;
const TEXT_SIZE = 15;

const percent = (value: Fraction): string => `${(100 * magnitude(value)).toFixed(2)}%`;

const fits = (text: string, width: number): boolean => textWidth(text, TEXT_SIZE) + 6 <= width;
const hasName = ([state, mass]: Distribution[number], track: number): boolean =>
  fits(`${state} ${shortForm(mass)}`, track * magnitude(mass));

/** A segment says as much as fits into it. */
function segment(state: StateName | undefined, mass: Fraction, track: number): TemplateResult {
  const name = state !== undefined && hasName([state, mass], track) ? html`<i>${state}</i> ` : nothing;
  return html`<span class="segment" style="width: ${percent(mass)}" data-state=${state ?? nothing} title="${state ?? "In all"}: ${shortForm(mass)}"
    >${name}${fits(shortForm(mass), track * magnitude(mass)) ? html`<b>${fraction(mass)}</b>` : nothing}</span>`;
}

/** Names that do not fit into their segments stand in the empty part of the track, if they fit there. */
function namesAfter({ sources, given }: Share, track: number): unknown {
  const text = `from ${support(sources).join(", ")}`;
  const isNeeded = !sources.every((source) => hasName(source, track));
  return isNeeded && fits(text, track * (1 - magnitude(given)) - 12)
    ? html`<span class="sources">from ${sentence(
        joined(
          sources.map(([state]) => ({ state })),
          ", ",
          Infinity,
        ),
      )}</span>`
    : nothing;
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
  const isStacked = width < LEAST_BESIDE;
  const track = isStacked ? width : TRACK_SHARE * width;
  const row = (share: Share) => {
    const { branches, sources, given, needed } = share;
    const room = Math.max(8, Math.floor((isStacked ? width / 7 : (width - track) / 5) / branches.length));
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
      <span class="mass-track">${segments}${shares.length > 1 ? namesAfter(share, track) : nothing}<span class="mark" style="left: ${percent(needed)}"></span></span>
      ${shares.length === 1 ? demandLine(share, holds) : nothing}`;
  };
  return list(shares.map(row), {
    kind: `branch-shares ${holds ? "met" : "unmet"} ${isStacked ? "stacked" : ""}`,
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
  .branch-shares.stacked { grid-template-columns: minmax(0, 1fr); }
  .branch-shares.stacked > li > * { grid-column: 1; text-align: start; }
  .mass-track { position: relative; display: flex; height: 1.8em; border-radius: 0.3em; background: var(--neutral-fill); }
  .segment { display: flex; flex: none; align-items: center; justify-content: center; gap: 0.35em; white-space: nowrap;
    background: color-mix(in srgb, var(--good) 14%, var(--good-fill)); box-shadow: inset -1px 0 var(--card); }
  .mass-track > .sources { align-self: center; padding-inline-start: 0.5em; white-space: nowrap; }
  .segment:first-child { border-radius: 0.3em 0 0 0.3em; }
  .segment[data-lit] { background: var(--lit); }
  .mass-track > .mark { position: absolute; inset-block: -0.15em; width: 2px; margin-inline-start: -1px; background: var(--tone); }
  /* The words stand under the mark, but never past an end of the track. */
  .demand { grid-column: 2; padding-top: 0.2em; color: var(--tone); text-align: start; }
  .demand > span { position: relative; left: var(--at); display: inline-block; translate: calc(-1 * var(--at)); }
`;
