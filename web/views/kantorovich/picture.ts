import { html, nothing, type TemplateResult } from "lit";
import { describeCut } from "../../../wasm/narration/lifting.ts";
import { subject } from "../../../wasm/narration/phrases.ts";
import type { KantorovichAnswer, Weight } from "../../../wasm/protocol/index.ts";
import { shortForm } from "../../base/text/fraction.ts";
import { fraction, sentence } from "../../base/text/inline.ts";
import { pairKey } from "../../base/text/pair-key.ts";
import { ofDistributions } from "../../components/graph/emphasis.ts";
import { newest, sizeOf } from "../../components/player/persistent-list.ts";
import { card } from "../common/card.ts";
import type { Picture } from "../common/picture.ts";
import { type Listing, pseudocode, pseudocodeStyles } from "../common/pseudocode.ts";
import { networkFigure, networkStyles } from "../network/figure.ts";
import { flowOf } from "../network/flow.ts";
import { massFigure, massStyles } from "./mass.ts";
import { planProgram, potentialProgram, programStyles } from "./programs.ts";
import { tableStyles, transportTable } from "./table.ts";
import { noTableau, reduceTableau, type Tableau } from "./tableau.ts";

const MOST_COSTS = 5;

/** The lines are named after the kinds of step. */
const listing: Listing = {
  table: "write down the masses and the costs",
  corner: "fill a first plan from the top left corner",
  loop: "*repeat*",
  prices: " price the rows and columns",
  optimal: " *if* no cell would save *return* the cost",
  enter: " let a cell that saves enter the plan",
  cycle: " find the cycle that it closes",
  pivot: " shift as much as possible round the cycle",
};

function kernelCard({ kernel, value, metricName }: KantorovichAnswer): TemplateResult {
  const finding = kernel.holds
    ? html`All the mass can cross along R for free, and indeed the distance is <b>0</b>.`
    : html`Here ${sentence(describeCut(kernel))}. So some mass must pay, and the distance is <b>${fraction(value)}</b>, not 0.`;
  return card(
    "Distance 0 is a lifting (§3.1)",
    html`${networkFigure(flowOf(kernel))}
      <p class="aside">R relates the states that ${sentence([{ name: metricName }])} puts at distance 0. ${finding}</p>`,
  );
}

function costHistory({ earlierCosts, cost }: Tableau): TemplateResult {
  const earlier = newest(earlierCosts, MOST_COSTS).map((value) => html`${fraction(value)} → `);
  return html`Transport table · cost ${sizeOf(earlierCosts) > MOST_COSTS ? "… → " : nothing}${earlier}<b>${fraction(cost)}</b>`;
}

export const kantorovichPicture: Picture<KantorovichAnswer, Tableau> = {
  styles: [tableStyles, massStyles, programStyles, networkStyles, pseudocodeStyles],

  forms: [
    {
      query: "kantorovich",
      title: "How far apart are two distributions?",
      labels: ["Left, Δ", "Right, Θ", "Metric"],
    },
  ],

  emphasis: ({ subjects }) => ofDistributions(subjects[0].distribution, subjects[1].distribution),

  chip: ({ value }) => ({ text: shortForm(value), tone: "neutral" }),

  summary: ({ value }) =>
    html`a plan that costs ${fraction(value)}, and potentials which prove that none is cheaper`,

  sheets({ subjects: [{ distribution: left }, { distribution: right }], plan, potentials, ground }) {
    const moved = new Map(plan.map(([from, to, amount]) => [pairKey([from, to]), amount]));
    const rows = left.map(([from]) => [from, ...right.map(([to]) => moved.get(pairKey([from, to])) ?? "0")]);
    const distances = ground?.distances.map((row, index) => [ground.states[index] ?? "", ...row]) ?? [];
    return [
      { title: "Plan", rows: [["from \\ to", ...right.map(([to]) => to)], ...rows] },
      { title: "Potentials", rows: [["state", "x"], ...Object.entries(potentials)] },
      ...(ground ? [{ title: "Distances", rows: [["", ...ground.states], ...distances] }] : []),
    ];
  },

  steps: {
    initial: noTableau,
    reduce: reduceTableau,
    draw(tableau, { step }) {
      const { left, right, basis } = tableau;
      const plan = basis.map(
        ([row, column, amount]): Weight => [left[row]?.[0] ?? "", right[column]?.[0] ?? "", amount],
      );
      return {
        emphasis: ofDistributions(left, right),
        modelOptional: true,
        top: [card(costHistory(tableau), transportTable(tableau))],
        bottom: [
          card("The transport simplex", pseudocode(listing, [step.kind])),
          card("The plan so far", massFigure(left, right, plan)),
        ],
      };
    },
  },

  evidence(answer) {
    const [left, right] = answer.subjects;
    const title = html`Mass moving from ${sentence([subject(left, "left")])} to ${sentence([subject(right, "right")])} · cost ${fraction(answer.value)}`;
    return {
      emphasis: ofDistributions(left.distribution, right.distribution),
      modelOptional: true,
      top: [card(title, massFigure(left.distribution, right.distribution, answer.plan)), kernelCard(answer)],
      bottom: [planProgram(answer), potentialProgram(answer)],
    };
  },
};
