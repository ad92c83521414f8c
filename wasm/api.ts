/** The package's JavaScript interface, for Node and for bundled pages. */
import { EngineFailure } from "./engine/failure.ts";
import { inlinedWasm } from "./engine/inlined.ts";
import { type Engine, loadEngine } from "./engine/load.ts";
import {
  answerAll,
  answerFile,
  diagnosticFor,
  emptyReport,
  reportOn,
  withoutNotation,
} from "./engine/report.ts";
import { Session } from "./engine/session.ts";
import { unpack } from "./engine/unpack.ts";
import type { ModelFile, Report, RunOptions } from "./protocol/index.ts";

export type * from "./protocol/index.ts";

let loading: Promise<Engine> | undefined;

/**
 * Answers every question of a document, on the calling thread. Bad input does not reject: it is in `errors`.
 * Bytes may be UTF-8, UTF-16 or Windows-1252, and may be gzipped.
 */
export async function run(text: string | Uint8Array, options: RunOptions = {}): Promise<Report> {
  if (typeof text !== "string" && !(text instanceof Uint8Array)) {
    throw new TypeError("run() takes the document's text, as a string or as bytes");
  }
  const files: ModelFile[] = [];
  for (const { name, content } of options.files?.length ? options.files : [{ name: "", content: text }]) {
    try {
      files.push(...(typeof content === "string" ? [{ name, content }] : await unpack({ name, content })));
    } catch (error) {
      return { ...emptyReport(), errors: [{ ...diagnosticFor(error), ...(name && { file: name }) }] };
    }
  }
  loading ??= loadEngine(inlinedWasm());
  const loaded = loading;
  const engine = await loaded;
  // A call that was served first may have spoilt this instance.
  if (loading !== loaded) return run(text, options);

  const session = new Session(engine);
  const settings: RunOptions = { ...options, stateNames: options.stateNames ?? "numbers" };
  let report = emptyReport();
  try {
    if (options.files?.length) {
      report = reportOn(session.attach(files, settings));
      if (report.errors.length === 0) answerAll(session, text, settings, report);
    } else {
      answerFile(session, files, settings, report);
    }
  } catch (error) {
    report.errors.push(diagnosticFor(error));
    if (!(error instanceof EngineFailure) || error.fatal) loading = undefined;
  }
  if (loading) session.close();
  return withoutNotation(report);
}
