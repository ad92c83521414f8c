import { execFileSync } from "node:child_process";
import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { root } from "../../scripts/setup/places.mjs";
import { CONVERTERS, fenced, notesIn, openNotes, openPage, SCRIPT, textIn } from "./converters.ts";
import { AWKWARD, COIN, COINS, embedOf, pageOf } from "./models.mjs";
import { expect, Playground, test } from "./playground.ts";
import { siteFolder } from "./site.ts";

const SPACED = `# Two ways\n\n${COINS}\n\n  # *both* \`toss\` <p>one</p> coin\n? bisim s t\n? sat <a>{1/2 <b>true + 1/2 true} & true`;

for (const [name, convert] of Object.entries(CONVERTERS)) {
  test(`under ${name}, the tag form hides nothing after it`, async ({ page }, info) => {
    await openPage(page, info, convert(notesIn("swallowed.md")));
    await expect(new Playground(page).slider).toHaveValue("12");
    await expect(page.locator("body > h2")).toBeVisible();
  });

  test(`under ${name}, each embed with blank lines works or says what damaged it`, async ({ page }, info) => {
    await openPage(page, info, convert(notesIn("blank-lines.md")));
    const [steps, exercise, game, figure] = [0, 1, 2, 3].map((at) =>
      page.locator("body > pbisim-embed").nth(at),
    );
    await expect(figure.getByRole("status", { name: "Answer" })).toHaveText("s and t are bisimilar");
    for (const words of ["Exercise", "Game", "Fenced", "The end."])
      await expect(page.getByText(words, { exact: true }).and(page.locator("body > *"))).toBeVisible();
    if (name === "pandoc") {
      await expect(steps.getByRole("slider")).toHaveValue("12");
      await expect(exercise).toContainText("Are s and t bisimilar?");
      await expect(game).toContainText("Attack at (p, q)");
      return;
    }
    for (const [embed, line] of [
      [steps, "<pre><code># the second way"],
      [exercise, ">and a leakier one</h1>"],
      [game, "<pre><code>q -a-&gt; q1"],
    ] as const) {
      const alert = embed.getByRole("alert");
      await expect(alert).toContainText(/A Markdown converter has damaged.*Line \d now reads/);
      await expect(alert.locator("pre")).toContainText(line);
      await expect(alert).toContainText("```pbisim");
    }
  });

  test(`under ${name}, a fenced block arrives letter for letter, also in a list and a quotation`, async ({
    page,
  }, info) => {
    const block = fenced(SPACED, "step: 12");
    const notes = [
      block,
      `1. Item\n\n${block.replace(/^(?=.)/gm, "    ")}`,
      block.trimEnd().replace(/^/gm, "> "),
      fenced(AWKWARD),
    ];
    await openPage(
      page,
      info,
      convert(
        `${SCRIPT}${notes.join("\n\nText\n\n")}\n\`\`\`js\nx = 1\n\`\`\`\n\n\`\`\`\n? bisim s t\n\`\`\``,
      ),
    );
    const embeds = page.locator("pbisim-embed");
    await expect(embeds).toHaveCount(4);
    for (const at of [0, 1, 2]) {
      await expect(embeds.nth(at).getByRole("slider")).toHaveValue("12");
      expect(await textIn(embeds.nth(at))).toBe(`#| step: 12\n${SPACED}`);
    }
    await expect(embeds.last().getByRole("status")).toHaveText("<b>x and </script> are bisimilar");
    await expect(page.locator("pre")).toHaveText(["x = 1", "? bisim s t"]);
  });
}

for (const [kind, text] of Object.entries({
  spaced: SPACED.replace("<p>one</p>", "one"),
  awkward: `${AWKWARD}#| step: 3\n# \`\`\`\n`,
})) {
  test(`Embed's snippets for the ${kind} document survive every converter`, async ({
    playground,
    page,
  }, info) => {
    await playground.write(text);
    await playground.tab("Steps").click();
    await playground.slider.fill("5");
    const sentence = await playground.narration.innerText();
    await playground.choose("More ways to pass it on", "Embed");
    const snippets = await Promise.all(
      ["Markdown", "Script"].map((name) => page.getByRole("textbox", { name }).inputValue()),
    );
    for (const convert of Object.values(CONVERTERS)) {
      await openPage(page, info, convert(`${snippets.join("\n\n")}\n\n## After`));
      await expect(playground.narration).toHaveText([sentence, sentence]);
      for (const embed of await page.locator("pbisim-embed").all())
        expect(await textIn(embed)).toContain(text.trimEnd());
      await expect(page.getByRole("heading", { name: "After" })).toBeVisible();
    }
  });
}

