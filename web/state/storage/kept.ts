/** What drafts and a tab's record both store of a document. */
import { isProgram } from "../document/programs.ts";
import { fromJson, type Snapshot, sizeOfFiles, toJson } from "./snapshot.ts";

/** The whole of a site's storage is about 5 MB. */
const MOST_FILE_BYTES = 200_000;

/** As much of a document as the browser's storage has room for. */
export interface Kept {
  snapshot: Snapshot;
  /** The names of all attached files, in their order, if some were too large to keep. */
  missing: string[];
}

/** `missing` names the files that the document is still waiting for. */
export function keep(snapshot: Snapshot, missing: string[] = []): Kept {
  const { files = [], options } = snapshot;
  // Programs may have been typed, so they are kept at any size, as the text is.
  const programs = files.filter(isProgram);
  if (programs.length === files.length) return { snapshot, missing };
  if (sizeOfFiles(files) <= MOST_FILE_BYTES) return { snapshot, missing: [] };
  const rest = programs.length > 0 ? { files: programs, options } : { files: undefined, options: undefined };
  return { snapshot: { ...snapshot, ...rest }, missing: files.map(({ name }) => name) };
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
