import { css, html, LitElement, nothing } from "lit";
import { describeStep } from "../../wasm/narration/index.ts";
import type { Answer, Diagnostic } from "../../wasm/protocol/index.ts";
import { figureStyles } from "../base/geometry/svg.ts";
import { pageLayouts } from "../components/graph-layout/layout-queue.ts";
import { LinkedView } from "../components/highlighting/linked-view.ts";
import { Spotlight } from "../components/highlighting/spotlight.ts";
import { SubformulaHighlighter } from "../components/highlighting/subformulas.ts";
import { hasDecisions } from "../components/player/decisions.ts";
import { Player } from "../components/player/player.ts";
import { playerBar, playerStyles } from "../components/player/player-bar.ts";
import type { LiveDocument } from "../state/document/live-document.ts";
import { DocumentWatcher } from "../state/document/watcher.ts";
import "../components/exact-value/exact-value.ts";
import { inlineStyles, message } from "../base/text/inline.ts";
import { controls } from "../base/theme/controls.ts";
import { type QuestionStatus, statusOf } from "../state/document/status.ts";
import { VIEWS, type View } from "../state/document/view.ts";
import { cardStyles } from "../views/common/card.ts";
import type { Scene } from "../views/common/picture.ts";
import { pictureStyles } from "../views/registry.ts";
import { headline, headlineStyles, progressBar } from "./headline.ts";
import { revealCurrentLines, sceneCards, sceneStyles } from "./scene.ts";
import { AnswerViewModel } from "./view-model.ts";

declare global {
  interface HTMLElementEventMap {
    "pbisim-answer": CustomEvent<Answer>;
    /** The step on show, counted from 1. */
    "pbisim-step": CustomEvent<number>;
    "pbisim-view": CustomEvent<View>;
    /** The user wants to see an error in the text, or to have its fix applied. */
    "pbisim-mend": CustomEvent<{ error: Diagnostic; fix: boolean }>;
  }
}

const MODEL_ALONE: Scene = { emphasis: {}, top: [], bottom: [] };

/** `<pbisim-stage>` shows a document's selected question: its answer, its picture and the player. Both shells use it. */
export class Stage extends LitElement {
  static override properties = {
    document: { attribute: false },
    spotlight: { attribute: false },
    view: {},
  };

  static override styles = [
    controls,
    inlineStyles,
    figureStyles,
    cardStyles,
    headlineStyles,
    sceneStyles,
    playerStyles,
    ...pictureStyles,
    css`
      :host { --gap: 0.75em; display: grid; container-type: inline-size; min-width: 0; }
      .stage { display: flex; flex-direction: column; gap: var(--gap); min-width: 0; outline: none; }
      .answer { flex: none; flex-flow: row wrap; align-items: center; gap: 0.4em 1em; padding: 0.55em 1em; }
      .views { display: flex; flex-wrap: wrap; gap: 0.5em; }
      @container (max-width: 26em) { .views { gap: 0.3em; } .views .button { padding-inline: 0.45em; } }
      .problem { flex-basis: 100%; color: var(--bad); }
      .player { position: sticky; bottom: 0; z-index: 3; box-shadow: 0 0 0 calc(var(--gap) / 2) var(--page); }
    `,
  ];

  document: LiveDocument | undefined;
  spotlight = new Spotlight();
  view: View = "steps";

  private readonly player = new Player(this, (error) => this.shown?.viewModel.fail(error));
  private status: QuestionStatus = { kind: "pending" };
  /** The newest view model. The one in `shown` stays on screen until this one has fetched all that it needs. */
  private viewModel: AnswerViewModel | undefined;
  private shown: { viewModel: AnswerViewModel; scene: Scene; view: View; opened: number } | undefined;
  /** The index at which the steps of the next answer open. */
  private startAt = 0;
  /** What the cards were last scrolled for, and what the last events reported. */
  private scrolled: { view?: string; step?: number } = {};
  private announced: { answer?: Answer; step?: number } = {};

  constructor() {
    super();
    // Started now, the layout worker is ready by the time the engine has a graph for it.
    pageLayouts();
    new DocumentWatcher(this);
    new LinkedView(this);
    new SubformulaHighlighter(this, () => this.present);
    this.addEventListener("click", (event) => this.openExactValue(event));
    this.addEventListener("pbisim-graph-alone", () => this.choose("graph"));
    this.addEventListener("keydown", (event) => this.press(event));
  }

