/** What a reply reaches beside what is needed, as bars. */
import { css, html, type TemplateResult } from "lit";
import { sumOf } from "../../../wasm/narration/arithmetic.ts";
import { opposite, weightedSum } from "../../../wasm/narration/phrases.ts";
import { describePrices, eventOf, isMixture, type Scores } from "../../../wasm/narration/replies.ts";
import { type Sentence, say } from "../../../wasm/narration/sentence.ts";
import type { Fraction } from "../../../wasm/protocol/index.ts";
import { plainAsShown, sentence } from "../../base/text/inline.ts";
import { massBars } from "../common/mass-bars.ts";
import { MOST_SEGMENTS, segment } from "../common/segments.ts";
import type { ShownReply } from "./shown-reply.ts";

/** In a figure's units. */
const WIDEST = 520;
/** Of the width of a row. */
const TRACK_SHARE = 0.68;

/** Nothing where there is one target and no mixture, since the graph then says it all. */
export function answerBars(
  { reply, side, names, rival }: ShownReply,
  width: number,
): TemplateResult | undefined {
  if (!reply.holds) return undefined;
  const { scheduler, shares, targets, state } = reply;
  const mixes = isMixture(reply, scheduler);
  if ((!mixes && targets.length < 2) || Math.max(shares.length, scheduler.steps.length) > MOST_SEGMENTS)
    return undefined;
  const track = TRACK_SHARE * Math.min(width, WIDEST);
  const row = (label: Sentence, tone: string, segments: unknown[]) =>
    html`<span class="whose">${sentence(label)}</span><span class="mass-track ${tone}">${segments}</span>`;
  const needs = targets.map(({ weight }, at) => segment(plainAsShown(names.label(at)), weight, track));
  // In the order of the targets, so that each state stands under the share that it provides.
  const ends = shares
    .toSorted((a, b) => a.target - b.target)
    .map((share) => segment(plainAsShown([{ state: share.state }]), share.mass, track, share.state));
  const weights = scheduler.steps.map(({ transition, flow }) =>
    segment(`→ ${plainAsShown(weightedSum(transition.to, side, 3))}:`, flow, track),
  );
  return html`<div class="answer-bars">
    ${mixes ? row(say`${{ state, side }} mixes`, "weights", weights) : ""}
    ${row(say`${{ state, side }} ends in`, `of-${side}`, ends)}
    ${row(rival ? say`${rival} ends in` : say`Needed`, rival ? `of-${opposite(side)}` : "", needs)}
  </div>`;
}

function scoreCaption({ names }: ShownReply, scores: Scores): TemplateResult {
  const event = eventOf(scores);
  return sentence(
    event
      ? say`The chance of ending in ${names.event(event)}`
      : say`The average score, with ${describePrices(scores, names)}`,
  );
}

export function shortfallBars(shown: ShownReply, scores: Scores): TemplateResult {
  const { reply, side, rival } = shown;
  const { needed, best } = scores;
  const rows: [Sentence, Fraction][] = [
    [rival ?? say`Needed`, needed],
    [say`${{ state: reply.state, side }} at best`, best],
  ];
  return massBars(
    scoreCaption(shown, scores),
    side === "left" && rival ? rows.toReversed() : rows,
    sumOf([needed, `-${best}`]),
  );
}

export const answerBarStyles = css`
  .answer-bars { display: grid; grid-template-columns: minmax(0, auto) ${100 * TRACK_SHARE}%; gap: 0.3em 0.7em; align-items: center; align-self: center; justify-content: center; width: min(100%, ${WIDEST}em / 14); }
  .answer-bars .segment { box-shadow: inset -2px 0 var(--card); }
  .answer-bars .of-left { --segment-fill: var(--left-fill); }
  .answer-bars .of-right { --segment-fill: var(--right-fill); }
  .answer-bars .weights { --segment-fill: var(--highlight-fill); }
`;
