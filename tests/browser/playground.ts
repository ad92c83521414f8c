/** The page as a user handles it, and the tests' fixtures. */
import { existsSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { test as base, expect, type Page } from "@playwright/test";
import { type Host, host, onDisk } from "./site.ts";

export { expect };

export interface NamedFile {
  name: string;
  content: string | Buffer;
}

export class Playground {
  readonly answer;
  readonly editor;
  readonly slider;
  readonly narration;
  readonly alert;
  readonly chips;
  readonly states;

  constructor(readonly page: Page) {
    this.answer = page.getByRole("status", { name: "Answer" });
    this.editor = page.getByRole("textbox", { name: "Model" });
    this.slider = page.getByRole("slider", { name: "Step", exact: true });
    this.narration = page.locator(".narration");
    this.alert = page.getByRole("alert").first();
    this.chips = page.locator(".answer-chip");
    this.states = page.locator("pbisim-graph").first().locator(".node");
  }

  async start(url = onDisk()) {
    await this.page.goto(url);
    await expect(this.answer).not.toHaveText("Working…");
  }

  button(name: string | RegExp) {
    return this.page.getByRole("button", { name, exact: true });
  }

  /** The stage's tab with this label. */
  tab(name: "Text" | "Why" | "Steps" | "Graph" | "Game") {
    return this.page.getByRole("tab", { name, exact: true }).or(this.button(name));
  }

  state(name: string) {
    return this.states.and(this.page.locator(`[data-state=${JSON.stringify(name)}]`));
  }

  /** Asks about two states by picking them in the graph. */
  async compare(left: string, right: string) {
    await this.state(left).click();
    await this.state(right).click();
  }

  card(title: string | RegExp) {
    return this.page.locator(".card", { has: this.page.getByRole("heading", { name: title }) });
  }

  write(text: string) {
    return this.inText(async () => {
      await this.editor.focus();
      await this.page.keyboard.press("ControlOrMeta+a");
      await this.page.keyboard.insertText(text);
    });
  }

  /** The document's text, without the chips and also where it is scrolled out of sight. */
  text(): Promise<string> {
    return this.page.locator("pbisim-editor").evaluate((editor) => editor.document.text);
  }

  /** Whether the page has a phone's layout. */
  get isPhone(): boolean {
    return (this.page.viewportSize()?.width ?? 0) <= 896;
  }

  /** Opens a menu of the header, and on a phone unfolds the part of it that has these words. */
  async openMenu(name: "Examples" | "File" | "More ways to pass it on", words?: string | RegExp) {
    const label = this.isPhone && name !== "Examples" ? "Menu" : name;
    await this.button(label).click();
    const menu = this.page.getByRole("group", { name: label, exact: true });
    await expect(menu.getByRole("button").first()).toBeVisible();
    const folded = menu.locator("details", { hasText: words }).first();
    if (words && (await folded.count()) > 0 && (await folded.getAttribute("open")) === null)
      await folded.locator("summary").click();
    return menu;
  }

  async choose(name: "Examples" | "File" | "More ways to pass it on", item: string | RegExp) {
    const menu = await this.openMenu(name, item);
    await menu.getByRole("button", { name: item }).first().click();
  }

  /** Presses a button of the header, which a phone has in its menu. */
  async command(name: "Help" | "Present" | "Share" | "Dark theme" | "Light theme") {
    if (this.isPhone) await this.button("Menu").click();
    await this.button(name).click();
  }

  /** On a phone, does the work on the Text tab, and goes back to the picture. */
  private async inText(work: () => Promise<unknown>) {
    const isHidden = this.isPhone && !(await this.editor.isVisible());
    if (isHidden) await this.tab("Text").click();
    await work();
    if (isHidden) await this.page.locator("pbisim-app").evaluate((app) => app.workspace.showText(false));
  }

  showQuestion(text: string) {
    return this.inText(() =>
      this.editor
        .locator(".cm-line", { hasText: text })
        .first()
        .click({ position: { x: 8, y: 8 } }),
    );
  }

  /** Opens the steps, and steps on line by line until the sentence matches. */
  async stepTo(sentence: RegExp) {
    await this.tab("Steps").click();
    await expect(this.slider).toBeVisible();
    await expect(this.narration).toBeVisible();
    await expect(this.answer).toHaveAttribute("aria-busy", "false");
    const found = await this.page.locator("pbisim-stage").evaluate(async (stage, pattern) => {
      for (let before = 0; stage.step !== before; await stage.updateComplete) {
        if (pattern.test(stage.renderRoot.querySelector(".narration").textContent)) return true;
        before = stage.step;
        stage.next();
      }
      return false;
    }, sentence);
    expect(found, `a step that says ${sentence}`).toBe(true);
  }

  open(...files: NamedFile[]) {
    const chosen = files.map(({ name, content }) => ({ name, mimeType: "", buffer: Buffer.from(content) }));
    return this.page.locator("input[type=file]").setInputFiles(chosen);
  }

  async drop(...files: NamedFile[]) {
    const encoded = files.map(({ name, content }) => [name, Buffer.from(content).toString("latin1")]);
    const dataTransfer = await this.page.evaluateHandle((all) => {
      const transfer = new DataTransfer();
      for (const [name, bytes] of all) {
        const content = new Uint8Array(bytes.length).map((_, at) => bytes.charCodeAt(at));
        transfer.items.add(new File([content], name));
      }
      return transfer;
    }, encoded);
    await this.page.locator("pbisim-app pbisim-editor .cm-content").dispatchEvent("drop", { dataTransfer });
  }

  async download(action: () => Promise<unknown>) {
    const [file] = await Promise.all([this.page.waitForEvent("download"), action()]);
    const bytes = readFileSync(await file.path());
    return { name: file.suggestedFilename(), bytes, text: bytes.toString() };
  }

  /** Downloads one format of one row of the exports in the File menu. */
  async export(row: string | RegExp, format: string) {
    await this.openMenu("File", row);
    const button = this.page
      .getByRole("group", { name: row })
      .getByRole("button", { name: format, exact: true });
    return this.download(() => button.first().click());
  }

  async share(): Promise<string> {
    await this.page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
    await this.command("Share");
    await expect(this.alert).toContainText("Link copied");
    return this.page.evaluate(() => navigator.clipboard.readText());
  }
}

export const test = base.extend<{ playground: Playground; site: Host; failOnPageErrors: undefined }>({
  /** The playground from disk, with the network off. */
  playground: async ({ page, context }, use) => {
    await context.setOffline(true);
    const playground = new Playground(page);
    await playground.start();
    await use(playground);
  },
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
  site: async ({}, use) => {
    const site = await host();
    await use(site);
    site.stop();
  },
  failOnPageErrors: [
    async ({ context }, use) => {
      const errors: string[] = [];
      context.on("weberror", (error) => errors.push(String(error.error().stack)));
      await use(undefined);
      expect(errors).toEqual([]);
    },
    { auto: true },
  ],
});

/** A file of other people's models. Without them, the test is skipped. */
export function corpusFile(name: string): NamedFile {
  const folder = process.env.PBISIM_CORPUS;
  test.skip(!folder || !existsSync(folder), "PBISIM_CORPUS does not name the folder of the corpus");
  return { name: basename(name), content: readFileSync(join(folder ?? "", name)) };
}
