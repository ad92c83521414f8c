/** A coupling as a table to type in. The core reads the numbers and adds them up. */

import { css, html, type TemplateResult } from "lit";
import type { CouplingTally, Distribution, Margin } from "../../../wasm/protocol/index.ts";
import { isNegative } from "../../base/text/fraction.ts";
import { fraction, message, pairNames, stateName } from "../../base/text/inline.ts";
import { pairKey } from "../../base/text/pair-key.ts";

/** The texts as they stand in the form now. */
export function cellsIn(form: EventTarget | null): string[][] {
  const rows = form instanceof Element ? [...form.querySelectorAll("tr:has(input)")] : [];
  return rows.map((row) => [...row.querySelectorAll("input")].map(({ value }) => value));
}

function marginCell(margin: Margin | undefined, wanted: string): TemplateResult {
  const { sum = "0", missing = wanted } = margin ?? {};
  if (missing === "0") return html`<td class="total met">${fraction(sum)} ✓</td>`;
  const isOver = isNegative(missing);
  return html`<td class="total ${isOver ? "over" : ""}">${fraction(sum)} ${isOver ? ">" : "<"} ${fraction(wanted)}</td>`;
}

export function couplingTable(
  left: Distribution,
  right: Distribution,
  cells: string[][],
  { rows, columns, errors }: CouplingTally,
): TemplateResult {
  const cell = (s: string, t: string, row: number, column: number) => {
    const isWrong = errors.some((error) => error.row === row && error.column === column);
    return html`<td class="entry" data-pair=${pairKey([s, t])}><input aria-label="Weight of (${s}, ${t})" aria-invalid=${isWrong}
      .value=${cells[row]?.[column] ?? ""} placeholder="0" autocomplete="off" spellcheck="false" /></td>`;
  };
  return html`<div class="coupling-table"><table>
    <tr><th scope="col"><i>w</i></th>${right.map(([t]) => html`<th scope="col">${stateName(t, "right")}</th>`)}
      <th scope="col" class="total">sum</th></tr>
    ${left.map(
      ([s, mass], row) => html`<tr><th scope="row">${stateName(s, "left")}</th>
        ${right.map(([t], column) => cell(s, t, row, column))}${marginCell(rows[row], mass)}</tr>`,
    )}
    <tr><th scope="row" class="total">sum</th>${right.map(([, mass], column) => marginCell(columns[column], mass))}</tr>
  </table></div>`;
}

/** What stands between the table and a coupling: a cell, else a sum that is too large, else one too small. */
export function shortcoming(
  left: Distribution,
  right: Distribution,
  cells: string[][],
  { rows, columns, errors: [error], weights }: CouplingTally,
): unknown {
  if (weights) return "Every row and column adds up: this is a coupling.";
  if (error) {
    const pair = pairNames([left[error.row]?.[0] ?? "", right[error.column]?.[0] ?? ""]);
    return html`At (${pair}): ${message(error.message)}.`;
  }
  if (cells.flat().every((text) => text === "")) {
    return "Share out the mass of each row, so that the columns add up too. The attacker may pick any pair that gets weight.";
  }
  const lines = [
    ...rows.map(({ missing }, at) => ({
      missing,
      line: html`Row ${stateName(left[at]?.[0] ?? "", "left")}`,
    })),
    ...columns.map(({ missing }, at) => ({
      missing,
      line: html`Column ${stateName(right[at]?.[0] ?? "", "right")}`,
    })),
  ];
  const over = lines.find(({ missing }) => isNegative(missing));
  if (over) return html`${over.line} has ${fraction(over.missing.slice(1))} too much.`;
  const short = lines.find(({ missing }) => missing !== "0");
  return short && html`${short.line} needs ${fraction(short.missing)} more.`;
}

export const couplingTableStyles = css`
  .coupling-form { display: grid; grid-template-columns: minmax(0, 1fr); gap: 0.5em; }
  .coupling-table { overflow-x: auto; }
  .coupling-table :is(th, td) { padding: 0.2em 0.4em; }
  .coupling-table .total { font-size: 0.92em; white-space: nowrap; }
  .coupling-table td.total { min-width: 5.4em; }
  .coupling-table tr:not(:last-child) > .total { position: sticky; right: 0; }
  .coupling-table .met { background: var(--good-fill); color: var(--good); }
  .coupling-table .over { background: var(--bad-fill); color: var(--bad); }
  .coupling-table input {
    width: 4.6em; min-height: 24px; padding: 0.15em; text-align: center;
    border: 1px solid var(--line); border-radius: 0.3em; background: var(--card); color: var(--ink);
  }
  .coupling-table input[aria-invalid="true"] { border: 1px dashed var(--bad); background: var(--bad-fill); }
  @container (max-width: 30em) {
    .coupling-table :is(th, td) { padding: 0.2em; }
    .coupling-table td.total { min-width: 0; font-size: 0.85em; }
    .coupling-table input { width: 3.2em; }
  }
`;
