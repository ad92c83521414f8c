/** The pictures of `bisim`, `sim` and `classes` with `combined` or `weak`. None of them shows Algorithm 2. */
import { html, nothing } from "lit";
import { byRelation } from "../../../wasm/narration/relation-kind.ts";
import { qualified } from "../../../wasm/narration/variants.ts";
import type { ClassesAnswer, ComparisonAnswer } from "../../../wasm/protocol/index.ts";
import { ofSubjects } from "../../components/graph/emphasis.ts";
import { comparisonEvidence } from "../bisim/evidence.ts";
import type { Choice } from "../bisim/pair-scenes.ts";
import { comparisonPicture } from "../bisim/picture.ts";
import { classesPicture, isMinimal } from "../classes/picture.ts";
import { type EvidenceContext, MODEL, type Picture, type Scene, verdictChip } from "../common/picture.ts";
import { replyStyles } from "../replies/panels.ts";
import { freedomOf, reasonOf, relatedScene } from "./related.ts";
import { drawProgress, type Progress, progressStyles, reduceProgress } from "./steps.ts";

const styles = [...replyStyles, progressStyles];
const steps = { initial: {}, reduce: reduceProgress, draw: drawProgress, mostStates: 200 };

function noGame(answer: ComparisonAnswer, { ask }: EvidenceContext<unknown>): Scene {
  const { query, subjects, variant } = answer;
  const noun = byRelation(query, { bisimilarity: "bisimilarity", similarity: "similarity" });
  const advice = ask ? nothing : html` To play it, ask without <code>${variant}</code>.`;
  return {
    emphasis: ofSubjects(answer),
    main: { ...MODEL, title: html`<b>The game is for strong ${noun}</b>` },
    rail: [],
    sentence: html`In the game, one move is answered by one move. So it decides strong ${noun}, and not ${qualified(noun, variant)}.${advice}`,
    controls: ask
      ? html`<button class="button primary" @click=${() => ask([query, ...subjects])}>Play for strong ${noun}</button>`
      : nothing,
    isDecided: true,
  };
}

export const freerComparisonPicture: Picture<ComparisonAnswer, Progress, Choice> = {
  styles,
  steps,
  emphasis: comparisonPicture.emphasis,

  chip({ query, holds, variant }) {
    const word = byRelation(query, { bisimilarity: "bisimilar", similarity: "simulated" });
    const named = variant === "weak" ? `weakly ${word}` : `${word} (combined)`;
    return verdictChip(holds, named, `not ${named}`);
  },

  summary: reasonOf,
  evidence: (answer, context) => (answer.holds ? relatedScene : comparisonEvidence)(answer, context),
  game: noGame,
};

export const freerClassesPicture: Picture<ClassesAnswer, Progress, never> = {
  styles,
  steps,
  emphasis: classesPicture.emphasis,
  chip: classesPicture.chip,
  sheets: classesPicture.sheets,

  summary: ({ classes, variant }) =>
    isMinimal(classes)
      ? html`Each state is a class of its own, even in ${qualified("bisimilarity", variant)}.`
      : html`States of one colour have the same labels. Each can answer every move of the others, ${freedomOf(variant)}, and reach each colour with the same probability.`,
  evidence: (answer, context) => classesPicture.evidence(answer, { ...context, choose() {} }),
};
