/** How the states of a related pair answer each other's moves, by mixtures or by schedulers. */
import { html, nothing, type TemplateResult } from "lit";
import { move, opposite } from "../../../wasm/narration/phrases.ts";
import { describeAnsweredMove } from "../../../wasm/narration/replies.ts";
import type { AnsweredMove, Pair } from "../../../wasm/protocol/index.ts";
import { pairNames, sentence } from "../../base/text/inline.ts";
import { ofMoves } from "../../components/graph/emphasis.ts";
import type { Choice, Context } from "../bisim/pair-scenes.ts";
import { options } from "../common/parts.ts";
import { MODEL, type Panel, type Scene } from "../common/picture.ts";
import { flowOf } from "../network/flow.ts";
import { weightPanel } from "../network/weight-table.ts";
import { interestOf, replyScene } from "../replies/panels.ts";
import { answerTo, ofAnswer } from "../replies/shown-reply.ts";

/** Each pair takes a call to the core, so only a small model's first pairs are searched for answers to show. */
const [MOST_SEARCHED_PAIRS, MOST_SEARCHED_STATES] = [16, 60];

/** A move, with a word on its answer if the strong relation would not allow that. */
function moveLine({ side, transition, reply }: AnsweredMove): TemplateResult {
  const steps = reply?.holds && interestOf(reply) > 0 ? reply.scheduler.steps.length : undefined;
  const means = steps === 0 ? "by staying" : reply?.variant === "weak" ? "by a scheduler" : "by a mixture";
  return html`${sentence(move(transition, side, 3))}${steps === undefined ? nothing : html` <span class="muted">· answered ${means}</span>`}`;
}

export interface TellingAnswer {
  choice: Choice;
  pair: Pair;
  move: AnsweredMove;
}

/** The answers that the strong relation would not allow, those with the most to see first. */
export function tellingAnswers(relation: Pair[], { detail, source, picture }: Context): TellingAnswer[] {
  if (source.outline.model.states > MOST_SEARCHED_STATES) return [];
  const distinct = [...relation.entries()].filter(([, [s, t]]) => s !== t).slice(0, MOST_SEARCHED_PAIRS);
  const all = distinct.flatMap(([at, pair]) =>
    (detail("replies", { pair })?.moves ?? []).map((move, index) => ({
      choice: { pair: at, move: index },
      pair,
      move,
    })),
  );
  return all
    .filter(({ move: { reply } }) => interestOf(reply) > 0 && (picture !== "hull" || reply?.hull))
    .sort((a, b) => interestOf(b.move.reply) - interestOf(a.move.reply));
}

function weightPanels({ side, transition, reply, weights }: AnsweredMove): Panel[] {
  if (!reply?.holds || !weights || weights.length < 2) return [];
  const ordered = <Item>(ours: Item, theirs: Item): [Item, Item] =>
    side === "left" ? [ours, theirs] : [theirs, ours];
  const edges = reply.targets.flatMap(({ of = [], states }) =>
    of.flatMap((u) => states.map((v) => ordered(u, v))),
  );
  const [left, right] = ordered(transition.to, reply.scheduler.result);
  const panel = weightPanel("The weight function", flowOf({ holds: true, left, right, edges, weights }));
  return [{ ...panel, brief: undefined }];
}

export function answersScene(pair: Pair, { choice, choose, detail, room, show }: Context): Scene {
  const moves = detail("replies", { pair })?.moves ?? [];
  const interests = moves.map(({ reply }) => interestOf(reply));
  const chosen =
    choice?.move ?? interests.reduce((best, own, at) => (own > (interests[best] ?? 0) ? at : best), 0);
  const answered = moves[chosen];
  const both = { left: { states: [pair[0]] }, right: { states: [pair[1]] } };
  if (!answered)
    return {
      emphasis: both,
      main: MODEL,
      rail: [],
      sentence: html`At (${pairNames(pair)}) there is no move to answer.`,
    };
  const { side, transition, reply } = answered;
  const other = opposite(side);
  const go = (index: number) => {
    choose({ ...choice, move: index });
    show();
  };
  const list: Panel = {
    name: "The moves",
    heading: html`The moves of (${pairNames(pair)})`,
    brief: options(moves.map(moveLine), chosen, go),
  };
  const scene: Scene = reply
    ? replyScene(
        answerTo(transition, side, reply),
        ofAnswer(transition, reply, other),
        room,
        "A move and its answer",
      )
    : { emphasis: { ...both, [side]: ofMoves(transition.from, [transition]) }, main: MODEL, rail: [] };
  return {
    ...scene,
    rail: [...(moves.length > 1 ? [list] : []), ...weightPanels(answered), ...scene.rail],
    sentence: sentence(describeAnsweredMove(pair, answered)),
  };
}
