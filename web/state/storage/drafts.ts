/**
 * The user's work, kept in the browser. Each save takes a new key and removes only the version that it grew
 * from, so neither opening something else nor a second tab can destroy a draft. Comparing before overwriting
 * would not do, because a tab sees another's writes only after a delay.
 */
import { type Kept, keep, parseKept, serialiseKept } from "./kept.ts";
import { FORMAT, type Snapshot } from "./snapshot.ts";

const PREFIX = `pbisim/${FORMAT}/draft/`;

export interface Draft extends Kept {
  key: string;
  /** Milliseconds since 1970. */
  saved: number;
  /** The stored text, by which a tab notices that another has written since. */
  stored: string;
}

function parse(key: string, stored: string): Draft | undefined {
  const kept = parseKept(stored);
  if (!kept) return undefined;
  const { snapshot, missing, more } = kept;
  return { key, snapshot, saved: Number(more.saved) || 0, missing, stored };
}

export class Drafts {
  /** Why the last save did not reach the storage. */
  trouble: "blocked" | "full" | undefined;
  /** What the storage refused. It can still be reopened for as long as the page is open. */
  private readonly unsaved = new Map<string, Draft>();

  constructor(private readonly storage: () => Storage = () => localStorage) {}

  get hasUnsaved(): boolean {
    return this.unsaved.size > 0;
  }

  /** The newest first. */
  list(): Draft[] {
    const stored = this.attempt((storage) =>
      Object.keys(storage)
        .filter((key) => key.startsWith(PREFIX) && !this.unsaved.has(key))
        .flatMap((key) => parse(key, storage.getItem(key) ?? "") ?? []),
    );
    return [...(stored ?? []), ...this.unsaved.values()].sort((a, b) => b.saved - a.saved);
  }

  /** Takes the place of `previous`. If another tab has replaced that too, both versions are kept. */
  save(snapshot: Snapshot, previous: Draft | undefined, missing = previous?.missing): Draft {
    const kept = keep(snapshot, missing);
    const saved = Date.now();
    const key = PREFIX + crypto.getRandomValues(new Uint32Array(2)).join("-");
    const draft = { ...kept, key, saved, stored: serialiseKept(kept, { saved }) };
    if (this.write(draft)) {
      if (previous) this.remove(previous);
      return draft;
    }
    // A storage without room for both versions may have room for one.
    if (previous && this.isUnchanged(previous)) draft.key = previous.key;
    if (!this.write(draft)) this.unsaved.set(draft.key, draft);
    return draft;
  }

  remove({ key }: Draft): void {
    this.unsaved.delete(key);
    this.attempt((storage) => storage.removeItem(key));
  }

  private write({ key, stored }: Draft): boolean {
    this.trouble = undefined;
    this.attempt((storage) => storage.setItem(key, stored));
    if (!this.trouble) this.unsaved.delete(key);
    return !this.trouble;
  }

  private isUnchanged({ key, stored }: Draft): boolean {
    return this.unsaved.has(key) || (this.attempt((storage) => storage.getItem(key)) ?? stored) === stored;
  }

  private attempt<Result>(use: (storage: Storage) => Result): Result | undefined {
    try {
      return use(this.storage());
    } catch (error) {
      this.trouble = error instanceof Error && error.name === "QuotaExceededError" ? "full" : "blocked";
      return undefined;
    }
  }
}
