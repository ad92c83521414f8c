/** The relation with a weight function behind each pair, or what cannot be matched. */

import { html, type TemplateResult } from "lit";
import { describeMismatch } from "../../../wasm/narration/equivalence.ts";
import { count, move, opposite } from "../../../wasm/narration/phrases.ts";
import { relationNoun } from "../../../wasm/narration/relation-kind.ts";
import type { ComparisonAnswer, Lifting, Mismatch, Pair, Subject } from "../../../wasm/protocol/index.ts";
import { andMore, pairNames, sentence } from "../../base/text/inline.ts";
import { pairKey } from "../../base/text/pair-key.ts";
import { ofDistributions, ofMoves, ofSubjects } from "../../components/graph/emphasis.ts";
import { classList, colouring } from "../classes/class-list.ts";
import type { CardScene as Scene } from "../common/card.ts";
import { card, options, verdict } from "../common/card.ts";
import type { EvidenceContext } from "../common/picture.ts";
import type { WhyState } from "../logic/why-state.ts";
import { explainCut } from "../network/cut.ts";
import { networkCard } from "../network/figure.ts";
import { flowOf } from "../network/flow.ts";
import { weightTable } from "../network/weight-table.ts";
import { writeRelation } from "./write-relation.ts";

/** Indices into the relation and into that pair's matches, or into the failed replies. */
export interface Choice {
  pair?: number;
  move?: number;
  pairsShown?: number;
  why?: WhyState;
}

type Context = EvidenceContext<Choice>;

const PAIRS_A_PAGE = 120;

/** A relation's pairs, to pick one. Those in `failing` get a cross. */
export function pairPicker(
  relation: Pair[],
  chosen: number,
  { choice, choose }: Context,
  failing: ReadonlySet<string> = new Set(),
): TemplateResult {
  const pairsShown = choice?.pairsShown ?? PAIRS_A_PAGE;
  const chip = (pair: Pair, index: number) => {
    const fails = failing.has(pairKey(pair));
    return html`<button class="chip ${fails ? "bad" : ""}" data-pair=${pairKey(pair)} aria-pressed=${index === chosen}
      @click=${() => choose({ pair: index, pairsShown })}>${fails ? "✗ " : ""}${pairNames(pair)}</button>`;
  };
  return html`<div class="chips">${relation.slice(0, pairsShown).map(chip)}
      <button class="button small" ?hidden=${relation.length <= pairsShown}
        @click=${() => choose({ ...choice, pairsShown: pairsShown + PAIRS_A_PAGE * 4 })}>Show more</button>
    </div>`;
}

/** How the two states of a related pair answer each other. */
export function matchesScene(pair: Pair, { choice, choose, detail }: Context): Scene {
  const chosenMove = choice?.move ?? 0;
  const matches = detail("pair", { pair })?.matches;
  const match = matches?.[chosenMove];
  const answered = (matches ?? []).map(({ side, left, right }) => {
    const [ours, theirs] = [sentence(move(left, "left")), sentence(move(right, "right"))];
    if (side === "both")
      return html`${ours}<br />${theirs}<br /><span class="muted">answer each other</span>`;
    const [first, second] = side === "left" ? [ours, theirs] : [theirs, ours];
    return html`${first}<br /><span class="muted">is answered by</span><br />${second}`;
  });
  const moves =
    matches?.length === 0
      ? html`<p>There is no move to answer.</p>`
      : options(answered, chosenMove, (index) => choose({ ...choice, move: index }));
  const weights = match
    ? html`${weightTable(flowOf(match.lifting))}
        <p class="aside">Rows add up to Δ and columns to Θ. Hatched pairs are not related, and get no weight.</p>`
    : html`<p class="aside">${matches ? "None is needed." : ""}</p>`;
  return {
    emphasis: {
      left: ofMoves(pair[0], match ? [match.left] : []),
      right: ofMoves(pair[1], match ? [match.right] : []),
    },
    top: [match ? networkCard(flowOf(match.lifting)) : card("Network N(Δ, Θ, R)", weights)],
    bottom: [card(html`The moves of (${pairNames(pair)})`, moves), card("The weight function", weights)],
  };
}