  /** The step on show, counted from 1. */
  get step(): number {
    return (this.present?.index ?? this.startAt) + 1;
  }

  /** May be set before the steps have arrived. */
  set step(step: number) {
    const index = Math.max(0, Math.trunc(step - 1) || 0);
    const viewModel = this.present;
    if (!viewModel) this.startAt = index;
    else if (!viewModel.playback) viewModel.startAt = index;
    else if (viewModel.playback === this.player.playback) this.player.seek(index);
    else viewModel.playback.seek(index).catch((error: unknown) => viewModel.fail(error));
  }

  /** The answer on show with its picture, unless it is of a document that has since been closed. */
  get present(): AnswerViewModel | undefined {
    const { viewModel, document } = this;
    return viewModel?.answer && viewModel.topic.startsWith(`${document?.opened} `) ? viewModel : undefined;
  }

  /** Whether the player stops before each decision, to ask for a guess. */
  set predict(predicts: boolean) {
    if (predicts !== this.player.predicts) this.player.togglePredicting();
  }

  next(): void {
    this.step += 1;
  }

  back(): void {
    this.step -= 1;
  }

  /** Acts on a key of the player, unless the control that has the focus needs it. */
  press(event: KeyboardEvent): void {
    if (event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey) return;
    const [target] = event.composedPath();
    if (target instanceof SVGElement && [" ", "Enter"].includes(event.key)) this.openExactValue(event);
    const typing = target instanceof HTMLElement && target.matches("input:not([aria-label=Step]), select");
    if (typing || this.shown?.view !== "steps" || this.isBlocked) return;
    if (this.player.press(event)) event.preventDefault();
  }

  override willUpdate(): void {
    const { document } = this;
    if (!document) return;
    const status = statusOf(document);
    // For the few milliseconds that most answers take, the last one stays, with `aria-busy` set.
    if (status.kind !== "pending" || document.progress) {
      this.status = status;
      this.follow(document);
    }
    const { viewModel } = this;
    if (!viewModel) return;
    if (this.view === "steps" && viewModel.source.isCurrent()) viewModel.fetchSteps();
    const view = viewModel.nearest(this.view);
    const scene = this.sceneOf(viewModel, view);
    if (!scene || (viewModel.waiting && this.shown)) return;
    this.shown = { viewModel, scene, view, opened: document.opened };
    const playback = view === "steps" ? viewModel.playback : undefined;
    if (playback !== this.player.playback) this.player.pause();
    this.player.canPredict = hasDecisions(viewModel.answer);
    this.player.playback = playback;
  }

  /** Makes a view model for a new answer. The last good one outlasts an error, but not the opening of another text. */
  private follow({ source, selected, opened }: LiveDocument): void {
    const { status } = this;
    const topic = `${opened} ${source?.outline.questions[selected]?.text}`;
    if (this.viewModel && !this.viewModel.topic.startsWith(`${opened} `)) this.viewModel = undefined;
    if (status.kind !== "answered" && this.shown?.opened !== opened) this.shown = undefined;
    if (!source || status.kind === "pending") return;
    // An edit on the graph may break a question, by deleting its state. The graph must still follow the text then.
    if (status.kind === "error" && this.viewModel?.answer && this.view !== "graph") return;
    const answer = status.kind === "answered" ? status.answer : undefined;
    if (this.viewModel?.source === source && this.viewModel.answer === answer) return;
    const redraw = () => this.requestUpdate();
    this.viewModel = new AnswerViewModel(
      source,
      selected,
      answer,
      topic,
      this.viewModel,
      redraw,
      this.startAt,
    );
    if (answer) this.startAt = 0;
  }

