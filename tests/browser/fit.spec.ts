/** Every screen of every example fits a small laptop and a phone. With PBISIM_SCREENSHOTS, that folder gets a picture of each. */
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../../scripts/setup/places.mjs";
import { faultsIn, SCREENS, settle } from "./fit-audit.mjs";
import { expect, test } from "./playground.ts";
import { linkTo } from "./site.ts";

const STEPS_SEEN = 6;

const documentsIn = (folder: string) =>
  readdirSync(join(root, folder))
    .filter((name) => name.endsWith(".plts"))
    .map((name) => ({
      name: name.replace(".plts", ""),
      text: readFileSync(join(root, folder, name), "utf8"),
    }));

const documents = [...documentsIn("web/examples"), ...documentsIn("tests/browser/dozen-states")];

async function open(page, text: string) {
  await page.goto(linkTo({ text, view: "answer" }));
  // A locator would search the page again for each of the thousands of calls.
  const stage = await page.locator("pbisim-stage").elementHandle();
  await stage.evaluate(settle);
  return stage;
}

for (const [screenName, screen] of Object.entries(SCREENS)) {
  test.describe(`on a ${screenName}`, () => {
    test.use({ viewport: screen.viewport });

    for (const { name, text } of documents) {
      test(`nothing of ${name} scrolls, overlaps, is clipped or is tiny`, async ({ page }) => {
        const stage = await open(page, text);
        const inspect = async (place: string, change, argument) => {
          await stage.evaluate(change, argument);
          await stage.evaluate(settle);
          expect.soft(await stage.evaluate(faultsIn, screen), place).toEqual([]);
          const folder = process.env.PBISIM_SCREENSHOTS;
          if (folder) await page.screenshot({ path: join(folder, `${name} ${place} ${screenName}.png`) });
        };
        const questions = await stage.evaluate(({ document }) => document.outline.questions.length);
        expect(questions).toBeGreaterThan(0);
        for (let index = 0; index < questions; index++) {
          await stage.evaluate(({ document }, index) => document.select({ index }), index);
          const view = (view: string) =>
            inspect(
              `question ${index + 1} ${view}`,
              (stage, view) => Object.assign(stage, { view }).view,
              view,
            );
          await view("answer");
          await expect(page.getByRole("status", { name: "Answer" })).not.toContainText("No answer");
          const parts = await stage.evaluate(({ shown }) => shown.scene.pages?.total ?? 1);
          for (let part = 1; part < Math.min(parts, STEPS_SEEN); part++)
            await inspect(
              `question ${index + 1} part ${part + 1}`,
              ({ shown }, part) => shown.scene.pages.go(part),
              part,
            );
          for (const other of ["graph", "game", "steps"])
            if (await stage.evaluate(({ present }, view) => present.nearest(view) === view, other))
              await view(other);
          const total = await stage.evaluate(({ present }) => present.playback?.trace.total ?? 1);
          const steps = Array.from({ length: STEPS_SEEN }, (_, at) =>
            Math.ceil(((at + 1) * total) / STEPS_SEEN),
          );
          for (const [at, step] of [...new Set(steps)].filter((step) => step > 1).entries()) {
            const place = { step, predict: at % 3 === 1 };
            await inspect(
              `question ${index + 1} step ${step}`,
              (stage, place) => Object.assign(stage, place).step,
              place,
            );
          }
        }
      });
    }
  });
}

test("the audit notices each kind of fault", async ({ page }) => {
  await page.setViewportSize(SCREENS.laptop.viewport);
  const stage = await open(page, documents[0].text);
  for (const [rule, fault] of [
    [".rail { max-height: 3em }", /scrolls/],
    [".note-line { margin-left: -9em }", /overlaps/],
    [".narration { height: 0.5em; overflow: hidden }", /is clipped/],
    [".tabs { font-size: 11px }", /is 11\.0 px/],
    [".picture { max-width: 20em }", /% of the screen/],
  ] as const) {
    const style = await stage.evaluateHandle(({ renderRoot }, rule) => {
      const element = document.createElement("style");
      element.textContent = rule.replace(/;| }/g, " !important$&");
      return renderRoot.appendChild(element);
    }, rule);
    expect((await stage.evaluate(faultsIn, SCREENS.laptop)).join("\n")).toMatch(fault);
    await style.evaluate((element) => element.remove());
  }
});
