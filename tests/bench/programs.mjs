/** Building the models of PRISM programs, beside PRISM's explicit engine, which PBISIM_PRISM names. */
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { atMost, corpus, inScratch, measure, NO_CORPUS, pbisim, rounded } from "./support/processes.mjs";

const LARGE = [
  ["wlan_dl1.nm", "deadline=80"],
  ["crowds.pm", "TotalRuns=6,CrowdSize=10"],
  ["csma4_2.nm", ""],
  ["herman13.pm", ""],
];
const RUNS = 3;
const prism = process.env.PBISIM_PRISM;

const building = (file, constants) =>
  pbisim("run", file, "--json", ...(constants ? ["--const", constants] : []));
const sizeOf = ({ stdout }) => JSON.parse(stdout).model;
const atLeast = (what, value, target) => ({
  what,
  value: rounded(value),
  unit: "times",
  target: `at least ${target} times`,
  met: value >= target,
});

function besidePrism([name, constants]) {
  const file = join(corpus, "programs", name);
  const theirs = [prism, file, "-ex", ...(constants ? ["-const", constants] : [])];
  const [own, other] = measure([building(file, constants), ...(prism ? [theirs] : [])], RUNS);
  const what = `${name}, ${sizeOf(own).states} states, ${rounded(own.ms)} ms and ${rounded(own.mib)} MiB`;
  if (!other) return [{ what, value: "PRISM skipped: PBISIM_PRISM is not set" }];
  if (Number(other.stdout.match(/States:\s+(\d+)/)[1]) !== sizeOf(own).states)
    throw new Error(`PRISM finds other states in ${name}.`);
  // Our time is that of the whole process, and PRISM's only what it reports for the construction.
  const times = other.outputs.map((output) => 1000 * Number(output.match(/model construction: ([\d.]+)/)[1]));
  const construction = times.toSorted((a, b) => a - b)[RUNS >> 1];
  return [
    atLeast(`${what}: as fast as PRISM's ${rounded(construction)} ms`, construction / own.ms, 5),
    atMost(`${name}: memory, of PRISM's ${rounded(other.mib)} MiB`, (100 * own.mib) / other.mib, "%", 25),
  ];
}

const QUEUES = `mdp
const int N;
module first
  x : [0..N];
  [] x<N -> 0.3:(x'=x+1) + 0.7:true;
  [pass] x>0 -> (x'=x-1);
endmodule
module second
  y : [0..N];
  [pass] y<N -> 0.9:(y'=y+1) + 0.1:true;
  [leave] y>0 -> (y'=y-1);
endmodule`;

/** The growth is that of what lies above a tiny model's time and memory, for ten times the transitions. */
function growth(name, file, [tiny, small, large]) {
  const [base, from, to] = measure(
    [tiny, small, large].map((constants) => building(file, constants)),
    5,
  );
  const factor = (field) =>
    ((to[field] - base[field]) / (from[field] - base[field])) *
    10 *
    (sizeOf(from).transitions / sizeOf(to).transitions);
  const what = `${name}, ${sizeOf(from).states} to ${sizeOf(to).states} states`;
  return [
    atMost(
      `${what}: time, ${[base, from, to].map(({ ms }) => rounded(ms)).join(", ")} ms`,
      factor("ms"),
      "times",
      12,
    ),
    atMost(
      `${what}: memory, ${[base, from, to].map(({ mib }) => rounded(mib)).join(", ")} MiB`,
      factor("mib"),
      "times",
      12,
    ),
  ];
}

function refusal(name, file, constants) {
  const [{ ms, stdout }] = measure([building(file, constants)], RUNS, [2]);
  const [found] = JSON.parse(stdout).errors[0].message.match(/[\d,]+ states/);
  return atMost(`${name}: refused with ${found}`, ms / 1000, "s", 10);
}

export default async function () {
  return inScratch((folder) => {
    const queues = join(folder, "queues.nm");
    writeFileSync(queues, QUEUES);
    const own = [
      ...growth("Two queues", queues, ["N=1", "N=315", "N=999"]),
      refusal("Two queues", queues, "N=100000"),
    ];
    if (!corpus) return [...own, NO_CORPUS];
    const nand = join(corpus, "programs", "nand.pm");
    return [
      ...LARGE.flatMap(besidePrism),
      ...own,
      ...growth("nand.pm", nand, ["N=2,K=1", "N=22,K=1", "N=40,K=1"]),
      refusal("crowds.pm", join(corpus, "programs", "crowds.pm"), "TotalRuns=10,CrowdSize=20"),
    ];
  });
}
