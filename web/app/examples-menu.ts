/** The gallery, by topic. */
import { html, type TemplateResult } from "lit";
import { topics } from "../examples/gallery.ts";
import { foldedSection, menuItem, openSection } from "./menu.ts";
import type { Workspace } from "./workspace.ts";

export function exampleItems(workspace: Workspace, isPhone: boolean): TemplateResult {
  const section = isPhone ? foldedSection : openSection;
  const current = topics.find(({ examples }) =>
    examples.some(({ text }) => text === workspace.document.text),
  );
  const sections = topics.map((topic) =>
    section(
      topic.title,
      topic.examples.map(({ title, description, text }) =>
        menuItem(title, description, () => workspace.openText(text)),
      ),
      topic === (current ?? topics[0]),
    ),
  );
  return html`<div class=${isPhone ? "" : "columns"} style="--columns: 3">${sections}</div>
    <div class="last">${menuItem("A blank document", "Start a model of your own.", () => workspace.openText(""))}</div>`;
}
