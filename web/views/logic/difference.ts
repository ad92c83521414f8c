/** The formula that tells two subjects apart. */

import { html } from "lit";
import { describeDifference } from "../../../wasm/narration/equivalence.ts";
import { subject } from "../../../wasm/narration/phrases.ts";
import type { ComparisonAnswer, Side } from "../../../wasm/protocol/index.ts";
import { sentence } from "../../base/text/inline.ts";
import { shortenInSentence } from "../../base/text/state-names.ts";
import { ofSubjects, support } from "../../components/graph/emphasis.ts";
import type { EvidenceContext, Scene } from "../common/picture.ts";
import { asText } from "./display.ts";
import type { WhyContext } from "./explanation.ts";
import { formulaScene } from "./formula-scene.ts";
import { goTo } from "./why.ts";
import type { Query, WhyState } from "./why-state.ts";

const LONGEST_NAME = 12;

/** Takes the formula of a "no" apart: why it is true of the left, and why false of the right. */
export function formulaExplorer(answer: ComparisonAnswer, context: EvidenceContext<WhyState>): Scene {
  const { tree, formula, noFormula, subjects } = answer;
  const whose = (side: Side) => subjects[side === "left" ? 0 : 1];
  const named = (side: Side) => sentence([subject(whose(side), side)]);
  const heading = html`True of ${named("left")}, false of ${named("right")}`;
  const emphasis = ofSubjects(answer);
  if (!tree) {
    const body = () =>
      formula === undefined
        ? html`<p>There is none to show: ${noFormula}.</p>`
        : asText(formula, context.room);
    const main = {
      name: "The formula",
      title: formula === undefined ? "No formula" : heading,
      body,
      kind: "prose",
    };
    return { emphasis, main, rail: [] };
  }
  const start = (side: Side): Query[] => [{ node: tree.root, rounds: [], subject: whose(side) }];
  const whyState = context.choice?.trail.length ? context.choice : { trail: start("left") };
  const [first] = whyState.trail;
  const side = first?.subject.name === subjects[1].name ? "right" : "left";
  const whyContext: WhyContext = { ...context, tree, whyState, ask: context.choose, side };
  const questions = (["left", "right"] as const).map((each) => ({
    label: `Why ${each === "left"} of ${shortenInSentence(whose(each).name, LONGEST_NAME)}?`,
    isOn: first?.node === tree.root && first.subject.name === whose(each).name,
    follow: () => goTo(whyContext, start(each)),
  }));
  const actions = html`<p class="asking">${questions.map(
    ({ label, isOn, follow }) =>
      html`<button class="button small" aria-pressed=${isOn} @click=${follow}>${label}</button>`,
  )}</p>`;
  const words = describeDifference(answer);
  const scene = formulaScene(whyContext, {
    heading,
    words,
    subject: subjects[0],
    reach: subjects.flatMap(({ distribution }) => support(distribution)),
    actions,
  });
  return { ...scene, links: context.hasRail ? [] : questions };
}
