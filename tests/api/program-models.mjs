/**
 * A program's model in a form that can be compared state by state: for each state in turn, its values, its labels
 * with `init`, and the set of its transitions. PRISM's export and ours are read here, without the product's readers.
 */
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";

const gcd = (a, b) => (b === 0n ? (a < 0n ? -a : a) : gcd(b, a % b));
/** A fraction is a pair of big integers, in lowest terms. */
export function fraction(top, bottom = 1n) {
  const common = gcd(BigInt(top), BigInt(bottom)) * (bottom < 0 ? -1n : 1n);
  return [BigInt(top) / common, BigInt(bottom) / common];
}
export const plus = ([a, b], [c, d]) => fraction(a * d + c * b, b * d);
export const times = ([a, b], [c, d]) => fraction(a * c, b * d);

function parsed(text) {
  const [, whole, places = "", exponent = 0, bottom = 1] = text.match(
    /^(\d+)(?:\.(\d+))?(?:E(-?\d+))?(?:\/(\d+))?$/i,
  );
  return fraction(whole + places, BigInt(bottom) * 10n ** BigInt(places.length - Number(exponent)));
}

/** `branches` holds each target with a fraction, and may repeat a target. */
export function transition(action, branches) {
  const sums = new Map();
  for (const [target, p] of branches) sums.set(target, plus(sums.get(target) ?? fraction(0), p));
  const terms = [...sums].toSorted(([a], [b]) => a - b).map(([target, p]) => `${p.join("/")}:${target}`);
  return `[${action}] ${terms.join(" ")}`;
}

export const state = (values, labels, transitions) => ({
  values,
  labels: labels.toSorted(),
  transitions: [...new Set(transitions)].toSorted(),
});

const rowsOf = (text) => text.split("\n").filter((line) => line && !line.startsWith("#"));

function statesOf(sta, lab, transitionsOf) {
  const [variables, ...tuples] = rowsOf(sta).map((line) => line.match(/\((.*)\)/)[1].split(","));
  const [head, ...rows] = rowsOf(lab);
  const names = new Map([...head.matchAll(/(\d+)="(.*?)"/g)].map(([, number, name]) => [number, name]));
  const labels = new Map(rows.map((row) => row.split(/:? /)).map(([at, ...own]) => [Number(at), own]));
  return tuples.map((tuple, at) =>
    state(
      tuple.map((value, variable) => `${variables[variable]}=${value}`).join(", "),
      (labels.get(at) ?? []).map((number) => names.get(number)),
      transitionsOf[at] ?? [],
    ),
  );
}

/** From the texts of our `.plts`, which has exact fractions, and our `.sta` and `.lab`. */
export function ourModel({ plts, sta, lab }) {
  const transitionsOf = [];
  for (const [, source, action, sum] of plts.matchAll(/^(\d+) -"?(\w*)"?-> (.*)/gm)) {
    const branches = sum.split(" + ").map((term) => term.split(" ").toReversed());
    transitionsOf[source] ??= [];
    transitionsOf[source].push(
      transition(
        action,
        branches.map(([target, p = "1"]) => [Number(target), parsed(p)]),
      ),
    );
  }
  return statesOf(sta, lab, transitionsOf);
}

/** Runs PRISM in `folder`. It gives the model, or PRISM's error. */
export function prismsModel(prism, folder, words) {
  const { stdout } = spawnSync(prism, [...words, "-exportmodel", "prism.tra,sta,lab"], {
    cwd: folder,
    encoding: "utf8",
  });
  const error = stdout.match(/^Error: .*/m)?.[0];
  if (error || !stdout.includes("Exporting")) return { error: error ?? stdout };
  const textOf = (extension) => readFileSync(join(folder, `prism.${extension}`), "utf8");
  const [counts, ...rows] = rowsOf(textOf("tra")).map((row) => row.split(" "));
  // PRISM takes a program without a type and without probabilities for an LTS, whose rows have none.
  if (/^Type: +LTS/m.test(stdout)) for (const row of rows) row.splice(3, 0, "1");
  // A chain's rows have no number of a choice, and their actions do not count.
  const entries = counts.length === 3 ? rows : rows.map(([source, target, p]) => [source, 0, target, p]);
  const transitionsOf = [];
  for (const choice of Map.groupBy(entries, ([source, number]) => `${source} ${number}`).values()) {
    const [source, , , , action = ""] = choice[0];
    transitionsOf[source] ??= [];
    transitionsOf[source].push(
      transition(
        action,
        choice.map(([, , target, p]) => [Number(target), parsed(p)]),
      ),
    );
  }
  return { model: statesOf(textOf("sta"), textOf("lab"), transitionsOf) };
}
