import { html } from "lit";
import { describeCut } from "../../../wasm/narration/lifting.ts";
import { costly, shipmentsOfAnswer } from "../../../wasm/narration/shipments.ts";
import { describeCheapest, describePotentials } from "../../../wasm/narration/transport.ts";
import type { KantorovichAnswer } from "../../../wasm/protocol/index.ts";
import { shortForm } from "../../base/text/fraction.ts";
import { sentence } from "../../base/text/inline.ts";
import { pairKey } from "../../base/text/pair-key.ts";
import { ofDistributions } from "../../components/graph/emphasis.ts";
import { aside } from "../common/parts.ts";
import type { EvidenceContext, Panel, Picture, Room, Scene } from "../common/picture.ts";
import { pseudocodeStyles } from "../common/pseudocode.ts";
import { networkFigure, networkStyles } from "../network/figure.ts";
import { flowOf } from "../network/flow.ts";
import { costBarStyles } from "./cost-bars.ts";
import { couplingStyles } from "./coupling-table.ts";
import { bisimilarityLinks } from "./links.ts";
import { planProgram, potentialProgram, programStyles } from "./programs.ts";
import { costlyList, ribbonFigure, ribbonStyles } from "./ribbons.ts";
import { simplexScene } from "./steps.ts";
import { tableStyles } from "./table.ts";
import { noTableau, reduceTableau, type Tableau } from "./tableau.ts";
import { workingStyles } from "./working.ts";

/** The room for three lines of text under a figure. */
const REMARK_HEIGHT = 70;

function kernelPanel({ kernel, metricName }: KantorovichAnswer, room: Room): Panel {
  const finding = kernel.holds
    ? "All the mass can cross along R for free, so the distance is 0."
    : html`Here ${sentence(describeCut(kernel))}. So some mass must pay.`;
  return {
    name: "Distance 0 is a lifting",
    title: html`Distance 0 is a lifting (§3.1): R relates the states that ${sentence([{ name: metricName }])} puts at 0`,
    body: () => [
      networkFigure(flowOf(kernel), { ...room, height: room.height - REMARK_HEIGHT }),
      aside(finding),
    ],
  };
}

function evidence(answer: KantorovichAnswer, context: EvidenceContext<unknown>): Scene {
  const { subjects, value, metricName } = answer;
  const [{ distribution: left }, { distribution: right }] = subjects;
  const shipments = shipmentsOfAnswer(answer);
  const isPriced = value === "0" || costly(shipments).length > 0;
  const heads: [string, string] = [subjects[0].name, subjects[1].name];
  const proof = sentence(describePotentials(answer));
  return {
    emphasis: ofDistributions(left, right),
    modelOptional: true,
    main: {
      name: "The mass that moves",
      title: "The cheapest way to move the mass. A ribbon is as thick as what it carries.",
      body: () =>
        ribbonFigure({ left, right, shipments }, context.room, {
          total: { value },
          heads,
          costName: "distance",
        }),
    },
    rail: [
      {
        name: "The linear program",
        heading: "What costs something",
        title: "The linear program of the cheapest plan: y is the mass moved",
        kind: "linear-program",
        brief: isPriced ? costlyList(shipments) : undefined,
        body: () => planProgram(answer),
      },
      {
        name: "The dual program",
        heading: "Why no plan is cheaper",
        title: "The dual program: the potentials x prove that no plan is cheaper",
        kind: "linear-program",
        brief: html`<p>${proof}</p>`,
        body: () => potentialProgram(answer),
      },
      kernelPanel(answer, context.room),
    ],
    links: metricName === "distance" ? bisimilarityLinks(heads, context) : [],
  };
}

export const kantorovichPicture: Picture<KantorovichAnswer, Tableau> = {
  styles: [
    tableStyles,
    ribbonStyles,
    costBarStyles,
    couplingStyles,
    workingStyles,
    programStyles,
    networkStyles,
    pseudocodeStyles,
  ],

  forms: [
    {
      query: "kantorovich",
      title: "How far apart are two distributions?",
      labels: ["Left, Δ", "Right, Θ", "Metric"],
    },
  ],

  emphasis: ({ subjects }) => ofDistributions(subjects[0].distribution, subjects[1].distribution),

  chip: ({ value }) => ({ text: shortForm(value), tone: "neutral" }),

  summary: (answer) => sentence(describeCheapest(answer)),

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

  steps: { initial: noTableau, reduce: reduceTableau, draw: simplexScene },

  evidence,
};
