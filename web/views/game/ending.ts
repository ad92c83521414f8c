/** How the game ended: the move that lost, and the formula or relation behind the winner's play. */

import { html, nothing } from "lit";
import { describeDifference } from "../../../wasm/narration/equivalence.ts";
import { describeMistake } from "../../../wasm/narration/game.ts";
import { notation } from "../../../wasm/narration/notation.ts";
import { asSubjects } from "../../../wasm/narration/own-relation.ts";
import { count, subject } from "../../../wasm/narration/phrases.ts";
import { byRelation, relationNoun } from "../../../wasm/narration/relation-kind.ts";
import { say } from "../../../wasm/narration/sentence.ts";
import type { Details, GameEnd, Subject } from "../../../wasm/protocol/index.ts";
import { andMore, pairChip, sentence } from "../../base/text/inline.ts";
import { pairKey } from "../../base/text/pair-key.ts";
import { gameEmphasis, type Turn } from "./turn.ts";
import type { GameViewModel } from "./view-model.ts";

const MOST_PAIRS = 30;

function formulaOn(subjects: [Subject, Subject], found: Details["apart"]["reply"] | undefined) {
  if (!found) return nothing;
  const [s, t] = [subject(subjects[0], "left"), subject(subjects[1], "right")];
  const { tree } = found;
  if (!tree)
    return html`<p>${sentence(say`The formula that tells ${s} from ${t} is too large to show.`)}</p>`;
  return html`<p>${sentence(say`This formula is true of ${s} and false of ${t}:`)}</p>
    <p class="game-formula">${sentence([{ formula: notation(tree) }])}</p>
    ${describeDifference({ tree, subjects }).map((line) => html`<p class="aside">${sentence(line)}</p>`)}`;
}

function afterMistake(
  { state, rounds, game, detail, takeBackTo }: GameViewModel,
  mistake: NonNullable<GameEnd["mistake"]>,
) {
  const ply = state.plies[mistake.ply];
  const round = rounds.findLast(({ first }) => first <= mistake.ply);
  if (!ply || !round) return nothing;
  const isOwn = ({ kind }: { kind: string }) => (kind === "defend") === (game.role === "defender");
  const retry = () => takeBackTo(state.plies.slice(0, mistake.ply).filter(isOwn).length);
  return html`<p>${sentence(describeMistake(ply, round.number, mistake))}</p>
    <p><button class="button small" @click=${retry}>Go back to that move</button></p>
    ${formulaOn(asSubjects(mistake.apart), detail("apart", { pair: mistake.apart }))}`;
}

function byFormula({ answer, game }: GameViewModel) {
  const { depth = 0, subjects } = answer;
  const opening =
    game.role === "defender"
      ? "No move of yours lost: the game was lost before it began."
      : "No move of the machine lost: the game was yours from the start.";
  const tie = `The formula's modal depth is ${depth}, so following it wins in at most ${count(depth, "attack")}, one for each level of modalities.`;
  return html`<p>${opening}</p>${formulaOn(subjects, answer)}
    <p ?hidden=${depth === 0}>${tie}</p>`;
}

function winWithinRelation({ answer: { query, relation }, game, rounds }: GameViewModel) {
  const opening = game.role === "attacker" ? "No move of yours lost: no attack wins this game. " : "";
  const pairs = rounds.flatMap(({ pair }) => (pair ? [pair] : []));
  const played = new Map(pairs.map((pair) => [pairKey(pair), pair]));
  const listed = new Set(relation?.map(pairKey));
  const isWithin = [...played.keys()].every((key) => listed.has(key));
  const rest = isWithin ? (relation ?? []).filter((pair) => !played.has(pairKey(pair))) : [];
  const chips = [
    ...[...played.values()].map((pair) => pairChip(pair, "good", true)),
    ...rest.slice(0, MOST_PAIRS).map((pair) => pairChip(pair)),
  ];
  const where = isWithin
    ? `the ${relationNoun(query)} of the answer`
    : `${byRelation(query, { bisimilarity: "bisimilarity", similarity: "similarity" })}, the largest ${relationNoun(query)}`;
  return html`<p>${opening}Every coupling kept the play within ${where}, and there each attack has an answer.
      The pairs that were played are ringed.</p>
    <p class="chips">${chips.slice(0, MOST_PAIRS)}${andMore(played.size + rest.length - MOST_PAIRS)}</p>`;
}

export function endTurn(viewModel: GameViewModel, end: GameEnd): Turn {
  const explain = end.winner === "attacker" ? byFormula : winWithinRelation;
  return {
    emphasis: gameEmphasis(viewModel),
    body: end.mistake ? afterMistake(viewModel, end.mistake) : explain(viewModel),
  };
}
