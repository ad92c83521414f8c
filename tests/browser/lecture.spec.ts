import { audit } from "./audit.ts";
import { faultsIn, SCREENS } from "./fit-audit.mjs";
import { expectAllDrawn, printedPages } from "./paper.ts";
import { expect, test } from "./playground.ts";
import { onDisk } from "./site.ts";

/** What each figure must show, because the paragraph before it says so. */
const FIGURES = {
  gambler: /bet.*bet/,
  "two-machines": /1\/3/,
  "coin-and-die": /a colour for each class/,
  refinement: /At level 3, \{p, p'\} splits into \{p\} and \{p'\}/,
  sand: /The piles of D become those of E.*u to x: 1\/3/,
  weights: /The weight function/,
  "take-back": /u takes 1\/2 back from x and sends it to y/,
  cut: /\{u, v\} together have 2\/3 to place, but are related only to x/,
  "four-pairs": /R is a bisimulation.*moves of \(s, t\). Flow 1 of 1/,
  game: /Attack at \(s, t\)/,
  "same-half": /s does not satisfy.*1\/2 short/,
  "early-or-late": /not bisimilar.*satisfies ⟨brew⟩⟨tea⟩⊤/,
  equation: /The moves of s, and its equation/,
  characteristic: /2 of the 4 states satisfy/,
  transport: /under m is 5\/12/,
  distance: /1\/10 × 1 \+ 2\/5 × 1\/6 = 1\/6/,
  rounds: /round by round.*distance 1\/6/,
  assumption: /\(p, P\), which is still being compared/,
  "wrong-assumption": /Since then it has accepted q, Q.*A wrong assumption: \(p, P\)/,
  mixture: /s mixes 2 of its a-moves, with the weights 1\/3 and 2\/3/,
  hull: /lies outside the convex hull.*1\/2 y \+ 1\/2 z.*at most 1\/2/,
  protocol: /tau.*tau/,
  scheduler: /×10\/9.*To answer full –give→ empty, try takes silent steps/,
  "protocol-and-buffer": /ready and empty are weakly bisimilar.*a colour for each class/,
  "weak-refinement": /\{try, there, full\} splits in two: there can be sure to do give, but try/,
  "two-tosses": /not weakly bisimilar.*≥3\/4.*one can get 0 to 1\/4/,
  compare: /two weakly simulates one/,
};

/** For each exercise, its verdict if it has one, a wrong proof and a right one. */
const SOLUTIONS = {
  classes: [undefined, "{p, q, r}, {u, v}", "{p, q}, {u, v}"],
  weights: ["Yes", "(u, x) 2/3, (v, y) 1/3", "(u, x) 1/2, (u, z) 1/6, (v, y) 1/4, (v, z) 1/12"],
  cut: ["No", "{r}", "{p, r}"],
  relation: ["Yes", "(s, t), (s, u)", "R = {(s,t),(s,u),(stop,stop)}"],
  formula: ["No", "<a><b>true", "<a>{1/2 <b>true + 1/2 <c>true}"],
  characteristic: [undefined, "<a>{1/3 <a>true + 2/3 [a]false}", "nu X. <a>true & [a]{1/3 X + 2/3 [a]false}"],
  transport: [undefined, "5/8", "1/2"],
  distance: [undefined, "1/4", "d(s, t) = 1/3"],
  search: ["Yes", "(s, t), (u, v)", "(s, t), (s, r), (u, v)"],
  last: ["No", "<a><a>{1/4 <b>true + 3/4 true} & false", "<a><a>{1/4 <b>true + 3/4 true}"],
  mixture: ["No", "<a>{1/2 <b>true + 1/2 <c>true}", "<mix a>{1/4 <b>true + 3/4 <c>true}"],
  weak: ["Yes", "(s, t), (stop, stop)", "(s, t), (u, t), (stop, stop)"],
  "silent-choice": ["No", "<b>true", "<<>>!<<a>>true"],
};

