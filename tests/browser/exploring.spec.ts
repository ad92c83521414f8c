/** The model's graph as a picture that can be read, searched and walked through. */
import type { Page } from "@playwright/test";
import { audit } from "./audit.ts";
import { faultsIn, SCREENS, settle } from "./fit-audit.mjs";
import { COINS, ring, twoRings } from "./models.mjs";
import { expect, test } from "./playground.ts";

test.use({ viewport: SCREENS.laptop.viewport });

const SIDE = 20;
/** A walk on a grid that goes right or up. The state x + 20 y has those values, and the last one is the goal. */
function grid() {
  const cells = Array.from({ length: SIDE * SIDE }, (_, at) => ({
    at,
    x: at % SIDE,
    y: Math.floor(at / SIDE),
  }));
  const arrows = cells.flatMap(({ at, x, y }) => {
    const targets = [x < SIDE - 1 ? at + 1 : [], y < SIDE - 1 ? at + SIDE : []].flat();
    return targets.length === 0 ? `${at} ${at} 1` : targets.map((to) => `${at} ${to} ${1 / targets.length}`);
  });
  return [
    { name: "grid.tra", content: `${cells.length} ${arrows.length}\n${arrows.join("\n")}\n` },
    { name: "grid.lab", content: `0="init" 1="goal"\n0: 0\n${cells.length - 1}: 1\n` },
    { name: "grid.sta", content: `(x,y)\n${cells.map(({ at, x, y }) => `${at}:(${x},${y})`).join("\n")}\n` },
  ];
}

const PROCESSES = String.raw`proc A = 'go.{1/2 beep.0 + 1/2 0}
proc B = go.beep.0
proc Both = (A | B) \ {go}
proc One = tau.beep.0
? bisim Both One
`;

const calm = (page: Page) => page.locator("pbisim-stage").evaluate(settle);

async function expectFit(page: Page, screen = SCREENS.laptop) {
  await calm(page);
  expect(await page.locator("pbisim-stage").evaluate(faultsIn, screen)).toEqual([]);
}

/** Each drawn state's outline on the screen. */
const outlinesIn = (page: Page): Promise<Record<string, string>> =>
  page
    .locator("pbisim-graph")
    .first()
    .evaluate(({ renderRoot }) =>
      Object.fromEntries(
        [...renderRoot.querySelectorAll(".node")].map((node) => [
          node.dataset.state,
          ["x", "y", "width"].map((name) => node.querySelector(".outline").getAttribute(name)).join(),
        ]),
      ),
    );

test("states are found by their values and labels, and walked through and back", async ({
  playground,
  page,
}) => {
  await playground.open(...grid());
  await expect(playground.answer).toContainText("400 states");
  await playground.button("Search the states").click();
  const search = page.getByRole("searchbox", { name: "Find a state" });
  await expect(search).toBeFocused();
  await search.fill("x=3");
  await expect(page.getByText("20 states match")).toBeVisible();
  await playground.button("and 12 more").click();
  await expect(page.getByRole("list", { name: "Matches" }).getByRole("button")).toHaveCount(20);
  await audit(page, "the matches of a search");
  await search.fill("x=3 & y=99");
  await expect(page.getByText("No state matches")).toBeVisible();
  await search.fill("x=3 & y=17");
  await search.press("Enter");

  const details = page.getByRole("region", { name: "The selected state" });
  await expect(details.getByRole("heading")).toHaveText("343");
  await expect(details).toContainText("x=3, y=17");
  // The states of a diagonal are equally far from the goal.
  await expect(details).toContainText("has 19 states");
  await expect(playground.state("343")).toHaveAttribute("aria-pressed", "true");
  await expectFit(page);
  await audit(page, "a state's details");
  const path = ["363", "383", "384"];
  for (const state of path) {
    await details.locator(".moves").getByRole("button", { name: state }).click();
    await expect(details.getByRole("heading")).toHaveText(state);
    await expect(playground.state(state)).not.toHaveClass(/cut/);
  }
  await playground.button("Back to 383").click();
  await playground.button("Back to 363").click();
  await expect(details).toContainText("x=3, y=18");

  await search.fill("goal");
  await page.getByRole("button", { name: /^399 goal/ }).click();
  await expect(playground.state("399")).toBeVisible();
  await expect(playground.state("398")).toBeVisible();
});

