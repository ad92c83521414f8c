/** Replays an algorithm's steps through a picture's reducer, so that the player can jump to any step. */
import type { Step } from "../../../wasm/protocol/index.ts";

/** A pure function from steps to what a picture shows. It leaves steps of other kinds alone. */
export interface Reducer<State> {
  initial: State;
  reduce(state: State, step: Step, index: number): State;
}

const CHECKPOINT_EVERY = 32;

/** The steps that have arrived. The state at any of them is a few reductions from a checkpoint. */
export class Timeline<State> {
  readonly steps: Step[] = [];
  /** The state before each multiple of CHECKPOINT_EVERY. */
  private readonly checkpoints: State[] = [];
  private last: State;

  constructor(private readonly reducer: Reducer<State>) {
    this.last = reducer.initial;
  }

  append(steps: Step[]): void {
    for (const step of steps) {
      if (this.steps.length % CHECKPOINT_EVERY === 0) this.checkpoints.push(this.last);
      this.last = this.reducer.reduce(this.last, step, this.steps.length);
      this.steps.push(step);
    }
  }

  /** The state once step `index` has happened. */
  stateAt(index: number): State {
    const checkpoint = Math.floor(index / CHECKPOINT_EVERY);
    const start = checkpoint * CHECKPOINT_EVERY;
    return this.steps
      .slice(start, index + 1)
      .reduce(
        (state, step, offset) => this.reducer.reduce(state, step, start + offset),
        this.checkpoints[checkpoint] ?? this.last,
      );
  }

  /** The first step after `index` that is no deeper than `depth`, among those that have arrived. */
  nextWithin(index: number, depth: number): number | undefined {
    for (let next = index + 1; next < this.steps.length; next++) {
      if ((this.steps[next]?.depth ?? 0) <= depth) return next;
    }
    return undefined;
  }
}
