import { css, html } from "lit";
import { describeCut, describeWeight } from "../../../wasm/narration/lifting.ts";
import type { LiftAnswer } from "../../../wasm/protocol/index.ts";
import { andMore, sentence } from "../../base/text/inline.ts";
import { ofDistributions } from "../../components/graph/emphasis.ts";
import { card } from "../common/card.ts";
import { type Picture, verdictChip } from "../common/picture.ts";
import { pseudocode, pseudocodeStyles } from "../common/pseudocode.ts";
import { checkListing, networkCard, networkStyles } from "../network/figure.ts";
import { type Flow, reduceFlow } from "../network/flow.ts";
import { weightTable } from "../network/weight-table.ts";
import { liftEvidence, namesOf, networkNames, type Shares } from "./evidence.ts";

const SUMMARY_WEIGHTS = 3;

const styles = css`
  .slices { display: flex; gap: 2px; font-style: italic; text-align: center; }
  .slices > span { display: grid; grid-template-columns: minmax(0, 1fr); gap: 1px; min-width: 2px; }
  .slices > span > span { padding: 0.3em 0; overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
  .slices .left { border-radius: 0.4em 0.4em 0 0; background: var(--left-fill); }
  .slices .right { border-radius: 0 0 0.4em 0.4em; background: var(--right-fill); }
  .slices [data-lit] > span { background: var(--lit); }
  .sum th, .sum td { padding: 0.2em; border: 0; text-align: start; white-space: nowrap; }
  .point .state { text-decoration: overline; }
  .shares { display: grid; grid-template-columns: auto minmax(6em, 16em) 3em; gap: 0.1em 0.8em; align-items: center; justify-content: start; }
  .shares input { height: 24px; margin: 0; }
`;

export const liftPicture: Picture<LiftAnswer, Flow | undefined, Shares> = {
  styles: [styles, networkStyles, pseudocodeStyles],

  forms: [
    {
      query: "lift",
      title: "Does a relation lift to two distributions?",
      labels: ["Left, Δ", "Relation", "Right, Θ"],
    },
  ],

  emphasis: ({ left, right }) => ofDistributions(left, right),

  chip: ({ holds }) => verdictChip(holds, "related", "not related"),

  summary(answer) {
    if (!answer.holds) return html`a cut. ${sentence(describeCut(answer))}.`;
    const weights = answer.weights.slice(0, SUMMARY_WEIGHTS);
    return html`the weights ${weights.map((weight) => html`<span class="chip">${sentence(describeWeight(weight))}</span> `)}
      ${andMore(answer.weights.length - SUMMARY_WEIGHTS)}`;
  },

  steps: {
    initial: undefined,
    reduce: reduceFlow,
    draw(flow, { answer, step }) {
      const names = namesOf(answer);
      const shown = flow ?? { network: answer };
      return {
        emphasis: ofDistributions(answer.left, answer.right),
        modelOptional: true,
        top: [networkCard(shown, networkNames(names))],
        bottom: [
          card("Algorithm 1", pseudocode(checkListing, [step.kind])),
          card("The flow so far, pair by pair", weightTable(shown, [names[0], names[1]])),
        ],
      };
    },
  },

  evidence: liftEvidence,
};
