/** The card that every picture is made of, and small parts that go in one. */
import { css, html, type TemplateResult } from "lit";
import { andMore } from "../../base/text/inline.ts";

/** The body can take focus because it may scroll. */
export function card(title: unknown, body: unknown, kind = ""): TemplateResult {
  return html`<div class="card ${kind}"><h2>${title}</h2><div class="body" tabindex="0">${body}</div></div>`;
}

export const cardStyles = css`
  .body {
    position: relative; display: flex; flex: 1 1 auto; flex-direction: column; gap: 0.55em; min-height: 0; padding: 0.1em 1em 0.7em;
    overflow: auto; border-radius: 0 0 0.75em 0.75em; outline-offset: -2px;
  }
  .body > :not(.figure) { flex: none; }
  .body h3 { font-size: 1em; font-weight: 600; }
  .card.alarm { border-color: var(--bad); box-shadow: inset 0 0 0 1px var(--bad); }
  .card.alarm > h2 { color: var(--bad); }
  .aside { color: var(--muted); font-size: 0.92em; }
  .verdict { font-weight: 600; white-space: nowrap; }
  .verdict.yes { color: var(--good); }
  .verdict.no { color: var(--bad); }
  .facts { display: grid; grid-template-columns: auto minmax(0, 1fr); gap: 0.5em 0.9em; align-items: baseline; }
  table { align-self: start; border-collapse: collapse; }
  th, td { padding: 0.25em 0.75em; border: 1px solid var(--rule); text-align: center; font-weight: 400; }
  th .state { white-space: nowrap; }
  td.current { background: var(--highlight-fill); font-weight: 600; }
  td.barred { background: repeating-linear-gradient(135deg, transparent 0 5px, var(--rule) 5px 6px); }
  .total { background: var(--page); }
  .options { display: flex; flex-direction: column; gap: 0.3em; list-style: none; }
  .option {
    width: 100%; min-height: 24px; padding: 0.3em 0.6em; text-align: start;
    border: 1px solid var(--rule); border-radius: 0.45em; background: none;
  }
  .option[aria-pressed="true"] { border-color: var(--accent); background: var(--accent-fill); box-shadow: inset 3px 0 var(--accent); }
`;

export function verdict(holds: boolean, yes = "yes", no = "no"): TemplateResult {
  return html`<span class="verdict ${holds ? "yes" : "no"}">${holds ? `✓ ${yes}` : `✗ ${no}`}</span>`;
}

const MOST_OPTIONS = 60;

/** A list of which one item is chosen. */
export function options(items: unknown[], chosen: number, choose: (index: number) => void): TemplateResult {
  return html`<ul class="options">${items
    .slice(0, MOST_OPTIONS)
    .map(
      (item, index) =>
        html`<li><button class="option" aria-pressed=${index === chosen} @click=${() => choose(index)}>${item}</button></li>`,
    )}</ul>${andMore(items.length - MOST_OPTIONS)}`;
}
