/** What most users do, from disk, in each of the three engines. */
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { expect, test } from "@playwright/test";
import { root } from "../../scripts/setup/places.mjs";
import { reasonToSkip, toRunBrowser } from "../../scripts/setup/system-packages.mjs";
import { startChromium } from "./drivers/chromium.ts";
import { startFirefox } from "./drivers/firefox.ts";
import { type Target, Visitor } from "./drivers/visitor.ts";
import { startWebKit } from "./drivers/webkit.ts";
import { COIN, embedOf, pageOf, ring } from "./models.mjs";
import { linkTo, onDisk } from "./site.ts";

const BROWSERS = [
  { name: "Chromium", start: startChromium },
  { name: "Firefox", start: startFirefox },
  { name: "WebKit", start: startWebKit },
];

const ANSWER = "[role=status][aria-label=Answer]";
const STEP_SLIDER = "input[aria-label=Step]";
const PNG_SIGNATURE = "89504e470d0a1a0a";

const button = (words: string): Target => ["button", words];

let folder: string;
let visitor: Visitor;

function written(name: string, content: string | Uint8Array): string {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

const openPage = (name: string, content: string | Buffer) =>
  visitor.open(pathToFileURL(written(name, content)).href);

const selectedText = () => visitor.run(() => String(getSelection()));

async function openCoins() {
  await visitor.open(linkTo({ text: COIN, question: 2, view: "answer" }));
  await visitor.sees(ANSWER, "fair and bent are not bisimilar");
}

async function downloadFromMenu(item: Target) {
  await visitor.click(button("File"));
  return visitor.driver.download(() => visitor.click(item));
}

/** Drags from a point across the words of the element at `end`, and checks that `measure` has changed. */
async function expectDrag(from, end: Target, measure: () => Promise<unknown>) {
  const before = await measure();
  await visitor.drag(from, await visitor.pointIn(end, 0.3));
  await expect.poll(measure).not.toEqual(before);
  expect.soft(await selectedText()).toBe("");
}

/** Runs in the page. Goes to the first embed that shows no picture, or an error, and says what it shows. */
function firstUnready(embeds: Element[]): string | null {
  const below = (root, selector: string) =>
    [...root.querySelectorAll("*")].flatMap((element) => [
      ...(element.matches(selector) ? [element] : []),
      ...(element.shadowRoot ? below(element.shadowRoot, selector) : []),
    ]);
  const isLarge = (element) => element.clientWidth > 100 && element.clientHeight > 20;
  for (const [index, embed] of embeds.entries()) {
    const inside = (selector: string) => below(embed.shadowRoot, selector);
    const problems = inside("[role=alert]").filter((alert) => alert.textContent.trim() !== "");
    const hasEmptyGraph = inside("pbisim-graph").some(
      (graph) => graph.checkVisibility() && !graph.shadowRoot.querySelector(".node"),
    );
    if (inside(".picture > *").some(isLarge) && problems.length === 0 && !hasEmptyGraph) continue;
    embed.scrollIntoView({ behavior: "instant" });
    return `embed ${index + 1}: ${[...problems, ...inside(".headline")].map((each) => each.textContent)}`;
  }
  return null;
}

const expectFigures = () =>
  expect
    .poll(() => visitor.read("pbisim-embed", firstUnready), { timeout: 200_000, intervals: [250] })
    .toBeNull();

for (const { name, start } of BROWSERS) {
  test.describe(`in ${name}`, () => {
    const needs = toRunBrowser[name] ?? [];
    const reason = reasonToSkip(needs);
    test.skip(reason !== undefined, reason);

    test.beforeAll(async () => {
      folder = mkdtempSync(join(tmpdir(), "pbisim-"));
      visitor = undefined;
      const missing = needs.filter((need) => !need.present()).map((need) => need.what);
      expect(missing, "what `npm test -- browser` installs").toEqual([]);
      visitor = new Visitor(await start(folder));
    });
    test.afterEach(async () => {
      const info = test.info();
      if (visitor && info.status !== info.expectedStatus)
        writeFileSync(info.outputPath("failure.png"), await visitor.driver.screenshot());
      await visitor?.expectNoErrors();
    });
    test.afterAll(async () => {
      await visitor?.driver.close();
      rmSync(folder, { recursive: true });
    });

    test("the playground answers, steps, follows typing, and keeps the work over a reload", async () => {
      await visitor.open(onDisk());
      await visitor.sees(ANSWER, "s and t are bisimilar");
      await visitor.sees(".node", "State s");
      await visitor.click([".tabs button", "Steps"]);
      await visitor.sees(".position", "Step 1 of");
      await visitor.driver.press("End");
      await visitor.sees(".position", "Step 58 of 58");
      await visitor.reload();
      await visitor.sees(".position", "Step 58 of 58");
      await visitor.click([".cm-line", "x -b-> t"]);
      await visitor.driver.press("Enter");
      await visitor.driver.type("x -c-> x");
      await visitor.sees(ANSWER, "s and t are not bisimilar");
      await visitor.reload();
      await visitor.sees(ANSWER, "s and t are not bisimilar");
      await visitor.sees(".cm-content", "x -b-> tx -c-> xy -b-> t");
    });

    test("a link opens, a gzipped model is read, and the page's own link holds that model", async () => {
      await openCoins();
      await visitor.chooseFile(written("ring.aut.gz", gzipSync(ring(4000, 5), { level: 0 })));
      await visitor.sees(ANSWER, "The 4,000 states fall into 5 bisimilarity classes");
      await visitor.click("button[aria-label='More ways to pass it on']");
      await visitor.click(button("Show the link"));
      await visitor.boxOf("textarea[aria-label=Link]");
      const link = await visitor.read("textarea[aria-label=Link]", ([box]) => box.value);
      await openCoins();
      await visitor.open(link);
      await visitor.sees(ANSWER, "The 4,000 states fall into 5 bisimilarity classes");
    });

    test("a program gets a value for its constant, follows typing, and is kept over a reload", async () => {
      const program = "dtmc\nconst int N;\nmodule walk\nx : [0..N];\n[] x<N -> (x'=x+1);\nendmodule\n";
      await openCoins();
      await visitor.chooseFile(written("walk.pm", program));
      await visitor.sees(ANSWER, "Choose a value for N");
      await visitor.click(button("Enter it"));
      await visitor.driver.type("12");
      await visitor.sees(ANSWER, "The 13 states");
      await visitor.click([".cm-line", "x : [0..N];"]);
      await visitor.driver.press("End");
      await visitor.driver.type(" y : bool; [] x=0 -> (y'=true);");
      await visitor.sees(ANSWER, "The 26 states");
      await visitor.reload();
      await visitor.sees(ANSWER, "The 26 states");
    });

    test("a gzipped file that is cut off or damaged is refused", async () => {
      await openCoins();
      const whole = gzipSync(ring(40, 5));
      const wrongChecksum = whole.map((byte, at) => (at === whole.length - 8 ? ~byte : byte));
      for (const [stem, content] of Object.entries({ cut: whole.subarray(0, -20), wrongChecksum })) {
        await visitor.chooseFile(written(`${stem}.aut.gz`, content));
        await visitor.sees("[role=alert]", `${stem}.aut.gz cannot be unpacked`);
      }
    });

    test("a click outside closes a dialog, and a selection that ends outside does not", async () => {
      await visitor.open(
        linkTo({
          text: "dist D = 1/1234567891 a + 1234567890/1234567891 b\nstate a, b\nrel R = (a, a), (b, b)\n? lift D R D",
        }),
      );
      for (const opener of [button("Help"), "[data-exact]"]) {
        await visitor.click(opener);
        const { x, width } = await visitor.boxOf("dialog[open]");
        const title = await visitor.pointIn("dialog[open] h2", 0);
        const outside = { x: Math.round(x + width + 4), y: title.y };
        await visitor.driver.stroke([{ x: Math.round(x + 5), y: outside.y }]);
        await visitor.drag({ ...title, x: title.x + 20 }, outside);
        expect(await selectedText()).not.toBe("");
        expect(await visitor.count("dialog[open]")).toBe(1);
        await visitor.driver.stroke([outside]);
        await expect.poll(() => visitor.count("dialog[open]")).toBe(0);
      }
    });

    test("the arrow keys walk a menu, even if the click did not focus its button, as in Safari", async () => {
      await openCoins();
      await visitor.run(() => addEventListener("mousedown", (event) => event.preventDefault()));
      for (const opener of ["Examples", "strong"]) {
        await visitor.click(["[popovertarget]", opener]);
        await visitor.boxOf(":popover-open button");
        await visitor.driver.press("ArrowDown");
        await expect.poll(() => visitor.count(":popover-open button:focus")).toBe(1);
        await visitor.driver.press("Escape");
        await expect.poll(() => visitor.count(":popover-open")).toBe(0);
      }
    });

    test("a drag moves a state, the graph, the splitter, a slider or a probability, and selects no text", async () => {
      const text = readFileSync(join(root, "web", "examples", "15-how-far-apart.plts"), "utf8");
      const position = (target: Target) => async () => (await visitor.boxOf(target)).x;
      const value = (target: Target) => () => visitor.read(target, ([input]) => input.value);
      const state = ".node[data-state=fair] > .outline";
      await visitor.open(linkTo({ text, view: "answer" }));
      await visitor.click(button("Drag a probability"));
      await expectDrag(await visitor.pointIn(".drag-area", 0.9), ".narration", value("input.drag"));
      await expectDrag(await visitor.pointIn("input.drag", 0.9), ANSWER, value("input.drag"));
      await visitor.click([".tabs button", "Steps"]);
      await expectDrag(await visitor.pointIn(STEP_SLIDER, 0, 0.7), ".position", value(STEP_SLIDER));
      await visitor.click([".tabs button", "Graph"]);
      const splitter = await visitor.pointIn(".splitter");
      await expectDrag({ ...splitter, x: splitter.x + 3 }, ANSWER, position(".splitter"));
      await expectDrag(await visitor.pointIn(state), ANSWER, position(state));
      await expectDrag(await visitor.pointIn("pbisim-graph", 0.98, 0.9), ANSWER, position(state));
    });

    test("a picture is exported, and a saved page opens with its document", async () => {
      await openCoins();
      const svg = await downloadFromMenu(["[aria-label=Model] > button", "SVG"]);
      expect(svg.bytes.toString()).toMatch(/<svg.*>heads</s);
      const png = await downloadFromMenu(["[aria-label=Model] > button", "PNG"]);
      expect(png.bytes.subarray(0, 8).toString("hex")).toBe(PNG_SIGNATURE);
      const saved = await downloadFromMenu(button("Save as one HTML file"));
      expect(saved.name).toMatch(/\.html$/);
      await openPage("saved.html", saved.bytes);
      await visitor.sees(ANSWER, "fair and bent are not bisimilar");
      await visitor.sees(".cm-content", "bent -flip-> 1/3 heads");
    });

    test("an exported picture leaves out the graph that is hidden behind it", async () => {
      await visitor.open(
        linkTo({
          text: `${COIN}heads -h-> far\nfar -shout-> far\n? distance fair bent`,
          question: 3,
          view: "answer",
        }),
      );
      await visitor.sees("pbisim-model[hidden] ~ * .pile", "heads");
      await visitor.sees(".edge > .action", "shout");
      const svg = await downloadFromMenu(["[aria-label='Whole picture'] > button", "SVG"]);
      expect(svg.bytes.toString()).toContain(">heads<");
      expect(svg.bytes.toString()).not.toContain(">shout<");
    });

    test("an embed in a page of one's own answers and steps", async () => {
      await openPage("notes.html", pageOf(embedOf(COIN, 'question="2" step="3"'), onDisk("pbisim-embed.js")));
      await visitor.sees(ANSWER, "fair and bent are not bisimilar");
      const narration = () => visitor.read(".narration", ([line]) => line?.textContent);
      await visitor.boxOf(".narration");
      const before = await narration();
      await visitor.click("[aria-label='Next step']");
      await expect.poll(() => visitor.read("pbisim-embed", ([embed]) => embed.step)).toBeGreaterThan(3);
      await expect.poll(narration).not.toBe(before);
    });

    test("a fenced block becomes a figure", async () => {
      const block = `<pre><code class="language-pbisim">#| question: 2\n${COIN.replaceAll(">", "&gt;")}</code></pre>`;
      await openPage("fenced.html", pageOf(block, onDisk("pbisim-embed.js")));
      await visitor.sees(ANSWER, "fair and bent are not bisimilar");
      await expectFigures();
      expect(await visitor.count("pbisim-embed[figure]")).toBe(1);
      expect(await visitor.count("code.language-pbisim")).toBe(0);
    });

    test("each figure of the lecture shows a picture and no error", async () => {
      test.slow();
      await visitor.open(onDisk("lecture.html"));
      await expect.poll(() => visitor.count("pbisim-embed")).toBeGreaterThan(5);
      await expectFigures();
      expect(await visitor.count("code.language-pbisim")).toBe(0);
    });
  });
}
