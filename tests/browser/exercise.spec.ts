import { writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { audit } from "./audit.ts";
import { embedOf, pageOf, twoRings } from "./models.mjs";
import { expect, Playground, test } from "./playground.ts";
import { onDisk } from "./site.ts";

const MODEL = `s -a-> 1/2 u + 1/2 v
t -a-> 1/4 u + 1/4 w + 1/2 v
bent -a-> 1/3 u + 2/3 v
u -b-> v
w -b-> v
rel R = (s, bent)
? bisim s t
? bisim s bent
? sim s bent
? distance s bent
? approximants
dist D = 0.35 u + 0.65 v
dist E = 0.55 u + 0.45 w
metric m = (u, v) 0.4, (v, w) 0.3, (u, w) 0.2
? kantorovich D E m
? classes
rel Q = (u, u), (v, u), (v, w)
? lift D Q E
? lift D equal E
? sat <a>{1/2 <b>true + 1/2 true}
? sat <a>_{1/2} <b>true at bent
? characterise s`;

async function exercise(page, info, question: number, attributes = "", text = MODEL) {
  const listen = `<script>results = []; for (const type of ["pbisim-exercise", "pbisim-answer"]) addEventListener(type, (e) => results.push(e.detail))</script>`;
  const body = listen + embedOf(text, `exercise editable question="${question}" ${attributes}`);
  writeFileSync(
    info.outputPath("page.html"),
    pageOf(`<main><h1>Exercise</h1>${body}</main>`, onDisk("pbisim-embed.js")),
  );
  await page.goto(pathToFileURL(info.outputPath("page.html")).href);
  const playground = new Playground(page);
  const result = page.getByRole("status", { name: "Result" });
  return {
    playground,
    result,
    turnTo: (next: number) =>
      page.locator("pbisim-embed").evaluate((embed, to) => embed.setAttribute("question", to), next),
    async submit(text: string, reply: string | RegExp) {
      await page.getByRole("textbox").fill(text);
      await playground.button("Check my answer").click();
      await expect(result).toContainText(reply);
    },
  };
}

test("a student finishes an exercise with a relation of their own", async ({ page }, info) => {
  const { playground, submit, result } = await exercise(page, info, 1);
  await expect(page.getByText("Are s and t bisimilar?")).toBeVisible();
  await expect(playground.answer.or(playground.editor)).toHaveCount(0);
  await playground.button("No").click();
  await submit("<a>true", /true of both s and t.*think again about your verdict/s);
  await playground.button("Yes").click();
  await submit("(s, tt)", "no state tt");
  await submit("(v, v)", "must hold the pair (s, t)");
  await submit("(s, t), (t, s), (u, u), (v, v)", /At\s\(s, t\), .*needs more pairs/s);
  await audit(page, "a wrong answer");

  await page.getByRole("textbox").fill("(s, t), (u, u), (v, v), (bent, bent)");
  for (const state of ["u", "w"]) await playground.state(state).click();
  await page.getByRole("textbox").press("Enter");
  await expect(result).toContainText("Correct");
  const results = await page.evaluate("results");
  expect(results.map(({ correct }) => correct)).toEqual([false, false, false, true]);
  expect(results.at(-1)).toMatchObject({
    verdict: true,
    proof: "relation",
    text: "(s, t), (u, u), (v, v), (bent, bent), (u, w)",
    attempt: 4,
  });
  await playground.button("Show the worked answer").click();
  await expect(playground.answer).toHaveText("s and t are bisimilar");
});

test("any formula that proves the point passes, and any form of the exact distance", async ({
  page,
}, info) => {
  await page.emulateMedia({ colorScheme: "dark" });
  const { playground, submit, turnTo } = await exercise(page, info, 2);
  await playground.button("No").click();
  await submit("<a>true at s #", "Write only the formula");
  await submit("<a>{2/3 [b]false + 1/3 true}", /Correct.*true of bent and false of s/s);
  await audit(page, "a correct answer");

  await turnTo(3);
  await expect(page.getByText("Does bent simulate s?")).toBeVisible();
  await playground.button("No").click();
  await submit("!<a>{2/3 !<b>true + 1/3 true}", /Not yet.*negate only labels/s);
  await submit("<a>{1/2 <b>true + 1/2 true}", "Correct");

  await turnTo(4);
  await expect(page.getByText("What is the distance between s and bent?")).toBeVisible();
  await submit("a sixth", "one number from 0 to 1");
  await submit("0.1666666666666666666", "Not yet");
  await submit("2/12", /Correct.*exactly 1\/6/s);

  await turnTo(5);
  await expect(playground.alert).toContainText("An exercise needs");
});

test("the graph shows what the question reaches, and does not tell a state's class", async ({
  page,
}, info) => {
  const { playground } = await exercise(page, info, 1);
  await expect(playground.states).toHaveCount(5);
  await playground.state("s").click();
  const selected = page.getByRole("group", { name: "The selected state" });
  await expect(selected).toContainText("1 transition");
  await expect(selected).not.toContainText("#");
  await expect(playground.button(/Details|Quotient|Search the states/)).toHaveCount(0);
});

test("the form stands beside the givens, or on a phone under them, with numbers as they were typed", async ({
  page,
}, info) => {
  const { submit } = await exercise(page, info, 6);
  const givens = page.getByRole("group", { name: "What is given" });
  await expect(givens).toContainText(/D = 0\.35\su \+ 0\.65\sv/);
  await expect(givens.getByRole("row").last().getByRole("cell")).toHaveText(["0.4", "0.3"]);
  const boxes = () =>
    Promise.all([givens, page.getByRole("group", { name: "Exercise" })].map((part) => part.boundingBox()));
  const [picture, form] = await boxes();
  expect(form.x).toBeGreaterThanOrEqual(picture.x + picture.width - 1);
  expect(picture.width).toBeGreaterThan(form.width);

  await page.setViewportSize({ width: 390, height: 760 });
  const [above, under] = await boxes();
  expect(under.y).toBeGreaterThanOrEqual(above.y + above.height - 1);
  // u stays, and v sends 0.2 to u and 0.45 to w.
  await submit("43/200", "Correct");
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  await audit(page, "a transport exercise on a phone");
});

test("a student refutes a given relation by clicking the pair at which it fails", async ({ page }, info) => {
  const text = `s -tau-> 1/2 s + 1/2 u\nu -a-> stop\nt -a-> stop\nrel R = (s, t), (stop, stop)\n? bisimulation R weak`;
  const { playground, submit, result } = await exercise(page, info, 1, "figure", text);
  await expect(page.locator("pbisim-exercise")).toContainText(/Is R a weak bisimulation\?.*R = \{\(s,\st\)/s);
  await playground.button("No").click();
  await submit("(stop, stop)", "Not yet");
  for (const state of ["s", "t"]) await playground.state(state).click();
  await expect(page.getByRole("textbox")).toHaveValue("(s, t)");
  await playground.button("Check my answer").click();
  await expect(result).toContainText(/Correct.*t cannot answer/s);
  await audit(page, "a given relation");
});

const lastResult = (page) => page.evaluate("results.at(-1)");

test("a student finds the classes, by typing and by clicking", async ({ page }, info) => {
  const { playground, submit, result } = await exercise(page, info, 7);
  await expect(playground.states).toHaveCount(6);
  await expect(page.locator("pbisim-graph")).not.toContainText("#");
  await submit("s, t", "between braces");
  await submit("{s, bent}, {u, w}", /s and bent together.*class \{u, w\} probability 1\/2.*gives it 1\/3/s);
  await submit("{u, w}", /bisimulation, but some can be joined.*like s/s);
  await audit(page, "a partition that is too fine");
  for (const state of ["s", "t"]) await playground.state(state).click();
  await expect(page.getByRole("textbox")).toHaveValue("{u, w}, {s, t}");
  await page.getByRole("textbox").press("Enter");
  await expect(result).toContainText("Correct");
  expect(await lastResult(page)).toMatchObject({ proof: "partition", verdict: undefined, attempt: 3 });
});

test("a lifting is proved by a weight function, and refuted by a set", async ({ page }, info) => {
  const { playground, submit, turnTo } = await exercise(page, info, 8);
  await expect(page.getByRole("img", { name: "Q: (u, u), (v, u), (v, w)" }).locator("line")).toHaveCount(3);
  await expect(page.getByRole("list", { name: "E" }).getByRole("listitem")).toHaveText(["0.55 u", "0.45 w"]);
  await playground.button("No").click();
  await submit("{u}", /D\(A\) = 0\.35, and E\(Q\(A\)\) = E\(\{u\}\) = 0\.55.*think again/s);
  await playground.button("Yes").click();
  await submit("(u, w) 0.35", "not in Q");
  await submit("(u, u) 0.35, (v, w) 0.45", "from v (its row) add up to 0.45, but D gives v probability 0.65");
  await submit("(u, u) 0.35, (v, w) 0.65", "into u (its column)");
  await audit(page, "a wrong weight function");
  await submit("(u, u) 35%, (v, u) 1/5, (v, w) 0.45", "Correct");
  expect(await lastResult(page)).toMatchObject({ proof: "weights", verdict: true, attempt: 5 });

  await turnTo(9);
  await expect(page.getByText("Does the lifting of equal relate D to E?")).toBeVisible();
  await playground.button("No").click();
  await submit("u, v", "Correct");
  expect(await lastResult(page)).toMatchObject({ proof: "cut", verdict: false, attempt: 1 });
});

test("a student ticks the states that satisfy a formula, or gives the verdict on one", async ({
  page,
}, info) => {
  const { playground, submit, turnTo, result } = await exercise(page, info, 10);
  const ticked = page.locator(".node.ticked");
  await expect(page.locator(".displayed")).toContainText("⟨a⟩");
  await expect(playground.states).toHaveCount(6);
  await expect(ticked).toHaveCount(0);
  await submit("none", /s satisfies .*1 other state/s);
  await submit("s, bent", /bent does not satisfy .*only 1\/3/s);
  await playground.state("bent").click();
  await expect(ticked).toHaveCount(1);
  await playground.state("t").press("Enter");
  await expect(page.getByRole("textbox")).toHaveValue("s, t");
  await audit(page, "ticked states");
  await playground.button("Check my answer").click();
  await expect(result).toContainText("Correct");
  expect(await lastResult(page)).toMatchObject({ proof: "states", text: "s, t", attempt: 3 });

  await turnTo(11);
  await expect(page.getByText("Does bent satisfy this formula?")).toBeVisible();
  for (const [verdict, reply] of [
    ["Yes", "Not yet"],
    ["No", /Correct.*only 1\/3/s],
  ]) {
    await playground.button(verdict).click();
    await playground.button("Check my answer").click();
    await expect(result).toContainText(reply);
  }
  expect(await lastResult(page)).toMatchObject({ proof: "verdict", verdict: false, text: "", attempt: 2 });
});

test("any formula that holds of just the state's class characterises it", async ({ page }, info) => {
  const { playground, submit } = await exercise(page, info, 12);
  await expect(playground.states).toHaveCount(6);
  await submit("<a>true", "also true of bent");
  await submit("<c>true", /false of s itself.*action/s);
  await submit("<a>_0.4 <b>true", "Correct");
  expect(await lastResult(page)).toMatchObject({ proof: "formula", verdict: undefined, attempt: 3 });
});

/** The states and the controls that are not wholly inside the picture or the exercise. */
async function outOfPlace(page) {
  const outside = async (parts, frame) => {
    const { x, y, width, height } = await frame.boundingBox();
    const boxes = await Promise.all((await parts.all()).map((part) => part.boundingBox()));
    return boxes.filter(
      (box) =>
        box && (box.x < x || box.y < y || box.x + box.width > x + width || box.y + box.height > y + height),
    );
  };
  return [
    ...(await outside(page.locator(".node > .outline, .bipartite"), page.locator(".scene > .picture"))),
    ...(await outside(page.locator("textarea, button, .result > div"), page.locator("pbisim-embed"))),
  ];
}

const heightOf = async (locator) => (await locator.boundingBox()).height;

for (const width of [640, 360]) {
  test(`a figure that is ${width} px wide holds its picture, its form and the feedback`, async ({
    page,
  }, info) => {
    await page.setViewportSize({ width: width + 16, height: 760 });
    const { playground, submit, turnTo } = await exercise(page, info, 3, "figure");
    const cases = [
      { question: 3, states: 4, verdict: "Yes", text: "(s, bent), (u, u), (v, v)" },
      { question: 7, states: 6, text: "{s, t, bent}" },
      { question: 8, states: 0, verdict: "No", text: "u", most: 330 },
      { question: 10, states: 6, text: "bent" },
      { question: 12, states: 6, text: "<b>true" },
    ];
    for (const { question, states, verdict, text, most = 440 } of cases) {
      const expectFit = async () => {
        await expect.poll(() => outOfPlace(page)).toEqual([]);
        expect(await heightOf(page.locator("pbisim-embed"))).toBeLessThanOrEqual(width === 640 ? most : 660);
      };
      await turnTo(question);
      await expect(page.getByText("Not yet")).toHaveCount(0);
      await expect(playground.states).toHaveCount(states);
      if (verdict) await playground.button(verdict).click();
      await expect(
        page.getByText("The model", { exact: true }).or(playground.button("Zoom in")),
      ).toBeHidden();
      await expectFit();
      await submit(text, "Not yet");
      await expectFit();
    }
    await audit(page, "a figure with feedback");
    await page.addStyleTag({ content: "pbisim-embed { --pbisim-picture-height: 260px }" });
    expect(await heightOf(page.locator("pbisim-model"))).toBeLessThanOrEqual(260);
  });
}

test("in a figure, clicks make pairs without covering the question", async ({ page }, info) => {
  const { playground } = await exercise(page, info, 1, "figure");
  await playground.state("v").click();
  await playground.button("Yes").click();
  for (const state of ["s", "t", "u", "u", "w"]) await playground.state(state).click();
  await expect(page.getByRole("textbox")).toHaveValue("(s, t), (u, u)");
  await expect(page.locator(".node.offered")).toHaveAttribute("data-state", "w");
  await expect(page.getByRole("group", { name: "The selected state" })).toHaveCount(0);
});

test("a figure whose graph does not fit can still show all of it", async ({ page }, info) => {
  await page.setViewportSize({ width: 716, height: 760 });
  const { playground } = await exercise(page, info, 2, "figure", `${twoRings(12)}? classes`);
  await playground.button("Show all 24").click();
  await expect(playground.states).toHaveCount(24);
  expect(await heightOf(page.locator("pbisim-embed"))).toBeLessThanOrEqual(440);
});

for (const attributes of ["figure", ""]) {
  test(`an exercise prints its question, its graph and the student's text, and no more: ${attributes || "full size"}`, async ({
    page,
  }, info) => {
    const { playground, submit, result } = await exercise(page, info, 7, attributes);
    await submit("{s, bent}, {u, w}", "Not yet");
    await expect(page.locator(".node.strong")).toHaveCount(2);
    await page.emulateMedia({ media: "print" });
    await expect(page.getByText("What are the bisimilarity classes?")).toBeVisible();
    await expect(page.getByText("Your answer: {s, bent}, {u, w}")).toBeVisible();
    await expect(playground.states).toHaveCount(6);
    await expect(page.locator(".node.strong")).toHaveCount(0);
    await expect.poll(() => outOfPlace(page)).toEqual([]);
    expect(await heightOf(playground.state("s").locator("text.title"))).toBeGreaterThan(15);
    const unwanted = page.locator("button, textarea, .advice, .caption").or(result);
    await expect(unwanted.filter({ visible: true })).toHaveCount(0);
  });
}
