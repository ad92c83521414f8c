/** What stands in for a model that is in files: a summary, and the switches for reading it. */

import { css, html, nothing, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { live } from "lit/directives/live.js";
import { isCompanion } from "../../wasm/engine/formats.ts";
import { count } from "../../wasm/narration/phrases.ts";
import { variantOf } from "../../wasm/narration/variants.ts";
import type { Variant } from "../../wasm/protocol/index.ts";
import { andMore, asSentence, message } from "../base/text/inline.ts";
import type { Attached } from "../state/document/live-document.ts";
import { sizeOfFiles } from "../state/storage/snapshot.ts";
import { switchStyles } from "./action-switches.ts";
import { MOST_EDITABLE_BYTES } from "./opening.ts";
import type { Workspace } from "./workspace.ts";

const MOST_LABELS = 60;

function labelSwitches({ summary, options }: Attached, workspace: Workspace) {
  if (summary.labels.length === 0) return nothing;
  const respected = options.labels ?? summary.labels;
  const respect = (labels: string[] | undefined) => void workspace.setOptions({ ...options, labels });
  const box = (label: string) => {
    const on = respected.includes(label);
    const toggle = () => respect(on ? respected.filter((other) => other !== label) : [...respected, label]);
    return html`<label><input type="checkbox" .checked=${live(on)} @change=${toggle} />${label}</label>`;
  };
  return html`<div class="switches" role="group" aria-label="Labels that count">
    <span class="muted">Labels that count:</span>
    ${summary.labels.slice(0, MOST_LABELS).map(box)}${andMore(summary.labels.length - MOST_LABELS)}
    <button class="button small" ?hidden=${summary.labels.length < 3} @click=${() => respect(respected.length > 0 ? [] : undefined)}>
      ${respected.length > 0 ? "None" : "All"}</button>
  </div>`;
}

export function filesPanel(
  attached: Attached,
  workspace: Workspace,
  compare: () => void,
  minimise: (variant: Variant) => void,
): TemplateResult {
  const { files, summary, options } = attached;
  const result = workspace.document.results[workspace.document.selected];
  const variant = variantOf(result && "answer" in result ? result.answer : undefined);
  const two = summary.files.length > 1;
  const companions = files.map(({ name }) => name).filter(isCompanion);
  const lacksLabels =
    summary.files.some(({ format }) => format === "tra") && !companions.some((name) => /\.lab$/i.test(name));
  const ignore = () => void workspace.setOptions({ ...options, ignoreActions: !options.ignoreActions });
  return html`<section class="files" aria-label="Model files" tabindex="0">
    ${summary.files.map(
      ({ name }, index) =>
        html`<h2>${two ? html`<code class=${index ? "right" : "left"}>${index ? "right." : "left."}</code> ` : nothing}${name}</h2>`,
    )}
    <p>${count(summary.model.states, "state")} · ${count(summary.model.transitions, "transition")} · ${count(summary.actions, "action")}
      ${companions.length > 0 ? html`<span class="muted">with ${companions.join(", ")}</span>` : nothing}</p>
    ${lacksLabels ? html`<p class="remark">No labels were read. Drop the <code>.lab</code> file here to add them.</p>` : nothing}
    ${summary.notices.map((notice) => html`<p class="remark">${message(asSentence(notice.message))}</p>`)}
    ${labelSwitches(attached, workspace)}
    ${keyed(files, html`<pbisim-action-switches .document=${workspace.document}></pbisim-action-switches>`)}
    <div class="switches">
      <label><input type="checkbox" .checked=${live(options.ignoreActions === true)} @change=${ignore} />Ignore actions</label>
    </div>
    <div class="switches" ?hidden=${two}>
      <button class="button small" @click=${() => minimise(variant)}>Minimise${variant === "strong" ? "" : `, ${variant}`}</button>
      <button class="button small" @click=${compare}>Compare with…</button>
      <button class="button small" ?hidden=${sizeOfFiles(files) > MOST_EDITABLE_BYTES} @click=${() => workspace.editAsText()}>Edit as text</button>
    </div>
  </section>`;
}

export const filesStyles = css`
  .files { display: grid; flex: none; gap: 0.45em; max-height: 60%; padding: 0.8em 1.15em; overflow: auto; border-bottom: 1px solid var(--rule); outline-offset: -2px; }
  .files h2 { font-size: 1.05em; overflow-wrap: anywhere; }
  .files .left { color: var(--left); }
  .files .right { color: var(--right); }
  .remark { padding: 0.3em 0.6em; border-radius: 0.4em; background: var(--highlight-fill); font-size: var(--small); }
  ${switchStyles}
`;
