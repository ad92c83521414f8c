/** Puts an exercise's questions to the engine, and leaves the document on show as it is. */
import type { Answer, Outline } from "../../../wasm/protocol/index.ts";
import type { LiveDocument } from "../../state/document/live-document.ts";
import { pageEngine, type Tenant } from "../../state/engine/shared-engine.ts";
import { type Examiner, Unreadable } from "./marking.ts";

export class EngineExaminer implements Examiner {
  readonly question: string;
  readonly names: Outline["names"];
  private tenant: Tenant | undefined;

  constructor(
    private readonly document: LiveDocument,
    outline: Outline,
  ) {
    this.question = outline.questions[document.selected]?.text ?? "";
    this.names = outline.names;
  }

  readonly ask = (...statements: string[]) => this.answer(this.document, statements);
  readonly askApart = (...statements: string[]) => this.answer({ text: "", attached: undefined }, statements);

  cancel(): void {
    if (this.tenant) pageEngine().cancel(this.tenant);
  }

  private answer(base: Omit<Tenant, "onProgress">, statements: string[]): Promise<Answer> {
    const text = [base.text, ...statements].join("\n");
    const firstLine = base.text.split("\n").length + 1;
    this.tenant = { text, attached: base.attached, onProgress: () => {} };
    return pageEngine().call(
      this.tenant,
      async (session) => {
        const { errors, questions } = await session.edit(text);
        const error = errors.find(({ line }) => line >= firstLine);
        if (error) throw new Unreadable(error.message);
        const outcome = await session.answer(questions.findIndex(({ line }) => line >= firstLine));
        if ("error" in outcome) throw new Unreadable(outcome.error.message);
        return outcome.answer;
      },
      () => true,
    );
  }
}
