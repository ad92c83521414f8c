import { ChangeSet, Text } from "@codemirror/state";
import { html, LitElement, nothing, type PropertyValues } from "lit";
import { guard } from "lit/directives/guard.js";
import { styleMap } from "lit/directives/style-map.js";
import type { Outline } from "../../wasm/protocol/index.ts";
import { Cancelled } from "../../wasm/worker/remote-session.ts";
import type { QuestionCatalogue } from "../components/editor/editor.ts";
import { LiveDocument } from "../state/document/live-document.ts";
import { questionCatalogue } from "../views/registry.ts";
import "../components/editor/editor.ts";
import "../components/program/program-pane.ts";
import { placed } from "../components/text-edits/statements.ts";
import { editFromStage } from "../stage/edit-from-stage.ts";
import "./exercise/exercise.ts";
import { attachOrThrow, restore, snapshotOf } from "../stage/restore.ts";
import { toFragment } from "../state/storage/link.ts";
import "../stage/stage.ts";
import { expectPrinting, Printing } from "../base/theme/printing.ts";
import { textOf } from "../state/document/programs.ts";
import { statusOf } from "../state/document/status.ts";
import { isView, type View } from "../state/document/view.ts";
import { Backdrop } from "./backdrop.ts";
import { contentOf, inlineTextOf } from "./content.ts";
import { DamagedText } from "./converter-damage.ts";
import { routeKey } from "./keys.ts";
import { parsed, releaseWhatFollows } from "./open-tag.ts";
import { missingQuestion, problemNote } from "./problem-note.ts";
import { dequeue, enqueue, startNow } from "./start-queue.ts";
import { embedStyles } from "./styles.ts";

/** The editor's chips would tell how a game must end. */
const blindCatalogue: QuestionCatalogue = {
  ...questionCatalogue,
  chip: () => ({ text: "?", tone: "neutral" }),
};

/** `<pbisim-embed>`: one question of a document inside someone else's page. See docs/embedding.md. */
export class Embed extends LitElement {
  static override properties = {
    src: { reflect: true },
    link: { reflect: true },
    question: { type: Number },
    view: {},
    step: { type: Number, noAccessor: true },
    editable: { type: Boolean },
    exercise: { type: Boolean },
    predict: { type: Boolean },
    figure: { type: Boolean, reflect: true },
    picture: {},
    height: {},
    pace: {},
    theme: {},
    playground: {},
    document: { state: true },
    problem: { state: true },
    revealed: { state: true },
    hasToldVerdict: { state: true },
  };

  static override styles = embedStyles;

  src: string | undefined;
  link: string | undefined;
  /** Counted from 1. */
  question: number | undefined;
  view: string | undefined;
  editable = false;
  /** Hides the answer until the reader has given a correct one. */
  exercise = false;
  predict = false;
  /** One picture, its sentence and a small player. */
  figure = false;
  /** Which of a view's pictures is the large one. */
  picture: string | undefined;
  /** A number of pixels, or a CSS length. */
  height: string | undefined;
  /** `key` for key steps only. */
  pace = "line";
  theme = "auto";
  /** The address of a playground in which to offer to open the document. */
  playground: string | undefined;

  private document: LiveDocument | undefined;
  private problem: Error | undefined;
  private revealed = false;
  /** The reader of a game has gone to a view that shows its verdict. */
  private hasToldVerdict = false;
  /** The view that a link asks for. */
  private linkedView: View | undefined;
  private firstStep: number | undefined;
  /** Calls of `next` and `back` at the pace of key steps, which wait for the steps to arrive. */
  private readonly keyMoves: (1 | -1)[] = [];
  private started = false;
  /** Numbers the loads, so that a slow one cannot replace a later one. */
  private loads = 0;
  private readonly backdrop = new Backdrop(this);
  private readonly printing = new Printing(this, () => this.performUpdate());

  constructor() {
    super();
    expectPrinting();
    editFromStage(this);
    this.addEventListener("pbisim-place", ({ detail }) => this.place(detail));
    this.addEventListener("pbisim-step", () => this.makeKeyMoves());
    this.addEventListener("pbisim-view", () => {
      this.hasToldVerdict = this.stage?.hidesVerdict === false;
    });
  }

  /** The step on show, counted from 1. */
  get step(): number {
    return this.stage?.step ?? this.firstStep ?? 1;
  }

  set step(step: number) {
    if (this.stage) this.stage.step = step;
    else this.firstStep = Math.max(1, step || 1);
  }

  next(): void {
    this.move(1);
  }

  back(): void {
    this.move(-1);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    if (this.started) return;
    void parsed().then(() => releaseWhatFollows(this));
    enqueue(this, () => {
      this.started = true;
      return this.load();
    });
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    dequeue(this);
  }

  override willUpdate(changed: PropertyValues): void {
    if (changed.has("question") || changed.has("document")) this.revealed = false;
  }

  override updated(changed: PropertyValues): void {
    const { document, stage, view, question } = this;
    if (!document) return;
    if (["src", "link", "editable", "exercise"].some((name) => changed.has(name))) void this.load();
    if (changed.has("question")) document.select({ index: (question ?? 1) - 1 });
    if ((changed.has("view") || changed.has("revealed")) && stage && isView(view)) stage.view = view;
  }