  private sceneOf(viewModel: AnswerViewModel, view: View): Scene | undefined {
    const { answer, picture, playback, source, choices, detail } = viewModel;
    if (!answer || !picture) return MODEL_ALONE;
    if (view === "graph") return { ...MODEL_ALONE, emphasis: picture.emphasis?.(answer) ?? {} };
    const choose = (next: unknown) => {
      choices[view] = next;
      this.requestUpdate();
    };
    const context = { choice: choices[view], choose, detail, source, spotlight: this.spotlight };
    if (view === "steps") {
      const step = playback?.step;
      const seek = (index: number) => this.player.seek(index);
      return step && picture.steps?.draw(playback.state, { ...context, answer, step, seek });
    }
    return view === "game" ? picture.game?.(answer, context) : picture.evidence(answer, context);
  }

  /** Whether the picture belongs to something other than what the headline says. */
  private get isStale(): boolean {
    const { status, shown, document } = this;
    if (status.kind === "error" && shown?.viewModel.answer) return true;
    if (
      shown?.viewModel === this.viewModel &&
      shown?.viewModel.source.isCurrent() &&
      status.kind !== "pending"
    )
      return false;
    return document?.progress !== undefined || status.kind === "error" || status.kind === "unfinished";
  }

  private get isBlocked(): boolean {
    return this.isStale && !this.document?.progress;
  }

  private choose(view: View): void {
    this.view = view;
    this.emit("pbisim-view", view);
  }

  private emit(type: string, detail: unknown): void {
    this.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true }));
  }

  private openExactValue(event: Event): void {
    this.renderRoot.querySelector("pbisim-exact-value")?.openFor(event);
  }

  private renderViews() {
    const { viewModel, status } = this;
    if (status.kind !== "answered" || !viewModel) return nothing;
    const current = viewModel.nearest(this.view);
    const button = (view: View) => {
      return html`<button class="button" ?hidden=${viewModel.nearest(view) !== view} aria-pressed=${view === current}
        @click=${() => this.choose(view)}>${VIEWS[view]}</button>`;
    };
    return html`<div class="views" role="group" aria-label="View">${(Object.keys(VIEWS) as View[]).map(button)}</div>`;
  }

  override render() {
    const { document, shown, status, viewModel } = this;
    if (!document) return nothing;
    const retry = () => document.retry();
    const mend = (error: Diagnostic, fix: boolean) => this.emit("pbisim-mend", { error, fix });
    const busy = statusOf(document).kind === "pending";
    const step = this.player.playback?.step;
    const problem = status.kind === "answered" ? viewModel?.problem : undefined;
    return html`<div class="stage" tabindex="-1">
        <div class="card answer">
          ${headline(status, busy, { retry, mend: document.editable ? mend : undefined })}
          ${document.progress ? progressBar(document.progress, () => document.cancel()) : nothing}
          ${this.renderViews()}
          ${problem ? html`<p class="problem" role="alert">${message(problem)} <button class="button small" @click=${retry}>Try again</button></p>` : nothing}
        </div>
        <div class="scene ${this.isStale ? "dimmed" : ""}" ?inert=${this.isBlocked}>
          ${shown ? sceneCards(shown.scene, shown.viewModel.source, this.spotlight) : nothing}
        </div>
        ${shown && step ? playerBar(this.player, describeStep(step, shown.viewModel.answer), this.isBlocked) : nothing}
      </div>
      <pbisim-exact-value></pbisim-exact-value>`;
  }

  override updated(): void {
    const answer = this.status.kind === "answered" ? this.status.answer : undefined;
    const step = this.player.playback && this.player.playback.index + 1;
    const before = this.announced;
    this.announced = { answer, step };
    if (answer && answer !== before.answer) this.emit("pbisim-answer", answer);
    if (step !== undefined && step !== before.step) this.emit("pbisim-step", step);
    if (this.shown && !this.shown.viewModel.waiting)
      this.scrollCards(`${this.shown.viewModel.topic} ${this.shown.view}`, step);
  }

  /** Cards start at their top in a new view, and follow the step once its picture has arrived. */
  private scrollCards(view: string, step: number | undefined): void {
    const before = this.scrolled;
    this.scrolled = { view, step };
    if (view === before.view && step === before.step) return;
    if (view !== before.view)
      for (const body of this.renderRoot.querySelectorAll(".body")) body.scrollTop = 0;
    requestAnimationFrame(() => revealCurrentLines(this.renderRoot));
  }
}

customElements.define("pbisim-stage", Stage);

declare global {
  interface HTMLElementTagNameMap {
    "pbisim-stage": Stage;
  }
}
