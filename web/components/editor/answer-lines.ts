/** Each question's answer as a chip on its line, and a bar beside the question that is on show. */

import { type Range, StateEffect, StateField, type Text } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView, WidgetType } from "@codemirror/view";
import type { Answer } from "../../../wasm/protocol/index.ts";
import type { Tone } from "../../base/text/inline.ts";
import { shorten } from "../../base/text/measure.ts";
import type { LiveDocument, Result } from "../../state/document/live-document.ts";
import { rangeOf } from "../text-edits/spans.ts";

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

  toDOM(): HTMLElement {
    const element = document.createElement("span");
    element.className = `answer-chip ${this.chip.tone}`;
    element.textContent = shorten(this.chip.text, LONGEST_CHIP);
    return element;
  }

  /** A click on the chip puts the cursor on its line, which shows that question. */
  override ignoreEvent(): boolean {
    return false;
  }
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
      const chip = Decoration.widget({ widget: new ChipWidget(chipOf(results[index], answerChip)), side: 1 });
      const bar = Decoration.line({ class: "on-show" }).range(text.lineAt(from).from);
      return [...(index === selected ? [bar] : []), chip.range(text.lineAt(to).to)];
    },
  );
  return replace.of(Decoration.set(decorations, true));
}
