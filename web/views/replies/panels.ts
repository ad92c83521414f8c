/** The panels of one combined or weak reply: on the graph, as a convex hull, and as tables. */
import { type CSSResult, css, html, nothing } from "lit";
import { move, opposite } from "../../../wasm/narration/phrases.ts";
import { isMixture, isOrdinary, schedulerOf, scoresOf } from "../../../wasm/narration/replies.ts";
import { say } from "../../../wasm/narration/sentence.ts";
import { defineFreeMove, freeMove, LABELS_END_A_MOVE } from "../../../wasm/narration/variants.ts";
import type { Hull, Reply, Transition, Variant } from "../../../wasm/protocol/index.ts";
import { sentence } from "../../base/text/inline.ts";
import type { Emphasis } from "../../components/graph/emphasis.ts";
import { massBarStyles } from "../common/mass-bars.ts";
import { aside } from "../common/parts.ts";
import { MODEL, type Panel, type Room, type Scene, widthUnderGraph } from "../common/picture.ts";
import { segmentStyles } from "../common/segments.ts";
import { answerBarStyles, answerBars, shortfallBars } from "./bars.ts";
import { drawHull, hasDividingLine, hullStyles, measuredGroup } from "./hull.ts";
import type { ShownReply } from "./shown-reply.ts";
import { schedulerTable, scoresTable } from "./tables.ts";

/** In a figure's units: the key under a large hull. */
const UNDER_HULL = 56;

function lineCaption(shown: ShownReply, hull: Hull): unknown {
  const place = hull.groups[measuredGroup(shown, hull)]?.target ?? 0;
  return html`<p>${sentence(say`The chance of ending in ${shown.names.event([place])}`)}</p>`;
}

function hullPanel(shown: ShownReply, hull: Hull, room: Room): Panel {
  const { reply, side } = shown;
  const t = { state: reply.state, side };
  const isLine = hull.groups.length === 2;
  const moves = hull.moves.length > 0 ? " The dots are its ordinary moves." : "";
  const divide = !isLine && hasDividingLine(shown) ? " No answer gets past the dashed line." : "";
  const key = say`${isLine ? "" : "Each point of the triangle is a distribution. "}${t} can reach what is coloured, each point by a ${freeMove(reply.variant, reply.action)}.${moves}${divide}`;
  const where = reply.holds ? (hull.atLeast ? "meets" : "lies inside") : "lies outside";
  return {
    name: "The convex hull",
    title: html`${shown.move ? sentence(move(shown.move, opposite(side), 3)) : "What is needed"} <b>${where}</b> the convex hull of ${sentence([t])}'s answers`,
    kind: "centred",
    body: () => html`${isLine ? lineCaption(shown, hull) : nothing}${drawHull(shown, hull, { ...room, height: room.height - UNDER_HULL })}
      ${aside(sentence(key))}`,
  };
}

/** What goes under the model's graph. A line shows more than two bars do, once there is a range of answers. */
export function underGraph(shown: ShownReply, room: Room): unknown {
  const { hull } = shown.reply;
  const [scores, width] = [scoresOf(shown.reply), widthUnderGraph(room)];
  if (!scores) return answerBars(shown, width);
  if (hull?.groups.length !== 2 || hull.corners.length < 2) return shortfallBars(shown, scores);
  return html`${lineCaption(shown, hull)}${drawHull(shown, hull, { ...room, width })}`;
}

/** Those that are offered by name. */
export function furtherPanels(shown: ShownReply, room: Room): Panel[] {
  const { reply, side } = shown;
  const [scheduler, scores] = [schedulerOf(reply), scoresOf(reply)];
  const { fuller = shown } = shown;
  const panels: Panel[] = fuller.reply.hull ? [hullPanel(fuller, fuller.reply.hull, room)] : [];
  if (scores) {
    const title = "What is needed, beside the closest that can be reached";
    panels.push({ name: "The scores", title, kind: "centred", body: () => scoresTable(shown, scores) });
  }
  if (scheduler && scheduler.steps.length > 1) {
    const noun = reply.variant === "weak" ? "scheduler" : "mixture";
    panels.push({
      name: reply.holds ? `The ${noun} as a table` : "The closest answer",
      title: sentence(say`The ${reply.holds ? "" : "closest "}${noun} of ${{ state: reply.state, side }}`),
      kind: "centred",
      body: () => schedulerTable(shown, scheduler),
    });
  }
  return panels;
}

