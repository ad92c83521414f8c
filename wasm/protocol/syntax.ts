import type { Span } from "./document.ts";
import type { StateName } from "./model.ts";

/** A state's name where it stands in the text, quotes included. */
export interface Mention extends Span {
  state: StateName;
}

/** The name of a state or a distribution in a target, with its weight. */
export interface BranchSyntax extends Span {
  name: string;
  /** As it is written, or else its value. Empty for the only branch, if it has none. */
  weight: string;
  weightSpan?: Span;
}

/** A transition, or a row of a matrix. */
export interface TransitionSyntax {
  /** That of the model's transition. */
  id: number;
  /** As the text has it, also if it is hidden. */
  action: string;
  /** All of `-a->`, or the row. */
  arrow: Span;
  from: StateName;
  /** The states that it can lead to, also by way of a named distribution. */
  reaches: StateName[];
  /** `1/2 t + 1/2 u`, `{t: 1/2, u: 1/2}`, or a spelling that has no weight beside each name. */
  form: "sum" | "map" | "other";
  target: Span;
  /** In a row, one for each column. Its span is then that of the name before the `=`. */
  branches: BranchSyntax[];
}

/** A statement, without the blanks and comments around it. */
export interface StatementSyntax extends Span {
  /** Its keyword, such as `state` or `dist`, written or not; `?` for a question, and empty for a transition. */
  word: string;
  /** In the order of the text. In a transition, the first is its source. */
  mentions: Mention[];
  /** Only in a transition. */
  transition?: TransitionSyntax;
  /** Only in a matrix. */
  rows?: TransitionSyntax[];
}

/** Where the model stands in a usable document's text, so that it can be edited without a second parser. */
export interface Syntax {
  statements: StatementSyntax[];
}
