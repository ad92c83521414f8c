/** Drag a probability: the distance changes by degrees, while the verdict of `bisim` flips at a point. */

import { css, html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { listed, number } from "../../../wasm/narration/phrases.ts";
import type { Fraction, Pair, Sweep, Transition, VariableConstant } from "../../../wasm/protocol/index.ts";
import { magnitude, shortForm } from "../../base/text/fraction.ts";
import { andMore, fraction, sentence } from "../../base/text/inline.ts";
import { icon } from "../../base/theme/icons.ts";
import { ofMoves } from "../../components/graph/emphasis.ts";
import { aside, list, verdict } from "../common/parts.ts";
import type { Panel, Scene } from "../common/picture.ts";
import { briefName } from "../kantorovich/names.ts";
import type { Context, Varied } from "./choice.ts";
import { actionName, briefSum } from "./hausdorff.ts";
import { sweepPlot } from "./sweep-plot.ts";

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
/** The room for the slider and its readout. */
const READOUT_HEIGHT = 74;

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
  unlisted: number,
  chosen: Varied | undefined,
  pick: (varied: Varied) => void,
) {
  const varied = chosen && "transition" in chosen ? chosen : undefined;
  const constantLine = ({ name, value }: VariableConstant) => html`<i>${name}</i> = <button class="chip"
    aria-label="The constant ${name}" aria-pressed=${chosen !== undefined && "constant" in chosen && chosen.constant === name}
    @click=${() => pick({ constant: name })}>${shortForm(value)}</button>`;
  const line = ({ id, from, action, to }: Transition) => {
    const terms = to.slice(0, MOST_TARGETS).map(
      ([state, p], at) => html`${at > 0 ? " + " : ""}<span class="program-term"><button class="chip"
        aria-label="${shortForm(p)} from ${from} to ${state}" aria-pressed=${varied?.transition === id && varied.to === state}
        @click=${() => pick({ from, transition: id, to: state })}>${shortForm(p)}</button> ${briefName(state)}</span>`,
    );
    const arrow = action === "" ? "→" : html`–${actionName(action)}→`;
    return html`${briefName(from)} ${arrow} ${terms} ${andMore(to.length - MOST_TARGETS)}`;
  };
  const lines = [...constants.map(constantLine), ...transitions.map(line)];
  return list(lines, { kind: "lines probabilities", total: lines.length + unlisted });
}

function conclusion({ points, always, complete }: Sweep, pair: Pair | undefined): TemplateResult {
  const names = pair && sentence([{ pair }]);
  if (points.length === 1)
    return html`At every other value the text has an error, such as weights that miss 1.`;
  if (always && !complete)
    return html`${names ?? "They"} are bisimilar at every value between 0 and 1 that was tried.`;
  if (always)
    return html`${names ?? "They"} are bisimilar at every value between 0 and 1, so this probability does not matter to them.`;
  const flips = points.filter(({ bisimilar }) => bisimilar).map(({ probability }) => number(probability));
  if (flips.length === 0) {
    return html`${complete ? "No value" : "No value that was tried"} makes ${names ?? "them"} bisimilar, so <code>bisim</code> says the same everywhere. Only the distance tells near from far.`;
  }
  return html`${names ?? "They"} are bisimilar ${complete ? "only " : ""}at ${sentence(listed(flips))}. ${complete ? "Anywhere else" : "At the other values that were tried"}, however close, <code>bisim</code> just says no, and the distance says by how much.`;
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

function dragPanel(
  sweep: Sweep,
  { written, transition, title }: Dragged,
  context: Context,
): Omit<Panel, "name"> {
  const { points } = sweep;
  const index = context.choice?.point ?? points.findIndex(({ probability }) => probability === written);
  const now = points[index];
  if (!now) return {};
  const go = (point: number) =>
    context.choose({ ...context.choice, point: Math.max(0, Math.min(points.length - 1, point)) });
  const drag = (value: number) => go(nearestPoint(sweep, value));
  const press = (event: KeyboardEvent) => {
    const stride = STRIDES[event.key];
    if (stride === undefined) return;
    event.preventDefault();
    go(index + stride);
  };
  const distance = now.lower === now.upper ? fraction(now.lower) : html`${fraction(now.lower)} ± 10⁻⁹`;
  const readout = html`<input class="drag" type="range" min="0" max="1" step="any" aria-label="Probability"
      .value=${live(String(magnitude(now.probability)))}
      aria-valuetext="${shortForm(now.probability)}: distance ${shortForm(now.lower)}, ${now.bisimilar ? "" : "not "}bisimilar"
      @keydown=${press} @input=${(event: InputEvent) => drag((event.target as HTMLInputElement).valueAsNumber)} />
    <p class="readout"><span>distance <b>${distance}</b></span>${verdict(now.bisimilar, "bisimilar", "not bisimilar")}</p>`;
  const { room } = context;
  const moved =
    transition && html`: ${briefName(transition.from, "left")} → ${briefSum(now.distribution, "left", 2)}`;
  return {
    title: html`The ${title} is <b>${shortForm(now.probability)}</b>${room.width > 500 ? moved : nothing}`,
    body: () => [
      sweepPlot(sweep, now, written, { ...room, height: room.height - READOUT_HEIGHT }, drag),
      readout,
    ],
  };
}

/** Without a pair, it is about the question's subjects. A small model starts on its first constant or probability. */
export function sweepScene(pair: Pair | undefined, isSmall: boolean, context: Context): Scene {
  const { choice, choose, detail, show } = context;
  const { transitions = [], more = 0, constants = [] } = detail("probabilities", { pair }) ?? {};
  const [first] = [
    ...constants.map(({ name }) => ({ constant: name })),
    ...transitions.map(({ from, id, to }) => ({ from, transition: id, to: to[0]?.[0] ?? "" })),
  ];
  const dragged =
    draggedOf(choice?.varied, constants, transitions) ??
    draggedOf(isSmall ? first : undefined, constants, transitions);
  const sweep = dragged && detail("sweep", { pair, ...dragged.varied });
  const pick = (varied: Varied) => {
    choose({ ...choice, varied, point: undefined });
    show();
  };
  const leave = () => choose({ trail: choice?.trail });
  const back = html`<button class="button small way-back" @click=${leave}>${icon("previous")}Back</button>`;
  const ofConstants = constants.length > 0 ? " A constant changes wherever it is used." : "";
  const choices: Panel = {
    name: "Pick another probability",
    heading: "Pick a probability",
    title: html`${dragged ? nothing : back}Pick a probability`,
    brief: html`${picker(constants, transitions, more, dragged?.varied, pick)}
      ${first && aside(`The rest of its distribution rescales as you drag it.${ofConstants}`)}`,
  };
  if (!sweep || !dragged) {
    const waiting = first
      ? "Pick a probability to see the distance at each of its values."
      : "Every move within reach leads to a single state, so there is no probability to drag.";
    return { emphasis: {}, main: choices, rail: [], sentence: waiting };
  }
  const { transition } = dragged;
  const { title, body } = dragPanel(sweep, dragged, context);
  return {
    emphasis: transition ? { left: ofMoves(transition.from, [transition]) } : {},
    main: { name: "The distance at each value", title: html`${back}${title}`, body },
    rail: [choices],
    sentence: conclusion(sweep, pair),
  };
}

export const sweepStyles = css`
  .readout { display: flex; align-items: center; justify-content: center; gap: 0 1em; white-space: nowrap; }
  input.drag { height: 24px; margin: 0 0.6em 0 1.7em; width: calc(100% - 2.3em); }
  .probabilities .program-term { margin-block: 1px; }
`;
