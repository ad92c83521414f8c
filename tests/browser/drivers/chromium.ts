import { readFileSync } from "node:fs";
import type { Browser } from "@playwright/test";
import { type Driver, VIEWPORT } from "./driver.ts";
import { pageDriver } from "./page.ts";

/** A window of the Chromium that the other tests use. */
export async function startChromium(browser: Browser): Promise<Driver> {
  const page = await browser.newPage({ viewport: VIEWPORT });
  return {
    ...pageDriver(page),
    async chooseFile(input, path) {
      await (await page.evaluateHandle(input)).asElement().setInputFiles(path);
    },
    async download(action) {
      const [file] = await Promise.all([page.waitForEvent("download"), action()]);
      return { name: file.suggestedFilename(), bytes: readFileSync(await file.path()) };
    },
    close: () => page.close(),
  };
}
