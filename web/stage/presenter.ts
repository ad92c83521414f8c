import { css, type LitElement, type ReactiveController } from "lit";

/** Present: the stage covers the window, and the screen too if the browser allows. */
export class Presenter implements ReactiveController {
  /** What had the focus before. */
  private opener: Element | null = null;

  constructor(private readonly host: LitElement) {
    host.addController(this);
    host.addEventListener("fullscreenchange", () => !document.fullscreenElement && this.stop());
  }

  get isOn(): boolean {
    return this.host.hasAttribute("presenting");
  }

  hostDisconnected(): void {
    this.stop();
  }

  start(): void {
    this.opener = (this.host.getRootNode() as ShadowRoot).activeElement;
    this.switchTo(true);
    this.host.renderRoot.querySelector<HTMLElement>(".stage")?.focus();
    this.host.requestFullscreen?.().catch(() => {});
  }

  stop(): void {
    if (!this.isOn) return;
    this.switchTo(false);
    // Until the full screen has ended, nothing outside it can take the focus.
    const leaving = this.host.matches(":fullscreen") ? document.exitFullscreen() : Promise.resolve();
    void leaving.then(() => this.opener instanceof HTMLElement && this.opener.focus());
  }

  private switchTo(isOn: boolean): void {
    this.host.toggleAttribute("presenting", isOn);
    this.host.requestUpdate();
  }
}

/** At 1280 × 720 the type is 26 px, and the smallest text in a figure 24 px. The shells' own rules give way. */
export const presenterStyles = css`
  :host([presenting]) {
    --scene-height: 0px !important;
    position: fixed !important; z-index: 8; inset: 0; height: auto !important; background: var(--card);
    font-size: max(14px, min(2.04vw, 3.62vh)) !important;
  }
  :host([presenting]) :is(.top, .bar) { padding-block: 0.15em; border: 0; }
  :host([presenting]) .top { min-height: 0; }
  :host([presenting]) .note-line { display: none; }
  :host([presenting]) .sentence { font-size: 1em; }
  :host([presenting]) .narration { font-size: 1em; line-height: 1.3; min-height: 2.6em; }
  :host([presenting]) :is(.tabs, .transport, .leave) { font-size: max(14px, 0.6em); }
  :host([presenting]) .bar { gap: 0.2em; }
  :host([presenting]) .main > .caption { min-height: 0; padding-block: 0; }
`;
