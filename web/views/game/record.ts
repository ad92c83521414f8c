/** The rounds so far, the newest first. Once the attacker has won, each shows the formula that it followed. */
import { css, html, nothing, type TemplateResult } from "lit";
import { coupling, played } from "../../../wasm/narration/game.ts";
import { abridged } from "../../../wasm/narration/notation.ts";
import { type Sentence, say } from "../../../wasm/narration/sentence.ts";
import type { Ply } from "../../../wasm/protocol/index.ts";
import { andMore, sentence } from "../../base/text/inline.ts";
import { card } from "../common/card.ts";
import type { GameViewModel, Round } from "./view-model.ts";

const MOST_ROUNDS = 50;
const MOST_FORMULAS = 8;

function entry(ply: Ply, role: string): Sentence {
  const [who, s] = (ply.kind === "defend") === (role === "defender") ? ["You", ""] : ["The machine", "s"];
  if (ply.kind === "attack") return say`${who} attack${s} with ${played(ply)}`;
  if (ply.kind === "pick") return say`${who} pick${s} ${{ pair: ply.pair }}`;
  const reply = ply.reply ? say` answer${s} with ${played(ply.reply)} and` : [];
  return say`${who}${reply} put${s} ${coupling(ply.weights)}`;
}

function formulaAt({ pair, first }: Round, { state: { turn }, detail }: GameViewModel) {
  const isLost = turn.kind === "over" && turn.winner === "attacker" && first > (turn.mistake?.ply ?? -1);
  const tree = isLost && pair ? detail("apart", { pair })?.tree : undefined;
  return tree ? sentence(say`, told apart by ${{ formula: abridged(tree, tree.root) }}`) : nothing;
}

export function recordCard(viewModel: GameViewModel): TemplateResult {
  const { rounds, state, game } = viewModel;
  const mistake = state.turn.kind === "over" ? state.turn.mistake?.ply : undefined;
  const item = (round: Round, age: number) => {
    const place = round.pair ? say` at ${{ pair: round.pair }}` : [];
    const title =
      round.number === 0
        ? "Start"
        : round.plies.length === 0 && state.turn.kind === "over"
          ? "End"
          : `Round ${round.number}`;
    return html`<li><b>${title}</b>${sentence(place)}${age < MOST_FORMULAS ? formulaAt(round, viewModel) : nothing}
      ${round.plies.map((ply, index) => {
        const lost = round.first + index === mistake;
        return html`<p class=${lost ? "lost" : nothing}>${sentence(entry(ply, game.role))}.
          ${lost ? html`<span class="verdict no">✗ the move that lost</span>` : nothing}</p>`;
      })}</li>`;
  };
  const shown = rounds.slice(-MOST_ROUNDS).reverse();
  return card(
    "The play so far, newest round first",
    html`<ol class="record">${shown.map(item)}</ol>${andMore(rounds.length - shown.length)}`,
  );
}

export const recordStyles = css`
  .record { display: grid; gap: 0.4em; list-style: none; }
  .record p { padding-inline-start: 1em; }
  .record .lost { border-radius: 0.3em; background: var(--bad-fill); }
`;
