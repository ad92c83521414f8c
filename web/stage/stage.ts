import { html, LitElement, nothing } from "lit";
import { describeStep } from "../../wasm/narration/index.ts";
import { isKeyStep, type Pace } from "../../wasm/narration/key-steps.ts";
import { isStrong, variantOf } from "../../wasm/narration/variants.ts";
import type { Answer, Diagnostic, StateName, Variant } from "../../wasm/protocol/index.ts";
import { message, withShortNames } from "../base/text/inline.ts";
import { withNumerals } from "../base/text/numerals.ts";
import type { MenuItem } from "../base/theme/popover.ts";
import { Printing } from "../base/theme/printing.ts";
import type { Emphasis } from "../components/graph/emphasis.ts";
import { shortNamesIn } from "../components/graph/short-names.ts";
import { pageLayouts } from "../components/graph-layout/layout-queue.ts";
import { LinkedView } from "../components/highlighting/linked-view.ts";
import { Spotlight } from "../components/highlighting/spotlight.ts";
import { SubformulaHighlighter } from "../components/highlighting/subformulas.ts";
import { hasDecisions } from "../components/player/decisions.ts";
import { Player } from "../components/player/player.ts";
import { playerBar } from "../components/player/player-bar.ts";
import type { LiveDocument } from "../state/document/live-document.ts";
import { DocumentWatcher } from "../state/document/watcher.ts";
import "../components/exact-value/exact-value.ts";
import { type QuestionStatus, statusOf } from "../state/document/status.ts";
import type { View } from "../state/document/view.ts";
import { isWide, type QuestionWords } from "../views/common/picture.ts";
import { Arrangement } from "./arrangement.ts";
import { Dimensions } from "./dimensions.ts";
import { figureTop, viewItems } from "./figure-mode.ts";
import { Fitter } from "./fitter.ts";
import { FreerHint } from "./freer-hint.ts";
import { GameGuard } from "./game-guard.ts";
import { headline, progressBar } from "./headline.ts";
import { OpenCell } from "./open-cell.ts";
import { turnPage } from "./page-keys.ts";
import { Presenter } from "./presenter.ts";
import { reasonBar } from "./reason-bar.ts";
import { largePicture, linksOf, rail, type ShownScene } from "./scene.ts";
import { stageStyles } from "./styles.ts";
import { variantSwitch } from "./switch-variant.ts";
import { type Tab, tabs } from "./tabs.ts";
import { AnswerViewModel } from "./view-model.ts";

declare global {
  interface HTMLElementEventMap {
    "pbisim-answer": CustomEvent<Answer>;
    /** The step on show, counted from 1. */
    "pbisim-step": CustomEvent<number>;
    "pbisim-view": CustomEvent<View>;
    "pbisim-pace": CustomEvent<Pace>;
    /** Whether the user wants the text on show, in place of the picture. */
    "pbisim-text": CustomEvent<boolean>;
    /** The user wants to see an error in the text, or to have its fix applied. */
    "pbisim-mend": CustomEvent<{ error: Diagnostic; fix: boolean }>;
    /** The user wants to give values to a program's constants. */
    "pbisim-values": CustomEvent<null>;
    /** The user wants a label with this condition. */
    "pbisim-label": CustomEvent<string>;
  }
}

/** `<pbisim-stage>` shows a document's selected question: its answer, its picture and the player. Both shells use it. */
export class Stage extends LitElement {
  static override properties = {
    document: { attribute: false },
    spotlight: { attribute: false },
    view: {},
    textTab: { attribute: false },
    figure: { type: Boolean },
    picture: { attribute: false },
    guardsGame: { attribute: false },
    extraItems: { attribute: false },
  };

  static override styles = stageStyles;

  document: LiveDocument | undefined;
  spotlight = new Spotlight();
  view: View = "steps";
  /** Given where the text and the picture take turns. While it is on, the stage is only its headline and tabs. */
  textTab: "on" | "off" | undefined;
  /** One picture, its sentence and a small player. All else is in a menu. */
  figure = false;
  /** A key of `NAMED_PICTURES`. */
  picture: string | undefined;
  /** Whether the game keeps the verdict back until it has been played. */
  guardsGame = false;
  /** The shell's own entries for a figure's menu. */
  extraItems: MenuItem[] = [];

