/** `npm run bench [NAME…]` runs the benchmarks in tests/bench, and prints each figure beside its target. */
import { readdirSync } from "node:fs";
import { cpus } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { buildPackage, buildSite } from "./build/all.mjs";
import { root } from "./setup/places.mjs";
import { announce, main, Stop } from "./setup/shell.mjs";
import { ensureSystemPackages, toBench, toBuild, toTest } from "./setup/system-packages.mjs";

/** @typedef {{ what: string, value: number | string, unit?: string, target?: number | string, met?: boolean }} Row */

const folder = join(root, "tests", "bench");

/** @type {(row: Row) => string} */
function lineOf({ what, value, unit = "", target, met }) {
  const goal = typeof target === "number" ? `${target} ${unit}` : (target ?? "");
  return `| ${what} | ${`${value} ${unit}`.trim()} | ${goal} | ${met === undefined ? "" : met ? "met" : "MISSED"} |`;
}

await main(async () => {
  const known = readdirSync(folder).flatMap((file) => file.match(/^(.+)\.mjs$/)?.[1] ?? []);
  const chosen = process.argv.length > 2 ? process.argv.slice(2) : known;
  const unknown = chosen.find((name) => !known.includes(name));
  if (unknown) throw new Stop(`There is no benchmark \`${unknown}\`. They are ${known.join(", ")}.`);
  ensureSystemPackages([...toBuild, ...toTest, ...toBench]);
  await buildPackage();
  buildSite();
  console.log(`${cpus().length} × ${cpus()[0]?.model}, Node ${process.version}`);
  for (const name of chosen) {
    announce(`Benchmark: ${name}.`);
    /** @type {{ default: () => Promise<Row[]> }} */
    const benchmark = await import(pathToFileURL(join(folder, `${name}.mjs`)).href);
    const rows = await benchmark.default();
    console.log(["| What | Measured | Target | |", "|---|---|---|---|", ...rows.map(lineOf)].join("\n"));
  }
});
