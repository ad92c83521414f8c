import type { StateName } from "../../../wasm/protocol/index.ts";

/** What the user points at: some states, and the key of the pair if they are one. */
export interface Target {
  states: StateName[];
  pair?: string;
  /** The `data-link` of anything else. */
  link?: string;
}

/** Holds what the user is pointing at, so that all the views that share it can highlight the same thing. */
export class Spotlight {
  target: Target = { states: [] };
  private readonly listeners = new Set<() => void>();

  point(target: Target): void {
    if (JSON.stringify(target) === JSON.stringify(this.target)) return;
    this.target = target;
    for (const listener of this.listeners) listener();
  }

  /** Returns the function that stops listening. */
  listen(listener: () => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }
}
