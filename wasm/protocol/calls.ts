import type { Catalogue } from "./catalogue.ts";
import type { Attachment, ModelFile, Outline, ReadOptions, WriteRequest, Written } from "./document.ts";
import type { Graph, GraphRequest } from "./model.ts";
import type { Details, Outcome, Steps } from "./questions.ts";
import type { Syntax } from "./syntax.ts";

export type NameKind = "state" | "action";

/** Everything that can be asked of the core about one document. */
export interface Calls {
  /**
   * Takes the model from files, in place of the document's text, which then only declares and asks.
   * With two models, names start with `left.` and `right.`. The initial distributions are `init`, or
   * `left.init` and `right.init`. No files means that the text holds the model again. Call `edit` next.
   */
  attach(files: ModelFile[], options: ReadOptions): Attachment;
  /** Replaces the document's text. */
  edit(text: string): Outline;
  /** Takes a text apart if it holds a PRISM program. It builds nothing, and leaves the document as it is. */
  split(text: string): Pick<Outline, "parts">;
  answer(question: number): Outcome;
  /** Each call runs the algorithm again and keeps only this window, so later windows should be large. */
  steps(question: number, from: number, count: number): Steps;
  detail<Kind extends keyof Details>(
    question: number,
    kind: Kind,
    request: Details[Kind]["request"],
  ): Details[Kind]["reply"];
  graph(request: GraphRequest): Graph;
  syntax(): Syntax;
  /** How a document spells each name. Only that of a state or distribution can begin with `left.` or `right.`. */
  spell(names: string[], kind: NameKind): string[];
  catalogue(): Catalogue;
  /** Writes the model, without the document's questions. */
  write(request: WriteRequest): Written;
}