test("a click on a state leads to its details, and moves nothing", async ({ playground, page }) => {
  await playground.write(`${COINS}label x, y: done\n? classes`);
  await expect(playground.answer).toContainText("7 states");
  await calm(page);
  const before = await playground.state("s").boundingBox();
  await playground.state("x").click();
  await expect(page.getByRole("group", { name: "The selected state" })).toContainText(/x #\d\s+done/);
  await expectFit(page);
  expect(await playground.state("s").boundingBox()).toEqual(before);
  const tag = await playground.state("x").locator(".tag").textContent();
  await playground.button("Details").click();
  await expect(page.getByRole("region", { name: "The selected state" })).toContainText(
    `${tag} has 2 states:xy`,
  );
  await playground.button("Compare with…").click();
  await playground.state("y").click();
  await expect(playground.answer).toHaveText("x and y are bisimilar");
});

test("clicks walk through a file's graph, and ask nothing until Compare with is pressed", async ({
  playground,
  page,
}) => {
  await playground.open({ name: "ring.aut", content: ring(6, 3) });
  await expect(playground.answer).toContainText("6 states");
  await playground.tab("Graph").click();
  await calm(page);
  const questions = await playground.text();
  await playground.compare("1", "2");
  await expect(playground.button("Back to 1")).toBeVisible();
  expect(await playground.text()).toBe(questions);
  await playground.button("Compare with…").last().click();
  await playground.state("5").click();
  await expect(playground.answer).toHaveText("2 and 5 are bisimilar");
});

test("the keyboard alone selects a dashed state, which draws its moves", async ({ playground, page }) => {
  await playground.open({ name: "ring.aut", content: ring(120, 5) });
  await expect(playground.answer).toContainText("120 states");
  await calm(page);
  const edge = await playground.states.and(page.locator(".cut")).last().getAttribute("data-state");
  await playground.state(edge).press("Enter");
  await expect(page.getByText(`of 120 states, around ${edge}`)).toBeVisible();
  await expect(playground.state(edge)).not.toHaveClass(/cut/);
  await expect(playground.state(edge)).toBeFocused();
  await page.keyboard.press("Escape");
  await expect(playground.state(edge)).toHaveAttribute("aria-pressed", "false");
});

test("a presented graph has only as many states as fit in large type", async ({ playground, page }) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await playground.write(twoRings(12));
  await expect(playground.answer).toHaveText("s0 and t0 are bisimilar");
  await playground.command("Present");
  await expect(playground.button("Zoom in")).toHaveCount(0);
  await calm(page);
  const labels = page.locator("pbisim-graph").first().locator("text");
  const sizes = await labels.evaluateAll((texts) =>
    texts.map((text) => Number.parseFloat(getComputedStyle(text).fontSize) * text.getScreenCTM().a),
  );
  expect(sizes.length).toBeGreaterThan(4);
  expect(Math.min(...sizes)).toBeGreaterThan(23.9);
});

test("the graph has what the question reaches, with a key to its short names", async ({
  playground,
  page,
}) => {
  await playground.write(PROCESSES);
  await expect(playground.answer).toContainText("Both and One");
  await playground.tab("Graph").click();
  await expect(playground.state("Both")).toBeVisible();
  await expect(playground.state("A")).toHaveCount(0);
  await expectFit(page);
  const term = String.raw`(beep.0 | beep.0)\{go}`;
  await expect(playground.state(term).locator(".title")).toHaveText("P1");
  const entry = page.locator("pbisim-graph .key", { hasText: "P1" });
  await expect(entry.locator("text")).toHaveText(["P1", "=", term]);
  await entry.hover();
  await expect(playground.state(term)).toHaveAttribute("data-lit");
  await page.getByRole("checkbox", { name: "Whole model" }).check();
  await expect(playground.state("A")).toBeVisible();
  await page.getByRole("checkbox", { name: "Whole model" }).uncheck();
  await expect(playground.state("A")).toHaveCount(0);
  await playground.button("Edit").click();
  await expect(playground.state("A")).toBeVisible();
});

for (const [name, screen] of Object.entries(SCREENS)) {
  for (const states of [120, 30_000]) {
    test(`on a ${name}, ${states} states open on a readable neighbourhood, and the overview leads elsewhere`, async ({
      playground,
      page,
    }) => {
      await page.setViewportSize(screen.viewport);
      await playground.open({ name: "ring.aut", content: ring(states, 5) });
      await expect(playground.answer).toContainText("5 bisimilarity classes");
      await playground.tab("Graph").click();
      await expectFit(page, screen);
      const drawn = await playground.states.count();
      expect(drawn).toBeGreaterThan(3);
      await expect(page.getByText(`${drawn} of ${states.toLocaleString("en")} states`)).toBeVisible();
      await expect(playground.state("0")).toBeVisible();
      await page.getByRole("img", { name: /^Overview/ }).click();
      await expect(page.getByText(/states, around \d+/)).toBeVisible();
      await expect(playground.state("0")).toHaveCount(0);
      await expectFit(page, screen);
    });
  }
}

