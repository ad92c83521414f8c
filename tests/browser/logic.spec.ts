import { audit } from "./audit.ts";
import { faultsIn, SCREENS, settle } from "./fit-audit.mjs";
import { ring } from "./models.mjs";
import { expect, test } from "./playground.ts";

const litStates = ({ states }) => states.and(states.page().locator("[data-lit]"));
const sharesIn = (page) => page.getByRole("list", { name: "The shares of the branches" });
const namesOf = (states) => () => states.evaluateAll((all) => all.map(({ dataset }) => dataset.state).sort());

test("a no has a formula whose parts light their states, and why leads down to a cut", async ({
  playground,
  page,
}) => {
  await playground.choose("Examples", "A fair coin and a bent one");
  await playground.button("Take the formula apart").click();
  const formula = playground.card("True of fair, false of bent");
  await expect(formula.locator(".displayed")).toHaveText("⟨flip⟩≥1/2 ⟨h⟩⊤");
  await expect(playground.card("In plain words")).toContainText(
    "with probability at least 1/2, to a state that can do h.",
  );
  await formula.locator(".displayed .action", { hasText: /^h$/ }).hover();
  await expect.poll(namesOf(litStates(playground))).toEqual(["heads", "heads'"]);

  await playground.button("Why false of bent?").click();
  await expect(playground.narration).toContainText(
    "because its flip-move gives probability only 0.49 to states that satisfy ⟨h⟩⊤, and 1/2 is needed",
  );
  await expect(sharesIn(page)).toContainText("needs 1/2: 0.01 short");
  await audit(page, "why, with bars");
  await playground.button("The flow network").click();
  await expect(playground.card("a cut")).toContainText(
    "tails' has probability 0.51, but satisfies only φ2, which can take only 1/2",
  );
  await audit(page, "why, with a network");
  await playground.button("Back to the main picture").click();

  await playground.button("Why? tails' does not satisfy ⟨h⟩⊤").press("Enter");
  await expect(playground.narration).toContainText("because it has no h-move");
  await expect.poll(namesOf(page.locator(".node.ticked"))).toEqual(["heads", "heads'"]);
  await playground.card("The reasons").getByRole("button", { name: "bent does not satisfy" }).click();
  await expect(sharesIn(page)).toBeVisible();
  expect((await playground.export("The formula", "LaTeX")).text).toContain(
    "\\langle \\textit{flip} \\rangle",
  );
});

test("sat opens on its reason, with a bar for each branch, and any part can be asked of any state", async ({
  playground,
  page,
}) => {
  await playground.choose("Examples", "Monty Hall");
  await expect(playground.narration).toContainText(
    /2\/3 from goat, which satisfies\s⟨open⟩⟨switch⟩.*1\/3 from car/,
  );
  await expect(sharesIn(page).locator(".segment")).toHaveText(["goat 2/3", "car 1/3"]);
  await expect.poll(namesOf(page.locator(".node.ticked"))).toEqual(["game"]);

  await playground.card("The formula").locator(".action", { hasText: "stay" }).click();
  await expect.poll(namesOf(page.locator(".node.ticked"))).toEqual(["right"]);
  await playground.button("Enlarge: Ask why of a state").click();
  await playground.button("✗ wrong").click();
  await expect(playground.narration).toContainText("its stay-move can lead to lose, which does not satisfy");
  await playground.button("Back to the whole").click();
  await expect(playground.narration).toContainText(
    "wrong does not satisfy the formula, because it has no pick-move",
  );
});

test("branches that compete for the same states fall short together", async ({ playground, page }) => {
  // Alone, either branch could have its 2/5 from u.
  const model = "s -a-> 1/2 u + 1/2 v\nu -b-> s\nu -c-> s\n";
  await playground.write(`${model}? sat <a>{2/5 <b>true + 2/5 <c>true + 1/5 true} at s`);
  await expect(playground.narration).toContainText(
    "only 1/2 to states that satisfy ⟨b⟩⊤ or ⟨c⟩⊤, and those branches need 4/5",
  );
  await expect(sharesIn(page)).toContainText("3/10 short");
});

