import { COIN, ring } from "./models.mjs";
import { corpusFile, expect, test } from "./playground.ts";

const CHAIN = { name: "chain.tra", content: "3 4\n0 1 0.5\n0 2 0.5\n1 1 1\n2 2 1\n" };
const LABELS = { name: "chain.lab", content: '0="init" 1="goal"\n0: 0\n1: 1\n' };

test("a document opens in the editor, however it was saved", async ({ playground }) => {
  const text = COIN.replaceAll("fair", "équitable");
  const saved = {
    utf16: Buffer.from(`\uFEFF${text}`, "utf16le"),
    latin1: Buffer.from(text.replaceAll("\n", "\r\n"), "latin1"),
  };
  for (const [name, content] of Object.entries(saved)) {
    await playground.write("");
    await playground.drop({ name: `${name}.plts`, content });
    await expect(playground.answer).toHaveText("équitable and équitable are bisimilar");
    expect(await playground.text()).toBe(text);
  }
});

test("mCRL2's dice and Monty Hall are drawn and can be stepped through", async ({ playground, page }) => {
  for (const [name, states] of [
    ["dice", 26],
    ["monty_hall", 10],
  ] as const) {
    await playground.drop(corpusFile(`mcrl2/${name}.aut`));
    await expect(playground.answer).toContainText(`The ${states} states`);
    await expect(playground.tab("Why")).toHaveAttribute("aria-pressed", "true");
    await playground.tab("Graph").click();
    await expect(playground.states.first()).toBeVisible();
    if (await playground.button(`Show all ${states}`).isVisible())
      await playground.button(`Show all ${states}`).click();
    await expect(playground.states).toHaveCount(states);
    await playground.showQuestion("? bisim");
    await playground.tab("Steps").click();
    await playground.button(/^(Key steps|Every line)$/).click();
    await page.getByRole("group", { name: "Pace" }).getByRole("button", { name: "Every line" }).click();
    await playground.stepTo(/Match returns true/);
  }
});

test("a large file stays out of the editor, and is summed up, asked about and minimised", async ({
  playground,
  page,
}) => {
  await playground.drop({ name: "ring.aut", content: ring(30_000, 5) });
  await expect(playground.answer).toHaveText("The 30,000 states fall into 5 bisimilarity classes");
  await expect(page.getByRole("region", { name: "Model files" })).toContainText(
    "30,000 states · 30,000 transitions",
  );
  await expect(playground.card(/quotient/i).locator(".node")).toHaveCount(5);
  expect(await playground.text()).not.toContain("tick");
  await playground.write("? bisim 3 29998\n");
  await expect(playground.answer).toHaveText("3 and 29998 are bisimilar");
  await playground.tab("Graph").click();
  await expect(page.getByText(/\d+ of 30,000 states/)).toBeVisible();
  await expect(playground.state("29998")).toBeVisible();
  const { name, text } = await playground.download(() => playground.button("Minimise").click());
  expect([name, text.split("\n")[0].replaceAll(" ", "")]).toEqual(["ring-minimal.aut", "des(0,5,5)"]);
});

test("a .tra takes its .lab and .sta, with it or later, and labels can be switched off", async ({
  playground,
  page,
}) => {
  await playground.open(CHAIN);
  await expect(playground.answer).toContainText("1 bisimilarity class");
  await playground.drop(LABELS, { name: "chain.sta", content: "(x)\n0:(7)\n1:(8)\n2:(9)\n" });
  await expect(playground.answer).toContainText("3 bisimilarity classes");
  await expect(playground.state("1")).toHaveAccessibleName(/labelled goal, x=8/);
  await page.getByRole("checkbox", { name: "goal" }).click();
  await expect(playground.answer).toContainText("1 bisimilarity class");
});

test("actions can be ignored, and a small model can be edited as text", async ({ playground, page }) => {
  await playground.open({ name: "ring.aut", content: ring(6, 3) });
  await expect(playground.answer).toContainText("3 bisimilarity classes");
  await page.getByRole("checkbox", { name: "Ignore actions" }).click();
  await expect(playground.answer).toContainText("1 bisimilarity class");
  await playground.button("Edit as text").click();
  await expect(playground.editor).toContainText("0 --> 1/3 1 + 2/3 2");
  await expect(playground.answer).toContainText("1 bisimilarity class");
});

test("two files are compared, dropped together or one after the other", async ({ playground, page }) => {
  const small = { name: "small.aut", content: ring(6, 3) };
  await playground.drop(small, { name: "large.aut", content: ring(9, 3) });
  await expect(playground.answer).toHaveText(/^left.* and right.* are bisimilar$/);
  await playground.open(small);
  await expect(playground.answer).toContainText("3 bisimilarity classes");
  await playground.write("hide tick\n? classes weak");
  const { name } = await playground.download(() => playground.button("Minimise, weak").click());
  expect(name).toBe("small-minimal-weak.aut");
  await expect(page.getByText(/the weak quotient, with/)).toBeVisible();
  const [chooser] = await Promise.all([
    page.waitForEvent("filechooser"),
    playground.button("Compare with…").click(),
  ]);
  await chooser.setFiles({ name: CHAIN.name, mimeType: "", buffer: Buffer.from(CHAIN.content) });
  await expect(playground.answer).toHaveText(/^left.* and right.* are not bisimilar$/);
  expect(await playground.text()).toMatch(/^hide tick\n\? bisim left/);
});

test("a converted model reads back as a bisimilar one", async ({ playground }) => {
  const original = { name: "ring.aut", content: ring(6, 3) };
  await playground.open(original);
  await expect(playground.answer).toContainText("3 bisimilarity classes");
  const { name, bytes } = await playground.export("Convert", ".drn");
  await playground.open(original, { name, content: bytes });
  await expect(playground.answer).toHaveText(/^left.* and right.* are bisimilar$/);
});

test("a pasted .aut is recognised, and can be opened as one", async ({ playground }) => {
  await playground.write(ring(6, 3));
  await playground.button("Open it as one").click();
  await expect(playground.answer).toContainText("3 bisimilarity classes");
});

test("questions about a file too large to keep survive a reload, and wait for that file", async ({
  playground,
  page,
}) => {
  const file = { name: "ring.aut", content: ring(10_000, 5) };
  await playground.open(file);
  await expect(playground.answer).toContainText("5 bisimilarity classes");
  await playground.write("? bisim 1 9996\n");
  await page.reload();
  await expect(playground.alert).toContainText("These questions are about ring.aut");
  await playground.open(file);
  await expect(playground.answer).toHaveText("1 and 9996 are bisimilar");
});

test("a cut-off file is refused by name and line, and the user's text stays", async ({ playground }) => {
  await playground.write(COIN);
  await playground.drop({ name: "cut.aut", content: ring(6, 3).slice(0, -20) });
  await expect(playground.alert).toContainText(/line \d+, column \d+ of cut\.aut/);
  await expect(playground.answer).toHaveText("fair and fair are bisimilar");
  expect(await playground.text()).toBe(COIN);
});
