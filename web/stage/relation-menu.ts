/** Names the relation that an answer is about, and offers its other variants and the other ways to compare two subjects. */
import { html, nothing } from "lit";
import { subject } from "../../wasm/narration/phrases.ts";
import { isComparison } from "../../wasm/narration/relation-kind.ts";
import { type Sentence, say } from "../../wasm/narration/sentence.ts";
import { VARIANTS, variantOf } from "../../wasm/narration/variants.ts";
import type { Answer, ComparisonAnswer, Variant } from "../../wasm/protocol/index.ts";
import { sentence } from "../base/text/inline.ts";
import { icon } from "../base/theme/icons.ts";
import { type MenuItem, popoverMenu } from "../base/theme/popover.ts";
import { type QuestionWords, variantWords } from "../views/common/picture.ts";
import { VARIANT_TITLES, WITH_VARIANTS } from "../views/registry.ts";

/** Where the text cannot be edited, there are none. */
export interface RelationActions {
  ask?: (question: QuestionWords) => void;
  switchTo?: (variant: Variant) => void;
}

function otherComparisons(answer: ComparisonAnswer, ask: (question: QuestionWords) => void): MenuItem[][] {
  const [s, t] = answer.subjects;
  const [left, right] = [subject(s, "left"), subject(t, "right")];
  const variant = variantOf(answer);
  const adjective = variant.replace(/^./, (first) => first.toUpperCase());
  const item = (label: Sentence, query: string, subjects = [s, t]) => ({
    label: sentence(say`${adjective} ${label}`),
    isOn: query === answer.query && subjects[0] === s,
    follow: () => ask([query, ...subjects, ...variantWords(variant)]),
  });
  return [
    [
      item(say`bisimilarity`, "bisim"),
      item(say`similarity: does ${right} simulate ${left}?`, "sim"),
      item(say`similarity: does ${left} simulate ${right}?`, "sim", [t, s]),
    ],
    [
      { label: "The distance between them", follow: () => ask(["distance", s, t]) },
      { label: "All of these in one table", follow: () => ask(["compare", s, t]) },
    ],
  ];
}

export function relationMenu(answer: Answer, { ask, switchTo }: RelationActions): unknown {
  const variant = variantOf(answer);
  if (answer.query === "approximants") return html`${variant} · `;
  if (!WITH_VARIANTS.includes(answer.query)) return nothing;
  if (!ask || !switchTo) return html`${variant} · `;
  const variants = VARIANTS.map((each) => ({
    label: VARIANT_TITLES[each],
    isOn: each === variant,
    follow: () => each === variant || switchTo(each),
  }));
  const button = {
    content: html`${variant}${icon("down")}`,
    kind: "relation",
    label: `Relation: ${variant}`,
  };
  return html`${popoverMenu("Relation", button, [variants, ...(isComparison(answer) ? otherComparisons(answer, ask) : [])])} · `;
}
