import { ChangeSet, Text } from "@codemirror/state";
import { css, html, LitElement, nothing, type PropertyValues } from "lit";
import type { Outline } from "../../wasm/protocol/index.ts";
import { failureMessage } from "../state/document/data-source.ts";
import { LiveDocument } from "../state/document/live-document.ts";
import { questionCatalogue } from "../views/registry.ts";
import "../components/editor/editor.ts";
import { placed } from "../components/text-edits/statements.ts";
import { editFromStage } from "../stage/edit-from-stage.ts";
import "./exercise/exercise.ts";
import { attachOrThrow, restore, snapshotOf } from "../stage/restore.ts";
import { toFragment } from "../state/storage/link.ts";
import "../stage/stage.ts";
import { inlineStyles, message } from "../base/text/inline.ts";
import { controls } from "../base/theme/controls.ts";
import { tokens } from "../base/theme/tokens.ts";
import { isView } from "../state/document/view.ts";
import { contentOf } from "./content.ts";

/** An embed starts this far ahead of being scrolled into view. */
const START_MARGIN = "150px";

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
    theme: {},
    playground: {},
    document: { state: true },
    problem: { state: true },
    revealed: { state: true },
  };

  static override styles = [
    tokens,
    controls,
    inlineStyles,
    css`
      /* In a block, a page without a doctype would make the frame as tall as the window. */
      :host { display: grid; grid-template: minmax(0, 1fr) / minmax(0, 1fr); }
      :host([hidden]) { display: none; }
      .themed.frame {
        display: flex; flex-direction: column; gap: 0.6em; box-sizing: border-box; height: 100%; padding: 0.6em; overflow: auto;
        border-radius: 1em; background: var(--page); font-size: var(--pbisim-font-size, 14px); outline-offset: -2px;
      }
      .themed.frame:focus-within { outline: 2px solid var(--accent); }
      .themed.waiting { min-height: 44em; }
      /* On a phone the picture gives way, so that the player stays on the screen with it. */
      @media (max-width: 40em) { .themed.frame { min-height: 0; max-height: 90svh; } .themed.waiting { height: 90svh; } }
      pbisim-editor { flex: none; max-height: 16em; overflow: hidden; border: 1px solid var(--rule); border-radius: 0.75em; }
      pbisim-stage { --scene-height: var(--pbisim-picture-height, 33em); flex: 1 1 auto; min-height: 28em; overflow: clip; border: 1px solid var(--rule); border-radius: 0.75em; }
      pbisim-exercise { flex: 1 0 auto; }
      .problem { padding: 0.6em 1em; border-radius: 0.6em; background: var(--bad-fill); }
      .link { align-self: end; min-height: 24px; margin-block: -0.4em; padding-inline: 0.5em; font-size: var(--small); }
    `,
  ];

  src: string | undefined;
  link: string | undefined;
  /** Counted from 1. */
  question: number | undefined;
  view: string | undefined;
  editable = false;
  /** Hides the answer until the reader has given a correct one. */
  exercise = false;
  predict = false;
  theme = "auto";
  /** The address of a playground in which to offer to open the document. */
  playground: string | undefined;

  private document: LiveDocument | undefined;
  private problem: string | undefined;
  private revealed = false;
  private firstStep: number | undefined;
  private started = false;
  /** Numbers the loads, so that a slow one cannot replace a later one. */
  private loads = 0;
  private readonly visibility = new IntersectionObserver(
    (entries) => entries.some(({ isIntersecting }) => isIntersecting) && this.start(),
    { rootMargin: START_MARGIN },
  );

  constructor() {
    super();
    editFromStage(this, () => this.renderRoot.querySelector("pbisim-editor"));
    this.addEventListener("pbisim-place", ({ detail }) => this.place(detail));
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
    this.step += 1;
    this.start();
  }

  back(): void {
    this.step -= 1;
    this.start();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    if (!this.started) this.visibility.observe(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.visibility.disconnect();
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

  private get stage() {
    return this.renderRoot?.querySelector("pbisim-stage");
  }

  private start(): void {
    if (this.started) return;
    this.started = true;
    this.visibility.disconnect();
    void this.load();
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
      [this.document, this.problem] = [document, undefined];
      await this.updateComplete;
      const { question = snapshot.question, firstStep: step = snapshot.step } = this;
      const view = isView(this.view) ? this.view : snapshot.view;
      void restore({ text: snapshot.text, question, view, step }, document, this.stage);
    } catch (error) {
      if (load === this.loads) this.problem = failureMessage(error);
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

  /** Keys arrive only while the focus is inside. Those that are used here must not also turn a deck's slides. */
  private press(event: KeyboardEvent): void {
    const path = event.composedPath();
    const [target] = path;
    const editing = path.some(
      (node) => node instanceof Element && node.matches("pbisim-editor, input, select, textarea"),
    );
    if (event.type === "keydown" && event.key === "Escape" && !event.defaultPrevented) {
      if (target instanceof HTMLElement || target instanceof SVGElement) target.blur();
      event.stopPropagation();
      return;
    }
    if (event.type === "keydown" && !editing) this.stage?.press(event);
    const activating =
      [" ", "Enter"].includes(event.key) && target instanceof Element && target.matches("button, summary");
    if (editing || activating || event.defaultPrevented) event.stopPropagation();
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
      return html`<pbisim-exercise .document=${document} @pbisim-reveal=${reveal}></pbisim-exercise>`;
    }
    return html`${this.isEditable ? html`<pbisim-editor .document=${document} .catalogue=${questionCatalogue}></pbisim-editor>` : nothing}
      <pbisim-stage .document=${document} .predict=${this.predict}></pbisim-stage>
      <button class="link" ?hidden=${this.playground === undefined} @click=${this.openInPlayground}>Open in the playground</button>`;
  }

  override render() {
    const { document, problem } = this;
    const content = problem
      ? html`<p class="problem" role="alert">${message(problem)}</p>`
      : document && this.renderDocument(document);
    return html`<div class="themed frame ${content ? "" : "waiting"}" data-theme=${this.theme} tabindex="-1" lang="en"
      @keydown=${this.press} @keypress=${this.press}>${content}</div>`;
  }
}

customElements.define("pbisim-embed", Embed);

declare global {
  interface HTMLElementTagNameMap {
    "pbisim-embed": Embed;
  }
}
