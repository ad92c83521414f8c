import { AWKWARD, twoRings } from "./models.mjs";
import { expect, test } from "./playground.ts";

test("buttons, keys and the slider move through the steps, and back shows what was there", async ({
  playground,
  page,
}) => {
  const { slider, narration } = playground;
  await playground.tab("Steps").click();
  await playground.button("Key steps").click();
  await playground.button("Every line").click();
  await playground.button("Next step").click();
  await page.keyboard.press("ArrowRight");
  await expect(slider).toHaveValue("3");
  await expect(narration).toContainText("Match compares s with t");
  await expect(narration).toHaveAttribute("aria-live", "polite");
  const cards = () => page.locator(".caption, .rail").allInnerTexts();
  const before = await cards();
  await page.keyboard.press("End");
  await expect(narration).toContainText("form a bisimulation");
  await slider.fill("4");
  await playground.button("Previous step").click();
  await expect(slider).toHaveValue("3");
  expect(await cards()).toEqual(before);
  await playground.button("Over").click();
  await expect(narration).toContainText("Match returns true");
  await slider.fill("5");
  await playground.button("Out").click();
  await expect(narration).toContainText("MatchAction returns true");
  await slider.fill("1");
  await playground.button("Play").click();
  await expect(slider).not.toHaveValue(/^[12]$/);
  await playground.button("Pause").click();
});

test("a WrongAssumption is marked and explained, and the next run keeps NotBisim", async ({
  playground,
  page,
}) => {
  await playground.choose("Examples", "A wrong assumption");
  await expect(playground.answer).toHaveText("p and P are not bisimilar");
  await playground.stepTo(/^A wrong assumption/);
  await expect(page.locator(".marks .restart").first()).toBeAttached();
  await expect(playground.card("A wrong assumption")).toContainText("the assumption was wrong");
  await expect(page.locator(".pseudocode [aria-current]")).toContainText("raise WrongAssumption");
  await playground.button("Next step").click();
  await expect(playground.card("Visited")).toContainText("none yet");
  await expect(playground.card("NotBisim")).toContainText("p, P");
});

test("each pair of a bisimulation has its weight function, and pointing lights it everywhere", async ({
  playground,
  page,
}) => {
  await playground.button("s, t").click();
  await expect(page.locator('.rail [data-panel="The weight function"]').getByRole("row").nth(1)).toHaveText(
    /u\s*1\/3\s*1\/6\s*not related\s*1\/2/,
  );
  await playground.button("v, z").click();
  await expect(playground.narration).toContainText("v –c→ s and z –c→ t answer each other");
  await playground.button("v, z").hover();
  await expect(playground.state("v")).toHaveAttribute("data-lit");
  await expect(playground.state("z")).toHaveAttribute("data-lit");
  await expect(playground.state("u")).not.toHaveAttribute("data-lit");
});

test("lift takes flow back along a backward edge, splits to match, and shows a cut", async ({
  playground,
  page,
}) => {
  await playground.choose("Examples", "Lifting a relation");
  await expect(playground.answer).toHaveText("D and E are related by the lifting of R");
  await playground.stepTo(/backward edge/);
  await expect(page.locator(".flow-backward .shaft").first()).toBeAttached();
  await playground.tab("Why").click();
  await playground.button("Split it in two").click();
  await page.getByRole("slider", { name: "Share of a" }).fill("0");
  await expect(page.locator(".parts").getByRole("row").nth(1)).toHaveText(/1\/3\s*b\s*x/);
  await playground.showQuestion("lift D R F");
  await expect(playground.card("The cut")).toContainText(/D\(A\) = \S+ > \S+ = F\(R\(A\)\)/);
});

test("the story of a no has the formula's reason, on the graph, as bars and as a cut", async ({
  playground,
  page,
}) => {
  await playground.choose("Examples", "A fair coin and a bent one");
  const story = page.locator(".story .option");
  await expect(story).toHaveText([
    /can do h with probability 1\/2, and bent only with 0\.49/,
    /heads can do h, and tails' cannot/,
  ]);
  await expect(page.locator(".rail .displayed")).toHaveAttribute("data-formula", "⟨flip⟩≥1/2 ⟨h⟩⊤");
  const named = (selector) =>
    page.locator(selector).evaluateAll((all) => all.map(({ dataset }) => dataset.state));
  await expect.poll(() => named("pbisim-graph .node.ticked")).toEqual(["heads", "heads'"]);
  await expect(page.locator("pbisim-graph .label", { hasText: "0.49" })).toBeVisible();
  await expect(page.locator(".mass-bars")).toHaveText(/fair\s*1\/2\s*bent\s*0\.49\s*0\.01 short/);
  const [fair, bent] = await page
    .locator(".mass")
    .evaluateAll((all) => all.map((bar) => bar.getBoundingClientRect().width));
  expect(bent / fair).toBeCloseTo(0.98, 2);
  await playground.button("The flow network and its cut").click();
  expect(await named(".in-cut")).toEqual(["heads", "heads'"]);
  await story.last().click();
  await expect.poll(() => named("pbisim-graph .node.strong")).toEqual(["heads", "tails'"]);
  await expect(page.locator(".mass-bars")).toHaveCount(0);
});

