import { html, LitElement, nothing } from "lit";
import { readFormats, withCompanions, writtenFormats } from "../../wasm/engine/formats.ts";
import { count } from "../../wasm/narration/phrases.ts";
import { questionCatalogue } from "../views/registry.ts";
import "../components/editor/editor.ts";
import { examples } from "../examples/gallery.ts";
import { editFromStage } from "../stage/edit-from-stage.ts";
import { isLink } from "../state/storage/link.ts";
import { savedFragment } from "../state/storage/saved-page.ts";
import { storedSetting } from "../state/storage/stored-setting.ts";
import "../stage/stage.ts";
import { inlineStyles, message } from "../base/text/inline.ts";
import { controls } from "../base/theme/controls.ts";
import { icon } from "../base/theme/icons.ts";
import { tokens } from "../base/theme/tokens.ts";
import "./ask-form.ts";
import { dialog, dialogStyles } from "./dialog.ts";
import { exportItems, saveDocument, writeModel } from "./export-menu.ts";
import { filesPanel, filesStyles } from "./files-panel.ts";
import { help, helpStyles } from "./help.ts";
import { layout } from "./layout.ts";
import { type Menus, menu, menuItem, menuStyles } from "./menu.ts";
import { recentItems } from "./recent.ts";
import { copy, copyBox, embedPanel, isHosted, linkTo, snippetsFor } from "./sharing.ts";
import { splitter, splitterStyles } from "./splitter.ts";
import { Workspace } from "./workspace.ts";

const TOAST_MS = 6000;
const chosenTheme = storedSetting(() => localStorage, "pbisim/theme");
const prefersDark = matchMedia("(prefers-color-scheme: dark)");
const systemTheme = () => (prefersDark.matches ? "dark" : "light");

