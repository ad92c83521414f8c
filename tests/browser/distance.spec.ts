import { randomModel } from "../api/distance-models.mjs";
import { audit } from "./audit.ts";
import { faultsIn, SCREENS, settle } from "./fit-audit.mjs";
import { expect, test } from "./playground.ts";

const FACES = [1, 2, 3, 4, 5, 6];
const DICE = `fair -roll-> ${FACES.map((face) => `1/6 f${face}`).join(" + ")}
bent -roll-> 47/300 f1 + 1/6 f2 + 1/6 f3 + 1/6 f4 + 1/6 f5 + 53/300 f6
${FACES.map((face) => `f${face} -show${face}-> done`).join("\n")}
? distance fair bent`;

const large = (page) => page.locator(".card.main");
const sum = (page) => page.locator(".cost-sum");
const ribbon = (page, pair: string) => page.getByRole("button", { name: `go on to ${pair}` });

test("the one ribbon of two dice that costs something stands out, and leads on to its pair and back", async ({
  playground,
  page,
}) => {
  await playground.write(DICE);
  await expect(sum(page)).toHaveText("1/100 × 1 = 1/100");
  await expect(page.locator(".ribbon.free")).toHaveCount(6);
  await expect(page.locator(".ribbon.costly")).toHaveAttribute("data-pair", '["f1","f6"]');
  await expect(playground.narration).toHaveText(
    "After roll, 1/100 must move from f1 to f6, which are 1 apart: f1 can do show1, and f6 cannot. The rest is matched for free.",
  );
  await audit(page, "ribbons");

  await ribbon(page, "f1, f6").press("Enter");
  await expect(page.getByRole("heading", { name: "(f1, f6) differ at once" })).toBeVisible();
  await expect(playground.state("f6")).toBeVisible();
  await playground.button("Back").click();
  await expect(sum(page)).toContainText("= 1/100");

  await playground.button("Are they bisimilar?").click();
  await expect(playground.answer).toHaveText("fair and bent are not bisimilar");
});

test("the sum shows the discount, and the mass that comes back to its pair", async ({ playground, page }) => {
  await playground.choose("Examples", "How far apart");
  await expect(sum(page)).toHaveText(/^(1\/2 × 1\/5 \+ 1\/10 × 1|1\/10 × 1 \+ 1\/2 × 1\/5) = 1\/5$/);
  await expect(playground.narration).toContainText("Another 1/2 comes back to this same pair");
  await playground.showQuestion("discount 1/2");
  await expect(sum(page)).toHaveText("discount 1/2 × (1/10 × 1 + 1/2 × 1/15) = 1/15");
});

test("a distance that rests on a loop gives its equation, in Why and at the limit", async ({
  playground,
  page,
}) => {
  await playground.write(
    `s -a-> 0.8 u + 0.1 x + 0.1 y\nu -b-> s\nt -a-> 0.8 v + 0.2 y\nv -b-> t\nx -c-> x\n? distance s t`,
  );
  const equation = "the distance solves d = 0.1 + 0.8 × d: it is 0.5";
  await expect(playground.narration).toContainText(equation);
  await playground.tab("Steps").click();
  await page.getByRole("slider", { name: "Step" }).press("End");
  await expect(playground.card("The equation")).toContainText(equation);
});

for (const [text, reason] of [
  ["s -a-> 1/2 s + 1/2 t\nt -a-> s", "s and t are bisimilar"],
  ["state s, t", "Neither state can move"],
  ["state s, t\nlabel t: hot", "s has no label and t has the label hot"],
  ["s -a-> s\nt -a-> t\nt -b-> t", "t can do b, and s cannot"],
  [
    "s -a-> 0.99 s + 0.01 u\nu -a-> 1/2 u + 1/2 v\nt -a-> t",
    "Later, at (u, t), 1/2 of the mass must go to states that differ (t can do a, and v cannot)",
  ],
]) {
  test(`a distance of 0 or 1 has its reason in words: ${reason}`, async ({ playground }) => {
    await playground.write(`${text}\n? distance s t`);
    await expect(playground.narration).toContainText(reason);
  });
}

test("two distributions open on their own coupling", async ({ playground, page }) => {
  await playground.write("u -a-> u\nstate v\ndist D = 1/2 u + 1/2 v\ndist E = 1/3 u + 2/3 v\n? distance D E");
  await expect(sum(page)).toHaveText("1/6 × 1 = 1/6");
  await ribbon(page, "u, v").click();
  await expect(playground.narration).toContainText("u can do a, and v cannot");
  await playground.button("Back").click();
  await expect(playground.narration).toContainText("To match the two, 1/6 must move from u to v");
});

