/** "Play the game": the user against the machine. The core holds the rules and makes the machine's moves. */

import { css, html, nothing, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { ref } from "lit/directives/ref.js";
import { describeEnding, describeHint, describeTurn } from "../../../wasm/narration/game.ts";
import { isOneWay, relationNoun } from "../../../wasm/narration/relation-kind.ts";
import type { ComparisonAnswer, GameRequest, Player } from "../../../wasm/protocol/index.ts";
import { sentence } from "../../base/text/inline.ts";
import { ofSubjects } from "../../components/graph/emphasis.ts";
import type { CardScene as Scene } from "../common/card.ts";
import { card, verdict } from "../common/card.ts";
import type { EvidenceContext } from "../common/picture.ts";
import { attackTurn, pickTurn } from "./attacking.ts";
import { couplingTableStyles } from "./coupling-table.ts";
import { defendTurn } from "./defending.ts";
import { endTurn } from "./ending.ts";
import { recordCard, recordStyles } from "./record.ts";
import type { Turn } from "./turn.ts";
import { type Choice, type GameViewModel, roundsOf } from "./view-model.ts";

const START: Choice = { game: { role: "attacker", moves: [] }, draft: {} };

function turnOf(viewModel: GameViewModel): Turn {
  const { turn, plies } = viewModel.state;
  if (turn.kind === "over") return endTurn(viewModel, turn);
  const last = plies.at(-1);
  if (turn.kind === "pick") return pickTurn(viewModel, last?.kind === "defend" ? last.weights : []);
  return (turn.kind === "attack" ? attackTurn : defendTurn)(viewModel, turn.options);
}

function toolbar(
  { game, draft }: Choice,
  choose: (choice: Choice) => void,
  hasHint: boolean,
): TemplateResult {
  const start = (next: GameRequest) => choose({ game: next, draft: {} });
  const role = (own: Player, name: string) =>
    html`<button class="button small" aria-pressed=${game.role === own}
      @click=${() => game.role === own || start({ role: own, moves: [] })}>${name}</button>`;
  const isFresh = game.moves.length === 0;
  return html`<div class="game-tools">
    <div class="chips" role="group" aria-label="Your role">${role("attacker", "Attacker")}${role("defender", "Defender")}</div>
    <div class="chips">
      <button class="button small" aria-pressed=${draft.hint === true} aria-disabled=${!hasHint}
        @click=${() => hasHint && choose({ game, draft: { ...draft, hint: !draft.hint } })}>Hint</button>
      <button class="button small" aria-disabled=${isFresh} @click=${() => start({ ...game, moves: game.moves.slice(0, -1) })}>Undo</button>
      <button class="button small" aria-disabled=${isFresh} @click=${() => start({ ...game, moves: [] })}>Start again</button>
    </div>
  </div>`;
}

function rulesCard(attacksLeftOnly: boolean): TemplateResult {
  return card(
    "The rules",
    html`<ol class="game-rules aside">
        <li>The attacker chooses a transition of ${attacksLeftOnly ? "the left state" : "either state"}.</li>
        <li>The defender answers with the same action, and couples the two distributions.</li>
        <li>The attacker picks a pair that has weight.</li>
      </ol>
      <p class="aside">The attacker wins when there is no answer or the labels differ; the defender, when there is no
        attack or a pair comes round again.</p>`,
    "slim",
  );
}

/** A move takes away the button that made it, so the focus goes to the words that say what is next. */
function catchFocus(element: Element | undefined): void {
  queueMicrotask(() => {
    const isLost = element?.ownerDocument.activeElement === element?.ownerDocument.body;
    if (isLost)
      element?.closest(".body")?.querySelector<HTMLElement>(".game-prompt")?.focus({ preventScroll: true });
    element?.closest(".body")?.scrollTo(0, 0);
  });
}

export function gameScene(answer: ComparisonAnswer, context: EvidenceContext<Choice>): Scene {
  const { choice = START, choose, detail } = context;
  const { game, draft } = choice;
  const attacksLeftOnly = isOneWay(answer.query);
  const title = `The ${relationNoun(answer.query)} game`;
  const state = detail("game", game);
  if (!state)
    return { emphasis: ofSubjects(answer), top: [card(title, toolbar(choice, choose, false))], bottom: [] };

  const viewModel: GameViewModel = {
    ...choice,
    ...roundsOf(answer, state.plies),
    answer,
    state,
    detail,
    play: (move) => choose({ game: { ...game, moves: [...game.moves, move] }, draft: {} }),
    revise: (changes) => choose({ game, draft: { ...draft, ...changes } }),
    takeBackTo: (kept) => choose({ game: { ...game, moves: game.moves.slice(0, kept) }, draft: {} }),
  };
  const { turn, plies } = state;
  const { emphasis, body } = turnOf(viewModel);
  const prompt =
    turn.kind === "over"
      ? html`${verdict(turn.winner === game.role, "You win.", "The machine wins.")}
        ${sentence(describeEnding(turn, plies.at(-1), attacksLeftOnly))}`
      : sentence(describeTurn(state, viewModel.round.pair, attacksLeftOnly));
  const hint =
    draft.hint && turn.kind !== "over" ? sentence(describeHint(state, turn.hint, game.role)) : nothing;
  const main = html`${toolbar(choice, choose, turn.kind !== "over")}
    <p class="game-prompt" role="status" aria-label="Game" tabindex="-1">${prompt}</p>
    <p class="game-hint" aria-live="polite">${hint}</p>
    ${keyed(JSON.stringify(game), html`<div class="game-turn" ${ref(context.choice && catchFocus)}>${body}</div>`)}`;
  const stage =
    turn.kind === "over"
      ? "over"
      : viewModel.round.number === 0
        ? "start"
        : `round ${viewModel.round.number}`;
  return {
    emphasis,
    top: [card(`${title} · ${stage}`, main, "game")],
    bottom: [recordCard(viewModel), rulesCard(attacksLeftOnly)],
    shallowBottom: true,
  };
}

export const gameStyles = css`
  ${couplingTableStyles}
  ${recordStyles}
  .game-tools { display: flex; flex-wrap: wrap; justify-content: space-between; gap: 0.4em 1em; }
  .game-prompt { outline: none; font-size: 1.05em; }
  .game-hint { padding: 0.35em 0.6em; border-radius: 0.45em; background: var(--highlight-fill); }
  .game-hint:empty { position: absolute; padding: 0; }
  .game-turn { display: grid; grid-template-columns: minmax(0, 1fr); gap: 0.55em; }
  .game-turn .option:hover { border-color: var(--accent); }
  .game-formula { padding-inline-start: 1em; font-size: 1.1em; }
  .game-rules { padding-inline-start: 1.4em; }
`;
