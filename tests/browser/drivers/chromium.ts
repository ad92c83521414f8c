import { readFileSync } from "node:fs";
import { chromium } from "@playwright/test";
import { launchOptions } from "../launch.mjs";
import { type Driver, VIEWPORT } from "./driver.ts";
import { pageDriver } from "./page.ts";

/** The system's Chromium, through Playwright. */
export async function startChromium(): Promise<Driver> {
  // Chromium would look for Google's servers.
  const browser = await chromium.launch(launchOptions("--host-resolver-rules=MAP * ~NOTFOUND"));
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
    close: () => browser.close(),
  };
}
