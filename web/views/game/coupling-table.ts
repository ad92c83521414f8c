/** A coupling as a table to type in. The core reads the numbers and adds them up. */

import { css, html, nothing, type TemplateResult } from "lit";
import type { CouplingTally, Distribution, Margin, Side, StateName } from "../../../wasm/protocol/index.ts";
import { isNegative } from "../../base/text/fraction.ts";
import { fraction, message, pairNames, stateName } from "../../base/text/inline.ts";
import { pairKey } from "../../base/text/pair-key.ts";
import { shortenState } from "../../base/text/state-names.ts";
import type { Room } from "../common/picture.ts";

/** The texts as they stand in the form now. */
export function cellsIn(form: EventTarget | null): string[][] {
  const rows = form instanceof Element ? [...form.querySelectorAll("tr:has(input)")] : [];
  return rows.map((row) => [...row.querySelectorAll("input")].map(({ value }) => value));
}

/** In a figure's units: a cell with space around it, and the least that still holds "1/36". */
const [ROOMY, LEAST] = [
  { width: 96, height: 46 },
  { width: 40, height: 26 },
];
const CHARACTER_WIDTH = 8;

/** "1/3 of 1/2". Without room for both, only what is still missing. */
function marginCell(margin: Margin | undefined, wanted: string, isTight: boolean): TemplateResult {
  const { sum = "0", missing = wanted } = margin ?? {};
  if (missing === "0") return html`<td class="total met">${isTight ? nothing : fraction(sum)} ✓</td>`;
  const content = isTight
    ? fraction(missing)
    : html`${fraction(sum)} <span class="wanted">of ${fraction(wanted)}</span>`;
  return html`<td class="total ${isNegative(missing) ? "over" : ""}">${content}</td>`;
}

export function couplingTable(
  left: Distribution,
  right: Distribution,
  cells: string[][],
  { rows, columns, errors }: CouplingTally,
  room: Room,
): TemplateResult {
  const within = (side: keyof Room, states: Distribution) =>
    Math.max(LEAST[side], Math.min(ROOMY[side], (room[side] - 4) / (states.length + 2)));
  const [width, height] = [within("width", right), within("height", left)];
  const isTight = width < 72 && height < 38;
  const lines = Math.max(1, Math.floor(height / 19));
  const name = (state: StateName, side: Side) =>
    html`<i class="state ${side}" data-state=${state} title=${state}>${shortenState(state, lines * Math.floor(width / CHARACTER_WIDTH))}</i>`;
  const cell = (s: string, t: string, row: number, column: number) => {
    const isWrong = errors.some((error) => error.row === row && error.column === column);
    return html`<td class="weight" data-pair=${pairKey([s, t])}><input aria-label="Weight of (${s}, ${t})" aria-invalid=${isWrong}
      .value=${cells[row]?.[column] ?? ""} placeholder="0" autocomplete="off" spellcheck="false" /></td>`;
  };
  const total = isTight ? "lacks" : "sum";
  return html`<div class="coupling-table ${width < 72 ? "narrow" : ""}" style="--columns: ${right.length + 2}; --cell-width: ${width}; --cell-height: ${height}"><table>
    <tr><th scope="col"><i>w</i></th>${right.map(([t]) => html`<th scope="col">${name(t, "right")}</th>`)}
      <th scope="col" class="total">${total}</th></tr>
    ${left.map(
      ([s, mass], row) => html`<tr><th scope="row">${name(s, "left")}</th>
        ${right.map(([t], column) => cell(s, t, row, column))}${marginCell(rows[row], mass, isTight)}</tr>`,
    )}
    <tr><th scope="row" class="total">${total}</th>${right.map(([, mass], column) => marginCell(columns[column], mass, isTight))}</tr>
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
    return "Make each row and column add up. The attacker may then pick any pair that you give weight.";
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
  .coupling-form { display: flex; flex-direction: column; align-items: center; justify-content: center; gap: 0.5em; }
  .coupling-form.side-by-side { flex-direction: row; gap: 1em; }
  .coupling-actions { display: grid; gap: 0.4em; }
  .coupling-actions > .aside { min-height: 2.6em; line-height: 1.3; }
  .coupling-actions > .chips { justify-content: center; }
  .side-by-side > .coupling-actions { flex: 0 0 13em; }
  .coupling-table { flex: none; max-width: 100%; overflow-x: auto; }
  .coupling-form .coupling-table table { width: calc(var(--columns) * var(--cell-width) * var(--unit)); table-layout: fixed; line-height: 1.2; }
  .coupling-form .coupling-table.narrow table { font-size: var(--small) !important; }
  .coupling-table :is(th, td) { height: calc(var(--cell-height) * var(--unit)); padding: 0; }
  .coupling-table th .state { white-space: normal; }
  .coupling-table:not(.narrow) .total { font-size: var(--small); }
  .coupling-table .weight { border: 1px double var(--line); }
  .coupling-table .wanted { white-space: nowrap; }
  .coupling-table .total:not(.over) .wanted { color: var(--muted); }
  .coupling-table .met { background: var(--good-fill); color: var(--good); }
  .coupling-table .over { background: var(--bad-fill); color: var(--bad); }
  .coupling-table input {
    display: block; width: 100%; height: calc(var(--cell-height) * var(--unit) - 1px); min-height: 24px; padding: 0; text-align: center;
    border: 0; background: none; color: var(--ink); outline-offset: -2px;
  }
  .coupling-table input[aria-invalid="true"] { border: 1px dashed var(--bad); background: var(--bad-fill); }
`;
