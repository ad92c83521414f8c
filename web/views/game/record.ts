/** The rounds so far. Once the attacker has won, each shows the formula that it followed. */
import { css, html, nothing } from "lit";
import { coupling, played } from "../../../wasm/narration/game.ts";
import { abridged } from "../../../wasm/narration/notation.ts";
import { type Sentence, say } from "../../../wasm/narration/sentence.ts";
import type { Ply } from "../../../wasm/protocol/index.ts";
import { sentence } from "../../base/text/inline.ts";
import { list } from "../common/parts.ts";
import type { Panel } from "../common/picture.ts";
import type { GameViewModel, Round } from "./view-model.ts";

const MOST_ROUNDS = 50;
const MOST_FORMULAS = 8;
/** In characters. */
const FORMULA_ROOM = 40;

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
  return tree
    ? sentence(say`, told apart by ${{ formula: abridged(tree, tree.root, FORMULA_ROOM) }}`)
    : nothing;
}

export function recordPanel(viewModel: GameViewModel): Panel {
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
    const opening = html`<p class="opening"><b>${title}</b>${sentence(place)}${age < MOST_FORMULAS ? formulaAt(round, viewModel) : nothing}</p>`;
    const plies = round.plies.map((ply, index) => {
      const lost = round.first + index === mistake;
      return html`<p class=${lost ? "lost" : nothing}>${sentence(entry(ply, game.role))}.
        ${lost ? html`<span class="verdict no">✗ the move that lost</span>` : nothing}</p>`;
    });
    return [opening, ...plies];
  };
  const shown = rounds.slice(-MOST_ROUNDS);
  const lines = shown.flatMap((round, at) => item(round, shown.length - 1 - at));
  const total = rounds.length + state.plies.length;
  return {
    name: "The play so far",
    kind: "prose",
    brief: list(lines, { kind: "record", keep: "last", total }),
  };
}

export const recordStyles = css`
  .record { display: flex; flex-direction: column; gap: 0.15em; }
  .entry .record { font-size: var(--small); }
  /* What is left out is the start of the play. */
  .record > .rest { order: -1; }
  .record p:not(.opening) { padding-inline-start: 0.8em; }
  .record .lost { border-radius: 0.3em; background: var(--bad-fill); }
`;