for (const [screenName, screen] of Object.entries(SCREENS)) {
  test(`on a ${screenName}, each of the lecture's figures shows what is promised, whole and legibly`, async ({
    page,
  }) => {
    test.slow();
    await page.setViewportSize(screen.viewport);
    await page.emulateMedia({ colorScheme: screenName === "phone" ? "dark" : "light" });
    await page.goto(onDisk("lecture.html"));
    await expectAllDrawn(page);
    for (const [id, words] of Object.entries(FIGURES))
      await expect(page.locator(`#${id}`)).toContainText(
        new RegExp(words.source.replaceAll(" ", "\\s+"), "s"),
      );
    await expect(page.locator("pbisim-embed:not([exercise])")).toHaveCount(Object.keys(FIGURES).length);
    await expect(page.locator(".extent, .caveat, [role=alert]")).toHaveCount(0);
    for (const picture of await page.locator("pbisim-stage, pbisim-exercise").all()) {
      await picture.evaluate((element) => element.scrollIntoView({ block: "center" }));
      expect
        .soft(await picture.evaluate(faultsIn, { ...screen, leastShare: 0, pageScrolls: true }))
        .toEqual([]);
    }
    const isWide = (element) => element.scrollWidth > element.clientWidth;
    expect(await page.locator("html").evaluate(isWide)).toBe(false);
    for (const box of await page.locator("blockquote").all()) expect(await box.evaluate(isWide)).toBe(false);
    await audit(page, "the lecture");
  });
}

test("the contents lead to each section, which ends with an exercise that can be failed and passed", async ({
  page,
}) => {
  await page.goto(onDisk("lecture.html"));
  const links = await page.getByRole("navigation", { name: "Contents" }).getByRole("link").all();
  await expect(page.locator("main > h2")).toHaveCount(links.length);
  const lastOfSections = await page.evaluate(() =>
    [...document.querySelectorAll("main > :is(:has(+ h2), :last-child):not(nav)")].map(({ id }) => id),
  );
  expect(lastOfSections).toEqual(Object.keys(SOLUTIONS).map((id) => `exercise-${id}`));
  expect(links).toHaveLength(lastOfSections.length);
  for (const [at, [id, [verdict, wrong, right]]] of Object.entries(SOLUTIONS).entries()) {
    await links[at].click();
    await expect(page.locator("main > h2").nth(at)).toBeInViewport();
    const exercise = page.locator(`#exercise-${id}`);
    if (verdict) await exercise.getByRole("button", { name: verdict, exact: true }).click();
    for (const [proof, mark] of [
      [wrong, "Not yet"],
      [right, "Correct"],
    ]) {
      await exercise.getByRole("textbox").fill(proof);
      await page.keyboard.press("Enter");
      await expect(exercise.getByRole("status", { name: "Result" })).toContainText(mark);
    }
  }
});

test("an exercise says which way a number is off, and that a formula cannot name a state", async ({
  page,
}) => {
  await page.goto(onDisk("lecture.html"));
  await page.locator("#exercise-formula").getByRole("button", { name: "No", exact: true }).click();
  for (const [id, text, feedback] of [
    ["formula", "<a>{1/2 x + 1/2 y}", /cannot name a state such as x/],
    ["transport", "5/8", /not 5\/8: it is smaller\.\s*$/],
    ["distance", "0.33", /it is larger\. It must be exact/],
  ] as const) {
    await page.locator(`#exercise-${id}`).getByRole("textbox").fill(text);
    await page.keyboard.press("Enter");
    await expect(page.locator(`#exercise-${id}`).getByRole("status", { name: "Result" })).toContainText(
      feedback,
    );
  }
});

test("the lecture's game is won by changing sides, as its paragraph says", async ({ page }) => {
  await page.goto(onDisk("lecture.html"));
  for (const move of [/^s –a→.*poor/, /poor, rich/, /^poor –b→/, /stop, more/, /^more –c→/])
    await page.locator("#game .option").filter({ hasText: move }).click();
  await expect(page.locator("#game")).toContainText("You win");
});

test("after one visit, the lecture and the playground open without their server, and the lecture prints", async ({
  page,
  site,
}) => {
  await page.goto(`${site.url}lecture.html`);
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  site.stop();
  await page.goto(site.url);
  await expect(page.getByRole("status", { name: "Answer" })).toHaveText("s and t are bisimilar");
  await page.goto(`${site.url}lecture`);
  await expectAllDrawn(page);
  const words = (await printedPages(page)).join(" ");
  expect(words).toMatch(
    /gambler.*The piles of.*The cut is ringed.*rounds of F.*At step 10, the search.*A wrong assumption/,
  );
  expect(words).not.toMatch(/not ready|Next|Check my answer|[Cc]lick/);
});
