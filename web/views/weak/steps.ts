/** The steps of a combined or weak relation: blocks that split one by one, or for `sim` candidates that drop out. */
import { css, html, nothing } from "lit";
import { count, opposite, stateSet } from "../../../wasm/narration/phrases.ts";
import { say } from "../../../wasm/narration/sentence.ts";
import { ableSide } from "../../../wasm/narration/split-sides.ts";
import { byBlocks } from "../../../wasm/narration/targets.ts";
import { byMeansOf, candidateNames, type SeparateStep } from "../../../wasm/narration/weak-steps.ts";
import type { ClassesAnswer, ComparisonAnswer, StateName, Step } from "../../../wasm/protocol/index.ts";
import { comparing } from "../../base/text/fraction.ts";
import { andMore, fraction, sentence, stateName } from "../../base/text/inline.ts";
import { type Emphasis, ofSubjects } from "../../components/graph/emphasis.ts";
import { blockColouring, classesOf, classList } from "../classes/class-list.ts";
import { list, rowTable } from "../common/parts.ts";
import { isWide, MODEL, type Panel, type Scene, type StepContext } from "../common/picture.ts";
import { type Listing, pseudocode } from "../common/pseudocode.ts";
import { replyScene, soleMove } from "../replies/panels.ts";
import { answerTo, ofAnswer, ofContrast } from "../replies/shown-reply.ts";

const MOST_CANDIDATES = 8;

export interface Progress {
  blocks?: StateName[][];
  /** The same blocks, in the order in which they came about. A block's part with its first state keeps its place. */
  byAge?: StateName[][];
  candidates?: [StateName, StateName[]][];
}

type Context = StepContext<ComparisonAnswer | ClassesAnswer, unknown>;

export function reduceProgress(progress: Progress, step: Step): Progress {
  if (step.kind === "blocks") return { blocks: step.blocks, byAge: step.blocks };
  if (step.kind === "candidates") return { candidates: step.candidates };
  if (step.kind === "drop") {
    const { transition, kept } = step;
    return {
      candidates: progress.candidates?.map(([state, own]) => [state, state === transition.from ? kept : own]),
    };
  }
  if (step.kind !== "separate") return progress;
  const [first = ""] = step.block;
  const parts = step.parts.map(({ states }) => states);
  const kept = parts.find((part) => part.includes(first)) ?? [];
  const older = (progress.byAge ?? []).map((block) => (block.includes(first) ? kept : block));
  return { blocks: step.blocks, byAge: [...older, ...parts.filter((part) => part !== kept)] };
}

const SPLITTING: Listing = {
  blocks: "group the states by their labels",
  loop: "*while* some states of a block can reach the blocks in a way that others cannot",
  separate: " split that block",
  settled: "*return* the blocks",
};

const DROPPING: Listing = {
  candidates: "pair all states with equal labels",
  loop: "*while* a candidate for s cannot answer a move of s, within the pairs",
  drop: " drop it",
  settled: "*return* the pairs",
};

function partsPanel(step: SeparateStep): Panel {
  const { parts, test } = step;
  const outcome = (value: string | null) =>
    value === null
      ? "cannot be sure to do the action next"
      : test === "best"
        ? comparing(
            parts.flatMap((part) => part.value ?? []),
            () => fraction(value),
          )
        : value === "1"
          ? "yes"
          : "no";
  const rows = parts.map(
    ({ states, value }) =>
      html`<tr><th scope="row">${sentence(stateSet(states))}</th><td>${outcome(value)}</td></tr>`,
  );
  const targets = step.targets.map(
    ({ weight, states }, at) =>
      say`${at > 0 ? " + " : ""}${step.targets.length > 1 ? say`${{ number: weight }} ` : []}${stateSet(states, undefined, 3)}`,
  );
  const question = {
    sure: "Can it be sure to end in",
    best: "Its best chance to end in",
    answer: "Can it end in",
  }[test];
  const head = html`<tr><th scope="col">Part</th><th scope="col">${sentence(say`${question} ${targets.flat()}, ${byMeansOf(step)}${test === "best" ? "" : "?"}`)}</th></tr>`;
  return { name: "The test, part by part", kind: "centred", body: () => rowTable(head, rows) };
}

