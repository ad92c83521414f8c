/**
 * What a question must provide to be shown: a `Picture`, in a folder of its own, with a line in `../registry.ts`.
 * A picture is a set of pure functions that return a `Scene`; the stage holds all their state.
 *
 * The rest of the page works from the markup that they return:
 * - Whatever has `data-state`, `data-pair` or `data-link` can be pointed at. It then gets `data-lit`, as does
 *   everything in any view with the same value. `data-link` is for other things, such as a subformula.
 * - Every panel exports as SVG and PNG. A `figure()` in it exports as TikZ, a `<table>` as LaTeX and CSV, and an
 *   element with `data-formula` as LaTeX, from that attribute's text in the paper's notation.
 * - The lists, remarks and alternatives of `parts.ts` give way when a panel would not fit. A figure does not: it
 *   must be laid out for the `room` that it has.
 */
import type { CSSResult, TemplateResult } from "lit";
import type { Answer, Details, Step, Variant } from "../../../wasm/protocol/index.ts";
import type { Chip } from "../../components/editor/answer-lines.ts";
import type { QuestionWording } from "../../components/editor/question-forms.ts";
import type { Emphasis } from "../../components/graph/emphasis.ts";
import type { Spotlight } from "../../components/highlighting/spotlight.ts";
import type { Reducer } from "../../components/player/timeline.ts";
import type { DataSource } from "../../state/document/data-source.ts";

/** One thing to look at: the large picture, or an entry of the rail that the user can swap into its place. */
export interface Panel {
  /** The words on the button that shows it. It is the same at every step, because a panel is pinned by it. */
  name: string;
  /** The caption above it as the large picture. The default is its name. */
  title?: unknown;
  /** Its content as the large picture, made only when it is shown. The default is `brief`. */
  body?(): unknown;
  /** Its content in the rail. Without any, the rail has only its button. */
  brief?: unknown;
  /** The line above `brief`. The default is its name. */
  heading?: unknown;
  /** As the large picture it is the model's graph, with `body` under it. */
  withModel?: boolean;
  /** A class for its element. */
  kind?: string;
}

/** The model's graph alone. A scene that gives it a caption keeps this name, so that it can be pinned. */
export const MODEL: Panel = { name: "Show the model", title: "The model", withModel: true };

/** Something else to do from here, offered at the end of the rail. */
export interface Link {
  label: unknown;
  follow(): void;
}

/** A reason in several parts, of which one is on show. The arrow keys go through them. */
export interface Pages {
  index: number;
  total: number;
  go(index: number): void;
  /** Paper has the sentences of all the parts. */
  sentenceOf?(index: number): unknown;
}

/** One large picture, one rail and one sentence. Unless a panel has the model's graph, the stage adds one that does. */
export interface Scene {
  emphasis: Emphasis;
  main: Panel;
  rail: Panel[];
  links?: Link[];
  /** The way back from a scene that the user has opened from another. It is a button beside the caption. */
  back?: Link;
  /** Under the picture, where a step has its narration. The default is the picture's `summary`. */
  sentence?: unknown;
  /** With these, the rail must show the sentence: it is then under the picture only where there is no rail. */
  pages?: Pages;
  /** Buttons under the sentence, in place of those that lead to the other views. */
  controls?: unknown;
  /** The question is about distributions, so a model without transitions is not worth drawing. */
  modelOptional?: boolean;
  /** A game has been played to its end, so its verdict is no secret any more. */
  isDecided?: boolean;
  /** The rail holds a drawing, and gets more of the width. */
  wideRail?: boolean;
}

/** The space for the large picture under its caption, in a figure's units: text of size 13 is the least that is legible. */
export interface Room {
  width: number;
  height: number;
}

/** In a picture this much wider than tall, what goes with the model's graph stands beside it. */
export const isWide = ({ width, height }: Room): boolean => width > 2.1 * height;

/** The width for what goes with the model's graph. */
export const widthUnderGraph = (room: Room): number => room.width * (isWide(room) ? 0.36 : 1);

/** What follows a question about this variant. */
export const variantWords = (variant: Variant = "strong"): string[] =>
  variant === "strong" ? [] : [variant];

/** A question as its words: those of the language, and the names of states or distributions. */
export type QuestionWords = (string | { name: string })[];

export interface EvidenceContext<Choice> {
  /** What the user has chosen to look at. */
  choice: Choice | undefined;
  choose(choice: Choice): void;
  /** Nothing until the core's reply arrives; the picture is then drawn again. */
  detail<Kind extends keyof Details>(
    kind: Kind,
    request: Details[Kind]["request"],
  ): Details[Kind]["reply"] | undefined;
  source: DataSource;
  spotlight: Spotlight;
  room: Room;
  /** False on a phone and in Present. The other panels are then in a menu. */
  hasRail: boolean;
  /** Makes the panel of this name the large picture, or without a name the scene's own. */
  show(name?: string): void;
  /** Adds a question to the text, and shows it. Absent where the text cannot be edited. */
  ask: ((question: QuestionWords) => void) | undefined;
  /** The picture that an embed asks for by name. A view may open where that is to be seen. */
  picture?: string;
  /** Shows the answer in a cell of `compare`, in place of the table. */
  openCell?(cell: number): void;
}

/** The steps have a `choice` of their own, separate from that of the evidence. */
export interface StepContext<Kind, Choice = unknown> extends EvidenceContext<Choice> {
  answer: Kind;
  step: Step;
  seek(index: number): void;
}

/** Rows of text for CSV and LaTeX, the first of them the headings. */
export interface Sheet {
  title: string;
  rows: string[][];
}

export interface Picture<Kind = Answer, State = unknown, Choice = unknown> {
  styles: CSSResult[];
  forms?: QuestionWording[];
  /** What stands out when the model's graph is shown alone. Its `reach` holds in every view. */
  emphasis?(answer: Kind): Emphasis;
  chip(answer: Kind): Chip;
  /** The reason for the answer, in a sentence or two. */
  summary(answer: Kind): TemplateResult;
  steps?: Reducer<State> & {
    draw(state: State, context: StepContext<Kind, Choice>): Scene;
    /** In a larger model, only the last step is recorded. */
    mostStates?: number;
  };
  /** The view "Why". */
  evidence(answer: Kind, context: EvidenceContext<Choice>): Scene;
  /** The view "Game". It too has a `choice` of its own. */
  game?(answer: Kind, context: EvidenceContext<unknown>): Scene;
  /** The answer's numbers in full, where its panels show only some of them or not as a table. */
  sheets?(answer: Kind): Sheet[];
}

export function verdictChip(holds: boolean, yes: string, no: string): Chip {
  return holds ? { text: `✓ ${yes}`, tone: "good" } : { text: `✗ ${no}`, tone: "bad" };
}
