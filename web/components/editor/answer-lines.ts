/** Each question's answer as a chip on its line, and a bar beside the question that is on show. */

import { type Range, StateEffect, StateField, type Text } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView, WidgetType } from "@codemirror/view";
import type { Answer } from "../../../wasm/protocol/index.ts";
import type { Tone } from "../../base/text/inline.ts";
import { shorten } from "../../base/text/measure.ts";
import { withNumerals } from "../../base/text/numerals.ts";
import type { LiveDocument, Result } from "../../state/document/live-document.ts";
import { rangeOf } from "../text-edits/spans.ts";
import { sealed } from "./sealed-widgets.ts";

declare global {
  interface HTMLElementEventMap {
    /** The user has pressed an answer's chip, to see its picture. */
    "pbisim-chip": CustomEvent<null>;
  }
}

const LONGEST_CHIP = 36;

/** The answer in a word or a number, for its line in the editor. */
export interface Chip {
  text: string;
  tone: Tone;
}

export type AnswerChip = (answer: Answer) => Chip;

class ChipWidget extends WidgetType {
  constructor(private readonly chip: Chip) {
    super();
  }

  override eq({ chip }: ChipWidget): boolean {
    return chip.text === this.chip.text && chip.tone === this.chip.tone;
  }

  toDOM(view: EditorView): HTMLElement {
    const element = sealed(shorten(this.chip.text, LONGEST_CHIP), `answer-chip ${this.chip.tone}`);
    element.addEventListener("mousedown", (event) => choose(view, element, event));
    return element;
  }
}

/** Puts the cursor on the chip's line, which shows that question. */
function choose(view: EditorView, chip: HTMLElement, event: MouseEvent): void {
  event.preventDefault();
  // A finger wants the picture, not the keyboard.
  if (!matchMedia("(pointer: coarse)").matches) view.focus();
  view.dispatch({ selection: { anchor: view.posAtDOM(chip) } });
  view.dom.dispatchEvent(new CustomEvent("pbisim-chip", { bubbles: true, composed: true }));
}

function chipOf(result: Result | undefined, answerChip: AnswerChip): Chip {
  if (!result) return { text: "…", tone: "neutral" };
  if ("answer" in result) return answerChip(result.answer);
  if ("error" in result) return { text: "⚠ error", tone: "highlight" };
  return { text: result.failure === undefined ? "cancelled" : "⚠ not finished", tone: "highlight" };
}

const replace = StateEffect.define<DecorationSet>();

export const answerLines = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (decorations, { effects, changes }) =>
    effects.find((effect) => effect.is(replace))?.value ?? decorations.map(changes),
  provide: (field) => EditorView.decorations.from(field),
});

export function showAnswers(
  text: Text,
  { outline, results, selected }: LiveDocument,
  answerChip: AnswerChip,
): StateEffect<unknown> {
  const decorations = (outline?.usable ? outline.questions : []).flatMap(
    (question, index): Range<Decoration>[] => {
      const { from, to } = rangeOf(text, question);
      const widget = new ChipWidget(withNumerals(outline, () => chipOf(results[index], answerChip)));
      const chip = Decoration.widget({ widget, side: 1 });
      const bar = Decoration.line({ class: "on-show" }).range(text.lineAt(from).from);
      return [...(index === selected ? [bar] : []), chip.range(text.lineAt(to).to)];
    },
  );
  return replace.of(Decoration.set(decorations, true));
}
