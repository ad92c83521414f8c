import { html, type TemplateResult } from "lit";
import type { GameViewModel } from "./view-model.ts";

const A_PAGE = 40;

/** A list of buttons, of which a long one shows more on request. */
export function choices<Item>(
  { draft, revise }: GameViewModel,
  name: string,
  items: Item[],
  button: (item: Item) => TemplateResult,
): TemplateResult {
  const { shown = A_PAGE } = draft;
  return html`<ul class="options" aria-label=${name}>${items.slice(0, shown).map((item) => html`<li>${button(item)}</li>`)}</ul>
    <p ?hidden=${items.length <= shown}><button class="button small" @click=${() => revise({ shown: shown * 4 })}>Show more</button></p>`;
}
