import { execFileSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium } from "@playwright/test";
import { build } from "vite";
import { viteSingleFile } from "vite-plugin-singlefile";
import { expect, test } from "vitest";
import { npmProgram } from "../../scripts/setup/places.mjs";
import { launchOptions } from "../browser/launch.mjs";
import { root, scratch } from "./product.ts";

const USE = `import { type Report, run } from "pbisim";
const report: Report = await run("s -a-> s\\nstate t\\n? bisim s t");
const [answer] = report.answers;
// @ts-expect-error: only some kinds of answer have a formula.
answer.formula;
export const formula: string | undefined = answer.query === "bisim" ? answer.formula : undefined;
`;

test("the packed package installs with no compiler, and works as a command, in Node and in a Vite page", async () => {
  const cwd = scratch({
    "package.json": '{ "type": "module" }',
    "coin.plts": "s -a-> s\nt -a-> s",
    "use.ts": USE,
    "index.html":
      '<script type="module">import { formula } from "./use.ts"; document.title = formula;</script>',
  });
  const call = (program, ...words) => execFileSync(program, words, { cwd, encoding: "utf8" });
  const [{ filename, files }] = JSON.parse(
    execFileSync("npm", ["pack", "--json", "--ignore-scripts", "--pack-destination", cwd], { cwd: root }),
  );
  expect(
    files
      .map((file) => file.path)
      .filter((path) => !/^dist\/(site|types)\//.test(path))
      .sort(),
  ).toEqual(["LICENSE", "README.md", "dist/cli.cjs", "dist/index.js", "dist/pbisim.wasm", "package.json"]);
  call("npm", "install", "--offline", "--no-audit", "--no-fund", `./${filename}`);

  const command = join(cwd, "node_modules", ".bin", "pbisim");
  expect(call(command, "bisim", "coin.plts", "s", "t")).toContain("s and t are bisimilar");
  call(command, "site", "site");
  expect(readdirSync(join(cwd, "site"))).toEqual(expect.arrayContaining(["index.html", "licences.txt"]));

  call(
    npmProgram("tsc"),
    "--strict",
    "--module",
    "nodenext",
    "--target",
    "es2022",
    "--outDir",
    "out",
    "use.ts",
  );
  expect(
    call(process.execPath, "-p", 'import("./out/use.js").then((used) => console.log(used.formula)), ""'),
  ).toContain("<a>true");

  await build({ root: cwd, configFile: false, logLevel: "error", plugins: [viteSingleFile()] });
  const browser = await chromium.launch(launchOptions());
  try {
    const page = await browser.newPage();
    await page.goto(pathToFileURL(join(cwd, "dist", "index.html")).href);
    await expect.poll(() => page.title(), { timeout: 60_000 }).toBe("<a>true");
  } finally {
    await browser.close();
  }
});
