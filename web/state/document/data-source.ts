import type { Outline } from "../../../wasm/protocol/index.ts";
import { Cancelled, type RemoteSession } from "../../../wasm/worker/remote-session.ts";
import type { Speller } from "./speller.ts";

/** Where pictures get their data: one usable version of a document. Once the document changes, calls are cancelled. */
export interface DataSource extends Pick<RemoteSession, "steps" | "detail" | "graph" | "write" | "syntax"> {
  text: string;
  outline: Outline;
  /** Whether an editor shows the text. */
  editable: boolean;
  /** Whether the text lists the model's transitions, which are not those of attached files or of a program. */
  holdsModel: boolean;
  speller: Speller;
  /** Reads another text, and leaves the document as it is. */
  dryRun(text: string): Promise<Outline>;
  /** Whether this is still the document's present version. */
  isCurrent(): boolean;
}

/** The message to show for a failed call. A cancelled one has none. */
export function failureMessage(error: unknown): string | undefined {
  if (error instanceof Cancelled) return undefined;
  return error instanceof Error ? error.message : String(error);
}
