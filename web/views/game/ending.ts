/** How the game ended: the move that lost, and the formula or relation behind the winner's play. */

import { html, nothing } from "lit";
import { describeDifference } from "../../../wasm/narration/equivalence.ts";
import { describeMistake, describePly } from "../../../wasm/narration/game.ts";
import { asSubjects } from "../../../wasm/narration/own-relation.ts";
import { count, subject } from "../../../wasm/narration/phrases.ts";
import { byRelation, relationNoun } from "../../../wasm/narration/relation-kind.ts";
import { subformula } from "../../../wasm/narration/sat.ts";
import { say } from "../../../wasm/narration/sentence.ts";
import type { Details, GameEnd, Subject } from "../../../wasm/protocol/index.ts";
import { pairChip, sentence } from "../../base/text/inline.ts";
import { pairKey } from "../../base/text/pair-key.ts";
import { aside, either, list } from "../common/parts.ts";
import type { Panel, Room } from "../common/picture.ts";
import { capacity, cutShort, fitted } from "../logic/display.ts";
import { gameEmphasis, type Turn } from "./turn.ts";
import type { GameViewModel } from "./view-model.ts";

const MOST_PAIRS = 60;
/** In characters. */
const FORMULA_IN_RAIL = 90;

type Ending = Pick<Turn, "body" | "rail">;

function formulaPanel(
  subjects: [Subject, Subject],
  found: Details["apart"]["reply"] | undefined,
  room: Room,
): Panel[] {
  if (!found) return [];
  const [s, t] = [subject(subjects[0], "left"), subject(subjects[1], "right")];
  const { tree } = found;
  const heading = sentence(say`True of ${s}, false of ${t}`);
  const panel = { name: "The formula behind the win", heading, title: heading, kind: "prose" };
  if (!tree)
    return [{ ...panel, brief: html`<p>The formula that tells them apart is too large to show.</p>` }];
  const words = list(
    describeDifference({ tree, subjects }).map((line) => html`<p class="aside">${sentence(line)}</p>`),
  );
  const content = (formula: unknown) => html`<div class="game-formula">${formula}</div>${words}`;
  return [
    {
      ...panel,
      brief: content(cutShort(tree, {}, FORMULA_IN_RAIL)),
      body: () => content(fitted(tree, {}, capacity(room) / 3)),
    },
  ];
}

function afterMistake(
  { state, rounds, game, detail, takeBackTo, room }: GameViewModel,
  mistake: NonNullable<GameEnd["mistake"]>,
): Ending {
  const ply = state.plies[mistake.ply];
  const round = rounds.findLast(({ first }) => first <= mistake.ply);
  if (!ply || !round) return { body: nothing };
  const isOwn = ({ kind }: { kind: string }) => (kind === "defend") === (game.role === "defender");
  const retry = () => takeBackTo(state.plies.slice(0, mistake.ply).filter(isOwn).length);
  const fault = sentence(describeMistake(ply, round.number, mistake));
  const better = sentence(say`The way to win was to ${describePly(mistake.better)}.`);
  return {
    body: html`${either(html`<p>${fault} ${better}</p>`, html`<p>${fault} <button class="link more">What would have won?</button></p>`)}
      <p><button class="button primary" @click=${retry}>Go back to that move</button></p>`,
    rail: formulaPanel(asSubjects(mistake.apart), detail("apart", { pair: mistake.apart }), room),
  };
}

function byFormula({ answer, game, room }: GameViewModel): Ending {
  const { depth = 0, subjects, tree } = answer;
  const opening =
    game.role === "defender"
      ? "You made no mistake: no defence can win this game."
      : "The machine made no mistake: no defence can win this game.";
  const formula = tree ? say`${subformula(tree, tree.root, undefined, capacity(room, 0.8))}` : say`A formula`;
  const tie = sentence(
    say`${formula} tells the two apart. It looks ${count(depth, "move")} ahead, so following it wins in at most ${count(depth, "attack")}.`,
  );
  return {
    body: html`<p>${opening}</p>${depth > 0 ? aside(tie) : nothing}`,
    rail: formulaPanel(subjects, answer, room),
  };
}

function winWithinRelation({ answer: { query, relation }, game, rounds }: GameViewModel): Ending {
  const opening = game.role === "attacker" ? "You made no mistake: no attack wins this game. " : "";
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
  const brief = list(chips.slice(0, MOST_PAIRS), { kind: "chips", total: played.size + rest.length });
  const heading = "The pairs that were played are ringed";
  return {
    body: html`<p>${opening}Every coupling kept the play within ${where}, where every attack can be met.</p>`,
    rail: [{ name: "The relation behind the win", heading, title: heading, kind: "prose", brief }],
  };
}

export function endTurn(viewModel: GameViewModel, end: GameEnd): Turn {
  const explain = end.winner === "attacker" ? byFormula : winWithinRelation;
  return {
    emphasis: gameEmphasis(viewModel),
    ...(end.mistake ? afterMistake(viewModel, end.mistake) : explain(viewModel)),
  };
}
