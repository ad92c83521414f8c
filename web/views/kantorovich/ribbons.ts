/** Draws a coupling as ribbons of mass from Δ to Θ, over the sum that makes its cost. */
import { css, html, nothing, svg, type TemplateResult } from "lit";
import { costly, type Shipment } from "../../../wasm/narration/shipments.ts";

import type { Side, StateName } from "../../../wasm/protocol/index.ts";
import type { Curve } from "../../base/geometry/curve.ts";
import { coordinates, drawBox, drawFraction, figure, pathOf } from "../../base/geometry/svg.ts";
import { isLong, magnitude, shortForm } from "../../base/text/fraction.ts";
import { textWidth } from "../../base/text/measure.ts";
import { pairKey } from "../../base/text/pair-key.ts";
import { list } from "../common/parts.ts";
import type { Room } from "../common/picture.ts";
import { SUM_SIZE, type SumPiece, sumLines, type Total } from "./cost-sum.ts";
import type { Follow } from "./coupling-table.ts";
import { briefName, fittedNames } from "./names.ts";
import {
  CAPTION_GAP,
  type Coupling,
  layOutRibbons,
  NAME_SIZE,
  type Pile,
  type Ribbon,
  STACKED_LINE,
  termOf,
} from "./ribbon-layout.ts";

export interface RibbonOptions {
  /** Absent for a weight function, which has no cost. */
  total?: Total;
  /** What stands over the left piles and the right ones. */
  heads: [string, string];
  /** The action of the moves that lead to the two distributions, if there are such moves. */
  action?: string;
  /** What the cost of a unit is called. */
  costName: string;
  /** With this, a ribbon leads on to its pair. */
  follow?: Follow;
}

const [HEAD_HEIGHT, SUM_LINE] = [22, 22];
/** A caption of two lines takes this much more than the room allows for. */
export const CAPTION_SLACK = 6;

function drawRibbon({ shipment, tone, curve, thickness }: Ribbon, follow: Follow | undefined) {
  const rim = (side: number) => curve.map(({ x, y }) => ({ x, y: y + (side * thickness) / 2 })) as Curve;
  const [corner, ...back] = rim(1).toReversed();
  const outline = `${pathOf(rim(-1))}L${coordinates(corner ? [corner] : [])}C${coordinates(back)}Z`;
  // The further its states are apart, the stronger its colour. A thin one needs all of it to be seen.
  const strength = thickness < 6 ? 0.85 : 0.2 + 0.38 * magnitude(shipment?.cost ?? "1");
  return svg`<path class="ribbon ${tone} ${follow && shipment ? "leads-on" : ""}" style="--strength: ${strength.toFixed(2)}"
    data-pair=${shipment ? pairKey(shipment.pair) : nothing} d=${outline} @click=${() => shipment && follow?.(shipment.pair)}>${
      shipment ? svg`<title>${shipment.pair[0]} to ${shipment.pair[1]}: ${termOf(shipment)}</title>` : nothing
    }</path>`;
}

function drawRibbonLabel({ shipment, tone, label }: Ribbon, follow: Follow | undefined) {
  if (!shipment || !label) return nothing;
  const { pair } = shipment;
  const text = svg`<text x=${label.x} y=${label.y}>${label.text}</text>`;
  if (tone !== "costly") return svg`<g class="ribbon-label ${tone}">${text}</g>`;
  const face = svg`${drawBox(label, "ribbon-tag")}${text}`;
  if (!follow) return svg`<g class="ribbon-label costly" data-pair=${pairKey(pair)}>${face}</g>`;
  const press = (event: KeyboardEvent) => {
    if (event.key !== "Enter" && event.key !== " ") return;
    event.preventDefault();
    follow(pair);
  };
  return svg`<g class="ribbon-label costly leads-on" data-pair=${pairKey(pair)} role="button" tabindex="0"
    aria-label="${label.text}: go on to ${pair[0]}, ${pair[1]}" @click=${() => follow(pair)} @keydown=${press}>${face}</g>`;
}

function drawPile(pile: Pile) {
  const { side, state, mass, title, isStacked, y } = pile;
  const x = pile.x + (side === "left" ? -1 : 1) * (pile.width / 2 + CAPTION_GAP);
  const names = title.map((line) => svg`<tspan class="pile-name">${line}</tspan>`);
  const amount = mass === undefined ? [] : [isStacked ? drawFraction(mass) : shortForm(mass)];
  const inLine = side === "left" ? [names, "\u2002", amount] : [amount, "\u2002", names];
  const caption = (isStacked ? [...names, ...amount] : [mass === undefined ? names : inLine]).map(
    (line, at, { length }) =>
      svg`<text x=${x} y=${y + (at - (length - 1) / 2) * STACKED_LINE}>${line}</text>`,
  );
  return svg`<g class="pile ${side}" data-state=${state ?? nothing}>${state === undefined ? nothing : svg`<title>${state}</title>`}
    ${drawBox({ ...pile, width: pile.width + 8, height: pile.height + 8 }, "halo", 5)}${drawBox(pile, "pile-mass", 2)}${caption}</g>`;
}

function drawPiece({ before, text, after, pair, value }: SumPiece) {
  const kind = pair ? "cost-term" : value === undefined ? "" : "cost-total";
  const content = value !== undefined && isLong(value) ? drawFraction(value) : text;
  return svg`${before}<tspan class=${kind} data-pair=${pair ? pairKey(pair) : nothing}>${content}</tspan>${after}`;
}

/** A coupling of few states is laid out for less room than it has, and so is shown larger. */
function zoomFor({ left, right }: Coupling, { width, height }: Room): number {
  const needed = 110 + 30 * Math.max(left.length, right.length);
  return Math.max(1, Math.min(1.25, width / 500, height / needed));
}

