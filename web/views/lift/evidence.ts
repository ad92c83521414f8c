/** The paper's four ways to see one lifting (§2), or the cut that refutes it. */

import { html, type TemplateResult } from "lit";
import { stateSet, subject, weightedSum } from "../../../wasm/narration/phrases.ts";
import type { Shipment } from "../../../wasm/narration/shipments.ts";
import type { Fraction, LiftAnswer, Side, StateName, Weight } from "../../../wasm/protocol/index.ts";
import { lowestTerms, magnitude } from "../../base/text/fraction.ts";
import { andMore, fraction, sentence, stateName } from "../../base/text/inline.ts";
import { pairKey } from "../../base/text/pair-key.ts";
import { ofDistributions } from "../../components/graph/emphasis.ts";
import { aside, either, list, rowTable, verdict } from "../common/parts.ts";
import type { EvidenceContext, Panel, Room, Scene } from "../common/picture.ts";
import { ribbonFigure } from "../kantorovich/ribbons.ts";
import { cutPanel } from "../network/cut.ts";
import { networkPanel } from "../network/figure.ts";
import { type Flow, flowOf } from "../network/flow.ts";
import { weightPanel } from "../network/weight-table.ts";

/** For each state of Δ in turn, the twelfths of its mass that go into the first part. */
export type Shares = number[];

type Names = [TemplateResult, TemplateResult, TemplateResult];

const TWELFTHS = 12;
const MOST_ROWS = 24;

export function namesOf({ subjects, relationName }: LiftAnswer): Names {
  return [
    sentence([subject(subjects[0], "left")]),
    sentence([subject(subjects[1], "right")]),
    sentence([{ name: relationName }]),
  ];
}

export const liftNetwork = (flow: Flow, [delta, theta, relation]: Names, room: Room): Panel =>
  networkPanel(flow, html`Can ${delta} be shared out over ${theta}, along pairs of ${relation}?`, room);

function decomposition(weights: Weight[], [delta, theta, relation]: Names): TemplateResult {
  const shown = weights.slice(0, MOST_ROWS);
  const term = ([from, to, p]: Weight, side: Side) =>
    html`${fraction(p)} <span class="point">${stateName(side === "left" ? from : to, side)}</span>`;
  const key = ([from, to]: Weight) => pairKey([from, to]);
  const row = (name: unknown, side: Side) =>
    html`<tr><th scope="row">${name} =</th>${shown.map(
      (weight, index) =>
        html`<td data-pair=${key(weight)}>${index > 0 ? "+ " : ""}${term(weight, side)}</td>`,
    )}</tr>`;
  const column = (weight: Weight) =>
    html`<tr><td data-pair=${key(weight)}>${term(weight, "left")}</td><td data-pair=${key(weight)}>${term(weight, "right")}</td></tr>`;
  const slices = shown.map(
    (weight) => html`<span style="flex: ${magnitude(weight[2]) * 1000}" data-pair=${key(weight)}>
      <span class="left"></span><span class="right"></span></span>`,
  );
  return html`<div class="slices" aria-hidden="true">${slices}</div>
    ${either(
      html`<table class="sum">${row(delta, "left")}${row(theta, "right")}</table>${andMore(weights.length - MOST_ROWS)}`,
      rowTable(
        html`<tr><th scope="col">${delta}</th><th scope="col">${theta}</th></tr>`,
        weights.map(column),
      ),
    )}
    ${aside(html`Both are cut into the same slices, and the two states of each slice are related by ${relation}. A state may be in several slices.`)}`;
}

function split(
  answer: LiftAnswer,
  [delta, theta, relation]: Names,
  context: EvidenceContext<Shares>,
): TemplateResult {
  const chosen = answer.left.map(
    (_, index) => context.choice?.[index] ?? (index === 0 ? TWELFTHS / 2 : index === 1 ? TWELFTHS : 0),
  );
  const shares = answer.left.map(([state], index): [StateName, Fraction] => [
    state,
    lowestTerms(chosen[index] ?? 0, TWELFTHS),
  ]);
  const parts = context.detail("split", { shares })?.parts ?? [];
  const slider = ([state, share]: [StateName, Fraction], index: number) => {
    const slide = (event: Event) =>
      context.choose(chosen.with(index, (event.target as HTMLInputElement).valueAsNumber));
    return html`<label class="share">${stateName(state, "left")}
      <input type="range" min="0" max=${TWELFTHS} .value=${String(chosen[index])} @input=${slide}
        aria-label="Share of ${state} in the first part" aria-valuetext=${share} />
      <span>${share}</span></label>`;
  };
  return html`${aside(html`Choose how much of each state goes into the first part. The weight function splits ${theta} to match,
      so that each part is related by the lifting of ${relation}.`)}
    ${list(shares.map(slider), { kind: "shares" })}
    <table class="parts">
      <tr class="total"><th scope="col">Weight</th><th scope="col">Part of ${delta}</th><th scope="col">Part of ${theta}</th></tr>
      ${parts.map(
        ({ p, left, right }) => html`<tr><td>${fraction(p)}</td>
          <td>${sentence(weightedSum(left, "left"))}</td><td>${sentence(weightedSum(right, "right"))}</td></tr>`,
      )}
    </table>`;
}

function ribbonPanel(
  { left, right, weights, subjects }: LiftAnswer & { holds: true },
  [delta, theta, relation]: Names,
  room: Room,
): Panel {
  const shipments = weights.map(([from, to, mass]): Shipment => ({ pair: [from, to], mass }));
  return {
    name: "The mass that moves",
    title: html`The piles of ${delta} become those of ${theta}. Each ribbon joins a pair of ${relation}.`,
    body: () =>
      ribbonFigure({ left, right, shipments }, room, {
        heads: [subjects[0].name, subjects[1].name],
        costName: "",
      }),
  };
}

function classMassPanels({ classMasses }: LiftAnswer, [delta, theta, relation]: Names): Panel[] {
  if (!classMasses) return [];
  const head = html`<tr class="total"><th scope="col">Class C</th><th scope="col">${delta}(C)</th><th scope="col">${theta}(C)</th><th scope="col">Masses</th></tr>`;
  const row = ({
    states,
    left,
    right,
  }: (typeof classMasses)[number]) => html`<tr><th scope="row">${sentence(stateSet(states))}</th>
    <td>${fraction(left)}</td><td>${fraction(right)}</td><td>${verdict(left === right, "equal", "differ")}</td></tr>`;
  const body = () => html`${rowTable(head, classMasses.map(row))}
    ${aside(html`${relation} is an equivalence, so the lifting holds exactly when every class has the same mass on both sides.`)}`;
  return [{ name: "Class by class", kind: "centred", body }];
}

export function liftEvidence(answer: LiftAnswer, context: EvidenceContext<Shares>): Scene {
  const names = namesOf(answer);
  const [delta, theta] = names;
  const flow = flowOf(answer);
  const own: Panel[] = answer.holds
    ? [
        weightPanel("The weight function", flow, [delta, theta]),
        ribbonPanel(answer, names, context.room),
        { name: "As point distributions", kind: "centred", body: () => decomposition(answer.weights, names) },
        {
          name: "Split it in two",
          title: html`Split ${delta}, and ${theta} follows`,
          kind: "centred",
          body: () => split(answer, names, context),
        },
      ]
    : [cutPanel(answer, names)];
  return {
    emphasis: ofDistributions(answer.left, answer.right),
    modelOptional: true,
    main: liftNetwork(flow, names, context.room),
    rail: [...own, ...classMassPanels(answer, names)],
  };
}
