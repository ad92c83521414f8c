import type { Answer, Diagnostic, OpenConstant, Outline } from "../../../wasm/protocol/index.ts";
import type { LiveDocument, Unfinished } from "./live-document.ts";
import { textOf } from "./programs.ts";

/** The status of the selected question, for the document's present text. */
export type QuestionStatus =
  | { kind: "pending" }
  | { kind: "unasked" }
  | { kind: "no model" }
  /** A program waits for the values of these constants. */
  | { kind: "no values"; constants: OpenConstant[] }
  /** `notices` are those of the question and of the document. */
  | { kind: "answered"; answer: Answer; notices: Diagnostic[]; unobservable: Outline["unobservable"] }
  /** `others` is the number of further errors that stand in the way. `text` has the error, unless it is in a file that cannot be edited. */
  | { kind: "error"; error: Diagnostic; others: number; text: string | undefined }
  | ({ kind: "unfinished" } & Unfinished);

export function statusOf({
  text,
  outline,
  readFailure,
  results,
  selected,
  lacksModel,
  programs,
}: LiveDocument): QuestionStatus {
  const failed = (error: Diagnostic, others: number): QuestionStatus => {
    const program = programs.find(({ name }) => name === error.file);
    return {
      kind: "error",
      error,
      others,
      text: error.file === undefined ? text : program && textOf(program),
    };
  };
  if (lacksModel) return { kind: "no model" };
  if (readFailure) return { kind: "unfinished", ...readFailure };
  if (!outline) return { kind: "pending" };
  const { errors, program, unobservable } = outline;
  if (program?.lacksValues)
    return { kind: "no values", constants: program.constants.filter(({ given }) => !given) };
  if (errors[0] && (!outline.usable || outline.questions.length === 0))
    return failed(errors[0], errors.length - 1);
  if (outline.questions.length === 0) return { kind: "unasked" };
  const result = results[selected];
  if (!result) return { kind: "pending" };
  if ("answer" in result)
    return {
      kind: "answered",
      answer: result.answer,
      notices: [...result.notices, ...outline.notices],
      unobservable,
    };
  return "error" in result ? failed(result.error, 0) : { kind: "unfinished", ...result };
}
