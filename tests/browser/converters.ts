/** Real Markdown converters, and pages on disk made with them. */
import { execFileSync } from "node:child_process";
import { copyFileSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Page, TestInfo } from "@playwright/test";
import MarkdownIt from "markdown-it";
import { marked } from "marked";
import { root } from "../../scripts/setup/places.mjs";
import { siteFolder } from "./site.ts";

const pandoc = (format: string) => (input: string) =>
  execFileSync("pandoc", ["--from", format], { input, encoding: "utf8" });

export const CONVERTERS = {
  pandoc: pandoc("markdown"),
  "pandoc as GitHub's dialect": pandoc("gfm"),
  "markdown-it": (text: string) => new MarkdownIt({ html: true }).render(text),
  marked: (text: string) => marked.parse(text, { async: false }),
};

export const notesIn = (name: string) => readFileSync(join(root, "tests", "cases", "notes", name), "utf8");

export const fenced = (text: string, ...options: string[]) =>
  `\`\`\`pbisim\n${options.map((option) => `#| ${option}\n`).join("")}${text.trimEnd()}\n\`\`\`\n`;

/** Opens `body` from disk, with pbisim-embed.js beside it. */
export async function openPage(page: Page, info: TestInfo, body: string) {
  copyFileSync(join(siteFolder, "pbisim-embed.js"), info.outputPath("pbisim-embed.js"));
  const head =
    '<meta charset="utf-8"><meta name="viewport" content="width=device-width"><title>Notes</title>';
  writeFileSync(info.outputPath("page.html"), `<!doctype html><html lang="en">${head}<body>${body}`);
  await page.goto(pathToFileURL(info.outputPath("page.html")).href);
}

export const SCRIPT = '<script src="pbisim-embed.js"></script>\n\n';

export const openNotes = (page: Page, info: TestInfo, markdown: string) =>
  openPage(page, info, CONVERTERS["markdown-it"](SCRIPT + markdown));

/** The text that an embed has given to the engine. */
export const textIn = (embed) => embed.evaluate((element) => element.document?.text);
