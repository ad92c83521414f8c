/** `npm run fuzz [-- READER [SECONDS]]` runs libFuzzer on one reader, or on each in turn. Finds go to build/fuzz. */
import { copyFileSync, mkdirSync, readdirSync, readFileSync, statSync } from "node:fs";
import { basename, join } from "node:path";
import { buildEngine } from "./build/all.mjs";
import { compile } from "./setup/cmake.mjs";
import { buildFolder, root } from "./setup/places.mjs";
import { announce, main, run, Stop } from "./setup/shell.mjs";
import { ensureSystemPackages, toFuzz } from "./setup/system-packages.mjs";

/** Parts of a document that get a run of their own, besides each format that can be read. */
const PARSERS = ["formula", "proc"];
const [chosen, seconds = "600"] = process.argv.slice(2);

/** @type {(reader: string, extensions: string[]) => string} */
function seed(reader, extensions) {
  const corpus = join(buildFolder, "fuzz", reader);
  mkdirSync(corpus, { recursive: true });
  for (const folder of ["tests/fuzz/seeds", "tests/cases", "web/examples"]) {
    for (const name of readdirSync(join(root, folder), { recursive: true, encoding: "utf8" })) {
      const path = join(root, folder, name);
      if (statSync(path).isDirectory()) continue;
      const kind = /^(proc|agent) /m.test(readFileSync(path, "utf8")) ? "proc" : name.split(".").at(-1);
      if (extensions.includes(kind ?? "")) copyFileSync(path, join(corpus, basename(name)));
    }
  }
  return corpus;
}

await main(async () => {
  const { formats } = await buildEngine();
  const readers = [...formats.filter(({ reads }) => reads).map(({ name }) => name), ...PARSERS];
  if (chosen !== undefined && !readers.includes(chosen))
    throw new Stop(`The readers are ${readers.join(", ")}.`);
  ensureSystemPackages(toFuzz);
  await compile("fuzz", ["fuzz_readers"]);
  for (const reader of chosen === undefined ? readers : [chosen]) {
    announce(`Fuzzing the ${reader} reader for ${seconds} s.`);
    const corpus = seed(reader, formats.find(({ name }) => name === reader)?.extensions ?? [reader]);
    // Under the sanitizers, the largest model that a short text can describe takes this much.
    const limits = ["-max_len=1024", "-timeout=300", "-rss_limit_mb=6000"];
    const options = [
      `-max_total_time=${seconds}`,
      `-artifact_prefix=${corpus}-`,
      "-verbosity=0",
      "-print_final_stats=1",
    ];
    run(join(buildFolder, "fuzz", "tests", "fuzz", "fuzz_readers"), [corpus, ...limits, ...options], {
      env: { ...process.env, PBISIM_READER: reader },
    });
  }
});
