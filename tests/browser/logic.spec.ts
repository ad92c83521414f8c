import { audit } from "./audit.ts";
import { ring } from "./models.mjs";
import { expect, test } from "./playground.ts";

const litStates = ({ states }) => states.and(states.page().locator("[data-lit]"));
const namesOf = (states) => () => states.evaluateAll((all) => all.map(({ dataset }) => dataset.state).sort());

test("a no has a formula whose parts light their states, and why leads down to a cut", async ({
  playground,
  page,
}) => {
  await playground.choose("Examples", "A fair coin and a bent one");
  await playground.button("Evidence").click();
  const formula = playground.card("A formula that is true of fair and false of bent");
  await expect(formula.locator(".displayed")).toHaveText("⟨flip⟩≥1/2 ⟨h⟩⊤");
  await expect(formula).toContainText("with probability at least 1/2 to a state that can do h.");
  await formula.locator(".displayed .action", { hasText: /^h$/ }).hover();
  await expect.poll(namesOf(litStates(playground))).toEqual(["heads", "heads'"]);

  await playground.button("Why false of bent?").click();
  await expect(playground.card("The network of ⊕")).toContainText(
    "{tails'} has 51/100 to place, but satisfies only φ2, with room for 1/2",
  );
  await audit(page, "why, with a network");
  await playground.button("Why? tails' does not satisfy ⟨h⟩⊤").press("Enter");
  await expect(playground.card("Why?")).toContainText("tails' has no h-moves");
  await playground.card("Why?").getByRole("button", { name: "bent does not satisfy" }).click();
  await expect(playground.card("The network of ⊕")).toBeVisible();
  expect((await playground.export("A formula", "LaTeX")).text).toContain("\\langle \\textit{flip} \\rangle");
});

test.describe("in the dark, on a phone", () => {
  test.use({ colorScheme: "dark", viewport: { width: 360, height: 740 } });

  test("sat goes round by round, and the reasons for a greatest fixed point come round", async ({
    playground,
    page,
  }) => {
    await playground.choose("Examples", "A lossy channel");
    await playground.stepTo(/^Round 2: X .* \{wire, there\}/);
    await expect(playground.card("Why?")).toContainText("wire joins X in round 2");
    await expect.poll(namesOf(page.locator(".node.ticked"))).toEqual(["there", "wire"]);
    await audit(page, "a round of sat");
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);

    await playground.write("s -a-> s\n? sat nu X. <a>X at s");
    await playground.button("Evidence").click();
    for (const claim of ["⟨a⟩X", "X", "⟨a⟩X"]) await playground.button(`Why? s satisfies ${claim}`).click();
    await expect(playground.card("Why?")).toContainText("come round to this claim again");
    await audit(page, "the evidence of sat");
  });
});

test("why can be asked of any state of a large model, and names stay text", async ({ playground, page }) => {
  await playground.open({ name: "ring.aut", content: ring(300, 3) });
  await expect(playground.answer).toContainText("bisimilarity classes");
  await playground.write('? sat !"<img src=x>"');
  await expect(playground.answer).toHaveText('Every state satisfies ¬"<img src=x>"');
  await playground.button("Evidence").click();
  const field = page.getByRole("combobox", { name: "Any state" });
  for (const [name, reply] of [
    ["nobody", "There is no state nobody"],
    ["299", "299 satisfies"],
  ]) {
    await field.fill(name);
    await field.press("Enter");
    await expect(page.locator("pbisim-stage .scene")).toContainText(reply);
  }
  await expect(page.locator("img[src]")).toHaveCount(0);
});

test("blocks split with their reasons, and equations are rewritten into a formula", async ({
  playground,
  page,
}) => {
  await playground.choose("Examples", "A die from a coin");
  await playground.showQuestion("? approximants");
  await playground.stepTo(/^At level 2, \{start, low, high\} splits/);
  await expect(playground.card("Why the block splits")).toContainText("cannot answer");
  await expect(playground.card("Network N(Δ, Θ, ∼₁)")).toBeVisible();
  await audit(page, "a split");
  await playground.button("Evidence").click();
  await playground.button("∼₁ · 6 blocks").click();
  await expect(playground.state("low")).toHaveAccessibleName(/in class 1$/);

  await playground.write("s -a-> t\nt -b-> t\n? characterise s");
  await expect(playground.card("The characteristic formula")).toContainText("⟨a⟩");
  await playground.button("Steps").click();
  await playground.stepTo(/^Rule 1/);
  const equations = playground.card("The equations").getByRole("listitem");
  await expect(equations.last()).toContainText("X_t = νX_t. ⟨b⟩X_t ∧ [a]⊥ ∧ [b]X_t");
  await audit(page, "a rewrite");
  await playground.stepTo(/^Rule 3/);
  await expect(equations).toHaveCount(1);
});

test("Predict stops before each decision, and a wrong guess gets the reason", async ({
  playground,
  page,
}) => {
  const panel = page.getByRole("group", { name: "Prediction" });
  await playground.button("Predict").click();
  for (let presses = 0; presses < 9; presses++) await page.keyboard.press("ArrowRight");
  await expect(panel).toContainText("What does Close return for (u, x)?");
  await expect(playground.slider).toHaveValue("5");
  await audit(page, "a prediction");
  await playground.button("False, at once").click();
  await expect(playground.narration).toContainText(/Not so.*for a pair in NotBisim.*has not been visited/s);
  await expect(playground.button("Next step")).toBeFocused();

  await playground.choose("Examples", "Lifting a relation");
  await playground.showQuestion("? lift D R F");
  await expect(playground.answer).toContainText("not related");
  await playground.button("Yes, all the mass can cross").click();
  await expect(playground.narration).toContainText(/Not so.*b has 1\/3 to place/s);

  await playground.choose("Examples", "The cheapest way");
  await playground.stepTo(/^The plan costs/);
  await playground.button("(a, r)").click();
  await expect(playground.narration).toContainText("Right");

  await playground.choose("Examples", "A die from a coin");
  await expect(panel).toContainText("Which block splits at level 1?");
  await playground.button("{one, three, five}").click();
  await expect(playground.narration).toContainText("It stays whole");
  await page.keyboard.press("ArrowRight");
  await expect(panel).toContainText("at level 2?");
  await page.keyboard.press("1");
  await expect(panel).toContainText("1 of 2 right");
});

test("the steps of a formula about a distribution end in the network of its sum", async ({ playground }) => {
  await playground.write("s -a-> u\ndist D = 1/2 s + 1/2 u\n? sat {2/3 <a>true + 1/3 true} at D");
  await expect(playground.answer).toContainText("does not satisfy");
  await playground.stepTo(/by a flow, and says no/);
  await expect(playground.card("The network of ⊕")).toContainText("u} has 1/2 to place");
});

test("an answer whose check was cut short says so beside its evidence", async ({ playground, page }) => {
  const chain = Array.from({ length: 700 }, (_, at) => `${at} -a-> ${at + 1}`).join("\n");
  await playground.write(`${chain}\n? sat mu X. [a]X at 0`);
  await expect(page.locator(".headline")).toContainText("Evidence, checked in part");
  await expect(page.locator(".headline")).toContainText("The check was cut short");
});
