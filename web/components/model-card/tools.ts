/** The buttons above the model's graph. */
import { html, nothing, type TemplateResult } from "lit";
import { icon } from "../../base/theme/icons.ts";

export interface Switch {
  isOn: boolean;
  toggle(): void;
}

/** What is undefined has no button. */
interface Tools {
  /** Otherwise a narrow picture has only the search, which leads to the rail and so to the others. */
  areAlwaysShown: boolean;
  quotient: Switch | undefined;
  editing: Switch | undefined;
  zoom(factor: number): void;
  showAll(): void;
  search: (() => void) | undefined;
  closeRail: (() => void) | undefined;
}

function iconButton(
  name: Parameters<typeof icon>[0],
  label: string,
  press: (() => void) | undefined,
): unknown {
  if (!press) return nothing;
  return html`<button class="button small quiet" aria-label=${label} title=${label} @click=${press}>${icon(name)}</button>`;
}

function switchButton(label: unknown, title: string, own: Switch | undefined): unknown {
  if (!own) return nothing;
  return html`<button class="button small quiet" aria-pressed=${own.isOn} title=${title} @click=${own.toggle}>${label}</button>`;
}

export function tools({
  areAlwaysShown,
  quotient,
  editing,
  zoom,
  showAll,
  search,
  closeRail,
}: Tools): TemplateResult {
  return html`<div class="tools ${areAlwaysShown ? "" : "if-wide"}">
      ${switchButton("Quotient", "Draw one state for each class", quotient)}
      ${switchButton(html`${icon("pencil")}Edit`, "Edit the model on its graph", editing)}
      ${iconButton("minus", "Zoom out", () => zoom(0.8))}${iconButton("plus", "Zoom in", () => zoom(1.25))}
      ${iconButton("fit", "Fit the whole graph", showAll)}
    </div>
    <div class="tools">${iconButton("search", "Search the states", search)}${iconButton("no", "Close the search", closeRail)}</div>`;
}
