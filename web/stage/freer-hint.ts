/** Says that a "no" would be a yes in a freer variant. That is found out last, when nothing else waits for the engine. */
import { css, html, nothing, type ReactiveController, type ReactiveControllerHost } from "lit";
import { describeFreer, type FreerVariant, variantOf } from "../../wasm/narration/variants.ts";
import type { Answer, Variant } from "../../wasm/protocol/index.ts";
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
  /** Null while the engine works on it, and if there is none. */
  private readonly found = new WeakMap<AnswerViewModel, FreerVariant | null>();
  private timer: ReturnType<typeof setTimeout> | undefined;

  /** `shown` gives the answer on screen, if it is to have a hint, and `isBusy` whether other work is under way. */
  constructor(
    private readonly host: ReactiveControllerHost,
    private readonly shown: () => AnswerViewModel | undefined,
    private readonly isBusy: () => boolean,
  ) {
    host.addController(this);
  }

  hostUpdated(): void {
    clearTimeout(this.timer);
    const viewModel = this.shown();
    if (!viewModel?.source.isCurrent() || this.found.has(viewModel) || !mayBeFreed(viewModel.answer)) return;
    this.timer = setTimeout(() => (this.isBusy() ? this.hostUpdated() : void this.ask(viewModel)), QUIET_MS);
  }

  hostDisconnected(): void {
    clearTimeout(this.timer);
  }

  /** Without `switchTo`, the text cannot be edited, and the hint has no button. */
  render(switchTo: ((variant: Variant) => void) | undefined): unknown {
    const viewModel = this.shown();
    const variant = viewModel && this.found.get(viewModel);
    if (!variant || !viewModel.answer) return nothing;
    const button = html` <button class="link" @click=${() => switchTo?.(variant)}>Switch to ${variant}</button>`;
    return html`<p class="freer" role="note">${describeFreer(viewModel.answer, variant)}${switchTo ? button : nothing}</p>`;
  }

  private async ask(viewModel: AnswerViewModel): Promise<void> {
    this.found.set(viewModel, null);
    // The answer stands without the hint, so a call that is cancelled or refused needs no message.
    const reply = await viewModel.source.detail(viewModel.question, "freer", {}).catch(() => undefined);
    if (!reply?.variant) return;
    this.found.set(viewModel, reply.variant);
    this.host.requestUpdate();
  }
}

export const freerHintStyles = css`
  .freer { flex: 1 1 18em; padding: 0.1em 0.6em; border-radius: 0.4em; background: var(--highlight-fill); font-size: var(--small); line-height: 1.25; }
  .freer .link { min-height: 24px; font-weight: 600; }
  .phone .freer { order: -1; flex-basis: 100%; }
`;
