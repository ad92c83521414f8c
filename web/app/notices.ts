/** What the page has to say about opening, saving and sharing. */
import { html, nothing, type TemplateResult } from "lit";
import { message } from "../base/text/inline.ts";
import { icon } from "../base/theme/icons.ts";
import type { Workspace } from "./workspace.ts";

const TROUBLES = {
  full: "The browser's storage is full, so your work is not being kept. Delete something under Recent, or save it as a file.",
  blocked:
    "The browser does not let this page store anything, so your work is not being kept. Save it as a file.",
};

export function notices(workspace: Workspace): TemplateResult {
  const { notice, drafts } = workspace;
  return html`<div role="alert">
    ${drafts.trouble ? html`<p class="notice">${TROUBLES[drafts.trouble]}</p>` : nothing}
    ${
      notice
        ? html`<p class="notice ${notice.tone}"><span>${message(notice.text)}
          ${notice.offer ? html`<button class="button small" @click=${notice.offer.accept}>${notice.offer.label}</button>` : nothing}</span>
          <button class="button quiet small" aria-label="Dismiss" @click=${() => workspace.say(undefined)}>${icon("no")}</button></p>`
        : nothing
    }
  </div>`;
}
