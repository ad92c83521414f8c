/** A table of distances as a heat map, whose cells can be chosen by pointer or arrow keys. */

import { css, nothing, svg, type TemplateResult } from "lit";
import type { Board, Pair, Shade } from "../../../wasm/protocol/index.ts";
import { enclose } from "../../base/geometry/shapes.ts";
import { drawBox, figure } from "../../base/geometry/svg.ts";
import { shorten, textWidth } from "../../base/text/measure.ts";
import { pairKey } from "../../base/text/pair-key.ts";
import { briefText, heatOf, shadeText, sizeOfShade } from "./shade.ts";

const LONGEST_NAME = 9;
const ARROWS: Record<string, [number, number]> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};

/** The fewer the cells, the more each can say. */
function cellStyle({ rows, columns }: Board) {
  if (columns.length <= 5 && rows.length <= 8) return { width: 56, height: 32, font: 14, text: shadeText };
  if (columns.length <= 16 && rows.length <= 20) return { width: 25, height: 19, font: 13, text: briefText };
  return { width: 11, height: 11, font: 10.5, text: undefined };
}

/** The next cell in a direction that has a value. */
function neighbour(
  { rows, columns, distances }: Board,
  from: Pair | undefined,
  [down, across]: [number, number],
) {
  let [row, column] = from ? [rows.indexOf(from[0]), columns.indexOf(from[1])] : [-1, -1];
  if (row < 0 || column < 0) [row, column] = [-down, -across];
  do [row, column] = [row + down, column + across];
  while (distances[row]?.[column] === null);
  const [s, t] = [rows[row], columns[column]];
  return s === undefined || t === undefined ? undefined : ([s, t] as Pair);
}

function legend(x: number, y: number) {
  const swatch = (size: number, at: number) =>
    svg`<rect class="heat" style=${heatOf(size)} x=${x + at * 30} y=${y} width="30" height="15" />
      <text class="swatch" x=${x + at * 30 + 15} y=${y + 7.5}>${size}</text>`;
  return svg`<g aria-hidden="true">${[0, 0.1, 0.3, 0.6, 1].map(swatch)}</g>`;
}

export function heatMap(
  heatMapWindow: Board,
  values: Shade[][],
  chosen: Pair | undefined,
  choose: (pair: Pair) => void,
): TemplateResult {
  const { rows, columns } = heatMapWindow;
  const { width, height, font, text } = cellStyle(heatMapWindow);
  const nameWidth = (names: string[]) =>
    Math.max(...names.map((name) => textWidth(shorten(name, LONGEST_NAME), font)));
  const isUpright = nameWidth(columns) <= width - 3;
  const [side, head] = [nameWidth(rows) + 8, isUpright ? font + 6 : nameWidth(columns) + 8];
  const boxAt = (row: number, column: number) => ({
    x: (column + 0.5) * width,
    y: (row + 0.5) * height,
    width,
    height,
  });
  const [chosenRow, chosenColumn] = chosen ? [rows.indexOf(chosen[0]), columns.indexOf(chosen[1])] : [-1, -1];
  const isInWindow = (values[chosenRow]?.[chosenColumn] ?? null) !== null;

  const cells = rows.flatMap((s, row) =>
    columns.map((t, column) => {
      const value = values[row]?.[column] ?? null;
      const box = boxAt(row, column);
      if (value === null) return svg`<circle class="unreached" cx=${box.x} cy=${box.y} r="1" />`;
      return svg`<g class="heat-cell" id="heat-${row}-${column}" role="option" data-pair=${pairKey([s, t])}
        aria-selected=${row === chosenRow && column === chosenColumn} @click=${() => choose([s, t])}>
        <title>${s}, ${t}: ${shadeText(value)}</title>
        <rect class="heat" style=${heatOf(sizeOfShade(value))} x=${column * width} y=${row * height} width=${width} height=${height} />
        ${text ? svg`<text style="font-size: ${font - 1}px" x=${box.x} y=${box.y}>${text(value)}</text>` : nothing}</g>`;
    }),
  );
  const rowNames = rows.map(
    (s, row) =>
      svg`<text class="row-name" data-state=${s} x="-5" y=${boxAt(row, 0).y}>${shorten(s, LONGEST_NAME)}</text>`,
  );
  const columnNames = columns.map((t, column) => {
    const place = `translate(${boxAt(0, column).x} ${isUpright ? -font / 2 - 4 : -5}) rotate(${isUpright ? 0 : -90})`;
    return svg`<text class="column-name ${isUpright ? "" : "turned"}" data-state=${t} transform=${place}>${shorten(t, LONGEST_NAME)}</text>`;
  });
  const press = (event: KeyboardEvent) => {
    const direction = ARROWS[event.key];
    if (!direction) return;
    event.preventDefault();
    const next = neighbour(heatMapWindow, chosen, direction);
    if (next) choose(next);
  };
  const corner = { x: columns.length * width, y: rows.length * height };
  const bounds = enclose(
    [{ x: -side, y: -head }, text ? corner : { x: Math.max(150, corner.x), y: corner.y + 22 }],
    3,
  );
  // A click leaves the focus where it is, so that the arrow keys still play the steps.
  return figure(
    bounds,
    "Heat map",
    svg`<g class="heat-names" style="--size: ${font}px">${rowNames}${columnNames}</g>
      <g class="heat-cells" role="listbox" tabindex="0" aria-label="Pairs of states" @keydown=${press}
        aria-activedescendant=${isInWindow ? `heat-${chosenRow}-${chosenColumn}` : nothing}
        @mousedown=${(event: Event) => event.preventDefault()}>${cells}</g>
      ${isInWindow ? drawBox(boxAt(chosenRow, chosenColumn), "heat-chosen", 2) : nothing}
      ${text ? nothing : legend(0, corner.y + 7)}`,
  );
}

export const heatStyles = css`
  .heat { --heat: light-dark(#a78bfa, #6d3fd6); stroke: var(--rule); stroke-width: 0.7; }
  .heat-cell { cursor: pointer; }
  .heat-cell[data-lit] .heat { fill: var(--lit) !important; }
  .heat-chosen { fill: none; stroke: var(--ink); stroke-width: 2; pointer-events: none; }
  .unreached { fill: var(--line); }
  .heat-names text { font-size: var(--size); font-style: italic; }
  .heat-names text[data-lit] { font-weight: 700; text-decoration: underline; }
  .row-name { fill: var(--left); text-anchor: end; }
  .column-name { fill: var(--right); }
  .column-name.turned { text-anchor: start; }
  .swatch { font-size: 10.5px; }
  h2 > .card-action { float: inline-end; margin: -0.35em -0.3em 0 0.6em; color: var(--accent); font-size: 1em; }
`;
