/** What a page looks like on paper. */
import { execFileSync } from "node:child_process";
import { expect, type Page } from "@playwright/test";

/** The words of each page of a real PDF, read by Poppler. */
export async function printedPages(page: Page): Promise<string[]> {
  const input = await page.pdf({ format: "A4" });
  const text = execFileSync("pdftotext", ["-raw", "-", "-"], { input, encoding: "utf8" });
  return text.split("\f").map((words) => words.replace(/\s+/g, " "));
}

/** Waits, without scrolling, until every embed has drawn its picture. */
export async function expectAllDrawn(page: Page) {
  for (const embed of await page.locator("pbisim-embed").all()) {
    await expect(
      embed
        .locator(".picture :is(svg:not(.icon), table, .formula, .reasons)")
        .filter({ visible: true })
        .first(),
    ).toBeVisible();
    await expect(embed.locator('[aria-busy="true"]:not([hidden])')).toHaveCount(0);
  }
  expect(await page.evaluate("scrollY")).toBe(0);
}

/** In the styles for print and at the width of A4, runs `inspect` on each embed's picture. */
export async function onPaper(page: Page, inspect: (embed, at: number) => Promise<void>) {
  await page.emulateMedia({ media: "print" });
  await page.setViewportSize({ width: 700, height: 1000 });
  for (const [at, embed] of (await page.locator("pbisim-embed").all()).entries()) await inspect(embed, at);
}
