/** What stands in for a model that is in files: a summary, and the switches for reading it. */

import { css, html, nothing, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { live } from "lit/directives/live.js";
import { isCompanion } from "../../wasm/engine/formats.ts";
import { count } from "../../wasm/narration/phrases.ts";
import { variantOf } from "../../wasm/narration/variants.ts";
import type { Attachment, Diagnostic, ModelSize, Variant } from "../../wasm/protocol/index.ts";
import { andMore, asSentence, message } from "../base/text/inline.ts";
import type { Attached } from "../state/document/live-document.ts";
import { isProgram, mayHoldProgram, textOf } from "../state/document/programs.ts";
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

export interface FileActions {
  compare(): void;
  minimise(variant: Variant): void;
}

function readingSwitches(attached: Attached, workspace: Workspace): TemplateResult {
  const { options } = attached;
  const { document } = workspace;
  const ignore = () => void workspace.setOptions({ ...options, ignoreActions: !options.ignoreActions });
  // A program's files change with each keystroke, and its switches must stay.
  const model = document.programs.length > 0 ? document.opened : attached.files;
  const hasNoActions =
    document.programs.length > 0 &&
    !options.ignoreActions &&
    document.outline?.names.actions.join() === "" &&
    document.outline.usable;
  return html`${labelSwitches(attached, workspace)}
    ${keyed(model, html`<pbisim-action-switches .document=${document}></pbisim-action-switches>`)}
    ${hasNoActions ? html`<p class="hint">No action can be observed. In a <code>dtmc</code>, actions only make modules move together.</p>` : nothing}
    <div class="switches" ?hidden=${hasNoActions}>
      <label><input type="checkbox" .checked=${live(options.ignoreActions === true)} @change=${ignore} />Ignore actions</label>
    </div>`;
}

function modelButtons({ document }: Workspace, { compare, minimise }: FileActions): TemplateResult {
  const result = document.results[document.selected];
  const variant = variantOf(result && "answer" in result ? result.answer : undefined);
  return html`<button class="button small" @click=${() => minimise(variant)}>Minimise${variant === "strong" ? "" : `, ${variant}`}</button>
    <button class="button small" @click=${compare}>Compare with…</button>`;
}

const remark = ({ message: text }: Diagnostic) => html`<p class="remark">${message(asSentence(text))}</p>`;

export const sizeText = ({ states, transitions }: ModelSize): string =>
  `${count(states, "state")} · ${count(transitions, "transition")}`;

function heading({ files }: Attachment, index: number): TemplateResult {
  const side = index ? "right" : "left";
  return html`<h2>${files.length > 1 ? html`<code class=${side}>${side}.</code> ` : nothing}${files[index]?.name}</h2>`;
}

export function filesPanel(attached: Attached, workspace: Workspace, actions: FileActions): TemplateResult {
  const { files, summary } = attached;
  const companions = files.map(({ name }) => name).filter(isCompanion);
  const lacksLabels =
    summary.files.some(({ format }) => format === "tra") && !companions.some((name) => /\.lab$/i.test(name));
  return html`<section class="files" aria-label="Model files" tabindex="0">
    ${summary.files.map((_, index) => heading(summary, index))}
    <p>${sizeText(summary.model)} · ${count(summary.actions, "action")}
      ${companions.length > 0 ? html`<span class="muted">with ${companions.join(", ")}</span>` : nothing}</p>
    ${lacksLabels ? html`<p class="remark">No labels were read. Drop the <code>.lab</code> file here to add them.</p>` : nothing}
    ${summary.notices.map(remark)}
    ${readingSwitches(attached, workspace)}
    <div class="switches" ?hidden=${summary.files.length > 1}>
      ${modelButtons(workspace, actions)}
      <button class="button small" ?hidden=${sizeOfFiles(files) > MOST_EDITABLE_BYTES} @click=${() => workspace.editAsText()}>Edit as text</button>
    </div>
  </section>`;
}

/** The core reads a program with pbisim's statements in it as a document, and answers no question of an attached one. */
function strayStatements({ summary }: Attached, workspace: Workspace) {
  const isDocument = (name: string) =>
    summary.files.some((file) => file.name === name && file.format === "plts");
  const program = workspace.document.programs.find(
    (file) => isDocument(file.name) && mayHoldProgram(textOf(file)),
  );
  if (!program) return nothing;
  return html`<p class="remark">Some lines of ${program.name} are not PRISM, and belong under Questions.
    <button class="button small" @click=${() => workspace.moveStatements(program)}>Move them</button></p>`;
}

/** Under a program's editor, which needs the room, the notes and switches are folded away. */
export function programPanel(attached: Attached, workspace: Workspace, actions: FileActions): TemplateResult {
  const { summary, options } = attached;
  const ofFiles = [...summary.notices, ...(workspace.document.outline?.notices ?? [])].filter(
    ({ file }) => file,
  );
  const notices = [...new Map(ofFiles.map((notice) => [notice.message, notice])).values()];
  const variable = workspace.document.outline?.names.variables?.[0] ?? "x";
  const isSet =
    options.ignoreActions || summary.labels.some((label) => options.labels?.includes(label) === false);
  return html`<section class="files folded" aria-label="Model files">
    ${summary.files.map((file, index) => (isProgram(file) ? nothing : heading(summary, index)))}
    ${strayStatements(attached, workspace)}
    <details>
      <summary>Labels and actions${isSet ? ", some ignored" : ""}${notices.length > 0 ? html` <span class="remark">${count(notices.length, "note")}</span>` : nothing}</summary>
      <div>${notices.map(remark)}${readingSwitches(attached, workspace)}
        <p class="hint">To add a label, write a line such as <code>label goal = ${variable}=1</code> under Questions.</p></div>
    </details>
    <div class="switches" ?hidden=${summary.files.length > 1}>${modelButtons(workspace, actions)}</div>
  </section>`;
}

export const filesStyles = css`
  .files { display: grid; flex: none; gap: 0.45em; max-height: 60%; padding: 0.8em 1.15em; overflow: auto; border-bottom: 1px solid var(--rule); outline-offset: -2px; }
  .files h2 { font-size: 1.05em; overflow-wrap: anywhere; }
  .files .left { color: var(--left); }
  .files .right { color: var(--right); }
  .files.folded { display: flex; flex-wrap: wrap; align-items: center; gap: 0.3em 0.7em; max-height: 45%; padding-block: 0.4em; border-top: 1px solid var(--rule); background: var(--rail); }
  .folded h2 { flex-basis: 100%; font-size: var(--small); font-weight: 600; }
  .folded > .remark { flex-basis: 100%; }
  .folded details { flex: 1 1 auto; min-width: 0; }
  .folded details[open] { flex-basis: 100%; }
  .folded summary { min-height: 24px; font-size: var(--small); line-height: 24px; }
  .folded summary .remark { padding-block: 0.1em; white-space: nowrap; }
  .hint { color: var(--muted); font-size: var(--small); }
  .folded details > div { display: grid; gap: 0.2em; margin-top: 0.3em; }
  .remark { padding: 0.3em 0.6em; border-radius: 0.4em; background: var(--highlight-fill); font-size: var(--small); }
  ${switchStyles}
`;
