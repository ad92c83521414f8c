/** The documents and files on which `everyCall` tries an engine. */
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { ModelFile, ReadOptions } from "../../wasm/protocol/index.ts";
import { COINS, twoRings } from "../browser/models.mjs";
import { randomModel } from "./distance-models.mjs";

export interface Input {
  name: string;
  text: string;
  files?: ModelFile[];
  options?: ReadOptions;
}

const root = fileURLToPath(new URL("../..", import.meta.url));
const read = (path: string) => readFileSync(join(root, path), "utf8");
const times = (count: number, item: (at: number) => string) =>
  Array.from({ length: count }, (_, at) => item(at));
const uniform = (name: string, count: number) => times(count, (at) => `1/${count} ${name}${at}`).join(" + ");
const asking = (model: string, ...questions: string[]) =>
  [model, ...questions.map((question) => `? ${question}`)].join("\n");

const documentsIn = (folder: string): Input[] =>
  readdirSync(join(root, folder))
    .filter((name) => name.endsWith(".plts"))
    .sort()
    .map((name) => ({ name, text: read(join(folder, name)) }));

const SMALL = {
  "errors with fixes": "s -a-> 1/3 s + 1/3 t\nstate long_name\nlabel long_nam: x\ns -a t\n? classes",
  "errors and notices in questions": asking(
    `${COINS}place s (120, 40), t (-30, 200)\nhide nothing\ninit 1/2 s + 1/2 t`,
    "bisim s nobody",
    "bisin s t",
    'sat <unknown>"unknown"',
    "distance s t discount 2",
  ),
  "labels that differ": asking(
    `${COINS}label z: odd\nrel R = (v, z), (s, t), (u, v)\nrel Q = (u, v)\nmetric m = (v, z) 1/2\nmetric n = (u, v) 0`,
    ...[
      "bisim v z",
      "bisim s t",
      "sim s t",
      "bisimulation R",
      "simulation Q",
      "statemetric m",
      "statemetric n",
    ],
    ...["distance v z", "distance s t", "distances discount 1/2", "approximants"],
  ),
  "distributions as subjects": asking(
    `${COINS}dist D = 1/2 u + 1/2 v\ndist E = 1/3 x + 2/3 z\ndist F = 1/2 y + 1/2 z`,
    ...["bisim D E", "bisim D F", "sim D F", "distance D E", "lift D bisimilar F", "lift D equal E"],
    ...["kantorovich D E distance", "sat {1/2 <b>true + 1/2 true} at D", "sat <b>true at E"],
    ...["simulation similar", "bisimulation bisimilar", "statemetric distance"],
  ),
  "every operator": asking(
    `${COINS}label u: win\nequation A = <a>{1/2 B + 1/2 true}\nequation B = <b>A`,
    "sat A at s",
    "sat nu X. mu Y. (win & <b>X) | <a>{1/2 Y + 1/2 true} | !win & [b]false & <c>Y",
    "sat let P = <b>true & [c]false in [a]({1/2 P + 1/2 !P} | {1 P})",
    "characterise s",
  ),
  "mixtures and silent steps": asking(
    `s -a-> x\ns -tau-> t\nt -a-> y\nt -a-> z\nu -a-> 1/3 x + 1/3 y + 1/3 z\nx -b-> x\ny -c-> y\nlabel z: p
v -a-> 1/2 x + 1/2 y\nv -a-> z\nw -a-> 1/4 x + 1/2 y + 1/4 z\nw -a-> 1/2 x + 1/4 y + 1/4 z\nk -a-> 1/3 x + 1/3 y + 1/3 z
k -a-> 1/2 x + 1/2 y\nk -a-> z\nj -a-> 1/2 x + 1/2 y\nj -a-> z\nj -a-> 1/2 x + 1/4 y + 1/4 z\ndist D = 1/2 s + 1/2 x\ndist E = 1/3 s + 2/3 x\nrel R = (k, v), (x, x)\nrel Q = (x, z), (u, s), (z, z)`,
    ...[
      "compare u s",
      "compare k v",
      "classes weak",
      "classes combined",
      "bisim D E weak",
      "sim D E combined",
      "sim u w weak",
      "bisim x z weak",
    ],
    ...[
      "bisimulation R combined",
      "simulation Q weak",
      "sat [[a]]!p at s",
      "sat nu X. <<>>X & <mix a>_1/2 <b>true at v",
    ],
  ),
  "decimals and percentages": asking("s -a-> 0.49 s + 51% t\nt -a-> 1/2 s + 1/2 u", "bisim s t"),
  "names that need quotes": asking('"Ⅳ" -"a b"-> "½"\nlabel "½": "p q"', 'characterise "Ⅳ"'),
  "more moves on the right": asking(
    "s -a-> u\nt -a-> u\nt -a-> v\nstate u, v\nw -a-> u\nw -b-> u\nmetric m = (s, w) 1/2",
    "bisim s t",
    "statemetric m",
  ),
  "a game that an attacker can lose": asking(
    "p -w-> p2\nq -w-> q2\np2 -w-> p\nq2 -w-> q\np -b-> p\np -c-> end\nq -c-> end\nq -c-> q",
    "bisim p q",
    "sim q p",
    "bisim end end",
  ),
};