/** The playground: a toolbar, the editor and the stage. */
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
    menuStyles,
    dialogStyles,
    helpStyles,
    filesStyles,
    splitterStyles,
    layout,
  ];

  /** Empty while the page follows the system. */
  private theme = chosenTheme.get() ?? "";
  private share = 28;
  private editorHidden = false;
  private dropping = false;
  private dialog: { title: string; body: unknown } | undefined;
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

  private get stage() {
    return this.renderRoot.querySelector("pbisim-stage");
  }

  private get editor() {
    return this.renderRoot.querySelector("pbisim-editor");
  }

  override firstUpdated(): void {
    const { workspace } = this;
    editFromStage(this, () => this.editor);
    addEventListener("keydown", (event) => this.press(event));
    addEventListener("hashchange", () => isLink(location.hash) && workspace.openLink(location.hash));
    prefersDark.addEventListener("change", this.redraw);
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
    // A letter is a key of the player only while the stage has the focus, so that speech input cannot press it.
    if (event.key.length > 1 && !event.composedPath().some((node) => node === this.editor))
      this.stage?.press(event);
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

  private showDialog(title: string, body: unknown): void {
    this.dialog = { title, body };
  }

  private ask(): void {
    const write = ({ detail }: CustomEvent<string>) => {
      this.renderRoot.querySelector("dialog")?.close();
      this.editor?.ask(detail);
    };
    const { outline } = this.workspace.document;
    this.showDialog(
      "Ask a question",
      html`<pbisim-ask-form .outline=${outline} @pbisim-ask=${write}></pbisim-ask-form>`,
    );
  }

  private async shareLink(): Promise<void> {
    const { workspace } = this;
    const making = linkTo(workspace.snapshot);
    const [link, isCopied] = await Promise.all([making, copy(making)]);
    if (!isCopied) {
      return this.showDialog(
        "Share",
        html`<p>The browser did not let the page copy the link. Here it is.</p>${copyBox("Link", link, 5)}`,
      );
    }
    const reach = isHosted() ? "nothing was sent anywhere" : "it points to this file on your disk";
    const notice = {
      text: `Link copied. It holds the whole document, at this step; ${reach}.`,
      tone: "good",
    } as const;
    workspace.say(notice);
    setTimeout(() => workspace.notice === notice && workspace.say(undefined), TOAST_MS);
  }

  private switchTheme(): void {
    const next = (this.theme || systemTheme()) === "dark" ? "light" : "dark";
    this.theme = next === systemTheme() ? "" : next;
    chosenTheme.set(this.theme);
  }

  private renderToolbar() {
    const { workspace, menus } = this;
    const exampleItems = () => [
      ...examples.map(({ title, description, text }) =>
        menuItem(title, description, () => workspace.open({ text })),
      ),
      menuItem("A blank document", "Start a model of your own.", () => workspace.open({ text: "" })),
    ];
    const embed = async () => this.showDialog("Embed", embedPanel(await snippetsFor(workspace.snapshot)));
    const dark = (this.theme || systemTheme()) === "dark";
    const tool = (name: Parameters<typeof icon>[0], label: string, action: () => void) =>
      html`<button class="button quiet" aria-label=${label} title=${label} @click=${action}>${icon(name)}</button>`;
    const toggleEditor = () => {
      this.editorHidden = !this.editorHidden;
    };
    return html`<header>
      <h1>pbisim</h1>
      <div class="tools first">
        ${menu("Examples", menus, exampleItems)}
        <button class="button quiet" @click=${() => this.chooseFiles(false)}>Open</button>
        <input type="file" multiple hidden @change=${this.openChosen} />
        ${menu("Recent", menus, () => recentItems(workspace, this.redraw))}
        ${menu("Export", menus, () => exportItems(workspace, this.stage))}
      </div>
      <div class="tools last">
        ${tool("panel", this.editorHidden ? "Show the editor" : "Hide the editor", toggleEditor)}
        ${tool(dark ? "sun" : "moon", dark ? "Light theme" : "Dark theme", () => this.switchTheme())}
        <button class="button quiet" @click=${() => this.showDialog("Help", help(savedFragment() === undefined))}>Help</button>
        <button class="button" @click=${() => workspace.attempt(embed)}>Embed</button>
        <button class="button primary" @click=${() => workspace.attempt(() => this.shareLink())}>Share</button>
      </div>
    </header>`;
  }

  private renderNotices() {
    const { notice, drafts } = this.workspace;
    const storage =
      drafts.trouble === "full"
        ? "The browser's storage is full, so your work is not being kept. Delete something under Recent, or save it from Export."
        : "The browser does not let this page store anything, so your work is not being kept. Save it from Export.";
    return html`<div role="alert">
      ${drafts.trouble ? html`<p class="notice">${storage}</p>` : nothing}
      ${
        notice
          ? html`<p class="notice ${notice.tone}"><span>${message(notice.text)}
            ${notice.offer ? html`<button class="button small" @click=${notice.offer.accept}>${notice.offer.label}</button>` : nothing}</span>
            <button class="button quiet small" aria-label="Dismiss" @click=${() => this.workspace.say(undefined)}>${icon("no")}</button></p>`
          : nothing
      }
    </div>`;
  }

  private renderText() {
    const { workspace } = this;
    const { document } = workspace;
    const { attached, size } = document;
    const format = attached?.summary.files[0]?.format ?? "plts";
    // A format that is only read is written as PRISM's.
    const minimise = () =>
      void writeModel(workspace, writtenFormats.find(({ name }) => name === format)?.name ?? "tra", true);
    return html`<div class="text" style="--share: ${this.share}%">
      ${attached ? filesPanel(attached, workspace, () => this.chooseFiles(true), minimise) : nothing}
      <pbisim-editor .document=${document} .catalogue=${questionCatalogue}></pbisim-editor>
      <footer>
        <span class="muted">${size && !attached ? `${count(size.states, "state")} · ${count(size.transitions, "transition")}` : ""}</span>
        <button class="button" @click=${this.ask}>${icon("plus")}Ask a question</button>
      </footer>
    </div>`;
  }

  override render() {
    const resize = (share: number) => {
      this.share = share;
    };
    const closeDialog = () => {
      this.dialog = undefined;
    };
    return html`<div class="themed app" data-theme=${this.theme}>
      ${this.renderToolbar()}
      ${this.renderNotices()}
      <main class=${this.editorHidden ? "without-editor" : ""}>
        ${this.renderText()}
        ${splitter(this.share, resize)}
        <pbisim-stage .document=${this.workspace.document}></pbisim-stage>
      </main>
      ${this.dialog ? dialog(this.dialog.title, this.dialog.body, closeDialog) : nothing}
      <div class="drop" ?hidden=${!this.dropping}><b>Drop to open</b>
        <span>${readFormats.map(withCompanions).join(", ")}. Two models are compared.</span></div>
    </div>`;
  }
}

customElements.define("pbisim-app", App);
