/** The formula that tells two subjects apart. */
import { html } from "lit";
import { describeDifference } from "../../../wasm/narration/equivalence.ts";
import { subject } from "../../../wasm/narration/phrases.ts";
import type { ComparisonAnswer, Side } from "../../../wasm/protocol/index.ts";
import { sentence } from "../../base/text/inline.ts";
import { shorten } from "../../base/text/measure.ts";
import { ofSubjects } from "../../components/graph/emphasis.ts";
import type { EvidenceContext, Scene } from "../common/picture.ts";
import { asText } from "./display.ts";
import { formulaScene } from "./formula-scene.ts";
import type { WhyState } from "./why-state.ts";

const LONGEST_NAME = 16;

/** Takes the formula of a "no" apart: why it is true of the left, and why false of the right. */
export function formulaExplorer(answer: ComparisonAnswer, context: EvidenceContext<WhyState>): Scene {
  const { tree, formula, noFormula, subjects } = answer;
  const whose = (side: Side) => subjects[side === "left" ? 0 : 1];
  const named = (side: Side) => sentence([subject(whose(side), side)]);
  const title = html`A formula that is true of ${named("left")} and false of ${named("right")}`;
  if (!tree) {
    const body = () =>
      formula === undefined ? html`<p>There is none to show: ${noFormula}.</p>` : asText(formula);
    return {
      emphasis: ofSubjects(answer),
      main: { name: "The formula", title, body, kind: "prose" },
      rail: [],
    };
  }
  const start = (side: Side): WhyState => ({
    trail: [{ node: tree.root, rounds: [], subject: whose(side) }],
  });
  const whyState = context.choice ?? start("left");
  const [first] = whyState.trail;
  const why = (side: Side, truth: string) =>
    html`<button class="button small" aria-pressed=${first?.node === tree.root && first.subject.name === whose(side).name}
      @click=${() => context.choose(start(side))}>Why ${truth} of ${shorten(whose(side).name, LONGEST_NAME)}?</button>`;
  const actions = html`<p class="asking">${why("left", "true")}${why("right", "false")}</p>`;
  const { emphasis, top, bottom } = formulaScene(
    {
      ...context,
      tree,
      whyState,
      ask: context.choose,
      side: first?.subject.name === subjects[1].name ? "right" : "left",
    },
    { title, words: describeDifference(answer), subject: subjects[0], actions },
  );
  return {
    emphasis,
    main: { name: "The model", withModel: true },
    rail: [
      { name: "The formula", brief: top },
      { name: "The reasons", brief: bottom },
    ],
  };
}