test("a story shows why each reply falls short", async ({ playground, page }) => {
  await playground.choose("Examples", "A mixture");
  const events = [];
  for (const reply of ["Reply 1", "Reply 2"]) {
    await playground.button(reply).click();
    await expect(playground.button(reply)).toHaveAttribute("aria-pressed", "true");
    await expect(page.locator(".mass-bars")).toContainText("1/2 short");
    events.push(/can do (\w)/.exec(await page.locator(".mass-bars p").innerText())[1]);
  }
  expect(events.toSorted()).toEqual(["b", "c"]);
});

test("classes are listed, coloured and drawn as a quotient", async ({ playground, page }) => {
  await playground.showQuestion("? classes");
  await expect(playground.answer).toHaveText("The 7 states fall into 3 bisimilarity classes");
  await expect(page.locator(".rail .node")).toHaveCount(3);
  const fill = (state) =>
    playground
      .state(state)
      .locator(".outline")
      .evaluate((shape) => getComputedStyle(shape).fill);
  await expect(playground.state("z")).toContainText("#3");
  const fills = await Promise.all(["s", "t", "u", "x", "y", "v", "z"].map(fill));
  expect(fills.map((colour) => fills.indexOf(colour))).toEqual([0, 0, 2, 2, 2, 5, 5]);
  await playground.button("The classes as a list").click();
  await expect(page.locator(".classes .chip")).toHaveText([/#1\s+s, t/, /#2\s+u, x, y/, /#3\s+v, z/]);
  await playground.stepTo(/splits/);
  await expect.poll(() => Promise.all(["s", "t", "u", "x", "y", "v", "z"].map(fill))).toEqual(fills);
});

test("a long fraction is a decimal, with its exact value a click away", async ({ playground, page }) => {
  await playground.write(
    "state a\nstate b\ndist D = 1/1234567891 a + 1234567890/1234567891 b\n? kantorovich D b discrete\n",
  );
  await playground.answer.getByRole("button", { name: "≈8.10e−10" }).click();
  await expect(page.getByRole("dialog")).toContainText("1/1234567891");
});

test("the end of a long trace can be reached, and a large model is drawn in part", async ({
  playground,
  page,
}) => {
  await playground.write(twoRings(20));
  await expect(playground.answer).toHaveText("s0 and t0 are bisimilar");
  await playground.tab("Steps").click();
  await expect.poll(async () => Number(await playground.slider.getAttribute("max"))).toBeGreaterThan(400);
  await playground.slider.press("End");
  await expect(playground.narration).toContainText(/form a bisimulation|recording stops/);
  await playground.write(twoRings(120));
  await expect(page.getByText(/\d+ of 240 states/)).toBeVisible();
});

test("names that look like markup stay text", async ({ playground, page }) => {
  await playground.write(AWKWARD);
  await expect(playground.answer).toHaveText("<b>x and </script> are bisimilar");
  await expect(playground.state("<b>x").locator("text.title")).toHaveText("<b>x");
  await playground.stepTo(/<i>/);
  await expect(page.locator(".narration b")).toHaveCount(0);
});

test("in a crowded graph, pointing at a state fades the arrows of the others", async ({
  playground,
  page,
}) => {
  const moves = Array.from({ length: 45 }, (_, at) => `s${at} -a-> s${at + 1}`);
  await playground.write(`${moves.join("\n")}\n? classes`);
  await playground.tab("Graph").click();
  await playground.button("Show all 46").click();
  await expect(playground.states).toHaveCount(46);
  await playground.state("s0").hover();
  const arrowOf = (state) => page.locator(`pbisim-graph [data-from='["${state}"]']`).first();
  await expect(arrowOf("s1")).toHaveCSS("opacity", "0.15");
  await expect(arrowOf("s0")).toHaveCSS("opacity", "1");
  await playground.answer.hover();
  await expect(arrowOf("s1")).toHaveCSS("opacity", "1");
});
