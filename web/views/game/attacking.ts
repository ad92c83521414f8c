/** The attacker's two turns: choosing a transition, and picking a pair from the defender's coupling. */

import { html } from "lit";
import { played } from "../../../wasm/narration/game.ts";
import type { Pair, SidedTransition, StateName, Weight } from "../../../wasm/protocol/index.ts";
import { fraction, pairNames, sentence, stateName } from "../../base/text/inline.ts";
import { pairKey } from "../../base/text/pair-key.ts";
import { board, offerOf, type Turn } from "./board.ts";
import { choices } from "./choices.ts";
import type { Sitting } from "./sitting.ts";

export function attackTurn(sitting: Sitting, options: SidedTransition[]): Turn {
  const attack = ({ side, transition }: SidedTransition) =>
    sitting.play({ kind: "attack", side, transition: transition.id });
  const buttons = choices(
    sitting,
    "Attacks",
    options,
    (option) =>
      html`<button class="option" @click=${() => attack(option)}>${sentence(played(option))}</button>`,
  );
  return {
    emphasis: board(sitting, options, offerOf(options, attack)),
    body: html`${buttons}<p class="aside">Or click one of the marked arrows on the graph.</p>`,
  };
}

export function pickTurn(sitting: Sitting, weights: Weight[]): Turn {
  const { half } = sitting.draft;
  const pairs = weights.map(([s, t]): Pair => [s, t]);
  const pick = (pair: Pair) => sitting.play({ kind: "pick", pair });
  const partners = (state: StateName) => pairs.flatMap(([s, t]) => (s === state ? t : t === state ? s : []));
  const take = (state: StateName) => {
    const holding = pairs.filter((pair) => pair.includes(state));
    const whole =
      pairs.find(([s, t]) => s === half && t === state) ?? pairs.find(([s, t]) => t === half && s === state);
    const meant = whole ?? (holding.length === 1 ? holding[0] : undefined);
    if (meant) pick(meant);
    else sitting.revise({ half: holding.length > 0 && state !== half ? state : undefined });
  };
  const buttons = choices(
    sitting,
    "Pairs",
    weights,
    ([s, t, p]) => html`<button class="option" data-pair=${pairKey([s, t])} @click=${() => pick([s, t])}
      >(${pairNames([s, t])}) <span class="muted">has weight ${fraction(p)}</span></button>`,
  );
  const guide =
    half === undefined
      ? "Or click its states on the graph."
      : html`Now click the state that goes with ${stateName(half)}.`;
  return {
    emphasis: board(sitting, [], {
      transitions: [],
      states: half === undefined ? pairs.flat() : partners(half),
      take: (hit) => "state" in hit && take(hit.state),
    }),
    body: html`${buttons}<p class="aside" aria-live="polite">${guide}</p>`,
  };
}
