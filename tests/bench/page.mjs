/** The page's speed and size, measured in the system's Chromium on the built site. */
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { deflateSync, gzipSync } from "node:zlib";
import { chromium } from "@playwright/test";
import { root } from "../../scripts/setup/places.mjs";
import { launchOptions } from "../browser/launch.mjs";
import { embedOf, pageOf, silentRings, twoRings } from "../browser/models.mjs";

const RUNS = 5;
const LARGEST_FILE = "mcrl2/brp_N700_MAX5.aut";
const THIRTY_STATES = twoRings(15);

const site = process.env.PBISIM_SITE ?? join(root, "dist", "site");
const urlOf = (...path) => pathToFileURL(join(...path)).href;
const quantile = (values, share) => values.toSorted((a, b) => a - b)[Math.floor((values.length - 1) * share)];
const row = (what, value, unit, target) => ({
  what,
  value: Math.round(value * 10) / 10,
  unit,
  target,
  met: value <= target,
});

/** Runs in the page before its own script: `nextAnswer()` is the time at which the stage next shows one. */
function instrument() {
  window.nextAnswer = () =>
    new Promise((resolve) =>
      addEventListener("pbisim-answer", () => resolve(performance.now()), { once: true }),
    );
  window.firstAnswer = window.nextAnswer();
}

/** Each run has a profile of its own, so nothing is cached. */
async function inFreshPage(browser, url, measure) {
  const page = await browser.newPage({ viewport: { width: 1360, height: 800 } });
  try {
    await page.addInitScript(instrument);
    await page.goto(url);
    return await measure(page, await page.evaluate("firstAnswer"));
  } finally {
    await page.close();
  }
}

async function repeated(measure) {
  const results = [];
  for (let run = 0; run < RUNS; run++) results.push(await measure());
  return results;
}

/** From the input to the answer. Every edit gives a new model. */
async function editTimes(page) {
  const times = [];
  await page.getByRole("textbox", { name: "Model" }).press("ControlOrMeta+Home");
  for (let edit = 0; edit < 20; edit++) {
    await page.waitForTimeout(150);
    await page.evaluate(() => {
      const typed = new Promise((resolve) =>
        addEventListener("beforeinput", ({ timeStamp }) => resolve(timeStamp), { once: true }),
      );
      window.editTime = Promise.all([typed, window.nextAnswer()]).then(([start, end]) => end - start);
    });
    await page.keyboard.insertText(`s${edit % 15} -c${edit}-> s0\nt${edit % 15} -c${edit}-> t0\n`);
    times.push(await page.evaluate("editTime"));
  }
  return times;
}

/** From the call to the new picture's layout, for each of 200 steps. */
function stepTimes(page, method) {
  return page.locator("pbisim-stage").evaluate(async (stage, name) => {
    const times = [];
    for (let step = 0; step < 200; step++) {
      await new Promise((resume) => requestAnimationFrame(() => setTimeout(resume)));
      const start = performance.now();
      stage[name]();
      await stage.updateComplete;
      const model = stage.renderRoot.querySelector("pbisim-model");
      await model.updateComplete;
      await model.renderRoot.querySelector("pbisim-graph").updateComplete;
      stage.getBoundingClientRect();
      times.push(performance.now() - start);
    }
    return times;
  }, method);
}

/** When the last embed of the page has drawn its graph. */
async function timeOfLastGraph(page) {
  const isDrawn = () =>
    document
      .querySelector("pbisim-embed:last-of-type")
      .shadowRoot?.querySelector("pbisim-stage")
      ?.shadowRoot?.querySelector("pbisim-model")?.ariaBusy === "false" && performance.now();
  return (await page.waitForFunction(isDrawn, undefined, { polling: 50 })).jsonValue();
}

async function dropTimes(page, path) {
  await page.locator("pbisim-graph .node").first().waitFor();
  await page.evaluate(() => {
    window.tasks = [];
    new PerformanceObserver((list) => window.tasks.push(...list.getEntries())).observe({ type: "longtask" });
    window.answered = window.nextAnswer();
  });
  const input = page.locator("input[type=file]");
  await input.evaluate((element) =>
    element.addEventListener("input", () => {
      window.dropped = performance.now();
    }),
  );
  await input.setInputFiles(path);
  const time = await page.evaluate("answered.then((end) => end - dropped)");
  // The pictures come after the answer, and their tasks count too.
  await page.waitForTimeout(2500);
  // The browser reports no task under 50 ms.
  return { time, longest: await page.evaluate("Math.max(50, ...tasks.map(({ duration }) => duration))") };
}

