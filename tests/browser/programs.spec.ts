/** PRISM programs in the playground and in embeds. */
import { writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { audit } from "./audit.ts";
import { faultsIn, SCREENS, settle } from "./fit-audit.mjs";
import { ring } from "./models.mjs";
import { expect, Playground, test } from "./playground.ts";
import { linkTo } from "./site.ts";

const COINS = `dtmc

module first
  a : [0..2];
  [] a=0 -> 0.5:(a'=1) + 0.5:(a'=2);
  [] a>0 -> true;
endmodule
module second = first [a=b] endmodule

label "same" = a>0 & a=b;
`;
const WALK = `dtmc
const int N;
const double p;
const bool loops;
module walk
  x : [0..N];
  [] x<N -> p:(x'=x+1) + 1-p:true;
  [] x=N -> (x'=loops ? 0 : x);
endmodule
label "end" = x=N;
`;
const coins = { name: "coins.pm", content: COINS };
const walk = { name: "walk.pm", content: WALK };
const VALUES = "const N = 2, p = 1/2, loops = false\n";
/** Swapping the coins, or heads and tails, changes nothing: none, one, the same or different. */
const COIN_CLASSES = "The 9 states fall into 4 bisimilarity classes";

const programEditor = ({ page }: Playground) => page.getByRole("textbox", { name: "Program" });
const field = ({ page }: Playground, name: string) =>
  page.getByRole("group", { name: "Constants" }).getByLabel(name, { exact: true });

async function writeProgram(playground: Playground, text: string) {
  await programEditor(playground).focus();
  await playground.page.keyboard.press("ControlOrMeta+a");
  await playground.page.keyboard.insertText(text);
}

test("a program is highlighted, its states show their values, and answers follow typing in it", async ({
  playground,
  page,
}) => {
  await playground.drop(coins);
  await expect(playground.answer).toHaveText(COIN_CLASSES);
  await expect(programEditor(playground).locator("span", { hasText: "endmodule" }).first()).toBeVisible();
  await playground.write("? bisim (a=1, b=0) (a=0 & b=2)\n");
  await expect(playground.answer).toHaveText("(a=1, b=0) and (a=0, b=2) are bisimilar");
  await audit(page, "a program");
  await writeProgram(playground, COINS.replace("a>0 & a=b", "a=1"));
  await expect(playground.answer).toHaveText("(a=1, b=0) and (a=0, b=2) are not bisimilar");
  await page.keyboard.press("ControlOrMeta+z");
  await expect(playground.answer).toContainText("are bisimilar");

  await playground.tab("Graph").click();
  await expect(playground.state("a=1, b=0").locator(".title")).toHaveText("a=1, b=0");
  await expect(playground.state("a=1, b=0")).toHaveAccessibleName(/^State a=1, b=0(, in class #\d)?$/);
  await expect(playground.button("Edit")).toBeHidden();
  await page.getByRole("searchbox", { name: "Find a state" }).fill("a+b=3");
  await expect(page.getByRole("list", { name: "Matches" }).getByRole("button")).toHaveText([
    "(a=1, b=2)",
    "(a=2, b=1)",
  ]);
});

test("completion offers a program's variables, and leaves numbers alone", async ({ playground, page }) => {
  await playground.drop({ ...coins, content: COINS.replaceAll(/\ba\b/g, "penny") });
  await expect(playground.answer).toHaveText(COIN_CLASSES);
  await playground.write("? bisim (b=0, ");
  await page.keyboard.type("pe");
  await page.getByRole("option", { name: /^penny/ }).click();
  await page.keyboard.type("=1) 2", { delay: 50 });
  await expect(playground.answer).toHaveText("(penny=1, b=0) and (penny=0, b=2) are bisimilar");
  await page.keyboard.press("Control+Space");
  await page.keyboard.press("Enter", { delay: 200 });
  await expect(page.getByRole("option")).toHaveCount(0);
  expect(await playground.text()).toBe("? bisim (b=0, penny=1) 2\n");
});

test("a program with an error opens at it, and survives a reload and a link", async ({
  playground,
  page,
}) => {
  const broken = `${"// a long preamble\n".repeat(80)}${COINS.replace("a>0 -> true", "a>0 -> (c'=1)")}`;
  await playground.drop({ name: "broken.pm", content: broken });
  await expect(playground.answer).toContainText(/error at line 86, column \d+ of broken\.pm/);
  const underlined = programEditor(playground).locator(".cm-lintRange-error").first();
  await expect(underlined).toBeInViewport();
  await audit(page, "a program's error");
  await playground.button("Show me").click();
  await expect(programEditor(playground)).toBeFocused();

  await writeProgram(playground, "dtmc\nmodule half typed");
  await expect(playground.answer).toContainText("error at line 2");
  const link = await playground.share();
  await page.reload();
  await expect(programEditor(playground)).toContainText("module half typed");
  await writeProgram(playground, COINS);
  await expect(playground.answer).toHaveText(COIN_CLASSES);
  await page.goto(link.replace("#", "?embed#"));
  await expect(page.locator(".quoted")).toHaveText("module half typed");
});

test("undefined constants are asked for, and their fields write and follow the text", async ({
  playground,
  page,
}) => {
  await expect(playground.states.first()).toBeVisible();
  await playground.drop(walk);
  await expect(playground.answer).toHaveText("Choose values for N, p and loops");
  await expect(playground.states).toHaveCount(0);
  await expect(page.locator(".cm-lintRange-error")).toHaveCount(0);
  await audit(page, "undefined constants");
  await playground.button("Enter them").click();
  await page.keyboard.type("12");
  await page.keyboard.press("Tab");
  await page.keyboard.type("1/3");
  await expect(playground.answer).toHaveText("Choose a value for loops");
  await field(playground, "loops").selectOption("true");
  await expect(playground.answer).toContainText("The 13 states");
  expect(await playground.text()).toBe("const N = 12\nconst p = 1/3\nconst loops = true\n? classes\n");

  await page.reload();
  await expect(field(playground, "p")).toHaveValue("1/3");
  await playground.write(`${VALUES}? classes\n`);
  await expect(field(playground, "N")).toHaveValue("2");
  await expect(page.locator("pbisim-programs")).toContainText("3 states");
  await field(playground, "p").fill("half");
  await page.keyboard.press("Tab");
  await expect(page.getByText("p needs a number")).toBeVisible();
  await field(playground, "p").fill("2");
  await expect(playground.answer).toContainText(/error at line 7, column \d+ of walk\.pm/);
  await field(playground, "p").fill("");
  await expect(playground.answer).toHaveText("Choose a value for p");
  expect(await playground.text()).toBe("const N = 2, loops = false\n? classes\n");
});

test("if nothing can be observed, the answer says so and offers a label", async ({ playground, page }) => {
  await playground.drop({ name: "blind.pm", content: COINS.replace(/label.*/, "") });
  await expect(playground.answer).toContainText("1 bisimilarity class");
  await expect(page.getByRole("note")).toContainText("Nothing can be observed");
  await audit(page, "nothing observable");
  await playground.button("Add a label").click();
  await expect(playground.editor).toBeFocused();
  await expect(page.getByRole("note")).toBeHidden();
  await page.keyboard.insertText("a>0 & a=b");
  await expect(playground.answer).toHaveText(COIN_CLASSES);
  expect(await playground.text()).toMatch(/^label goal = a>0 & a=b\n\? classes/);
});

test("a label that is switched off stays off while the program's labels change", async ({
  playground,
  page,
}) => {
  await playground.drop({ ...coins, content: `${COINS}label "first" = a=1;\n` });
  await page.getByText("Labels and actions").click();
  await page.getByRole("checkbox", { name: "first" }).click();
  await expect(playground.answer).toHaveText(COIN_CLASSES);
  await audit(page, "the switches of a program");
  await writeProgram(playground, `${COINS.replace('"same"', '"equal"')}label "first" = a=1;\n`);
  await expect(page.getByRole("checkbox", { name: "equal" })).toBeChecked();
  await expect(page.getByRole("checkbox", { name: "first" })).not.toBeChecked();
  await expect(playground.answer).toHaveText(COIN_CLASSES);
});

test("a pasted program gets its own editor, and what it replaced is kept", async ({ playground, page }) => {
  await playground.write("# My own work\ns -a-> t\n? bisim s t\n");
  await playground.write(COINS);
  await expect(playground.answer).toHaveText(COIN_CLASSES);
  await expect(programEditor(playground)).toContainText("module second");
  expect(await playground.text()).toBe("? classes\n");
  await playground.write(`${WALK}${VALUES}? bisim x=0 x=1\n`);
  await expect(programEditor(playground)).toContainText("module walk");
  await expect(playground.answer).toHaveText("x=0 and x=1 are not bisimilar");
  await page.reload();
  await expect(programEditor(playground)).toContainText("module walk");
  await playground.choose("File", /My own work/);
  await expect(playground.answer).toHaveText("s and t are not bisimilar");
  await expect(programEditor(playground)).toBeHidden();
});

test("questions in a program's file, or typed into a program, move to the other questions", async ({
  playground,
}) => {
  await playground.drop({ ...coins, content: `${COINS}? bisim 1 2\n` });
  await expect(playground.answer).toHaveText("(a=0, b=1) and (a=0, b=2) are bisimilar");
  await writeProgram(playground, `${COINS}? classes\n`);
  await playground.button("Move them").click();
  await expect(playground.chips).toHaveCount(2);
  await expect(programEditor(playground)).not.toContainText("classes");
  expect(await playground.text()).toBe("? bisim 1 2\n? classes\n");
});

test("a program that is typed among the questions stays there", async ({ playground, page }) => {
  await playground.write("? classes\n");
  await page.keyboard.type("module m\nx : [0..1];\n[a] x=0 -> (x'=1);\nendmodule\n");
  await expect(playground.answer).toContainText("The 2 states");
  await expect(playground.editor.locator("span", { hasText: "endmodule" })).toBeVisible();
  await expect(programEditor(playground)).toBeHidden();
  await playground.tab("Graph").click();
  await expect(playground.state("x=1")).toBeVisible();
  await expect(playground.button("Edit")).toBeHidden();
});

test("two programs of one name are compared with the same constants, and each can be edited", async ({
  playground,
  page,
}) => {
  await playground.drop(walk);
  await expect(playground.answer).toContainText("Choose values");
  await playground.write(`${VALUES}? classes\n`);
  await expect(playground.answer).toContainText("The 3 states");
  const [chooser] = await Promise.all([
    page.waitForEvent("filechooser"),
    playground.button("Compare with…").click(),
  ]);
  await chooser.setFiles({ name: walk.name, mimeType: "", buffer: Buffer.from(WALK) });
  await expect(playground.answer).toHaveText(/^left.* and right.* are bisimilar$/);
  await expect(page.getByRole("group", { name: "Constants" })).toContainText("const right.N");
  await playground.button("right. walk-2.pm").click();
  await writeProgram(playground, WALK.replace('"end" = x=N', '"end" = x=1'));
  await expect(playground.answer).toContainText("are not bisimilar");
  await audit(page, "two programs");
  await writeProgram(playground, WALK.replace("endmodule", ""));
  await playground.button("left. walk.pm").click();
  await expect(programEditor(playground)).toContainText("endmodule");
  await playground.button("Show me").click();
  await expect(playground.button("right. walk-2.pm")).toHaveAttribute("aria-pressed", "true");
  await expect(programEditor(playground)).toBeFocused();
});

test("a third program is refused, and a program under another name is not", async ({ playground }) => {
  await playground.drop(coins, walk, { ...coins, name: "third.pm" });
  await expect(playground.alert).toContainText(/Not opened.*third\.pm/);
  await expect(playground.answer).toHaveText("s and t are bisimilar");
  await playground.drop({ name: "coins.txt", content: COINS.replace("endmodule", "") });
  await expect(playground.answer).toContainText("error at line");
  await writeProgram(playground, "");
  await writeProgram(playground, COINS);
  await expect(playground.answer).toHaveText(COIN_CLASSES);
});

test("a program outlasts a reload beside a file that is too large to keep", async ({ playground, page }) => {
  const large = { name: "ring.aut", content: ring(10_000, 5) };
  await playground.drop(large, coins);
  await expect(playground.answer).toContainText("are not bisimilar");
  const answer = await playground.answer.textContent();
  await writeProgram(playground, `// mine\n${COINS}`);
  await page.reload();
  await expect(playground.alert).toContainText("These questions are about ring.aut,");
  await expect(programEditor(playground)).toContainText("// mine");
  await playground.drop(large);
  await expect(playground.answer).toHaveText(answer);
});

test("the edited program is in every file that is saved, and in the snippets", async ({
  playground,
  page,
}, info) => {
  const edited = `// <b>mine</b>\n${COINS}`;
  await playground.drop(coins);
  await expect(playground.answer).toHaveText(COIN_CLASSES);
  await writeProgram(playground, edited);
  await playground.write("# Two coins\n? classes\n");
  await expect(playground.answer).toHaveText(COIN_CLASSES);
  const save = (item: RegExp) => playground.download(() => playground.choose("File", item));
  expect(await save(/Save coins\.pm/)).toMatchObject({ name: "coins.pm", text: edited });
  expect((await playground.export("Minimise", ".aut")).text).toMatch(/^des\s*\(0,\s*\d+,\s*4\)/);
  const [joined, whole] = [await save(/Save as \.plts/), await save(/Save as one HTML/)];
  expect(joined.text).toBe(`# Two coins\n\n${edited}\n? classes\n`);

  await writeProgram(playground, COINS);
  await playground.choose("More ways to pass it on", /Embed/);
  await expect(page.getByLabel("Markdown snippet")).toHaveValue(/# Two coins\n\ndtmc\n[^`]*\? classes\n```$/);
  await page.keyboard.press("Escape");
  await playground.drop({ name: joined.name, content: joined.text });
  await expect(programEditor(playground)).toContainText("// <b>mine</b>");
  writeFileSync(info.outputPath("saved.html"), whole.bytes);
  await page.goto(pathToFileURL(info.outputPath("saved.html")).href);
  await expect(programEditor(playground)).toContainText("// <b>mine</b>");
  await expect(playground.answer).toHaveText(COIN_CLASSES);
});

test("an editable embed has fields for a program in its text", async ({ page, site }) => {
  const text = `${WALK}const p = 1/2, loops = true\n? classes`;
  site.files.set(
    "notes.html",
    `<!doctype html><html lang="en"><title>Notes</title><script src="pbisim-embed.js"></script>
    <main><h1>Notes</h1><pre><code class="language-pbisim">#| editable\n${text.replaceAll("<", "&lt;")}</code></pre></main>`,
  );
  const embed = new Playground(page);
  await page.goto(`${site.url}notes.html`);
  await expect(embed.answer).toHaveText("Choose a value for N");
  await field(embed, "N").fill("4");
  await expect(embed.answer).toContainText("The 5 states");
  await audit(page, "a program in an embed");
});

test("an editable embed has an editor for a program in its link", async ({ playground, page }) => {
  await playground.drop(coins);
  await expect(playground.answer).toHaveText(COIN_CLASSES);
  await page.goto((await playground.share()).replace("#", "?embed&editable#"));
  await writeProgram(playground, COINS.replace(/module second.*/, "const b = 1;"));
  await expect(playground.answer).toContainText("The 3 states");
});

test("an exercise on a program takes states by their values", async ({ page }) => {
  await page.goto(linkTo({ text: `${COINS}? classes\n` }).replace("#", "?embed&exercise#"));
  const [same, different] = ["{(a=1, b=1), (a=2, b=2)}", "{(a=1, b=2), (a=2, b=1)}"];
  const one = `{(a=0, b=1), (a=0, b=2), (a=1, b=0), "a=2, b=0"}`;
  await page.getByLabel("The classes").fill([same, different, one].join(", "));
  await page.getByRole("button", { name: "Check my answer" }).click();
  await expect(page.getByRole("status", { name: "Result" })).toContainText("Correct");
});

for (const [name, screen] of Object.entries(SCREENS)) {
  test.describe(`on a ${name}`, () => {
    test.use({ viewport: screen.viewport });

    test("of two programs, the one with an error opens at it", async ({ playground }) => {
      await playground.open(coins, {
        name: "bad.pm",
        content: `${"// more\n".repeat(90)}${COINS}label = ;\n`,
      });
      await expect(playground.answer).toContainText("of bad.pm");
      await expect(programEditor(playground).getByText("label = ;")).toBeInViewport();
    });

    test("the program, its constants and the questions are all in sight", async ({ playground, page }) => {
      await playground.open({ ...walk, content: WALK + "// more\n".repeat(90) });
      await field(playground, "N").fill("3");
      await field(playground, "p").fill("0.1");
      await field(playground, "loops").selectOption("true");
      await expect(playground.answer).toContainText("The 4 states");
      for (const part of [
        field(playground, "loops"),
        playground.chips.first(),
        playground.button("Minimise"),
      ])
        await expect(part).toBeInViewport({ ratio: 1 });
      expect((await page.locator("pbisim-program-editor").boundingBox()).height).toBeGreaterThan(220);
      await playground.tab("Why").click();
      const stage = await page.locator("pbisim-stage").elementHandle();
      await stage.evaluate(settle);
      expect(await stage.evaluate(faultsIn, screen)).toEqual([]);
    });
  });
}

test("the deepest expressions fit the worker's stack, and deeper ones get the error about the limit", async ({
  playground,
  page,
}) => {
  const guarded = (guard) => ({
    name: "deep.pm",
    content: `module m x : [0..1]; b : bool; [] ${guard} -> true; endmodule`,
  });
  for (const [open, leaf, close, end] of [
    ["(x+", "x", ")", "=0"],
    ["0.5*(", "x", ")", "=0"],
    ["b=>", "b", "", ""],
    ["b<=>", "b", "", ""],
  ]) {
    const nested = (depth) => guarded(open.repeat(depth) + leaf + close.repeat(depth) + end);
    await playground.drop(nested(1000));
    await expect(playground.answer).toHaveText("The 1 state forms 1 bisimilarity class");
    await playground.drop(nested(3000));
    await expect(page.getByText("the limit is 1,000 levels").first()).toBeVisible();
  }
});