function relationScene(answer: ComparisonAnswer, relation: Pair[], context: Context): Scene {
  const own = relation.findIndex(([s, t]) => s === answer.subjects[0].name && t === answer.subjects[1].name);
  const chosen = context.choice?.pair ?? Math.max(0, own);
  const pair = relation[chosen];
  if (!pair) return { emphasis: ofSubjects(answer), top: [], bottom: [] };
  const scene = matchesScene(pair, context);
  const pairs = html`<p class="aside">Pick a pair to see how its moves are answered.</p>
    ${pairPicker(relation, chosen, context)}
    ${writeRelation("Edit it as a rel line", relationNoun(answer.query), relation, context.source)}`;
  const title = `The ${relationNoun(answer.query)} R · ${count(relation.length, "pair")}`;
  return { ...scene, bottom: [card(title, pairs), ...scene.bottom] };
}

function cutCard(lifting: Lifting | undefined, note: unknown): TemplateResult[] {
  if (!lifting || lifting.holds) return [];
  return [card("Why it fails: a cut", html`${explainCut(lifting)}<p class="aside">${note}</p>`)];
}

export function mismatchScene(
  subjects: [Subject, Subject],
  mismatch: Mismatch,
  notes: { onCut: unknown; onMissingAction?: unknown },
  { choice, choose }: Context,
): Scene {
  const both = ofDistributions(subjects[0].distribution, subjects[1].distribution);
  const reason = html`<p>${sentence(describeMismatch(mismatch, subjects))}</p>`;
  if (mismatch.kind === "labels") {
    const rule = html`<p class="aside">States with different labels are never related.</p>`;
    return {
      emphasis: both,
      top: [card("The labels differ", html`${reason}${rule}`)],
      bottom: [],
    };
  }
  if (mismatch.kind === "distributions") {
    const { lifting } = mismatch;
    return {
      emphasis: both,
      top: [networkCard(flowOf(lifting))],
      bottom: cutCard(lifting, notes.onCut),
    };
  }
  const { side, transition, replies, more } = mismatch;
  const other = opposite(side);
  const chosen = choice?.move ?? 0;
  const reply = replies[chosen];
  const emphasis = {
    [side]: ofMoves(transition.from, [transition]),
    [other]: ofMoves(subjects[other === "left" ? 0 : 1].name, reply ? [reply.transition] : []),
  };
  const title = "The move that cannot be matched";
  if (!reply)
    return {
      emphasis,
      top: [card(title, html`${reason}<p class="aside">${notes.onMissingAction}</p>`)],
      bottom: [],
    };
  const attempts = replies.map(
    (attempt) => html`${verdict(false, "", "")} ${sentence(move(attempt.transition, other))}`,
  );
  const body = html`${reason}${options(attempts, chosen, (index) => choose({ ...choice, move: index }))}${andMore(more)}`;
  return {
    emphasis,
    top: [networkCard(flowOf(reply.lifting))],
    bottom: [card(title, body), ...cutCard(reply.lifting, notes.onCut)],
  };
}

export function comparisonEvidence(answer: ComparisonAnswer, context: Context): Scene {
  const { relation, classes, mismatch } = answer;
  if (relation) return relationScene(answer, relation, context);
  if (classes) {
    const note = html`<p class="aside">Two states are related when they are in the same class.</p>`;
    const list = card("The bisimulation, as classes", html`${note}${classList(classes)}`);
    return { emphasis: { ...ofSubjects(answer), classes: colouring(classes) }, top: [list], bottom: [] };
  }
  const onCut = `R is ${answer.query}ilarity itself here, so no other ${relationNoun(answer.query)} could do better.`;
  const scene = mismatch
    ? mismatchScene(answer.subjects, mismatch, { onCut }, context)
    : { emphasis: ofSubjects(answer), top: [], bottom: [] };
  return scene;
}