test("without JavaScript a fenced block is readable code", async ({ browser }, info) => {
  const page = await browser.newPage({ javaScriptEnabled: false });
  await openNotes(page, info, fenced(COIN));
  await expect(page.locator("pre")).toBeVisible();
  expect(await page.locator("pre").innerText()).toBe(COIN);
  await page.close();
});

test("a block's options are the element's attributes, however they are spelt", async ({ page }, info) => {
  const options = [
    "Question = 2",
    'view: "why"  # the reason',
    "figure: false",
    "editable",
    "theme dark",
    "id: mine",
    "|---|",
  ];
  await openNotes(page, info, fenced(COIN, ...options));
  const { answer, editor } = new Playground(page);
  await expect(answer).toHaveText("fair and bent are not bisimilar");
  expect(await page.locator("#mine").evaluate((embed) => embed.cloneNode().outerHTML)).toBe(
    '<pbisim-embed question="2" view="answer" editable="" theme="dark" id="mine"></pbisim-embed>',
  );
  await expect(editor).not.toContainText("Question");
});

test("pandoc's own attributes on a fence are options too, and a height fits a full embed to a slide", async ({
  page,
}, info) => {
  const fences = [
    "{.pbisim exercise=true}",
    "{.pbisim .exercise .numberLines}",
    "{#full .plts step=3 figure=false height=600}",
    "{.pbisim step=x}",
  ];
  await openPage(
    page,
    info,
    CONVERTERS.pandoc(SCRIPT + fences.map((fence) => fenced(COIN).replace("pbisim", fence)).join("\n")),
  );
  await expect(page.locator("pbisim-exercise")).toHaveCount(2);
  await expect(page.locator("#full").getByRole("slider")).toHaveValue("3");
  expect((await page.locator("#full").boundingBox()).height).toBe(600);
  await expect(page.getByRole("alert")).toContainText("The fence of the block below: step must be");
});

test("a wrong option names its line and cause, and leaves the block to be read", async ({ page }, info) => {
  const wrong = {
    "stpe: 3": "there is no option stpe. An option is view, question",
    "step: three": "step must be a whole number from 1, not three",
    "view: table": "view must be answer, steps, graph or game, not table",
    "pace: key": "pace is given twice",
    "onclick: alert(1)": "there is no option onclick",
    "playground: javascript:alert(1)": "playground must be the address of a web page",
  };
  await openNotes(
    page,
    info,
    Object.keys(wrong)
      .map((line) => fenced(COIN, "pace: line", line))
      .join("\n"),
  );
  await expect(page.getByRole("alert")).toContainText(
    Object.values(wrong).map((cause) => `Line 2 of the block below: ${cause}`),
  );
  await expect(page.locator("body > pre")).toContainText(Object.keys(wrong));
});

test("an error in a block is quoted with the block's own line, and a missing question is named", async ({
  page,
}, info) => {
  await openNotes(page, info, fenced("s -a-> 1/2 t\n? classes", "step: 2") + fenced(COIN, "question: 3"));
  const [wrong, missing] = await page.locator("pbisim-embed").all();
  await expect(wrong.getByRole("status")).toContainText("error at line 2");
  await expect(wrong.getByText("s -a-> 1/2 t", { exact: true })).toBeVisible();
  await expect(missing.getByRole("alert")).toHaveText(
    "There is no question 3: the text has 2 questions. This is the first.",
  );
});

