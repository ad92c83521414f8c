import { css, html, LitElement, nothing } from "lit";
import { repeat } from "lit/directives/repeat.js";
import type { Diagnostic } from "../../../wasm/protocol/index.ts";
import { controls } from "../../base/theme/controls.ts";
import type { LiveDocument } from "../../state/document/live-document.ts";
import { DocumentWatcher } from "../../state/document/watcher.ts";
import "./constant-fields.ts";
import "./program-editor.ts";

/** The attached programs, one at a time, above the fields for their constants. A program in the text has only the fields. Its children stand beside the names. */
export class ProgramPane extends LitElement {
  static override properties = { document: { attribute: false }, chosen: { state: true } };

  static override styles = [
    controls,
    css`
      :host { display: flex; flex-direction: column; min-height: 0; background: var(--card); }
      pbisim-program-editor { flex: 1; }
      .names { display: flex; flex: none; flex-wrap: wrap; align-items: center; gap: 0.2em 0.4em; padding: 0.35em 1.15em; border-bottom: 1px solid var(--rule); }
      .names > * { min-width: 0; overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
      ::slotted(*) { margin-inline-start: auto; font-size: var(--small); }
      h2 { font-size: var(--small); font-weight: 600; }
      .names .button { display: block; }
      .names .button[aria-pressed="true"] { border-color: var(--accent); background: var(--accent-fill); color: inherit; }
      code { font: 1em var(--mono); }
      .left { color: var(--left); }
      .right { color: var(--right); }
    `,
  ];

  document: LiveDocument | undefined;

  /** The name of the program on show. */
  private chosen: string | undefined;
  /** The value of `opened` for which the program with the first error has been put on show. */
  private revealed: number | undefined;

  constructor() {
    super();
    new DocumentWatcher(this);
  }

  mend(error: Diagnostic, fix: boolean): void {
    this.chosen = error.file;
    // At once, since a hidden editor cannot take the focus.
    this.performUpdate();
    for (const editor of this.renderRoot.querySelectorAll("pbisim-program-editor"))
      if (editor.name === error.file) editor.mend(error, fix);
  }

  focusOpenConstant(): void {
    this.renderRoot.querySelector("pbisim-constants")?.focusOpenConstant();
  }

  override willUpdate(): void {
    const { outline, opened } = this.document ?? {};
    if (!outline || this.revealed === opened) return;
    this.revealed = opened;
    this.chosen = outline.program?.lacksValues ? undefined : outline.errors[0]?.file;
  }

  private renderNames(names: string[], shown: string) {
    const models = this.document?.attached?.summary.files ?? [];
    const title = (name: string) => {
      const side = models[0]?.name === name ? "left" : "right";
      return html`${models.length > 1 ? html`<code class=${side}>${side}.</code> ` : nothing}${name}`;
    };
    if (names.length === 1) return html`<div class="names"><h2>${title(shown)}</h2><slot></slot></div>`;
    const choice = (name: string) =>
      html`<button class="button small" aria-pressed=${name === shown} @click=${() => {
        this.chosen = name;
      }}>${title(name)}</button>`;
    return html`<div class="names" role="group" aria-label="Which program to edit">${names.map(choice)}<slot></slot></div>`;
  }

  override render() {
    const { document } = this;
    const names = document?.programs.map(({ name }) => name) ?? [];
    const shown = names.find((name) => name === this.chosen) ?? names[0];
    return html`${shown === undefined ? nothing : this.renderNames(names, shown)}
      ${repeat(
        names,
        (name) => name,
        (name) =>
          html`<pbisim-program-editor .document=${document} .name=${name} ?hidden=${name !== shown}></pbisim-program-editor>`,
      )}
      <pbisim-constants .document=${document}></pbisim-constants>`;
  }
}

customElements.define("pbisim-programs", ProgramPane);

declare global {
  interface HTMLElementTagNameMap {
    "pbisim-programs": ProgramPane;
  }
}
