import type { Step, Steps } from "../../../wasm/protocol/index.ts";
import { type Reducer, Timeline } from "./timeline.ts";

/** The first window is small so that a picture follows an edit at once. */
const FIRST_WINDOW = 400;
const LARGEST_WINDOW = 20_000;
/** The next window is fetched this many steps before it is needed. */
const LOOKAHEAD = 200;
/** A step's sentence, and whether it is a key step, may depend on this many steps after it. */
const NEEDED_AHEAD = 100;

export type FetchSteps = (from: number, count: number) => Promise<Steps>;

/** A position in one question's trace, whose steps are fetched as they are needed. */
export class Playback<State> {
  index = 0;
  private readonly timeline: Timeline<State>;
  private fetching: Promise<void> | undefined;
  /** Numbers the moves. One that had to wait for steps is dropped if a later one has been made since. */
  private moves = 0;

  private constructor(
    reducer: Reducer<State>,
    private readonly fetch: FetchSteps,
    readonly trace: Omit<Steps, "steps">,
  ) {
    this.timeline = new Timeline(reducer);
  }

  static async open<State>(reducer: Reducer<State>, fetch: FetchSteps): Promise<Playback<State>> {
    const { steps, ...trace } = await fetch(0, FIRST_WINDOW);
    const playback = new Playback(reducer, fetch, trace);
    playback.timeline.append(steps);
    return playback;
  }

  get step(): Step | undefined {
    return this.timeline.steps[this.index];
  }

  /** The steps from the first, as far as they have been fetched. */
  get arrived(): readonly Step[] {
    return this.timeline.steps;
  }

  get state(): State {
    return this.timeline.stateAt(this.index);
  }

  get atEnd(): boolean {
    return this.index >= this.trace.total - 1;
  }

  /** If the step has already been fetched, `index` changes synchronously. */
  async seek(wanted: number): Promise<void> {
    const move = ++this.moves;
    const index = Math.max(0, Math.min(wanted, this.trace.total - 1));
    while (index >= this.timeline.steps.length && !this.complete) {
      await this.fetchMore();
      if (move !== this.moves) return;
    }
    this.index = index;
    // If this fails, the move that needs those steps asks again and reports it.
    if (!this.complete && index + LOOKAHEAD > this.timeline.steps.length) this.fetchMore().catch(() => {});
  }

  /** To the nearest step in that direction that is a stop, or else to that end. A stop may depend on the steps after it. */
  async seekStop(
    direction: 1 | -1,
    isStop: (steps: readonly Step[], index: number) => boolean,
  ): Promise<void> {
    const move = ++this.moves;
    let index = this.index + direction;
    for (; index > 0 && index < this.trace.total - 1; index += direction) {
      while (index + NEEDED_AHEAD >= this.arrived.length && !this.complete) {
        await this.fetchMore();
        if (move !== this.moves) return;
      }
      if (isStop(this.arrived, index)) break;
    }
    await this.seek(index);
  }

  /** To the next step in this call, past any calls that it makes. */
  over(): Promise<void> {
    return this.seekWithin(this.step?.depth ?? 0);
  }

  /** To the first step after this call has returned. */
  out(): Promise<void> {
    return this.seekWithin((this.step?.depth ?? 0) - 1);
  }

  private async seekWithin(depth: number): Promise<void> {
    const move = ++this.moves;
    let found = this.timeline.nextWithin(this.index, depth);
    while (found === undefined && !this.complete) {
      await this.fetchMore();
      if (move !== this.moves) return;
      found = this.timeline.nextWithin(this.index, depth);
    }
    await this.seek(found ?? this.trace.total - 1);
  }

  private get complete(): boolean {
    return this.timeline.steps.length >= this.trace.total;
  }

  private fetchMore(): Promise<void> {
    const from = this.timeline.steps.length;
    this.fetching ??= this.fetch(from, Math.min(LARGEST_WINDOW, from * 10))
      .then(({ steps }) => {
        if (steps.length === 0) throw new Error(`The trace has no step ${from + 1}.`);
        this.timeline.append(steps);
      })
      .finally(() => {
        this.fetching = undefined;
      });
    return this.fetching;
  }
}
