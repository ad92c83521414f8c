import { readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../../scripts/setup/places.mjs";
import { openPage, SCRIPT } from "./converters.ts";
import { faultsIn } from "./fit-audit.mjs";
import { COIN, COINS, embedOf, SLOW, twoRings } from "./models.mjs";
import { expectAllDrawn, onPaper, printedPages } from "./paper.ts";
import { expect, Playground, test } from "./playground.ts";

const FOR_THE_SCREEN =
  /\b(Next|Press|Pick|Click|click|Point at|Hint|Undo|Key steps|Every line|Predict|Check my|Open in)\b/;
const example = (name: string) => readFileSync(join(root, "web", "examples", `${name}.plts`), "utf8");

test("every embed prints whole, light and without buttons, though none was scrolled to", async ({
  page,
}, info) => {
  const embeds = [
    [`${COINS}? bisim s t`, 'step="53" predict playground="index.html"', /1\/2 of 1\/2.*The flow grows/],
    [
      COIN,
      'view="answer" question="2" style="height: 500px"',
      /not bisimilar.*1\. Both can do.*2\. heads can do/,
    ],
    [`# my notes\n${COIN}`, 'editable theme="dark" view="graph"', /# my notes.*\? bisim fair bent.*heads/],
    [COIN, 'view="game" question="2"', /Are fair and bent bisimilar\?.*Attack at/],
    [example("14-kantorovich"), 'step="13"', /mass moved/],
    [example("15-how-far-apart"), 'view="answer" figure', /mass × distance/],
    [example("09-die"), 'view="answer"', /start.*one colour/],
    [COIN, 'exercise question="2"', /Are fair and bent bisimilar\?.*heads/],
  ] as const;
  const body = embeds.map(
    ([text, attributes]) => `<div style="break-before: page">${embedOf(text, attributes)}</div>`,
  );
  await openPage(page, info, `${SCRIPT}<p style="height: 800px">Title</p>${body.join("")}`);
  await expectAllDrawn(page);
  await page
    .getByRole("button", { name: "Zoom in" })
    .first()
    .evaluate((button) => button.click());
  const pages = await printedPages(page);
  for (const [at, [, attributes, words]] of embeds.entries()) {
    expect.soft(pages[at + 1], attributes).toMatch(words);
    expect.soft(pages[at + 1], attributes).not.toMatch(FOR_THE_SCREEN);
  }
  await expect(new Playground(page).slider.first()).toHaveValue("53");

  await onPaper(page, async (embed, at) => {
    await expect
      .soft(embed.locator("button, input, textarea").filter({ visible: true }), embeds[at][1])
      .toHaveCount(0);
    await expect(embed.locator(".frame")).toHaveCSS("color-scheme", "light");
    const picture = embed.locator("pbisim-stage, pbisim-exercise");
    await picture.scrollIntoViewIfNeeded();
    const faults = await picture.evaluate(faultsIn, { leastShare: 0, leastText: 9, pageScrolls: true });
    expect.soft(faults, embeds[at][1]).toEqual([]);
  });
});

test("a graph that a phone shows in part is printed whole", async ({ page }, info) => {
  await page.setViewportSize({ width: 390, height: 760 });
  await openPage(page, info, SCRIPT + embedOf(twoRings(8), 'figure view="graph" height="250"'));
  const part = page.getByText(/\d+ of 16 states/);
  await expect(part).toBeVisible();
  const names = async () => new Set((await printedPages(page)).join().match(/\b[st]\d\b/g)).size;
  await expect.poll(names).toBe(16);
  await expect(part).toBeVisible();
});

test("an embed that is not ready prints its text, and says so", async ({ page }, info) => {
  await openPage(page, info, SCRIPT + embedOf(`# slow one\n${SLOW}`, "figure"));
  await expect(page.getByRole("progressbar")).toBeVisible();
  expect((await printedPages(page)).join()).toMatch(/not ready yet.*# slow one/);
});

for (const name of ["01-one-coin", "14-kantorovich", "15-how-far-apart", "10-monty-hall"]) {
  test(`the handout of ${name} has no button, and no word about one`, async ({ playground, page }) => {
    await playground.write(example(name).replace(/^#.*/gm, ""));
    await playground.tab("Steps").click();
    await expect(playground.slider).toBeVisible();
    const total = await playground.slider.getAttribute("max");
    await page.setContent((await playground.export("All steps", "Handout")).text);
    await expect(page.locator("button, input")).toHaveCount(0);
    const words = (await printedPages(page)).join(" ");
    expect(words).toContain(` ${total}. `);
    expect(words).not.toMatch(FOR_THE_SCREEN);
    await page.setViewportSize({ width: 700, height: 1000 });
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(700);
  });
}