  private readonly player = new Player(this, (error) => this.shown?.viewModel.fail(error));
  private readonly dimensions = new Dimensions(this);
  private readonly presenter = new Presenter(this);
  private readonly arrangement = new Arrangement();
  private readonly guard = new GameGuard();
  private readonly freer = new FreerHint(this, () =>
    this.shown?.view === "answer" && !this.figure && !this.isInCell ? this.shown.viewModel : undefined,
  );
  private status: QuestionStatus = { kind: "pending" };
  private readonly cell = new OpenCell();
  /** The newest view model. The one in `shown` stays on screen until this one has fetched all that it needs. */
  private viewModel: AnswerViewModel | undefined;
  private shown: (ShownScene & { viewModel: AnswerViewModel }) | undefined;
  /** The index at which the steps of the next answer open. */
  private startAt = 0;
  /** What the last events reported. */
  private announced: { answer?: Answer; step?: number; pace?: Pace } = {};

  constructor() {
    super();
    // Started now, the layout worker is ready by the time the engine has a graph for it.
    pageLayouts();
    new DocumentWatcher(this);
    new LinkedView(this);
    new Printing(this, () => this.performUpdate());
    new Fitter(this, () => ({ space: this.dimensions.room, showsAll: this.arrangement.showsAll }));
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

  /** What stands out in the model's graph at present. */
  get emphasis(): Emphasis {
    return this.shown?.emphasis ?? {};
  }

  /** Whether the player stops before each decision, to ask for a guess. */
  set predict(predicts: boolean) {
    if (predicts !== this.player.predicts) this.player.togglePredicting();
  }

  /** Whether the player's buttons go to the next key step, or to the next line. `next` and `back` ignore it. */
  get pace(): Pace {
    return this.player.pace;
  }

  set pace(pace: Pace) {
    this.player.setPace(pace);
  }

  startPresenting(): void {
    if (this.textTab === "on") this.emit("pbisim-text", false);
    this.presenter.start();
  }

  next(): void {
    this.step += 1;
  }

  back(): void {
    this.step -= 1;
  }

  /** Goes to the nearest key step in that direction. False while the steps have not arrived. */
  toKeyStep(direction: 1 | -1): boolean {
    const viewModel = this.present;
    const redraw = () => this.requestUpdate();
    viewModel?.playback
      ?.seekStop(direction, isKeyStep)
      .then(redraw, (error: unknown) => viewModel.fail(error));
    return viewModel?.playback !== undefined;
  }

  /** Whether there is something to print: a picture, or the reason why there is none. */
  get isDrawn(): boolean {
    return this.shown !== undefined || !["pending", "answered"].includes(this.status.kind);
  }

  /** Acts on a key of the player, unless the control that has the focus needs it. */
  press(event: KeyboardEvent): void {
    if (event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey) return;
    const [target] = event.composedPath();
    if (target instanceof SVGElement && [" ", "Enter"].includes(event.key)) this.openExactValue(event);
    const typing = target instanceof HTMLElement && target.matches("input:not([aria-label=Step]), select");
    if (event.key === "Escape") this.presenter.stop();
    const { shown, step } = this;
    if (typing || !shown || this.isBlocked || this.textTab === "on") return;
    const setting = { step, isPresenting: this.presenter.isOn, open: (view: View) => this.choose(view) };
    if (turnPage(event.key, shown, setting) || (shown.view === "steps" && this.player.press(event)))
      event.preventDefault();
  }

  /** Numbers keep the form in which the document on show has them. */
  protected override performUpdate(): void {
    const outline = this.document?.outline ?? this.shown?.viewModel.source.outline;
    // A scheduler's sentence and a chain of "why?" name many states, which only their short names let one follow on the graph.
    const shortName = (state: StateName) =>
      this.viewModel && (!isStrong(this.viewModel.answer) || this.viewModel.answer?.query === "sat")
        ? shortNamesIn(this.viewModel.source.outline).of(state)
        : state;
    withNumerals(outline, () => withShortNames(shortName, () => super.performUpdate()));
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
    const view = viewModel.answer ? viewModel.nearest(this.view) : "graph";
    const { source } = viewModel;
    const scene = viewModel.sceneOf(view, {
      spotlight: this.spotlight,
      room: this.dimensions.room,
      hasRail: this.hasRail,
      show: this.show,
      ask: source.editable ? this.ask : undefined,
      seek: (index) => this.player.seek(index),
      picture: this.picture,
      openCell: this.openCell,
    });
    if (!scene) return;
    this.arrangement.moveTo(
      `${viewModel.topic} ${view}`,
      view === "steps" ? viewModel.index : scene.pages?.index,
    );
    const placed = this.arrangement.place(scene, source.outline.model.transitions > 0, this.picture);
    if (viewModel.waiting && this.shown) return;
    const emphasis = {
      reach: viewModel.emphasis.reach,
      variant: variantOf(viewModel.answer),
      ...scene.emphasis,
    };
    this.shown = { ...placed, viewModel, scene, emphasis, view };
    this.guard.observe(viewModel.topic, view, scene);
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
    if (status.kind !== "answered" && !this.shown?.viewModel.topic.startsWith(`${opened} `))
      this.shown = undefined;
    if (!source || status.kind === "pending") return;
    // An edit on the graph may break a question, by deleting its state. The graph must still follow the text then.
    if (status.kind === "error" && this.viewModel?.answer && this.view !== "graph") return;
    const whole = status.kind === "answered" ? status.answer : undefined;
    const {
      question,
      answer,
      topic: shownTopic,
    } = this.cell.within({ question: selected, answer: whole, topic });
    if (this.viewModel?.source === source && this.viewModel.answer === answer) return;
    const redraw = () => this.requestUpdate();
    this.viewModel = new AnswerViewModel(
      source,
      question,
      answer,
      shownTopic,
      this.viewModel,
      redraw,
      this.startAt,
    );
    if (answer) this.startAt = 0;
  }

  private get isInCell(): boolean {
    const { status, viewModel } = this;
    return (
      status.kind === "answered" &&
      status.answer.query === "compare" &&
      viewModel?.answer?.query !== "compare"
    );
  }

  private get hasRail(): boolean {
    return this.dimensions.isWide && !this.presenter.isOn && !this.figure;
  }

  get hidesVerdict(): boolean {
    return this.guardsGame && this.guard.hides(this.viewModel?.topic, this.view);
  }

  /** Where there is no rail, its entries. A figure has no tabs either. */
  private get menu(): MenuItem[][] | undefined {
    const { shown } = this;
    if (!shown || this.hasRail) return undefined;
    const links = shown.view === "graph" ? [] : linksOf(shown, this.show, true);
    if (!this.figure) return [links];
    const open = (view: View) => this.rearrange(() => this.choose(view));
    const back = this.isInCell ? [{ label: "Back to the table", follow: () => this.openCell() }] : [];
    return [[...back, ...viewItems(shown.viewModel, shown.view, open), ...this.extraItems], links];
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
    return document?.progress !== undefined || ["error", "no values", "unfinished"].includes(status.kind);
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

  /** The button that asked for it may be gone afterwards, so the stage takes the focus. */
  private readonly rearrange = (change: () => void): void => {
    change();
    this.requestUpdate();
    void this.updateComplete.then(() => {
      if (document.activeElement === document.body)
        this.renderRoot.querySelector<HTMLElement>(".stage")?.focus({ preventScroll: true });
    });
  };

  private readonly show = (name?: string): void => this.rearrange(() => this.arrangement.show(name));

  /** Without a cell, goes back to the table. */
  private readonly openCell = (index?: number): void =>
    this.rearrange(() => {
      this.cell.open(this.viewModel?.topic ?? "", index);
      this.choose("answer");
    });

  private readonly switchTo = async (variant: Variant): Promise<void> => {
    const { source, question = 0, answer } = this.viewModel ?? {};
    const event = source && answer && (await variantSwitch(source, question, answer, variant));
    if (event && source.isCurrent()) this.rearrange(() => this.emit(event.type, event.detail));
  };

  private readonly ask = async (question: QuestionWords): Promise<void> => {
    const names = question.flatMap((word) => (typeof word === "string" ? [] : word.name));
    const spelt = await this.document?.speller.states(names).catch(() => undefined);
    if (spelt)
      this.emit(
        "pbisim-ask",
        question.map((word) => (typeof word === "string" ? word : spelt(word.name))).join(" "),
      );
  };

  private renderTabs() {
    const { viewModel, status, textTab } = this;
    const hasViews = status.kind === "answered" && viewModel;
    const views = hasViews ? viewModel.views : [];
    const current = hasViews ? viewModel.nearest(this.view) : "graph";
    const open = (tab: Tab) => {
      if (textTab) this.emit("pbisim-text", tab === "text");
      if (tab !== "text" && hasViews) this.choose(tab);
    };
    if (!textTab || this.presenter.isOn) return tabs(views, current, open);
    return tabs(["text", ...(hasViews ? views : [current])], textTab === "on" ? "text" : current, open);
  }

  private renderTop(document: LiveDocument, hasTabs: boolean) {
    const { viewModel, presenter, isInCell, ask, switchTo } = this;
    const status =
      this.status.kind === "answered" && isInCell && viewModel?.answer
        ? { ...this.status, answer: { caveats: this.status.answer.caveats, ...viewModel.answer } }
        : this.status;
    const backToTable = isInCell ? () => this.openCell() : undefined;
    const retry = () => document.retry();
    const mend = (error: Diagnostic, fix: boolean) => this.emit("pbisim-mend", { error, fix });
    const giveValues = () => this.emit("pbisim-values", null);
    const addLabel = (condition: string) => this.emit("pbisim-label", condition);
    const actions =
      document.editable && !presenter.isOn
        ? { retry, mend, giveValues, addLabel, ...(!isInCell && { ask, switchTo }) }
        : { retry };
    const problem = status.kind === "answered" ? viewModel?.problem : undefined;
    const view = this.shown?.view;
    const isQuiet = !problem && !document.progress;
    const { kind, menu } = this.figure ? figureTop(status, view, isQuiet, this.hidesVerdict, this.menu) : {};
    return html`<div class="top ${kind ?? ""}">
      ${headline(status, statusOf(document).kind === "pending", { ...actions, backToTable, hidesVerdict: this.hidesVerdict })}
      ${document.progress ? progressBar(document.progress, () => document.cancel()) : nothing}
      ${hasTabs && !this.figure ? this.renderTabs() : menu}
      ${presenter.isOn ? html`<button class="button leave" title="Esc" @click=${() => presenter.stop()}>Stop presenting</button>` : nothing}
      ${problem ? html`<p class="problem" role="alert">${message(problem)} <button class="button small" @click=${retry}>Try again</button></p>` : nothing}
    </div>`;
  }

  private renderBar() {
    const { shown, player, menu, figure: isFigure, isBlocked: inert } = this;
    if (!shown || shown.view === "graph") return nothing;
    const { isPhone } = this.dimensions;
    if (shown.view !== "steps")
      return reasonBar(shown, shown.viewModel, {
        // A figure's reason has the menu beside its headline.
        menu: isFigure && shown.view === "answer" ? [] : menu,
        isPhone,
        isFigure,
        inert,
        hint: this.freer.render(this.document?.editable && !this.presenter.isOn ? this.switchTo : undefined),
        open: (view) => this.rearrange(() => this.choose(view)),
      });
    const { step, arrived: steps = [], index = 0 } = player.playback ?? {};
    const narration = step && describeStep(step, shown.viewModel.answer, { steps, index, pace: player.pace });
    return narration ? playerBar(player, narration, { menu, isSmall: isPhone || isFigure, inert }) : nothing;
  }

  override render() {
    const { document, shown, spotlight, arrangement, rearrange, textTab } = this;
    if (!document) return nothing;
    const { unit, room, isPhone } = this.dimensions;
    const presenting = this.presenter.isOn;
    const hasBottomTabs = textTab !== undefined && !presenting;
    const setting = shown && {
      source: shown.viewModel.source,
      spotlight,
      arrangement,
      plain: presenting || this.figure,
      hidesClasses: this.hidesVerdict,
      rearrange,
    };
    return html`<div class="stage ${isPhone ? "phone" : ""} ${this.hasRail ? "roomy" : ""}" style="--unit: ${unit}px" tabindex="-1">
        ${this.renderTop(document, !hasBottomTabs)}
        <div class="scene ${this.isStale ? "dimmed" : ""}" ?inert=${this.isBlocked} ?hidden=${textTab === "on"}>
          <div class="picture ${isWide(room) && !(this.figure && shown?.view === "game") ? "beside" : ""}">${shown && setting ? largePicture(shown, setting) : nothing}</div>
          ${shown && shown.view !== "graph" && this.hasRail ? rail(shown, this.show) : nothing}
        </div>
        ${textTab === "on" ? nothing : this.renderBar()}
        ${hasBottomTabs ? this.renderTabs() : nothing}
      </div>
      <pbisim-exact-value></pbisim-exact-value>`;
  }

  override updated(): void {
    const answer = this.status.kind === "answered" ? this.status.answer : undefined;
    const step = this.player.playback && this.player.playback.index + 1;
    const { pace, announced: before } = this;
    this.announced = { answer, step, pace };
    if (answer && answer !== before.answer) this.emit("pbisim-answer", answer);
    if (step !== undefined && step !== before.step) this.emit("pbisim-step", step);
    if (before.pace && pace !== before.pace) this.emit("pbisim-pace", pace);
  }
}

customElements.define("pbisim-stage", Stage);

declare global {
  interface HTMLElementTagNameMap {
    "pbisim-stage": Stage;
  }
}
