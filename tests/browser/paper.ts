/** What a page looks like on paper. */
import { execFileSync } from "node:child_process";
import { expect, type Page } from "@playwright/test";

/** The words of each page of a real PDF, read by Poppler. */
export async function printedPages(page: Page): Promise<string[]> {
  const input = await page.pdf({ format: "A4" });
  const text = execFileSync("pdftotext", ["-raw", "-", "-"], { input, encoding: "utf8" });
  return text.split("\f").map((words) => words.replace(/\s+/g, " "));
}

/** Runs in the page, because Playwright's own selectors take a second to search a long one. */
function isDrawn(embed: Element): boolean {
  const below = (parent) =>
    [...parent.children, ...(parent.shadowRoot?.children ?? [])].flatMap((child) => [child, ...below(child)]);
  const inside = (parent: Element, selector: string) =>
    below(parent).filter((each) => each.matches(selector));
  const isVisible = (element: Element) => {
    const { width, height } = element.getBoundingClientRect();
    return width > 0 && height > 0 && element.checkVisibility({ visibilityProperty: true });
  };
  const drawings = inside(embed, ".picture").flatMap((picture) =>
    inside(picture, "svg:not(.icon), table, .formula, .reasons"),
  );
  return drawings.some(isVisible) && inside(embed, '[aria-busy="true"]:not([hidden])').length === 0;
}

/** Waits, without scrolling, until every embed has drawn its picture. */
export async function expectAllDrawn(page: Page) {
  for (const [at, embed] of (await page.locator("pbisim-embed").elementHandles()).entries())
    await expect.poll(() => embed.evaluate(isDrawn), `embed ${at + 1} is drawn`).toBe(true);
  expect(await page.evaluate("scrollY")).toBe(0);
}

/** In the styles for print and at the width of A4, runs `inspect` on each embed's picture. */
export async function onPaper(page: Page, inspect: (embed, at: number) => Promise<void>) {
  await page.emulateMedia({ media: "print" });
  await page.setViewportSize({ width: 700, height: 1000 });
  for (const [at, embed] of (await page.locator("pbisim-embed").all()).entries()) await inspect(embed, at);
}
