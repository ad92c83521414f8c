/** The list of kept drafts. */
import { html, nothing, type TemplateResult } from "lit";
import { count } from "../../wasm/narration/phrases.ts";
import { shorten } from "../base/text/measure.ts";
import { icon } from "../base/theme/icons.ts";
import { isProgram, textOf } from "../state/document/programs.ts";
import type { Draft } from "../state/storage/drafts.ts";
import { titleOf } from "../state/storage/snapshot.ts";
import { menuItem } from "./menu.ts";
import type { Workspace } from "./workspace.ts";

/** So many fit a menu. */
const MOST_IN_MENU = 6;
const NONE = html`<p class="muted">Whatever you type is kept in this browser, and listed here.</p>`;

function entry(draft: Draft, workspace: Workspace, onOpen?: () => void): TemplateResult {
  const title = shorten(draft.missing.join(", ") || titleOf(draft.snapshot), 60);
  const when = new Date(draft.saved).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" });
  const { text, files = [] } = draft.snapshot;
  const texts = [text, ...files.filter(isProgram).map(textOf)];
  const lines = texts.reduce((sum, each) => sum + each.trimEnd().split("\n").length, 0);
  const open = () => {
    onOpen?.();
    void workspace.openDraft(draft);
  };
  const remove = () => confirm(`Delete “${title}” from this browser?`) && workspace.removeDraft(draft);
  return html`<div class="entry">
    ${menuItem(title, `${when} · ${count(lines, "line")}`, open)}
    <button class="button quiet small" data-stay aria-label="Delete ${title}" @click=${remove}>${icon("no")}</button>
  </div>`;
}

/** The newest drafts, and a way to the others. */
export function recentItems(workspace: Workspace, listAll: () => void): TemplateResult {
  const drafts = workspace.drafts.list();
  if (drafts.length === 0) return NONE;
  return html`${drafts.slice(0, MOST_IN_MENU).map((draft) => entry(draft, workspace))}
    ${drafts.length > MOST_IN_MENU ? menuItem(`All ${drafts.length} documents…`, "", listAll) : nothing}`;
}

export function allRecent(workspace: Workspace, onOpen: () => void): TemplateResult {
  const drafts = workspace.drafts.list();
  return drafts.length === 0
    ? NONE
    : html`<div>${drafts.map((draft) => entry(draft, workspace, onOpen))}</div>`;
}
