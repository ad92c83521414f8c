import type { Span } from "../../../wasm/protocol/index.ts";

/** Which question is on show. An editor goes by line, since indices shift as questions are typed. */
export type Selection = { line: number } | { index: number };

/** The question on that line or the next one after it. Where there is none, the first. */
export function selectedIndex(questions: Span[], selection: Selection): number {
  if ("index" in selection) return questions[selection.index] ? selection.index : 0;
  return Math.max(
    0,
    questions.findIndex(({ endLine }) => endLine >= selection.line),
  );
}
