/** The attacker's two turns: choosing a transition, and picking a pair from the defender's coupling. */

import { html } from "lit";
import { played } from "../../../wasm/narration/game.ts";
import type { Pair, SidedTransition, StateName, Weight } from "../../../wasm/protocol/index.ts";
import { fraction, pairNames, sentence, stateName } from "../../base/text/inline.ts";
import { pairKey } from "../../base/text/pair-key.ts";
import { aside } from "../common/parts.ts";
import { choices, gameEmphasis, offerOf, type Turn } from "./turn.ts";
import type { GameViewModel } from "./view-model.ts";

export function attackTurn(viewModel: GameViewModel, options: SidedTransition[]): Turn {
  const attack = ({ side, transition }: SidedTransition) =>
    viewModel.play({ kind: "attack", side, transition: transition.id });
  const buttons = choices(
    "Attacks",
    options,
    (option) =>
      html`<button class="option" @click=${() => attack(option)}>${sentence(played(option))}</button>`,
    viewModel,
  );
  return {
    emphasis: gameEmphasis(viewModel, options, offerOf(options, attack)),
    body: [buttons, aside("Or click one of the marked arrows on the graph.")],
  };
}

export function pickTurn(viewModel: GameViewModel, weights: Weight[]): Turn {
  const { half } = viewModel.draft;
  const pairs = weights.map(([s, t]): Pair => [s, t]);
  const pick = (pair: Pair) => viewModel.play({ kind: "pick", pair });
  const partners = (state: StateName) => pairs.flatMap(([s, t]) => (s === state ? t : t === state ? s : []));
  const take = (state: StateName) => {
    const holding = pairs.filter((pair) => pair.includes(state));
    const whole =
      pairs.find(([s, t]) => s === half && t === state) ?? pairs.find(([s, t]) => t === half && s === state);
    const meant = whole ?? (holding.length === 1 ? holding[0] : undefined);
    if (meant) pick(meant);
    else viewModel.revise({ half: holding.length > 0 && state !== half ? state : undefined });
  };
  const buttons = choices(
    "Pairs",
    weights,
    ([s, t, p]) => html`<button class="option" data-pair=${pairKey([s, t])} @click=${() => pick([s, t])}
      >(${pairNames([s, t])}) <span class="muted"><span class="unseen">has weight </span>${fraction(p)}</span></button>`,
    viewModel,
  );
  const guide =
    half === undefined
      ? "Or click the two states on the graph."
      : html`Now click the state that goes with ${stateName(half)}.`;
  return {
    emphasis: gameEmphasis(viewModel, [], {
      transitions: [],
      states: half === undefined ? pairs.flat() : partners(half),
      take: (hit) => "state" in hit && take(hit.state),
    }),
    body: html`${buttons}<p class="aside ${half === undefined ? "optional" : ""}" aria-live="polite">${guide}</p>`,
  };
}
