import { css, html, LitElement } from "lit";
import { controls } from "../../base/theme/controls.ts";
import { lightDismiss } from "../../base/theme/light-dismiss.ts";

/** The exact value behind an ≈. Anything with `data-exact` opens it. */
export class ExactValue extends LitElement {
  static override properties = { value: { state: true } };
  static override styles = [
    controls,
    css`
      :host { display: contents; }
      dialog {
        max-width: min(40em, 92vw); padding: 1.2em; border: 1px solid var(--outline); border-radius: 0.75em;
        background: var(--card); color: var(--ink); box-shadow: var(--shadow);
      }
      h2 { font-size: 1em; }
      p { max-height: 50vh; margin: 0.7em 0; overflow: auto; overflow-wrap: anywhere; font-family: var(--mono); -webkit-user-select: all; user-select: all; }
    `,
  ];

  private value = "";

  /** Opens if the event comes from an approximate number, and says whether it did. */
  openFor(event: Event): boolean {
    const source = event
      .composedPath()
      .find((node) => node instanceof Element && node.hasAttribute("data-exact"));
    if (!(source instanceof Element)) return false;
    event.preventDefault();
    this.value = source.getAttribute("data-exact") ?? "";
    this.renderRoot.querySelector("dialog")?.showModal();
    return true;
  }

  override render() {
    return html`<dialog aria-labelledby="title" @pointerdown=${lightDismiss} @click=${lightDismiss}
        @keydown=${(event: Event) => event.stopPropagation()}>
      <h2 id="title">Exact value</h2>
      <p tabindex="0">${this.value}</p>
      <form method="dialog"><button class="button" autofocus>Close</button></form>
    </dialog>`;
  }
}

customElements.define("pbisim-exact-value", ExactValue);

declare global {
  interface HTMLElementTagNameMap {
    "pbisim-exact-value": ExactValue;
  }
}
