/** The row at the top of the page. A phone has all but the examples in one menu. */
import { css, html, nothing, type TemplateResult } from "lit";
import { icon } from "../base/theme/icons.ts";
import type { Stage } from "../stage/stage.ts";
import { savedFragment } from "../state/storage/saved-page.ts";
import { exampleItems } from "./examples-menu.ts";
import { exportSections, saveItems, savePage } from "./export-menu.ts";
import { foldedSection, type Menus, menu, menuItem, openSection } from "./menu.ts";
import { recentItems } from "./recent.ts";
import type { Workspace } from "./workspace.ts";

type Command =
  | "open"
  | "listRecent"
  | "ask"
  | "help"
  | "present"
  | "share"
  | "showLink"
  | "embed"
  | "switchTheme"
  | "toggleEditor";

export type Commands = Record<Command, () => void>;

interface HeaderProperties {
  workspace: Workspace;
  stage: Stage | null;
  menus: Menus;
  commands: Commands;
  isPhone: boolean;
  isDark: boolean;
  editorHidden: boolean;
}

const OPENS = "A document, or models of mCRL2, PRISM, Storm or CAAL";
const otherTheme = (isDark: boolean): string => (isDark ? "Light theme" : "Dark theme");

/** A page that was saved alone has no lecture beside it. */
const lectureLink = (kind: string) =>
  savedFragment() === undefined ? html`<a class=${kind} href="lecture.html">Lecture</a>` : undefined;

function fileItems({ workspace, stage, commands }: HeaderProperties): TemplateResult {
  return html`<div class="columns" style="--columns: 2">
    <div>${menuItem("Open…", OPENS, commands.open)}${saveItems(workspace)}
      ${openSection("Recent", recentItems(workspace, commands.listRecent))}</div>
    <div>${exportSections(workspace, stage, openSection)}</div>
  </div>`;
}

function sharingItems({ workspace, commands }: HeaderProperties): TemplateResult {
  return html`${menuItem("Show the link", "It opens at this question, view and step", commands.showLink)}
    ${menuItem("Embed", "In your own page, slides or course system", commands.embed)}
    ${menuItem("Save as one HTML file", "To send by mail; it works offline", () => savePage(workspace))}`;
}

function phoneItems({ workspace, stage, commands, isDark }: HeaderProperties): TemplateResult {
  return html`<div class="columns" style="--columns: 2; row-gap: 0">
      ${menuItem("Ask a question", "", commands.ask)}${menuItem("Open…", "", commands.open)}
      ${menuItem("Share", "", commands.share)}${menuItem("Embed", "", commands.embed)}
      ${menuItem("Present", "", commands.present)}${menuItem(otherTheme(isDark), "", commands.switchTheme)}
      ${menuItem("Help", "", commands.help)}${lectureLink("item")}
    </div>
    ${foldedSection("Recent", recentItems(workspace, commands.listRecent))}
    ${foldedSection("Save", saveItems(workspace))}
    ${exportSections(workspace, workspace.showsText ? null : stage, foldedSection)}`;
}

export function header(properties: HeaderProperties): TemplateResult {
  const { workspace, menus, commands, isPhone, isDark, editorHidden } = properties;
  const examples = menu("Examples", menus, () => exampleItems(workspace, isPhone), {
    width: isPhone ? 28 : 61,
  });
  if (isPhone) {
    const lecture = lectureLink("link");
    return html`<header>
      <div class="brand"><h1>pbisim</h1><p>probabilistic bisimulation${lecture ? html` · ${lecture}` : nothing}</p></div>
      ${examples}${menu("Menu", menus, () => phoneItems(properties), { symbol: "menu", width: 28 })}
    </header>`;
  }
  const tool = (name: Parameters<typeof icon>[0], label: string, action: () => void) =>
    html`<button class="button quiet symbol muted" aria-label=${label} title=${label} @click=${action}>${icon(name)}</button>`;
  return html`<header>
    <div class="brand"><h1>pbisim</h1><p>probabilistic bisimulation<span>, step by step</span></p></div>
    ${examples}${lectureLink("button quiet")}${menu("File", menus, () => fileItems(properties), { width: 58 })}
    <div class="tools">
      ${tool("panel", editorHidden ? "Show the editor" : "Hide the editor", commands.toggleEditor)}
      ${tool(isDark ? "sun" : "moon", otherTheme(isDark), commands.switchTheme)}
      <button class="button quiet" @click=${commands.help}>Help</button>
      <button class="button" title="Fill the screen with the picture (Shift+F5)" @click=${commands.present}>Present</button>
      <div class="split">
        <button class="button primary" title="Copy a link to what is on show" @click=${commands.share}>Share</button>
        ${menu("More ways to pass it on", menus, () => sharingItems(properties), { symbol: "down", kind: "primary" })}
      </div>
    </div>
  </header>`;
}

export const headerStyles = css`
  header { display: flex; flex: none; align-items: center; gap: 0.1em; padding: 0.45em 1.15em; border-bottom: 1px solid var(--rule); }
  header .button.quiet { padding-inline: 0.65em; }
  header .button.symbol { min-width: max(24px, 2.2em); padding: 0; }
  .dropdown > .button { gap: 0.15em; }
  a.button { color: inherit; text-decoration: none; }
  .brand { display: flex; align-items: baseline; gap: 0.85em; min-width: 0; margin-inline-end: 0.8em; }
  h1 { font-size: 1.25em; font-weight: 650; }
  .brand p { color: var(--muted); }
  .tools { display: flex; align-items: center; gap: 0.1em; margin-inline-start: auto; }
  .tools > .button:not(.quiet), .split { margin-inline-start: 0.45em; }
  .split { display: flex; gap: 1px; }
  .split > .button { border-start-end-radius: 0; border-end-end-radius: 0; }
  .split .dropdown > .button { display: flex; min-width: max(24px, 1.8em); border-start-start-radius: 0; border-end-start-radius: 0; }
  @media (max-width: 64em) { .brand span { display: none; } }
  .phone header { gap: 0; padding: 0.25em 0.3em 0.25em 0.85em; }
  .phone .brand { display: block; margin-inline-end: auto; line-height: 1.2; }
  .phone .brand p { font-size: max(12px, 0.86em); }
  .phone .dropdown > .button { min-width: 2.9em; min-height: 2.9em; }
`;
