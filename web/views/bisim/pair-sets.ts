/** Visited, Assumed and NotBisim. */
import { html, type TemplateResult } from "lit";
import type { Pair, Step } from "../../../wasm/protocol/index.ts";
import { pairChip, type Tone } from "../../base/text/inline.ts";
import { newest, sizeOf } from "../../components/player/persistent-list.ts";
import { card } from "../common/card.ts";
import { type Search, samePair } from "./search.ts";

const MOST_PAIRS = 10;
/** Between two calls of Match lie MatchAction, MatchDistribution and Close. */
const FRAMES_A_MATCH = 4;

export function pairSetsCard({ stack, visited, assumed, notBisim }: Search, step: Step): TemplateResult {
  const current = "pair" in step ? step.pair : undefined;
  const row = (name: string, meaning: string, pairs: Pair[], size: number, tone: Tone) =>
    html`<dt title=${meaning}>${name}</dt>
      <dd class="chips">
        ${size > pairs.length ? html`<span class="muted">${(size - pairs.length).toLocaleString("en")} earlier,</span>` : ""}
        ${size === 0 ? html`<span class="muted">empty</span>` : pairs.map((pair) => pairChip(pair, tone, samePair(pair, current)))}
      </dd>`;
  const open = newest(stack, MOST_PAIRS * FRAMES_A_MATCH).flatMap((frame) =>
    frame.call === "Match" ? [frame.pair] : [],
  );
  const openBelow = Math.floor(Math.max(0, sizeOf(stack) - MOST_PAIRS * FRAMES_A_MATCH) / FRAMES_A_MATCH);
  const assumedPairs = newest(assumed, MOST_PAIRS).map(({ pair }) => pair);
  return card(
    "What the algorithm knows",
    html`<dl class="facts">
      ${row("Visited", "The pairs that this run has met", newest(visited, MOST_PAIRS), sizeOf(visited), "neutral")}
      ${row("Assumed", "The pairs that this run has accepted on trust", assumedPairs, sizeOf(assumed), "highlight")}
      ${row("NotBisim", "The pairs that are known to fail", newest(notBisim, MOST_PAIRS), sizeOf(notBisim), "bad")}
      ${row("On the stack", "The pairs whose Match is under way, outermost first", open, open.length + openBelow, "neutral")}
    </dl>`,
  );
}
