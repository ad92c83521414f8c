/** The list of kept drafts. */
import { html, type TemplateResult } from "lit";
import { shorten } from "../base/text/measure.ts";
import { icon } from "../base/theme/icons.ts";
import type { Draft } from "../state/storage/drafts.ts";
import { titleOf } from "../state/storage/snapshot.ts";
import { menuItem } from "./menu.ts";
import type { Workspace } from "./workspace.ts";

export function recentItems(workspace: Workspace, redraw: () => void): TemplateResult | TemplateResult[] {
  const drafts = workspace.drafts.list();
  if (drafts.length === 0)
    return html`<p class="muted">Whatever you type is kept in this browser, and listed here.</p>`;
  return drafts.map((draft: Draft) => {
    const title = shorten(draft.missing.join(", ") || titleOf(draft.snapshot), 60);
    const when = new Date(draft.saved).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" });
    const lines = draft.snapshot.text.trimEnd().split("\n").length;
    const remove = () => {
      if (confirm(`Delete “${title}” from this browser?`)) workspace.drafts.remove(draft);
      redraw();
    };
    return html`<div class="entry">
      ${menuItem(title, `${when} · ${lines} ${lines === 1 ? "line" : "lines"}`, () => void workspace.openDraft(draft))}
      <button class="button quiet small" data-stay aria-label="Delete ${title}" @click=${remove}>${icon("no")}</button>
    </div>`;
  });
}
