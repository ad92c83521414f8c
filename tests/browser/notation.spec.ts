import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { audit } from "./audit.ts";
import { expect, test } from "./playground.ts";

const caseFile = (name: string) => ({
  name,
  content: readFileSync(new URL(`../cases/files/${name}`, import.meta.url)),
});

test("two edges get one error, and one click joins them", async ({ playground, page }) => {
  await playground.write("s -> t 0.5\ns -> u 0.5\nlabel t: win\ns ~ t");
  await expect(page.locator(".headline")).not.toContainText("more error");
  await playground.button("Write s --> 0.5 t + 0.5 u").click();
  await expect(playground.answer).toHaveText("s and t are not bisimilar");
});

test("a notice that changes an answer's meaning stands beside it, with its fix", async ({
  playground,
  page,
}) => {
  await playground.write("s -flip-> s\nformula F = <flop>tt\n? sat F at s\n? sat <flpi>tt at s");
  await playground.showQuestion("? sat F");
  await expect(page.getByRole("note")).toContainText("no action flop");
  await audit(page, "an answer with a caveat");
  await playground.showQuestion("flpi");
  await page.getByRole("note").getByRole("button", { name: "Write flip" }).click();
  await expect(playground.answer).toContainText("s satisfies");
  await expect(page.getByRole("note")).toHaveCount(0);
});

test("a `~` line is a question, and its formula has a subscript", async ({ playground, page }) => {
  await playground.write("s -a-> {s: 1/2, x: 1/2}\nt -a-> t +_{1/3} x\n? classes\ns ~ t");
  await playground.showQuestion("? classes");
  await playground.showQuestion("s ~ t");
  await expect(playground.answer).toHaveText("s and t are not bisimilar");
  await expect(page.locator(".rail .formula sub")).toHaveText("≥1/2");
});

test("a book's chain is rewritten by one click, and its questions are lines to click", async ({
  playground,
}) => {
  await playground.write("P(s, t) = P(s, u) = 1/2\nL(t) = {a}\nIs t ∼ u?\nCompute d(s, t).\n");
  await playground.button("Rewrite these lines").click();
  await playground.showQuestion("Compute");
  await expect(playground.answer).toHaveText("The distance between s and t is 1");
  await playground.showQuestion("Is t");
  await expect(playground.answer).toHaveText("t and u are not bisimilar");
});

test("completion offers distributions, constants and sets", async ({ playground, page }) => {
  const model = "const prob = 1/3\nset Hidden = {a}\ndist Delta = s\ns -a-> s\n";
  for (const [typed, completed] of [
    ["s -b-> De", "s -b-> Delta"],
    ["s ~ De", "s ~ Delta"],
    ["? sat <a>_pr", "? sat <a>_prob"],
    ["proc P = s \\ Hi", "proc P = s \\ Hidden"],
    ["matr", "matrix"],
  ]) {
    await playground.write(`${model}? classes\n`);
    await expect(playground.answer).toContainText("class");
    await page.keyboard.type(typed);
    await page.getByRole("option", { name: new RegExp(`^${completed.split(/[ _]/).at(-1)}`) }).click();
    expect((await playground.text()).split("\n").at(-1)).toBe(completed);
  }
});

test("the new notation is coloured", async ({ playground }) => {
  await playground.write("* CAAL\nconst p = 1/3\nagent P = a.nil +_p b.0; * or else\n# plain\nproc Q = a.0");
  const colourOf = (word: string) =>
    playground.editor.getByText(word, { exact: true }).evaluate((element) => getComputedStyle(element).color);
  for (const [word, like] of [
    ["* CAAL", "# plain"],
    ["* or else", "# plain"],
    ["const", "proc"],
    ["agent", "proc"],
    ["_p", "1/3"],
  ])
    expect(await colourOf(word), word).toBe(await colourOf(like));
});

test("a constant is dragged wherever it is used", async ({ playground, page }) => {
  await playground.write(
    "const p = 0.2\nmatrix s, t, x, y = [0 0 p 1-p; 0 0 1-2p 2p; 0 0 1 0; 0 0 0 1]\nlabel x: win\n? distance s t",
  );
  await playground.tab("Why").click();
  await playground.button("Drag a probability").click();
  const readout = playground.card(/The constant p is/);
  await expect(readout).toContainText("distance 0.4");
  await expect(playground.narration).toContainText("bisimilar at 1/3");
  await page.getByRole("slider", { name: "Probability" }).press("PageUp");
  await expect(readout).toContainText("The constant p is 0.3");
  await expect(readout).toContainText("distance 0.1");
});

test("a row of a matrix is changed on the graph", async ({ playground, page }) => {
  await playground.write("matrix s, t = [0.5 0.5; 0 1]\n? classes");
  await playground.button("Edit").click();
  await playground.state("s").click();
  await page.getByTitle("Change this move").click();
  await page.getByRole("textbox", { name: "Weight 1" }).fill("1/4");
  await page.getByRole("textbox", { name: "Weight 2" }).fill("3/4");
  await playground.button("Apply").click();
  await expect.poll(() => playground.text()).toBe("matrix s, t = [1/4 3/4; 0 1]\n? classes");
});

test("a spreadsheet's matrix opens, and takes labels from the text", async ({ playground, page }) => {
  await playground.drop(caseFile("weather-spreadsheet.csv"));
  await expect(page.getByRole("note")).toContainText("label sun: goal");
  await playground.write("label rain: wet\n? distance sun cloud");
  await expect(playground.answer).toContainText("3/17");
  await expect(page.getByRole("note")).toHaveCount(0);
  await page.reload();
  await expect(playground.answer).toContainText("3/17");
});

test("cells that are pasted from a spreadsheet can be opened as a matrix", async ({ playground, page }) => {
  await playground.write("\tup\tdown\nup\t0.9\t0.1\ndown\t0.5\t0.5\n");
  await playground.button("Open it as one").click();
  await expect(page.getByRole("region", { name: "Model files" })).toContainText("2 states");
});

test("gzipped files and CAAL's text open, and other formats are named", async ({ playground, page }) => {
  await playground.drop(caseFile("packed.aut.gz"));
  await expect(page.getByRole("region", { name: "Model files" })).toContainText("4 states");
  await playground.drop({ name: "cut.aut.gz", content: caseFile("packed.aut.gz").content.subarray(0, 30) });
  await expect(playground.alert).toContainText("damaged or cut off");
  await playground.drop(caseFile("learned.dot"));
  await expect(playground.alert).toContainText("Graphviz");
  await playground.drop({ name: "m.ccs.gz", content: gzipSync("A = a.A;\nB = a.a.B;\nA ~ B") });
  await expect(playground.answer).toHaveText("A and B are bisimilar");
});
