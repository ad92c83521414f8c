/** The views of an answer as tabs: beside the headline, or on a phone at the bottom, after the text's own. */
import { css, html, nothing, type TemplateResult } from "lit";
import { VIEWS, type View } from "../state/document/view.ts";

export type Tab = View | "text";

export function tabs(
  offered: Tab[],
  current: Tab,
  open: (tab: Tab) => void,
): TemplateResult | typeof nothing {
  if (offered.length < 2) return nothing;
  const button = (tab: Tab) =>
    html`<button aria-pressed=${tab === current} @click=${() => open(tab)}>${tab === "text" ? "Text" : VIEWS[tab]}</button>`;
  return html`<div class="tabs" role="group" aria-label="View">${offered.map(button)}</div>`;
}

export const tabStyles = css`
  .tabs { display: flex; flex: none; align-self: stretch; gap: 0.4em; margin-inline-start: auto; }
  .tabs button { position: relative; min-height: 2.4em; padding: 0 0.6em; border: 0; background: none; color: var(--muted); outline-offset: -2px; }
  .tabs button:hover { color: var(--ink); }
  .tabs [aria-pressed="true"] { color: var(--accent); font-weight: 650; box-shadow: inset 0 -3px var(--accent); }
  .stage > .tabs { margin: 0; border-top: 1px solid var(--rule); }
  .stage > .tabs button { flex: 1; min-height: 3.1em; }
  .stage > .tabs [aria-pressed="true"] { box-shadow: inset 0 3px var(--accent); }
  @media (forced-colors: active) { .tabs [aria-pressed="true"] { text-decoration: underline; } }
`;
