import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { root } from "../../scripts/setup/places.mjs";
import { AWKWARD, COIN, embedOf, pageOf, SLOW } from "./models.mjs";
import { expect, Playground, test } from "./playground.ts";
import { onDisk } from "./site.ts";

const inRepository = (path: string) => readFileSync(join(root, path), "utf8");

test("an embed works from disk, at its question and step, with its methods and events", async ({
  page,
  context,
}, info) => {
  await context.setOffline(true);
  const listen = `<script>events = []; for (const type of ["pbisim-answer", "pbisim-step"]) addEventListener(type, (e) => events.push(e.detail.holds ?? e.detail))</script>`;
  const body = `${listen + embedOf(COIN, 'question="2" step="3"')}<pbisim-embed src="coin.plts"></pbisim-embed>`;
  writeFileSync(info.outputPath("page.html"), pageOf(body, onDisk("pbisim-embed.js")));
  await page.goto(pathToFileURL(info.outputPath("page.html")).href);
  const { answer, slider } = new Playground(page);
  const embed = page.locator("pbisim-embed").first();
  await expect(answer).toHaveText("fair and bent are not bisimilar");
  await expect(slider).toHaveValue("3");
  for (const [method, step] of [
    ["next", "4"],
    ["back", "3"],
  ]) {
    await embed.evaluate((element, name) => element[name](), method);
    await expect(slider).toHaveValue(step);
  }
  await embed.evaluate((element) => Object.assign(element, { step: element.step + 6 }));
  await expect.poll(() => page.evaluate("events")).toEqual([false, 3, 4, 3, 9]);
  await embed.evaluate((element) => element.setAttribute("question", "1"));
  await expect(answer).toHaveText("fair and fair are bisimilar");
  await page.locator("pbisim-embed").last().scrollIntoViewIfNeeded();
  await expect(page.getByRole("alert")).toContainText("A page on disk may not read other files");
});

test("an embed is as tall in a page without a doctype as in one with it, and obeys a height", async ({
  page,
}, info) => {
  await page.setViewportSize({ width: 1000, height: 1800 });
  const whole = pageOf(embedOf(COIN) + embedOf(COIN, 'style="height: 900px"'), onDisk("pbisim-embed.js"));
  const heights = [];
  for (const text of [whole, whole.replace("<!doctype html>", "")]) {
    writeFileSync(info.outputPath("page.html"), text);
    await page.goto(pathToFileURL(info.outputPath("page.html")).href);
    await expect(new Playground(page).narration).toHaveCount(2);
    for (const answer of await new Playground(page).answer.all())
      await expect(answer).toHaveAttribute("aria-busy", "false");
    await page.evaluate(() => document.fonts.ready);
    heights.push(await page.locator(".frame").evaluateAll((all) => all.map((frame) => frame.offsetHeight)));
  }
  expect(heights[0][0]).toBeLessThan(900);
  expect(heights).toEqual(Array(2).fill([heights[0][0], 900]));
});

test("an embed works under the documented Content-Security-Policy, from src and editable", async ({
  page,
  site,
}) => {
  site.headers["content-security-policy"] = /^Content-Security-Policy: (.*)$/m.exec(
    inRepository("docs/embedding.md"),
  )[1];
  site.files
    .set("coin.plts", COIN)
    .set("page.html", pageOf('<pbisim-embed src="coin.plts" editable></pbisim-embed>'));
  const complaints = [];
  page.on(
    "console",
    (message) => /Content.Security.Policy/i.test(message.text()) && complaints.push(message.text()),
  );
  const playground = new Playground(page);
  await playground.start(`${site.url}page.html`);
  // The first question does not reach `bent`.
  await expect(playground.states).toHaveCount(3);
  await playground.write("s -a-> t\n? sim t s\n");
  await expect(playground.answer).toHaveText("s simulates t");
  await playground.stepTo(/(is|forms?) a simulation/);
  expect(complaints).toEqual([]);
});

test("styles neither leak nor intrude, in a page of another encoding that has the script twice", async ({
  page,
  site,
}) => {
  const hostile = `<style>* { color: red !important; font-size: 40px !important; letter-spacing: 9px; text-transform: uppercase; direction: rtl; --ink: red }</style>`;
  const body = `${hostile}<script src="pbisim-embed.js"></script><p class="card">Ours</p>${embedOf(COIN, 'theme="dark"')}`;
  site.files.set("page.html", pageOf(body).replace("utf-8", "windows-1252"));
  const playground = new Playground(page);
  await playground.start(`${site.url}page.html`);
  await playground.stepTo(/from “in” to “out”/);
  const look = {
    color: "rgb(232, 237, 246)",
    "letter-spacing": "normal",
    "text-transform": "none",
    direction: "ltr",
    "font-size": "18.2px",
  };
  for (const [property, value] of Object.entries(look))
    await expect(playground.answer).toHaveCSS(property, value);
  await expect(page.getByText("Ours")).toHaveCSS("border-top-width", "0px");
  expect(await page.evaluate(() => document.styleSheets.length + document.adoptedStyleSheets.length)).toBe(1);
});

