/** Draws the transport table of the simplex. */
import { css, nothing, svg, type TemplateResult } from "lit";
import type { Fraction } from "../../../wasm/protocol/index.ts";
import { coordinates, drawBox, drawFraction, figure } from "../../base/geometry/svg.ts";
import { isNegative } from "../../base/text/fraction.ts";
import { pairKey } from "../../base/text/pair-key.ts";
import type { Heading, TableCell, TableLayout } from "./table-layout.ts";

type Write = (value: Fraction) => unknown;

/** From this height on, a cell has room for larger type, and for a rounded number to be a button. */
const SPACIOUS = 48;

const classesOf = ({ isUsed, role }: TableCell): string => `${isUsed ? "basic" : ""} ${role ?? ""}`;

const drawSquare = (cell: TableCell) =>
  svg`<g class="cell ${classesOf(cell)}" data-pair=${pairKey(cell.pair)}>${drawBox(cell, "square", 0)}</g>`;

function drawNumbers(cell: TableCell, { rise, drop }: TableLayout, write: Write) {
  const { x, y, width, main, corner, badge } = cell;
  const saves = main?.kind === "reduced" && isNegative(main.value);
  const [top, badgeX] = [y - rise, x - width / 2 + 10];
  return svg`<g class="cell-numbers ${classesOf(cell)}" data-pair=${pairKey(cell.pair)}>
    ${corner === undefined ? nothing : svg`<text class="corner-cost" x=${x + width / 2 - 3} y=${top}>${write(corner)}</text>`}
    ${main ? svg`<text class="${main.kind} ${saves ? "saving" : ""}" x=${x} y=${y + drop}>${write(main.value)}</text>` : nothing}
    ${badge === undefined ? nothing : svg`<circle class="cell-badge" cx=${badgeX} cy=${top} r="8" /><text class="badge-text" x=${badgeX} y=${top}>${badge}</text>`}</g>`;
}

function drawHeading(heading: Heading, write: Write) {
  const { x, y, width, title, mass, isStacked, price } = heading;
  const [nameAt, massAt] = isStacked
    ? [
        { x, y: y - 8 },
        { x, y: y + 8 },
      ]
    : [
        { x: x - width / 2 + 4, y },
        { x: x + width / 2 - 4, y },
      ];
  return svg`<g class="table-heading ${heading.side} ${isStacked ? "" : "in-line"}" data-state=${heading.state}>
      <title>${heading.state}</title>${drawBox(heading, "heading-box", 5)}
      <text class="heading-name" x=${nameAt.x} y=${nameAt.y}>${title}</text><text x=${massAt.x} y=${massAt.y}>${write(mass)}</text></g>
    ${price ? svg`<text class="price" data-pair=${price.pair ? pairKey(price.pair) : nothing} x=${price.x} y=${price.y}>${write(price.value)}</text>` : nothing}`;
}

export function transportTable(layout: TableLayout, isDetour: boolean): TemplateResult {
  const { cells, headings, priceTitles, route, bounds, spell, isRounded } = layout;
  const { width = 0, height = 0 } = cells[0] ?? {};
  const isSpacious = height >= SPACIOUS && width >= 76 && !isRounded;
  const write = isSpacious ? drawFraction : spell;
  const tip = isDetour ? route.at(-1) : undefined;
  return figure(
    bounds,
    "Transport table",
    svg`<g class="transport-table ${isSpacious ? "spacious" : ""}">${headings.map((heading) => drawHeading(heading, spell))}${cells.map(drawSquare)}
      ${route.length > 0 ? svg`<polyline class="route" points=${coordinates(route.map((point) => (point === tip ? { ...tip, y: 4 } : point)))} />` : nothing}
      ${tip ? svg`<polygon class="route-tip" points="${tip.x},-4 ${tip.x + 7},4 ${tip.x - 7},4" />` : nothing}
      ${cells.map((cell) => drawNumbers(cell, layout, write))}
      ${priceTitles.map(({ x, y }) => svg`<text class="price" x=${x} y=${y}>price</text>`)}</g>`,
  );
}

export const tableStyles = css`
  .cell, .cell-numbers { --ground: var(--card); }
  .transport-table .basic { --ground: var(--neutral-fill); }
  .transport-table .entering { --ground: var(--highlight-fill); }
  .transport-table .gains { --ground: var(--good-fill); }
  .transport-table :is(.loses, .leaving) { --ground: var(--bad-fill); }
  .transport-table g[data-lit] { --ground: var(--lit); }
  .square { fill: var(--ground); stroke: var(--outline); }
  /* The route passes behind the numbers. */
  .route ~ .cell-numbers :is(.carried, .reduced, .unit-cost) { paint-order: stroke; stroke: var(--ground); stroke-width: 4; stroke-linejoin: round; }
  .leaving .carried { fill: var(--bad); }
  .leaving .square { stroke: var(--bad); stroke-width: 2.5; }
  .table-heading.left { --side: var(--left); --ground: var(--left-fill); }
  .table-heading.right { --side: var(--right); --ground: var(--right-fill); }
  .heading-box { fill: var(--ground); }
  text.heading-name { fill: var(--side); font-size: 14px; font-style: italic; }
  .in-line text { text-anchor: end; }
  .in-line text.heading-name { text-anchor: start; }
  .transport-table g[data-lit] text:not(.badge-text) { fill: var(--ink); }
  text.corner-cost { fill: var(--muted); text-anchor: end; }
  .transport-table:has(.basic) text.unit-cost { fill: var(--muted); }
  .transport-table :is(.on-detour, .entering) :is(text.corner-cost, text.unit-cost) { fill: var(--keyword); font-weight: 700; }
  text.carried { font-weight: 700; }
  .spacious :is(text.carried, text.unit-cost) { font-size: 16px; }
  text.reduced { fill: var(--muted); font-style: italic; }
  text.saving { fill: var(--good); font-weight: 700; }
  text.price { fill: var(--keyword); }
  text.price[data-lit] { font-weight: 700; text-decoration: underline; }
  .route { fill: none; stroke: var(--cost); stroke-opacity: 0.35; stroke-width: 5; stroke-linejoin: round; stroke-linecap: round; pointer-events: none; }
  .route-tip { fill: var(--cost); }
  .cell-badge { fill: var(--keyword); }
  text.badge-text { fill: var(--card); font-weight: 650; letter-spacing: -0.06em; }
  /* Predict asks which cell saves, and leaves the subtraction to the user. */
  .stage:has(.asking-now) :is(text.reduced, .reduced-key) { visibility: hidden; }
`;
