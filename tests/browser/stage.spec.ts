/** The stage around the pictures: its rail, its pace, its tabs on a phone, and Present. */
import { audit } from "./audit.ts";
import { faultsIn, SCREENS, settle } from "./fit-audit.mjs";
import { twoRings } from "./models.mjs";
import { expect, test } from "./playground.ts";

test.use({ viewport: SCREENS.laptop.viewport });

test("the page opens on Why, and the opening example takes about a dozen presses", async ({
  playground,
  page,
}) => {
  await expect(playground.tab("Why")).toHaveAttribute("aria-pressed", "true");
  await playground.button("Watch the algorithm find it").click();
  await expect(playground.slider).toHaveAttribute("max", "58");
  const visited = [1];
  while (visited.at(-1) !== 58) {
    await playground.button("Next step").click();
    await expect(playground.slider).not.toHaveValue(String(visited.at(-1)));
    visited.push(Number(await playground.slider.inputValue()));
  }
  expect(visited.length).toBeGreaterThanOrEqual(10);
  expect(visited.length).toBeLessThanOrEqual(16);
  for (const step of visited.toReversed().slice(1)) {
    await page.keyboard.press("ArrowLeft");
    await expect(playground.slider).toHaveValue(String(step));
  }
  await playground.button("Key steps").click();
  await page.getByRole("group", { name: "Pace" }).getByRole("button", { name: "Every line" }).click();
  await playground.button("Next step").click();
  await expect(playground.slider).toHaveValue("2");
});

test("key steps go on past the steps that have been fetched", async ({ playground, page }) => {
  await playground.write(twoRings(20));
  await playground.tab("Steps").click();
  await expect.poll(async () => Number(await playground.slider.getAttribute("max"))).toBeGreaterThan(1000);
  await playground.slider.fill("395");
  for (let press = 0; press < 12; press++) {
    const before = await playground.slider.inputValue();
    await page.keyboard.press("PageDown");
    await expect(playground.slider).not.toHaveValue(before);
  }
  expect(Number(await playground.slider.inputValue())).toBeGreaterThan(407);
});

test("an entry of the rail is swapped in for one step, or pinned for all", async ({ playground, page }) => {
  const caption = page.locator(".scene > .picture h2");
  await playground.tab("Steps").click();
  await playground.slider.fill("53");
  await expect(caption).toContainText("Flow 1/2 of 1");
  await playground.button("Enlarge: Visited").click();
  await expect(page.locator(".scene > .picture .chip")).toHaveCount(7);
  await playground.button("The network").click();
  await expect(caption).toContainText("Flow 1/2 of 1");
  await playground.button("Show the model").click();
  await expect(playground.state("s")).toBeVisible();
  await page.keyboard.press("ArrowRight");
  await expect(caption).toContainText("Flow 1 of 1");
  await playground.button("All the code").click();
  await playground.button("Pin").click();
  await page.keyboard.press("Home");
  await expect(caption).toHaveText("Algorithm 2");
  await expect(page.locator(".scene > .picture [aria-current]")).toContainText("NotBisim := ∅");
  await playground.button("Back to the main picture").click();
  await expect(playground.state("s")).toBeVisible();
});

test("a long list shows its newest entries and counts the rest, and the call stack opens", async ({
  playground,
  page,
}) => {
  await playground.write(twoRings(6));
  await playground.tab("Steps").click();
  await playground.slider.fill("70");
  const pairs = await page
    .locator("pbisim-stage")
    .evaluate(({ present }) =>
      present.playback.arrived
        .slice(0, 70)
        .flatMap(({ kind, pair }) => (kind === "match" ? [pair.join(", ")] : [])),
    );
  const visited = page.locator('.rail [data-panel="Visited"]');
  const shown = await visited.locator(".chip:visible").allInnerTexts();
  expect(shown.length).toBeGreaterThan(0);
  expect(shown).toEqual(pairs.slice(-shown.length));
  await visited.getByRole("button", { name: `and ${pairs.length - shown.length} more` }).click();
  await expect(page.locator(".scene > .picture .chip")).toHaveText(pairs);
  await page.getByRole("button", { name: /\d+ calls deep/ }).click();
  await expect(page.locator(".scene > .picture li").first()).toHaveText("Bisim");
});

