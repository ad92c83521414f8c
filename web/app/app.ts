import { html, LitElement, nothing } from "lit";
import { readFormats, withCompanions, writtenFormats } from "../../wasm/engine/formats.ts";
import type { Variant } from "../../wasm/protocol/index.ts";
import { questionCatalogue } from "../views/registry.ts";
import "../components/editor/editor.ts";
import "../components/program/program-pane.ts";
import { editFromStage } from "../stage/edit-from-stage.ts";
import { isLink } from "../state/storage/link.ts";
import { savedFragment } from "../state/storage/saved-page.ts";
import { storedSetting } from "../state/storage/stored-setting.ts";
import "../stage/stage.ts";
import { inlineStyles } from "../base/text/inline.ts";
import { controls } from "../base/theme/controls.ts";
import { icon } from "../base/theme/icons.ts";
import { tokens } from "../base/theme/tokens.ts";
import "./ask-form.ts";
import { titleOf } from "../state/storage/snapshot.ts";
import { dialog, dialogStyles } from "./dialog.ts";
import { saveDocument, writeModel } from "./export-menu.ts";
import { filesPanel, filesStyles, programPanel, sizeText } from "./files-panel.ts";
import { type Commands, header, headerStyles } from "./header.ts";
import { help, helpStyles } from "./help.ts";
import { layout } from "./layout.ts";
import { type Menus, menuStyles } from "./menu.ts";
import { notices } from "./notices.ts";
import { allRecent } from "./recent.ts";
import { aboutLinks, copy, copyBox, linkTo } from "./sharing.ts";
import { embedPanel, snippetsFor } from "./snippets.ts";
import { splitter, splitterStyles } from "./splitter.ts";
import { Workspace } from "./workspace.ts";

const TOAST_MS = 6000;
const chosenTheme = storedSetting(() => localStorage, "pbisim/theme");
const chosenPace = storedSetting(() => localStorage, "pbisim/pace");
const phoneWidth = matchMedia("(max-width: 56em)");
const prefersDark = matchMedia("(prefers-color-scheme: dark)");
const systemTheme = () => (prefersDark.matches ? "dark" : "light");

/** The playground: the header, the editor and the stage. */
export class App extends LitElement {
  static override properties = {
    theme: { state: true },
    share: { state: true },
    editorHidden: { state: true },
    dropping: { state: true },
    dialog: { state: true },
  };

  static override styles = [
    tokens,
    controls,
    inlineStyles,
    headerStyles,
    menuStyles,
    dialogStyles,
    helpStyles,
    filesStyles,
    splitterStyles,
    layout,
  ];

  /** Empty while the page follows the system. */
  private theme = chosenTheme.get() ?? "";
  /** The editor's share of the width in percent, once the user has set it. */
  private share: number | undefined;
  private editorHidden = false;
  private dropping = false;
  private dialog: { title: string; body(): unknown } | undefined;
  /** Whether the file chooser was opened for a second model. */
  private comparing = false;

  private readonly redraw = () => this.requestUpdate();
  private readonly workspace = new Workspace(() => this.stage, this.redraw);
  private readonly menus: Menus = {
    open: undefined,
    toggle: (name, open) => {
      if (open || this.menus.open === name) this.menus.open = open ? name : undefined;
      this.redraw();
    },
  };

  private readonly commands: Commands = {
    open: () => this.chooseFiles(false),
    listRecent: () => this.showDialog("Recent", () => allRecent(this.workspace, this.closeDialog)),
    ask: () => this.ask(),
    help: () => this.showDialog("Help", () => help(savedFragment() === undefined)),
    present: () => this.stage?.startPresenting(),
    share: () => this.workspace.attempt(() => this.shareLink()),
    showLink: () =>
      this.workspace.attempt(async () => this.showLink(await linkTo(this.workspace.snapshot), aboutLinks())),
    embed: () => this.workspace.attempt(() => this.embed()),
    switchTheme: () => this.switchTheme(),
    toggleEditor: () => {
      this.editorHidden = !this.editorHidden;
    },
  };

  private get stage() {
    return this.renderRoot.querySelector("pbisim-stage");
  }

  private get editor() {
    return this.renderRoot.querySelector("pbisim-editor");
  }

