/** The formula that tells two subjects apart. */
import { html } from "lit";
import { describeDifference } from "../../../wasm/narration/equivalence.ts";
import { subject } from "../../../wasm/narration/phrases.ts";
import type { ComparisonAnswer, Side } from "../../../wasm/protocol/index.ts";
import { sentence } from "../../base/text/inline.ts";
import { shorten } from "../../base/text/measure.ts";
import type { CardScene as Scene } from "../common/card.ts";
import { card } from "../common/card.ts";
import type { EvidenceContext } from "../common/picture.ts";
import { asText } from "./display.ts";
import { formulaScene } from "./formula-scene.ts";
import type { WhyState } from "./why-state.ts";

const LONGEST_NAME = 16;

/** Adds the formula to the scene of the mismatch. While the user asks why, the reasons take its place. */
export function withDifference(
  mismatch: Scene,
  answer: ComparisonAnswer,
  context: EvidenceContext<{ why?: WhyState }>,
): Scene {
  const { tree, formula, noFormula, subjects } = answer;
  const whose = (side: Side) => subjects[side === "left" ? 0 : 1];
  const named = (side: Side) => sentence([subject(whose(side), side)]);
  const title = html`A formula that is true of ${named("left")} and false of ${named("right")}`;
  const bottom = [...mismatch.bottom.slice(0, 1), ...mismatch.top, ...mismatch.bottom.slice(1)];
  if (!tree) {
    if (formula !== undefined) return { ...mismatch, top: [card(title, asText(formula))], bottom };
    return noFormula
      ? { ...mismatch, top: [card("No formula", html`<p>There is none to show: ${noFormula}.</p>`)], bottom }
      : mismatch;
  }
  const whyState = context.choice?.why ?? { trail: [] };
  const ask = (why: WhyState) => context.choose({ why });
  const [first] = whyState.trail;
  const why = (side: Side, truth: string) =>
    html`<button class="button small" aria-pressed=${first?.node === tree.root && first.subject.name === whose(side).name}
      @click=${() => ask({ trail: [{ node: tree.root, rounds: [], subject: whose(side) }] })}>Why ${truth} of ${shorten(whose(side).name, LONGEST_NAME)}?</button>`;
  const actions = html`<p class="asking">${why("left", "true")}${why("right", "false")}
    <button class="button small" aria-pressed=${!first} @click=${() => ask({ trail: [] })}>What cannot be matched</button></p>`;
  const scene = formulaScene(
    { ...context, tree, whyState, ask, side: first?.subject.name === subjects[1].name ? "right" : "left" },
    { title, words: describeDifference(answer), subject: subjects[0], actions },
  );
  return first ? scene : { ...mismatch, top: scene.top, bottom };
}
