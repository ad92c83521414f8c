/** The story of a "no": its numbered steps in the rail, and the one on show on the graph and as two bars. */
import { css, html, nothing } from "lit";
import { notation, spelled } from "../../../wasm/narration/notation.ts";
import { count, opposite, subject } from "../../../wasm/narration/phrases.ts";
import { isOneWay } from "../../../wasm/narration/relation-kind.ts";
import { subformula } from "../../../wasm/narration/sat.ts";
import { say } from "../../../wasm/narration/sentence.ts";
import { describeEvent, describeShortfall, describeStory } from "../../../wasm/narration/story.ts";
import { freeMove, isStrong } from "../../../wasm/narration/variants.ts";
import { namesIn, type RepliesStep } from "../../../wasm/narration/weak-story.ts";
import type {
  ComparisonAnswer,
  Distribution,
  Pair,
  Reply,
  Shortfall,
  Side,
  StoryStep,
} from "../../../wasm/protocol/index.ts";
import { andMore, fraction, sentence } from "../../base/text/inline.ts";
import { type Emphasis, type SideEmphasis, support } from "../../components/graph/emphasis.ts";
import { massBars } from "../common/mass-bars.ts";
import { aside, list } from "../common/parts.ts";
import { type Link, MODEL, type Panel, type Room, type Scene } from "../common/picture.ts";
import { displayed } from "../logic/display.ts";
import { networkFigure } from "../network/figure.ts";
import { definitionPanel, replyScene, soleMove } from "../replies/panels.ts";
import { answerTo, ofContrast, type ShownReply } from "../replies/shown-reply.ts";
import type { Context } from "./pair-scenes.ts";

/** A longer formula is abridged in the rail. */
const LONGEST_FORMULA = 70;
/** How many steps on either side of the one on show are listed. */
const NEIGHBOURS = 20;

const indexOf = (side: Side): 0 | 1 => (side === "left" ? 0 : 1);

/** The move that a side makes in this step, if it makes one. */
const moveOf = (step: StoryStep, side: Side, reply: Shortfall | undefined) =>
  side === step.side ? ("transition" in step ? step.transition : undefined) : reply?.transition;

function emphasisOf(step: StoryStep, reply: Shortfall | undefined): Emphasis {
  const of = (side: Side): SideEmphasis => {
    const transition = moveOf(step, side, reply);
    return {
      states: support(step.subjects[indexOf(side)].distribution),
      transitions: transition ? [transition.id] : [],
      targets: reply?.states[indexOf(side)],
    };
  };
  return { left: of("left"), right: of("right"), ticked: new Set(reply?.states.flat()) };
}

/** The relation joins all states that the event does not separate. It contains the true one, and still has a cut. */
function cutPanel(answer: ComparisonAnswer, step: StoryStep, reply: Shortfall, room: Room): Panel {
  const [left, right] = (["left", "right"] as const).map(
    (side) => moveOf(step, side, reply)?.to ?? step.subjects[indexOf(side)].distribution,
  ) as [Distribution, Distribution];
  const [ours, theirs] = [new Set(reply.states[0]), new Set(reply.states[1])];
  const mayBeRelated = ([s, t]: Pair) =>
    ours.has(s) === theirs.has(t) || (isOneWay(answer.query) && !ours.has(s));
  const body = () => {
    const edges = left.flatMap(([s]) => right.map(([t]): Pair => [s, t])).filter(mayBeRelated);
    return networkFigure(
      { network: { left, right, edges }, cut: { states: reply.states[0], image: reply.states[1] } },
      room,
    );
  };
  const title = html`Arrows join the states that this step does not tell apart. The ringed ones are the cut: they hold ${fraction(reply.masses[0])} on one side and ${fraction(reply.masses[1])} on the other.`;
  return { name: "The flow network and its cut", title, body };
}

function formulaPanels({ tree, subjects, formula, noFormula }: ComparisonAnswer, node?: number): Panel[] {
  const name = "As a formula";
  if (!tree)
    return formula === undefined && noFormula
      ? [{ name, kind: "prose", brief: html`<p>There is none to show: ${noFormula}.</p>` }]
      : [];
  const [s, t] = [subject(subjects[0], "left"), subject(subjects[1], "right")];
  const truth = html`<p class="muted">${sentence(say`True of ${s}, false of ${t}.`)}</p>`;
  const whole = () =>
    displayed(tree, { rounds: [], highlighted: node === undefined || node === tree.root ? [] : [node] });
  const isShort = spelled(notation(tree)).length <= LONGEST_FORMULA;
  const brief = html`${isShort ? whole() : html`<p>${sentence([subformula(tree, tree.root)])}</p>`}${truth}`;
  return [{ name, kind: "prose", brief, body: () => html`${whole()}${truth}` }];
}

function linksOf(answer: ComparisonAnswer, { ask, choice, choose }: Context): Link[] {
  const { subjects, tree, formula } = answer;
  const explore = () => choose({ ...choice, explorer: { why: undefined } });
  return [
    ...(tree || formula !== undefined ? [{ label: "Take the formula apart", follow: explore }] : []),
    // The distance is that of strong bisimilarity.
    ...(ask && isStrong(answer)
      ? [{ label: "How far apart are they?", follow: () => ask(["distance", ...subjects]) }]
      : []),
  ];
}

