import { css, html, type TemplateResult } from "lit";
import { ref } from "lit/directives/ref.js";
import { icon } from "../base/theme/icons.ts";
import { lightDismiss } from "../base/theme/light-dismiss.ts";

function showModal(element: Element | undefined): void {
  // The element joins the page only after it has been rendered.
  if (element instanceof HTMLDialogElement) queueMicrotask(() => element.showModal());
}

/** Opens when it is first rendered. `onClose` must stop rendering it. */
export function dialog(title: string, body: unknown, onClose: () => void): TemplateResult {
  return html`<dialog aria-labelledby="dialog-title" ${ref(showModal)} @close=${onClose}
      @pointerdown=${lightDismiss} @click=${lightDismiss} @keydown=${(event: Event) => event.stopPropagation()}>
    <form class="dialog-head" method="dialog">
      <h2 id="dialog-title">${title}</h2>
      <button class="button quiet small" aria-label="Close">${icon("no")}</button>
    </form>
    <div class="dialog-body">${body}</div>
  </dialog>`;
}

export const dialogStyles = css`
  dialog {
    width: min(46em, 100vw - 1em); max-width: none; max-height: calc(100dvh - 2em); padding: 1em 1.3em 1.3em;
    border: 1px solid var(--outline); border-radius: 0.8em; background: var(--card); color: var(--ink); box-shadow: var(--shadow);
  }
  dialog::backdrop { background: #0f172a70; }
  .dialog-head { display: flex; align-items: center; justify-content: space-between; margin-bottom: 0.6em; }
  .dialog-head h2 { font-size: 1.2em; }
  .dialog-body { display: grid; grid-template-columns: minmax(0, 1fr); gap: 0.7em; }
  .dialog-body h3 { margin-top: 0.4em; font-size: 1em; }
  .dialog-body a { color: var(--accent); }
  .dialog-body .button { justify-self: start; }
  textarea {
    width: 100%; padding: 0.5em; border: 1px solid var(--line); border-radius: 0.4em;
    background: var(--page); color: inherit; font: var(--small) var(--mono); font-variant-ligatures: none; resize: vertical;
  }
`;
