/** What is around the stage: the header, its menus, and the text beside or instead of the picture. */
import { readdirSync, readFileSync } from "node:fs";
import type { Locator } from "@playwright/test";
import { audit } from "./audit.ts";
import { SCREENS } from "./fit-audit.mjs";
import { COIN, ring } from "./models.mjs";
import { expect, type Playground, test } from "./playground.ts";

const gallery = new URL("../../web/examples/", import.meta.url);
const TITLES = readdirSync(gallery)
  .filter((name) => name.endsWith(".plts"))
  .map((name) => readFileSync(new URL(name, gallery), "utf8").split("\n")[0].slice("# ".length));

const scrolls = (box: Locator) =>
  box.evaluate((it) => it.scrollHeight > it.clientHeight || it.scrollWidth > it.clientWidth);

async function expectToFit(menu: Locator) {
  await expect(menu).toBeInViewport({ ratio: 1 });
  expect(await scrolls(menu)).toBe(false);
}

function storeDrafts({ page }: Playground, total: number) {
  return page.evaluate((length) => {
    for (let saved = 1; saved <= length; saved++) {
      const text = `# Draft ${saved}, ${"with a long title ".repeat(5)}\n`;
      localStorage.setItem(`pbisim/1/draft/${saved}`, JSON.stringify({ text, saved }));
    }
  }, total);
}

for (const [screen, { viewport }] of Object.entries(SCREENS)) {
  test.describe(`on a ${screen}`, () => {
    test.use({ viewport });

    test("the first screen says what pbisim is, leads to the lecture, and does not scroll", async ({
      playground,
      page,
    }) => {
      await expect(page.getByRole("banner").getByText("probabilistic bisimulation")).toBeInViewport();
      await expect(page.getByRole("link", { name: "Lecture" })).toHaveAttribute("href", "lecture.html");
      await expect(playground.tab("Why")).toHaveAttribute("aria-pressed", "true");
      expect(await scrolls(page.locator("html"))).toBe(false);
    });

    for (const colorScheme of ["light", "dark"] as const) {
      test(`every menu fits the screen, and passes axe in the ${colorScheme} theme`, async ({
        playground,
        page,
      }) => {
        await page.emulateMedia({ colorScheme });
        await storeDrafts(playground, 20);
        const shared = playground.isPhone ? [] : (["More ways to pass it on"] as const);
        for (const name of ["Examples", "File", ...shared] as const) {
          const menu = await playground.openMenu(name);
          await expectToFit(menu);
          await audit(page, name);
          for (const summary of await menu.locator("summary").all()) {
            await summary.click();
            await expectToFit(menu);
          }
          await page.keyboard.press("Escape");
        }
        await playground.command("Help");
        await audit(page, "Help");
        await page.keyboard.press("Escape");
        await playground.drop({ name: "ring.aut", content: ring(6, 3) });
        await expect(playground.answer).toContainText("3 bisimilarity classes");
        if (playground.isPhone) await playground.tab("Text").click();
        await audit(page, "the text and the files");
      });
    }

    test("every example opens on Why, with its explanation unwrapped and in view", async ({ playground }) => {
      test.slow();
      for (const title of TITLES) {
        await playground.tab("Graph").click();
        await playground.choose("Examples", title);
        await expect(playground.tab("Why")).toHaveAttribute("aria-pressed", "true");
        if (playground.isPhone) await playground.button(`${title} Read about it`).click();
        const comments = playground.editor.locator(".cm-line", { hasText: /^#/ });
        await expect(comments.first()).toHaveText(`# ${title}`);
        await expect(comments.first()).toBeInViewport({ ratio: 1 });
        const heights = await comments.evaluateAll((lines) => lines.map((line) => line.clientHeight));
        expect(Math.max(...heights), title).toBeLessThan(1.5 * Math.min(...heights));
      }
    });
  });
}

test("the oldest of many drafts can be opened and deleted", async ({ playground, page }) => {
  await storeDrafts(playground, 20);
  await playground.choose("File", "All 20 documents");
  const dialog = page.getByRole("dialog", { name: "Recent" });
  page.once("dialog", (confirmation) => confirmation.accept());
  await dialog.getByRole("button", { name: /^Delete Draft 1,/ }).click();
  await expect(dialog.getByRole("button", { name: /^Draft/ })).toHaveCount(19);
  await dialog.getByRole("button", { name: /^Draft 2,/ }).click();
  await expect(dialog).toBeHidden();
  await expect(playground.editor).toContainText("Draft 2,");
});

test("the arrow keys walk through a menu, and do not step", async ({ playground, page }) => {
  await playground.tab("Steps").click();
  await playground.openMenu("Examples");
  for (const key of ["ArrowRight", "ArrowDown", "ArrowDown"]) await page.keyboard.press(key);
  await expect(playground.slider).toHaveValue("1");
  await page.keyboard.press("Enter");
  await expect(playground.answer).toHaveText("fair and bent are not bisimilar");
});

test("Present starts by its button or by Shift+F5, a clicker steps, and Esc ends it", async ({
  playground,
  page,
}) => {
  await playground.tab("Steps").click();
  for (const start of [() => playground.command("Present"), () => playground.editor.press("Shift+F5")]) {
    await playground.slider.fill("1");
    await start();
    await expect(playground.button("Stop presenting")).toBeVisible();
    await page.keyboard.press("PageDown");
    await expect(playground.slider).not.toHaveValue("1");
    await page.keyboard.press("Escape");
    await expect(playground.button("Stop presenting")).toBeHidden();
  }
});

test("a question from the picture is answered while the editor is hidden", async ({ playground }) => {
  await playground.button("Hide the editor").click();
  await expect(playground.editor).toBeHidden();
  await playground.tab("Graph").click();
  await playground.compare("x", "y");
  await expect(playground.answer).toHaveText("x and y are bisimilar");
});

test("the link can be read as well as copied", async ({ playground, page }) => {
  const link = await playground.share();
  await playground.choose("More ways to pass it on", "Show the link");
  await expect(page.getByRole("textbox", { name: "Link" })).toHaveValue(link);
});

test.describe("a phone", () => {
  test.use({ viewport: SCREENS.phone.viewport, hasTouch: true });

  test("shows the text or the picture, and answers follow typing in the text", async ({
    playground,
    page,
  }) => {
    const picture = page.locator(".scene");
    await expect(playground.editor).toBeHidden();
    await playground.choose("Examples", "A blank document");
    await expect(playground.editor).toBeVisible();
    await playground.write(COIN);
    await expect(playground.answer).toHaveText("fair and fair are bisimilar");
    await expect(picture).toBeHidden();
    await page.reload();
    await playground.chips.nth(1).tap();
    await expect(playground.answer).toHaveText("fair and bent are not bisimilar");
    await expect(picture).toBeVisible();
    await expect(playground.editor).toBeHidden();
  });

  test("goes to the text to show an error", async ({ playground, page }) => {
    await playground.write(`${COIN}label haeds: win\n`);
    await expect(playground.editor).toBeHidden();
    await playground.button("Show me").tap();
    await expect(playground.editor).toBeFocused();
    await page.keyboard.type("heads");
    await expect.poll(() => playground.text()).toBe(`${COIN}label heads: win\n`);
  });

  test("asks a question from its menu", async ({ playground, page }) => {
    await playground.choose("File", "Ask a question");
    await page.getByRole("combobox", { name: "Left" }).fill("x");
    await page.getByRole("combobox", { name: "Right" }).fill("y");
    await playground.button("Ask").tap();
    await expect(playground.answer).toHaveText("x and y are bisimilar");
  });
});
