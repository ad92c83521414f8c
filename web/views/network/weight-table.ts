import { html, nothing, type TemplateResult } from "lit";
import type { Pair } from "../../../wasm/protocol/index.ts";
import { fraction, stateName } from "../../base/text/inline.ts";
import { pairKey } from "../../base/text/pair-key.ts";
import type { Flow } from "./flow.ts";

const MOST_SHOWN = 24;

/** The flow as a table w(s, t). Once it is a weight function, rows add up to Δ and columns to Θ. */
export function weightTable(
  { network, amounts, path }: Flow,
  names: [unknown, unknown] = ["Δ", "Θ"],
): TemplateResult {
  const [rows, columns] = [network.left.slice(0, MOST_SHOWN), network.right.slice(0, MOST_SHOWN)];
  const related = new Set(network.edges.map(pairKey));
  const onPath = ([from, to]: Pair) =>
    path?.states.some(
      (state, at, all) => at % 2 === 0 && state === from && (all[at + 1] === to || all[at - 1] === to),
    );
  const cell = (pair: Pair) => {
    const key = pairKey(pair);
    if (!related.has(key)) return html`<td class="barred"><span class="unseen">not related</span></td>`;
    return html`<td class=${onPath(pair) ? "current" : nothing} data-pair=${key}>${fraction(amounts?.across.get(key) ?? "0")}</td>`;
  };
  const isCut = rows.length < network.left.length || columns.length < network.right.length;
  return html`<table>
      <tr><th scope="col"><i>w</i></th>${columns.map(([to]) => html`<th scope="col">${stateName(to, "right")}</th>`)}
        <th scope="col" class="total">${names[0]}</th></tr>
      ${rows.map(
        ([from, mass]) => html`<tr><th scope="row">${stateName(from, "left")}</th>
          ${columns.map(([to]) => cell([from, to]))}<td class="total">${fraction(mass)}</td></tr>`,
      )}
      <tr class="total"><th scope="row">${names[1]}</th>${columns.map(([, mass]) => html`<td>${fraction(mass)}</td>`)}<td>1</td></tr>
    </table>
    ${isCut ? html`<p class="aside">The first ${MOST_SHOWN} states of each side are shown.</p>` : nothing}`;
}
