import type { Fraction, StateName } from "./model.ts";
import type { Variant } from "./weak.ts";

/** Lines and columns count from 1, in code points. The end is one past the last character. */
export interface Span {
  line: number;
  column: number;
  endLine: number;
  endColumn: number;
}

/** An error or a notice. Names in `message` stand between backticks. */
export interface Diagnostic extends Span {
  message: string;
  /** The model file that it is about. Absent for the document's text. */
  file?: string;
  /** Text that mends the error when it replaces the span. */
  fix?: string;
}

export interface ModelFile {
  name: string;
  /** Bytes may be UTF-8, UTF-16 or Windows-1252, and `run()` also takes them gzipped. */
  content: string | Uint8Array;
}

export type Format = "plts" | "aut" | "tra" | "pexp" | "drn" | "csv" | "prism";
export type OutputFormat = "plts" | "aut" | "tra" | "drn" | "dot";

export interface ReadOptions {
  /** Respect only these labels. */
  labels?: string[];
  /** More labels, which always count: each as `NAME=STATE|STATE` or `NAME=CONDITION`, or as an entry of an object. */
  addLabels?: string[] | Record<string, string>;
  /** Actions that become `tau`, as by a `hide` statement: a list of names, or one string with commas between them. */
  hide?: string[] | string;
  /** Values for constants: an object, or a list such as `["N=16", "p=1/3"]`, or one string with commas between them. */
  constants?: Record<string, string | number | boolean> | string[] | string;
  /** How a program's states are named: `3`, or `s=7, d=3`. `run()` gives numbers unless it is asked for values. */
  stateNames?: "numbers" | "values";
  /** Treat every action as the unnamed one. */
  ignoreActions?: boolean;
  /** Read the files in this format, whatever they look like. */
  format?: Format;
}

export interface ModelSize {
  states: number;
  transitions: number;
}

export interface QuestionOutline extends Span {
  query: string;
  /** The question as it was typed, without the `?`. */
  text: string;
}

/** A number that is not whole, and how it was first typed: `["49/100", "0.49"]`, `["1/5", "20%"]`, `["1/2", "1/2"]`. */
export type Numeral = [value: Fraction, spelling: string];

/** The actions that one name hides: `c` for `c(1)`, `c(2)` and `'c`. */
export interface ActionGroup {
  name: string;
  /** How a document spells the name. */
  spelling: string;
  /** The number of its actions, and the first few. */
  size: number;
  first: string[];
}

export interface HideStatement extends Span {
  /** Each with the group that it is, or is in. */
  names: (Span & { name: string; group: string })[];
}

/** A constant that a PRISM program leaves undefined. */
export interface OpenConstant {
  name: string;
  type: "int" | "double" | "bool";
  /** If the text gives it a value: where that stands, and the `const` statement, which may give others too. */
  given?: { value: Span; statement: Span };
}

/** About the PRISM programs that the model comes from. It is there whenever their syntax is right. */
export interface ProgramOutline {
  /** Each name once, also if two programs are compared. */
  constants: OpenConstant[];
  /** Whether the only thing that keeps the model from being built is a constant without a value. */
  lacksValues: boolean;
}

/** A text that holds a PRISM program, taken apart. */
export interface ProgramParts {
  program: string;
  /** Its questions and pbisim's other statements. */
  beside: string;
}

/** What reading a document gives, before any question is answered. */
export interface Outline {
  model: ModelSize;
  /** False when an error outside the questions leaves no model to ask about. */
  usable: boolean;
  errors: Diagnostic[];
  notices: Diagnostic[];
  /** In the order of the text. Other calls refer to a question by its index here. */
  questions: QuestionOutline[];
  /** For completion, also while there are errors. Built-in names are included; long lists are cut. */
  names: {
    states: StateName[];
    actions: string[];
    labels: string[];
    distributions: string[];
    relations: string[];
    metrics: string[];
    formulas: string[];
    constants?: string[];
    /** Of actions, for restricting a process. */
    sets?: string[];
    /** What a condition can use: the variables, constants and formulas of a program, or those of a `.sta` file. */
    variables?: string[];
  };
  /** Those of `names` and of the states in `places` that need quotes, each with how a document spells it. */
  spellings?: [name: string, spelling: string][];
  /** The first numbers of the text and of the attached files. Absent unless one is a decimal or a percentage. */
  numerals?: Numeral[];
  /** Where the graph draws states, from statements such as `place s (120, 40), t (-30, 200)`. */
  places: { state: StateName; x: number; y: number }[];
  placeStatements: Span[];
  /** The model's visible actions before the text hides any, and the `hide` statements that have no error. */
  hiding?: { groups: ActionGroup[]; statements: HideStatement[] };
  program?: ProgramOutline;
  /** Present if the text itself holds a PRISM program, even one with errors. */
  parts?: ProgramParts;
  /** Present if the states have values but nothing tells them apart. `example` is a condition that would, such as `s=7`. */
  unobservable?: { example: string };
}

/** What reading model files gives. */
export interface Attachment {
  model: ModelSize;
  errors: Diagnostic[];
  notices: Diagnostic[];
  /** One entry a model: a `.lab` or `.sta` file belongs to its `.tra`. */
  files: { name: string; format: Format }[];
  /** Every label in the files, also those that the options leave out. */
  labels: string[];
  actions: number;
  /** A program has constants without values. Its model is built once the text gives them, and is empty until then. */
  awaitsConstants?: boolean;
}

export interface WriteRequest {
  format: OutputFormat;
  /** Write the quotient of the reachable part. */
  minimise?: boolean;
  /** With `minimise`: which bisimilarity. The default is the strong one. */
  variant?: Variant;
  /** Write the actions as they are before the text hides any. */
  unhidden?: boolean;
}

export interface Written {
  model: ModelSize;
  /** One file, or a `.tra` with its `.lab`, and for a model of one state its `.sta`. */
  files: { extension: string; content: Uint8Array }[];
  /** What had to be renamed or encoded. */
  notices: Diagnostic[];
}

export interface Progress {
  /** What is going on, such as "Reading" or "Refining". */
  task: string;
  /** From 0 to 1, when the end is known. */
  fraction?: number;
}