/** The chosen reply's bars. With several replies, a button for each. */
function barsOf(
  answer: ComparisonAnswer,
  step: StoryStep & { kind: "mass" },
  part: number,
  chosen: number,
  { choose }: Context,
) {
  const { replies, subjects, side, more } = step;
  const reply = replies[chosen];
  if (!reply) return nothing;
  const other = opposite(side);
  const buttons = replies.map(
    (_, move) =>
      html`<button class="chip" aria-label="Reply ${move + 1}" aria-pressed=${move === chosen} @click=${() => choose({ part, move })}>${move + 1}</button>`,
  );
  const picker = html`<div class="picker"><span class="muted">Each reply of ${sentence([subject(subjects[indexOf(other)], other)])} falls short:</span>
    ${list(buttons, { kind: "chips", label: "Replies" })}${andMore(more)}</div>`;
  const bars = massBars(
    sentence(describeEvent(answer, part, chosen)),
    [
      [[subject(subjects[0], "left")], reply.masses[0]],
      [[subject(subjects[1], "right")], reply.masses[1]],
    ],
    reply.gap,
  );
  return html`${replies.length > 1 ? picker : nothing}${bars}`;
}

/** A formula keeps only what it needs, so the move that has no answer often has the richer convex hull. */
function fullerThan(
  cannot: Reply,
  { mismatch, story = [] }: ComparisonAnswer,
  step: StoryStep,
): ShownReply | undefined {
  if (step !== story[0] || mismatch?.kind !== "move" || !mismatch.reply) return undefined;
  const groups = ({ hull }: Reply) => hull?.groups.length ?? 0;
  const { transition, side, reply } = mismatch;
  return groups(reply) > groups(cannot) ? answerTo(transition, side, reply) : undefined;
}

function repliesScene(answer: ComparisonAnswer, step: RepliesStep, { room }: Context): Scene {
  const { can, cannot, side } = step;
  const shown = {
    reply: cannot,
    side: opposite(side),
    names: namesIn(step, answer.tree),
    rival: [{ state: can.state, side }],
    move: soleMove(can),
    fuller: fullerThan(cannot, answer, step),
  };
  return replyScene(shown, ofContrast(can, cannot, side), room);
}

/** The pictures of one step. */
function stepScene(
  answer: ComparisonAnswer,
  step: StoryStep,
  part: number,
  chosen: number,
  context: Context,
): Scene {
  if (step.kind === "replies") return repliesScene(answer, step, context);
  const reply = step.kind === "mass" ? step.replies[chosen] : undefined;
  return {
    emphasis: emphasisOf(step, reply),
    main: {
      ...MODEL,
      title: nothing,
      body: step.kind === "mass" ? () => barsOf(answer, step, part, chosen, context) : undefined,
    },
    rail: reply ? [cutPanel(answer, step, reply, context.room)] : [],
  };
}

export function storyScene(answer: ComparisonAnswer, story: StoryStep[], context: Context): Scene {
  const { choice, choose, show } = context;
  const [part, chosen] = [choice?.part ?? 0, choice?.move ?? 0];
  const step = story[part];
  if (!step) return { emphasis: {}, main: MODEL, rail: [] };
  const scene = stepScene(answer, step, part, chosen, context);
  const lines = describeStory(answer);
  const numbered = (index: number) =>
    html`<b>${index + 1}.</b> ${sentence(index === part && chosen > 0 ? describeShortfall(answer, part, chosen) : (lines[index] ?? []))}`;
  const go = (index: number) => {
    choose({ part: index });
    show();
  };
  const near = [...story.keys()].slice(Math.max(0, part - NEIGHBOURS), part + NEIGHBOURS);
  const buttons = near.map(
    (index) =>
      html`<button class="option" aria-pressed=${index === part} @click=${() => go(index)}>${numbered(index)}</button>`,
  );
  const { depth = story.length } = answer;
  const heading =
    depth === 0
      ? "The difference shows at once"
      : answer.variant === "weak"
        ? "The difference, step by step"
        : `The difference shows after ${count(depth, "move")}`;
  return {
    ...scene,
    rail: [
      {
        name: "The whole story",
        title: heading,
        heading,
        brief: list(buttons, { kind: "options story", total: story.length }),
      },
      ...formulaPanels(answer, step.node),
      ...scene.rail,
    ],
    links: linksOf(answer, context),
    sentence: numbered(part),
    pages: { index: part, total: story.length, go, sentenceOf: numbered },
  };
}

/** What can still be said of a combined or weak "no" whose answers run through too many states to be shown. */
export function untoldScene(answer: ComparisonAnswer, scene: Scene, context: Context): Scene {
  const { mismatch, variant = "strong", subjects } = answer;
  if (variant === "strong" || mismatch?.kind !== "move" || mismatch.reply) return scene;
  const { side, transition } = mismatch;
  const other = subject(subjects[indexOf(opposite(side))], opposite(side));
  const reason = say`No ${freeMove(variant, transition.action)} of ${other} ends, with the same probabilities, in states related to those that this move leads to.`;
  const brief = html`<p>${sentence(reason)}</p>${aside("Its answers run through too many states for the closest to be drawn.")}`;
  return {
    ...scene,
    rail: [
      { name: "Why there is no answer", kind: "prose", brief },
      ...formulaPanels(answer),
      definitionPanel({ variant, action: transition.action }),
    ],
    links: linksOf(answer, context),
  };
}

export const storyStyles = css`
  .story .option { padding: 0.55em 0.8em; }
  .story .option:not([aria-pressed="true"], :hover) { border-color: transparent; background: none; }
  .picker { display: flex; flex-wrap: wrap; align-items: center; justify-content: center; gap: 0.2em 0.5em; font-size: var(--small); }
  .picker.one-line { flex-wrap: nowrap; }
  .picker.one-line > span { flex: none; }
  .meaning { font-weight: 400; }
  .tight :is(th, td) { padding: 0.2em 0.3em; }
`;