/** How to read the numbers on the arrows, if there are any. */
export function flowKey(variant: Variant | undefined, { scheduled }: Emphasis): unknown {
  if (!scheduled) return undefined;
  if (scheduled.owner) return sentence(say`× is how often ${scheduled.owner} takes a move, on average`);
  return variant === "combined"
    ? "× is a move's weight in the mixture"
    : "× is how often a move is taken, on average";
}

export function definitionPanel({ variant, action }: Pick<Reply, "variant" | "action">): Panel {
  const weak = html`<p>Silent steps are those with <span class="action">tau</span> or with no action. A scheduler chooses them, at random if it likes, and decides when to stop.</p>
    <p>${LABELS_END_A_MOVE}</p>`;
  return {
    name: "What counts as an answer",
    kind: "prose",
    body: () => html`<p>The move to be answered is an ordinary one. Only the answer is freer.</p>
      <p>${sentence(defineFreeMove(variant, action))}</p>${variant === "weak" ? weak : nothing}`,
  };
}

/** A triangle says more than the graph does, unless one ordinary move or one point is all there is to see. */
function isHullTelling({ reply, fuller, move: own }: ShownReply): boolean {
  // The picture must show the reason that the sentence gives.
  const reasonOf = (failing: Reply) => String([scoresOf(failing)?.needed, scoresOf(failing)?.best]);
  if (fuller)
    return fuller.move?.id === own?.id && reasonOf(fuller.reply) === reasonOf(reply) && isHullTelling(fuller);
  if (reply.hull?.groups.length !== 3 || reply.hull.corners.length < 2) return false;
  return !reply.holds || isMixture(reply, reply.scheduler);
}

/** `caption` is that of the graph. */
export function replyScene(shown: ShownReply, emphasis: Emphasis, room: Room, caption?: unknown): Scene {
  const { reply } = shown;
  const key = flowKey(reply.variant, emphasis);
  const isHullFirst = isHullTelling(shown);
  const graph: Panel = {
    ...MODEL,
    title: caption
      ? html`${caption}${key ? html` · ${key}` : ""}`
      : (key ?? (isHullFirst ? MODEL.title : nothing)),
    kind: "under-graph",
    body: () => underGraph(shown, room),
  };
  const [first, ...others] = [...furtherPanels(shown, room), definitionPanel(reply)];
  return isHullFirst
    ? { emphasis, main: first ?? graph, rail: [graph, ...others] }
    : { emphasis, main: graph, rail: first ? [first, ...others] : others };
}

/** The one transition that a reply takes, if it is an ordinary one. */
export const soleMove = (reply: Reply): Transition | undefined =>
  reply.holds && isOrdinary(reply.scheduler) ? reply.scheduler.steps[0]?.transition : undefined;

/** How much there is to see in an answer. 0 for one that the strong relation allows too. */
export function interestOf(reply: Reply | undefined): number {
  if (!reply?.holds || isOrdinary(reply.scheduler)) return 0;
  return reply.scheduler.steps.length + reply.targets.length;
}

const styles = css`
  .under-graph > .body > .figure:has(.hull) { flex: none; width: 100%; height: calc(var(--height) * var(--least) * 1.15); }
  .main.centred > .body > .figure:has(.hull line.frame) { max-height: 8em; }
`;

export const replyStyles: CSSResult[] = [styles, hullStyles, answerBarStyles, segmentStyles, massBarStyles];
