/** The defender's turn: a transition, and a coupling that is filled in as a table. */

import { html, nothing } from "lit";
import { coupling, played } from "../../../wasm/narration/game.ts";
import type { Distribution, SidedTransition, Weight } from "../../../wasm/protocol/index.ts";
import { sentence } from "../../base/text/inline.ts";
import { pairKey } from "../../base/text/pair-key.ts";
import { aside, either } from "../common/parts.ts";
import { cellsIn, couplingTable, shortcoming } from "./coupling-table.ts";
import { choices, gameEmphasis, offerOf, type Turn } from "./turn.ts";
import type { GameViewModel } from "./view-model.ts";

const MOST_CELLS = 400;
/** In a room this much wider than tall, the buttons stand beside the table. */
const WIDE_ASPECT = 2;
/** What the buttons and their sentence take, in a figure's units. */
const [BESIDE_TABLE, UNDER_TABLE] = [200, 84];

function textsOf(left: Distribution, right: Distribution, weights: Weight[]): string[][] {
  const given = new Map(weights.map(([s, t, p]) => [pairKey([s, t]), p]));
  return left.map(([s]) => right.map(([t]) => given.get(pairKey([s, t])) ?? ""));
}

/** A coupling that the user need not fill in: the only one, or the best of a table that is too large. */
function readyCoupling(viewModel: GameViewModel, isForced: boolean, transition?: number): unknown {
  const weights = viewModel.detail("fill", { ...viewModel.game, transition })?.weights;
  if (!weights) return nothing;
  const why = isForced
    ? "There is only one coupling"
    : "The table is too large to fill in, so the best coupling is used";
  return html`${either(html`<p>${why}: ${sentence(coupling(weights))}.</p>`, html`<p>${why}.</p>`)}
    <p><button class="button primary" @click=${() => viewModel.play({ kind: "defend", transition, weights })}>Defend with this</button></p>`;
}

function couplingForm(
  viewModel: GameViewModel,
  left: Distribution,
  right: Distribution,
  transition?: number,
): unknown {
  const { game, draft, detail, revise, room } = viewModel;
  const request = { ...game, transition };
  const defend = (weights: Weight[]) => viewModel.play({ kind: "defend", transition, weights });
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
  const isBeside = room.width > WIDE_ASPECT * room.height;
  const forTable = isBeside
    ? { ...room, width: room.width - BESIDE_TABLE }
    : { ...room, height: room.height - UNDER_TABLE };
  return html`<form class="coupling-form ${isBeside ? "side-by-side" : ""}" aria-label="Coupling" @input=${type} @submit=${submit}>
    ${couplingTable(left, right, cells, tally, forTable)}
    <div class="coupling-actions">
      <p class="aside" role="status">${shortcoming(left, right, cells, tally)}</p>
      <p class="chips">
        <button class="button primary" aria-disabled=${!tally.weights}>Defend with this</button>
        <button class="button" type="button" @click=${() => revise({ cells: "filled" })}>Fill it for me</button>
        <button class="button" type="button" @click=${() => revise({ cells: undefined })}>Clear</button>
      </p>
    </div>
  </form>`;
}

/** `answers` are the buttons that change the reply, if there is more than one. */
function couplingTurn(
  viewModel: GameViewModel,
  [left, right]: [Distribution, Distribution],
  transition?: number,
  answers?: unknown,
): Omit<Turn, "emphasis"> {
  const rail = answers ? [{ name: "Change your answer", kind: "prose", brief: answers }] : [];
  const isForced = left.length === 1 || right.length === 1;
  if (isForced || left.length * right.length > MOST_CELLS)
    return { body: readyCoupling(viewModel, isForced, transition), rail };
  const alone = { name: "The coupling", title: "your coupling", kind: "centred" };
  return { body: couplingForm(viewModel, left, right, transition), alone, rail };
}

export function defendTurn(viewModel: GameViewModel, options: SidedTransition[]): Turn {
  const { answer, draft, round, revise, show } = viewModel;
  const [attack] = round.plies;
  if (attack?.kind !== "attack") {
    const [left, right] = answer.subjects;
    return {
      emphasis: gameEmphasis(viewModel),
      ...couplingTurn(viewModel, [left.distribution, right.distribution]),
    };
  }
  const reply =
    options.length === 1 ? options[0] : options.find(({ transition }) => transition.id === draft.reply);
  const choose = ({ transition }: SidedTransition) => {
    if (transition.id !== reply?.transition.id) revise({ reply: transition.id, cells: undefined });
    show();
  };
  const buttons = choices(
    "Answers",
    options,
    (option) => html`<button class="option" aria-pressed=${option === reply} @click=${() => choose(option)}
      >${sentence(played(option))}</button>`,
    viewModel,
  );
  const offer = offerOf(
    options.filter((option) => option !== reply),
    choose,
  );
  if (!reply)
    return {
      emphasis: gameEmphasis(viewModel, [], offer),
      body: [buttons, aside("Or click one of the marked arrows on the graph.")],
    };
  const [left, right] = attack.side === "left" ? [attack, reply] : [reply, attack];
  return {
    emphasis: gameEmphasis(viewModel, [reply], offer),
    ...couplingTurn(
      viewModel,
      [left.transition.to, right.transition.to],
      reply.transition.id,
      options.length > 1 ? buttons : undefined,
    ),
  };
}
