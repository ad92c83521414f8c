/** The distance and the verdict of `bisim` at each value of a probability. Dragging across it chooses a value. */
import { css, svg, type TemplateResult } from "lit";
import type { Fraction, Sweep, SweepPoint } from "../../../wasm/protocol/index.ts";
import { coordinates } from "../../base/geometry/svg.ts";
import { magnitude } from "../../base/text/fraction.ts";
import type { Room } from "../common/picture.ts";
import { type Axes, axesIn, placeOn, plot, roundTop } from "./plot.ts";

/** How far under the axis the verdicts are, and what that adds to a plot's height. */
const [VERDICT_ROW, BELOW] = [38, 26];

export function sweepPlot(
  sweep: Sweep,
  now: SweepPoint,
  written: Fraction,
  room: Room,
  drag: (value: number) => void,
): TemplateResult {
  const { points, always } = sweep;
  const top = roundTop(Math.max(...points.map(({ lower }) => magnitude(lower))));
  const axes: Axes = {
    ...axesIn(room, top, BELOW),
    most: { x: 1, y: top },
    ticks: [
      [0, "0"],
      [0.25, "1/4"],
      [0.5, "1/2"],
      [0.75, "3/4"],
      [1, "1"],
    ],
    caption: "",
  };
  const place = ({ probability, lower }: SweepPoint) =>
    placeOn(axes, magnitude(probability), magnitude(lower));
  const here = place(now);
  // A neighbour one thousandth away that is far off in value is across a jump, which no line should bridge.
  const curve = points.map(place).map((point, at, all) => {
    const before = all[at - 1];
    const jumps =
      !before || (point.x - before.x < axes.width / 900 && Math.abs(point.y - before.y) > axes.height / 8);
    return jumps ? `M${coordinates([point])}h0` : `L${coordinates([point])}`;
  });
  const [first, last] = [points[0], points.at(-1)].map((point) => point && place(point));
  const flips = points.filter(({ bisimilar }) => bisimilar !== always).map(place);
  const slide = (event: PointerEvent) => {
    const area = event.currentTarget;
    if (!(area instanceof Element) || event.buttons === 0) return;
    area.setPointerCapture(event.pointerId);
    const { left, width } = area.getBoundingClientRect();
    drag((((event.clientX - left) / width) * (axes.width + 20) - 10) / axes.width);
  };
  const writtenAt = magnitude(written) * axes.width;
  return plot(
    axes,
    "The distance and the verdict, for each value of the probability",
    svg`<text class="tick start" x="0" y=${-axes.height - 13}>distance</text>
      <path class="written" d="M${writtenAt},0V${-axes.height}" />
      <path class="curve round" d=${curve.join("")} />
      <path class="verdicts ${always ? "yes" : "no"}" d="M${first?.x},${VERDICT_ROW}H${last?.x}" />
      <text class="tick start" x="0" y=${VERDICT_ROW + 19}>bisim: ${always ? "✓ yes" : "✗ no"}${flips.length > 0 ? ", except where marked" : " throughout"}</text>
      <text class="tick level" x=${axes.width} y=${-axes.height - 13}>dotted: the value in the text</text>
      ${flips.map(
        ({
          x,
          y,
        }) => svg`<circle class="bead" cx=${x} cy=${y} r="3" /><circle class="flip ${always ? "no" : "yes"}" cx=${x} cy=${VERDICT_ROW} r="9" />
          <text class="flip-sign" x=${x} y=${VERDICT_ROW}>${always ? "✗" : "✓"}</text>`,
      )}
      <path class="cursor" d="M${here.x},0V${-axes.height}M${here.x},${VERDICT_ROW - 15}v6" />
      <circle class="bead now" cx=${here.x} cy=${here.y} r="5" />
      <rect class="drag-area" x="-10" y=${-axes.height - 6} width=${axes.width + 20} height=${axes.height + VERDICT_ROW + 16}
        @pointerdown=${slide} @pointermove=${slide} @mousedown=${(event: Event) => event.preventDefault()} />`,
    BELOW,
  );
}

export const sweepPlotStyles = css`
  text.tick.start { text-anchor: start; }
  .curve.round { stroke-linecap: round; }
  .written { stroke: var(--line); stroke-dasharray: 2 3; }
  .cursor { stroke: var(--ink); stroke-width: 1.2; }
  .verdicts { stroke-width: 5; stroke: var(--bad); }
  .verdicts.yes { stroke: var(--good); }
  .flip { fill: var(--good); stroke: var(--card); stroke-width: 2; }
  .flip.no { fill: var(--bad); }
  text.flip-sign { fill: var(--card); font-weight: 700; }
  .drag-area { fill: transparent; cursor: ew-resize; touch-action: pan-y; }
`;
