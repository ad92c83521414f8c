/** A transport problem with its cheapest coupling. Each cell leads on to its pair. */

import { css, html, nothing, type TemplateResult } from "lit";
import type { Coupled, Fraction, Pair } from "../../../wasm/protocol/index.ts";
import { shortForm } from "../../base/text/fraction.ts";
import { andMore, fraction, pairNames, stateName } from "../../base/text/inline.ts";
import { pairKey } from "../../base/text/pair-key.ts";

const MOST_WEIGHTS = 60;

function cellText(mass: Fraction | undefined, cost: Fraction): TemplateResult {
  return mass === undefined
    ? html`<span class="muted">${shortForm(cost)}</span>`
    : html`<b>${shortForm(mass)}</b> × ${shortForm(cost)}`;
}

function asTable(
  { left, right, plan }: Coupled,
  costs: Fraction[][],
  follow: (pair: Pair) => void,
): TemplateResult {
  const masses = new Map(plan.map(([from, to, mass]) => [pairKey([from, to]), mass]));
  const cell = (pair: Pair, cost: Fraction) => {
    const mass = masses.get(pairKey(pair));
    return html`<td class="pick ${mass === undefined ? "" : "carries"}" data-pair=${pairKey(pair)}>
      <button title="Go on to ${pair[0]}, ${pair[1]}" @click=${() => follow(pair)}>${cellText(mass, cost)}</button></td>`;
  };
  return html`<table class="coupling">
    <tr><td></td>${right.map(([to, mass]) => html`<th scope="col">${fraction(mass)} ${stateName(to, "right")}</th>`)}</tr>
    ${left.map(
      ([from, mass], row) => html`<tr><th scope="row">${fraction(mass)} ${stateName(from, "left")}</th>
        ${right.map(([to], column) => cell([from, to], costs[row]?.[column] ?? "0"))}</tr>`,
    )}
  </table>`;
}

function asList({ plan, planCosts }: Coupled, follow: (pair: Pair) => void): TemplateResult {
  const weights = plan.slice(0, MOST_WEIGHTS).map(
    (
      [from, to, mass],
      at,
    ) => html`<button class="chip" data-pair=${pairKey([from, to])} @click=${() => follow([from, to])}>
      ${pairNames([from, to])}: ${cellText(mass, planCosts[at] ?? "0")}</button>`,
  );
  return html`<div class="chips">${weights}${andMore(plan.length - MOST_WEIGHTS)}</div>`;
}

/** `metric` names the costs. */
export function couplingTable(
  coupled: Coupled,
  metric: unknown,
  follow: (pair: Pair) => void,
): TemplateResult {
  const { costs, cost } = coupled;
  return html`${costs ? asTable(coupled, costs, follow) : asList(coupled, follow)}
    <p><b>Mass</b> × ${metric}, added up: <b>${fraction(cost)}</b>. No coupling is cheaper.</p>
    <p class="aside">${costs ? "A cell without mass shows only its cost. " : nothing}Pick a cell to go on to its pair.</p>`;
}

export const couplingStyles = css`
  .coupling th { padding: 0.2em 0.55em; white-space: nowrap; }
  .carries:not([data-lit]) { background: var(--neutral-fill); }
  td[data-lit] .muted { color: var(--ink); }
`;
