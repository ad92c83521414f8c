/** Turns a drawing into SVG. */
import { nothing, type SVGTemplateResult, svg } from "lit";
import { guard } from "lit/directives/guard.js";
import { repeat } from "lit/directives/repeat.js";
import type { GraphState, Side, StateName, Transition } from "../../../wasm/protocol/index.ts";
import { arrow, type Curve } from "../../base/geometry/curve.ts";
import {
  coordinates,
  drawBox,
  drawFraction,
  drawLabel,
  drawOutline,
  pathOf,
} from "../../base/geometry/svg.ts";
import { magnitude } from "../../base/text/fraction.ts";
import { textWidth } from "../../base/text/measure.ts";
import {
  actionsLabel,
  flowLabel,
  soleTransition,
  TITLE_LINE,
  titleLines,
  titleWidth,
} from "../graph-layout/diagram.ts";
import type { Drawing } from "../graph-layout/drawing.ts";
import type { Route } from "../graph-layout/routes.ts";
import { classColour, className, type Emphasis } from "./emphasis.ts";

const SIDES = ["left", "right"] as const;
const TAG_GAP = 5;
const TICK_WIDTH = 13;

/** With its padding and the gap before it. */
export const tagWidth = (index: number): number => textWidth(className(index), 13) + 7 + TAG_GAP;

/** What the user is doing with the states. */
export interface Interaction {
  picked: StateName | undefined;
  /** The one state that Tab stops at. */
  tabStop: StateName | undefined;
}

/** Transitions may share a dot and its branches. A click there would be ambiguous, so only their stems are offered. */
const isOffered = ({ offer }: Emphasis, transitions: Transition[]): boolean =>
  offer?.transitions.includes(soleTransition(transitions) ?? -1) === true;

export const sidesOf = (emphasis: Emphasis, transitions: Transition[]): Side[] =>
  SIDES.filter((side) => transitions.some(({ id }) => emphasis[side]?.transitions?.includes(id)));

/** The more of a scheduler's flow an arrow carries, the thicker it is. */
function thickness({ scheduled }: Emphasis, transitions: Transition[]): string | typeof nothing {
  const [, flow] = scheduled?.flows.find(([taken]) => transitions.some(({ id }) => id === taken)) ?? [];
  return flow === undefined ? nothing : `--weight: ${(1.8 + 1.8 * Math.min(1, magnitude(flow))).toFixed(1)}`;
}

/** A part of the arrows of some transitions. */
function edge(emphasis: Emphasis, transitions: Transition[], shape: unknown): SVGTemplateResult {
  return svg`<g class="edge ${sidesOf(emphasis, transitions).join(" ")} ${isOffered(emphasis, transitions) ? "offered" : ""}"
    style=${thickness(emphasis, transitions)} data-transition=${soleTransition(transitions) ?? nothing}
    data-from=${guard([transitions], () => JSON.stringify(transitions.map(({ from }) => from)))}>${shape}</g>`;
}

/** One path for a chain of curves, so that its dashes run on across the joints. */
const pathAlong = (curves: Curve[]): string =>
  curves.map((curve, index) => (index === 0 ? pathOf(curve) : `C${coordinates(curve.slice(1))}`)).join("");

const glow = ({ curves }: Route) => svg`<path class="glow" d=${pathAlong(curves)} />`;

function line({ link, curves }: Route): SVGTemplateResult {
  const last = curves.at(-1);
  if (link.kind === "stem" || !last) return svg`<path class="shaft" d=${pathAlong(curves)} />`;
  const { shaft, head } = arrow(last);
  return svg`<g class=${link.kind === "branch" ? "dashed" : nothing}><path class="shaft" d=${pathAlong(curves.with(-1, shaft))} /><polygon class="head" points=${coordinates(head)} /></g>`;
}

/** The label of a bundle names the action that the picture is about. */
export const namedTransition = (emphasis: Emphasis, transitions: Transition[]): Transition | undefined =>
  transitions.find((one) => sidesOf(emphasis, [one]).length > 0) ?? transitions[0];

function caption(route: Route, emphasis: Emphasis): unknown {
  const shown = namedTransition(emphasis, route.link.transitions);
  return guard([route, shown], () => drawCaption(route, shown));
}

function drawCaption(
  { link, label }: Route,
  shown: Transition | undefined,
): SVGTemplateResult | typeof nothing {
  if (!label) return nothing;
  if (link.weight !== undefined) return drawLabel(label, drawFraction(link.weight));
  const text = shown ? actionsLabel(link.transitions, shown) : "";
  const actions = link.transitions.map(({ action }) => action).join(", ");
  return svg`<g class="action">${drawLabel(label, text + flowLabel(link.flow), actions === text ? undefined : actions)}</g>`;
}

