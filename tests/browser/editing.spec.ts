import { settle } from "./fit-audit.mjs";
import { COIN, SLOW } from "./models.mjs";
import { expect, test } from "./playground.ts";
import { linkTo } from "./site.ts";

test("the page opens from disk, offline, on an answered example", async ({ playground }) => {
  await expect(playground.answer).toHaveText("s and t are bisimilar");
  await expect(playground.chips.first()).toHaveText("✓ bisimilar");
  await expect(playground.states).toHaveCount(7);
});

test("the theme button follows a change of the system's theme", async ({ playground, page }) => {
  await expect(playground.states.first()).toBeVisible();
  await expect(playground.button("Dark theme")).toBeVisible();
  await page.emulateMedia({ colorScheme: "dark" });
  await expect(playground.button("Light theme")).toBeVisible();
});

test("every example answers all its questions", async ({ playground, page }) => {
  await playground.button("Examples").click();
  const titles = await page
    .getByRole("group", { name: "Examples" })
    .locator(".item > span")
    .allTextContents();
  await page.keyboard.press("Escape");
  const examples = titles.filter((title) => title !== "A blank document");
  expect(examples.length).toBeGreaterThanOrEqual(6);
  for (const title of examples) {
    await playground.choose("Examples", title);
    await expect(playground.editor).toContainText(title);
    await expect(playground.chips.first()).toBeAttached();
    await expect(playground.chips.filter({ hasText: /^(…|⚠.*)$/ }), title).toHaveCount(0);
    await expect(playground.answer).not.toContainText("No answer");
  }
});

test("answers follow typing, and the cursor picks the question on show", async ({ playground }) => {
  await playground.write(COIN);
  await expect(playground.chips).toHaveText([/✓/, /✗/]);
  await playground.showQuestion("fair bent");
  await expect(playground.answer).toHaveText("fair and bent are not bisimilar");
  await playground.editor.press("ControlOrMeta+Home");
  await playground.editor.pressSequentially(
    "bent -flip-> 0.5 heads + 0.5 tails\nfair -flip-> 1/3 heads + 2/3 tails\n",
  );
  await expect(playground.answer).toHaveText("fair and bent are bisimilar");
});

test("an error is shown in place, dims the last picture, and can be mended with a click", async ({
  playground,
  page,
}) => {
  await playground.write(COIN);
  await expect(playground.answer).toHaveText("fair and fair are bisimilar");
  const broken = `${COIN}label haeds: win\n`;
  await playground.write(broken);
  await expect(playground.answer).toContainText("line 7, column 7");
  await expect(page.locator(".cm-lintRange-error")).toHaveText("haeds");
  await expect(page.locator(".scene.dimmed .node").first()).toBeVisible();
  expect(await playground.text()).toBe(broken);
  await playground.button("Write heads").click();
  await expect(playground.answer).toHaveText("fair and fair are bisimilar");
  expect(await playground.text()).toContain("label heads: win");
});

test("a bad question leaves the others answered, and columns count characters", async ({
  playground,
  page,
}) => {
  await playground.write('"🎲" -a-> t\n? bisim "🎲" nowhere\n? bisim t t\n');
  await expect(playground.chips).toHaveText(["⚠ error", "✓ bisimilar"]);
  await expect(page.locator(".cm-lintRange-error")).toHaveText("nowhere");
});

test("long work shows progress, can be cancelled, and gives way to an edit", async ({ playground, page }) => {
  await playground.write(SLOW);
  await expect(page.getByRole("progressbar")).toBeVisible();
  await playground.button("Cancel").click();
  await expect(playground.answer).toHaveText("Cancelled");
  await playground.button("Try again").click();
  await expect(page.getByRole("progressbar")).toBeVisible();
  await playground.write(COIN);
  await expect(playground.answer).toHaveText("fair and fair are bisimilar");
  await expect(page.getByRole("progressbar")).toBeHidden();
});

test("quick edits, cancels and switches in the middle of long work never show a stale answer", async ({
  playground,
  page,
}) => {
  // The one state's name says which text an answer is about.
  const textOf = (round) => `only${round} -a-> only${round}\n? bisim only${round} only${round}\n`;
  await page.evaluate(() => {
    const { document: live } = document.querySelector("pbisim-app").workspace;
    window.shown = [];
    addEventListener("pbisim-answer", ({ detail }) =>
      window.shown.push([detail.subjects[0].name, live.text]),
    );
  });
  for (let round = 0; round < 24; round++) {
    const isSlow = round % 8 === 0;
    await playground.write((isSlow ? SLOW : "") + textOf(round));
    if (!isSlow) {
      await page.waitForTimeout((round % 4) * 15);
      continue;
    }
    await playground.showQuestion("? distances");
    await expect(page.getByRole("progressbar")).toBeVisible();
    if (round === 8) await playground.button("Cancel").click();
    else await playground.showQuestion("? bisim");
  }
  await expect(playground.answer).toHaveText("only23 and only23 are bisimilar");
  await expect(playground.state("only23")).toBeVisible();
  const shown = await page.evaluate("shown");
  expect(shown.length).toBeGreaterThan(0);
  for (const [state, text] of shown) expect(text).toContain(`${state}\n`);
});

