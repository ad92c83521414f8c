/** Draws the transport table of the simplex. */
import { css, html, nothing, svg, type TemplateResult } from "lit";
import { coordinates, drawBox, drawFraction, figure } from "../../base/geometry/svg.ts";
import { isNegative } from "../../base/text/fraction.ts";
import { pairKey } from "../../base/text/pair-key.ts";
import { type Heading, layOutTable, SIGN_INSET, type TableCell } from "./table-layout.ts";
import type { Tableau } from "./tableau.ts";

function drawCell(cell: TableCell) {
  const { x, y, width, height, carried, reduced } = cell;
  const kind = `cell ${carried === undefined ? "" : "basic"} ${cell.current ? "entering" : ""} ${cell.leaving ? "leaving" : ""}`;
  const saving = reduced !== undefined && isNegative(reduced);
  return svg`<g class=${kind} data-pair=${pairKey(cell.pair)}>
    ${drawBox(cell, "square", 0)}
    <text class="note unit-cost" x=${x + width / 2 - 5} y=${y - height / 2 + 10}>${drawFraction(cell.cost)}</text>
    ${carried === undefined ? nothing : svg`<text class="carried" x=${x} y=${y}>${drawFraction(carried)}</text>`}
    ${reduced === undefined ? nothing : svg`<text class="reduced ${saving ? "saving" : ""}" x=${x} y=${y}>(${drawFraction(reduced)})</text>`}
  </g>`;
}

function drawSign({ x, y, width, height, sign }: TableCell) {
  if (!sign) return nothing;
  const [cx, cy] = [x - width / 2 + SIGN_INSET, y + height / 2 - SIGN_INSET];
  return svg`<circle class="sign" cx=${cx} cy=${cy} r="8" /><text class="sign-text" x=${cx} y=${cy - 0.5}>${sign}</text>`;
}

function drawHeading(heading: Heading) {
  const { x, y, price } = heading;
  return svg`<g class="node heading ${heading.side}" data-state=${heading.state}>
      ${drawBox(heading, "outline", 6)}
      <text class="title" x=${x} y=${y - 9}>${heading.title}</text><text x=${x} y=${y + 9}>${drawFraction(heading.mass)}</text>
    </g>
    ${price ? svg`<text class="price" x=${price.x} y=${price.y}>${drawFraction(price.value)}</text>` : nothing}`;
}

export function transportTable(tableau: Tableau): TemplateResult {
  const { cells, headings, priceTitles, cycle, bounds, complete } = layOutTable(tableau);
  const shapes = [
    headings.map(drawHeading),
    cells.map(drawCell),
    priceTitles.map(({ x, y }) => svg`<text class="price" x=${x} y=${y}>price</text>`),
    svg`<polygon class="cycle" points=${coordinates(cycle)} />`,
    cells.map(drawSign),
  ];
  return html`${figure(bounds, "Transport table", shapes)}
    <p class="aside"><b>Bold</b>: the mass moved. Corner: the cost of a unit. (Brackets): that cost minus the two prices.
      ${complete ? nothing : "The table is too large to show whole."}</p>`;
}

export const tableStyles = css`
  .square { fill: var(--card); stroke: var(--outline); }
  .basic .square { fill: var(--neutral-fill); }
  .entering .square { fill: var(--highlight-fill); }
  .leaving .square { fill: var(--bad-fill); }
  .leaving .carried { text-decoration: line-through; }
  .cell[data-lit] .square, .node.heading[data-lit] > .outline { fill: var(--lit); }
  text.unit-cost { text-anchor: end; font-size: 11.5px; }
  text.carried { font-size: 16px; font-weight: 650; }
  text.reduced { fill: var(--muted); }
  text.saving { fill: var(--good); font-weight: 650; }
  text.price { fill: var(--keyword); }
  .cycle { fill: none; stroke: var(--ink); stroke-width: 1.5; stroke-dasharray: 5 3; pointer-events: none; }
  .sign { fill: var(--ink); }
  text.sign-text { fill: var(--card); font-weight: 700; }
`;
