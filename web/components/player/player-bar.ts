/** The step's sentence and the controls under it. */
import { css, html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { live } from "lit/directives/live.js";
import type { Sentence } from "../../../wasm/narration/sentence.ts";
import type { Steps } from "../../../wasm/protocol/index.ts";
import { sentence } from "../../base/text/inline.ts";
import { icon } from "../../base/theme/icons.ts";
import { type Player, SPEEDS } from "./player.ts";
import { feedback, predictionPanel, predictionStyles } from "./prediction-panel.ts";

const MARK_SLOTS = 120;

/** Marks that would be drawn on top of each other become one. */
function drawMarks({ marks, total }: Omit<Steps, "steps">): TemplateResult[] {
  const share = (step: number) => step / Math.max(1, total - 1);
  const slots = new Map(
    marks.map((mark) => [`${mark.kind} ${Math.round(share(mark.step) * MARK_SLOTS)}`, mark]),
  );
  return [...slots.values()].map(
    ({ step, kind }) =>
      html`<span class=${kind} style="left: ${share(step) * 100}%" data-step=${step}
        title="Step ${step + 1}: ${kind === "restart" ? "a restart" : "a failure"}"></span>`,
  );
}

export function playerBar(
  player: Player,
  narration: Sentence,
  inert: boolean,
): TemplateResult | typeof nothing {
  const { playback, playing } = player;
  if (!playback) return nothing;
  const { index, trace, atEnd } = playback;
  const position = `Step ${(index + 1).toLocaleString("en")} of ${trace.total.toLocaleString("en")}`;
  const slide = (event: Event) => player.seek((event.target as HTMLInputElement).valueAsNumber - 1);
  const jump = (event: Event) => {
    const { step } = (event.target as HTMLElement).dataset;
    if (step !== undefined) player.seek(Number(step));
  };
  return html`<div class="card player" role="group" aria-label="Player" ?inert=${inert}>
    <p class="narration" aria-live=${playing ? "off" : "polite"} aria-atomic="true">${feedback(player)}${sentence(narration)}${
      trace.cut && atEnd
        ? html` <b>The recording stops here; the answer above is complete all the same.</b>`
        : nothing
    }</p>
    ${predictionPanel(player)}
    <div class="transport">
      <div class="buttons">
        <button class="button" aria-label="Previous step" title="Back one step (←)" aria-disabled=${index === 0}
          @click=${() => player.back()}>${icon("previous")}<span class="word">Previous</span></button>
        <button class="button primary" aria-label="Next step" title="On one step (→)" aria-disabled=${atEnd || player.awaitsGuess}
          @click=${() => player.next()}>Next${icon("next")}</button>
        <button class="button" title="Skip the calls that this step makes (Shift+→)" aria-disabled=${atEnd}
          @click=${() => player.over()}>Over</button>
        <button class="button" title="Finish the current call (Shift+↑)" aria-disabled=${atEnd}
          @click=${() => player.out()}>Out</button>
        <button class="button play" aria-label=${playing ? "Pause" : "Play"} title="Play or pause (P)" aria-disabled=${player.awaitsGuess} @click=${() => player.toggle()}>
          ${icon(playing ? "pause" : "play")}<span class="word">${playing ? "Pause" : "Play"}</span></button>
        <button class="button predict" title="Stop before each decision, and guess it" ?hidden=${!player.canPredict}
          aria-pressed=${player.predicts} @click=${() => player.togglePredicting()}>Predict</button>
      </div>
      <div class="track">
        <input type="range" aria-label="Step" aria-valuetext=${position} min="1" max=${trace.total}
          .value=${live(String(index + 1))} @input=${slide} />
        <div class="marks" aria-hidden="true" @click=${jump}>${guard([trace], () => drawMarks(trace))}</div>
      </div>
      <span class="position">${position}</span>
      <button class="button small quiet speed" title="How fast it plays" aria-label="Speed ${SPEEDS[player.speed]}×"
        @click=${() => player.changeSpeed()}>${SPEEDS[player.speed]}×</button>
    </div>
  </div>`;
}

export const playerStyles = css`
  ${predictionStyles}
  .player { flex: none; gap: 0.4em; padding: 0.7em 1em; }
  .narration { min-height: 2.9em; font-size: 1.08em; }
  .transport, .buttons { display: flex; align-items: center; gap: 0.3em 0.5em; }
  .transport { flex-wrap: wrap; }
  .play { min-width: 5.7em; }
  .speed { min-width: 2.8em; }
  .track { position: relative; flex: 1 1 8em; margin-inline: 0.4em; }
  .track input { display: block; width: 100%; height: 24px; margin: 0; cursor: pointer; }
  .marks { position: absolute; inset: -4px 8px auto; }
  .marks span { position: absolute; translate: -50%; cursor: pointer; }
  .marks .failure { top: 3px; width: 2px; height: 7px; background: var(--bad); }
  .marks .restart { z-index: 1; border: 6px solid transparent; border-top: 10px solid var(--keyword); border-bottom: 0; }
  .position { min-width: 7.5em; text-align: end; font-variant-numeric: tabular-nums; white-space: nowrap; }
  @container (max-width: 36em) {
    .player { padding: 0.6em 0.7em; }
    .narration { font-size: 1em; }
    .buttons { flex: 1 1 100%; }
    .buttons .button { flex: 1; min-width: 0; padding: 0 0.5em; }
    .buttons .predict, .buttons .primary { flex: none; }
    .word { display: none; }
  }
`;
