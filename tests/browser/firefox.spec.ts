/** The main path in the system's Firefox. Playwright drives only its own build, so Puppeteer does, over WebDriver BiDi. */

import { expect, test } from "@playwright/test";
import puppeteer from "puppeteer-core";
import { which } from "../../scripts/setup/shell.mjs";
import { onDisk } from "./site.ts";

const executablePath = process.env.PBISIM_FIREFOX ?? which("firefox-esr", "firefox");

test("in Firefox the page answers, steps, follows typing, keeps the work and shows an embed", async () => {
  test.skip(!executablePath, "Firefox is not on PATH, and PBISIM_FIREFOX does not name it");
  const browser = await puppeteer.launch({
    browser: "firefox",
    executablePath,
    defaultViewport: { width: 1360, height: 800 },
  });
  try {
    const page = await browser.newPage();
    const shows = (selector: string, text: string) =>
      expect
        .poll(() => page.$eval(`>>> ${selector}`, (element) => element.textContent).catch(() => ""))
        .toContain(text);
    await page.goto(onDisk());
    await shows("[role=status]", "s and t are bisimilar");
    await shows(".node", "State s");
    await page.click(">>> .tabs button:nth-child(2)");
    await shows(".position", "Step 1 of");
    await page.keyboard.press("End");
    await shows(".position", "Step 58 of 58");
    await page.reload();
    await shows(".position", "Step 58 of 58");
    await page.click(">>> .cm-line:last-child");
    await page.keyboard.type("x -c-> x\n");
    await shows("[role=status]", "s and t are not bisimilar");
    await page.reload();
    await shows("[role=status]", "s and t are not bisimilar");
    await page.goto(onDisk("lecture.html"));
    await shows("[role=status]", "s and t are bisimilar");
  } finally {
    await browser.close();
  }
});