test("completion offers questions and then states", async ({ playground, page }) => {
  await playground.write(COIN);
  await expect(playground.chips).toHaveCount(2);
  for (const [typed, offered] of [
    ["? si", "sim"],
    ["he", "heads"],
    [" ta", "tails"],
  ]) {
    await page.keyboard.type(typed);
    await expect(page.getByRole("option", { selected: true }).locator(".cm-completionLabel")).toHaveText(
      offered,
    );
    await page.getByRole("option", { selected: true }).click();
  }
  await expect(playground.answer).toHaveText("tails does not simulate heads");
});

test("Enter after a name ends the line, though a longer name is on offer", async ({ playground, page }) => {
  await playground.write("tails -a-> tails\n");
  await expect(playground.states).toHaveCount(1);
  await page.keyboard.type("s -a-> t");
  await expect(page.getByRole("option").first()).toBeVisible();
  await page.keyboard.press("Enter");
  expect(await playground.text()).toBe("tails -a-> tails\ns -a-> t\n");
});

test("Ask a question starts from the pair on show", async ({ playground, page }) => {
  await playground.showQuestion("? bisim u z");
  await expect(playground.answer).toHaveText("u and z are not bisimilar");
  await playground.button("Ask a question").click();
  await page.getByRole("radio", { name: /How far apart are two states/ }).check();
  await playground.button("Ask").click();
  await expect(playground.answer).toHaveText("The distance between u and z is 1");
});

test("Ask a question, and clicking two states, each write the line", async ({ playground, page }) => {
  await playground.button("Ask a question").click();
  await page.getByRole("radio", { name: /simulate the left/ }).check();
  await page.getByRole("combobox", { name: "Left" }).fill("v");
  await page.getByRole("combobox", { name: "Right" }).fill("z");
  await playground.button("Ask").click();
  await expect(playground.answer).toHaveText("z simulates v");
  await playground.tab("Graph").click();
  await playground.compare("x", "y");
  await expect(playground.answer).toHaveText("x and y are bisimilar");
  expect(await playground.text()).toMatch(/\? sim v z\n\? bisim x y\n$/);
});

test("dragged states keep their places in one statement, and the step stays", async ({
  playground,
  page,
}) => {
  const text = `# Opened on its graph\n${await playground.text()}`;
  await page.goto(linkTo({ text, view: "graph", step: 5 }));
  await expect(playground.editor).toContainText("Opened on its graph");
  for (const name of ["u", "z"]) {
    await page.locator("pbisim-stage").evaluate(settle);
    const { x, y, width, height } = await playground.state(name).boundingBox();
    await page.mouse.move(x + width / 2, y + height / 2);
    await page.mouse.down();
    await page.mouse.move(x + width / 2 - 30, y + height / 2 - 20, { steps: 3 });
    await page.mouse.up();
    await expect(playground.editor).toContainText(`${name} (`);
    await expect
      .poll(async () => Math.round((await playground.state(name).boundingBox()).x - x))
      .toBeLessThan(-25);
  }
  const [, ...statements] = (await playground.text()).split(/^place /m);
  expect(statements).toHaveLength(1);
  expect(statements[0].match(/\w+(?= \()/g).toSorted()).toEqual([..."stuvxyz"]);
  await playground.tab("Steps").click();
  await expect(playground.slider).toHaveValue("5");
});

test("a state whose name needs quotes can be dragged, picked and renamed", async ({ playground, page }) => {
  await playground.write('"Ⅳ" -a-> "½"\n"½" -a-> "Ⅳ"\n');
  for (const name of ["Ⅳ", "½"]) {
    await expect(playground.state(name)).toBeVisible();
    const { x, y, width, height } = await playground.state(name).boundingBox();
    await page.mouse.move(x + width / 2, y + height / 2);
    await page.mouse.down();
    await page.mouse.move(x + width / 2 - 30, y + height / 2 - 20, { steps: 3 });
    await page.mouse.up();
    await expect(playground.editor).toContainText(`"${name}" (`);
  }
  await playground.compare("Ⅳ", "½");
  await expect(playground.answer).toHaveText("Ⅳ and ½ are bisimilar");

  await playground.button("Edit").click();
  await playground.state("½").click();
  await page.getByRole("textbox", { name: "Name" }).fill("①");
  await playground.button("Rename").click();
  await expect(playground.answer).toHaveText("Ⅳ and ① are bisimilar");
});
