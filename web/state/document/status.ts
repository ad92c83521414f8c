import type { Answer, Diagnostic } from "../../../wasm/protocol/index.ts";
import type { LiveDocument, Unfinished } from "./live-document.ts";

/** The status of the selected question, for the document's present text. */
export type QuestionStatus =
  | { kind: "pending" }
  | { kind: "unasked" }
  | { kind: "no model" }
  /** `notices` are those of the question and of the document. */
  | { kind: "answered"; answer: Answer; notices: Diagnostic[] }
  /** `others` is the number of further errors that stand in the way, and `text` is the document's. */
  | { kind: "error"; error: Diagnostic; others: number; text: string }
  | ({ kind: "unfinished" } & Unfinished);

export function statusOf({
  text,
  outline,
  readFailure,
  results,
  selected,
  lacksModel,
}: LiveDocument): QuestionStatus {
  if (lacksModel) return { kind: "no model" };
  if (readFailure) return { kind: "unfinished", ...readFailure };
  if (!outline) return { kind: "pending" };
  const [error] = outline.errors;
  if (error && (!outline.usable || outline.questions.length === 0)) {
    return { kind: "error", error, others: outline.errors.length - 1, text };
  }
  if (outline.questions.length === 0) return { kind: "unasked" };
  const result = results[selected];
  if (!result) return { kind: "pending" };
  if ("answer" in result)
    return { kind: "answered", answer: result.answer, notices: [...result.notices, ...outline.notices] };
  return "error" in result
    ? { kind: "error", error: result.error, others: 0, text }
    : { kind: "unfinished", ...result };
}