export function ribbonFigure(coupling: Coupling, room: Room, options: RibbonOptions): TemplateResult {
  const { total, heads, action, costName, follow } = options;
  const zoom = zoomFor(coupling, room);
  const [width, height] = [(room.width - 1) / zoom, (room.height - CAPTION_SLACK) / zoom];
  const lines = total ? sumLines(coupling.shipments, total, width, height > 300 ? 2 : 1) : [];
  const foot = lines.length * SUM_LINE + 6;
  const layout = layOutRibbons(coupling, { width, height: height - HEAD_HEIGHT - foot });
  const { piles, ribbons, ends } = layout;

  const key = ribbons.some(({ tone }) => tone === "unpriced") ? "mass" : `mass × ${costName}`;
  const middle = (ends[0] + ends[1]) / 2;
  const spanOf = (end: 0 | 1): [number, number] => (end === 0 ? [0, middle - 62] : [middle + 62, width]);
  const roomAt = (end: 0 | 1) => 0.88 * (spanOf(end)[1] - spanOf(end)[0]);
  const moveAt = (end: 0 | 1) => `${heads[end]} ${action ? `–${action}→` : "→"}`;
  const namesMoves =
    action !== undefined && ([0, 1] as const).every((end) => textWidth(moveAt(end), NAME_SIZE) < roomAt(end));
  const head = (end: 0 | 1) => {
    const [from, to] = spanOf(end);
    const [text = ""] = namesMoves ? [moveAt(end)] : fittedNames([heads[end]], roomAt(end), NAME_SIZE);
    const half = 0.57 * textWidth(text, NAME_SIZE);
    const place = ends[end] + (end === 0 ? -5 : 5);
    const [anchor, x] =
      place - half < from ? ["start", from + 2] : place + half > to ? ["end", to - 2] : ["middle", place];
    return svg`<text class="pile-head ${end === 0 ? "left" : "right"}" style="text-anchor: ${anchor}" x=${x} y=${-HEAD_HEIGHT / 2 - 1}>${text}</text>`;
  };
  const whole = HEAD_HEIGHT + layout.height + foot;
  return figure(
    { x: width / 2, y: whole / 2 - HEAD_HEIGHT, width, height: whole },
    "Mass moving from left to right",
    svg`${head(0)}<text class="note" x=${middle} y=${-HEAD_HEIGHT / 2 - 1}>${key}</text>${head(1)}
      ${ribbons.map((ribbon) => drawRibbon(ribbon, follow))}${piles.map(drawPile)}
      ${ribbons.map((ribbon) => drawRibbonLabel(ribbon, follow))}
      <g class="cost-sum">${lines.map(
        (line, at) =>
          svg`<text x=${width / 2} y=${layout.height + 5 + (at + 0.5) * SUM_LINE}>${line.map(drawPiece)}</text>`,
      )}</g>`,
  );
}

/** The shipments that cost something, the dearest first, for the rail. */
export function costlyList(shipments: Shipment[], follow?: Follow): TemplateResult {
  const paying = costly(shipments);
  if (paying.length === 0) return html`<p class="aside">Nothing: all the mass moves at no cost.</p>`;
  // Process terms differ anywhere, and can be broken between their words.
  const name = (state: StateName, side: Side) => briefName(state, side, state.includes(" ") ? 40 : undefined);
  const line = (shipment: Shipment) => {
    const { pair } = shipment;
    const words = html`<span>${name(pair[0], "left")} → ${name(pair[1], "right")}</span> <b>${termOf(shipment)}</b>`;
    return follow
      ? html`<button class="option shipment" data-pair=${pairKey(pair)} @click=${() => follow(pair)}>${words}</button>`
      : html`<p class="shipment" data-pair=${pairKey(pair)}>${words}</p>`;
  };
  return list(paying.slice(0, 30).map(line), { total: paying.length });
}

export const ribbonStyles = css`
  .figure, .stage { --cost: light-dark(#7c3aed, #a78bfa); }
  .ribbon { fill: var(--line); fill-opacity: 0.2; }
  .ribbon.costly { fill: var(--cost); fill-opacity: var(--strength); stroke: var(--cost); stroke-width: 0.6; }
  .ribbon.unpriced { fill: var(--cost); fill-opacity: 0.3; }
  .ribbon[data-lit] { fill: var(--lit); fill-opacity: 0.9; }
  .leads-on { cursor: pointer; }
  .ribbon-label.free text { fill: var(--muted); }
  .ribbon-label:not(.costly) { pointer-events: none; }
  .ribbon-label.costly text { font-weight: 600; }
  .ribbon-tag { fill: var(--card); stroke: var(--cost); stroke-width: 1.4; }
  [data-lit] > .ribbon-tag { fill: var(--lit); }
  .pile.left, .pile-head.left { --side: var(--left); }
  .pile.right, .pile-head.right { --side: var(--right); }
  .pile-mass { fill: var(--side); }
  .pile.left text { text-anchor: end; }
  .pile.right text { text-anchor: start; }
  .pile-name, text.pile-head { fill: var(--side); font-size: ${NAME_SIZE}px; font-style: italic; }
  text.pile-head { font-weight: 600; }
  .cost-sum text { font-size: ${SUM_SIZE}px; white-space: pre; }
  .cost-term { fill: var(--keyword); }
  .cost-term[data-lit] { text-decoration: underline; }
  .cost-total { font-weight: 700; }
  .shipment { display: flex; flex-wrap: wrap; justify-content: space-between; gap: 0 0.8em; border-radius: 0.5em; }
  .shipment b { color: var(--keyword); white-space: nowrap; }
  .shipment[data-lit] { background: var(--lit); }
  .shipment[data-lit] b { color: var(--ink); }
`;
