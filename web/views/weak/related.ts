/** Why two subjects are related in a combined or weak way: their classes, and the answers behind each pair. */
import { html, type TemplateResult } from "lit";
import { describeMismatch } from "../../../wasm/narration/equivalence.ts";
import { move, opposite, stateOn, subject } from "../../../wasm/narration/phrases.ts";
import { isOneWay } from "../../../wasm/narration/relation-kind.ts";
import { say } from "../../../wasm/narration/sentence.ts";
import type { ComparisonAnswer, Pair, Variant } from "../../../wasm/protocol/index.ts";
import { sentence } from "../../base/text/inline.ts";
import { classesScene, isOfClasses, ownPair, pairsPanel } from "../bisim/evidence.ts";
import type { Context } from "../bisim/pair-scenes.ts";
import { options } from "../common/parts.ts";
import type { Panel, Scene } from "../common/picture.ts";
import { answersScene, type TellingAnswer, tellingAnswers } from "./answers.ts";

const MOST_OFFERED = 3;

export const freedomOf = (variant: Variant | undefined): string =>
  variant === "weak" ? "with silent steps where it needs them" : "by mixing its moves where it must";

export function reasonOf({ query, subjects, mismatch, variant, holds }: ComparisonAnswer): TemplateResult {
  if (!holds) return mismatch ? sentence(describeMismatch(mismatch, subjects, variant)) : html``;
  const [s, t] = [sentence([subject(subjects[0], "left")]), sentence([subject(subjects[1], "right")])];
  if (isOneWay(query))
    return html`Whatever ${s} does, ${t} can answer, ${freedomOf(variant)}, so that it goes on simulating it.`;
  const colour = subjects.every(({ isState }) => isState)
    ? "have the same colour"
    : "give each colour the same probability";
  return html`${s} and ${t} ${colour}. A state can answer each move of another of its colour, ${freedomOf(variant)}, and reach each colour with the same probability.`;
}

/** A large model's relation is given by its classes, so the subjects' own pair is not among those listed. */
function pairsOf(answer: ComparisonAnswer): Pair[] {
  const {
    relation,
    subjects: [s, t],
  } = answer;
  if (relation && !isOfClasses(answer)) return relation;
  const others = (relation ?? []).filter(([u, v]) => u !== s.name || v !== t.name);
  return s.isState && t.isState ? [[s.name, t.name], ...others] : others;
}

function tellingPanel(
  { variant }: ComparisonAnswer,
  telling: TellingAnswer[],
  { choose, show }: Context,
): Panel {
  const open = (index: number) => {
    choose(telling[index]?.choice ?? {});
    show();
  };
  const lines = telling
    .slice(0, MOST_OFFERED)
    .map(({ pair, move: { side, transition } }) =>
      sentence(say`How ${stateOn(pair, opposite(side))} answers ${move(transition, side, 3)}`),
    );
  return {
    name: `Where ${variant === "weak" ? "silent steps are" : "a mixture is"} needed`,
    brief: options(lines, -1, open),
  };
}

function overview(answer: ComparisonAnswer, telling: TellingAnswer[], context: Context): Scene {
  const scene = classesScene(answer, context);
  const canOpen = !answer.relation && pairsOf(answer).length > 0;
  return {
    ...scene,
    rail: [...(telling.length > 0 ? [tellingPanel(answer, telling, context)] : []), ...scene.rail],
    links: canOpen
      ? [{ label: "How they answer each other", follow: () => context.choose({ pair: 0 }) }]
      : [],
  };
}

export function relatedScene(answer: ComparisonAnswer, context: Context): Scene {
  const { choose, picture } = context;
  const [pairs, oneWay] = [pairsOf(answer), isOneWay(answer.query)];
  const telling = context.choice?.pair === undefined ? tellingAnswers(pairs, context) : [];
  const opensOnAnswer = oneWay || picture === "scheduler" || picture === "hull";
  const choice =
    context.choice ?? (opensOnAnswer ? (telling[0]?.choice ?? { pair: ownPair(answer, pairs) }) : {});
  const pair = pairs[choice.pair ?? -1];
  if (!pair) return overview(answer, telling, context);
  const scene = answersScene(pair, { ...context, choice });
  return {
    ...scene,
    rail: [...(answer.relation ? [pairsPanel(answer, pairs, choice.pair, context)] : []), ...scene.rail],
    back:
      oneWay || (opensOnAnswer && !context.hasRail)
        ? undefined
        : { label: "Back to the classes", follow: () => choose({}) },
  };
}
