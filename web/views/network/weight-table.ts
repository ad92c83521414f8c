import { html, nothing, type TemplateResult } from "lit";
import type { Pair } from "../../../wasm/protocol/index.ts";
import { fraction, pairNames, stateName } from "../../base/text/inline.ts";
import { pairKey } from "../../base/text/pair-key.ts";
import { aside, either, list } from "../common/parts.ts";
import type { Panel } from "../common/picture.ts";
import type { Flow } from "./flow.ts";

const MOST_SHOWN = 24;

/** Of the two distributions. */
type Names = [unknown, unknown];

/** The flow as a table w(s, t). Once it is a weight function, rows add up to Δ and columns to Θ. */
function weightTable({ network, amounts, path }: Flow, names: Names = ["sum", "sum"]): TemplateResult {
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

/** The pairs that carry something. */
function weightList({ network, amounts }: Flow): TemplateResult {
  const weights = network.edges.flatMap((pair) => {
    const weight = amounts?.across.get(pairKey(pair)) ?? "0";
    return weight === "0"
      ? []
      : html`<span class="chip" data-pair=${pairKey(pair)}>${pairNames(pair)}: ${fraction(weight)}</span>`;
  });
  return weights.length > 0
    ? list(weights, { kind: "chips" })
    : html`<p class="muted">Nothing has crossed yet.</p>`;
}

/** The flow pair by pair: as a table, or as a list where that has no room. */
export function weightPanel(name: string, flow: Flow, names?: Names): Panel {
  const weights = () => either(weightTable(flow, names), weightList(flow));
  const [rows, columns] = names ?? ["the left move's probabilities", "the right move's"];
  const reading = html`A weight function's rows add up to ${rows}, and its columns to ${columns}. Hatched pairs are not related, and get no weight.`;
  return { name, kind: "centred", brief: weights(), body: () => html`${weights()}${aside(reading)}` };
}
