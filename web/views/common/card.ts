import { html, type TemplateResult } from "lit";
import type { Emphasis } from "../../components/graph/emphasis.ts";

export { options, verdict } from "./parts.ts";

export interface CardScene {
  emphasis: Emphasis;
  top: TemplateResult[];
  bottom: TemplateResult[];
  modelOptional?: boolean;
  shallowBottom?: boolean;
}

export function card(title: unknown, body: unknown, kind = ""): TemplateResult {
  return html`<div class="card ${kind}"><h2>${title}</h2><div class="body">${body}</div></div>`;
}
