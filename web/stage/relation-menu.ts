/** Names the relation that an answer is about, and offers the other ways to compare its two subjects. */
import { html, nothing } from "lit";
import { subject } from "../../wasm/narration/phrases.ts";
import { isComparison } from "../../wasm/narration/relation-kind.ts";
import { type Sentence, say } from "../../wasm/narration/sentence.ts";
import type { Answer } from "../../wasm/protocol/index.ts";
import { sentence } from "../base/text/inline.ts";
import { icon } from "../base/theme/icons.ts";
import { popoverMenu } from "../base/theme/popover.ts";
import type { QuestionWords } from "../views/common/picture.ts";

const ABOUT_RELATIONS: Answer["query"][] = [
  "bisim",
  "sim",
  "classes",
  "approximants",
  "bisimulation",
  "simulation",
];

/** Without `ask`, the relation is only named. */
export function relationMenu(answer: Answer, ask: ((question: QuestionWords) => void) | undefined): unknown {
  if (!ABOUT_RELATIONS.includes(answer.query)) return nothing;
  if (!ask || !isComparison(answer)) return html`strong · `;
  const [s, t] = answer.subjects;
  const [left, right] = [subject(s, "left"), subject(t, "right")];
  const item = (label: Sentence, query: string, subjects = [s, t]) => ({
    label: sentence(label),
    isOn: query === answer.query && subjects[0] === s,
    follow: () => ask([query, ...subjects]),
  });
  const button = { content: html`strong${icon("down")}`, kind: "relation", label: "Relation: strong" };
  return html`${popoverMenu("Relation", button, [
    [
      item(say`Strong bisimilarity`, "bisim"),
      item(say`Strong similarity: does ${right} simulate ${left}?`, "sim"),
      item(say`Strong similarity: does ${left} simulate ${right}?`, "sim", [t, s]),
    ],
    [item(say`The distance between them`, "distance")],
  ])} · `;
}