async function corpusRows(browser) {
  const path = join(process.env.PBISIM_CORPUS ?? "", LARGEST_FILE);
  if (!existsSync(path)) {
    console.error(
      `Skipped opening a large file in the page: PBISIM_CORPUS does not name a folder with ${LARGEST_FILE}.`,
    );
    return [];
  }
  const drops = await repeated(() =>
    inFreshPage(browser, urlOf(site, "index.html"), (page) => dropTimes(page, path)),
  );
  const median = (field) =>
    quantile(
      drops.map((drop) => drop[field]),
      0.5,
    );
  return [
    row("Page: from opening brp_N700_MAX5.aut to its classes (median)", median("time"), "ms", 1000),
    row("Page: longest task meanwhile (median; 50 means none longer)", median("longest"), "ms", 100),
  ];
}

export default async function pageRows() {
  const browser = await chromium.launch(launchOptions());
  const folder = mkdtempSync(join(tmpdir(), "pbisim-bench-"));
  try {
    const linkTo = (text) =>
      `${urlOf(site, "index.html")}#v1=${deflateSync(JSON.stringify({ text })).toString("base64url")}`;
    const link = linkTo(THIRTY_STATES);
    writeFileSync(
      join(folder, "embeds.html"),
      pageOf(embedOf(THIRTY_STATES).repeat(20), urlOf(site, "pbisim-embed.js")),
    );
    const block = `<pre><code class="language-pbisim">${THIRTY_STATES}</code></pre>`;
    writeFileSync(join(folder, "figures.html"), pageOf(block.repeat(20), urlOf(site, "pbisim-embed.js")));
    const readiness = async (url) =>
      quantile(await repeated(() => inFreshPage(browser, url, timeOfLastGraph)), 0.5);
    const opening = async (url) =>
      quantile(await repeated(() => inFreshPage(browser, url, (_, time) => time)), 0.5);
    const [forward, back, edits] = await inFreshPage(browser, link, async (page) => {
      await page.locator("pbisim-graph .node").first().waitFor();
      await page.getByRole("slider", { name: "Step" }).waitFor();
      return [await stepTimes(page, "next"), await stepTimes(page, "back"), await editTimes(page)];
    });
    const weakEdits = await inFreshPage(browser, linkTo(`${silentRings()}s0 ≈ t0\n`), editTimes);
    return [
      row("Page: first answer after opening, 30 states (median)", await opening(link), "ms", 1000),
      row("Page: answer after an edit, 30 states (median)", quantile(edits, 0.5), "ms", 50),
      row(
        "Page: weak answer after an edit, 30 states with silent loops (median)",
        quantile(weakEdits, 0.5),
        "ms",
        100,
      ),
      row("Page: a step on, 30 states (95th percentile)", quantile(forward, 0.95), "ms", 16),
      row("Page: a step back, 30 states (95th percentile)", quantile(back, 0.95), "ms", 16),
      ...(await corpusRows(browser)),
      row(
        "Page: first answer of twenty embeds (median)",
        await opening(urlOf(folder, "embeds.html")),
        "ms",
        1000,
      ),
      row(
        "Page: first answer of twenty figures (median)",
        await opening(urlOf(folder, "figures.html")),
        "ms",
        1000,
      ),
      row(
        "Page: first answer of the lecture (median)",
        await opening(urlOf(site, "lecture.html")),
        "ms",
        1000,
      ),
      row(
        "Page: all twenty figures ready to print (median)",
        await readiness(urlOf(folder, "figures.html")),
        "ms",
        5000,
      ),
      row(
        "Page: index.html, gzipped",
        gzipSync(readFileSync(join(site, "index.html"))).length / 1000,
        "KB",
        900,
      ),
    ];
  } finally {
    await browser.close();
    rmSync(folder, { recursive: true });
  }
}

if (process.argv[1] === fileURLToPath(import.meta.url)) console.table(await pageRows());