  /** An editor would show an exercise's answer on its line. */
  private get isEditable(): boolean {
    return this.editable && !this.exercise;
  }

  private get opensOnGame(): boolean {
    return (isView(this.view) ? this.view : this.linkedView) === "game";
  }

  private get stage() {
    return this.renderRoot?.querySelector("pbisim-stage");
  }

  private move(direction: 1 | -1): void {
    if (this.pace === "key") this.keyMoves.push(direction);
    else this.step += direction;
    this.makeKeyMoves();
    startNow(this);
  }

  private makeKeyMoves(): void {
    while (this.keyMoves[0] && this.stage?.toKeyStep(this.keyMoves[0])) this.keyMoves.shift();
  }

  private async load(): Promise<void> {
    const load = ++this.loads;
    try {
      await this.updateComplete;
      const snapshot = await contentOf(this);
      const document = new LiveDocument();
      document.editable = this.isEditable;
      await attachOrThrow(snapshot, document);
      if (load !== this.loads) return;
      [this.document, this.problem, this.linkedView] = [document, undefined, snapshot.view];
      await this.updateComplete;
      const { question = snapshot.question, firstStep: step = snapshot.step } = this;
      const view = isView(this.view) ? this.view : snapshot.view;
      await restore({ text: snapshot.text, question, view, step }, document, this.stage);
      this.requestUpdate();
    } catch (error) {
      if (load !== this.loads || error instanceof Cancelled) return;
      if (error instanceof DamagedText && !this.problem) this.after(...error.notes);
      this.problem = error instanceof Error ? error : new Error(String(error));
    }
  }

  /** Without an editor, a moved state's place goes straight into the text. */
  private async place(places: Outline["places"]): Promise<void> {
    const { document } = this;
    if (this.isEditable || !document) return;
    const spelt = await document.speller.states(places.map(({ state }) => state)).catch(() => undefined);
    if (!spelt || !document.outline) return;
    const text = Text.of(document.text.split("\n"));
    void document.edit(
      ChangeSet.of(placed(text, document.outline, places, spelt), text.length)
        .apply(text)
        .toString(),
    );
  }

  private async openInPlayground(): Promise<void> {
    if (!this.document) return;
    open(
      `${this.playground}#${await toFragment(snapshotOf(this.document, this.stage))}`,
      "_blank",
      "noopener",
    );
  }

  private renderDocument(document: LiveDocument) {
    if (this.exercise && !this.revealed) {
      const reveal = () => {
        this.revealed = true;
        this.renderRoot.querySelector<HTMLElement>(".frame")?.focus();
      };
      return html`<pbisim-exercise ?figure=${this.figure} .document=${document} @pbisim-reveal=${reveal}></pbisim-exercise>`;
    }
    const catalogue = this.opensOnGame && !this.hasToldVerdict ? blindCatalogue : questionCatalogue;
    const open = { label: "Open in the playground", follow: () => void this.openInPlayground() };
    const hasLink = this.playground !== undefined;
    const editors = html`<div class="editors ${document.programs.length > 0 ? "with-programs" : ""}">
      <pbisim-programs .document=${document}></pbisim-programs>
      <pbisim-editor .document=${document} .catalogue=${catalogue}></pbisim-editor></div>`;
    return html`${this.isEditable ? editors : nothing}
      <pbisim-stage .document=${document} .predict=${this.predict} .pace=${this.pace === "key" ? "key" : "line"}
        ?figure=${this.figure} .picture=${this.picture} .guardsGame=${this.opensOnGame} .extraItems=${guard([hasLink], () => (hasLink ? [open] : []))}></pbisim-stage>
      <button class="link" ?hidden=${!hasLink || this.figure} @click=${open.follow}>${open.label}</button>`;
  }

  /** On paper, the text stands in for an editor, which draws only the lines in sight, and for a picture that is not ready. */
  private renderPrintedText() {
    const { document, stage, problem } = this;
    if (!this.printing.isOn || problem) return nothing;
    const isReady = document !== undefined && (stage?.isDrawn ?? statusOf(document).kind !== "pending");
    if (isReady && !this.isEditable) return nothing;
    return html`<div class="printed">${isReady ? nothing : html`<p>This figure was not ready yet. Print the page again.</p>`}
      ${document?.programs.map((program) => html`<pre>${textOf(program)}</pre>`)}<pre>${document?.text ?? inlineTextOf(this)}</pre></div>`;
  }

  override render() {
    const { document, problem, height } = this;
    const content = problem ? problemNote(problem) : document && this.renderDocument(document);
    const theme = this.theme === "light" || this.theme === "dark" ? this.theme : this.backdrop.current;
    const press = (event: KeyboardEvent) => routeKey(event, this.stage);
    const length = /^[\d.]+$/.test(height ?? "") ? `${height}px` : height;
    return html`<div class="themed frame ${content ? "" : "waiting"} ${this.figure ? "figure" : ""}" data-theme=${theme} tabindex="-1" lang="en"
      style=${styleMap({ "--figure-height": length })} @keydown=${press} @keypress=${press}>${this.renderPrintedText()}${missingQuestion(this.question, document?.outline)}${content}</div>`;
  }
}

customElements.define("pbisim-embed", Embed);

declare global {
  interface HTMLElementTagNameMap {
    "pbisim-embed": Embed;
  }
}