/** Each is past a size at which a reply changes its form. */
const LARGE = {
  "classes in place of a relation": asking(
    twoRings(101),
    "sim s0 t0",
    "bisim s0 t1",
    "bisim s0 t1 weak",
    "sim s0 t0 weak",
  ),
  "a table with a refusal": asking(times(4500, (at) => `${at} -a-> ${at + 1}`).join("\n"), "compare 0 1"),
  "levels without their blocks": asking(times(1001, (at) => `${at} -a${at % 2}-> 0`).join("\n"), "classes"),
  "bounds in place of a distance": asking(randomModel(100, 1, 1), "distance 1 2"),
  "wide distributions": asking(
    [
      ...times(31, (at) => `x${at} -a${at % 2}-> x${at}\ny${at} -a${at % 3}-> y${at}`),
      `s -a-> ${uniform("x", 31)}\nt -a-> ${uniform("y", 31)}`,
      `dist D = ${uniform("x", 31)}\ndist E = ${uniform("y", 31)}`,
    ].join("\n"),
    "kantorovich D E discrete",
    "distance s t",
  ),
  "equations without a formula": asking(
    times(
      24 * 24,
      (at) => `${at % 24} -a${((at % 24) * Math.floor(at / 24)) % 5}-> ${Math.floor(at / 24)}`,
    ).join("\n"),
    "characterise 0",
  ),
  "a fixed point that is checked in part": asking(
    times(700, (at) => `${at} -a-> ${at + 1}`).join("\n"),
    "sat mu X. [a]X",
  ),
  "a formula without a tree": asking(
    times(1100, (at) => `${at} -a-> ${at + 1}`).join("\n"),
    "bisim 0 1",
    `sat ${times(1100, (at) => `<a${at}>true`).join(" | ")}`,
  ),
};

function withFiles(paths: string[], questions: string[], options: ReadOptions = {}): Input {
  const files = paths.map((path) => ({ name: path, content: read(join("tests", path)) }));
  return { name: paths.join(" "), text: asking("", ...questions), files, options };
}

const ONE = ["classes", "bisim 0 1", "distance 0 1"];
const TWO = ["bisim left.init right.init", "distance left.init right.init"];
const THIRDS = ["cases/rounded-thirds.tra", "cases/rounded-thirds.lab"];

export const INPUTS: Input[] = [
  ...documentsIn("web/examples"),
  ...documentsIn("tests/cases"),
  ...documentsIn("tests/cases/notation"),
  ...documentsIn("tests/cases/weak"),
  { name: "spellings", text: read("tests/fuzz/seeds/spellings.plts") },
  ...Object.entries({ ...SMALL, ...LARGE }).map(([name, text]) => ({ name, text })),
  withFiles(["cases/unreachable.aut", "cases/one-step.aut"], TWO),
  withFiles(["cases/zero-weight.aut", "cases/near-half.tra", "cases/near-half.lab"], TWO),
  withFiles(THIRDS, ONE),
  withFiles(THIRDS, ONE, { labels: [], ignoreActions: true }),
  withFiles(["fuzz/seeds/sections.tra"], ONE, { format: "pexp" }),
  withFiles(["fuzz/seeds/placeholders.drn"], ONE),
  withFiles(["fuzz/seeds/encoded.aut"], ONE),
  withFiles(["cases/no-mixing.plts"], ["classes"]),
  withFiles(["cases/files/weather.csv"], ["classes", "distance sun cloud"], { addLabels: ["wet=rain"] }),
  withFiles(["fuzz/seeds/noise.tra"], ONE),
  { name: "a program in a text", text: read("tests/fuzz/seeds/program.plts") },
  withFiles(["cases/programs/die.pm"], ONE),
  withFiles(["cases/programs/die.pm"], ONE, { constants: ["heads=0.4"], stateNames: "values" }),
  withFiles(["cases/programs/handshake.nm", "cases/programs/arithmetic.pm"], TWO, { stateNames: "numbers" }),
  withFiles(["fuzz/seeds/every-construct.prism"], ["classes"], { constants: ["N=3"] }),
  withFiles(["cases/programs/out-of-range.pm"], ONE),
  { ...withFiles(["cases/programs/die.pm"], []), text: "const heads = 1/2\n? bisim toss=0 face=7" },
  withFiles(["cases/cut-off.aut"], ONE),
  withFiles(["cases/short-row.tra"], ONE),
  withFiles(["cases/one-step.aut"], ONE, { format: "drn" }),
];