test("the headline names the relation, and switches it", async ({ playground, page }) => {
  await playground.choose("Examples", "Similar both ways");
  await expect(playground.answer).toHaveText("t simulates s");
  await playground.button("Relation: strong").click();
  await audit(page, "the menu of relations");
  await playground.button("Strong bisimilarity").click();
  await expect(playground.answer).toHaveText("s and t are not bisimilar");
  await playground.button("How far apart are they?").click();
  await expect(playground.answer).toHaveText("The distance between s and t is 1/2");
  expect(await playground.text()).toMatch(/\? bisim s t\n\? distance s t\n$/);
});

test("a simulation's steps never speak of Bisim", async ({ playground, page }) => {
  await playground.choose("Examples", "A mixture");
  await playground.showQuestion("? sim t s");
  await playground.stepTo(/NotSim/);
  await playground.button("All the code").click();
  await expect(page.locator(".scene > .picture")).toContainText("NotSim := ∅");
  expect(await page.locator(".stage").innerText()).not.toMatch(/Bis/);
});

test("Present fills the screen in type of 24 px, and a clicker goes through the reason and the steps", async ({
  playground,
  page,
}) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await playground.choose("Examples", "A fair coin and a bent one");
  await playground.command("Present");
  const stage = page.locator("pbisim-stage");
  expect(await stage.boundingBox()).toEqual({ x: 0, y: 0, width: 1280, height: 720 });
  for (const [key, words] of [
    ["Shift", /^1\. Both can/],
    ["PageDown", /^2\. heads/],
    ["PageDown", /Are fair and bent bisimilar/],
    ["PageDown", /flip/],
    ["PageUp", /Are fair and bent bisimilar/],
  ] as const) {
    await page.keyboard.press(key);
    await expect(playground.narration).toHaveText(words);
    await stage.evaluate(settle);
    const screen = { leastShare: 0.5, leastText: 24, controls: ".tabs, .transport, .leave" };
    expect(await stage.evaluate(faultsIn, screen)).toEqual([]);
  }
  await audit(page, "Present");
  await page.keyboard.press("Escape");
  await expect(playground.button("Present")).toBeFocused();
  await expect(page.getByRole("group", { name: "Rail" })).toBeVisible();
});

test.describe("on a phone", () => {
  test.use({ viewport: SCREENS.phone.viewport });

  test("the text and the picture take turns, and the rail is in a menu", async ({ playground, page }) => {
    await expect(playground.state("s")).toBeVisible();
    await expect(playground.editor).toBeHidden();
    await playground.tab("Text").click();
    await expect(playground.editor).toBeVisible();
    await expect(playground.state("s")).toBeHidden();
    await playground.tab("Steps").click();
    await expect(playground.editor).toBeHidden();
    await playground.slider.fill("53");
    await playground.button("More").click();
    await audit(page, "the player's menu");
    await playground.button("NotBisim").click();
    await expect(page.locator(".scene > .picture .chip")).toHaveText(["u, z", "v, x", "v, y"]);
  });

  test("the picture keeps its share of the screen while Predict asks", async ({ playground, page }) => {
    await playground.tab("Steps").click();
    await playground.button("More").click();
    await playground.button("Predict").click();
    while (!(await playground.button("Skip").isVisible())) await page.keyboard.press("ArrowRight");
    const stage = page.locator("pbisim-stage");
    await stage.evaluate(settle);
    expect(await stage.evaluate(faultsIn, SCREENS.phone)).toEqual([]);
  });
});
