import type { ReactiveController, ReactiveControllerHost } from "lit";
import { isKeyStep, type Pace } from "../../../wasm/narration/key-steps.ts";
import type { Step } from "../../../wasm/protocol/index.ts";
import { decisionAfter, type Guess } from "./decisions.ts";
import type { Playback } from "./playback.ts";
import { Prediction } from "./prediction.ts";

export const SPEEDS = [1, 2, 4, 0.5];
/** About as long as it takes to read a step's sentence. */
const STEP_MS: Record<Pace, number> = { line: 1600, key: 3200 };

/** What the buttons and keys do to a playback. */
export class Player implements ReactiveController {
  playback: Playback<unknown> | undefined;
  /** An index into SPEEDS. */
  speed = 0;
  pace: Pace = "line";
  /** Whether the player stops before each decision, to ask for a guess. */
  predicts = false;
  /** Whether the trace is of an algorithm with decisions to guess. */
  canPredict = false;
  private guesses: Prediction | undefined;
  private timer: ReturnType<typeof setInterval> | undefined;

  constructor(
    private readonly host: ReactiveControllerHost,
    private readonly onFailure: (error: unknown) => void,
  ) {
    host.addController(this);
  }

  hostDisconnected(): void {
    this.pause();
  }

  get playing(): boolean {
    return this.timer !== undefined;
  }

  /** The guesses about the present trace, while the player predicts. */
  get prediction(): Prediction | undefined {
    const { playback } = this;
    if (!this.predicts || !this.canPredict || !playback) return undefined;
    if (this.guesses?.playback !== playback) this.guesses = new Prediction(playback);
    return this.guesses;
  }

  /** Whether a question must be answered or skipped before the next step. */
  get awaitsGuess(): boolean {
    return this.prediction?.decision !== undefined;
  }

  togglePredicting(): void {
    this.predicts = !this.predicts;
    this.pause();
    this.host.requestUpdate();
  }

  /** Goes on past a question, with a guess or without. */
  guess(guess: Guess | undefined): void {
    this.prediction?.record(guess);
    // Whatever the pace, the very next step is the one that answers the question.
    this.seek((this.playback?.index ?? 0) + 1);
  }

  seek(index: number): void {
    this.pause();
    this.follow(this.playback?.seek(index));
  }

  next(): void {
    if (this.awaitsGuess) return;
    this.pause();
    this.advance(1);
  }

  back(): void {
    this.pause();
    this.advance(-1);
  }

  setPace(pace: Pace): void {
    this.pace = pace;
    this.host.requestUpdate();
  }

  over(): void {
    this.pause();
    this.follow(this.playback?.over());
  }

  out(): void {
    this.pause();
    this.follow(this.playback?.out());
  }

  /** To the nearest restart or failure in that direction, or else to that end of the trace. */
  toMark(direction: 1 | -1): void {
    if (!this.playback) return;
    const { index, trace } = this.playback;
    const beyond = trace.marks.map(({ step }) => step).filter((step) => (step - index) * direction > 0);
    this.seek(beyond.reduce((a, b) => ((a - b) * direction < 0 ? a : b), direction === 1 ? trace.total : 0));
  }

  pause(): void {
    if (!this.playing) return;
    clearInterval(this.timer);
    this.timer = undefined;
    this.host.requestUpdate();
  }

  toggle(): void {
    if (this.playing) this.pause();
    else if (!this.awaitsGuess) {
      if (this.playback?.atEnd) this.seek(0);
      else this.advance(1);
      this.play();
    }
  }

  changeSpeed(): void {
    this.speed = (this.speed + 1) % SPEEDS.length;
    if (this.playing) this.play();
    this.host.requestUpdate();
  }

  /** Acts on a key of the player, and says whether it was one. */
  press({ key, shiftKey }: KeyboardEvent): boolean {
    const guess = /^[1-9]$/.test(key) ? this.prediction?.decision?.guesses[Number(key) - 1] : undefined;
    if (guess) this.guess(guess);
    else if (key === "ArrowRight" && shiftKey) this.over();
    else if (key === "ArrowUp" && shiftKey) this.out();
    else if (key === "ArrowRight" || key === "PageDown") this.next();
    else if (key === "ArrowLeft" || key === "PageUp") this.back();
    else if (key === "Home") this.seek(0);
    else if (key === "End") this.seek(Infinity);
    else if (key === "]" || key === "[") this.toMark(key === "]" ? 1 : -1);
    else if (key.toLowerCase() === "p") this.toggle();
    else return false;
    return true;
  }

  private advance(direction: 1 | -1): void {
    const isStop = (steps: readonly Step[], index: number) =>
      this.pace === "line" ||
      isKeyStep(steps, index) ||
      (this.prediction !== undefined && decisionAfter(steps, index) !== undefined);
    this.follow(this.playback?.seekStop(direction, isStop));
  }

  private play(): void {
    clearInterval(this.timer);
    this.timer = setInterval(
      () => {
        if (!this.awaitsGuess) this.advance(1);
        if (this.playback?.atEnd !== false || this.awaitsGuess) this.pause();
      },
      STEP_MS[this.pace] / (SPEEDS[this.speed] ?? 1),
    );
  }

  private follow(move: Promise<void> | undefined): void {
    const index = this.playback?.index;
    this.host.requestUpdate();
    move?.then(
      () => index !== this.playback?.index && this.host.requestUpdate(),
      (error: unknown) => {
        this.pause();
        this.onFailure(error);
      },
    );
  }
}
