import { html, LitElement, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { isComparison } from "../../../wasm/narration/relation-kind.ts";
import { plain, say } from "../../../wasm/narration/sentence.ts";
import type { Pair } from "../../../wasm/protocol/index.ts";
import { pageLayouts } from "../../components/graph-layout/layout-queue.ts";
import { LinkedView } from "../../components/highlighting/linked-view.ts";
import { Spotlight } from "../../components/highlighting/spotlight.ts";
import { headline, progressBar } from "../../stage/headline.ts";
import { type DataSource, failureMessage } from "../../state/document/data-source.ts";
import type { LiveDocument } from "../../state/document/live-document.ts";
import { statusOf } from "../../state/document/status.ts";
import { DocumentWatcher } from "../../state/document/watcher.ts";
import "../../components/exact-value/exact-value.ts";
import { message, sentence } from "../../base/text/inline.ts";
import { withNumerals } from "../../base/text/numerals.ts";
import { type Grade, grade } from "./grading.ts";
import { taskPicture } from "./picture.ts";
import { EngineQuestionRunner } from "./question-runner.ts";
import { exerciseStyles } from "./styles.ts";
import { describeProof, describeTask, isTask, type Proof, type Task } from "./task.ts";

export interface ExerciseResult {
  correct: boolean;
  /** What the student said of `bisim` or `sim`. */
  verdict?: boolean;
  proof: Proof;
  text: string;
  feedback: string;
  /** Counted from 1. Text that cannot be read is no attempt. */
  attempt: number;
}

declare global {
  interface HTMLElementEventMap {
    "pbisim-exercise": CustomEvent<ExerciseResult>;
    /** The student has passed, and wants to see our answer. */
    "pbisim-reveal": Event;
  }
}

/** The selected question of a document with its answer hidden, for a student to answer and prove. */
export class Exercise extends LitElement {
  static override properties = {
    document: { attribute: false },
    verdict: { state: true },
    texts: { state: true },
    result: { state: true },
    runner: { state: true },
  };

  static override styles = exerciseStyles;

  document: LiveDocument | undefined;
  spotlight = new Spotlight();

  private verdict: boolean | undefined;
  private texts: { [Kind in Proof]?: string } = {};
  private result: Grade | { problem: string } | undefined;
  /** Present while an answer is being graded. */
  private runner: EngineQuestionRunner | undefined;
  private attempts = 0;
  private topic = "";
  /** It stays on show while the text is read again, as it is after a state has been dragged. */
  private shown: { task: Task; source: DataSource } | undefined;

  constructor() {
    super();
    // Started now, the layout worker is ready by the time the engine has a graph for it.
    pageLayouts();
    new DocumentWatcher(this);
    new LinkedView(this);
    this.addEventListener("click", (event) =>
      this.renderRoot.querySelector("pbisim-exact-value")?.openFor(event),
    );
  }

  /** Numbers keep the form in which the document has them. */
  protected override performUpdate(): void {
    withNumerals(this.document?.outline ?? this.shown?.source.outline, () => super.performUpdate());
  }

  override willUpdate(): void {
    const question = this.document?.outline?.questions[this.document.selected]?.text;
    if (question === undefined || question === this.topic) return;
    [this.topic, this.shown] = [question, undefined];
    this.runner?.cancel();
    [this.verdict, this.texts, this.result, this.runner, this.attempts] = [
      undefined,
      {},
      undefined,
      undefined,
      0,
    ];
  }

  private proofFor(task: Task): Proof | undefined {
    if (!isComparison(task)) return "distance";
    return this.verdict === undefined ? undefined : this.verdict ? "relation" : "formula";
  }

  private async check(task: Task, proof: Proof): Promise<void> {
    const { document, verdict } = this;
    const text = this.texts[proof]?.trim() ?? "";
    if (!document?.outline || this.runner) return;
    if (text === "") {
      this.result = { problem: `Write the ${proof} first.` };
      return;
    }
    const runner = new EngineQuestionRunner(document, document.outline);
    [this.runner, this.result] = [runner, undefined];
    const result = await grade(task, proof, text, runner).catch((error: unknown) => ({
      problem: failureMessage(error) ?? "The check was cancelled.",
    }));
    if (this.runner !== runner) return;
    [this.runner, this.result] = [undefined, result];
    void this.revealResult();
    if ("problem" in result) return;
    if (isComparison(task) && verdict !== task.holds)
      result.reasons.push(say`No ${proof} will do here: think again about your verdict.`);
    const feedback = result.reasons.map(plain).join(" ");
    const detail = { correct: result.correct, verdict, proof, text, feedback, attempt: ++this.attempts };
    this.dispatchEvent(new CustomEvent("pbisim-exercise", { detail, bubbles: true, composed: true }));
  }

  private async revealResult(): Promise<void> {
    await this.updateComplete;
    this.renderRoot.querySelector(".result")?.scrollIntoView({ block: "nearest" });
  }

  private write(proof: Proof, text: string): void {
    this.texts = { ...this.texts, [proof]: text };
  }

  private async addPair(event: CustomEvent<Pair>): Promise<void> {
    event.stopPropagation();
    const spelt = await this.document?.speller.states(event.detail).catch(() => undefined);
    if (!spelt) return;
    const before = this.texts.relation?.replace(/[\s,]+$/, "");
    this.write("relation", `${before ? `${before}, ` : ""}(${event.detail.map(spelt).join(", ")})`);
  }

  private renderVerdicts(): TemplateResult {
    const button = (verdict: boolean, word: string) => {
      const choose = () => {
        [this.verdict, this.result] = [verdict, undefined];
      };
      return html`<button class="button" aria-pressed=${this.verdict === verdict} ?disabled=${this.runner !== undefined} @click=${choose}>${word}</button>`;
    };
    return html`<div class="field"><h2 id="verdict">Your verdict</h2>
      <div class="buttons" role="group" aria-labelledby="verdict">${button(true, "Yes")}${button(false, "No")}</div>
      <p class="advice" ?hidden=${this.verdict !== undefined}>Choose one. You will then be asked to prove it.</p></div>`;
  }

  private renderProof(task: Task, proof: Proof): TemplateResult {
    const { label, advice } = describeProof(task, proof);
    const submit = (event: Event) => {
      event.preventDefault();
      void this.check(task, proof);
    };
    return html`<form @submit=${submit}>
      <div class="field">
        <label for="proof">${sentence(label)}</label>
        <textarea id="proof" rows=${proof === "distance" ? 1 : 3} aria-describedby="advice" autocapitalize="off" spellcheck="false"
          .value=${live(this.texts[proof] ?? "")}
          @input=${({ target }: Event) => this.write(proof, (target as HTMLTextAreaElement).value)}
          @keydown=${(event: KeyboardEvent) => event.key === "Enter" && !event.shiftKey && !event.isComposing && submit(event)}></textarea>
        <p class="advice" id="advice">${message(advice)}</p>
      </div>
      <div class="buttons">
        <button class="button primary" aria-disabled=${this.runner !== undefined}>Check my answer</button>
        <button class="button" type="button" ?hidden=${!this.runner} @click=${() => this.runner?.cancel()}>Cancel</button>
      </div>
    </form>`;
  }

  private renderResult(): unknown {
    const { result } = this;
    if (!result) return this.runner ? "Checking…" : nothing;
    if ("problem" in result) return html`<div><p><b>Not checked:</b> ${message(result.problem)}</p></div>`;
    const reveal = () => this.dispatchEvent(new Event("pbisim-reveal", { bubbles: true }));
    return html`<div class=${result.correct ? "correct" : "wrong"}>
      <b>${result.correct ? "✓ Correct" : "✗ Not yet"}</b>${result.reasons.map((reason) => html`<p>${sentence(reason)}</p>`)}
      ${result.correct ? html`<p><button class="button" @click=${reveal}>Show the worked answer</button></p>` : nothing}
    </div>`;
  }

  private renderTask(task: Task, source: DataSource): TemplateResult {
    const proof = this.proofFor(task);
    return html`<div class="top"><div class="headline"><p class="sentence"><span>${sentence(describeTask(task))}</span></p>
        <div class="note-line">exercise</div></div></div>
      <div class="scene">
        <div class="picture" @pbisim-pick=${this.addPair}>${taskPicture(task, source, this.spotlight, proof === "relation")}</div>
        <section class="rail" aria-label="Exercise">
          ${isComparison(task) ? this.renderVerdicts() : nothing}
          ${proof ? this.renderProof(task, proof) : nothing}
          <div class="result" role="status" aria-label="Result">${this.renderResult()}</div>
        </section>
      </div>
      <pbisim-exact-value></pbisim-exact-value>`;
  }

  override render() {
    const { document } = this;
    if (!document) return nothing;
    const status = statusOf(document);
    const { source } = document;
    if (status.kind !== "pending") {
      const task = status.kind === "answered" && isTask(status.answer) && status.answer;
      this.shown = task && source ? { task, source } : undefined;
    }
    if (this.shown) return this.renderTask(this.shown.task, this.shown.source);
    if (status.kind !== "answered") {
      return html`<div class="top">${headline(status, status.kind === "pending", { retry: () => document.retry(), mend: undefined })}
        ${document.progress ? progressBar(document.progress, () => document.cancel()) : nothing}</div>`;
    }
    const problem = `An exercise needs a \`bisim\`, \`sim\`, \`distance\` or \`kantorovich\` question, and this one is \`${status.answer.query}\`.`;
    return html`<div class="top"><p role="alert">${message(problem)}</p></div>`;
  }
}

customElements.define("pbisim-exercise", Exercise);
