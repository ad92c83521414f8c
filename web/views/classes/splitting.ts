/** The picture of blocks that split level by level. */

import { html, nothing, type TemplateResult } from "lit";
import { approximant, describeImbalance, describeParting } from "../../../wasm/narration/classes.ts";
import { count, move, opposite } from "../../../wasm/narration/phrases.ts";
import type { Step } from "../../../wasm/protocol/index.ts";
import { sentence } from "../../base/text/inline.ts";
import { ofMoves } from "../../components/graph/emphasis.ts";
import { newest } from "../../components/player/persistent-list.ts";
import type { CardScene as Scene } from "../common/card.ts";
import { card, options } from "../common/card.ts";
import type { StepContext } from "../common/picture.ts";
import { type Listing, pseudocode } from "../common/pseudocode.ts";
import { networkFigure } from "../network/figure.ts";
import { flowOf } from "../network/flow.ts";
import { classList, colouring } from "./class-list.ts";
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

type Context = StepContext<unknown, SplitChoice>;

function levelsCard({ finished, open }: Refinement, step: Step): TemplateResult {
  const levels = [...newest(finished, MOST_LEVELS), ...(open ? [open] : [])];
  const moved = new Set(step.kind === "split" ? step.block : []);
  const row = ({ level, count: size, blocks }: Level, at: number) => {
    const highlighted = at >= levels.length - 2 ? moved : undefined;
    return html`<dt>${approximant(level)}${level === open?.level ? html` <span class="muted">so far</span>` : nothing}</dt>
      <dd aria-current=${at === levels.length - 1 ? "step" : nothing}>${blocks ? classList(blocks, highlighted) : count(size, "block")}</dd>`;
  };
  return card("The blocks, level by level", html`<dl class="facts">${levels.map(row)}</dl>`);
}

function splitScene(
  step: Step & { kind: "split" },
  { choice, choose }: Context,
): Pick<Scene, "emphasis" | "bottom"> {
  const { reason: chosen = 0, reply: chosenReply = 0 } = choice?.step === step ? choice : {};
  const { level, reasons } = step;
  const reason = reasons[chosen];
  if (reason?.mismatch.kind !== "move") return { emphasis: {}, bottom: [] };
  const { pair } = reason;
  const { side, transition, replies } = reason.mismatch;
  const other = opposite(side);
  const reply = replies[chosenReply];
  const partings = reasons.map(
    (each) => html`${sentence(describeParting(each.pair, each.mismatch, level))}.`,
  );
  const tried = replies.map((each) => sentence(move(each.transition, other)));
  const body = html`${partings.length > 1 ? options(partings, chosen, (index) => choose({ step, reason: index })) : html`<p>${partings}</p>`}
    ${tried.length > 1 ? html`<h3>The replies that fail</h3>${options(tried, chosenReply, (index) => choose({ step, reason: chosen, reply: index }))}` : nothing}`;
  const network =
    reply &&
    card(
      `Network N(Δ, Θ, ${approximant(level - 1)})`,
      html`${networkFigure(flowOf(reply.lifting))}
        ${tried.length > 1 ? html`<p class="aside">${sentence(describeImbalance(reply.lifting, pair, level - 1))}.</p>` : nothing}`,
    );
  return {
    emphasis: {
      [side]: { ...ofMoves(transition.from, [transition]), targets: [] },
      [other]: { ...ofMoves(pair[other === "left" ? 0 : 1], reply ? [reply.transition] : []), targets: [] },
    },
    bottom: [card("Why the block splits", body), ...(network ? [network] : [])],
  };
}

const idea = (): TemplateResult =>
  card(
    "The idea",
    html`<p>Start by trusting every pair of states with the same labels, and look one move deeper at each level.</p>
      <p>Two states stay together if each answers every move of the other with a move that has the same action,
        and gives every block of the level before the same probability.</p>
      <p class="aside">Blocks only ever split, so on a finite model this comes to an end.</p>`,
  );

export function drawRefinement(refinement: Refinement, context: Context): Scene {
  const { step } = context;
  const blocks = (refinement.open ?? refinement.finished?.item)?.blocks;
  const { emphasis, bottom } =
    step.kind === "split" ? splitScene(step, context) : { emphasis: {}, bottom: [idea()] };
  const line = step.kind === "level" && step.level === 0 ? "start" : step.kind;
  return {
    emphasis: { ...emphasis, classes: blocks && colouring(blocks) },
    top: [levelsCard(refinement, step)],
    bottom: [card("The approximants", pseudocode(listing, [line]), "slim"), ...bottom],
  };
}
