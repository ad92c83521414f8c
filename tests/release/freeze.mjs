/**
 * `node tests/release/freeze.mjs CHECKOUT` records what the built release in CHECKOUT offers, in a file named
 * after its commit. The record holds its inputs, so the gallery and the cases are free to change afterwards.
 */
import { execFileSync } from "node:child_process";
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { exportedTypes, observeCommand, observeReport } from "./observe.mjs";

/** Besides those of the cases' `files.tsv`: every question, command and flag, and each exit status. */
const COMMANDS = [
  "run 01-one-coin.plts",
  "run bad-sum.plts",
  "run one-step.aut",
  "bisim 01-one-coin.plts s t --steps",
  "bisim 01-one-coin.plts u z",
  "bisim 01-one-coin.plts s nobody",
  "bisim 01-one-coin.plts u z --ignore-actions",
  "sim 05-no-mixing.plts s t",
  "sim 05-no-mixing.plts t s",
  "sim unreachable.aut one-step.aut",
  "lift 01-one-coin.plts s bisimilar t",
  "lift 01-one-coin.plts s equal t",
  "kantorovich 01-one-coin.plts s t discrete",
  "classes 09-die.plts --labels odd",
  "classes 09-die.plts --labels nothing",
  "classes near-half.tra",
  "classes one-step.aut --format aut",
  "classes one-step.aut --format drn",
  "classes one-step.aut --format nothing",
  "approximants 09-die.plts",
  "sat 01-one-coin.plts <a>true",
  "sat 01-one-coin.plts <a>true at s",
  "sat 01-one-coin.plts <a>true at u",
  "characterise 01-one-coin.plts s",
  "distance unreachable.aut one-step.aut discount 1/2 exact",
  "distances 17-many-fixed-points.plts",
  "statemetric 01-one-coin.plts discrete",
  "bisimulation 01-one-coin.plts bisimilar",
  "bisimulation 08-own-proof.plts Guess",
  "simulation 01-one-coin.plts similar",
  "minimise unreachable.aut -o small.aut",
  "minimize 09-die.plts --output small.tra",
  "minimise unreachable.aut",
  ...["plts", "aut", "tra", "drn", "dot"].map((format) => `convert 09-die.plts -o die.${format}`),
  "convert 09-die.plts -o die.txt --format aut",
  "convert 09-die.plts -o die.txt",
  "site playground",
  "serve --port none",
  "classes missing.aut",
  "frobnicate 01-one-coin.plts",
  "--frobnicate",
  "--help",
  "-h",
  "--version",
  "",
];

const checkout = resolve(process.argv[2]);
const dist = join(checkout, "dist");
const { run } = await import(pathToFileURL(join(dist, "index.js")).href);

const cwd = mkdtempSync(join(tmpdir(), "pbisim-freeze-"));
for (const folder of ["web/examples", "tests/cases"])
  cpSync(join(checkout, folder), cwd, { recursive: true });
const names = readdirSync(cwd).filter((name) => /\.(plts|aut|tra|lab)$/.test(name));
const files = Object.fromEntries(names.map((name) => [name, readFileSync(join(cwd, name), "utf8")]));

const documents = {};
for (const name of names.filter((file) => file.endsWith(".plts")))
  documents[name] = observeReport(await run(files[name], { steps: true }));

const [, ...rows] = readFileSync(join(cwd, "files.tsv"), "utf8").trim().split("\n");
const lines = [...rows.map((row) => row.split("\t")[0]), ...COMMANDS];
const commands = Object.fromEntries(lines.map((line) => [line, observeCommand(dist, line, cwd)]));
rmSync(cwd, { recursive: true });

const section = (entries) =>
  `{\n${Object.entries(entries)
    .map(([name, value]) => `${JSON.stringify(name)}: ${JSON.stringify(value)}`)
    .join(",\n")}\n}`;
const commit = execFileSync("git", ["rev-parse", "--short", "HEAD"], {
  cwd: checkout,
  encoding: "utf8",
}).trim();
writeFileSync(
  new URL(`${commit}.json`, import.meta.url),
  `{"types": ${JSON.stringify(exportedTypes(dist))},\n"files": ${section(files)},\n` +
    `"documents": ${section(documents)},\n"commands": ${section(commands)}}\n`,
);
