/** The step's sentence and the controls under it. */
import { css, html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { live } from "lit/directives/live.js";
import type { Pace } from "../../../wasm/narration/key-steps.ts";
import type { Sentence } from "../../../wasm/narration/sentence.ts";
import type { Steps } from "../../../wasm/protocol/index.ts";
import { sentence } from "../../base/text/inline.ts";
import { icon } from "../../base/theme/icons.ts";
import { type MenuItem, popoverMenu } from "../../base/theme/popover.ts";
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

const PACES: Record<Pace, string> = { key: "Key steps", line: "Every line" };

interface Setting {
  /** The rail's entries, where there is no rail. */
  menu: MenuItem[][] | undefined;
  /** On a phone and in a figure: two buttons, the slider and a menu. */
  isSmall: boolean;
  inert: boolean;
}

/** The pace, and whatever has no room for a button of its own. */
function playerMenu(player: Player, { menu = [], isSmall }: Setting): TemplateResult {
  const isDisabled = player.playback?.atEnd;
  const paces = (Object.keys(PACES) as Pace[]).map((pace) => ({
    label: PACES[pace],
    isOn: pace === player.pace,
    follow: () => player.setPace(pace),
  }));
  const predict = { label: "Predict", isOn: player.predicts, follow: () => player.togglePredicting() };
  const play = { label: player.playing ? "Pause" : "Play", follow: () => player.toggle() };
  const button = isSmall
    ? { content: icon("more"), kind: "button", label: "More" }
    : { content: html`${PACES[player.pace]}${icon("down")}`, kind: "button" };
  return popoverMenu("Pace", button, [
    ...(isSmall ? menu : []),
    [...paces, ...(isSmall && player.canPredict ? [predict] : [])],
    [
      { label: "Step over this call", isDisabled, follow: () => player.over() },
      { label: "Step out of this call", isDisabled, follow: () => player.out() },
      ...(isSmall ? [play] : []),
      { label: `Playing speed: ${SPEEDS[player.speed]}×`, stays: true, follow: () => player.changeSpeed() },
    ],
  ]);
}

/** The rail's entries, where there is no rail. */
export const moreMenu = (menu: MenuItem[][], kind = "button"): TemplateResult =>
  popoverMenu("More to see", { content: html`More${icon("more")}`, kind }, menu);

/** The same where there is little room. */
export const smallMenu = (menu: MenuItem[][], kind: string): TemplateResult =>
  popoverMenu("More to see", { content: icon("more"), kind, label: "More" }, menu);

export function playerBar(
  player: Player,
  narration: Sentence,
  setting: Setting,
): TemplateResult | typeof nothing {
  const { playback, playing } = player;
  if (!playback) return nothing;
  const { index, trace, atEnd } = playback;
  const { isSmall, inert } = setting;
  const position = `Step ${(index + 1).toLocaleString("en")} of ${trace.total.toLocaleString("en")}`;
  const slide = (event: Event) => player.seek((event.target as HTMLInputElement).valueAsNumber - 1);
  const jump = (event: Event) => {
    const { step } = (event.target as HTMLElement).dataset;
    if (step !== undefined) player.seek(Number(step));
  };
  const hasCalls = player.pace === "line" && !setting.menu;
  return html`<div class="bar player" role="group" aria-label="Player" ?inert=${inert}>
    <p class="narration" aria-live=${playing ? "off" : "polite"} aria-atomic="true">${feedback(player)}${sentence(narration)}${
      trace.cut && atEnd
        ? html` <b>The recording stops here; the answer is complete all the same.</b>`
        : nothing
    }</p>
    ${predictionPanel(player)}
    <div class="transport">
      <button class="button" aria-label="Previous step" title="Back (←)" aria-disabled=${index === 0}
        @click=${() => player.back()}>${icon("previous")}</button>
      <button class="button primary" aria-label="Next step" title="On (→)" aria-disabled=${atEnd || player.awaitsGuess}
        @click=${() => player.next()}>Next${icon("next")}</button>
      <button class="button" ?hidden=${!hasCalls} title="Skip the calls that this step makes (Shift+→)" aria-disabled=${atEnd}
        @click=${() => player.over()}>Over</button>
      <button class="button" ?hidden=${!hasCalls} title="Finish the current call (Shift+↑)" aria-disabled=${atEnd}
        @click=${() => player.out()}>Out</button>
      <button class="button" ?hidden=${isSmall} aria-label=${playing ? "Pause" : "Play"} title="Play or pause (P)"
        aria-disabled=${player.awaitsGuess} @click=${() => player.toggle()}>${icon(playing ? "pause" : "play")}</button>
      <div class="track">
        <input type="range" aria-label="Step" aria-valuetext=${position} min="1" max=${trace.total}
          style="--done: calc(8px + (100% - 16px) * ${index / Math.max(1, trace.total - 1)})"
          .value=${live(String(index + 1))} @input=${slide} />
        <div class="marks" aria-hidden="true" @click=${jump}>${guard([trace], () => drawMarks(trace))}</div>
      </div>
      <span class="position" ?hidden=${isSmall}>${position}</span>
      ${!isSmall && setting.menu?.flat().length ? moreMenu(setting.menu) : nothing}
      ${playerMenu(player, setting)}
      <button class="button" title="Stop before each decision, and guess it" ?hidden=${isSmall || !player.canPredict}
        aria-pressed=${player.predicts} @click=${() => player.togglePredicting()}>Predict</button>
    </div>
  </div>`;
}

export const playerStyles = css`
  ${predictionStyles}
  .bar { position: relative; display: flex; flex: none; flex-direction: column; gap: 0.4em; padding: 0.6em var(--margin) 0.7em; border-top: 1px solid var(--rule); }
  .narration { min-height: 2.7em; font-size: 1.12em; line-height: 1.35; }
  .phone .narration { min-height: 4.05em; font-size: 1.04em; }
  .transport { display: flex; flex-wrap: wrap; align-items: center; gap: 0.3em 0.5em; }
  .track { position: relative; flex: 1 1 4em; margin-inline: 0.4em; }
  .track input {
    display: block; width: 100%; height: 24px; margin: 0; appearance: none; cursor: pointer;
    background: linear-gradient(to right, var(--accent) var(--done), var(--outline) var(--done)) center / 100% 6px no-repeat;
  }
  .track input::-webkit-slider-thumb { width: 16px; height: 16px; border-radius: 50%; appearance: none; background: var(--accent); }
  .track input::-moz-range-thumb { width: 16px; height: 16px; border: 0; border-radius: 50%; background: var(--accent); }
  @media (forced-colors: active) { .track input { appearance: auto; } }
  .marks { position: absolute; inset: -4px 8px auto; }
  .marks span { position: absolute; translate: -50%; cursor: pointer; }
  .marks .failure { top: 3px; width: 2px; height: 7px; background: var(--bad); }
  .marks .restart { z-index: 1; border: 6px solid transparent; border-top: 10px solid var(--keyword); border-bottom: 0; }
  .position { min-width: 6.5em; color: var(--muted); text-align: end; font-variant-numeric: tabular-nums; white-space: nowrap; }
`;