/** The name, the class's tag and the tick stand in one centred row, inside the outline. */
function drawTitle(node: Drawing["nodes"][number], index: number | undefined, ticked: boolean) {
  const { title } = node;
  const [tag, tick] = [index === undefined ? 0 : tagWidth(index), ticked ? TICK_WIDTH : 0];
  const [x, y] = [node.x - (tag + tick) / 2, node.y - (node.note ? 9 : 1)];
  const end = x + titleWidth(title) / 2;
  const pill = { x: end + (tag + TAG_GAP) / 2, y: y + 1, width: tag - TAG_GAP, height: 17 };
  return [
    titleLines(title).map(
      (line, row, { length }) =>
        svg`<text class="title" x=${x} y=${y + (row - (length - 1) / 2) * TITLE_LINE}>${line}</text>`,
    ),
    index === undefined
      ? nothing
      : svg`${drawBox(pill, "pill")}<text class="tag" x=${pill.x} y=${pill.y}>${className(index)}</text>`,
    ticked ? svg`<text class="tick" x=${end + tag + tick / 2 + 2} y=${y + 1}>✓</text>` : nothing,
  ];
}

/** Its values, unless its name has them all. */
export const furtherValues = ({ name, values }: GraphState): string | undefined =>
  values !== undefined && name.endsWith(values) ? undefined : values;

/** A state of the quotient is a class, so it always shows which. */
function classShown(state: GraphState, { classes, showsClasses }: Emphasis): number | undefined {
  if (classes) return classes.get(state.name);
  return showsClasses || state.members !== undefined ? state.class : undefined;
}

/** How a state stands out: on which sides, whether it is compared or only a target, its class and its tick. */
export function marksOf(state: GraphState, emphasis: Emphasis) {
  const { name } = state;
  const current = SIDES.filter((side) => emphasis[side]?.states.includes(name));
  const isCurrent = current.length > 0;
  return {
    sides: isCurrent ? current : SIDES.filter((side) => emphasis[side]?.targets?.includes(name)),
    isCurrent,
    index: classShown(state, emphasis),
    ticked: emphasis.ticked?.has(name) ?? false,
  };
}

function drawNode(
  node: Drawing["nodes"][number],
  emphasis: Emphasis,
  interaction: Interaction,
): SVGTemplateResult {
  const { state, x, y } = node;
  if (node.transitions)
    return edge(emphasis, node.transitions, svg`<circle class="dot" cx=${x} cy=${y} r=${node.width / 2} />`);
  if (!state) return svg`<text class="start" x=${x} y=${y}>${node.title}</text>`;

  const { name } = state;
  const { sides, isCurrent, index, ticked } = marksOf(state, emphasis);
  const offered = emphasis.offer?.states.includes(name);
  const description = [
    `State ${name}`,
    state.labels.length > 0 ? `labelled ${state.labels.join(", ")}` : "",
    furtherValues(state) ?? "",
    (state.members ?? 1) > 1 ? `for a class of ${state.members}` : "",
    index === undefined ? "" : `in class ${className(index)}`,
    ticked ? "satisfies the formula" : "",
    offered ? "can be picked" : "",
    state.cut ? "with moves that are not drawn" : "",
  ].filter((text) => text !== "");
  return svg`<g class="node ${sides.join(" ")} ${isCurrent ? "strong" : ""} ${state.cut ? "cut" : ""} ${ticked ? "ticked" : ""} ${offered ? "offered" : ""}"
      style=${index === undefined ? nothing : `--class-fill: ${classColour(index, emphasis.leading)}`}
      data-state=${name} role="button" aria-pressed=${interaction.picked === name}
      tabindex=${interaction.tabStop === name ? 0 : -1}>
    <title>${description.join(", ")}</title>
    ${guard([node], () => [
      drawOutline(node),
      node.note ? svg`<text class="note" x=${x} y=${y + node.height / 2 - 13}>${node.note}</text>` : nothing,
    ])}
    ${guard([node, index, ticked], () => drawTitle(node, index, ticked))}
  </g>`;
}

/** Lines, then labels, then states, so that no line is drawn over text. A step changes only classes. */
export function drawGraph(drawing: Drawing, emphasis: Emphasis, interaction: Interaction): unknown {
  const layer = (shape: (route: Route) => unknown, routes = drawing.routes) =>
    routes.map((route) =>
      edge(
        emphasis,
        route.link.transitions,
        guard([route], () => shape(route)),
      ),
    );
  const offered = drawing.routes.filter(({ link }) => isOffered(emphasis, link.transitions));
  return [
    layer(glow, offered),
    layer(line),
    drawing.routes.map((route) => edge(emphasis, route.link.transitions, caption(route, emphasis))),
    // A state keeps its element from one neighbourhood to the next, and so the keyboard's focus.
    repeat(
      drawing.nodes,
      ({ state }, index) => state?.name ?? index,
      (node) => drawNode(node, emphasis, interaction),
    ),
  ];
}
