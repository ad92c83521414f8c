import { readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../../scripts/setup/places.mjs";
import { audit } from "./audit.ts";
import { fenced, openNotes, openPage, SCRIPT } from "./converters.ts";
import { faultsIn, SCREENS, settle } from "./fit-audit.mjs";
import { COIN, COINS, embedOf } from "./models.mjs";
import { expect, Playground, test } from "./playground.ts";
import { linkTo } from "./site.ts";

const BISIM = `${COINS}? bisim s t`;
const LIFT = "state a, b, x\ndist D = 1/2 a + 1/2 b\nrel R = {{a, b, x}}\n? lift D R x";
const COLUMN = "<style>body { max-width: 700px; margin: 0 auto; padding: 0 15px }</style>\n\n";

for (const [screenName, screen] of Object.entries(SCREENS)) {
  test(`on a ${screenName}, a figure is at most 440 px tall and all of it can be read`, async ({
    page,
  }, info) => {
    await page.setViewportSize(screen.viewport);
    for (const name of ["weather", "wide-flow", "vending"]) {
      const text = readFileSync(join(root, "tests/browser/dozen-states", `${name}.plts`), "utf8");
      await openNotes(page, info, COLUMN + fenced(text));
      const [embed, stage] = [page.locator("pbisim-embed"), page.locator("pbisim-stage")];
      for (const place of [
        { step: 1 },
        { step: 4 },
        { step: 1e6 },
        { view: "answer" },
        { view: "graph" },
        { view: "game" },
      ]) {
        await stage.evaluate(settle);
        await embed.evaluate((element, values) => void Object.assign(element, values), place);
        await stage.evaluate(settle);
        expect
          .soft(
            await stage.evaluate(faultsIn, { ...screen, leastShare: 0 }),
            `${name} ${JSON.stringify(place)}`,
          )
          .toEqual([]);
        expect((await embed.boundingBox()).height).toBeLessThanOrEqual(440);
      }
    }
  });
}

test("a figure has a small player, and its menu leads to the other views and the playground", async ({
  page,
  site,
}) => {
  site.files.set(
    "page.html",
    `<!doctype html><html lang="en"><title>Notes</title>${SCRIPT}<main><h1>Notes</h1>${embedOf(BISIM, 'figure step="53" playground="index.html"')}</main>`,
  );
  const playground = new Playground(page);
  await playground.start(`${site.url}page.html`);
  await expect(page.getByRole("group", { name: "Flow network" })).toBeVisible();
  await expect(page.getByRole("button")).toHaveCount(3);
  await audit(page, "a figure");
  await playground.button("Next step").click();
  await expect(playground.slider).toHaveValue("54");
  await playground.button("More").click();
  await playground.button("The answer, and why").click();
  await expect(playground.narration).toContainText("have the same colour");
  await playground.button("More").click();
  const [opened] = await Promise.all([
    page.context().waitForEvent("page"),
    playground.button("Open in the playground").click(),
  ]);
  await expect(new Playground(opened).answer).toHaveText("s and t are bisimilar");
});

test("an editable figure has its text beside it, and a taller neighbour does not stretch it", async ({
  page,
}, info) => {
  const block = `<pre class="pbisim">#| editable\n${BISIM}</pre>`;
  await openPage(
    page,
    info,
    `${SCRIPT}<div style="display: grid; grid-template: 600px / 700px">${block}</div>`,
  );
  const playground = new Playground(page);
  await expect(playground.chips).toBeInViewport();
  await playground.write("s -a-> t\n? sim t s");
  await expect(playground.answer).toHaveText("s simulates t");
  expect((await page.locator("pbisim-embed").boundingBox()).height).toBeLessThanOrEqual(440);
});

test("an iframe can be a figure too, and a height makes one smaller", async ({ page, site }, info) => {
  await openNotes(page, info, fenced(BISIM, "height: 300"));
  await expect(new Playground(page).slider).toBeVisible();
  expect((await page.locator("pbisim-embed").boundingBox()).height).toBe(300);
  await page.setViewportSize({ width: 700, height: 440 });
  await page.goto(`${site.url}?embed&figure&pace=key#${linkTo({ text: BISIM }).split("#")[1]}`);
  await new Playground(page).button("Next step").click();
  await expect(page.getByRole("button")).toHaveCount(3);
  expect(Number(await new Playground(page).slider.inputValue())).toBeGreaterThan(2);
  expect(await page.evaluate(() => document.documentElement.scrollHeight)).toBe(440);
});

test("with pace=key, next() and back() go where the buttons do, even before the steps have come", async ({
  page,
}, info) => {
  const early =
    '<script>early = document.querySelector("#early"); early.next(); early.next(); early.next(); early.back()</script>';
  await openPage(
    page,
    info,
    SCRIPT +
      embedOf(BISIM, 'pace="key"') +
      embedOf(BISIM, 'id="early" pace="key" figure') +
      embedOf(BISIM, "figure") +
      early,
  );
  const [pressed, called, plain] = await page.locator("pbisim-embed").all();
  for (let press = 0; press < 2; press++) await pressed.getByRole("button", { name: "Next step" }).click();
  const step = await pressed.getByRole("slider").inputValue();
  expect(Number(step)).toBeGreaterThan(3);
  await expect(called.getByRole("slider")).toHaveValue(step);
  await plain.evaluate((embed) => embed.next());
  await expect(plain.getByRole("slider")).toHaveValue("2");
});

test("each value of `picture` shows its picture", async ({ page }, info) => {
  const pictures = [
    ["model", BISIM, "step: 53", "The model"],
    ["network", `${COIN}`, "view: answer\n#| question: 2", "The ringed ones are the cut"],
    ["ribbons", LIFT, "view: answer", "The piles of D become those of x"],
    ["table", LIFT, "view: answer", "The weight function"],
    ["classes", LIFT, "view: answer", "Class by class"],
    ["quotient", BISIM, "view: answer", "The quotient"],
    ["formula", `${COINS}? sat <a><b>true`, "view: answer", "The formula"],
    ["plot", "s -a-> 1/2 s + 1/2 x\nt -a-> 1/3 t + 2/3 x\n? distance s t", "step: 3", "round by round"],
    ["code", LIFT, "step: 2", "Algorithm 1"],
  ];
  await openNotes(
    page,
    info,
    pictures.map(([name, text, place]) => fenced(text, `picture: ${name}`, place)).join("\n"),
  );
  for (const [at, [, , , caption]] of pictures.entries())
    await expect(page.locator("pbisim-embed").nth(at).getByRole("heading", { name: caption })).toBeVisible();
});

test("an embed follows the page's background, not the system's, also when the page changes it", async ({
  page,
}, info) => {
  const boxes = [
    ["", "light"],
    ["color: #888", "light"],
    ["background: #111", "dark"],
    ["background: oklch(0.2 0.05 250)", "dark"],
    ["background: #0001", "light"],
    ["background: linear-gradient(navy, black); color: white", "dark"],
  ];
  await page.emulateMedia({ colorScheme: "dark" });
  await openPage(
    page,
    info,
    SCRIPT + boxes.map(([style]) => `<div style="${style}">${embedOf(COIN, "figure")}</div>`).join(""),
  );
  const frames = page.locator(".frame");
  for (const [at, [, theme]] of boxes.entries())
    await expect(frames.nth(at)).toHaveAttribute("data-theme", theme);
  await expect(page.locator(".stage").first()).toHaveCSS("background-color", "rgb(255, 255, 255)");
  await page.addStyleTag({ content: ".night { background: #222 } .system { color-scheme: light dark }" });
  for (const [className, colorScheme, theme] of [
    ["night", "light", "dark"],
    ["system", "light", "light"],
    ["system", "dark", "dark"],
  ] as const) {
    await page
      .locator("html")
      .evaluate((element, values) => void Object.assign(element, values), { className });
    await page.emulateMedia({ colorScheme });
    await expect(frames.first()).toHaveAttribute("data-theme", theme);
  }
});

test("an iframe follows the page around it, where it may see that page", async ({ page, site }) => {
  const frame = `<iframe src="index.html?embed#${linkTo({ text: BISIM }).split("#")[1]}"></iframe>`;
  site.files.set("page.html", `<!doctype html>${frame}<div style="background: black">${frame}</div>`);
  await page.emulateMedia({ colorScheme: "dark" });
  await page.goto(`${site.url}page.html`);
  for (const [at, theme] of ["light", "dark"].entries())
    await expect(page.locator("iframe").nth(at).contentFrame().locator(".frame")).toHaveAttribute(
      "data-theme",
      theme,
    );
});

for (const attributes of ['view="game" editable', 'view="game" figure']) {
  test(`with ${attributes}, nothing gives the verdict away until the game is over`, async ({
    page,
  }, info) => {
    const watch = `<script>seen = new Set(); (function look(root = document) {
      for (const element of root.querySelectorAll("*")) {
        if (element.matches(".sentence, .answer-chip, .narration")) seen.add(element.textContent);
        if (element.shadowRoot) look(element.shadowRoot);
      }
      if (root === document) requestAnimationFrame(() => look());
    })()</script>`;
    await openPage(
      page,
      info,
      watch + SCRIPT + embedOf("s -a-> u\ns -b-> u\nt -a-> u\n? bisim s t", attributes),
    );
    const { answer } = new Playground(page);
    const attack = page.getByRole("button", { name: /s –b→ u/ });
    await expect(attack).toBeVisible();
    await expect(answer).toHaveText("Are s and t bisimilar?");
    for (const view of ["graph", "game"]) {
      await page.locator("pbisim-stage").evaluate((stage, chosen) => stage.choose(chosen), view);
      await page.locator("pbisim-stage").evaluate(settle);
      await expect(page.getByRole("group", { name: "Explore the model" })).toHaveCount(0);
    }
    expect(await page.evaluate("[...seen].join()")).not.toMatch(/not bisimilar|✗/);
    await attack.click();
    await expect(page.getByRole("status", { name: "Game" })).toContainText("You win");
    await expect(answer).toHaveText("s and t are not bisimilar");
  });
}
