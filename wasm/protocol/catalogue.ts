/** The core's own lists. The build asks for them once, and `#catalogue` is the reply as a module. */
import type { Format, OutputFormat } from "./document.ts";
import type { Answer } from "./questions.ts";

export interface FormatEntry {
  name: Format | OutputFormat | "lab" | "sta";
  /** Whose format it is. */
  description: string;
  extensions: string[];
  /** The formats whose files go with this one's, under the same name. */
  companions: string[];
  /** Whether a file of it is a model that can be read. A companion is not. */
  reads: boolean;
  writes: boolean;
}

/** An argument of a question. A `subject` and a `distribution` can both be a state or a distribution. */
export interface Parameter {
  kind: "state" | "subject" | "distribution" | "relation" | "metric" | "formula";
  /** The keyword before it, such as `at`. It may then be left out. */
  after?: string;
}

export interface QuestionEntry {
  name: Answer["query"];
  parameters: Parameter[];
  /** The arguments in an example, with the names that the page's Help defines. */
  example: string;
  summary: string;
  /** `strong`, `combined` or `weak` may end it. */
  variants?: true;
}

export interface Catalogue {
  formats: FormatEntry[];
  questions: QuestionEntry[];
  limits: { fileBytes: number; steps: number };
}