test("a neighbourhood follows the steps, and stays still while it holds them", async ({
  playground,
  page,
}) => {
  await playground.write(twoRings(40));
  await expect(playground.answer).toHaveText("s0 and t0 are bisimilar");
  await playground.tab("Steps").click();
  const model = page.locator(".picture > pbisim-model");
  const counts = { still: 0, moved: 0 };
  let before: Record<string, string> = {};
  for (let step = 0; step < 60; step++) {
    await page.locator("pbisim-stage").evaluate((stage) => stage.next());
    await calm(page);
    if (!(await model.isVisible())) continue;
    const { states, transitions } = await model.evaluate(({ emphasis: { left, right } }) => ({
      states: [left, right].flatMap((side) => [...(side?.states ?? []), ...(side?.targets ?? [])]),
      transitions: [left, right].flatMap((side) => side?.transitions ?? []),
    }));
    const now = await outlinesIn(page);
    expect(Object.keys(now)).toEqual(expect.arrayContaining(states));
    for (const id of transitions)
      await expect(model.locator(`[data-transition="${id}"]`).first()).toBeAttached();
    if (transitions.length === 0 && states.every((state) => state in before)) {
      expect(now).toEqual(before);
      counts.still++;
    } else if (states.some((state) => !(state in before))) counts.moved++;
    before = now;
  }
  expect(counts.still).toBeGreaterThan(3);
  expect(counts.moved).toBeGreaterThan(1);
});

test("tags stand inside their states, and refinement moves no state", async ({ playground, page }) => {
  await playground.write(`${COINS}? classes`);
  await expect(playground.answer).toContainText("3 bisimilarity classes");
  await playground.tab("Steps").click();
  await calm(page);
  const first = await outlinesIn(page);
  await playground.slider.press("End");
  await expect(playground.state("v").locator(".tag")).toHaveText("#3");
  await expectFit(page);
  expect(await outlinesIn(page)).toEqual(first);
  for (const state of await playground.states.all()) {
    const [outline, title, tag] = await Promise.all(
      [".outline", ".title", ".pill"].map((part) => state.locator(part).boundingBox()),
    );
    expect(tag.x).toBeGreaterThan(title.x + title.width);
    expect(tag.x + tag.width).toBeLessThan(outline.x + outline.width);
  }
});

test("a dragged state stays where it is dropped, and the text remembers it", async ({ playground, page }) => {
  await playground.write(`${COINS}? bisim s t`);
  await expect(playground.answer).toHaveText("s and t are bisimilar");
  await playground.tab("Graph").click();
  await calm(page);
  const outline = playground.state("u").locator(".outline");
  const { x, y, width, height } = await outline.boundingBox();
  const near = (value) => expect.closeTo(value, -0.5);
  const before = await playground.state("t").locator(".outline").boundingBox();
  const other = {
    x: near(before.x),
    y: near(before.y),
    width: expect.any(Number),
    height: near(before.height),
  };
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + width / 2 - 20, y + height / 2 + 60, { steps: 4 });
  await page.mouse.up();
  await expect.poll(() => playground.text()).toMatch(/^place .*\bu \(/ms);
  await calm(page);
  expect(await playground.state("t").locator(".outline").boundingBox()).toEqual(other);
  expect(Math.abs((await outline.boundingBox()).y - y - 60)).toBeLessThan(2);

  const placeOfZ = async () => /\bz \(.*?\)/.exec(await playground.text())[0];
  const first = await placeOfZ();
  await playground.state("z").click();
  await playground.button("Move it").click();
  await page.locator("pbisim-graph").click({ position: { x: 60, y: 60 } });
  await expect.poll(placeOfZ).not.toBe(first);
});

test("the actions of a large model that lead to one distribution share an arrow", async ({
  playground,
  page,
}) => {
  const moves = Array.from({ length: 32 }, (_, at) => `s -act${at}-> 1/2 u + 1/2 v`);
  await playground.write(`${moves.join("\n")}\nu -a-> s\nu -b-> s\n? classes`);
  await expect(playground.answer).toContainText("3 states");
  await playground.tab("Graph").click();
  await expectFit(page);
  const labels = page.locator("pbisim-graph .action text");
  await expect(labels).toHaveCount(2);
  await expect(labels.getByText("a, b")).toBeVisible();
  await expect(labels.filter({ hasText: "act0 +31" }).locator("title")).toHaveText(/^act0, act1, .*act31$/);
});
