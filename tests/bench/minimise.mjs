/**
 * `pbisim minimise` beside mCRL2's `ltspbisim`, which is on PATH or named by PBISIM_PEER. The target is to be
 * faster on each file.
 */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { which } from "../../scripts/setup/shell.mjs";
import {
  atMost,
  corpus,
  IDLE_NODE,
  inScratch,
  measure,
  NO_CORPUS,
  pbisim,
  rounded,
} from "./support/processes.mjs";

const FILES = ["brp_N700_MAX5.aut", "shared_coin_N2_K10.aut", "ant_100x100.aut", "self_stabilisation_8.aut"];
const RUNS = 21;
const peer = process.env.PBISIM_PEER ?? which("ltspbisim");

const sizeOf = (file) => readFileSync(file, "utf8").match(/,(\d+,\d+)\)/)[1];

function compare(name, folder) {
  const [file, ours, theirs] = [
    join(corpus, "mcrl2", name),
    join(folder, "ours.aut"),
    join(folder, "theirs.aut"),
  ];
  const commands = [
    pbisim("minimise", file, "-o", ours),
    IDLE_NODE,
    ...(peer ? [[peer, "-epbisim", file, theirs]] : []),
  ];
  const [own, idle, other] = measure(commands, RUNS);
  const memory = `${name}: peak memory above an idle Node`;
  if (!other)
    return {
      rows: [
        { what: name, value: rounded(own.ms), unit: "ms" },
        { what: memory, value: rounded(own.mib - idle.mib), unit: "MiB" },
      ],
    };

  // Both must have done the same job, and the peer must read our result and find it minimal.
  measure([pbisim("bisim", ours, theirs)], 1);
  measure([[peer, "-epbisim", ours, theirs]], 1);
  if (sizeOf(ours) !== sizeOf(theirs)) throw new Error(`The peer finds another quotient of ${name}.`);
  const time = {
    what: `${name}: time (an idle Node takes ${rounded(idle.ms)} ms)`,
    value: rounded(own.ms),
    unit: "ms",
  };
  return {
    speedUp: other.ms / own.ms,
    rows: [
      { ...time, target: `under the peer's ${rounded(other.ms)} ms`, met: own.ms < other.ms },
      atMost(memory, own.mib - idle.mib, "MiB", rounded(other.mib)),
    ],
  };
}

export default async function () {
  if (!corpus) return [NO_CORPUS];
  const results = inScratch((folder) => FILES.map((name) => compare(name, folder)));
  const rows = results.flatMap((result) => result.rows);
  if (!peer)
    return [
      ...rows,
      { what: "The peer", value: "skipped: no ltspbisim on PATH, and PBISIM_PEER is not set" },
    ];
  const mean = results.reduce((product, { speedUp }) => product * speedUp, 1) ** (1 / results.length);
  return [...rows, { what: "Speed beside the peer, geometric mean", value: rounded(mean), unit: "times" }];
}
