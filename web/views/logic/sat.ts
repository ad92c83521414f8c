/** The picture of `sat`. */
import { html } from "lit";
import { count, stateSet } from "../../../wasm/narration/phrases.ts";
import { describeMeaning } from "../../../wasm/narration/sat.ts";
import type { SatAnswer } from "../../../wasm/protocol/index.ts";
import { sentence } from "../../base/text/inline.ts";
import type { Emphasis } from "../../components/graph/emphasis.ts";
import type { CardScene as Scene } from "../common/card.ts";
import { card } from "../common/card.ts";
import { type EvidenceContext, type Picture, type StepContext, verdictChip } from "../common/picture.ts";
import { networkStyles } from "../network/figure.ts";
import { asText, logicStyles } from "./display.ts";
import {
  drawEvaluation,
  type Evaluation,
  noEvaluation,
  reduceEvaluation,
  type StepWhyState,
} from "./evaluation.ts";
import { formulaScene } from "./formula-scene.ts";
import { membersOf } from "./state-picker.ts";
import { stateSubject } from "./why-state.ts";

const SUMMARY_STATES = 10;

export const ticking = ({ states }: { states: string[] }): Emphasis => ({
  ticked: membersOf({ states, count: states.length }),
});

/** The whole formula, and why its subject does or does not satisfy it. */
function wholeScene(answer: SatAnswer, context: EvidenceContext<StepWhyState>): Scene {
  const { tree, at, states, text } = answer;
  if (!tree) return { emphasis: ticking(answer), top: [card("The formula", asText(text))], bottom: [] };
  const state = states[0] ?? context.source.outline.names.states[0];
  const subject = at ?? (state === undefined ? undefined : stateSubject(state));
  const whyState = context.choice ?? { trail: subject ? [{ node: tree.root, rounds: [], subject }] : [] };
  return formulaScene(
    { ...context, tree, whyState, ask: context.choose },
    { title: "The formula", words: describeMeaning(tree), subject, states },
  );
}

function drawStep(evaluation: Evaluation, context: StepContext<SatAnswer, StepWhyState>): Scene {
  const { answer, step, choice, choose } = context;
  if (step.kind !== "whole") return drawEvaluation(evaluation, context);
  return wholeScene(answer, {
    ...context,
    choice: choice?.step === step ? choice : undefined,
    choose: (next) => choose(next && { ...next, step }),
  });
}

export const satPicture: Picture<SatAnswer, Evaluation, StepWhyState> = {
  styles: [logicStyles, networkStyles],

  forms: [
    {
      query: "sat",
      title: "Does a state satisfy a formula?",
      labels: ["Formula", "State"],
    },
  ],

  emphasis: ticking,

  chip: ({ holds, states }) =>
    holds === undefined
      ? { text: count(states.length, "state"), tone: "neutral" }
      : verdictChip(holds, "holds", "fails"),

  summary: ({ states }) =>
    states.length === 0
      ? html`it holds of no state`
      : html`it holds of exactly ${sentence(stateSet(states, undefined, SUMMARY_STATES))}`,

  sheets: ({ states }) => [
    { title: "Satisfying states", rows: [["state"], ...states.map((state) => [state])] },
  ],

  steps: { initial: noEvaluation, reduce: reduceEvaluation, draw: drawStep },

  evidence: wholeScene,
};
