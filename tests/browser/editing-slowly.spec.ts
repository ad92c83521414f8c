/** On a slow machine the browser rewrites the editor's DOM before CodeMirror sees the key, widgets included. */
import type { Page } from "@playwright/test";
import { expect, type Playground, test } from "./playground.ts";

const MODEL = "s -a-> s\nt -b-> t\n";
const QUESTIONS = "? bisim s s\n? bisim s t\n? classes\n";

test.beforeEach(async ({ playground, page }) => {
  await playground.write(MODEL + QUESTIONS);
  await expect(playground.chips).toHaveText([/✓/, /✗/, /2/]);
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.evaluate(() =>
    addEventListener("beforeinput", () => {
      for (const end = performance.now() + 70; performance.now() < end;);
    }),
  );
});

async function press(page: Page, ...keys: string[]) {
  for (const key of keys) await page.keyboard.press(key);
}

/** From after the `? ` of the first question to the same place in the second. */
function selectAcrossChip(page: Page) {
  const toQuestion = ["ControlOrMeta+Home", "ArrowDown", "ArrowDown", "ArrowRight", "ArrowRight"];
  return press(page, ...toQuestion, "Shift+ArrowDown");
}

async function compose(page: Page, text: string) {
  const session = await page.context().newCDPSession(page);
  await session.send("Input.imeSetComposition", { text: "n", selectionStart: 1, selectionEnd: 1 });
  await session.send("Input.insertText", { text });
}

async function paste(page: Page, text: string) {
  await page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
  await press(page, "ControlOrMeta+v");
}

const expectText = (playground: Playground, text: string) => expect.poll(() => playground.text()).toBe(text);

const INPUTS: [string, string, (page: Page) => Promise<unknown>][] = [
  ["typing", "xy", (page) => page.keyboard.type("xy")],
  ["dictating", "x y", (page) => page.keyboard.insertText("x y")],
  ["composing", "ñ", (page) => compose(page, "ñ")],
  ["pasting", "x", (page) => paste(page, "x")],
  ["cutting", "", (page) => press(page, "ControlOrMeta+x")],
  ["deleting", "", (page) => press(page, "Backspace")],
];

for (const [name, entered, enter] of INPUTS) {
  test(`${name} over a selection with a chip in it changes only that selection`, async ({
    playground,
    page,
  }) => {
    await selectAcrossChip(page);
    await enter(page);
    await expectText(playground, `${MODEL}? ${entered}bisim s t\n? classes\n`);
  });
}

test("typing over a selection keeps an invisible character after it", async ({ playground, page }) => {
  await playground.write("# one\n# two\u200b three\n");
  await press(page, "ControlOrMeta+Home", "ArrowRight", "ArrowRight", "Shift+ArrowDown", "x");
  await expectText(playground, "# xtwo\u200b three\n");
});

test("what is copied or dragged holds no chip", async ({ playground, page }) => {
  await press(page, "ControlOrMeta+a", "ControlOrMeta+c");
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(MODEL + QUESTIONS);
  await selectAcrossChip(page);
  const [from, to] = await Promise.all([
    playground.editor.getByText("? bisim", { exact: true }).first().boundingBox(),
    playground.editor.locator(".cm-line").first().boundingBox(),
  ]);
  await page.mouse.move(from.x + from.width - 10, from.y + from.height / 2);
  await page.mouse.down();
  await page.mouse.move(to.x + 1, to.y + to.height / 2, { steps: 20 });
  await page.mouse.up();
  await expectText(playground, `bisim s s\n? ${MODEL}? bisim s t\n? classes\n`);
});

test("the editable DOM holds only the text, and a screen reader still gets the answers", async ({
  playground,
  page,
}) => {
  const editable = () => playground.editor.evaluate((editor) => editor.textContent);
  expect(await editable()).toBe((MODEL + QUESTIONS).replaceAll("\n", ""));
  const session = await page.context().newCDPSession(page);
  const { nodes } = await session.send("Accessibility.getFullAXTree");
  expect(nodes.filter(({ ignored }) => !ignored).map(({ name }) => name?.value)).toContain("✓ bisimilar");
  await playground.chips.nth(1).click();
  await expect(playground.answer).toHaveText("s and t are not bisimilar");

  await press(page, "ControlOrMeta+a", "Backspace");
  await expect(playground.editor).toHaveAttribute("aria-placeholder", /s -a->/);
  expect(await editable()).toBe("");
  await compose(page, "ñ");
  await expectText(playground, "ñ");
});
