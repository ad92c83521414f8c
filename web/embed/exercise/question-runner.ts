/** Puts an exercise's questions to the engine, and leaves the document on show as it is. */

import type { Answer, Details, Outline } from "../../../wasm/protocol/index.ts";
import type { DataSource } from "../../state/document/data-source.ts";
import type { LiveDocument } from "../../state/document/live-document.ts";
import type { EngineClient, SharedEngine } from "../../state/engine/shared-engine.ts";
import { UnreadableAnswer } from "./grade.ts";
import { hasFurtherStatement } from "./lists.ts";

type Query = Answer["query"];
type AnswerTo<Asked> = Answer & { query: Asked };

function first<Item>([item]: Item[]): Item {
  if (item === undefined) throw new Error("The core has found no question.");
  return item;
}

export class QuestionRunner {
  readonly outline: Outline;
  /** A name that the document does not use, for what the student defines. */
  readonly unusedName: string = "R";
  private client: EngineClient | undefined;

  constructor(
    private readonly engine: Pick<SharedEngine, "call" | "cancel">,
    private readonly document: Pick<LiveDocument, "text" | "attached" | "selected">,
    private readonly source: Pick<DataSource, "outline" | "speller" | "detail">,
  ) {
    this.outline = source.outline;
    const taken = new Set(Object.values(this.outline.names).flat());
    while (taken.has(this.unusedName)) this.unusedName += "'";
  }

  /** The answer to `? query rest`, once that and the definitions are added to the exercise's document. */
  ask<Asked extends Query>(query: Asked, rest: string, ...definitions: string[]): Promise<AnswerTo<Asked>> {
    return this.run(this.document, query, [rest], definitions).then(first);
  }

  /** The same, in a document of their own. */
  askSeparately<Asked extends Query>(
    query: Asked,
    rest: string,
    ...definitions: string[]
  ): Promise<AnswerTo<Asked>> {
    return this.run({ text: "", attached: undefined }, query, [rest], definitions).then(first);
  }

  /** Several questions of one kind, for which the document is read only once. */
  askEach<Asked extends Query>(query: Asked, rests: string[]): Promise<AnswerTo<Asked>[]> {
    return this.run(this.document, query, rests, []);
  }

  /** About the exercise's own question. */
  detail<Kind extends keyof Details>(
    kind: Kind,
    request: Details[Kind]["request"],
  ): Promise<Details[Kind]["reply"]> {
    return this.source.detail(this.document.selected, kind, request);
  }

  /** How the document spells these names. */
  async spell(names: string[]): Promise<string[]> {
    return names.map(await this.source.speller.states(names));
  }

  cancel(): void {
    if (this.client) this.engine.cancel(this.client);
  }

  private async run<Asked extends Query>(
    base: Omit<EngineClient, "onProgress">,
    query: Asked,
    rests: string[],
    definitions: string[],
  ): Promise<AnswerTo<Asked>[]> {
    const statements = [...rests.map((rest) => `? ${query} ${rest}`), ...definitions];
    // It could change the model that the answer is marked on.
    if (statements.some(hasFurtherStatement))
      throw new UnreadableAnswer("Write only the answer, with no further statement after a `;`.");
    const text = [base.text, ...statements].join("\n");
    const firstLine = base.text.split("\n").length + 1;
    this.client = { text, attached: base.attached, onProgress: () => {} };
    return this.engine.call(
      this.client,
      async (session) => {
        const { errors, questions } = await session.edit(text);
        const error = errors.find(({ line }) => line >= firstLine);
        if (error) throw new UnreadableAnswer(error.message);
        const start = questions.findIndex(({ line }) => line >= firstLine);
        const answers: AnswerTo<Asked>[] = [];
        for (const offset of rests.keys()) {
          const outcome = await session.answer(start + offset);
          if ("error" in outcome) throw new UnreadableAnswer(outcome.error.message);
          if (outcome.answer.query !== query) throw new Error(`The core answered ${outcome.answer.query}.`);
          answers.push(outcome.answer as AnswerTo<Asked>);
        }
        return answers;
      },
      () => true,
    );
  }
}
