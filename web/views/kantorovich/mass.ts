/** Draws a transport plan as bands of mass from Δ to Θ. */
import { css, html, nothing, svg, type TemplateResult } from "lit";
import type { Distribution, Weight } from "../../../wasm/protocol/index.ts";
import type { Curve } from "../../base/geometry/curve.ts";
import { coordinates, drawBox, drawFraction, drawLabel, figure, pathOf } from "../../base/geometry/svg.ts";
import { pairKey } from "../../base/text/pair-key.ts";
import { type Band, layOutMass, type Pile } from "./mass-layout.ts";

function drawBand({ pair, curve, thickness }: Band) {
  const rim = (side: number) => curve.map(({ x, y }) => ({ x, y: y + (side * thickness) / 2 })) as Curve;
  const [corner, ...back] = rim(1).toReversed();
  const outline = `${pathOf(rim(-1))}L${coordinates(corner ? [corner] : [])}C${coordinates(back)}Z`;
  return svg`<path class="band" data-pair=${pairKey(pair)} d=${outline} />`;
}

function drawAmount({ pair, label, amount }: Band) {
  return label
    ? svg`<g class="edge amount" data-pair=${pairKey(pair)}>${drawLabel(label, drawFraction(amount))}</g>`
    : nothing;
}

function drawPile(pile: Pile) {
  const { caption, side } = pile;
  const x = caption.x + (side === "left" ? caption.width : -caption.width) / 2;
  return svg`<g class="pile ${side}" data-state=${pile.state}>
    ${drawBox({ ...caption, width: caption.width + 8 }, "halo", 4)}${drawBox(pile, "bar", 2)}
    <text x=${x} y=${caption.y}>${drawFraction(pile.mass)} <tspan class="pile-name">${pile.title}</tspan></text></g>`;
}

export function massFigure(left: Distribution, right: Distribution, plan: Weight[]): TemplateResult {
  const { piles, bands, bounds, complete } = layOutMass(left, right, plan);
  const fade = svg`<linearGradient id="left-to-right"><stop class="from" offset="0" /><stop class="to" offset="1" /></linearGradient>`;
  return html`${figure(bounds, "Mass moving from left to right", [fade, bands.map(drawBand), bands.map(drawAmount), piles.map(drawPile)])}
    ${complete ? nothing : html`<p class="aside">Only the first states of each side are drawn.</p>`}`;
}

export const massStyles = css`
  stop.from { stop-color: var(--left); }
  stop.to { stop-color: var(--right); }
  .band { fill: url(#left-to-right); fill-opacity: 0.33; stroke: var(--card); stroke-width: 0.8; }
  .band[data-lit] { fill-opacity: 0.8; }
  .edge.amount { --words: var(--ink); }
  .pile.left .bar { fill: var(--left); }
  .pile.right .bar { fill: var(--right); }
  .pile.left text { text-anchor: end; }
  .pile.right text { text-anchor: start; }
  .pile-name { font-size: 15px; font-style: italic; }
`;
