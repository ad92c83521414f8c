/** Combined and weak relations. The peer is mCRL2's `ltsconvert`, which is on PATH or beside PBISIM_PEER. */
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { distFolder } from "../../scripts/setup/places.mjs";
import { which } from "../../scripts/setup/shell.mjs";
import { silentRings } from "../browser/models.mjs";
import { atMost, corpus, inScratch, measure, NO_CORPUS, pbisim, rounded } from "./support/processes.mjs";

const LARGER = [
  ["mcrl2/brp_N64_MAX5.aut", "weak --hide status_i,status_s,status_srep"],
  ["mcrl2/shared_coin_N2_K2.aut", "weak --hide flip_coin,flip_again"],
];
const beside = join(dirname(process.env.PBISIM_PEER ?? "."), "ltsconvert");
const peer = existsSync(beside) ? beside : which("ltsconvert");

/** In the engine alone. Every other edit turns the yes into a no. */
async function edits() {
  const { run } = await import(pathToFileURL(join(distFolder, "index.js")).href);
  const rows = [];
  for (const question of ["bisim s0 t0 weak", "sim s0 t0 weak", "compare s0 t0"]) {
    const times = [];
    for (let edit = 0; edit < 20; edit++) {
      const start = performance.now();
      const { errors } = await run(`${silentRings(edit % 2 === 0 ? 3 : 3 + edit)}? ${question}`);
      if (errors.length > 0) throw new Error(errors[0].message);
      times.push(performance.now() - start);
    }
    const slowest = Math.max(...times.slice(2));
    rows.push(atMost(`${question} on 30 states with silent loops, slowest of 18 edits`, slowest, "ms", 100));
  }
  return rows;
}

function classesOf([file, options], seconds) {
  const [{ ms, stdout }] = measure(
    [pbisim("classes", join(corpus, file), ...options.split(" "), "--json")],
    3,
  );
  const count = JSON.parse(stdout).answers[0].classes.length;
  return atMost(`${file} ${options.slice(0, 40)} (${count} classes)`, ms / 1000, "s", seconds);
}

function corpusRows() {
  const [, ...rows] = readFileSync(join(corpus, "weak.tsv"), "utf8").trim().split("\n");
  return [...rows.map((row) => classesOf(row.split("\t"), 1)), ...LARGER.map((row) => classesOf(row, 10))];
}

const autOf = (states, lines) => `des (0,${lines.length},${states})\n${lines.join("\n")}\n`;

/** A row of one-place buffers for `values` values. A state is a number with one digit for each place. */
function buffers(places, values) {
  const base = values + 1;
  const lines = [];
  for (let state = 0; state < base ** places; state++) {
    const at = (place) => Math.floor(state / base ** place) % base;
    for (let value = 1; value <= values && at(0) === 0; value++)
      lines.push(`(${state},"in(${value})",${state + value})`);
    for (let place = 0; place < places; place++) {
      if (at(place) === 0) continue;
      const without = state - at(place) * base ** place;
      if (place === places - 1) lines.push(`(${state},"out(${at(place)})",${without})`);
      else if (at(place + 1) === 0)
        lines.push(`(${state},"tau",${without + at(place) * base ** (place + 1)})`);
    }
  }
  return autOf(base ** places, lines);
}

/** A counter up to 250, beside two silent rings of 20 states. */
function counterWithRings() {
  const lines = [];
  const stateOf = (count, x, y) => count * 400 + (x % 20) * 20 + (y % 20);
  for (let state = 0; state < stateOf(251, 0, 0); state++) {
    const [count, x, y] = [Math.floor(state / 400), Math.floor(state / 20), state];
    lines.push(
      `(${state},"tau",${stateOf(count, x + 1, y)})`,
      `(${state},"tau",${stateOf(count, x, y + 1)})`,
    );
    if (count < 250) lines.push(`(${state},"up",${state + 400})`);
    if (count > 0) lines.push(`(${state},"down",${state - 400})`);
  }
  return autOf(stateOf(251, 0, 0), lines);
}

const chain = (length) =>
  autOf(
    length + 1,
    Array.from({ length }, (_, at) => `(${at},"${at % 2 ? "tau" : "a"}",${at + 1})`),
  );

function besidePeer(folder, name, text) {
  const [file, ours, theirs] = ["row.aut", "ours.aut", "theirs.aut"].map((own) => join(folder, own));
  writeFileSync(file, text);
  const [own, other] = measure(
    [pbisim("minimise", file, "weak", "-o", ours), ...(peer ? [[peer, "-eweak-bisim", file, theirs]] : [])],
    5,
  );
  const what = `minimise weak, ${name}`;
  if (!other) return { what: `${what} (no ltsconvert)`, value: rounded(own.ms), unit: "ms" };
  // Both must have done the same job.
  measure([pbisim("bisim", ours, theirs)], 1);
  return atMost(
    `${what}: ${rounded(own.ms)} ms, and the peer ${rounded(other.ms)} ms`,
    own.ms / other.ms,
    "times",
    3,
  );
}

export default async function () {
  return [
    ...(await edits()),
    ...(corpus ? corpusRows() : [NO_CORPUS]),
    ...inScratch((folder) => [
      besidePeer(folder, "17 buffers, 131,072 states", buffers(17, 1)),
      besidePeer(folder, "11 buffers for two values, 177,147 states", buffers(11, 2)),
      besidePeer(folder, "a counter beside silent rings, 100,400 states", counterWithRings()),
      besidePeer(folder, "a chain with every other step silent, 100,001 states", chain(100_000)),
    ]),
  ];
}
