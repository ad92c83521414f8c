/** A table of distances as a heat map, whose cells can be chosen by pointer or arrow keys. */
import { css, nothing, svg, type TemplateResult } from "lit";
import { bracketed } from "../../../wasm/narration/valuations.ts";
import type { Board, Pair, Shade } from "../../../wasm/protocol/index.ts";
import { drawBox, figure } from "../../base/geometry/svg.ts";
import { pairKey } from "../../base/text/pair-key.ts";
import type { Room } from "../common/picture.ts";
import { LEGEND_HEIGHT, LINE, layOutHeatMap } from "./heat-map-layout.ts";
import { heatOf, shadeText, sizeOfShade } from "./shade.ts";

export interface HeatMap {
  board: Board;
  values: Shade[][];
  /** The values of the round before. Those that have risen since stand out. */
  earlier?: Shade[][];
  chosen: Pair | undefined;
  choose(pair: Pair): void;
  /** The user wants to see why the chosen pair has its value. */
  open(): void;
}

const ARROWS: Record<string, [number, number]> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};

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

function legend(middle: number, y: number) {
  const swatch = (size: number, at: number) =>
    svg`<rect class="heat" style=${heatOf(size)} x=${middle + (at - 2.5) * 32} y=${y} width="32" height="16" />
      <text x=${middle + (at - 2) * 32} y=${y + 8}>${size}</text>`;
  return svg`<g aria-hidden="true">${[0, 0.1, 0.3, 0.6, 1].map(swatch)}</g>`;
}

/** Lines that are closer than their names are tall have only some of their names, the chosen one's among them. */
const isNamed = (line: number, chosen: number, pitch: number): boolean =>
  (line - Math.max(0, chosen)) % Math.ceil(LINE / pitch) === 0;

export function heatMap(
  { board, values, earlier, chosen, choose, open }: HeatMap,
  room: Room,
): TemplateResult {
  const { rows, columns } = board;
  const { width, height, size, text, rowNames, columnNames, isUpright, bounds } = layOutHeatMap(board, room);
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
      const { x, y } = boxAt(row, column);
      if (value === null) return svg`<circle class="unreached" cx=${x} cy=${y} r="1.2" />`;
      const isChosen = row === chosenRow && column === chosenColumn;
      const hasRisen = earlier !== undefined && earlier[row]?.[column] !== value;
      const mark = Math.min(10, height / 3, width / 4.5);
      return svg`<g class="heat-cell ${hasRisen ? "risen" : ""}" id="heat-${row}-${column}" role="option" data-pair=${pairKey([s, t])}
        aria-selected=${isChosen} @click=${() => (isChosen ? open() : choose([s, t]))}>
        <title>${bracketed(s)}, ${bracketed(t)}: ${shadeText(value)}</title>
        <rect class="heat" style=${heatOf(sizeOfShade(value))} x=${column * width} y=${row * height} width=${width} height=${height} />
        ${hasRisen ? svg`<path class="rise-mark" d="M${column * width},${row * height}L${column * width + mark},${row * height}L${column * width},${row * height + mark}Z" />` : nothing}
        ${text ? svg`<text x=${x} y=${y}>${text(value)}</text>` : nothing}</g>`;
    }),
  );
  const drawRowName = (s: string, row: number) =>
    isNamed(row, chosenRow, height)
      ? svg`<text class="row-name" data-state=${s} x="-6" y=${boxAt(row, 0).y}>${rowNames[row]}</text>`
      : nothing;
  const drawColumnName = (t: string, column: number) => {
    const place = `translate(${boxAt(0, column).x} ${isUpright ? -size / 2 - 4 : -5}) rotate(${isUpright ? 0 : -90})`;
    return isNamed(column, chosenColumn, width - 3)
      ? svg`<text class="column-name ${isUpright ? "" : "turned"}" data-state=${t} transform=${place}>${columnNames[column]}</text>`
      : nothing;
  };
  const press = (event: KeyboardEvent) => {
    const direction = ARROWS[event.key];
    if (!direction && event.key !== "Enter") return;
    event.preventDefault();
    const next = direction && neighbour(board, chosen, direction);
    if (next) choose(next);
    else if (!direction) open();
  };
  // A click leaves the focus where it is, so that the arrow keys still play the steps.
  return figure(
    bounds,
    "Heat map",
    svg`<g class="heat-map" style="--size: ${size}px">${rows.map(drawRowName)}${columns.map(drawColumnName)}
      <g class="heat-cells" role="listbox" tabindex="0" aria-label="Pairs of states" @keydown=${press}
        aria-activedescendant=${isInWindow ? `heat-${chosenRow}-${chosenColumn}` : nothing}
        @mousedown=${(event: Event) => event.preventDefault()}>${cells}</g>
      ${isInWindow ? drawBox(boxAt(chosenRow, chosenColumn), "heat-chosen", 2) : nothing}
      ${text ? nothing : legend(bounds.x, rows.length * height + LEGEND_HEIGHT - 17)}</g>`,
  );
}

export const heatStyles = css`
  .heat { --heat: light-dark(#b39dfb, #6d3fd6); stroke: var(--rule); stroke-width: 0.7; }
  .heat-map text { font-size: var(--size); }
  .heat-cell { cursor: pointer; }
  .heat-cell[data-lit] .heat { fill: var(--lit) !important; }
  .risen text { font-weight: 700; }
  .rise-mark { fill: var(--ink); }
  .heat-chosen { fill: none; stroke: var(--ink); stroke-width: 2; pointer-events: none; }
  .unreached { fill: var(--line); }
  .row-name, .column-name { font-style: italic; }
  :is(.row-name, .column-name)[data-lit] { font-weight: 700; text-decoration: underline; }
  .row-name { fill: var(--left); text-anchor: end; }
  .column-name { fill: var(--right); }
  .column-name.turned { text-anchor: start; }
`;
