/**
 * What a tab had on show, so that a reload can bring it back. It is written only when the user leaves the page, so
 * stepping costs nothing, and it is the tab's own, so reading a document never makes a draft of it.
 */
import { type Kept, parseKept, serialiseKept } from "./kept.ts";
import { storedSetting } from "./stored-setting.ts";

export interface TabRecord extends Kept {
  /** The key of the document's draft, the `fingerprint` of its link, or else empty. */
  origin: string;
  /** Whether a phone showed the text instead of the picture. */
  showsText: boolean;
}

/** Tells links apart, since each ends in a checksum. */
export const fingerprint = (fragment: string): string => `${fragment.length} ${fragment.slice(-24)}`;

/** Whether the user came by a reload or through the history, and not by following a link afresh. */
export function isReturning(): boolean {
  const [entry] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
  return entry?.type === "reload" || entry?.type === "back_forward";
}

const stored = storedSetting(() => sessionStorage, `pbisim/shown${location.pathname}`);

export function readTabRecord(): TabRecord | undefined {
  const kept = parseKept(stored.get() ?? "");
  if (!kept) return undefined;
  const { snapshot, missing, more } = kept;
  return { snapshot, missing, origin: String(more.origin), showsText: more.showsText === true };
}

export function writeTabRecord(record: TabRecord | undefined): void {
  // If the storage refuses the new record, the old one must not stay.
  stored.set("");
  if (record) stored.set(serialiseKept(record, { origin: record.origin, showsText: record.showsText }));
}