test("damage is reported where a comment would hide it, and notes in an unended script are shown", async ({
  page,
}, info) => {
  const hidden =
    '<pbisim-embed>\n<script type="text/plain">\ns -a-> t\n? classes # all\n\n? bisim s t\n</script>\n</pbisim-embed>';
  const unended =
    '<pbisim-embed>\n    <script type="text/plain">\n    s -a-> t\n\n    ? classes\n    </script>\n</pbisim-embed>';
  const markup = CONVERTERS.marked(
    `${SCRIPT}${hidden}\n\n${unended}\n\n## Later\n\nWords <img src=x onerror="document.title = 1">`,
  );
  // Some versions of marked put no line break there, and sites still use them.
  await openPage(page, info, markup.replace(/# all\s*<p>/, "# all<p>"));
  await expect(page.getByRole("alert").locator("pre")).toContainText([
    "# all<p>? bisim s t",
    "<pre><code>? classes",
  ]);
  await expect(page.getByRole("heading", { name: "Later" })).toBeVisible();
  await expect(page.locator("img")).toHaveCount(0);
});

test("text that only looks like markup is not taken for damage, and a fallback stays hidden", async ({
  page,
}, info) => {
  const text =
    's -p-> "</p>"\ns -pre-> s # <code>a -&gt; b</code>, <p>true\nlabel s: state\n? sat <p>true & <pre><code>true |\n<pre>state at s';
  await openPage(
    page,
    info,
    `${SCRIPT}${embedOf(text).replace("</pbisim", "<p>Needs JavaScript</p></pbisim")}\n`,
  );
  await expect(new Playground(page).answer).toContainText("s satisfies");
  await expect(page.getByText("Needs JavaScript")).toBeHidden();
});

test("an element without its end tag hides nothing, also when the script comes last", async ({
  page,
}, info) => {
  const open = embedOf(COIN, 'style="height: 400px"').replace("</pbisim-embed>", "");
  await openPage(page, info, `${open}<p>One</p>${open}Two${SCRIPT}`);
  await expect(new Playground(page).answer).toHaveCount(2);
  expect(await page.locator("body").innerText()).toMatch(/One\s+Two/);
  await expect(page.locator("body > pbisim-embed")).toHaveCount(2);
});

test("a block is found in the markup of other highlighters, without its line numbers", async ({
  page,
}, info) => {
  const lines = ["s -a-&gt; t", "", "? bisim s t"];
  const [plain, each] = [lines.join("\n"), (wrap) => lines.map(wrap).join("")];
  const shapes = [
    `<pre lang="pbisim"><code>${plain}</code></pre>`,
    `<div class="language-pbisim highlighter-rouge"><div class="highlight"><pre class="highlight"><code>${plain}</code></pre></div></div>`,
    `<div class="highlight-plts notranslate"><div class="highlight"><pre>${each((line, at) => `<span class="linenos">${at}</span>${line}\n`)}</pre></div></div>`,
    `<div class="highlight"><table><tr><td><pre><code>1\n2\n3</code></pre></td><td><pre><code data-lang="pbisim">${plain}</code></pre></td></tr></table></div>`,
    `<div class="language-pbisim"><button>Copy</button><pre><code>${each((line) => `<span class="token-line">${line}<br></span>`)}</code></pre></div>`,
    `<div class="highlight"><pre><code class="language-fallback" data-lang="fallback">${plain}</code></pre></div>`,
    `<pre data-language="pbisim"><code>${each((line) => `<div class="line">${line}</div>`)}</code></pre>`,
  ];
  const others = `<section class="pbisim"><pre>a</pre></section><pre class="pbisim no-pbisim">b</pre><div class="highlight"><pre>c</pre></div>`;
  await openPage(
    page,
    info,
    `${SCRIPT}${shapes.join("")}<div class="code-notes"><p>Kept</p>${shapes[0]}</div>${others}`,
  );
  await expect(new Playground(page).answer).toHaveCount(shapes.length + 1);
  for (const embed of await page.locator("pbisim-embed").all())
    expect(await textIn(embed)).toBe("s -a-> t\n\n? bisim s t");
  await expect(page.locator("body > pbisim-embed")).toHaveCount(shapes.length);
  await expect(page.locator("pre")).toHaveText(["a", "b", "c"]);
  await expect(page.getByText("Kept")).toBeVisible();
});

for (const [name, extensions] of Object.entries({
  "no highlighter": "[]",
  Pygments: "[codehilite: {linenums: true}]",
})) {
  test(`the notes work in a site that MkDocs builds with ${name}`, async ({ page, context }, info) => {
    mkdirSync(info.outputPath("docs"));
    copyFileSync(join(siteFolder, "pbisim-embed.js"), info.outputPath("docs", "pbisim-embed.js"));
    writeFileSync(
      info.outputPath("docs", "index.md"),
      `${notesIn("blank-lines.md")}\n${fenced(SPACED, "step: 12")}\n\`\`\`python\nx = 1\n\`\`\`\n`,
    );
    writeFileSync(
      info.outputPath("mkdocs.yml"),
      `site_name: Notes\nplugins: []\ntheme: {name: mkdocs, highlightjs: false}\nmarkdown_extensions: ${extensions}\n`,
    );
    execFileSync("mkdocs", ["build", "--quiet"], { cwd: info.outputPath() });
    await context.setOffline(true);
    await page.goto(pathToFileURL(info.outputPath("site", "index.html")).href);
    const embeds = page.locator("pbisim-embed");
    await expect(embeds).toContainText([
      "s and t are bisimilar",
      "Are s and t bisimilar?",
      "Attack at (p, q)",
      "s and t are bisimilar",
      "Next",
    ]);
    expect(await textIn(embeds.last())).toBe(`#| step: 12\n${SPACED}`);
    await expect(page.locator("pre code")).toHaveText(["x = 1"]);
    await expect(page.getByText("The end.")).toBeVisible();
  });
}

test("in reveal.js's Markdown plugin, a figure fits its slide, follows its background and takes the keys", async ({
  page,
  site,
}) => {
  for (const name of [
    "reveal.js",
    "reveal.css",
    "theme/black.css",
    "plugin/markdown.js",
    "plugin/highlight.js",
  ])
    site.files.set(name, readFileSync(join(root, "node_modules/reveal.js/dist", name), "utf8"));
  const slides = [
    `## A title\n\nOne line of text.\n\n${fenced(SPACED, "step: 12")}`,
    `<!-- .slide: data-background-color="#fff" -->\n\n${fenced(COIN).replace("pbisim", "pbisim [1|2]")}`,
    notesIn("swallowed.md"),
    notesIn("blank-lines.md"),
  ];
  site.files.set("slides.md", slides.join("\n\n---\n\n")).set(
    "deck.html",
    pageOf(`<link rel="stylesheet" href="reveal.css"><link rel="stylesheet" href="theme/black.css">
      <div class="reveal"><div class="slides"><section data-markdown="slides.md"></section></div></div>
      <script src="reveal.js"></script><script src="plugin/markdown.js"></script><script src="plugin/highlight.js"></script>
      <script>Reveal.initialize({ transition: "none", plugins: [RevealMarkdown, RevealHighlight] })</script>`),
  );
  await page.setViewportSize({ width: 1366, height: 680 });
  await page.goto(`${site.url}deck.html`);
  const slide = page.locator("section.present");
  await expect(slide.getByRole("slider")).toHaveValue("12");
  for (const part of [slide.getByRole("heading", { name: "A title" }), slide.locator("pbisim-embed")])
    await expect(part).toBeInViewport({ ratio: 1 });
  await expect(slide.locator(".frame")).toHaveAttribute("data-theme", "dark");
  await slide.getByRole("button", { name: "Next step" }).click();
  await page.keyboard.press("ArrowRight");
  await expect(slide.getByRole("slider")).toHaveValue("14");
  for (const key of ["Escape", "ArrowRight"]) await page.keyboard.press(key);
  await expect(slide.locator(".frame")).toHaveAttribute("data-theme", "light");
  await expect(slide.locator(".node")).toHaveCount(3);
  expect(await textIn(slide.locator("pbisim-embed"))).toBe(COIN.trimEnd());
  await page.keyboard.press("ArrowRight");
  await expect(slide.getByRole("heading", { name: /^This heading/ })).toBeVisible();
  await expect(slide.getByRole("slider")).toHaveValue("12");
  await page.keyboard.press("ArrowRight");
  await expect(slide.locator("pbisim-embed")).toContainText([
    "has damaged",
    "has damaged",
    "has damaged",
    "Next",
  ]);
  await expect(slide.getByText("The end.")).toBeAttached();
});