test.describe("in the dark, on a phone", () => {
  test.use({ colorScheme: "dark", viewport: SCREENS.phone.viewport });

  test("sat goes round by round, and the reasons for a fixed point come round", async ({
    playground,
    page,
  }) => {
    const stage = page.locator("pbisim-stage");
    await playground.choose("Examples", "A lossy channel");
    await playground.stepTo(/^Round 2: wire\sjoins\sX.* \{wire, there\}/);
    await expect.poll(namesOf(page.locator(".node.ticked"))).toEqual(["there", "wire"]);
    await audit(page, "a round of sat");
    await playground.button("More").click();
    await playground.button("The reasons").click();
    await expect(playground.card("The reasons")).toContainText("round 2 adds it to X");

    await playground.showQuestion("? sat mu X. Done | <>X at wire");
    await playground.tab("Why").click();
    await expect(playground.narration).toContainText(
      "no round adds it to X: it has no deliver-move, and its unnamed move can lead to lost, which is not in X",
    );
    for (const state of ["lost", "wire", "lost"]) {
      await playground.button(`Why, for ${state}?`).click();
      await expect(playground.narration).toContainText(`${state} is not in X`);
      await stage.evaluate(settle);
      expect(await stage.evaluate(faultsIn, SCREENS.phone)).toEqual([]);
    }
    await expect(playground.narration).toContainText("come round to this claim again");
    await audit(page, "the reason of sat");
    await page.keyboard.press("ArrowLeft");
    await expect(playground.narration).toContainText("wire is not in X");
  });
});

test("why can be asked of any state of a large model, and names stay text", async ({ playground, page }) => {
  await playground.open({ name: "ring.aut", content: ring(300, 3) });
  await expect(playground.answer).toContainText("bisimilarity classes");
  await playground.write('? sat !"<img src=x>"');
  await expect(playground.answer).toHaveText('Every state satisfies ¬"<img src=x>"');
  const field = page.getByRole("combobox", { name: "Any state" });
  for (const [name, reply] of [
    ["nobody", "There is no state nobody"],
    ["299", "299 satisfies"],
  ]) {
    await field.fill(name);
    await field.press("Enter");
    await expect(page.locator("pbisim-stage .stage")).toContainText(reply);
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
  await expect(playground.narration).toContainText("but low never does");
  await playground.button(/network/).click();
  await expect(page.getByRole("group", { name: "Flow network" })).toBeVisible();
  await audit(page, "a split");
  await playground.tab("Why").click();
  await playground.button("Level 1").click();
  await expect(page.getByRole("heading", { name: "∼₁ has 6 blocks" })).toBeVisible();
  await expect(playground.state("low")).toHaveAccessibleName(/in class #\d+$/);

  await playground.write("s -a-> t\nt -b-> t\n? characterise s");
  await expect(playground.card("The characteristic formula")).toContainText("⟨a⟩");
  await playground.stepTo(/Rule 1:/);
  await expect(playground.card("Rule 1")).toContainText(/Before.*X_t = ⟨b⟩X_t.*After.*X_t = νX_t/s);
  const equations = playground.card("The equations").locator(".displayed");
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
  await playground.tab("Steps").click();
  await page.locator("pbisim-stage").evaluate((stage) => Object.assign(stage, { pace: "line" }).pace);
  await playground.button("Predict").click();
  for (let presses = 0; presses < 9; presses++) await page.keyboard.press("ArrowRight");
  await expect(panel).toContainText("What does Close do with (u, x)?");
  await expect(playground.slider).toHaveValue("5");
  await audit(page, "a prediction");
  await playground.button("Rejects it at once").click();
  await expect(playground.narration).toContainText(/Not so.*for a pair in NotBisim/s);
  await expect(playground.button("Next step")).toBeFocused();

  await playground.choose("Examples", "Lifting a relation");
  await playground.showQuestion("? lift D R F");
  await expect(playground.answer).toContainText("not related");
  await playground.tab("Steps").click();
  await playground.button("Yes, everything can cross").click();
  await expect(playground.narration).toContainText(/Not so.*b\shas 1\/3 to place/s);

  await playground.choose("Examples", "The cheapest way");
  await playground.stepTo(/^To test the plan/);
  await playground.button("(a, r)").click();
  await expect(playground.narration).toContainText("Right");

  await playground.choose("Examples", "A die from a coin");
  await playground.tab("Steps").click();
  await expect(panel).toContainText("Which block splits at level 1?");
  await playground.button("{one, three, five}").click();
  await expect(playground.narration).toContainText("It stays whole");
  await page.keyboard.press("ArrowRight");
  await expect(panel).toContainText("at level 2?");
  await page.keyboard.press("1");
  await expect(panel).toContainText("1 of 2 right");
});

test("the steps of a formula about a distribution end in the shares of its sum", async ({
  playground,
  page,
}) => {
  await playground.write("s -a-> u\ndist D = 1/2 s + 1/2 u\n? sat {2/3 <a>true + 1/3 true} at D");
  await expect(playground.answer).toContainText("does not satisfy");
  await playground.stepTo(/its answer is no/);
  await expect(sharesIn(page)).toContainText("needs 2/3: 1/6 short");
});

test("an answer whose check was cut short says so beside its evidence", async ({ playground, page }) => {
  const chain = Array.from({ length: 700 }, (_, at) => `${at} -a-> ${at + 1}`).join("\n");
  await playground.write(`${chain}\n? sat mu X. [a]X at 0`);
  await expect(page.locator(".headline")).toContainText("checked in part");
  await expect(page.locator(".headline")).toContainText("The check was cut short");
});
