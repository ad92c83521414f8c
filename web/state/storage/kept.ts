/** What drafts and a tab's record both store of a document. */
import { fromJson, type Snapshot, sizeOfFiles, toJson } from "./snapshot.ts";

/** The whole of a site's storage is about 5 MB. */
const MOST_FILE_BYTES = 200_000;

/** As much of a document as the browser's storage has room for. */
export interface Kept {
  snapshot: Snapshot;
  /** The names of attached files that were too large to keep. */
  missing: string[];
}

/** `missing` names the files that the document is still waiting for. */
export function keep(snapshot: Snapshot, missing: string[] = []): Kept {
  const { files } = snapshot;
  if (sizeOfFiles(files) <= MOST_FILE_BYTES) return { snapshot, missing: files ? [] : missing };
  return {
    snapshot: { ...snapshot, files: undefined, options: undefined },
    missing: (files ?? []).map(({ name }) => name),
  };
}

export const serialiseKept = ({ snapshot, missing }: Kept, more: object): string =>
  JSON.stringify({ ...toJson(snapshot), missing, ...more });

/** `more` has the other fields, unchecked. */
export function parseKept(stored: string): (Kept & { more: Record<string, unknown> }) | undefined {
  try {
    const json = JSON.parse(stored);
    const snapshot = fromJson(json);
    const missing = Array.isArray(json.missing) ? json.missing.map(String) : [];
    return snapshot && { snapshot, missing, more: json };
  } catch {
    return undefined;
  }
}
