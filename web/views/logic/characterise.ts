/** The picture of `characterise`. */
import { html, type TemplateResult } from "lit";
import { count, left, stateSet } from "../../../wasm/narration/phrases.ts";
import { say } from "../../../wasm/narration/sentence.ts";
import type { CharacteriseAnswer } from "../../../wasm/protocol/index.ts";
import { andMore, sentence } from "../../base/text/inline.ts";
import { shorten } from "../../base/text/measure.ts";
import { card } from "../common/card.ts";
import type { Picture } from "../common/picture.ts";
import { pseudocodeStyles } from "../common/pseudocode.ts";
import { networkStyles } from "../network/figure.ts";
import { asText, logicStyles } from "./display.ts";
import { formulaScene } from "./formula-scene.ts";
import { drawRewriting, noRewriting, type Rewriting, reduceRewriting } from "./rewriting.ts";
import { ticking } from "./sat.ts";
import { stateSubject, type WhyState } from "./why-state.ts";

const MOST_EQUATIONS = 50;
const LONGEST_EQUATION = 600;

function equationsCard({ equations }: CharacteriseAnswer): TemplateResult {
  const items = equations
    .slice(0, MOST_EQUATIONS)
    .map(([name, body]) => html`<li><code>equation ${name} = ${shorten(body, LONGEST_EQUATION)}</code></li>`);
  return card(
    "The equations, as a document writes them",
    html`<ol class="equations">${items}</ol>${andMore(equations.length - MOST_EQUATIONS)}`,
  );
}

export const characterisePicture: Picture<CharacteriseAnswer, Rewriting, WhyState> = {
  styles: [logicStyles, networkStyles, pseudocodeStyles],

  forms: [
    {
      query: "characterise",
      title: "Which formula describes a state exactly?",
      labels: ["State"],
    },
  ],

  emphasis: (answer) => ({ ...ticking(answer), left: { states: [answer.state] } }),

  chip: ({ equations }) => ({ text: count(equations.length, "equation"), tone: "neutral" }),

  summary: ({ states }) => html`it holds of exactly ${sentence(stateSet(states))}`,

  sheets: ({ equations }) => [{ title: "Equations", rows: [["variable", "formula"], ...equations] }],

  steps: { initial: noRewriting, reduce: reduceRewriting, draw: drawRewriting },

  evidence(answer, context) {
    const { tree, state, states, formula, noFormula } = answer;
    const title = "The characteristic formula";
    if (!tree) {
      const body =
        formula === undefined ? html`<p>There is no single formula: ${noFormula}.</p>` : asText(formula);
      return { emphasis: ticking(answer), top: [card(title, body)], bottom: [equationsCard(answer)] };
    }
    const words = [say`A state satisfies it if, and only if, it is bisimilar to ${left(state)}.`];
    const scene = formulaScene(
      { ...context, tree, whyState: context.choice ?? { trail: [] }, ask: context.choose },
      { title, words, subject: stateSubject(state), states },
    );
    return context.choice?.trail.length
      ? scene
      : { ...scene, bottom: [equationsCard(answer)], shallowBottom: true };
  },
};