  override firstUpdated(): void {
    const { workspace, stage } = this;
    if (stage) stage.pace = chosenPace.get() === "line" ? "line" : "key";
    this.addEventListener("pbisim-pace", ({ detail }) => chosenPace.set(detail));
    this.addEventListener("pbisim-text", ({ detail }) => workspace.showText(detail));
    this.addEventListener("pbisim-chip", () => workspace.showText(false));
    this.addEventListener("pbisim-mend", ({ detail }) => detail.fix || this.revealEditor());
    for (const type of ["pbisim-values", "pbisim-label"])
      this.addEventListener(type, () => this.revealEditor());
    editFromStage(this);
    addEventListener("keydown", (event) => this.press(event));
    addEventListener("hashchange", () => isLink(location.hash) && workspace.openLink(location.hash));
    for (const query of [prefersDark, phoneWidth]) query.addEventListener("change", this.redraw);
    addEventListener("pagehide", () => workspace.leave());
    // A phone may discard a tab in the background without a `pagehide`.
    document.addEventListener("visibilitychange", () => document.hidden && workspace.leave());
    addEventListener("beforeunload", (event) => workspace.drafts.hasUnsaved && event.preventDefault());
    // In the capture phase, or the editor would paste a dropped file into the text.
    for (const type of ["dragover", "dragleave", "drop"] as const)
      addEventListener(type, (event) => this.drag(event), true);
    void workspace.start();
  }

  private press(event: KeyboardEvent): void {
    if ((event.ctrlKey || event.metaKey) && event.key === "s") {
      event.preventDefault();
      void saveDocument(this.workspace);
      return;
    }
    if (event.shiftKey && event.key === "F5" && !event.ctrlKey && !event.metaKey) {
      event.preventDefault();
      this.commands.present();
      return;
    }
    // A letter is a key of the player only while the stage has the focus, so that speech input cannot press it.
    const isInEditor = (node: EventTarget) =>
      node instanceof Element && node.matches("pbisim-editor, pbisim-programs");
    if (event.key.length > 1 && !event.composedPath().some(isInEditor)) this.stage?.press(event);
  }

  private drag(event: DragEvent): void {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    event.stopPropagation();
    this.dropping = event.type === "dragover";
    if (event.type === "drop") void this.workspace.openFiles([...event.dataTransfer.files]);
  }

  private chooseFiles(comparing: boolean): void {
    this.comparing = comparing;
    this.renderRoot.querySelector<HTMLInputElement>("input[type=file]")?.click();
  }

  private openChosen(event: Event): void {
    const input = event.target as HTMLInputElement;
    void this.workspace.openFiles([...(input.files ?? [])], this.comparing);
    this.comparing = false;
    input.value = "";
  }

  /** `body` is drawn again with the page. */
  private showDialog(title: string, body: () => unknown): void {
    this.dialog = { title, body };
  }

  private readonly closeDialog = (): void => this.renderRoot.querySelector("dialog")?.close();

  private ask(): void {
    const write = ({ detail }: CustomEvent<string>) => {
      this.closeDialog();
      this.editor?.ask(detail);
      this.workspace.showText(false);
    };
    const { outline } = this.workspace.document;
    const answer = this.stage?.present?.answer;
    const subjects = answer && "subjects" in answer ? answer.subjects.map(({ name }) => name) : [];
    this.showDialog(
      "Ask a question",
      () =>
        html`<pbisim-ask-form .outline=${outline} .subjects=${subjects} @pbisim-ask=${write}></pbisim-ask-form>`,
    );
  }

  /** At once, since a hidden editor cannot take the focus. */
  private revealEditor(): void {
    this.editorHidden = false;
    this.workspace.showText(true);
    this.performUpdate();
  }

  private showLink(link: string, remark: string): void {
    this.showDialog("Share", () => html`<p>${remark}</p>${copyBox("Link", link, 5)}`);
  }

  private async embed(): Promise<void> {
    const snippets = await snippetsFor(this.workspace.snapshot, this.stage?.pace ?? "line");
    this.showDialog("Embed", () => embedPanel(snippets));
  }

