/**
 * What a question must provide to be shown: a `Picture`, in a folder of its own, with a line in `../registry.ts`.
 * A picture is a set of pure functions that return cards (`card.ts`); the stage holds all their state.
 *
 * The rest of the page works from the markup that they return:
 * - Whatever has `data-state`, `data-pair` or `data-link` can be pointed at. It then gets `data-lit`, as does
 *   everything in any view with the same value. `data-link` is for other things, such as a subformula.
 * - Every card exports as SVG and PNG. A `figure()` in it exports as TikZ, a `<table>` as LaTeX and CSV, and an
 *   element with `data-formula` as LaTeX, from that attribute's text in the paper's notation.
 * - The element with `aria-current` in a card is scrolled into view at each step.
 */

import type { CSSResult, TemplateResult } from "lit";
import type { Answer, Details, Step } from "../../../wasm/protocol/index.ts";
import type { Chip } from "../../components/editor/answer-lines.ts";
import type { QuestionWording } from "../../components/editor/question-forms.ts";
import type { Emphasis } from "../../components/graph/emphasis.ts";
import type { Spotlight } from "../../components/highlighting/spotlight.ts";
import type { Reducer } from "../../components/player/timeline.ts";
import type { DataSource } from "../../state/document/data-source.ts";

/** Cards in two rows. The stage puts the model's graph at the start of the first. */
export interface Scene {
  emphasis: Emphasis;
  top: TemplateResult[];
  bottom: TemplateResult[];
  /** The question is about distributions, so a model without transitions is not worth drawing. */
  modelOptional?: boolean;
  /** The second row takes only the height that it needs, and leaves the rest to the first. */
  shallowBottom?: boolean;
}

/** The steps have a `choice` of their own, separate from that of the evidence. */
export interface StepContext<Kind, Choice = unknown> extends EvidenceContext<Choice> {
  answer: Kind;
  step: Step;
  seek(index: number): void;
}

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
}

/** Rows of text for CSV and LaTeX, the first of them the headings. */
export interface Sheet {
  title: string;
  rows: string[][];
}

export interface Picture<Kind = Answer, State = unknown, Choice = unknown> {
  styles: CSSResult[];
  forms?: QuestionWording[];
  /** What stands out when the model's graph is shown alone. */
  emphasis?(answer: Kind): Emphasis;
  chip(answer: Kind): Chip;
  /** The evidence in one line, under the answer. */
  summary(answer: Kind): TemplateResult;
  steps?: Reducer<State> & { draw(state: State, context: StepContext<Kind, Choice>): Scene };
  evidence(answer: Kind, context: EvidenceContext<Choice>): Scene;
  /** The view behind "Play the game". It too has a `choice` of its own. */
  game?(answer: Kind, context: EvidenceContext<unknown>): Scene;
  /** The answer's numbers in full, where its cards show only some of them or not as a table. */
  sheets?(answer: Kind): Sheet[];
}

export function verdictChip(holds: boolean, yes: string, no: string): Chip {
  return holds ? { text: `✓ ${yes}`, tone: "good" } : { text: `✗ ${no}`, tone: "bad" };
}
