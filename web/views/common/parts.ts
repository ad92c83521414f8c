/** The small parts that panels are made of. `web/stage/fit.ts` acts on their marks when a panel has too little room. */
import { css, html, nothing, type TemplateResult } from "lit";
import { moreText } from "../../base/text/inline.ts";

/** Longer lists are cut here, before they are laid out. */
const MOST_ITEMS = 200;

export function verdict(holds: boolean, yes = "yes", no = "no"): TemplateResult {
  return html`<span class="verdict ${holds ? "yes" : "no"}">${holds ? `✓ ${yes}` : `✗ ${no}`}</span>`;
}

/** A remark that is left out where there is no room for it. */
export const aside = (content: unknown): TemplateResult => html`<p class="aside optional">${content}</p>`;

/** Words about pointing or clicking, which paper leaves out. */
export const onScreen = (content: unknown): TemplateResult => html`<span class="on-screen">${content}</span>`;

/** `compact` takes the place of `full` where that would be too wide, or too tall even with its lists cut. */
export const either = (full: unknown, compact: unknown): TemplateResult =>
  html`<div class="either"><div class="full">${full}</div><div class="compact">${compact}</div></div>`;

/** "and 4 more", for the list that it ends or follows. `unlisted` items were never put into that list. */
export const more = (unlisted = 0): TemplateResult =>
  html`<button class="link more" data-unlisted=${unlisted} .textContent=${unlisted > 0 ? moreText(unlisted) : ""}></button>`;

export interface ListOptions {
  /** The list's class. `chips` run on in lines, and other items stand under each other. */
  kind?: string;
  label?: string;
  /** Which end stays when the list is cut. An item with `aria-current` or `aria-pressed` always does. */
  keep?: "first" | "last";
  /** The number of items, if only some of them are given. */
  total?: number;
}

/** A list that shows as many items as fit, and says how many more there are. */
export function list(
  items: unknown[],
  { kind = "lines", label, keep = "first", total = items.length }: ListOptions = {},
): TemplateResult {
  const listed = keep === "first" ? items.slice(0, MOST_ITEMS) : items.slice(-MOST_ITEMS);
  return html`<ul class=${kind} data-list=${keep} aria-label=${label ?? nothing}>${listed.map((item) => html`<li>${item}</li>`)}<li
    class="rest">${more(total - listed.length)}</li></ul>`;
}

/** A table that shows as many of its rows as fit. `head` and each of `rows` is a `<tr>`. */
export function rowTable(head: unknown, rows: unknown[], kind = "", total = rows.length): TemplateResult {
  const listed = rows.slice(0, MOST_ITEMS);
  return html`<div class="rows"><table class=${kind}><thead>${head}</thead><tbody data-list="first">${listed}</tbody></table>
    ${more(total - listed.length)}</div>`;
}

/** A list of which one item is chosen. */
export function options(items: unknown[], chosen: number, choose: (index: number) => void): TemplateResult {
  const button = (item: unknown, index: number) =>
    html`<button class="option" aria-pressed=${index === chosen} @click=${() => choose(index)}>${item}</button>`;
  return list(items.slice(0, MOST_ITEMS).map(button), { kind: "options", total: items.length });
}

export const partStyles = css`
  .body { position: relative; display: flex; flex-direction: column; gap: 0.55em; min-width: 0; min-height: 0; outline-offset: -2px; }
  .body > :not(.figure, pbisim-model) { flex: none; }
  .body h3 { font-size: 1em; font-weight: 600; }
  .aside { color: var(--muted); font-size: var(--small); }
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
  [data-list] { list-style: none; }
  .lines, .options, .rows, .either > * { display: flex; flex-direction: column; gap: 0.35em; min-width: 0; }
  .rest:has(> :empty), .more:empty, .either:not([data-compact]) > .compact, .either[data-compact] > .full { display: none; }
  [data-cut] { display: none !important; }
  .more { align-self: start; min-height: 24px; text-decoration: none; }
  .option {
    width: 100%; min-height: 24px; padding: 0.35em 0.65em; text-align: start;
    border: 1px solid var(--outline); border-radius: 0.5em; background: var(--card);
  }
  .option:hover { border-color: var(--accent); }
  .option[aria-pressed="true"] { border-color: var(--accent); box-shadow: inset 0 0 0 1px var(--accent); }
`;
