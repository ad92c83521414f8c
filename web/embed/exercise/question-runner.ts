/** Puts an exercise's questions to the engine, and leaves the document on show as it is. */

import type { Answer, Details, Outline, StateName } from "../../../wasm/protocol/index.ts";
import type { RemoteSession } from "../../../wasm/worker/remote-session.ts";
import type { DataSource } from "../../state/document/data-source.ts";
import type { LiveDocument } from "../../state/document/live-document.ts";
import type { EngineClient, SharedEngine } from "../../state/engine/shared-engine.ts";
import { UnreadableAnswer } from "./grade.ts";

type Base = Omit<EngineClient, "onProgress">;
type AnswerTo<Query> = Answer & { query: Query };
/** The session has read the added statements. `question` is the first that they ask, and `states` are all that they name. */
type Work<Result> = (session: RemoteSession, question: number, states: StateName[]) => Promise<Result>;

function answering<Query extends Answer["query"]>(query: Query): Work<AnswerTo<Query>> {
  return async (session, question) => {
    const outcome = await session.answer(question);
    if ("error" in outcome) throw new UnreadableAnswer(outcome.error.message);
    if (outcome.answer.query !== query) throw new Error(`The core answered ${outcome.answer.query}.`);
    return outcome.answer as AnswerTo<Query>;
  };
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
  ask<Query extends Answer["query"]>(
    query: Query,
    rest: string,
    ...definitions: string[]
  ): Promise<AnswerTo<Query>> {
    return this.run(this.document, [`? ${query} ${rest}`, ...definitions], answering(query));
  }

  /** The same, in a document of their own. */
  askSeparately<Query extends Answer["query"]>(
    query: Query,
    rest: string,
    ...definitions: string[]
  ): Promise<AnswerTo<Query>> {
    return this.run(
      { text: "", attached: undefined },
      [`? ${query} ${rest}`, ...definitions],
      answering(query),
    );
  }

  /** The states that a definition names, in its order and with repeats. */
  statesIn(definition: string): Promise<StateName[]> {
    return this.run(this.document, [definition], async (_session, _question, states) => states);
  }

  /** About the formula of the exercise's own question. */
  why(request: Details["why"]["request"]): Promise<Details["why"]["reply"]> {
    return this.source.detail(this.document.selected, "why", request);
  }

  /** How the document spells these names. */
  async spell(names: string[]): Promise<string[]> {
    return names.map(await this.source.speller.states(names));
  }

  cancel(): void {
    if (this.client) this.engine.cancel(this.client);
  }

  private run<Result>(base: Base, statements: string[], work: Work<Result>): Promise<Result> {
    const text = [base.text, ...statements].join("\n");
    const firstLine = base.text.split("\n").length + 1;
    const isAdded = ({ line }: { line: number }) => line >= firstLine;
    this.client = { text, attached: base.attached, onProgress: () => {} };
    return this.engine.call(
      this.client,
      async (session) => {
        const { errors, questions, usable } = await session.edit(text);
        const error = errors.find(isAdded);
        if (error) throw new UnreadableAnswer(error.message);
        // After a `;`, the student's text could go on to change the model.
        const added = usable ? (await session.syntax()).statements.filter(isAdded) : [];
        if (added.length !== statements.length)
          throw new UnreadableAnswer("Write only the answer, with no further statement after it.");
        const states = added.flatMap(({ mentions }) => mentions.map(({ state }) => state));
        return work(session, questions.findIndex(isAdded), states);
      },
      () => true,
    );
  }
}