  private async shareLink(): Promise<void> {
    const { workspace } = this;
    const making = linkTo(workspace.snapshot);
    const [link, isCopied] = await Promise.all([making, copy(making)]);
    if (!isCopied) return this.showLink(link, "The browser did not let the page copy the link. Here it is.");
    const notice = { text: `Link copied. ${aboutLinks()}`, tone: "good" } as const;
    workspace.say(notice);
    setTimeout(() => workspace.notice === notice && workspace.say(undefined), TOAST_MS);
  }

  private switchTheme(): void {
    const next = (this.theme || systemTheme()) === "dark" ? "light" : "dark";
    this.theme = next === systemTheme() ? "" : next;
    chosenTheme.set(this.theme);
  }

  /** On a phone, names the document above its picture, and leads to its explanation or its files. */
  private renderCaption() {
    const { workspace } = this;
    const { text, attached, programs } = workspace.document;
    if (!attached && !/^\s*(#|\/\/)/.test(text)) return nothing;
    const isExplained = !attached || (programs.length > 0 && text.startsWith("#"));
    const leadsTo = isExplained ? "Read about it" : programs.length > 0 ? "Program" : "Details";
    return html`<button class="caption" @click=${() => workspace.showText(true)}>
      <span>${titleOf({ text, files: attached?.files })}</span> ${leadsTo}${icon("next")}</button>`;
  }

  private renderText(isShown: boolean) {
    const { workspace } = this;
    const { document } = workspace;
    const { attached, size } = document;
    const format = attached?.summary.files[0]?.format ?? "plts";
    // A format that is only read is written as PRISM's.
    const minimise = (variant: Variant) =>
      void writeModel(
        workspace,
        writtenFormats.find(({ name }) => name === format)?.name ?? "tra",
        true,
        variant,
      );
    const hasPrograms = document.programs.length > 0;
    const panel = hasPrograms ? programPanel : filesPanel;
    const sizes = size && (!attached || hasPrograms) ? sizeText(size) : "";
    const ask = html`<button class="button ${hasPrograms ? "small" : ""}" @click=${this.ask}>${icon("plus")}Ask a question</button>`;
    return html`<div class="text ${hasPrograms ? "with-programs" : ""}" ?hidden=${!isShown} style=${this.share === undefined ? nothing : `--share: ${this.share}%`}>
      <pbisim-programs .document=${document}>${hasPrograms ? html`<span class="muted">${sizes}</span>` : nothing}</pbisim-programs>
      ${attached ? panel(attached, workspace, { compare: () => this.chooseFiles(true), minimise }) : nothing}
      ${hasPrograms ? html`<div class="questions"><h2>Questions</h2>${ask}</div>` : nothing}
      <pbisim-editor .document=${document} .catalogue=${questionCatalogue}></pbisim-editor>
      ${hasPrograms ? nothing : html`<footer><span class="muted">${sizes}</span>${ask}</footer>`}
    </div>`;
  }

  override render() {
    const { workspace, menus, commands, stage, editorHidden } = this;
    const { matches: isPhone } = phoneWidth;
    const showsText = isPhone ? workspace.showsText : !editorHidden;
    const isDark = (this.theme || systemTheme()) === "dark";
    const resize = (share: number) => {
      this.share = share;
    };
    const forgetDialog = () => {
      this.dialog = undefined;
    };
    return html`<div class="themed app ${isPhone ? "phone" : ""}" data-theme=${this.theme}>
      ${header({ workspace, stage, menus, commands, isPhone, isDark, editorHidden })}
      <input type="file" multiple hidden @change=${this.openChosen} />
      ${notices(workspace)}
      <main>
        ${isPhone && !showsText ? this.renderCaption() : nothing}
        ${this.renderText(showsText)}
        ${showsText && !isPhone ? splitter(this.share, resize) : nothing}
        <pbisim-stage .document=${workspace.document} .textTab=${isPhone ? (showsText ? "on" : "off") : undefined}></pbisim-stage>
      </main>
      ${this.dialog ? dialog(this.dialog.title, this.dialog.body(), forgetDialog) : nothing}
      <div class="drop" ?hidden=${!this.dropping}><b>Drop to open</b>
        <span>${readFormats.map(withCompanions).join(", ")}. Two models are compared.</span></div>
    </div>`;
  }
}

customElements.define("pbisim-app", App);
