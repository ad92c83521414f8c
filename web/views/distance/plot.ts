/** The axes that both plots of a distance share. */
import { css, type SVGTemplateResult, svg, type TemplateResult } from "lit";
import { enclose, type Point } from "../../base/geometry/shapes.ts";
import { figure } from "../../base/geometry/svg.ts";
import type { Room } from "../common/picture.ts";
import { widest } from "../kantorovich/names.ts";

export interface Axes {
  width: number;
  height: number;
  /** The ends of the two axes, which start at 0. */
  most: Point;
  ticks: [number, string][];
  caption: string;
}

/** What a plot takes beside its axes, but for the numbers on the left. */
const MARGINS = { above: 24, below: 42, after: 16 };

/** The least of 1, 2, 4, 6 and 8 times a power of ten that is not below the value. */
export function roundTop(value: number): number {
  if (!(value > 1e-300)) return 1;
  const power = 10 ** Math.floor(Math.log10(value));
  return Math.min(1, power * ([1, 2, 4, 6, 8].find((step) => step * power >= value) ?? 10));
}

export const placeOn = ({ width, height, most }: Axes, x: number, y: number): Point => ({
  x: (x / most.x) * width,
  y: -(y / most.y) * height,
});

const tickText = (value: number): string =>
  value === 0 || value >= 0.001
    ? String(Number(value.toPrecision(2)))
    : value.toExponential(0).replace("-", "−");

const levelsUpTo = (top: number): number[] => [0, top / 2, top];
const sideFor = (top: number): number => widest(levelsUpTo(top).map(tickText), 13) + 12;

/** The lengths of the axes of a plot that fills the room, with values up to `top`. */
export const axesIn = (room: Room, top: number, below = 0): Room => ({
  width: room.width - sideFor(top) - MARGINS.after,
  height: Math.max(40, room.height - MARGINS.above - MARGINS.below - below),
});

/** `below` is the room that the shapes need under the axis. */
export function plot(axes: Axes, name: string, shapes: SVGTemplateResult, below = 0): TemplateResult {
  const { width, height, most, ticks, caption } = axes;
  const rules = levelsUpTo(most.y).map((level) => {
    const { y } = placeOn(axes, 0, level);
    return svg`<path class="plot-rule ${level === 0 ? "axis" : ""}" d="M0,${y}H${width}" />
      <text class="tick level" x="-8" y=${y}>${tickText(level)}</text>`;
  });
  return figure(
    enclose([
      { x: -sideFor(most.y), y: -height - MARGINS.above },
      { x: width + MARGINS.after, y: MARGINS.below + below },
    ]),
    name,
    svg`${rules}${ticks.map(([x, text]) => svg`<text class="tick" x=${placeOn(axes, x, 0).x} y="15">${text}</text>`)}
      <text class="tick" x=${width / 2} y="32">${caption}</text>${shapes}`,
  );
}

export const plotStyles = css`
  .plot-rule { stroke: var(--rule); }
  .plot-rule.axis { stroke: var(--line); }
  text.tick { fill: var(--muted); }
  text.tick.level { text-anchor: end; }
  .curve { fill: none; stroke: var(--keyword); stroke-width: 2; stroke-linejoin: round; }
  .curve.dotted { stroke-dasharray: 2 4; }
  .bead { fill: var(--keyword); }
  .bead.now { fill: var(--card); stroke: var(--ink); stroke-width: 2.5; }
  .asymptote { stroke: var(--good); stroke-width: 1.5; stroke-dasharray: 6 4; }
  text.asymptote-name { fill: var(--good); text-anchor: start; font-weight: 600; paint-order: stroke; stroke: var(--card); stroke-width: 4; }
  /* Predict asks whether the value rises, which the gap to its limit would tell. */
  .stage:has(.asking-now) :is(.asymptote, .asymptote-name) { visibility: hidden; }
`;
