import { css, html } from "lit";
import { describeCut } from "../../../wasm/narration/lifting.ts";
import type { LiftAnswer } from "../../../wasm/protocol/index.ts";
import { sentence } from "../../base/text/inline.ts";
import { ofDistributions } from "../../components/graph/emphasis.ts";
import { type Picture, verdictChip } from "../common/picture.ts";
import { pseudocode, pseudocodeStyles } from "../common/pseudocode.ts";
import { checkListing, networkStyles } from "../network/figure.ts";
import { type Flow, reduceFlow } from "../network/flow.ts";
import { weightPanel } from "../network/weight-table.ts";
import { liftEvidence, liftNetwork, namesOf, type Shares } from "./evidence.ts";

const styles = css`
  .slices { display: flex; gap: 2px; width: 100%; }
  .slices > span { display: grid; grid-template-columns: minmax(0, 1fr); gap: 1px; min-width: 2px; }
  .slices > span > span { height: 2.2em; }
  .slices .left { border-radius: 0.4em 0.4em 0 0; border: 1px solid var(--left); background: var(--left-fill); }
  .slices .right { border-radius: 0 0 0.4em 0.4em; border: 1px solid var(--right); background: var(--right-fill); }
  .slices [data-lit] > span { background: var(--lit); }
  .sum th, .sum td { padding: 0.2em; border: 0; text-align: start; white-space: nowrap; }
  .point .state { text-decoration: overline; }
  .shares { display: flex; flex-wrap: wrap; justify-content: center; gap: 0.1em 1.2em; }
  .share { display: grid; grid-template-columns: auto 6em 2.4em; gap: 0.5em; align-items: center; text-align: start; }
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
    const [delta, theta, relation] = namesOf(answer);
    return answer.holds
      ? html`All the mass of ${delta} can move to ${theta} along pairs of ${relation}. The amounts on those pairs are a weight function.`
      : html`Not all the mass can cross: ${sentence(describeCut(answer))}.`;
  },

  steps: {
    initial: undefined,
    reduce: reduceFlow,
    draw(flow, { answer, step, room }) {
      const names = namesOf(answer);
      const shown = flow ?? { network: answer };
      return {
        emphasis: ofDistributions(answer.left, answer.right),
        modelOptional: true,
        main: liftNetwork(shown, names, room),
        rail: [
          { name: "Algorithm 1", kind: "prose", brief: pseudocode(checkListing, [step.kind]) },
          weightPanel("The flow so far", shown, [names[0], names[1]]),
        ],
      };
    },
  },

  evidence: liftEvidence,
};
