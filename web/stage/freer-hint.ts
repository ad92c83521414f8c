/** Says that a "no" would be a yes in a freer variant. That is found out last, when nothing else waits for the engine. */
import { css, html, type LitElement, nothing, type ReactiveController } from "lit";
import { describeFreer, type FreerVariant, variantOf } from "../../wasm/narration/variants.ts";
import type { Answer, Variant } from "../../wasm/protocol/index.ts";
import type { LiveDocument } from "../state/document/live-document.ts";
import type { AnswerViewModel } from "./view-model.ts";

/** The stage must have been still for this long, so that typing asks nothing. */
const QUIET_MS = 250;
const RELATIONS: Answer["query"][] = ["bisim", "sim", "bisimulation", "simulation"];

const mayBeFreed = (answer: Answer | undefined): boolean =>
  answer !== undefined &&
  RELATIONS.includes(answer.query) &&
  "holds" in answer &&
  !answer.holds &&
  variantOf(answer) !== "weak";

export class FreerHint implements ReactiveController {
  private readonly asked = new WeakSet<AnswerViewModel>();
  /** Null if there is none. */
  private readonly found = new WeakMap<AnswerViewModel, FreerVariant | null>();
  private timer: ReturnType<typeof setTimeout> | undefined;

  /** `shown` gives the answer on screen, if it is to have a hint. */
  constructor(
    private readonly host: LitElement & { document: LiveDocument | undefined },
    private readonly shown: () => AnswerViewModel | undefined,
  ) {
    host.addController(this);
  }

  hostUpdated(): void {
    clearTimeout(this.timer);
    const viewModel = this.shown();
    if (!viewModel?.source.isCurrent() || this.asked.has(viewModel) || !mayBeFreed(viewModel.answer)) return;
    this.timer = setTimeout(
      () => (this.isAtWork(viewModel) ? this.hostUpdated() : void this.ask(viewModel)),
      QUIET_MS,
    );
  }

  hostDisconnected(): void {
    clearTimeout(this.timer);
  }

  /** Without `switchTo`, the text cannot be edited, and the hint has no button. */
  render(switchTo: ((variant: Variant) => void) | undefined): unknown {
    const viewModel = this.shown();
    if (!viewModel?.answer || !mayBeFreed(viewModel.answer)) return nothing;
    const variant = this.found.get(viewModel);
    const button =
      variant && switchTo
        ? html` <button class="link" @click=${() => switchTo(variant)}>Switch to ${variant}</button>`
        : nothing;
    const isDue = variant === undefined && viewModel.source.isCurrent() && !this.hasQuestionsLeft();
    return html`<p class="freer" aria-live="polite" aria-busy=${isDue}>${variant ? describeFreer(viewModel.answer, variant) : nothing}${button}</p>`;
  }

  private hasQuestionsLeft(): boolean {
    return this.host.document?.results.includes(undefined) === true;
  }

  /** Whether the engine has answers, details or a graph still to give. */
  private isAtWork({ waiting }: AnswerViewModel): boolean {
    return (
      waiting ||
      this.hasQuestionsLeft() ||
      this.host.renderRoot.querySelector("pbisim-model[aria-busy=true]") !== null
    );
  }

  private async ask(viewModel: AnswerViewModel): Promise<void> {
    this.asked.add(viewModel);
    // The answer stands without the hint, so a call that is cancelled or refused needs no message.
    const reply = await viewModel.source.detail(viewModel.question, "freer", {}).catch(() => undefined);
    this.found.set(viewModel, reply?.variant ?? null);
    this.host.requestUpdate();
  }
}

export const freerHintStyles = css`
  .freer { flex: 1 1 18em; padding: 0.1em 0.6em; border-radius: 0.4em; background: var(--highlight-fill); font-size: var(--small); line-height: 1.25; }
  .freer:empty { position: absolute; padding: 0; }
  .freer .link { min-height: 24px; font-weight: 600; }
  .phone .freer { order: -1; flex-basis: 100%; }
`;