test("twenty embeds start with those in view, and share one engine", async ({ page, site }) => {
  const embeds = Array.from({ length: 20 }, (_, index) => embedOf(`s${index} -a-> t\n? bisim s${index} t`));
  const scrollAndListen = `order = []; addEventListener("pbisim-answer", (e) => order.push(e.detail.subjects[0].name));
    document.querySelector("pbisim-embed:last-of-type").scrollIntoView()`;
  site.files.set("page.html", pageOf(`${embeds.join("")}<script>${scrollAndListen}</script>`));
  await page.goto(`${site.url}page.html`);
  await expect(new Playground(page).answer).toHaveText(
    embeds.map((_, index) => `s${index} and t are not bisimilar`),
  );
  const order = await page.evaluate("order");
  expect(order.indexOf("s19")).toBeLessThan(order.indexOf("s10"));
  // The engine, and the worker that lays graphs out.
  expect(page.workers()).toHaveLength(2);
});

test("a slow embed and broken ones do not hold up the next, and the slow one can be cancelled", async ({
  page,
  site,
}) => {
  const broken = `<pbisim-embed src="missing.plts"></pbisim-embed>${embedOf("s -a-> 1/2 t")}`;
  site.files.set("page.html", pageOf(embedOf(SLOW) + broken + embedOf(COIN)));
  await page.goto(`${site.url}page.html`);
  const [slow, missing, wrong, sound] = await page.locator("pbisim-embed").all();
  await expect(slow.getByRole("progressbar")).toBeVisible();
  for (const [embed, text] of [
    [missing, "answered 404"],
    [wrong, "error at line 1"],
    [sound, "fair and fair are bisimilar"],
  ] as const) {
    await embed.scrollIntoViewIfNeeded();
    await expect(embed).toContainText(text);
  }
  await slow.getByRole("button", { name: "Cancel" }).click();
  await expect(slow.getByRole("status")).toHaveText("Cancelled");
});

test("in a reveal.js deck, the arrow keys belong to whichever has the focus", async ({ page, site }) => {
  for (const name of ["reveal.js", "reveal.css"])
    site.files.set(name, inRepository(`node_modules/reveal.js/dist/${name}`));
  const slides = ["Title", embedOf(COIN, 'editable style="height: 680px"'), "End"].map(
    (slide) => `<section>${slide}</section>`,
  );
  const deck = `<link rel="stylesheet" href="reveal.css"><div class="reveal"><div class="slides">${slides.join("")}</div></div>
    <script src="reveal.js"></script><script>ready = Reveal.initialize({ transition: "none" })</script>`;
  site.files.set("deck.html", pageOf(deck));
  await page.goto(`${site.url}deck.html`);
  await page.evaluate("ready.then(() => {})");
  const playground = new Playground(page);
  const slide = () => page.evaluate("Reveal.getIndices().h");
  await page.keyboard.press("ArrowRight");
  await expect(playground.slider).toHaveValue("1");
  await playground.answer.click();
  for (const key of ["ArrowRight", "ArrowRight", "ArrowLeft"]) await page.keyboard.press(key);
  await expect(playground.slider).toHaveValue("2");
  await playground.editor.press("ControlOrMeta+Home");
  await page.keyboard.type("# no fun\n");
  expect(await playground.text()).toMatch(/^# no fun\n/);
  expect(await slide()).toBe(1);
  await page.keyboard.press("Escape");
  await page.keyboard.press("ArrowRight");
  expect(await slide()).toBe(2);
});

for (const [kind, text, reached] of [
  ["plain", COIN, 3],
  ["awkward", AWKWARD, 4],
]) {
  test(`both snippets for the ${kind} document show its question and step`, async ({ page, site }) => {
    const playground = new Playground(page);
    await playground.start(site.url);
    await playground.write(text);
    await expect(playground.states).toHaveCount(reached);
    await playground.tab("Steps").click();
    await playground.button("Key steps").click();
    await playground.button("Every line").click();
    await playground.slider.fill("5");
    const sentence = await playground.narration.innerText();
    await playground.choose("More ways to pass it on", "Embed");
    const [script, iframe] = await Promise.all(
      ["Script", "Iframe"].map((name) => page.getByRole("textbox", { name }).inputValue()),
    );
    site.files.set("page.html", `<!doctype html>${iframe}${script}`);
    await page.goto(`${site.url}page.html`);
    await expect(page.frameLocator("iframe").locator(".narration")).toHaveText(sentence);
    await expect(playground.narration).toHaveText(sentence);
  });
}
