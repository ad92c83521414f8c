import { audit } from "./audit.ts";
import { ring } from "./models.mjs";
import { expect, test } from "./playground.ts";

for (const colorScheme of ["light", "dark"] as const) {
  test.describe(`in the ${colorScheme} theme`, () => {
    test.use({ colorScheme });

    test("axe finds no violation in any picture", async ({ playground, page }) => {
      const views: [string, string, RegExp | undefined][] = [
        ["Two ways to toss", "? bisim s t", /flow grows/],
        ["Two ways to toss", "? classes", undefined],
        ["A wrong assumption", "? bisim p P", /^A wrong assumption/],
        ["A mixture", "? bisim s t", undefined],
        ["A mixture", "? sim s t", undefined],
        ["Lifting a relation", "? lift D R E", /backward edge/],
        ["The cheapest way", "Bread Cafes", /cycle gain and lose/],
        ["The least of many", "? distance s t", /^m₃/],
        ["How far apart", "? statemetric m", undefined],
        ["How far apart", "? distance fair bent", undefined],
      ];
      for (const [example, question, step] of views) {
        await playground.choose("Examples", example);
        await playground.showQuestion(question);
        await expect(playground.chips.filter({ hasText: /^…$/ })).toHaveCount(0);
        if (step) {
          await playground.stepTo(step);
          await audit(page, `${example}: steps`);
        }
        await playground.tab("Why").click();
        await audit(page, `${example}: evidence of ${question}`);
      }
      await playground.button("Drag a probability").click();
      await expect(page.getByRole("slider", { name: "Probability" })).toBeVisible();
      await audit(page, "dragging a probability");
    });

    test("axe finds no violation in menus, dialogs, errors or a model's summary", async ({
      playground,
      page,
    }) => {
      for (const name of ["Examples", "File", "Help", "More ways to pass it on", "Ask a question"]) {
        await playground.button(name).click();
        await expect(page.locator("dialog[open], :popover-open")).toBeVisible();
        await audit(page, name);
        await page.keyboard.press("Escape");
      }
      await playground.write("s -a-> 1/2 t\n");
      await expect(playground.answer).toContainText("error");
      await audit(page, "an error");
      await playground.open({ name: "ring.aut", content: ring(6, 3) });
      await expect(playground.answer).toContainText("3 bisimilarity classes");
      await audit(page, "a model from a file");
    });
  });
}

test("Tab leads through the whole page, and a question can be asked by keyboard alone", async ({
  playground,
  page,
}) => {
  const tabTo = async (target) => {
    for (let presses = 0; presses < 40; presses++) {
      await page.keyboard.press("Tab");
      if (await target.evaluate((element) => element.matches(":focus"))) return;
    }
    throw new Error(`Tab does not reach ${target}`);
  };
  await tabTo(playground.button("Share"));
  await tabTo(playground.editor);
  await tabTo(playground.state("s"));
  for (const key of ["Enter", "ArrowRight", "Enter"]) await page.keyboard.press(key);
  await expect(playground.answer).toHaveText("s and u are not bisimilar");
  await tabTo(playground.button("Watch the algorithm find it"));
  await page.keyboard.press("Enter");
  await expect(playground.slider).toHaveValue("1");
  await tabTo(playground.button("Next step"));
  await page.keyboard.press("Space");
  await expect(playground.slider).not.toHaveValue("1");
});

test("at 360 pixels nothing spills over the side", async ({ playground, page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  for (const example of ["Two ways to toss", "Lifting a relation", "The cheapest way", "The least of many"]) {
    await playground.choose("Examples", example);
    for (const view of ["Steps", "Why"]) {
      await playground.button(view).click();
      await expect(playground.button(view)).toHaveAttribute("aria-pressed", "true");
      expect(await page.evaluate(() => document.documentElement.scrollWidth), `${example}: ${view}`).toBe(
        360,
      );
    }
  }
});
