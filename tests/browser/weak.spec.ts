import { audit } from "./audit.ts";
import { fenced, openNotes } from "./converters.ts";
import { faultsIn, SCREENS, settle } from "./fit-audit.mjs";
import { expect, test } from "./playground.ts";

const RETRY = `spec -send-> 3/4 ok + 1/4 bad
impl -tau-> 1/2 impl + 1/2 go
go -send-> 3/4 ok + 1/4 bad
ok -done-> ok
state bad
`;
const MIXING = `s -a-> 1/3 x + 1/3 y + 1/3 z
t -a-> 1/2 x + 1/2 y
t -a-> 1/2 y + 1/2 z
t -a-> y
x -b-> x
y -c-> y
z -d-> z
`;

test("a strong no offers the weak question, whose answer is a scheduler on the graph", async ({
  playground,
  page,
}) => {
  await playground.write(`${RETRY}spec ~ impl`);
  await expect(page.locator(".freer")).toContainText("Silent steps make the difference");
  await playground.button("Switch to weak").click();
  await expect(playground.answer).toHaveText("spec and impl are weakly bisimilar");
  expect(await playground.text()).toBe(`${RETRY}spec ≈ impl`);
  await expect(page.locator("[data-panel='The quotient'] .node")).toHaveCount(3);

  await page
    .getByRole("button", { name: /How impl answers/ })
    .first()
    .click();
  const graph = page.locator("pbisim-graph").first();
  await expect(graph).toContainText("tau ×2");
  await expect(playground.state("ok")).toContainText("stops: 3/4");
  await audit(page, "a scheduler");
  expect((await playground.export("Model", "TikZ")).text).toContain("\\times");
  await page.keyboard.press("Escape");

  await playground.tab("Game").click();
  await playground.button("Play for strong bisimilarity").click();
  await expect(playground.answer).toHaveText("spec and impl are not bisimilar");
});

test("each number, arrow and subject has the colour of its own side", async ({ playground, page }) => {
  await playground.write(
    "s -tau-> 1/2 t + 1/2 u\nt -tau-> 1/2 v + 1/2 u\nv -a-> v\nt -tau-> t\ns -tau-> s\n? bisim s t weak",
  );
  await expect(playground.answer).toHaveText("s and t are not weakly bisimilar");
  const graph = page.locator("pbisim-graph").first();
  await expect(graph.locator(".edge.left", { hasText: "×1/2" })).toHaveCount(1);
  await expect(graph.locator(".edge.left.right")).toHaveCount(0);
  await playground.tab("Steps").click();
  await playground.stepTo(/t can .* and s/);
  await expect(playground.state("t")).toHaveClass(/right/);
  await expect(playground.state("s")).toHaveClass(/left/);
});

test("the menu switches to combined, whose no is a point outside a convex hull", async ({
  playground,
  page,
}) => {
  await playground.write(`${MIXING}? sim s t`);
  await expect(playground.answer).toHaveText("t does not simulate s");
  await playground.button("Relation: strong").click();
  await playground.button(/^Combined:/).click();
  await expect(playground.answer).toHaveText("t does not simulate s with combined transitions");
  expect(await playground.text()).toBe(`${MIXING}? sim s t combined`);
  await expect(page.getByRole("heading", { name: /lies outside the convex hull/ })).toBeVisible();
  const isInside = await page.locator(".hull .reach").evaluate((hull) => {
    const { x, y, width, height } = hull.parentNode.querySelector(".needed").getBBox();
    return hull.isPointInFill(new DOMPoint(x + width / 2, y + height / 2));
  });
  expect(isInside).toBe(false);
  const stage = page.locator("pbisim-stage");
  await stage.evaluate(settle);
  expect(await stage.evaluate(faultsIn, SCREENS.laptop)).toEqual([]);
  await audit(page, "a convex hull");
  expect((await playground.export("The convex hull", "SVG")).text).toContain("needed: 1/3 x + 1/3 y + 1/3 z");
  await page.keyboard.press("Escape");
  expect((await playground.export("All steps", "Handout")).text).toContain("Who may still simulate whom");
});

test("in a read-only figure, a cell of compare opens its reason and its steps, and leads back", async ({
  page,
}, info) => {
  await openNotes(page, info, fenced(`#| view: answer\n${RETRY}? compare spec impl`));
  const answer = page.getByRole("status", { name: "Answer" });
  await page.getByRole("button", { name: "Bisimilar, weak: yes" }).click();
  await expect(answer).toHaveText("spec and impl are weakly bisimilar");
  await page.locator("pbisim-embed").evaluate((embed) => embed.setAttribute("view", "steps"));
  await expect(page.locator(".narration")).toContainText("A block is a group of states");
  await page.locator("pbisim-embed").evaluate((embed) => embed.setAttribute("view", "answer"));
  await page.getByRole("button", { name: "Back to the table" }).first().click();
  await page.getByRole("button", { name: "Bisimilar, strong: no" }).click();
  await expect(answer).toHaveText("spec and impl are not bisimilar");
});
