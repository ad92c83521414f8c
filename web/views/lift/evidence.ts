/** The paper's four ways to see one lifting (§2), or the cut that refutes it. */

import { html, nothing, type TemplateResult } from "lit";
import { stateSet, subject, weightedSum } from "../../../wasm/narration/phrases.ts";
import type { Fraction, LiftAnswer, StateName, Weight } from "../../../wasm/protocol/index.ts";
import { lowestTerms, magnitude } from "../../base/text/fraction.ts";
import { andMore, fraction, sentence, stateName } from "../../base/text/inline.ts";
import { pairKey } from "../../base/text/pair-key.ts";
import { ofDistributions } from "../../components/graph/emphasis.ts";
import type { CardScene as Scene } from "../common/card.ts";
import { card, verdict } from "../common/card.ts";
import type { EvidenceContext } from "../common/picture.ts";
import { explainCut } from "../network/cut.ts";
import { networkCard } from "../network/figure.ts";
import { flowOf } from "../network/flow.ts";
import { weightTable } from "../network/weight-table.ts";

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

export const networkNames = ([delta, theta, relation]: Names) => html`${delta}, ${theta}, ${relation}`;

function decompositionCard(weights: Weight[], [delta, theta, relation]: Names): TemplateResult {
  const shown = weights.slice(0, MOST_ROWS);
  const row = (name: unknown, side: "left" | "right") =>
    html`<tr><th scope="row">${name} =</th>${shown.map(
      (
        [from, to, p],
        index,
      ) => html`<td data-pair=${pairKey([from, to])}>${index > 0 ? "+ " : ""}${fraction(p)}
        <span class="point">${stateName(side === "left" ? from : to, side)}</span></td>`,
    )}</tr>`;
  return card(
    "As point distributions (§2)",
    html`<div class="slices" aria-hidden="true">${shown.map(
      ([from, to, p]) => html`<span style="flex: ${magnitude(p) * 1000}" data-pair=${pairKey([from, to])}>
        <span class="left">${from}</span><span class="right">${to}</span></span>`,
    )}</div>
      <table class="sum">${row(delta, "left")}${row(theta, "right")}</table>
      ${andMore(weights.length - MOST_ROWS)}
      <p class="aside">Both are cut into the same slices, and the two states of each slice are related by ${relation}.
        A state may be in several slices.</p>`,
  );
}

function splitCard(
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
    return html`${stateName(state, "left")}
      <input type="range" min="0" max=${TWELFTHS} .value=${String(chosen[index])} @input=${slide}
        aria-label="Share of ${state} in the first part" aria-valuetext=${share} />
      <span>${share}</span>`;
  };
  return card(
    html`Split ${delta}, and ${theta} follows (§2)`,
    html`<p class="aside">Choose how much of each state goes into the first part. The weight function splits ${theta} to match,
        so that each part is related by the lifting of ${relation}.</p>
      <div class="shares">${shares.slice(0, MOST_ROWS).map(slider)}</div>
      <table class="parts">
        <tr class="total"><th scope="col">Weight</th><th scope="col">Part of ${delta}</th><th scope="col">Part of ${theta}</th></tr>
        ${parts.map(
          ({ p, left, right }) => html`<tr><td>${fraction(p)}</td>
            <td>${sentence(weightedSum(left, "left"))}</td><td>${sentence(weightedSum(right, "right"))}</td></tr>`,
        )}
      </table>`,
  );
}

function classMassCards({ classMasses }: LiftAnswer, [delta, theta, relation]: Names): TemplateResult[] {
  if (!classMasses) return [];
  const rows = classMasses.slice(0, MOST_ROWS).map(
    ({ states, left, right }) => html`<tr><th scope="row">${sentence(stateSet(states))}</th>
      <td>${fraction(left)}</td><td>${fraction(right)}</td><td>${verdict(left === right, "equal", "differ")}</td></tr>`,
  );
  const body = html`<table>
      <tr class="total"><th scope="col">Class C</th><th scope="col">${delta}(C)</th><th scope="col">${theta}(C)</th><th scope="col">Masses</th></tr>
      ${rows}
    </table>
    ${classMasses.length > MOST_ROWS ? andMore(classMasses.length - MOST_ROWS) : nothing}
    <p class="aside">${relation} is an equivalence, so the lifting holds exactly when every class has the same mass on both sides.</p>`;
  return [card("Class by class (§2)", body)];
}

export function liftEvidence(answer: LiftAnswer, context: EvidenceContext<Shares>): Scene {
  const names = namesOf(answer);
  const flow = flowOf(answer);
  const network = networkCard(flow, networkNames(names));
  const shared = { emphasis: ofDistributions(answer.left, answer.right), modelOptional: true };
  if (!answer.holds) {
    return {
      ...shared,
      top: [network],
      bottom: [card("The cut", explainCut(answer, names)), ...classMassCards(answer, names)],
    };
  }
  const table = html`${weightTable(flow, [names[0], names[1]])}
    <p class="aside">Rows add up to ${names[0]} and columns to ${names[1]}. Hatched pairs are not in ${names[2]}, and get no weight.</p>`;
  return {
    ...shared,
    top: [network, card("The weight function (§2)", table, "slim")],
    bottom: [
      decompositionCard(answer.weights, names),
      splitCard(answer, names, context),
      ...classMassCards(answer, names),
    ],
  };
}
