import type { Answer, Details } from "../../wasm/protocol/index.ts";
import type { Emphasis } from "../components/graph/emphasis.ts";
import { Playback } from "../components/player/playback.ts";
import { type DataSource, failureMessage } from "../state/document/data-source.ts";
import { VIEWS, type View } from "../state/document/view.ts";
import { MODEL, type Picture, type Scene, type StepContext } from "../views/common/picture.ts";
import { pictureOf } from "../views/registry.ts";

/** The part of a picture's context that comes from the stage. */
type Setting = Pick<
  StepContext<Answer>,
  "spotlight" | "room" | "hasRail" | "show" | "ask" | "seek" | "picture" | "openCell"
>;

/** One answer about one version of a document, with what has been fetched to show it. */
export class AnswerViewModel {
  readonly picture: Picture | undefined;
  /** What stands out in the model's graph when it is shown alone. */
  readonly emphasis: Emphasis;
  playback: Playback<unknown> | undefined;
  /** Why the steps or a detail could not be had. */
  problem: string | undefined;
  /** What the user has chosen to look at in the steps and the evidence, and has done in the game. */
  choices: { steps?: unknown; answer?: unknown; game?: unknown } = {};

  /** The index at which the steps open. */
  startAt: number;

  private stepsAsked = false;
  private readonly details = new Map<string, unknown>();
  private openRequests = 0;

  /**
   * Without an answer, only the model is shown. `topic` identifies the question across edits of the text. If
   * `previous` has the same topic, the user's step is carried over, and their choice in the evidence if that is equal.
   */
  constructor(
    readonly source: DataSource,
    readonly question: number,
    readonly answer: Answer | undefined,
    readonly topic: string,
    previous: AnswerViewModel | undefined,
    private readonly onChange: () => void,
    startAt = 0,
  ) {
    this.picture = answer && pictureOf(answer);
    this.emphasis = (answer && this.picture?.emphasis?.(answer)) ?? {};
    const kept = previous?.topic === topic ? previous : undefined;
    this.startAt = kept?.playback?.index ?? kept?.startAt ?? startAt;
    // A game is not carried over: it depends on the whole model, which may have changed although the answer has not.
    if (kept?.choices.answer !== undefined && kept.answer && answer && sameEvidence(kept.answer, answer)) {
      this.choices = { answer: kept.choices.answer };
    }
  }

  /** Whether a reply that the picture needs is on its way. */
  get waiting(): boolean {
    return this.openRequests > 0;
  }

  /** False for a question that has no steps, and for a model too large to record them. */
  get hasSteps(): boolean {
    if (!this.picture?.steps) return false;
    return this.playback ? this.playback.trace.total > 0 : this.problem === undefined;
  }

  get views(): View[] {
    return (Object.keys(VIEWS) as View[]).filter((view) => this.nearest(view) === view);
  }

  /** The view itself if this answer has it, and otherwise the evidence. */
  nearest(view: View): View {
    const lacking = (view === "steps" && !this.hasSteps) || (view === "game" && !this.picture?.game);
    return lacking ? "answer" : view;
  }

  /** Where the steps will open, or have been taken since. */
  get index(): number {
    return this.playback?.index ?? this.startAt;
  }

  /** Nothing while the steps are on their way. */
  sceneOf(view: View, setting: Setting): Scene | undefined {
    const { answer, picture, playback, source, choices, detail, emphasis } = this;
    if (!answer || !picture || view === "graph") return { emphasis, main: MODEL, rail: [] };
    const choose = (next: unknown) => {
      choices[view] = next;
      this.onChange();
    };
    const context = { ...setting, choice: choices[view], choose, detail, source };
    if (view === "game") return picture.game?.(answer, context);
    if (view === "answer") return picture.evidence(answer, context);
    const step = playback?.step;
    return step && picture.steps?.draw(playback.state, { ...context, answer, step });
  }

  fetchSteps(): void {
    const reducer = this.picture?.steps;
    if (!reducer || this.stepsAsked) return;
    this.stepsAsked = true;
    const fetch = (from: number, count: number) => this.source.steps(this.question, from, count);
    void this.request(async () => {
      const playback = await Playback.open(reducer, fetch);
      await playback.seek(this.startAt);
      this.playback = playback;
    });
  }

  /** Returns the reply if it has arrived. Otherwise asks for it, once, and `onChange` is called when it comes. */
  readonly detail = <Kind extends keyof Details>(kind: Kind, request: Details[Kind]["request"]) => {
    const key = JSON.stringify([kind, request]);
    if (!this.details.has(key)) {
      this.details.set(key, undefined);
      void this.request(async () => {
        this.details.set(key, await this.source.detail(this.question, kind, request));
      });
    }
    return this.details.get(key) as Details[Kind]["reply"] | undefined;
  };

  fail(error: unknown): void {
    if (this.source.isCurrent())
      this.problem = failureMessage(error) ?? "The rest of the picture was cancelled.";
    this.onChange();
  }

  private async request(work: () => Promise<void>): Promise<void> {
    this.openRequests++;
    await work().catch((error: unknown) => this.fail(error));
    this.openRequests--;
    this.onChange();
  }
}

/** A choice points into an answer, so it is only kept for an equal one. */
function sameEvidence(a: Answer, b: Answer): boolean {
  return JSON.stringify({ ...a, line: 0 }) === JSON.stringify({ ...b, line: 0 });
}