test("the iterates rise to the limit, and a ribbon leads back to the round that priced it", async ({
  playground,
  page,
}) => {
  await playground.choose("Examples", "How far apart");
  await playground.stepTo(/^m₁ looks/);
  await expect(page.locator(".heat-cell.risen title")).toHaveText(["fair, done: 1", "done, bent: 1"]);
  await audit(page, "the heat map");
  await playground.stepTo(/^m₃ = F\(m₂\)/);
  await expect(sum(page)).toHaveText("1/10 × 1 + 1/2 × 1/10 = 3/20");
  await expect(page.locator(".bead:not(.now)")).toHaveCount(4);

  await ribbon(page, "fair, bent").click();
  await expect(playground.narration).toContainText("m₂ = F(m₁)");
  await expect(sum(page)).toHaveText("1/10 × 1 = 1/10");

  await playground.button("Back").click();
  await playground.slider.press("End");
  await expect(playground.narration).toContainText("is at distance 1/5");
  await expect(large(page).locator(".asymptote-name")).toHaveText("distance 1/5");
  await playground.button("The heat map").click();
  await expect(page.getByRole("option", { name: /^fair, bent/ })).toContainText("1/5");
});

test("other moves and replies can be tried in the Hausdorff table, and cells chosen by keyboard", async ({
  playground,
  page,
}) => {
  await playground.choose("Examples", "The least of many");
  await ribbon(page, "x, y").click();
  await expect(sum(page)).toHaveText("1/4 × 1 = 1/4");
  await playground.button("Enlarge: The coupling as a table").click();
  await expect(large(page).locator("td.pays")).toHaveText("1/4 × 1");
  await audit(page, "a coupling's table");
  await playground.button("Back to the main picture").click();
  await playground.button("Back").click();

  await playground.button("Enlarge: The Hausdorff table").click();
  await expect(large(page).locator("td.pick")).toHaveText(["1/4", "1", "1", "1/4"]);
  await audit(page, "a Hausdorff table");
  await large(page).getByRole("button", { name: "1", exact: true }).first().click();
  await expect(sum(page)).toHaveText("1 × 1 = 1");
  await expect(playground.narration).toContainText("which gives 1/4");

  await playground.button("All the distances").click();
  const cells = page.getByRole("listbox", { name: "Pairs of states" });
  await cells.press("ArrowDown");
  await expect(playground.narration).toContainText("x can do b, and t cannot");
  await cells.press("ArrowRight");
  await cells.press("Enter");
  await expect(large(page).getByRole("heading")).toContainText("(x, y)");
});

test("dragging a probability moves the distance by degrees, and flips bisim at one point", async ({
  playground,
  page,
}) => {
  await playground.choose("Examples", "How far apart");
  await playground.button("Drag a probability").click();
  const readout = playground.card(/The probability is/);
  await expect(playground.narration).toContainText("bisimilar only at 3/5");
  await audit(page, "dragging");

  const area = await page.locator(".drag-area").boundingBox();
  await page.mouse.move(area.x + area.width * 0.2, area.y + 40);
  await page.mouse.down();
  await expect(readout).toContainText("✗ not bisimilar");
  await page.mouse.move(area.x + area.width * 0.6, area.y + 40, { steps: 4 });
  await page.mouse.up();
  await expect(readout).toContainText("distance 0✓ bisimilar");

  await page.getByRole("slider", { name: "Probability" }).press("ArrowRight");
  await expect(readout).toContainText("fair → 601/1000 fair + 399/1000 done");
  await expect(readout).toContainText("distance 1/400✗ not bisimilar");

  await playground.button("2/5 from bent to done").click();
  await expect(playground.narration).toContainText("bisimilar only at 1/2");
  await playground.button("Back").click();
  await expect(sum(page)).toContainText("= 1/5");
});

test("a metric is shown with what it allows, and what the moves cost", async ({ playground, page }) => {
  await playground.choose("Examples", "How far apart");
  await playground.showQuestion("? statemetric m");
  await expect(playground.answer).toHaveText("m is not a state-metric");
  await expect(sum(page)).toHaveText("1/10 × 1 + 1/2 × 1/10 = 3/20");
  await expect(page.locator(".cost-value")).toHaveText(["1/10 = 0.1", "3/20 = 0.15"]);
  await audit(page, "a metric that fails");

  await playground.choose("Examples", "The least of many");
  await playground.showQuestion("? statemetric loose");
  await expect(large(page).locator("tbody tr")).toHaveText([/s, t\s*1\/21\/2/, /x, y\s*1\/41\/4/]);
  await audit(page, "a metric that holds");
  await large(page).getByRole("button", { name: "x, y" }).click();
  await expect(sum(page)).toHaveText("1/4 × 1 = 1/4");
});

