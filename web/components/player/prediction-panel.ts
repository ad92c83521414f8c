/** What "Predict" adds to the player: how the last guess fared, and the next question. */
import { css, html, nothing, type TemplateResult } from "lit";
import { briefSentence, sentence } from "../../base/text/inline.ts";
import type { Guess } from "./decisions.ts";
import type { Player } from "./player.ts";

export function feedback({ prediction }: Player): TemplateResult | typeof nothing {
  const guess = prediction?.guess;
  if (!guess) return nothing;
  return html`<span class="feedback"><b class="verdict ${guess.isRight ? "yes" : "no"}">${guess.isRight ? "✓ Right" : "✗ Not so"}:</b>
    “${sentence(guess.label)}”. ${sentence(guess.reason ?? [])}</span> `;
}

export function predictionPanel(player: Player): TemplateResult | typeof nothing {
  const { prediction } = player;
  if (!prediction) return nothing;
  const { decision, score } = prediction;
  const make = (guess: Guess | undefined) => (event: Event) => {
    // The button is about to go, and the keys must keep working.
    (event.currentTarget as Element).closest(".player")?.querySelector<HTMLElement>(".primary")?.focus();
    player.guess(guess);
  };
  const buttons = decision?.guesses.map(
    (guess, at) =>
      html`<button class="button small guess" title="Key ${at + 1}" @click=${make(guess)}><span>${briefSentence(guess.label)}</span></button>`,
  );
  const rest = prediction.playback.atEnd
    ? "That was the last step."
    : "Go on: the player stops before the next decision.";
  return html`<div class="prediction ${decision ? "asking-now" : ""}" role="group" aria-label="Prediction">
    <span class="question" aria-live="polite">${decision ? html`<b>${sentence(decision.question)}</b>` : html`<span class="muted">${rest}</span>`}</span>
    ${buttons}${decision ? html`<button class="button small quiet" @click=${make(undefined)}>Skip</button>` : nothing}
    <span class="score muted">${score.asked > 0 ? `${score.right} of ${score.asked} right` : nothing}</span>
  </div>`;
}

/** The slider's marks and the colour of a cell that saves would give the answers away. */
export const predictionStyles = css`
  .prediction {
    display: flex; flex-wrap: wrap; align-items: center; gap: 0.3em 0.5em; min-height: 2.5em; padding: 0.3em 0.6em;
    border-radius: 0.5em; background: var(--page);
  }
  .prediction.asking-now { background: var(--highlight-fill); }
  .guess { max-width: 100%; padding-inline: 0.7em; white-space: normal; }
  .score { margin-inline-start: auto; font-size: var(--small); white-space: nowrap; }
  .player:has(.prediction) .marks { display: none; }
  .stage:has(.asking-now) .reduced.saving { fill: var(--muted); font-weight: 400; }
`;
