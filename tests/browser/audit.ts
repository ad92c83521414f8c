import AxeBuilder from "@axe-core/playwright";
import { expect, type Page } from "@playwright/test";

/** Expects axe to find no violation in the page as it is. */
export async function audit(page: Page, view: string) {
  // The builder would send axe's megabyte of source twice for each audit, even to a page that has it.
  const axeSource = (await page.evaluate(() => "axe" in window)) ? ";" : undefined;
  // The legacy mode needs no second page, and there are no frames for it to miss.
  const { violations } = await new AxeBuilder({ page, axeSource })
    .setLegacyMode()
    // The lecture's formulas are thousands of spans that KaTeX hides from screen readers, and take most of the time.
    .exclude(".katex-html")
    .options({ resultTypes: ["violations"], rules: { "target-size": { enabled: true } } })
    .analyze();
  const found = violations.flatMap(({ id, nodes }) =>
    nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`),
  );
  expect.soft(found, view).toEqual([]);
}