test("the cheapest plan's sum and both linear programs reach the same value", async ({
  playground,
  page,
}) => {
  await playground.choose("Examples", "The cheapest way");
  await expect(sum(page)).toContainText("5/12 × 1/2 + 1/3 × 1/2 + 1/6 × 1/2 + 1/12 × 2/3 = 37/72");
  await audit(page, "the cheapest plan");
  for (const program of ["The linear program", "The dual program"]) {
    await playground.button(`Enlarge: ${program}`).click();
    await expect(large(page).getByRole("heading")).toContainText(program);
    await expect(page.locator(".optimum:visible")).toHaveText("37/72");
    await audit(page, program);
  }
  await playground.button("Distance 0 is a lifting").click();
  await expect(large(page)).toContainText("So some mass must pay");
});

test("the simplex shows where its prices come from, a cell's detour, and the cost falling", async ({
  playground,
  page,
}) => {
  await playground.choose("Examples", "The cheapest way");
  await playground.stepTo(/give each row and column a price/);
  const equations = page.locator(".equation");
  await expect(equations).toHaveText([
    "a: start at 0",
    "1 p: 5/6 − 0 = 5/6",
    "2 q: 2/3 − 0 = 2/3",
    "3 b: 2/3 − 2/3 = 0",
    "4 r: 5/6 − 0 = 5/6",
    "5 c: 5/6 − 5/6 = 0",
  ]);
  await audit(page, "prices");
  await equations.nth(3).hover();
  await expect(page.locator(".cell[data-lit]")).toHaveAttribute("data-pair", '["b","q"]');

  await expect(page.locator(".saving").first()).toBeVisible();
  await playground.button("Predict").click();
  await expect(page.locator(".saving").first()).toBeHidden();
  await playground.button("Predict").click();

  await playground.stepTo(/by the detour/);
  await expect(page.locator(".working .full").first()).toContainText("a → q ← b → r: 2/3 − 2/3 + 5/6 = 5/6");
  await expect(page.locator(".cell.on-detour")).toHaveCount(3);
  await audit(page, "a detour");

  await playground.stepTo(/The cost falls/);
  await expect(page.locator(".cell.leaving")).toHaveAttribute("data-pair", '["a","q"]');
  await expect(large(page).locator(".cost-value")).toHaveText(["19/24 ≈ 0.7917", "53/72 ≈ 0.7361"]);
  const widths = await large(page)
    .locator(".cost-scale > span")
    .evaluateAll((bars) => bars.map((bar) => bar.getBoundingClientRect().width));
  expect(widths[1] / widths[0]).toBeCloseTo(53 / 57, 2);
  await audit(page, "a pivot");
});

test.describe("on a phone", () => {
  test.use({ viewport: SCREENS.phone.viewport, colorScheme: "dark" });

  test("ribbons can be followed, and a probability picked and dragged", async ({ playground, page }) => {
    const stage = page.locator("pbisim-stage");
    const fits = async (place: string) => {
      await stage.evaluate(settle);
      expect(await stage.evaluate(faultsIn, SCREENS.phone), place).toEqual([]);
      await audit(page, place);
    };
    await playground.choose("Examples", "A fair coin from a bent one");
    await ribbon(page, "h, tails").click();
    await expect(sum(page)).toContainText("= 2/3");
    await fits("a followed pair");
    await playground.choose("Examples", "How far apart");
    for (const item of ["Drag a probability", "Pick another probability"]) {
      await playground.button("More").click();
      await playground.button(item).click();
      await fits(item);
    }
    await playground.button("2/5 from bent to done").click();
    await expect(large(page).getByRole("heading")).toContainText("The probability is 2/5");
  });
});

test("ribbons export with their sum, and a coupling as a table", async ({ playground }) => {
  await playground.write(DICE);
  await expect(playground.answer).toContainText("is 1/100");
  expect((await playground.export(/cheapest match|mass that moves/, "TikZ")).text).toContain("1/100");
  await playground.button("Enlarge: The coupling as a table").click();
  const { text } = await playground.export(/coupling/, "CSV");
  expect(text.split(/\r?\n/)[1]).toBe("1/6 f1,47/300 × 0,1,1,1,1,1/100 × 1");
});

test("the matrix exports as CSV", async ({ playground }) => {
  await playground.write("s --> 1/2 s + 1/2 u\nt --> 3/5 t + 2/5 u\n? distances");
  await expect(playground.answer).toContainText("3 classes are known exactly");
  const { text } = await playground.export("Distances", "CSV");
  expect(text.trim().split(/\r?\n/)).toEqual([",s,u,t", "s,0,1,1/5", "u,1,0,1", "t,1/5,1,0"]);
});

test("long work shows its progress, and can be cancelled", async ({ playground, page }) => {
  await playground.write(`${randomModel(700, 2, 1)}? distances`);
  await expect(page.getByText(/Searching the pairs|Improving strategies/)).toBeVisible({ timeout: 60_000 });
  await playground.button("Cancel").click();
  await expect(playground.answer).toContainText(/cancelled/i);
  await playground.choose("Examples", "How far apart");
  await expect(playground.answer).toContainText("is 1/5");
});
