import type { Driver } from "./driver.ts";

/** The part of a driver that a page of Playwright's and one of Puppeteer's do alike. */
export const pageDriver = (page): Omit<Driver, "chooseFile" | "download" | "close"> => ({
  goto: (url) => page.goto(url),
  reload: () => page.reload(),
  evaluate: (expression) => page.evaluate(expression),
  async stroke(points) {
    for (const [index, { x, y }] of points.entries()) {
      await page.mouse.move(x, y);
      if (index === 0) await page.mouse.down();
    }
    await page.mouse.up();
  },
  press: (key) => page.keyboard.press(key),
  type: (text) => page.keyboard.type(text),
  screenshot: () => page.screenshot(),
});
