import { audit } from "./audit.ts";
import { expect, test } from "./playground.ts";

const COMMENTED = `# A coin
s  -flip-> 0.5 u +   # heads
           0.5 v     # tails
u -h-> s # back
label v, u: done
rel R = (u, v)

? bisim u v
`;

test("a model is built on the graph, from a blank document", async ({ playground, page }) => {
  await playground.choose("Examples", "A blank document");
  await playground.button("Edit").click();
  const graph = page.locator("pbisim-graph");
  for (const [index, position] of [
    { x: 300, y: 120 },
    { x: 180, y: 380 },
    { x: 420, y: 380 },
  ].entries()) {
    await graph.click({ position });
    await expect(playground.states).toHaveCount(index + 1);
  }
  const [spot, added] = [await graph.boundingBox(), await playground.state("s3").boundingBox()];
  expect(Math.abs(added.x + added.width / 2 - spot.x - 420)).toBeLessThan(3);

  await playground.state("s1").click();
  await page.getByRole("textbox", { name: "Name" }).fill("my coin");
  await playground.button("Rename").click();
  await expect(playground.state("my coin")).toBeVisible();
  await playground.button("Add a move").click();
  await playground.state("s2").click();
  await playground.state("s3").click();
  await page.getByRole("textbox", { name: "Action" }).fill("flip");
  await playground.button("Apply").click();
  await expect(playground.editor).toContainText('"my coin" -flip-> 1/2 s2 + 1/2 s3');

  await playground.button("Edit").click();
  await playground.state("s2").click();
  await playground.state("s3").click();
  await expect(playground.answer).toHaveText("s2 and s3 are bisimilar");
});

test("edits on the graph keep comments and layout, and share the text's undo history", async ({
  playground,
  page,
}) => {
  const becomes = (text: string) => expect.poll(() => playground.text()).toBe(text);
  await playground.write(COMMENTED);
  await expect(playground.answer).toHaveText("u and v are not bisimilar");
  await playground.button("Edit").click();

  await page.locator("pbisim-graph").getByText("flip").click();
  await expect(page.getByRole("textbox", { name: "Weight 1" })).toHaveValue("0.5");
  await page.getByRole("textbox", { name: "Weight 1" }).fill("1/3");
  await playground.button("Apply").click();
  await expect(page.getByText(/Not changed: the weights sum to 5\/6/)).toBeVisible();
  await becomes(COMMENTED);
  await audit(page, "editing a move");
  await page.getByRole("textbox", { name: "Weight 2" }).fill("2/3");
  await playground.button("Apply").click();
  const weighted = COMMENTED.replace("0.5", "1/3").replace("0.5", "2/3");
  await becomes(weighted);

  await playground.state("u").click();
  await page.getByRole("textbox", { name: "Name" }).fill("w");
  await playground.button("Rename").click();
  const renamed = weighted.replace(/\bu\b/g, "w");
  await becomes(renamed);
  await playground.button("w –h→ s").click();
  await playground.button("Delete the move").click();
  await becomes(renamed.replace("w -h-> s # back", "# back"));

  await playground.state("v").click();
  await playground.button("Delete the state").click();
  await becomes(
    "# A coin\n# heads     # tails\nstate s, w\n# back\nlabel w: done\nrel R = (w, v)\n\n? bisim w v\n",
  );
  await expect(playground.answer).toContainText("error at line 8");
  await expect(playground.states).toHaveCount(2);

  await playground.button("Undo").click();
  await expect(playground.states).toHaveCount(3);
  await page.keyboard.press("ControlOrMeta+z");
  await becomes(renamed);
  await playground.editor.press("ControlOrMeta+z");
  await becomes(weighted);
});
