/** `npm test` runs every suite. `npm test -- SUITE [FILTER…]` runs one, and builds only what that one needs. */
import { join } from "node:path";
import { buildPackage, buildSite } from "./build/all.mjs";
import { startInBackground } from "./check/background.mjs";
import { lint } from "./check/lint.mjs";
import { compile } from "./setup/cmake.mjs";
import { ensureNpmPackages } from "./setup/npm-packages.mjs";
import { buildFolder, npmProgram, root } from "./setup/places.mjs";
import { announce, main, run, Stop } from "./setup/shell.mjs";
import {
  ensureSystemPackages,
  toBuild,
  toLint,
  toRunHeadlessShell,
  toRunOtherBrowsers,
  toTest,
  toTestDocuments,
} from "./setup/system-packages.mjs";

const [chosen, ...filter] = process.argv.slice(2);

/** @type {Promise<void> | undefined} */
let building;
function build() {
  building ??= buildPackage().then(buildSite);
  return building;
}

/** @satisfies {Record<string, () => Promise<void>>} */
const suites = {
  async wasm() {
    await compile("wasm", ["core_tests"]);
    run(process.execPath, [join(buildFolder, "wasm", "tests", "core", "core_tests.js"), ...filter]);
  },
  async native() {
    await compile("native", ["core_tests"]);
    run(join(buildFolder, "native", "tests", "core", "core_tests"), filter);
  },
  async api() {
    await build();
    if (filter.length === 0 || filter.some((word) => word.includes("native")))
      await compile("native", ["transcript"]);
    run(npmProgram("vitest"), ["run", ...filter], { cwd: root });
  },
  async browser() {
    await build();
    run(npmProgram("playwright"), ["test", ...filter], { cwd: root });
  },
  lint,
};

/**
 * `native` and `lint` write only to folders of their own, and wait for nothing, so they can take whatever time the
 * other suites leave.
 * @returns {Promise<typeof suites>} Every suite, in the order in which to wait for them.
 */
async function overlappedSuites() {
  // Otherwise two suites would get the same libraries at once.
  await compile("native", []);
  const native = startInBackground("native");
  ensureNpmPackages();
  // `api` uses the native build.
  return {
    wasm: suites.wasm,
    browser: suites.browser,
    native,
    api: suites.api,
    lint: startInBackground("lint"),
  };
}

await main(async () => {
  const names = Object.keys(suites);
  if (chosen !== undefined && !names.includes(chosen)) {
    throw new Stop(`There is no suite \`${chosen}\`. The suites are ${names.join(", ")}.`);
  }
  const running = chosen === undefined ? names : [chosen];
  ensureSystemPackages([
    ...toBuild,
    ...toTest,
    ...toLint,
    ...(running.includes("api") || running.includes("browser") ? toTestDocuments : []),
    ...(running.includes("browser") ? [...toRunHeadlessShell, ...toRunOtherBrowsers()] : []),
  ]);
  if (!process.env.PBISIM_CORPUS)
    announce("PBISIM_CORPUS is not set, so the tests that read the corpus will be skipped.");
  const times = [];
  for (const [name, suite] of Object.entries(chosen === undefined ? await overlappedSuites() : suites)) {
    if (!running.includes(name)) continue;
    announce(`Suite: ${name}.`);
    const start = Date.now();
    await suite();
    times.push(`${name} (${Math.round((Date.now() - start) / 1000)} s)`);
  }
  announce(`Passed: ${times.join(", ")}.`);
});