function splittingScene({ blocks, byAge = [] }: Progress, { step, answer, room }: Context): Scene {
  // Where the classes are known, a block has the colour of the one that its first state ends up in.
  const final = answer.classes ?? byAge;
  const leading = blocks && classesOf(blocks.flat(), final);
  const colours: Emphasis = blocks ? { classes: blockColouring(blocks, final), leading } : {};
  const title = blocks ? html`<b>${count(blocks.length, "block")}</b>` : "The model";
  const moved = new Set(step.kind === "separate" ? step.block : []);
  const rail: Panel[] = [
    { name: "The algorithm", kind: "prose", brief: pseudocode(SPLITTING, [step.kind]) },
    ...(blocks ? [{ name: "The blocks", brief: classList(blocks, final, moved, leading) }] : []),
  ];
  if (step.kind !== "separate") {
    const subjects = answer.query === "classes" ? {} : ofSubjects(answer);
    const caption = html`${title}${blocks ? ", each in its own colour" : ""}`;
    return { emphasis: { ...subjects, ...colours }, main: { ...MODEL, title: caption }, rail };
  }
  const [can, cannot] = step.replies;
  const side = ableSide(step, answer);
  const contrast = ofContrast(can, cannot, side);
  const ticked =
    contrast.ticked && step.test !== "answer" ? new Set(step.targets[0]?.states) : contrast.ticked;
  const scene = replyScene(
    {
      reply: cannot,
      side: opposite(side),
      names: byBlocks(cannot, step.targets),
      rival: [{ state: can.state, side }],
      move: soleMove(can),
    },
    { ...contrast, ticked, ...colours },
    room,
    title,
  );
  return { ...scene, rail: [...rail, partsPanel(step), ...scene.rail] };
}

function candidatesPanel(candidates: [StateName, StateName[]][], step: Step): Panel {
  const line = ([state, own]: [StateName, StateName[]]) => {
    const dropped = step.kind === "drop" && step.transition.from === state ? step.dropped : [];
    const chips = [
      ...dropped.map((name) => html`<del class="chip bad">✗ ${stateName(name, "right")}</del>`),
      ...own.map((name) => html`<span class="chip">${stateName(name, "right")}</span>`),
    ];
    return html`<div class="candidates" aria-current=${dropped.length > 0 ? "true" : nothing}><span>${stateName(state, "left")}:</span>
      ${chips.slice(0, MOST_CANDIDATES)}${andMore(chips.length - MOST_CANDIDATES)}${chips.length === 0 ? html`<span class="muted">none</span>` : nothing}</div>`;
  };
  return {
    name: "The candidates",
    heading: "Who may still simulate whom",
    brief: list(candidates.map(line)),
  };
}

function droppingScene({ candidates }: Progress, answer: ComparisonAnswer, { step, room }: Context): Scene {
  const rail: Panel[] = [
    { name: "The algorithm", kind: "prose", brief: pseudocode(DROPPING, [step.kind]) },
    ...(candidates ? [candidatesPanel(candidates, step)] : []),
  ];
  const pairs = candidates?.reduce((sum, [, own]) => sum + own.length, 0);
  const title =
    pairs === undefined
      ? "The model"
      : html`<b>${count(pairs, "pair")}</b> ${step.kind === "candidates" ? "to start with" : "left"}`;
  if (step.kind !== "drop") return { emphasis: ofSubjects(answer), main: { ...MODEL, title }, rail };
  const { transition, reply } = step;
  const scene = replyScene(
    answerTo(transition, "left", reply, candidateNames(reply)),
    ofAnswer(transition, reply, "right"),
    room,
    title,
  );
  return { ...scene, rail: [...rail, ...scene.rail] };
}

export function drawProgress(progress: Progress, context: Context): Scene {
  const { answer } = context;
  const scene =
    answer.query === "sim" ? droppingScene(progress, answer, context) : splittingScene(progress, context);
  const { main } = scene;
  const hasSteps = progress.blocks ?? progress.candidates;
  if (!hasSteps || !main.withModel || !context.hasRail || isWide(context.room)) return scene;
  // Only some steps have bars. Their room is kept, so that the graph stays still.
  return { ...scene, main: { ...main, kind: "under-graph steady", body: () => main.body?.() ?? nothing } };
}

export const progressStyles = css`
  .steady { min-height: 8.6em; }
  .candidates { display: flex; flex-wrap: wrap; align-items: baseline; gap: 0.2em 0.3em; }
  .candidates del { text-decoration: none; }
`;
