/** The shapes that every figure is made of, as SVG. */
import { css, html, nothing, type SVGTemplateResult, svg, type TemplateResult } from "lit";
import type { Fraction } from "../../../wasm/protocol/index.ts";
import { isLong, shortForm } from "../text/fraction.ts";
import { arrow, type Curve } from "./curve.ts";
import { type Box, cornerRadius, type Point } from "./shapes.ts";

export const coordinates = (points: Point[]): string =>
  points.map(({ x, y }) => `${x.toFixed(1)},${y.toFixed(1)}`).join(" ");

export const pathOf = ([start, ...rest]: Curve): string => `M${coordinates([start])}C${coordinates(rest)}`;

export function drawArrow(curve: Curve): SVGTemplateResult {
  const { shaft, head } = arrow(curve);
  return svg`<path class="shaft" d=${pathOf(shaft)} /><polygon class="head" points=${coordinates(head)} />`;
}

export function drawBox(box: Box, kind: string, radius = cornerRadius(box)): SVGTemplateResult {
  return svg`<rect class=${kind} x=${box.x - box.width / 2} y=${box.y - box.height / 2}
    width=${box.width} height=${box.height} rx=${radius} />`;
}

export const haloOf = (box: Box): Box => ({ ...box, width: box.width + 12, height: box.height + 12 });

/** A state's outline, on the halo that shows when it is pointed at. */
export function drawOutline(box: Box): SVGTemplateResult {
  return svg`${drawBox(haloOf(box), "halo", cornerRadius(box) + 6)}${drawBox(box, "outline")}`;
}

/** A number inside a `<text>`. */
export function drawFraction(value: Fraction): SVGTemplateResult | string {
  if (!isLong(value)) return shortForm(value);
  return svg`<tspan class="approximate" data-exact=${value} role="button" tabindex="0">${shortForm(value)}</tspan>`;
}

export function drawLabel(box: Box, content: unknown, title?: string): SVGTemplateResult {
  return svg`${drawBox(box, "label-background", 4)}<text class="label" x=${box.x} y=${box.y}>${content}${
    title === undefined ? nothing : svg`<title>${title}</title>`
  }</text>`;
}

/** A figure that fills its panel. It never shrinks below one `--unit` for each of its own, where text of size 13 is legible. */
export function figure(bounds: Box, name: string, content: unknown): TemplateResult {
  const { x, y, width, height } = bounds;
  return html`<div class="figure" style="--width: ${width}; --height: ${height}">
    <svg role="group" aria-label=${name} viewBox="${x - width / 2} ${y - height / 2} ${width} ${height}">${content}</svg>
  </div>`;
}

export const figureStyles = css`
  .figure {
    --least: var(--unit, 1em / 14);
    position: relative; flex: 1 1 calc(var(--height) * var(--least));
    min-width: calc(var(--width) * var(--least)); min-height: calc(var(--height) * var(--least));
  }
  .figure > svg {
    position: absolute; inset: 0; width: 100%; height: 100%; margin: auto;
    max-width: calc(var(--width) * var(--least) * 1.45); max-height: calc(var(--height) * var(--least) * 1.45);
  }
  text { fill: var(--ink); font-size: 13px; text-anchor: middle; dominant-baseline: central; }
  /* In WebKit it is not inherited by default, and the parts of a line would stand at different heights. */
  tspan { dominant-baseline: inherit; }
  /* Otherwise each new zoom makes the browser prepare its fonts at another size. */
  text { text-rendering: geometricPrecision; }
  .edge { --stroke: var(--line); --weight: 1.3; --words: var(--muted); }
  .edge.left { --stroke: var(--left); }
  .edge.right { --stroke: var(--right); }
  .edge.left, .edge.right { --weight: 2; --words: var(--stroke); }
  .shaft { fill: none; stroke: var(--stroke); stroke-width: var(--weight); }
  .dashed .shaft { stroke-dasharray: 4 3; }
  .head, .dot { fill: var(--stroke); }
  .label-background { fill: var(--card); }
  .label { fill: var(--words); }
  .halo { fill: transparent; }
  [data-lit] > .halo { fill: var(--lit); }
  .edge[data-lit] .shaft { stroke-width: 4; }
  .edge[data-lit] .label-background { fill: var(--lit); }
  .edge[data-lit] .label { fill: var(--ink); }
  .outline { fill: var(--card); stroke: var(--muted); stroke-width: 1.3; }
  .node.left > .outline { fill: var(--left-fill); stroke: var(--left); }
  .node.right > .outline { fill: var(--right-fill); stroke: var(--right); }
  .node.left.right > .outline { fill: var(--left-fill); }
  .node.strong > .outline { stroke-width: 2.6; }
  text.title { font-size: 15px; font-style: italic; }
  text.note { fill: var(--muted); }
  tspan.approximate { text-decoration: underline; cursor: pointer; }
`;
