/** The picture of `sat`. */
import { html } from "lit";
import { count } from "../../../wasm/narration/phrases.ts";
import { allOf, describeMeaning, members } from "../../../wasm/narration/sat.ts";
import type { SatAnswer } from "../../../wasm/protocol/index.ts";
import { sentence } from "../../base/text/inline.ts";
import { type Emphasis, support } from "../../components/graph/emphasis.ts";
import {
  type EvidenceContext,
  MODEL,
  type Picture,
  type Scene,
  type StepContext,
  verdictChip,
} from "../common/picture.ts";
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

function emphasisOf({ states, at }: SatAnswer): Emphasis {
  const asked = at && support(at.distribution);
  return { ticked: membersOf(allOf(states)), left: asked && { states: asked }, reach: asked };
}

/** The whole formula, and why its subject does or does not satisfy it. */
function wholeScene(answer: SatAnswer, context: EvidenceContext<StepWhyState>, inSteps = false): Scene {
  const { tree, at, states, text } = answer;
  const emphasis = emphasisOf(answer);
  if (!tree) {
    const formula = { name: "The formula", kind: "prose", body: () => asText(text, context.room) };
    return {
      emphasis,
      main: { ...MODEL, title: "✓ These states satisfy the formula" },
      rail: [formula],
    };
  }
  const state = states[0] ?? context.source.outline.names.states[0];
  const subject = at ?? (state === undefined ? undefined : stateSubject(state));
  const whyState = context.choice ?? { trail: subject ? [{ node: tree.root, rounds: [], subject }] : [] };
  return formulaScene(
    { ...context, tree, whyState, ask: context.choose, inSteps },
    { heading: "The formula", words: describeMeaning(tree), subject, states, reach: emphasis.reach },
  );
}

function drawStep(evaluation: Evaluation, context: StepContext<SatAnswer, StepWhyState>): Scene {
  const { answer, step, choice, choose } = context;
  if (step.kind !== "whole") return drawEvaluation(evaluation, context);
  return wholeScene(
    answer,
    {
      ...context,
      choice: choice?.step === step ? choice : undefined,
      choose: (next) => choose(next && { ...next, step }),
    },
    true,
  );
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

  emphasis: emphasisOf,

  chip: ({ holds, states }) =>
    holds === undefined
      ? { text: count(states.length, "state"), tone: "neutral" }
      : verdictChip(holds, "holds", "fails"),

  summary: ({ states }) =>
    html`The formula is true of ${sentence(members(allOf(states)))}${states.length > 0 ? ", and of no other" : ""}.`,

  sheets: ({ states }) => [
    { title: "Satisfying states", rows: [["state"], ...states.map((state) => [state])] },
  ],

  steps: { initial: noEvaluation, reduce: reduceEvaluation, draw: drawStep },

  evidence: wholeScene,
};
