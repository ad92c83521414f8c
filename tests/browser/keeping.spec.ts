import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { deflateSync } from "node:zlib";
import { AWKWARD, COIN, ring } from "./models.mjs";
import { expect, Playground, test } from "./playground.ts";
import { onDisk, siteFolder } from "./site.ts";

const frozen = (name: string) => readFileSync(new URL(`format-1/${name}`, import.meta.url), "utf8");

test("a link holds the text, question, view and step, and nothing is sent", async ({
  page,
  site,
  browser,
}) => {
  const playground = new Playground(page);
  await playground.start(site.url);
  await playground.write(COIN);
  await playground.showQuestion("fair bent");
  await expect(playground.answer).toHaveText("fair and bent are not bisimilar");
  await playground.tab("Steps").click();
  await playground.slider.fill("7");
  const sentence = await playground.narration.innerText();
  await playground.tab("Graph").click();
  const link = await playground.share();

  const reader = new Playground(await browser.newPage());
  await reader.start(link);
  await expect(reader.answer).toHaveText("fair and bent are not bisimilar");
  await expect(reader.tab("Graph")).toHaveAttribute("aria-pressed", "true");
  await reader.tab("Steps").click();
  await expect(reader.narration).toHaveText(sentence);
  expect(await reader.text()).toBe(COIN);
  expect(site.requests.filter((url) => !/\/([a-z-]+\.(html|js|txt))?$/.test(url))).toEqual([]);
  await reader.page.close();
});

test("a link brings attached files and their switches along", async ({ playground, page }) => {
  await playground.open({ name: "ring.aut", content: ring(6, 3) });
  await page.getByRole("checkbox", { name: "Ignore actions" }).click();
  await expect(playground.answer).toContainText("1 bisimilarity class");
  const link = await playground.share();
  await playground.choose("Examples", "Two ways to toss");
  await expect(playground.answer).toHaveText("s and t are bisimilar");
  await page.goto(link);
  await expect(playground.answer).toHaveText("The 6 states fall into 1 bisimilarity class");
});

test("damaged, cut-off, oversized and newer links are refused, and the work stays", async ({
  playground,
  page,
}) => {
  await playground.write(COIN);
  const good = frozen("link.txt").trim();
  const huge = deflateSync(JSON.stringify({ text: "#".repeat(17 * 2 ** 20) })).toString("base64url");
  for (const [fragment, message] of [
    [good.slice(0, -9), "damaged or cut off"],
    [`#v1=${huge}`, "limit of 16 MB"],
    [`${good.slice(0, 60)}AAAA${good.slice(64)}`, "damaged or cut off"],
    [good.replace("v1", "v2"), "newer pbisim"],
  ]) {
    await page.goto(onDisk() + fragment);
    await expect(playground.alert).toContainText(message);
  }
  await page.reload();
  await expect(playground.alert).toContainText("newer pbisim");
  await expect(playground.answer).toHaveText("fair and fair are bisimilar");
});

test("a document, a link and an autosave of format 1 still open", async ({ playground, page }) => {
  const text = frozen("document.plts");
  await playground.open({ name: "document.plts", content: text });
  await expect(playground.chips).toHaveText([/✗/, /✓/, "1/12"]);
  await page.goto(onDisk() + frozen("link.txt").trim());
  await expect(playground.answer).toHaveText("D and E are related by the lifting of R");
  await expect(playground.slider).toHaveValue("3");
  await page.evaluate((stored) => Object.assign(localStorage, stored), JSON.parse(frozen("autosave.json")));
  await playground.start();
  await expect(playground.answer).toContainText("under m is 1/12");
  expect(await playground.text()).toBe(text);
});

test("work survives a reload, an example, a file and a link", async ({ playground, page }) => {
  const mine = `# My coin\n${COIN}`;
  await playground.write(mine);
  await page.reload();
  await expect(playground.answer).toHaveText("fair and fair are bisimilar");
  await playground.choose("Examples", "A wrong assumption");
  await playground.write("# Another\n");
  await playground.open({ name: "ring.aut", content: ring(6, 3) });
  await expect(playground.answer).toContainText("3 bisimilarity classes");
  await page.goto(onDisk() + frozen("link.txt").trim());
  await expect(playground.answer).toContainText("lifting of R");
  await playground.write("# A third\n");
  await playground.choose("File", "My coin");
  await expect.poll(() => playground.text()).toBe(mine);
});

