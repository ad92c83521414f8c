import { spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { embeddedIn, expectClaims, expectPrinted } from "./claims.ts";
import { cases, command, root, scratch } from "./product.ts";

const pages = [
  "README.md",
  "CONTRIBUTING.md",
  join("tests", "cases", "README.md"),
  ...readdirSync(join(root, "docs"))
    .filter((name) => name.endsWith(".md"))
    .map((name) => join("docs", name)),
];
const textOf = (page) => readFileSync(join(root, page), "utf8");
const blocks = pages.flatMap((page) =>
  [...textOf(page).matchAll(/^ *(`{3,})(.*)\n([\s\S]*?)^ *\1/gm)].map(([, , language, code]) => ({
    page,
    language,
    code,
  })),
);
const examplesIn = (wanted) =>
  blocks.filter(({ language }) => language === wanted).map(({ page, code }) => [page, code]);

test("no example escapes the tests through a mistyped language", () => {
  const tested = ["plts", "markdown", "html", "console", "js"];
  for (const language of tested) expect(examplesIn(language), language).not.toEqual([]);
  const looksLikeExample = ({ code }) => /^\s*[?$] |from "pbisim"/m.test(code);
  expect(blocks.filter((block) => !tested.includes(block.language) && looksLikeExample(block))).toEqual([]);
});

test.each(examplesIn("plts"))("a document in %s gives its stated results", (_, text) => expectClaims(text));

test("the embeds in the docs and the lecture have no error and no false claim", async () => {
  const fencedIn = (markdown) => [...markdown.matchAll(/^```pbisim\n(.*?)^```/gms)].map(([, text]) => text);
  for (const texts of [
    embeddedIn(examplesIn("html").join("\n")),
    fencedIn(
      examplesIn("markdown")
        .map(([, code]) => code)
        .join("\n"),
    ),
    fencedIn(textOf(join("web", "lecture", "lecture.md"))),
  ]) {
    expect(texts).not.toEqual([]);
    for (const text of texts) await expectClaims(text, { onEveryQuestion: false });
  }
});

test.each(examplesIn("console"))(
  "the commands in %s print what it shows, where … stands for anything",
  (_, transcript) => {
    const cwd = scratch();
    cpSync(cases, cwd, { recursive: true });
    expect(transcript).toMatch(/^\$ /);
    for (const entry of transcript.split(/^\$ /m).slice(1)) {
      const [typed, ...shown] = entry.trimEnd().split("\n");
      const { stdout, stderr, status } = spawnSync(
        "sh",
        ["-c", typed.replace(/^(npx )?pbisim/, () => '"$0" "$1"'), process.execPath, command],
        { cwd, encoding: "utf8" },
      );
      expect([0, 1], stderr).toContain(status);
      expectPrinted(stdout, shown.join("\n"));
    }
  },
);

test.each(examplesIn("js"))("a script in %s prints its comments", (_, code) => {
  const cwd = scratch({ "example.mjs": code });
  mkdirSync(join(cwd, "node_modules"));
  symlinkSync(root, join(cwd, "node_modules", "pbisim"));
  const { stdout, stderr, status } = spawnSync(process.execPath, ["example.mjs"], { cwd, encoding: "utf8" });
  expect(status, stderr).toBe(0);
  expect(stdout.trimEnd().split("\n"), stderr).toEqual(
    [...code.matchAll(/; \/\/ (.*)/g)].map(([, line]) => line),
  );
});

test.each(pages)("the files that %s names exist", (page) => {
  const links = [...textOf(page).matchAll(/\]\(([\w./-]+)[)#]/g)].map(([, path]) =>
    join(dirname(page), path),
  );
  const paths = [...textOf(page).matchAll(/`((?:core|wasm|web|tests|scripts)\/[\w./-]+)`/g)].map(
    ([, path]) => path,
  );
  const inCore = [...textOf(page).matchAll(/`((?!wasm)\w+\/\w+\.[ch]pp)`/g)].map(([, path]) =>
    join("core", path),
  );
  expect([...links, ...paths, ...inCore].filter((path) => !existsSync(join(root, path)))).toEqual([]);
});

const anchorsOf = (page) =>
  [...textOf(page).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, "")
      .replaceAll(" ", "-"),
  );

test.each(pages)("the sections that %s links to exist", (page) => {
  for (const [link, path, anchor] of textOf(page).matchAll(/\]\(([\w./-]+\.md)?#([^)]+)\)/g))
    expect(anchorsOf(path ? join(dirname(page), path) : page), link).toContain(anchor);
});
