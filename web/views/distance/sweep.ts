/** Drag a probability: the distance changes by degrees, while the verdict of `bisim` flips at a point. */

import { css, html, nothing, svg, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { listed, move, number } from "../../../wasm/narration/phrases.ts";
import type {
  Fraction,
  Pair,
  Sweep,
  SweepPoint,
  Transition,
  VariableConstant,
} from "../../../wasm/protocol/index.ts";
import { coordinates } from "../../base/geometry/svg.ts";
import { magnitude, shortForm } from "../../base/text/fraction.ts";
import { andMore, fraction, sentence, stateName } from "../../base/text/inline.ts";
import type { Emphasis } from "../../components/graph/emphasis.ts";
import { ofMoves } from "../../components/graph/emphasis.ts";
import { card, verdict } from "../common/card.ts";
import type { Context, Varied } from "./choice.ts";
import { type Axes, placeOn, plot, roundTop } from "./plot.ts";

const MOST_TARGETS = 12;
/** A single point could never be hit by hand, so it draws in the pointer from this far. */
const SNAP_DISTANCE = 0.012;
const STRIDES: Record<string, number> = {
  ArrowLeft: -1,
  ArrowDown: -1,
  ArrowRight: 1,
  ArrowUp: 1,
  PageDown: -10,
  PageUp: 10,
};
const VERDICT_ROW = 42;

function nearestPoint({ points, always }: Sweep, value: number): number {
  const gaps = points.map(({ probability, bisimilar }) => {
    const gap = Math.abs(magnitude(probability) - value);
    return bisimilar && !always && gap < SNAP_DISTANCE ? gap - 1 : gap;
  });
  return gaps.indexOf(Math.min(...gaps));
}

function picker(
  constants: VariableConstant[],
  transitions: Transition[],
  chosen: Varied | undefined,
  pick: (varied: Varied) => void,
) {
  const varied = chosen && "transition" in chosen ? chosen : undefined;
  const constantLine = ({ name, value }: VariableConstant) => html`<li><i>${name}</i> = <button class="chip"
    aria-label="The constant ${name}" aria-pressed=${chosen !== undefined && "constant" in chosen && chosen.constant === name}
    @click=${() => pick({ constant: name })}>${shortForm(value)}</button></li>`;
  const line = ({ id, from, action, to }: Transition) => {
    const terms = to.slice(0, MOST_TARGETS).map(
      ([state, p], at) => html`${at > 0 ? " + " : ""}<span class="term"><button class="chip"
        aria-label="${shortForm(p)} from ${from} to ${state}" aria-pressed=${varied?.transition === id && varied.to === state}
        @click=${() => pick({ from, transition: id, to: state })}>${shortForm(p)}</button> ${stateName(state)}</span>`,
    );
    const arrow = action === "" ? "→" : html`–${sentence([{ action }])}→`;
    return html`<li>${stateName(from)} ${arrow} ${terms} ${andMore(to.length - MOST_TARGETS)}</li>`;
  };
  return html`<ul class="options">${constants.map(constantLine)}${transitions.map(line)}</ul>`;
}

function sweepPlot(
  sweep: Sweep,
  now: SweepPoint,
  written: Fraction,
  drag: (value: number) => void,
): TemplateResult {
  const { points, always } = sweep;
  const axes: Axes = {
    width: 320,
    height: 120,
    most: { x: 1, y: roundTop(Math.max(...points.map(({ lower }) => magnitude(lower)))) },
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
        }) => svg`<circle class="bead" cx=${x} cy=${y} r="3" /><circle class="flip ${always ? "no" : "yes"}" cx=${x} cy=${VERDICT_ROW} r="8" />
          <text class="flip-sign" x=${x} y=${VERDICT_ROW}>${always ? "✗" : "✓"}</text>`,
      )}
      <path class="cursor" d="M${here.x},0V${-axes.height}M${here.x},${VERDICT_ROW - 15}v6" />
      <circle class="bead now" cx=${here.x} cy=${here.y} r="5" />
      <rect class="drag-area" x="-10" y=${-axes.height - 6} width=${axes.width + 20} height=${axes.height + VERDICT_ROW + 16}
        @pointerdown=${slide} @pointermove=${slide} />`,
    VERDICT_ROW - 10,
  );
}

function conclusion({ points, always, complete }: Sweep): TemplateResult {
  if (points.length === 1)
    return html`At every other value the text has an error, such as weights that miss 1.`;
  if (always && !complete) return html`They are bisimilar at every value between 0 and 1 that was tried.`;
  if (always)
    return html`They are bisimilar at every value between 0 and 1, so this probability does not matter to them.`;
  const flips = points.filter(({ bisimilar }) => bisimilar).map(({ probability }) => number(probability));
  if (flips.length === 0) {
    return html`${complete ? "No value" : "No value that was tried"} makes them bisimilar, so <code>bisim</code> says the same everywhere. Only the distance tells near from far.`;
  }
  return html`They are bisimilar ${complete ? "only " : ""}at ${sentence(listed(flips))}. ${complete ? "Anywhere else" : "At the other values that were tried"}, however close, <code>bisim</code> just says no, and the distance says by how much.`;
}

/** What is being dragged. */
interface Dragged {
  varied: Varied;
  title: string;
  written: Fraction;
  /** Absent for a constant. */
  transition?: Transition;
}

/** Nothing if the text no longer has it. */
function draggedOf(
  varied: Varied | undefined,
  constants: VariableConstant[],
  transitions: Transition[],
): Dragged | undefined {
  if (!varied) return undefined;
  if ("constant" in varied) {
    const constant = constants.find(({ name }) => name === varied.constant);
    return constant && { varied, title: `constant ${constant.name}`, written: constant.value };
  }
  const transition = transitions.find(({ id, from }) => id === varied.transition && from === varied.from);
  const written = transition?.to.find(([state]) => state === varied.to)?.[1];
  return written === undefined ? undefined : { varied, title: "probability", written, transition };
}

function dragCards(
  sweep: Sweep,
  { written, transition, title }: Dragged,
  names: unknown,
  context: Context,
): TemplateResult[] {
  const { points } = sweep;
  const index = context.choice?.point ?? points.findIndex(({ probability }) => probability === written);
  const now = points[index];
  if (!now) return [];
  const go = (point: number) =>
    context.choose({ ...context.choice, point: Math.max(0, Math.min(points.length - 1, point)) });
  const drag = (value: number) => go(nearestPoint(sweep, value));
  const press = (event: KeyboardEvent) => {
    const stride = STRIDES[event.key];
    if (stride === undefined) return;
    event.preventDefault();
    go(index + stride);
  };
  const distance =
    now.lower === now.upper ? fraction(now.lower) : html`${fraction(now.lower)} (to within 10⁻⁹)`;
  const readout = html`<input class="drag" type="range" min="0" max="1" step="any" aria-label="Probability"
      .value=${live(String(magnitude(now.probability)))}
      aria-valuetext="${shortForm(now.probability)}: distance ${shortForm(now.lower)}, ${now.bisimilar ? "" : "not "}bisimilar"
      @keydown=${press} @input=${(event: InputEvent) => drag((event.target as HTMLInputElement).valueAsNumber)} />
    <p class="readout"><span>distance <b>${distance}</b></span>${verdict(now.bisimilar, "bisimilar", "not bisimilar")}</p>
    ${transition ? html`<p>${sentence(move({ ...transition, to: now.distribution }))}</p>` : nothing}
    <p class="aside">${conclusion(sweep)}</p>`;
  return [
    card(html`The ${title} is ${shortForm(now.probability)}`, readout, "slim"),
    card(html`${names}, at each value of the ${title}`, sweepPlot(sweep, now, written, drag)),
  ];
}

/** Without a pair, it is about the question's subjects. A small model starts on its first constant or probability. */
export function sweepCards(
  pair: Pair | undefined,
  names: unknown,
  isSmall: boolean,
  context: Context,
): { emphasis: Emphasis; pick: TemplateResult; cards: TemplateResult[] } {
  const { choice, choose, detail } = context;
  const { transitions = [], more = 0, constants = [] } = detail("probabilities", { pair }) ?? {};
  const [first] = [
    ...constants.map(({ name }) => ({ constant: name })),
    ...transitions.map(({ from, id, to }) => ({ from, transition: id, to: to[0]?.[0] ?? "" })),
  ];
  const dragged =
    draggedOf(choice?.varied, constants, transitions) ??
    draggedOf(isSmall ? first : undefined, constants, transitions);
  const sweep = dragged && detail("sweep", { pair, ...dragged.varied });
  const { transition } = dragged ?? {};
  const waiting = first
    ? "Pick a probability to see the distance at each of its values."
    : "Every move within reach leads to a single state, so there is no probability to drag.";
  const ofConstants = constants.length > 0 ? " A constant changes wherever it is used." : "";
  return {
    emphasis: transition ? { left: ofMoves(transition.from, [transition]) } : {},
    pick: html`<p class="aside">Pick a probability. The rest of its distribution rescales as you drag it.${ofConstants}</p>
      ${picker(constants, transitions, dragged?.varied, (next) => choose({ ...choice, varied: next, point: undefined }))}${more > 0 ? andMore(more) : nothing}`,
    cards:
      sweep && dragged
        ? dragCards(sweep, dragged, names, context)
        : [card("The distance as a probability varies", html`<p class="aside">${waiting}</p>`)],
  };
}

export const sweepStyles = css`
  .readout { display: flex; flex-wrap: wrap; align-items: center; gap: 0.2em 1em; }
  input.drag { width: 100%; height: 24px; margin: 0; }
  text.tick.start { text-anchor: start; }
  .curve.round { stroke-linecap: round; }
  .written { stroke: var(--line); stroke-dasharray: 2 3; }
  .cursor { stroke: var(--ink); stroke-width: 1.2; }
  .verdicts { stroke-width: 5; stroke: var(--bad); }
  .verdicts.yes { stroke: var(--good); }
  .flip { fill: var(--good); stroke: var(--card); stroke-width: 2; }
  .flip.no { fill: var(--bad); }
  text.flip-sign { fill: var(--card); font-size: 10px; font-weight: 700; }
  .drag-area { fill: transparent; cursor: ew-resize; touch-action: pan-y; }
`;
