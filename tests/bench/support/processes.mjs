/** Measures whole processes. */
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { distFolder } from "../../../scripts/setup/places.mjs";

export const pbisim = (...words) => [process.execPath, join(distFolder, "cli.cjs"), ...words];
export const IDLE_NODE = [process.execPath, "-e", ""];

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
export const rounded = (value) => Number(value.toPrecision(3));

/** With this variable set, Node parses every certificate in the named file before it runs anything. */
const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };

function once(command) {
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync("time", ["-q", "-f", "%M", ...command], {
    env,
    encoding: "utf8",
    maxBuffer: 2 ** 30,
  });
  return {
    ms: performance.now() - start,
    mib: Number(stderr.trim().split("\n").at(-1)) / 1024,
    status,
    stdout,
    stderr,
  };
}

/** The median time and peak memory of each command. They take turns, so that noise falls on all alike. */
export function measure(commands, runs, statuses = [0]) {
  const rounds = Array.from({ length: runs }, () => commands.map(once));
  return commands.map((command, at) => {
    const own = rounds.map((round) => round[at]);
    const failed = own.find((run) => !statuses.includes(run.status));
    if (failed) throw new Error(`${command.join(" ")} exited with ${failed.status}: ${failed.stderr}`);
    return {
      ...own[0],
      outputs: own.map((run) => run.stdout),
      ms: median(own.map((run) => run.ms)),
      mib: median(own.map((run) => run.mib)),
    };
  });
}

export function inScratch(work) {
  const folder = mkdtempSync(join(tmpdir(), "pbisim-bench-"));
  try {
    return work(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export const atMost = (what, value, unit, target) => ({
  what,
  value: rounded(value),
  unit,
  target: `at most ${target} ${unit}`,
  met: value <= target,
});

export const corpus = process.env.PBISIM_CORPUS;
export const NO_CORPUS = { what: "The corpus", value: "skipped: PBISIM_CORPUS is not set" };
