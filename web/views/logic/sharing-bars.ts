/** How a distribution's probability is shared out over the branches of a sum, as bars on a scale from 0 to 1. */
import { css, html, nothing, type TemplateResult } from "lit";
import { sumOf } from "../../../wasm/narration/arithmetic.ts";
import { joined } from "../../../wasm/narration/phrases.ts";
import { subformula } from "../../../wasm/narration/sat.ts";
import { bracketed } from "../../../wasm/narration/valuations.ts";
import type { FormulaTree } from "../../../wasm/protocol/index.ts";
import { comparing, magnitude } from "../../base/text/fraction.ts";
import { fraction, sentence, shownName } from "../../base/text/inline.ts";
import { support } from "../../components/graph/emphasis.ts";
import { list } from "../common/parts.ts";
import { fits, hasName, MOST_SEGMENTS, percent, segment, segmentStyles } from "../common/segments.ts";
import type { Share } from "./sharing.ts";

/** Of the width of a row. */
const TRACK_SHARE = 0.6;
/** In a narrower row, a branch stands above its bar. */
const LEAST_BESIDE = 320;

/** Names that do not fit into their segments stand in the empty part of the track, if they fit there. */
function namesAfter({ sources, given }: Share, track: number): unknown {
  const text = `from ${support(sources).map(shownName).map(bracketed).join(", ")}`;
  const isNeeded = !sources.every(([state, mass]) => hasName([shownName(state), mass], track));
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
        : sources.map(([state, mass]) => segment(shownName(state), mass, track, state));
    return html`<span class="branch">${sentence(label)}</span>
      <span class="mass-track">${segments}${shares.length > 1 ? namesAfter(share, track) : nothing}<span class="mark" style="left: ${percent(needed)}"></span></span>
      ${shares.length === 1 ? demandLine(share, holds) : nothing}`;
  };
  return list(
    shares.map((share) => comparing([share.needed, share.given], () => row(share))),
    {
      kind: `branch-shares ${holds ? "met" : "unmet"} ${isStacked ? "stacked" : ""}`,
      label: "The shares of the branches",
    },
  );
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
  ${segmentStyles}
  .mass-track > .sources { align-self: center; padding-inline-start: 0.5em; white-space: nowrap; }
  .mass-track > .mark { position: absolute; inset-block: -0.15em; width: 2px; margin-inline-start: -1px; background: var(--tone); }
  /* The words stand under the mark, but never past an end of the track. */
  .demand { grid-column: 2; padding-top: 0.2em; color: var(--tone); text-align: start; }
  .demand > span { position: relative; left: var(--at); display: inline-block; translate: calc(-1 * var(--at)); }
`;
