/** The system's Firefox, through Puppeteer and WebDriver BiDi. */
import { mkdirSync, readdirSync, readFileSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { expect } from "@playwright/test";
import puppeteer from "puppeteer-core";
import { firefox } from "../../../scripts/setup/places.mjs";
import { type Driver, VIEWPORT } from "./driver.ts";
import { environmentIn } from "./environment.ts";
import { pageDriver } from "./page.ts";

export async function startFirefox(folder: string): Promise<Driver> {
  const downloads = join(folder, "downloads");
  mkdirSync(downloads);
  const browser = await puppeteer.launch({
    browser: "firefox",
    executablePath: firefox(),
    defaultViewport: VIEWPORT,
    timeout: 80_000,
    env: environmentIn(folder),
    extraPrefsFirefox: {
      // Firefox would look for Mozilla's servers.
      "network.dns.disabled": true,
      "browser.download.folderList": 2,
      "browser.download.dir": downloads,
      "browser.download.alwaysOpenPanel": false,
    },
  });
  const page = await browser.newPage();
  /** Firefox makes an empty file first, and writes to a `.part` beside it. */
  const finished = () =>
    readdirSync(downloads).filter(
      (name) => !name.endsWith(".part") && statSync(join(downloads, name), { throwIfNoEntry: false })?.size,
    );
  return {
    ...pageDriver(page),
    async chooseFile(input, path) {
      await (await page.evaluateHandle(input)).asElement().uploadFile(path);
    },
    async download(action) {
      await action();
      await expect.poll(finished).toHaveLength(1);
      const [name] = finished();
      const bytes = readFileSync(join(downloads, name));
      rmSync(join(downloads, name));
      return { name, bytes };
    },
    close: () => browser.close(),
  };
}
