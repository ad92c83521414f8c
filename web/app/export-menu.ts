/** Everything that can be downloaded: the document, the pictures on show, the steps and the model. */

import { html, nothing, type TemplateResult } from "lit";
import { writtenFormats } from "../../wasm/engine/formats.ts";
import { count } from "../../wasm/narration/phrases.ts";
import { variantOf } from "../../wasm/narration/variants.ts";
import type { ModelFile, OutputFormat, Variant } from "../../wasm/protocol/index.ts";
import { asSentence } from "../base/text/inline.ts";
import { download, fileStem } from "../export/download.ts";
import { type Export, exportsOf } from "../export/exports.ts";
import type { Stage } from "../stage/stage.ts";
import { textOf } from "../state/document/programs.ts";
import { savedPage } from "../state/storage/saved-page.ts";
import { titleOf } from "../state/storage/snapshot.ts";
import { menuItem, type Section } from "./menu.ts";
import { hasSwitchesSet, joinProgram } from "./program-text.ts";
import type { Workspace } from "./workspace.ts";

function stemOf({ snapshot }: Workspace): string {
  const [file] = snapshot.files ?? [];
  const title = titleOf({ ...snapshot, files: file && [file] });
  return fileStem(title === file?.name ? title.replace(/\.\w+$/, "") : title);
}

export function writeModel(
  workspace: Workspace,
  format: OutputFormat,
  minimise: boolean,
  variant?: Variant,
): Promise<void> {
  return workspace.attempt(async () => {
    const { source } = workspace.document;
    if (!source) throw new Error("The model cannot be written while the text has an error.");
    const { files, model, notices } = await source.write({ format, minimise, ...(variant && { variant }) });
    const stem = `${stemOf(workspace)}${minimise ? "-minimal" : ""}${variant && variant !== "strong" ? `-${variant}` : ""}`;
    const names = files.map(({ extension, content }) => {
      const name = `${stem}.${extension.replace(/^\./, "")}`;
      download(name, new Blob([content as Uint8Array<ArrayBuffer>]));
      return `\`${name}\``;
    });
    const size = `${count(model.states, "state")} and ${count(model.transitions, "transition")}`;
    const text = [
      `Wrote ${names.join(" and ")}, ${minimise ? `the ${variant ?? "strong"} quotient, ` : ""}with ${size}.`,
      ...notices.map(({ message }) => asSentence(message)),
    ].join(" ");
    workspace.say({ text, tone: "highlight" });
  });
}

/** One text holds one program, and no other model beside it. */
const fitsOneText = ({ document, snapshot }: Workspace): boolean =>
  document.programs.length === 0 || snapshot.files?.length === 1;

export function saveDocument(workspace: Workspace): Promise<void> {
  if (!fitsOneText(workspace)) return savePage(workspace);
  return workspace.attempt(async () => {
    const { snapshot } = workspace;
    const joined = joinProgram(snapshot);
    if (joined !== undefined) {
      download(`${stemOf(workspace)}.plts`, new Blob([joined]));
      const text =
        "The file has the program and the questions. The switches for labels and for ignoring actions are kept only by a link or an HTML file.";
      if (hasSwitchesSet(snapshot)) workspace.say({ text, tone: "highlight" });
      return;
    }
    const { text, attached, source } = workspace.document;
    const model = attached && (await source?.write({ format: "plts" }))?.files[0]?.content;
    download(
      `${stemOf(workspace)}.plts`,
      new Blob(model ? [model as Uint8Array<ArrayBuffer>, "\n", text] : [text]),
    );
  });
}

function row(title: string, buttons: [string, () => unknown][]): TemplateResult {
  return html`<div class="entry" role="group" aria-label=${title}><span title=${title}>${title}</span>
    ${buttons.map(([name, action]) => html`<button class="button small" @click=${action}>${name}</button>`)}</div>`;
}

export function savePage(workspace: Workspace): Promise<void> {
  return workspace.attempt(async () =>
    download(`${stemOf(workspace)}.html`, new Blob([await savedPage(workspace.snapshot)])),
  );
}

export function saveItems(workspace: Workspace): TemplateResult {
  const { programs } = workspace.document;
  const saveProgram = (program: ModelFile) =>
    menuItem(`Save ${program.name}`, "The program alone, as PRISM reads it", () =>
      download(program.name, new Blob([textOf(program)])),
    );
  return html`${fitsOneText(workspace) ? menuItem("Save as .plts", `The ${programs.length > 0 ? "program" : "model"} and the questions, as text (Ctrl+S)`, () => saveDocument(workspace)) : nothing}
    ${programs.map(saveProgram)}
    ${menuItem("Save as one HTML file", "The playground with this document in it; works offline", () => savePage(workspace))}`;
}

export function exportSections(workspace: Workspace, stage: Stage | null, section: Section): TemplateResult {
  const stem = stemOf(workspace);
  const picture = ({ title, formats }: Export) =>
    row(
      title,
      formats.map(({ name, extension, make }) => [
        name,
        () =>
          workspace.attempt(async () => download(`${stem}-${fileStem(title)}.${extension}`, await make())),
      ]),
    );
  const model = (title: string, minimise: boolean, variant?: Variant) =>
    row(
      title,
      writtenFormats.map(({ name: format }) => [
        `.${format}`,
        () => writeModel(workspace, format, minimise, variant),
      ]),
    );
  const pictures = stage ? exportsOf(stage) : [];
  const shown = variantOf(stage?.present?.answer);
  const models = workspace.document.source
    ? [
        model("Convert", false),
        model(shown === "strong" ? "Minimise" : "Minimise, strong", true),
        shown === "strong" ? nothing : model(`Minimise, ${shown}`, true, shown),
      ]
    : html`<p class="muted">The model can be exported once its text has no error.</p>`;
  return html`${pictures.length > 0 ? section("Export what is on show", pictures.map(picture)) : nothing}
    ${section("Export the model for other tools", models)}`;
}
