import { type Decision, decisionAfter, type Guess } from "./decisions.ts";
import type { Playback } from "./playback.ts";

/** The user's guesses about one trace. */
export class Prediction {
  /** By step, whether the first guess was right. Going back asks again, but does not change the score. */
  private readonly firstGuesses = new Map<number, boolean>();
  private last: { index: number; guess: Guess } | undefined;

  constructor(readonly playback: Playback<unknown>) {}

  /** The decision that comes after the step on show. */
  get decision(): Decision | undefined {
    return decisionAfter(this.playback.arrived, this.playback.index);
  }

  /** The guess that led to the step on show. */
  get guess(): Guess | undefined {
    return this.last?.index === this.playback.index - 1 ? this.last.guess : undefined;
  }

  get score(): { right: number; asked: number } {
    return { right: [...this.firstGuesses.values()].filter(Boolean).length, asked: this.firstGuesses.size };
  }

  /** No guess means that the question was skipped. */
  record(guess: Guess | undefined): void {
    const { index } = this.playback;
    this.last = guess && { index, guess };
    if (guess && !this.firstGuesses.has(index)) this.firstGuesses.set(index, guess.isRight);
  }
}
