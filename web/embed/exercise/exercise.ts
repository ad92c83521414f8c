import { html, LitElement, nothing, type PropertyValues, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { plain } from "../../../wasm/narration/sentence.ts";
import type { StateName } from "../../../wasm/protocol/index.ts";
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
import { isPrinting, Printing } from "../../base/theme/printing.ts";
import type { Emphasis } from "../../components/graph/emphasis.ts";
import { spellingIn } from "../../state/document/speller.ts";
import { pageEngine } from "../../state/engine/shared-engine.ts";
import { afterClicks, CLICKS } from "./clicks.ts";
import { givenFormula } from "./givens.ts";
import type { Grade } from "./grade.ts";
import { grade } from "./grading.ts";
import { splitSet } from "./lists.ts";
import { TaskPicture } from "./picture.ts";
import { QuestionRunner } from "./question-runner.ts";
import { exerciseStyles } from "./styles.ts";
import {
  describeDemand,
  describeProof,
  describeTask,
  isOwnRelation,
  isTask,
  obstacleTo,
  PROOF_NOUNS,
  type Proof,
  proofFor,
  type Task,
  verdictOf,
} from "./task.ts";

export interface ExerciseResult {
  correct: boolean;
  /** What the student said, if the question is one of yes or no. */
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
    figure: { type: Boolean, reflect: true },
    verdict: { state: true },
    texts: { state: true },
    result: { state: true },
    runner: { state: true },
  };

  static override styles = exerciseStyles;

  document: LiveDocument | undefined;
  /** The compact form, for a column of text. */
  figure = false;
  spotlight = new Spotlight();

  private verdict: boolean | undefined;
  private texts: { [Kind in Proof]?: string } = {};
  private picture = new TaskPicture(this);
  private result: Grade | { problem: string } | undefined;
  /** Present while an answer is being graded. */
  private runner: QuestionRunner | undefined;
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
    new Printing(this, () => this.performUpdate());
    this.addEventListener("click", (event) =>
      this.renderRoot.querySelector("pbisim-exact-value")?.openFor(event),
    );
  }

  /** Numbers keep the form in which the document has them. */
  protected override performUpdate(): void {
    withNumerals(this.document?.outline ?? this.shown?.source.outline, () => super.performUpdate());
  }

  override willUpdate(changed: PropertyValues): void {
    // Another document may ask its question in the same words.
    if (changed.has("document")) this.topic = "";
    const question = this.document?.outline?.questions[this.document.selected]?.text;
    if (question === undefined || question === this.topic) return;
    [this.topic, this.shown, this.picture] = [question, undefined, new TaskPicture(this)];
    this.runner?.cancel();
    [this.verdict, this.texts, this.result, this.runner, this.attempts] = [
      undefined,
      {},
      undefined,
      undefined,
      0,
    ];
  }

  private async check(task: Task, proof: Proof): Promise<void> {
    const { document, verdict } = this;
    const text = this.texts[proof]?.trim() ?? "";
    if (!document?.source || this.runner) return;
    if (text === "" && proof !== "verdict") {
      this.result = { problem: `Write the ${PROOF_NOUNS[proof]} first.` };
      return;
    }
    const runner = new QuestionRunner(pageEngine(), document, document.source);
    [this.runner, this.result] = [runner, undefined];
    const result = await grade(task, verdict, text, runner).catch((error: unknown) => ({
      problem: failureMessage(error) ?? "The check was cancelled.",
    }));
    if (this.runner !== runner) return;
    [this.runner, this.result] = [undefined, result];
    void this.revealResult();
    if ("problem" in result) return;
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

  private async addClicked(
    proof: Proof,
    states: StateName[],
    { speller, outline }: DataSource,
  ): Promise<void> {
    const spelt = await speller.states(states).catch(() => undefined);
    if (spelt)
      this.write(proof, afterClicks(proof, this.texts[proof] ?? "", states.map(spelt), outline.names.states));
  }

  private renderPicture(task: Task, proof: Proof | undefined, source: DataSource): TemplateResult {
    const { result } = this;
    const { states } = source.outline.names;
    const [written, spelt] = [splitSet(this.texts.states ?? "", states), spellingIn(source.outline)];
    const emphasis: Emphasis = {
      ...(result && "marked" in result && !isPrinting() && result.marked),
      ticked: new Set(states.filter((state) => written?.includes(spelt(state)))),
    };
    const take = (clicked: StateName[]) => proof && void this.addClicked(proof, clicked, source);
    return html`<div class="picture">${this.picture.render(task, { source, emphasis, clicks: proof && CLICKS[proof], take })}</div>`;
  }

  private renderVerdicts(task: Task): TemplateResult {
    const button = (verdict: boolean, word: string) => {
      const choose = () => {
        [this.verdict, this.result] = [verdict, undefined];
      };
      return html`<button class="button" aria-pressed=${this.verdict === verdict} ?disabled=${this.runner !== undefined} @click=${choose}>${word}</button>`;
    };
    return html`<div class="field verdicts"><h2 id="verdict">Your verdict</h2>
      <div class="buttons" role="group" aria-labelledby="verdict">${button(true, "Yes")}${button(false, "No")}</div>
      <p class="advice" ?hidden=${this.verdict !== undefined || task.query === "sat"}>Choose one. ${isOwnRelation(task) ? "A no needs a proof." : "You will then be asked to prove it."}</p></div>`;
  }

  private renderProof(task: Task, proof: Proof): TemplateResult {
    const { label, advice } = describeProof(task, proof);
    const submit = (event: Event) => {
      event.preventDefault();
      void this.check(task, proof);
    };
    const field = html`<div class="field">
        <label for="proof">${sentence(label)}</label>
        <textarea id="proof" rows=${["distance", "cut", "states", "pair"].includes(proof) ? 1 : this.figure ? 2 : 3} aria-describedby="advice" autocapitalize="off" spellcheck="false"
          .value=${live(this.texts[proof] ?? "")}
          @input=${({ target }: Event) => this.write(proof, (target as HTMLTextAreaElement).value)}
          @keydown=${(event: KeyboardEvent) => event.key === "Enter" && !event.shiftKey && !event.isComposing && submit(event)}></textarea>
        <p class="advice" id="advice">${message(advice)}</p>
      </div>`;
    return html`<form @submit=${submit}>
      ${proof === "verdict" ? nothing : field}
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
      <b>${result.correct ? "✓ Correct" : "✗ Not yet"}</b>${result.reasons.map((reason) => html` <p class="reason">${sentence(reason)}</p>`)}
      ${result.correct ? html`<p><button class="button" @click=${reveal}>Show the worked answer</button></p>` : nothing}
    </div>`;
  }

  /** What is printed in place of the form and its result. */
  private renderWritten(task: Task, proof: Proof | undefined): unknown {
    const verdict = this.verdict === undefined ? "" : this.verdict ? "Yes. " : "No. ";
    const written = verdict + (this.texts[proof ?? "verdict"]?.trim() ?? "");
    const demand = describeDemand(task);
    return html`<div class="written">${demand ? html`<p>${sentence(demand)}</p>` : nothing}${written ? html`<p><b>Your answer:</b> <span>${written}</span></p>` : nothing}</div>`;
  }

  private renderTask(task: Task, source: DataSource): TemplateResult {
    const proof = proofFor(task, this.verdict);
    return html`<div class="sheet" style=${this.picture.sizes(source)}>
        <div class="top"><div class="headline"><p class="sentence"><span>${sentence(describeTask(task))}</span></p>
          ${task.query === "sat" ? givenFormula(task) : nothing}<div class="note-line">exercise</div></div></div>
        <div class="scene">
          ${this.renderPicture(task, proof, source)}
          <section class="rail" role="group" aria-label="Exercise">
            ${verdictOf(task) === undefined ? nothing : this.renderVerdicts(task)}
            ${proof ? this.renderProof(task, proof) : nothing}
            <div class="result" role="status" aria-label="Result">${this.renderResult()}</div>
          </section>
        </div>
        ${this.renderWritten(task, proof)}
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
    return html`<div class="top"><p role="alert">${message(obstacleTo(status.answer) ?? "")}</p></div>`;
  }
}

customElements.define("pbisim-exercise", Exercise);