test("two tabs that edit one document both keep their work", async ({ playground, context }) => {
  await playground.write(`# Shared\n${COIN}`);
  const other = new Playground(await context.newPage());
  await other.start();
  await expect(other.editor).toContainText("Shared");
  await other.write(`# Second tab\n${COIN}`);
  await playground.write(`# First tab\n${COIN}`);
  for (const [tab, title] of [
    [playground, "First tab"],
    [other, "Second tab"],
  ] as const) {
    await tab.page.reload();
    await expect(tab.editor).toContainText(title);
  }
});

test("with storage blocked, the page works, says so, and keeps work while it is open", async ({ page }) => {
  await page.addInitScript(() => {
    const refuse = () => {
      throw new DOMException("Access is denied", "SecurityError");
    };
    for (const name of ["localStorage", "sessionStorage"])
      Object.defineProperty(window, name, { get: refuse });
  });
  const playground = new Playground(page);
  await playground.start();
  await playground.write(`# Mine\n${COIN}`);
  await expect(playground.alert).toContainText("not being kept");
  await playground.choose("Examples", "A wrong assumption");
  await playground.choose("File", "Mine");
  await expect(playground.answer).toHaveText("fair and fair are bisimilar");
});

test("with storage full, the page says so until there is room again", async ({ playground, page }) => {
  await page.evaluate(() => {
    for (let size = 2 ** 23; size >= 1; size /= 2) {
      try {
        localStorage.setItem(`filler ${size}`, "x".repeat(size));
      } catch {}
    }
  });
  await playground.write(COIN);
  await expect(playground.alert).toContainText("storage is full");
  await expect(playground.answer).toHaveText("fair and fair are bisimilar");
  await page.evaluate(() => localStorage.clear());
  await page.keyboard.type("#");
  await expect(playground.alert).toHaveText("");
});

test("a document is saved as .plts, and as one page that works alone", async ({ playground, page }, info) => {
  await playground.write(AWKWARD);
  await expect(playground.answer).toContainText("</script> are bisimilar");
  await playground.tab("Steps").click();
  await playground.slider.fill("4");
  expect((await playground.download(() => playground.choose("File", "Save as .plts"))).text).toBe(AWKWARD);
  const { bytes } = await playground.download(() => playground.choose("File", "one HTML file"));
  writeFileSync(info.outputPath("saved.html"), bytes);
  await page.evaluate(() => localStorage.clear());
  await playground.start(pathToFileURL(info.outputPath("saved.html")).href);
  await expect(playground.answer).toHaveText("<b>x and </script> are bisimilar");
  await expect(playground.slider).toHaveValue("4");
});

test("a hosted copy picks up a new release, and opens once its server is gone", async ({ page, site }) => {
  const playground = new Playground(page);
  await playground.start(site.url);
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  site.files.set(
    "index.html",
    readFileSync(join(siteFolder, "index.html"), "utf8").replace("<title>", "<title>New "),
  );
  await page.reload();
  await expect(page).toHaveTitle(/^New /);
  site.stop();
  await playground.start(`${site.url}index.html`);
  await expect(page).toHaveTitle(/^New /);
  await expect(playground.answer).toHaveText("s and t are bisimilar");
  await page.goto(`${site.url}lecture.html`);
  await expect(playground.answer.first()).toHaveText("s and t are bisimilar");
});

test("the page carries the licences of what it bundles", async ({ playground, page }) => {
  await playground.button("Help").click();
  await page.getByText("Licences of what it bundles").click();
  const notices = await page.getByRole("textbox", { name: "Licences" }).inputValue();
  for (const name of ["GLPK", "GMP", "Boost", "@codemirror/view", "lit-html", "SIL Open Font License"]) {
    expect(notices).toContain(name);
  }
});
