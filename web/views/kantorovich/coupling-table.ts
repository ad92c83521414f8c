/** A transport problem with a coupling, as a table. With `follow`, each cell leads on to its pair. */
import { css, html, type TemplateResult } from "lit";
import { costly, type Shipment, shipmentsOfCoupling } from "../../../wasm/narration/shipments.ts";
import type { Coupled, Fraction, Pair } from "../../../wasm/protocol/index.ts";
import { shortForm } from "../../base/text/fraction.ts";
import { fraction } from "../../base/text/inline.ts";
import { pairKey } from "../../base/text/pair-key.ts";
import { either, list } from "../common/parts.ts";
import { briefName, briefPair } from "./names.ts";

export type Follow = (pair: Pair) => void;

function cellText(mass: Fraction | undefined, cost: Fraction): TemplateResult {
  return mass === undefined
    ? html`<span class="muted">${shortForm(cost)}</span>`
    : html`<b>${shortForm(mass)}</b> × ${shortForm(cost)}`;
}

function asTable({ left, right, plan }: Coupled, costs: Fraction[][], follow?: Follow): TemplateResult {
  const masses = new Map(plan.map(([from, to, mass]) => [pairKey([from, to]), mass]));
  const cell = (pair: Pair, cost: Fraction) => {
    const mass = masses.get(pairKey(pair));
    const text = cellText(mass, cost);
    const content = follow
      ? html`<button title="Go on to ${pair[0]}, ${pair[1]}" @click=${() => follow(pair)}>${text}</button>`
      : text;
    return html`<td class="${follow ? "pick" : ""} ${mass === undefined ? "" : cost === "0" ? "carries" : "pays"}" data-pair=${pairKey(pair)}>${content}</td>`;
  };
  return html`<table class="coupling">
    <tr><td></td>${right.map(([to, mass]) => html`<th scope="col">${fraction(mass)} ${briefName(to, "right")}</th>`)}</tr>
    ${left.map(
      ([from, mass], row) => html`<tr><th scope="row">${fraction(mass)} ${briefName(from, "left")}</th>
        ${right.map(([to], column) => cell([from, to], costs[row]?.[column] ?? "0"))}</tr>`,
    )}
  </table>`;
}

/** The cells that carry mass, the dearest first. `unlisted` others are only in the table. */
function asList(coupled: Coupled, unlisted: number, follow?: Follow): TemplateResult {
  const shipments = shipmentsOfCoupling(coupled);
  const chip = ({ pair, mass, cost = "0" }: Shipment) => {
    const [kind, text] = [
      cost === "0" ? "chip" : "chip pays",
      html`${briefPair(pair, 9)}: ${cellText(mass, cost)}`,
    ];
    return follow
      ? html`<button class=${kind} data-pair=${pairKey(pair)} @click=${() => follow(pair)}>${text}</button>`
      : html`<span class=${kind} data-pair=${pairKey(pair)}>${text}</span>`;
  };
  const chips = [...new Set([...costly(shipments), ...shipments])].map(chip);
  return list(chips, { kind: "chips", total: chips.length + unlisted });
}

export const couplingKey = (what: string, costName: string): TemplateResult =>
  html`${what}: <b>mass</b> × ${costName}. A cell without mass shows only its cost.`;

export function couplingTable(coupled: Coupled, follow?: Follow): TemplateResult {
  const { left, right, plan, costs, cost } = coupled;
  const used = asList(coupled, costs ? left.length * right.length - plan.length : 0, follow);
  return html`${costs ? either(asTable(coupled, costs, follow), used) : used}
    <p>Added up: <b>${fraction(cost)}</b></p>`;
}

export const couplingStyles = css`
  .coupling { margin-inline: auto; }
  .coupling :is(th, td:not(.pick)) { padding: 0.2em 0.55em; white-space: nowrap; }
  .roomy .main.centred table:is(.coupling, .hausdorff) { font-size: 1em; }
  .carries:not([data-lit]) { background: var(--neutral-fill); }
  .pays:not([data-lit]) { background: color-mix(in srgb, var(--cost) 24%, var(--card)); }
  td[data-lit] .muted { color: var(--ink); }
  td.pick { padding: 0; }
  td.pick > button { width: 100%; min-width: 24px; min-height: max(24px, 1.9em); padding: 0.1em 0.55em; border: 0; background: none; white-space: nowrap; }
  td.pick > button:hover { background: var(--neutral-fill); }
  td.pick > button[aria-pressed="true"] { background: var(--accent-fill); box-shadow: inset 0 0 0 2px var(--accent); }
`;
