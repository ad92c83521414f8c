/** "Play the game": the user against the machine. The core holds the rules and makes the machine's moves. */

import { css, html, nothing, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { ref } from "lit/directives/ref.js";
import { describeEnding, describeHint, describeTurn } from "../../../wasm/narration/game.ts";
import { isOneWay, relationNoun } from "../../../wasm/narration/relation-kind.ts";
import type { ComparisonAnswer, GameRequest, Player } from "../../../wasm/protocol/index.ts";
import { sentence } from "../../base/text/inline.ts";
import { ofSubjects } from "../../components/graph/emphasis.ts";
import { verdict } from "../common/parts.ts";
import { type EvidenceContext, type Link, MODEL, type Panel, type Scene } from "../common/picture.ts";
import { attackTurn, pickTurn } from "./attacking.ts";
import { couplingTableStyles } from "./coupling-table.ts";
import { defendTurn } from "./defending.ts";
import { endTurn } from "./ending.ts";
import { catchFocus } from "./focus.ts";
import { recordPanel, recordStyles } from "./record.ts";
import type { Turn } from "./turn.ts";
import { type Choice, type GameViewModel, roundsOf } from "./view-model.ts";

/** In a figure's units. In less, the buttons for the roles and for a new game go into the menu. */
const WIDTH_FOR_TOOLS = 520;

const START: Choice = { game: { role: "attacker", moves: [] }, draft: {} };

function turnOf(viewModel: GameViewModel): Turn {
  const { turn, plies } = viewModel.state;
  if (turn.kind === "over") return endTurn(viewModel, turn);
  const last = plies.at(-1);
  if (turn.kind === "pick") return pickTurn(viewModel, last?.kind === "defend" ? last.weights : []);
  return (turn.kind === "attack" ? attackTurn : defendTurn)(viewModel, turn.options);
}

function tools(
  { game, draft }: Choice,
  { choose, show, room }: EvidenceContext<Choice>,
  hasHint: boolean,
): Pick<Scene, "controls" | "links"> {
  const start = (next: GameRequest) => {
    choose({ game: next, draft: {} });
    show();
  };
  const isFresh = game.moves.length === 0;
  const other = game.role === "attacker" ? "defender" : "attacker";
  const swap = () => start({ role: other, moves: [] });
  const restart: Link = { label: "Start again", follow: () => start({ ...game, moves: [] }) };
  const always = html`<button class="button" aria-pressed=${draft.hint === true} aria-disabled=${!hasHint}
      @click=${() => hasHint && choose({ game, draft: { ...draft, hint: !draft.hint } })}>Hint</button>
    <button class="button" aria-disabled=${isFresh} @click=${() => start({ ...game, moves: game.moves.slice(0, -1) })}>Undo</button>`;
  if (room.width < WIDTH_FOR_TOOLS)
    return {
      controls: html`${always}<button class="button" @click=${swap}>Swap roles</button>`,
      links: [restart],
    };
  const role = (own: Player, name: string) =>
    html`<button class="button" aria-pressed=${game.role === own} @click=${() => own === other && swap()}>${name}</button>`;
  return {
    controls: html`${always}<button class="button" aria-disabled=${isFresh} @click=${restart.follow}>${restart.label}</button>
      <div class="chips roles" role="group" aria-label="Your role"><span class="muted">You are the</span>${role("attacker", "Attacker")}${role("defender", "Defender")}</div>`,
  };
}

/** Once the play is under way, its record needs the rail, and the rules are a button. */
function rulesPanel({ query }: ComparisonAnswer, isOpen: boolean): Panel {
  const rules = html`<ol class="game-rules">
      <li>The attacker chooses a move of ${isOneWay(query) ? "the left state" : "either state"}.</li>
      <li>The defender answers with the same action, and gives a <b>coupling</b>: it shares the probability out over pairs of the states that the two moves lead to.</li>
      <li>The attacker picks a pair that has weight.</li>
    </ol>
    <p class="aside">The attacker wins when there is no answer or the labels differ; the defender, when there is no attack or a pair comes round again.</p>`;
  const heading = `The rules of the ${relationNoun(query)} game`;
  return {
    name: "The rules",
    heading,
    title: heading,
    kind: "prose",
    brief: isOpen ? rules : undefined,
    body: () => rules,
  };
}

/** A hint is about the same move as the prompt, and takes its place on the screen. */
function prompt({ answer, state, round, game, draft }: GameViewModel): TemplateResult {
  const { turn, plies } = state;
  const attacksLeftOnly = isOneWay(answer.query);
  const words =
    turn.kind === "over"
      ? html`${verdict(turn.winner === game.role, "You win.", "The machine wins.")}
        ${sentence(describeEnding(turn, plies.at(-1), attacksLeftOnly))}`
      : sentence(describeTurn(state, round.pair, attacksLeftOnly, draft.reply !== undefined));
  const hint =
    draft.hint && turn.kind !== "over" ? sentence(describeHint(state, turn.hint, game.role)) : undefined;
  return html`<div class="game-words"><p class="game-prompt ${hint ? "unseen" : ""}" role="status" aria-label="Game">${words}</p>
    <p class="game-hint">${hint ?? nothing}</p></div>`;
}

function caption({ state: { turn }, round, game }: GameViewModel, task?: unknown): TemplateResult {
  if (turn.kind === "over") return html`<b>The game is over</b>`;
  const doing = task ?? `you ${game.role === "attacker" ? "attack" : "defend"}`;
  return html`<b>${round.number === 0 ? "Start" : `Round ${round.number}`}</b> · ${doing}`;
}

export function gameScene(answer: ComparisonAnswer, context: EvidenceContext<Choice>): Scene {
  const { choice = START, choose, detail, room, show } = context;
  const { game, draft } = choice;
  const state = detail("game", game);
  if (!state)
    return {
      emphasis: ofSubjects(answer),
      main: MODEL,
      rail: [],
      sentence: "",
      ...tools(choice, context, false),
    };

  const moveOn = (moves: GameRequest["moves"]) => {
    choose({ game: { ...game, moves }, draft: {} });
    show();
  };
  const viewModel: GameViewModel = {
    ...choice,
    ...roundsOf(answer, state.plies),
    answer,
    state,
    detail,
    room,
    show,
    play: (move) => moveOn([...game.moves, move]),
    revise: (changes) => choose({ game, draft: { ...draft, ...changes } }),
    takeBackTo: (kept) => moveOn(game.moves.slice(0, kept)),
  };
  const { emphasis, body, alone, rail = [] } = turnOf(viewModel);
  const isOver = state.turn.kind === "over";
  const turn = keyed(
    JSON.stringify([game, draft.reply]),
    html`<div class="game-turn" role="group" aria-label=${isOver ? "The outcome" : "Your move"} tabindex="-1"
      ${ref(context.choice && catchFocus)}>${body}</div>`,
  );
  const isFresh = game.moves.length === 0 && !isOver;
  return {
    emphasis,
    main: {
      ...(alone ?? { ...MODEL, kind: "under-graph" }),
      title: caption(viewModel, alone?.title),
      body: () => turn,
    },
    rail: [...rail, ...(state.plies.length > 0 ? [recordPanel(viewModel)] : []), rulesPanel(answer, isFresh)],
    sentence: prompt(viewModel),
    isDecided: isOver && game.moves.length > 0,
    ...tools(choice, context, !isOver),
  };
}

export const gameStyles = css`
  ${couplingTableStyles}
  ${recordStyles}
  /* The picture keeps its size from move to move. */
  .game-words { min-height: 2.7em; }
  .phone .game-words { min-height: 4.05em; }
  .game-hint { border-radius: 0.2em; background: var(--highlight-fill); box-shadow: 0 0 0 0.25em var(--highlight-fill); }
  .game-hint:empty { display: none; }
  .game-turn { display: grid; grid-template-columns: minmax(0, 1fr); gap: 0.4em; width: 100%; padding-top: 0.25em; outline: none; }
  .game-moves { gap: 0.35em; }
  .game-turn .game-moves { justify-content: center; }
  .game-moves .option { width: auto; }
  .game-turn .option { border-color: var(--accent); }
  .game-turn .option:hover { background: var(--accent-fill); }
  .game-turn .pair, .record .pair { display: inline-block; }
  .roles { margin-inline-start: auto; }
  .roles + * > .to-end { margin-inline-start: 1em; }
  .game-rules { display: grid; gap: 0.25em; padding-inline-start: 1.4em; }
`;
