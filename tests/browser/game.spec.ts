import { audit } from "./audit.ts";
import { faultsIn, SCREENS, settle } from "./fit-audit.mjs";
import { COINS } from "./models.mjs";
import { expect, type Playground, test } from "./playground.ts";

const outcomeIn = (page) => page.getByRole("group", { name: "The outcome" });

async function play(playground: Playground, text: string) {
  await playground.write(text);
  await playground.tab("Game").click();
  return playground.page.getByRole("status", { name: "Game" });
}

test("the attacker plays a whole game on the graph, and wins by the formula", async ({
  playground,
  page,
}) => {
  const prompt = await play(playground, `${COINS.replace("1/6 y + 1/2 z", "1/3 y + 1/3 z")}? bisim s t`);
  await expect(playground.answer).toContainText("not bisimilar");
  await expect(prompt).toContainText("Attack at (s, t)");
  await playground.button("Hint").click();
  await expect(page.locator(".game-hint")).toContainText("You can win with 2 more attacks");
  await audit(page, "an attack");

  const arrow = (action: string) => page.locator(".edge.offered.left .label", { hasText: action }).first();
  await arrow("a").click();
  await expect(prompt).toContainText("The machine answers with t –a→");
  await audit(page, "a pick");
  await playground.button("Hint").click();
  const hint = page.locator(".game-hint .state");
  await expect(hint).toHaveCount(2);
  const [left, right] = await hint.allTextContents();
  await playground.state(left).click();
  await expect(page.getByText("Now click the state that goes with")).toBeVisible();
  await playground.state(right).click();
  await expect(prompt).toContainText(`Attack at (${left}, ${right})`);
  await arrow(left === "u" ? "b" : "c").click();
  await expect(prompt).toContainText(`You win. ${right} cannot answer`);
  await expect(outcomeIn(page)).toContainText("looks 2 moves ahead");
  await audit(page, "a win");
  expect((await playground.text()).match(/\?/g)).toHaveLength(1);
});

test.describe("in the dark", () => {
  test.use({ colorScheme: "dark" });

  test("the defender loses by a bad coupling, goes back, and wins", async ({ playground, page }) => {
    const prompt = await play(playground, `${COINS}? bisim s t`);
    await playground.button("Defender").click();
    await expect(prompt).toContainText("The machine attacks with s –a→");
    const form = page.getByRole("form", { name: "Coupling" });
    const cell = (pair: string) => form.getByRole("textbox", { name: `Weight of (${pair})` });
    await cell("u, z").fill("2/3");
    await expect(form).toContainText("Row u has 1/6 too much");
    await cell("v, x").fill("a third");
    await expect(form).toContainText("At (v, x): expected a weight");
    await audit(page, "a coupling");
    await expect(playground.button("Defend with this")).toBeDisabled();
    await cell("u, z").fill("0.5");
    await cell("v, x").fill("1/3");
    await cell("v, y").fill("1/6");
    await cell("v, y").press("Enter");

    await expect(prompt).toContainText("The machine wins.");
    const end = outcomeIn(page);
    await expect(end).toBeFocused();
    await expect(end).toContainText(
      "The move that lost came in round 1: your coupling gave weight to (u, z)",
    );
    await expect(playground.card("True of u, false of z").locator(".displayed")).toHaveText("⟨b⟩⊤");
    await audit(page, "a loss");

    await playground.button("Go back to that move").click();
    await playground.button("Fill it for me").click();
    await expect(cell("v, z")).toHaveValue("1/2");
    await playground.button("Defend with this").click();
    await expect(prompt).toContainText("The machine picks (u, x) and attacks");
    await playground.button("Defend with this").click();
    await expect(prompt).toContainText("You win. The pair (s, t) has come round again");
    await expect(end).toContainText("within the bisimulation of the answer");
    await expect(playground.card("The play so far")).toContainText("Round 2 at (u, x)");
    await playground.button("Undo").click();
    await expect(prompt).toContainText("The machine picks (u, x) and attacks");
  });
});

const sum = (name: string, weights: string) =>
  weights
    .split(" ")
    .map((weight, at) => `${weight} ${name}${at}`)
    .join(" + ");

/** Each side has a choice of moves, one of which leads to six states. */
const WIDE = `s -a-> ${sum("u", "1/6 1/6 1/12 1/4 1/6 1/6")}
t -a-> ${sum("v", "1/9 2/9 1/6 1/6 1/6 1/6")}
s -a-> u0
t -a-> v0
${["u0 -b-> s", "u1 -b-> s", "v0 -b-> t", "v1 -b-> t"].join("\n")}
? bisim s t`;

const PRESENT = { viewport: { width: 1280, height: 720 }, leastShare: 0.45, leastText: 14 };

for (const [name, screen] of Object.entries({ ...SCREENS, projector: PRESENT })) {
  test.describe(`on a ${name}`, () => {
    test.use({ viewport: screen.viewport });

    test("both roles can be played by keyboard alone, and every turn fits", async ({ playground, page }) => {
      const stage = page.locator("pbisim-stage");
      const prompt = await play(playground, WIDE);
      if (screen === PRESENT) await playground.command("Present");
      const turn = page.getByRole("group", { name: "Your move" });
      const expectFit = async () => {
        await stage.evaluate(settle);
        expect(await stage.evaluate(faultsIn, screen), await prompt.innerText()).toEqual([]);
      };
      let tables = 0;
      for (const role of ["attacker", "defender"]) {
        if (role === "defender") await playground.button(/^(Defender|Swap roles)$/).press("Enter");
        await expectFit();
        await turn.focus();
        while (await turn.isVisible()) {
          await expect(turn).toBeFocused();
          await page.keyboard.press("Tab");
          if (await turn.getByRole("form").isVisible()) {
            tables++;
            await expect(turn.getByRole("textbox")).toHaveCount(36);
            await expect(turn.getByRole("textbox").first()).toBeFocused();
            await playground.button("Fill it for me").press("Enter");
            await expectFit();
            await audit(page, "a coupling of six states with six");
            await page.keyboard.press("Shift+Tab");
          }
          await page.keyboard.press("Enter");
          await expectFit();
        }
        await expect(outcomeIn(page)).toBeFocused();
        await expect(prompt).toContainText(role === "defender" ? "You win." : "The machine wins.");
      }
      expect(tables).toBe(1);
    });
  });
}

test("the relation of bisim can be edited, broken and mended", async ({ playground, page }) => {
  await playground.write(`${COINS}? bisim s t`);
  await playground.button("The bisimulation, pair by pair").click();
  await playground.button("Edit it as a rel line").click();
  await expect(playground.answer).toContainText("R is a bisimulation");
  await playground.write(`${COINS}rel R = (s, t), (u, x), (v, z), (u, z)\n? bisimulation R`);
  await expect(playground.answer).toContainText("R is not a bisimulation");
  await expect(playground.card(/^R · 4 pairs/)).toContainText("take out (u, z), and add (u, y)");
  await audit(page, "a relation that fails");
  await playground.button("Write the mended relation").click();
  await expect(playground.answer).toContainText("R2 is a bisimulation");
  expect(await playground.text()).toContain("rel R2 = (s, t), (u, x), (v, z), (u, y)");
});
