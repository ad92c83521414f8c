/** The defender's turn: a transition, and a coupling that is filled in as a table. */

import { html, nothing } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { coupling, played } from "../../../wasm/narration/game.ts";
import type { Distribution, SidedTransition, Weight } from "../../../wasm/protocol/index.ts";
import { sentence } from "../../base/text/inline.ts";
import { pairKey } from "../../base/text/pair-key.ts";
import { choices } from "./choices.ts";
import { cellsIn, couplingTable, shortcoming } from "./coupling-table.ts";
import { gameEmphasis, offerOf, type Turn } from "./turn.ts";
import type { GameViewModel } from "./view-model.ts";

const MOST_CELLS = 400;

function textsOf(left: Distribution, right: Distribution, weights: Weight[]): string[][] {
  const given = new Map(weights.map(([s, t, p]) => [pairKey([s, t]), p]));
  return left.map(([s]) => right.map(([t]) => given.get(pairKey([s, t])) ?? ""));
}

function couplingForm(
  viewModel: GameViewModel,
  left: Distribution,
  right: Distribution,
  transition?: number,
) {
  const { game, draft, detail, revise } = viewModel;
  const request = { ...game, transition };
  const defend = (weights: Weight[]) => viewModel.play({ kind: "defend", transition, weights });
  const isForced = left.length === 1 || right.length === 1;
  if (isForced || left.length * right.length > MOST_CELLS) {
    const weights = detail("fill", request)?.weights;
    if (!weights) return nothing;
    const why = isForced
      ? "There is only one coupling"
      : "The table is too large to fill in, so here is the best coupling";
    return html`<p>${why}: ${sentence(coupling(weights))}.</p>
      <p><button class="button primary" @click=${() => defend(weights)}>Defend with this</button></p>`;
  }

  const cells = Array.isArray(draft.cells)
    ? draft.cells
    : textsOf(left, right, (draft.cells && detail("fill", request)?.weights) || []);
  const tally = detail("tally", { ...request, cells });
  if (!tally) return nothing;
  const submit = (event: SubmitEvent) => {
    event.preventDefault();
    // The sums lag a moment behind the keys, and what is played must be what was typed.
    const isCounted = JSON.stringify(cellsIn(event.currentTarget)) === JSON.stringify(cells);
    if (!isCounted) revise({ cells: cellsIn(event.currentTarget), sent: true });
    else if (tally.weights) defend(tally.weights);
  };
  if (draft.sent) queueMicrotask(() => (tally.weights ? defend(tally.weights) : revise({ sent: false })));
  const type = (event: Event) => revise({ cells: cellsIn(event.currentTarget) });
  return keyed(
    transition,
    html`<form class="coupling-form" aria-label="Coupling" @input=${type} @submit=${submit}>
      ${couplingTable(left, right, cells, tally)}
      <p class="aside" role="status">${shortcoming(left, right, cells, tally)}</p>
      <p class="chips">
        <button class="button primary" aria-disabled=${!tally.weights}>Defend with this</button>
        <button class="button" type="button" @click=${() => revise({ cells: "filled" })}>Fill it for me</button>
        <button class="button" type="button" @click=${() => revise({ cells: undefined })}>Clear</button>
      </p>
    </form>`,
  );
}

export function defendTurn(viewModel: GameViewModel, options: SidedTransition[]): Turn {
  const { answer, draft, round, revise } = viewModel;
  const [attack] = round.plies;
  if (attack?.kind !== "attack") {
    const [left, right] = answer.subjects;
    return {
      emphasis: gameEmphasis(viewModel),
      body: couplingForm(viewModel, left.distribution, right.distribution),
    };
  }
  const reply =
    options.length === 1 ? options[0] : options.find(({ transition }) => transition.id === draft.reply);
  const choose = ({ transition }: SidedTransition) =>
    transition.id === reply?.transition.id || revise({ reply: transition.id, cells: undefined });
  const buttons = choices(
    viewModel,
    "Answers",
    options,
    (option) => html`<button class="option" aria-pressed=${option === reply} @click=${() => choose(option)}
      >${sentence(played(option))}</button>`,
  );
  const offer = offerOf(
    options.filter((option) => option !== reply),
    choose,
  );
  if (!reply) {
    const guide = html`<p class="aside">Or click one of the marked arrows on the graph.</p>`;
    return { emphasis: gameEmphasis(viewModel, [], offer), body: html`${buttons}${guide}` };
  }
  const [left, right] = attack.side === "left" ? [attack, reply] : [reply, attack];
  return {
    emphasis: gameEmphasis(viewModel, [reply], offer),
    body: html`${buttons}${couplingForm(viewModel, left.transition.to, right.transition.to, reply.transition.id)}`,
  };
}
