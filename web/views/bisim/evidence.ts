/** Why two subjects are related: their classes, and a weight function behind each pair. A "no" has its story. */
import { html, type TemplateResult } from "lit";
import { describeMismatch } from "../../../wasm/narration/equivalence.ts";
import { count, subject } from "../../../wasm/narration/phrases.ts";
import { isOneWay, relationNoun } from "../../../wasm/narration/relation-kind.ts";
import { isStrong, qualified } from "../../../wasm/narration/variants.ts";
import type { ComparisonAnswer, Pair } from "../../../wasm/protocol/index.ts";
import { sentence } from "../../base/text/inline.ts";
import { ofSubjects, support } from "../../components/graph/emphasis.ts";
import { classesOf } from "../classes/class-list.ts";
import { classesPanel, quotientPanel } from "../classes/quotient.ts";
import { aside, either, onScreen } from "../common/parts.ts";
import { MODEL, type Panel, type Scene } from "../common/picture.ts";
import { formulaExplorer } from "../logic/difference.ts";
import type { WhyState } from "../logic/why-state.ts";
import { type Context, matchesScene, mismatchScene, pairPicker } from "./pair-scenes.ts";
import { storyScene, untoldScene } from "./story.ts";
import { writeRelation } from "./write-relation.ts";

export function reasonOf({ query, subjects, mismatch }: ComparisonAnswer): TemplateResult {
  if (mismatch) return sentence(describeMismatch(mismatch, subjects));
  const [s, t] = [sentence([subject(subjects[0], "left")]), sentence([subject(subjects[1], "right")])];
  if (isOneWay(query)) return html`Whatever ${s} does, ${t} can answer so that it goes on simulating it.`;
  const colour = subjects.every(({ isState }) => isState)
    ? "have the same colour"
    : "give each colour the same probability";
  return html`${s} and ${t} ${colour}. States of one colour behave alike: they reach each colour with the same probability.`;
}

/** The subjects' own pair, or the first that they lead to. */
export const ownPair = ({ subjects: [s, t] }: ComparisonAnswer, relation: Pair[]): number =>
  Math.max(
    0,
    relation.findIndex((pair) => pair[0] === s.name && pair[1] === t.name),
  );

/** Whether each state of a simulation stands for its whole class. */
export const isOfClasses = ({ query, classes }: ComparisonAnswer): boolean =>
  isOneWay(query) && classes !== undefined;

export function pairsPanel(
  answer: ComparisonAnswer,
  relation: Pair[],
  chosen: number | undefined,
  context: Context,
): Panel {
  const { query, variant } = answer;
  const title = `The ${qualified(relationNoun(query), variant)} · ${count(relation.length, "pair")}`;
  const brief = html`${aside(onScreen("Pick a pair to see how its moves are answered."))}${pairPicker(relation, chosen, context)}
    ${isOfClasses(answer) ? aside("Each state stands for all those that are bisimilar to it.") : writeRelation("Edit it as a rel line", { query: relationNoun(query), variant }, relation, context.source)}`;
  return { name: "The pairs", title, heading: title, brief };
}

export function classesScene(answer: ComparisonAnswer, context: Context): Scene {
  const { relation, classes, subjects } = answer;
  const reach = subjects.flatMap(({ distribution }) => support(distribution));
  const leading = relation && classes && classesOf(relation.flat(), classes);
  const rail = [
    quotientPanel(context, answer.variant, reach, leading),
    ...(classes ? [classesPanel(classes, leading)] : []),
  ];
  const main: Panel = { ...MODEL, title: "The model, with a colour for each class", kind: "strip" };
  if (relation) {
    const { title, brief } = pairsPanel(answer, relation, undefined, context);
    const name = "The bisimulation, pair by pair";
    rail.push({ name, title, body: () => brief });
    main.body = () =>
      either(
        html`<div class="picker one-line"><span class="muted">Open a pair:</span>${pairPicker(relation, undefined, context)}</div>`,
        html`<p><button class="link" @click=${() => context.show(name)}>Open a pair, to see ${isStrong(answer) ? "its weight function" : "its answers"}</button></p>`,
      );
  }
  return { emphasis: { ...ofSubjects(answer), showsClasses: true, leading }, main, rail, wideRail: true };
}

function relatedScene(answer: ComparisonAnswer, context: Context): Scene {
  const { choice, choose } = context;
  const { relation = [], query } = answer;
  const chosen = choice?.pair ?? (isOneWay(query) ? ownPair(answer, relation) : undefined);
  const pair = relation[chosen ?? -1];
  if (!pair)
    return isOneWay(query)
      ? { emphasis: ofSubjects(answer), main: MODEL, rail: [] }
      : classesScene(answer, context);
  const scene = matchesScene(pair, context);
  return {
    ...scene,
    rail: [pairsPanel(answer, relation, chosen, context), ...scene.rail],
    back: isOneWay(query) ? undefined : { label: "Back to the classes", follow: () => choose({}) },
  };
}

export function comparisonEvidence(answer: ComparisonAnswer, context: Context): Scene {
  const { choice, choose } = context;
  const { holds, story, mismatch, subjects } = answer;
  if (holds) return relatedScene(answer, context);
  if (choice?.explorer) {
    const explore = (why: WhyState) => choose({ ...choice, explorer: { why } });
    const scene = formulaExplorer(answer, { ...context, choice: choice.explorer.why, choose: explore });
    return { ...scene, back: { label: "Back to the story", follow: () => choose({ part: choice.part }) } };
  }
  if (story?.length) return storyScene(answer, story, context);
  return mismatch
    ? untoldScene(answer, mismatchScene(subjects, mismatch, context), context)
    : { emphasis: ofSubjects(answer), main: MODEL, rail: [] };
}
