import type { Core, Engine } from "#glue";
import type { Calls, NameKind } from "../protocol/calls.ts";
import type { Catalogue } from "../protocol/catalogue.ts";
import type {
  Answer,
  Attachment,
  Details,
  Diagnostic,
  DistancesAnswer,
  Graph,
  GraphRequest,
  ModelFile,
  Outcome,
  Outline,
  Progress,
  ReadOptions,
  Steps,
  Syntax,
  WriteRequest,
  Written,
} from "../protocol/index.ts";
import { assignments, givenConstants } from "./assignments.ts";
import { decode } from "./decode.ts";
import { EngineFailure } from "./failure.ts";
import { requireSize } from "./file-limit.ts";
import { hiddenNames } from "./hidden-names.ts";
import { type PackedDistances, withMatrices } from "./matrices.ts";

const PROGRESS_INTERVAL_MS = 100;

type SentOutcome =
  | { answer: Exclude<Answer, DistancesAnswer> | PackedDistances; notices: Diagnostic[] }
  | { error: Diagnostic };

/** A file on disk can be read straight into the wasm memory, which saves a copy of it. */
export interface InputFile {
  name: string;
  content: ModelFile["content"] | { length: number; readInto(room: Uint8Array): void };
}

/** A document in the core, on this thread. See `Calls` for what each method means. */
export class Session implements Calls {
  private readonly core: Core;
  private reportedAt = 0;

  constructor(engine: Engine, onProgress?: (progress: Progress) => void) {
    this.core = new engine.Core((task, fraction) => {
      if (!onProgress || Date.now() - this.reportedAt < PROGRESS_INTERVAL_MS) return;
      this.reportedAt = Date.now();
      onProgress(fraction < 0 ? { task } : { task, fraction });
    });
  }

  attach(files: InputFile[], options: ReadOptions): Attachment {
    for (const [index, { name, content }] of files.entries()) this.upload(index, name, content);
    const labels = options.labels?.map((label) => label.normalize());
    const { ignoreActions, format, stateNames } = options;
    const addLabels = assignments(options.addLabels);
    const constants = givenConstants(options.constants);
    return this.call("attach", [
      files.map((file) => file.name),
      { labels, addLabels, constants, hide: hiddenNames(options.hide), ignoreActions, format, stateNames },
    ]);
  }

  edit(text: InputFile["content"]): Outline {
    this.upload(0, "the document", text);
    return this.call("edit", []);
  }

  split(text: string): Pick<Outline, "parts"> {
    this.upload(0, "the document", text);
    return this.call("split", []);
  }

  answer(question: number): Outcome {
    const outcome = this.call<SentOutcome>("answer", [question]);
    if ("error" in outcome) return outcome;
    const { answer } = outcome;
    return { ...outcome, answer: answer.query === "distances" ? withMatrices(answer) : answer };
  }

  steps(question: number, from: number, count: number): Steps {
    return this.call("steps", [question, from, count]);
  }

  detail<Kind extends keyof Details>(
    question: number,
    kind: Kind,
    request: Details[Kind]["request"],
  ): Details[Kind]["reply"] {
    return this.call("detail", [question, kind, request]);
  }

  graph(request: GraphRequest): Graph {
    return this.call("graph", [request]);
  }

  syntax(): Syntax {
    return this.call("syntax", []);
  }

  spell(names: string[], kind: NameKind): string[] {
    return this.call("spell", [names, kind]);
  }

  catalogue(): Catalogue {
    return this.call("catalogue", []);
  }

  write(request: WriteRequest): Written {
    const written = this.writeInPlace(request);
    return { ...written, files: written.files.map((file) => ({ ...file, content: file.content.slice() })) };
  }

  /** The contents are views on the wasm memory, and are good only until the next call. */
  writeInPlace(request: WriteRequest): Written {
    const written = this.call<Omit<Written, "files"> & { files: string[] }>("write", [request]);
    return {
      ...written,
      files: written.files.map((extension, index) => ({ extension, content: this.core.text(index) })),
    };
  }

  /** Frees the document's memory. */
  close(): void {
    this.core.delete();
  }

  /** The core reads UTF-8 with composed accents. Most files are that already, and go in as they are. */
  private upload(index: number, name: string, content: InputFile["content"]): void {
    const bytes = typeof content === "string" ? new TextEncoder().encode(content.normalize()) : content;
    requireSize(name, bytes.length);
    const room = this.core.allocate(index, bytes.length);
    if (!room) throw new EngineFailure(`out of memory: there is no room for ${name}`, true);
    if ("readInto" in bytes) bytes.readInto(room);
    else room.set(bytes);
    if (typeof content !== "string" && !this.core.isAscii(index)) this.upload(index, name, decode(room));
  }

  private call<Result>(method: keyof Calls, parameters: unknown[]): Result {
    this.reportedAt = Date.now();
    const reply: { result: Result } | { failure: string; fatal: boolean } = JSON.parse(
      new TextDecoder().decode(this.core.call(method, JSON.stringify(parameters))),
    );
    if ("failure" in reply) throw new EngineFailure(reply.failure, reply.fatal);
    return reply.result;
  }
}
