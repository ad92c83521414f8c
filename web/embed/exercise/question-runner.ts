/** Puts an exercise's questions to the engine, and leaves the document on show as it is. */

import type { Answer, Outline } from "../../../wasm/protocol/index.ts";
import type { LiveDocument } from "../../state/document/live-document.ts";
import type { Speller } from "../../state/document/speller.ts";
import { type EngineClient, pageEngine } from "../../state/engine/shared-engine.ts";
import { type QuestionRunner, UnreadableAnswer } from "./grading.ts";

export class EngineQuestionRunner implements QuestionRunner {
  readonly question: string;
  readonly names: Outline["names"];
  readonly speller: Speller;
  private client: EngineClient | undefined;

  constructor(
    private readonly document: LiveDocument,
    outline: Outline,
  ) {
    this.question = outline.questions[document.selected]?.text ?? "";
    this.names = outline.names;
    this.speller = document.speller;
  }

  readonly ask = (...statements: string[]) => this.answer(this.document, statements);
  readonly askSeparately = (...statements: string[]) =>
    this.answer({ text: "", attached: undefined }, statements);

  cancel(): void {
    if (this.client) pageEngine().cancel(this.client);
  }

  private answer(base: Omit<EngineClient, "onProgress">, statements: string[]): Promise<Answer> {
    const text = [base.text, ...statements].join("\n");
    const firstLine = base.text.split("\n").length + 1;
    this.client = { text, attached: base.attached, onProgress: () => {} };
    return pageEngine().call(
      this.client,
      async (session) => {
        const { errors, questions } = await session.edit(text);
        const error = errors.find(({ line }) => line >= firstLine);
        if (error) throw new UnreadableAnswer(error.message);
        const outcome = await session.answer(questions.findIndex(({ line }) => line >= firstLine));
        if ("error" in outcome) throw new UnreadableAnswer(outcome.error.message);
        return outcome.answer;
      },
      () => true,
    );
  }
}
