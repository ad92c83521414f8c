import { writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { COIN, ring } from "./models.mjs";
import { expect, type Playground, test } from "./playground.ts";
import { linkTo, onDisk } from "./site.ts";

const draftKeys = ({ page }: Playground) =>
  page.evaluate(() => Object.keys(localStorage).filter((key) => key.includes("/draft/")));

/** Each way to come by a document, with a question of it that is not the first. */
const SOURCES: [string, string, (playground: Playground, path: string) => Promise<unknown>][] = [
  ["a typed draft", "? bisim fair bent", (playground) => playground.write(COIN)],
  ["the first example", "? bisim u z", async () => {}],
  [
    "an untouched example",
    "? bisim s t",
    (playground) => playground.choose("Examples", "A wrong assumption"),
  ],
  ["a link", "? bisim fair bent", ({ page }) => page.goto(linkTo({ text: COIN, view: "graph", step: 2 }))],
  [
    "a dropped document",
    "? bisim fair bent",
    (playground) => playground.drop({ name: "c.plts", content: COIN }),
  ],
  [
    "a dropped model",
    "? bisim 0",
    (playground) => playground.drop({ name: "ring.aut", content: ring(6, 3) }),
  ],
  [
    "a saved page",
    "? bisim fair bent",
    async (playground, path) => {
      await playground.drop({ name: "c.plts", content: COIN });
      await expect(playground.answer).toContainText("fair");
      writeFileSync(
        path,
        (await playground.download(() => playground.choose("File", "one HTML file"))).bytes,
      );
      await playground.start(pathToFileURL(path).href);
      await expect(playground.page.getByRole("link", { name: "Lecture" })).toHaveCount(0);
    },
  ],
];

for (const [source, question, open] of SOURCES) {
  test(`a reload keeps the question, the view and the step of ${source}`, async ({
    playground,
    page,
  }, info) => {
    await open(playground, info.outputPath("saved.html"));
    await expect(playground.editor).toContainText(question);
    const drafts = await draftKeys(playground);
    await playground.showQuestion(question);
    await playground.tab("Steps").click();
    await playground.slider.fill("4");
    await expect(playground.slider).toHaveValue("4");
    const [text, answer] = [await playground.text(), await playground.answer.innerText()];
    await page.reload();
    await expect(playground.slider).toHaveValue("4");
    await expect(playground.answer).toHaveText(answer);
    await expect(page.locator(".on-show")).toContainText(question);

    await playground.tab("Graph").click();
    await page.reload();
    await expect(playground.tab("Graph")).toHaveAttribute("aria-pressed", "true");
    await playground.tab("Steps").click();
    await expect(playground.slider).toHaveValue("4");
    expect(await playground.text()).toBe(text);
    expect(await draftKeys(playground)).toEqual(drafts);
  });
}

test("the pace is key steps until the user chooses otherwise", async ({ playground, page }) => {
  await playground.tab("Steps").click();
  await playground.button("Key steps").click();
  await playground.button("Every line").click();
  await page.reload();
  await expect(playground.button("Every line")).toBeVisible();
  await playground.button("Next step").click();
  await expect(playground.slider).toHaveValue("2");
});

test("stepping writes nothing to the browser's storage", async ({ playground, page }) => {
  await playground.write(COIN);
  await playground.tab("Steps").click();
  await expect(playground.answer).toContainText("fair");
  await page.evaluate(() => {
    window.written = [];
    Storage.prototype.setItem = (key) => window.written.push(key);
  });
  for (const step of ["2", "3", "4"]) await playground.slider.fill(step);
  await playground.tab("Why").click();
  expect(await page.evaluate("written")).toEqual([]);
});

test("a link that is followed afresh opens on its own view, and on the steps if it names none", async ({
  playground,
  page,
}) => {
  const link = linkTo({ text: COIN, step: 3 });
  for (let visit = 0; visit < 2; visit++) {
    await page.goto(onDisk("lecture.html"));
    await playground.start(link);
    await expect(playground.slider).toHaveValue("3");
    await playground.tab("Graph").click();
  }
});

test("coming back from the lecture finds the page as it was left", async ({ playground, page }) => {
  await playground.choose("Examples", "Monty Hall");
  await playground.tab("Graph").click();
  await page.getByRole("link", { name: "Lecture" }).click();
  await expect(page).toHaveURL(/lecture/);
  await page.goBack();
  await expect(playground.editor).toContainText("Monty Hall");
  await expect(playground.tab("Graph")).toHaveAttribute("aria-pressed", "true");
});

test("a draft opens in a new tab on the question that was being typed", async ({ playground, page }) => {
  await playground.write(COIN);
  await playground.showQuestion("fair bent");
  await expect(playground.answer).toHaveText("fair and bent are not bisimilar");
  await page.keyboard.press("End");
  await page.keyboard.type(" # mine");
  const other = await page.context().newPage();
  await other.goto(onDisk());
  await expect(other.getByRole("status", { name: "Answer" })).toHaveText("fair and bent are not bisimilar");
});

test("a reload keeps a model's switches, and asks again for a model too large to keep", async ({
  playground,
  page,
}) => {
  await playground.drop({ name: "ring.aut", content: ring(6, 3) });
  await page.getByRole("checkbox", { name: "Ignore actions" }).click();
  await expect(playground.answer).toContainText("1 bisimilarity class");
  await page.reload();
  await expect(playground.answer).toContainText("1 bisimilarity class");

  const large = { name: "large.aut", content: ring(10_000, 5) };
  await playground.open(large);
  await expect(playground.answer).toContainText("5 bisimilarity classes");
  await playground.tab("Graph").click();
  for (let reload = 0; reload < 2; reload++) {
    await page.reload();
    await expect(playground.alert).toContainText("These questions are about large.aut");
    await expect(playground.answer).toHaveText("No answer yet: the model's file is missing");
  }
  await playground.open(large);
  await expect(playground.answer).toContainText("5 bisimilarity classes");
  await expect(playground.tab("Graph")).toHaveAttribute("aria-pressed", "true");
});
