/** Takes a snapshot of a document and its stage, and opens one again. */

import { throwFirstError } from "../state/document/file-errors.ts";
import type { LiveDocument } from "../state/document/live-document.ts";
import type { Snapshot } from "../state/storage/snapshot.ts";
import type { Stage } from "./stage.ts";

export function snapshotOf({ text, attached, selected }: LiveDocument, stage: Stage | null): Snapshot {
  const { files, options } = attached ?? {};
  return { text, files, options, question: selected + 1, view: stage?.view, step: stage?.step };
}

/** Throws if the snapshot's files cannot be read, and the document then stays as it was. */
export async function attachOrThrow(
  { files = [], options }: Snapshot,
  document: LiveDocument,
): Promise<void> {
  if (files.length > 0 || document.hasFiles) throwFirstError(await document.attach(files, options));
}

/** The snapshot's files must have been attached. Resolves when its questions are answered. */
export function restore(
  { text, question = 1, view = "steps", step = 1 }: Snapshot,
  document: LiveDocument,
  stage: Stage | null,
): Promise<void> {
  const answered = document.open(text, { index: question - 1 });
  if (stage) Object.assign(stage, { view, step });
  return answered;
}
