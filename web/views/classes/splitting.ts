/** The picture of blocks that split level by level. */

import { html, nothing } from "lit";
import { approximant, describeImbalance, describeParting } from "../../../wasm/narration/classes.ts";
import { count, move, opposite } from "../../../wasm/narration/phrases.ts";
import type { ApproximantsAnswer, ClassesAnswer, StateName, Step } from "../../../wasm/protocol/index.ts";
import { sentence } from "../../base/text/inline.ts";
import { ofMoves } from "../../components/graph/emphasis.ts";
import { newest } from "../../components/player/persistent-list.ts";
import { aside, list, options } from "../common/parts.ts";
import { MODEL, type Panel, type Scene, type StepContext } from "../common/picture.ts";
import { type Listing, pseudocode } from "../common/pseudocode.ts";
import { networkPanel } from "../network/figure.ts";
import { flowOf } from "../network/flow.ts";
import { blockColouring, classList } from "./class-list.ts";
import type { Level, Refinement } from "./refinement.ts";

const MOST_LEVELS = 6;

const listing: Listing = {
  start: "∼₀: group the states by their labels",
  loop: "*for* n = 1, 2, …",
  split: " split each block whose states cannot answer each other's moves up to ∼_{n−1}",
  level: " call the result ∼_{n}",
  stable: " *if* nothing split *return* it",
};

/** Which reason of a split is open, and which of its failed replies. */
export interface SplitChoice {
  step?: Step;
  reason?: number;
  reply?: number;
}

type Context = StepContext<ClassesAnswer | ApproximantsAnswer, SplitChoice>;

function levelsPanel({ finished, open }: Refinement, step: Step, classes: StateName[][]): Panel {
  const levels = [...newest(finished, MOST_LEVELS), ...(open ? [open] : [])];
  const moved = new Set(step.kind === "split" ? step.block : []);
  const name = ({ level }: Level) => `${approximant(level)}${level === open?.level ? " so far" : ""}`;
  const blocksOf = ({ blocks, count: size }: Level, highlighted?: ReadonlySet<StateName>) =>
    blocks ? classList(blocks, classes, highlighted) : html`<p>${count(size, "block")}</p>`;
  const row = (level: Level, at: number) =>
    html`<div class="facts"><b>${name(level)}</b>${blocksOf(level, at >= levels.length - 2 ? moved : undefined)}</div>`;
  const last = levels.at(-1);
  return {
    name: "The blocks, level by level",
    heading: last && `The blocks of ${name(last)}`,
    brief: last && blocksOf(last, moved),
    body: () => list(levels.map(row), { keep: "last" }),
  };
}

function splitParts(
  step: Step & { kind: "split" },
  { choice, choose, room }: Context,
): Pick<Scene, "emphasis" | "rail"> {
  const { reason: chosen = 0, reply: chosenReply = 0 } = choice?.step === step ? choice : {};
  const { level, reasons } = step;
  const reason = reasons[chosen];
  if (reason?.mismatch.kind !== "move") return { emphasis: {}, rail: [] };
  const { pair } = reason;
  const { side, transition, replies } = reason.mismatch;
  const other = opposite(side);
  const reply = replies[chosenReply];
  const rail: Panel[] = [];
  const partings = reasons.map(
    (each) => html`${sentence(describeParting(each.pair, each.mismatch, level))}.`,
  );
  const tried = replies.map((each) => sentence(move(each.transition, other)));
  if (partings.length > 1 || tried.length > 1) {
    const body = () => html`${options(partings, chosen, (index) => choose({ step, reason: index }))}
      ${tried.length > 1 ? html`<h3>The replies that fail</h3>${options(tried, chosenReply, (index) => choose({ step, reason: chosen, reply: index }))}` : nothing}`;
    rail.push({ name: "All the reasons", title: "Why the block splits", body });
  }
  if (reply) {
    const question = html`${sentence(describeImbalance(reply.lifting, pair, level - 1))}.`;
    rail.push(networkPanel(flowOf(reply.lifting), question, room));
  }
  return {
    emphasis: {
      [side]: { ...ofMoves(transition.from, [transition]), targets: [] },
      [other]: { ...ofMoves(pair[other === "left" ? 0 : 1], reply ? [reply.transition] : []), targets: [] },
    },
    rail,
  };
}

const idea: Panel = {
  name: "The idea",
  kind: "prose",
  body: () => html`<p>Start by trusting every pair of states with the same labels, and look one move deeper at each level.</p>
    <p>Two states stay together if each answers every move of the other with a move that has the same action,
      and gives every block of the level before the same probability.</p>
    ${aside("Blocks only ever split, so on a finite model this comes to an end.")}`,
};

export function drawRefinement(refinement: Refinement, context: Context): Scene {
  const { step, answer } = context;
  const classes = answer.query === "classes" ? answer.classes : (answer.levels.at(-1) ?? []);
  const { blocks, level = 0, count: size = 0 } = refinement.open ?? refinement.finished?.item ?? {};
  const { emphasis, rail } = step.kind === "split" ? splitParts(step, context) : { emphasis: {}, rail: [] };
  const line = step.kind === "level" && step.level === 0 ? "start" : step.kind;
  const title = html`<b>${approximant(level)}</b> has ${count(size, "block")}${refinement.open ? " so far" : ""}${blocks ? ", each in its own colour" : ""}`;
  return {
    emphasis: { ...emphasis, classes: blocks && blockColouring(blocks, classes) },
    main: { ...MODEL, title },
    rail: [
      { name: "The algorithm", kind: "prose", brief: pseudocode(listing, [line]) },
      levelsPanel(refinement, step, classes),
      ...rail,
      idea,
    ],
  };
}
