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

  card(title: string | RegExp) {
    return this.page.locator(".card", { has: this.page.getByRole("heading", { name: title }) });
  }

  async write(text: string) {
    await this.editor.focus();
    await this.page.keyboard.press("ControlOrMeta+a");
    await this.page.keyboard.insertText(text);
  }

  /** The document's text, without the chips and also where it is scrolled out of sight. */
  text(): Promise<string> {
    return this.page.locator("pbisim-editor").evaluate((editor) => editor.document.text);
  }

  async choose(menu: string, item: string | RegExp) {
    await this.button(menu).click();
    await this.page.getByRole("group", { name: menu }).getByRole("button", { name: item }).first().click();
  }

  showQuestion(text: string) {
    return this.editor.locator(".cm-line", { hasText: text }).first().click();
  }

  /** Steps on until the sentence matches. */
  async stepTo(sentence: RegExp) {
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
    await this.editor.dispatchEvent("drop", { dataTransfer });
  }

  async download(action: () => Promise<unknown>) {
    const [file] = await Promise.all([this.page.waitForEvent("download"), action()]);
    const bytes = readFileSync(await file.path());
    return { name: file.suggestedFilename(), bytes, text: bytes.toString() };
  }

  /** Downloads one format of one row of the Export menu. */
  async export(row: string | RegExp, format: string) {
    await this.button("Export").click();
    const button = this.page
      .getByRole("group", { name: row })
      .getByRole("button", { name: format, exact: true });
    return this.download(() => button.first().click());
  }

  async share(): Promise<string> {
    await this.page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
    await this.button("Share").click();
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
