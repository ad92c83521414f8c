/** A program's model, state by state, against the definition by brute force and against PRISM itself. */
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { cases, scratch, seeded } from "./product.ts";
import { ourModel, prismsModel } from "./program-models.mjs";
import { randomProgram } from "./random-programs.mjs";
import { sessionOn } from "./session.ts";

function modelOf(content) {
  const session = sessionOn("");
  expect(session.attach([{ name: "m.pm", content }], { stateNames: "numbers" }).errors, content).toEqual([]);
  const files = ["plts", "tra"].flatMap((format) => session.write({ format }).files);
  session.close();
  return ourModel(
    Object.fromEntries(files.map((file) => [file.extension, new TextDecoder().decode(file.content)])),
  );
}

const seeds = (count) => [...Array(count).keys()];
const linesOf = (content) =>
  modelOf(content).map(({ values, transitions }) => `${values} ${transitions.join(" ")}`);

test.each([false, true])(
  "random programs have the model that the definition gives (system: %s)",
  (hasSystem) => {
    let states = 0;
    for (const seed of seeds(200)) {
      const { text, model } = randomProgram(seeded(seed), { hasSystem });
      expect(modelOf(text), `seed ${seed}:\n${text}`).toEqual(model);
      states += model.length;
    }
    expect(states).toBeGreaterThan(2000);
  },
);

/** Each is the value of an expression of the type `int`. */
const VALUES = [
  ["floor(7/2*2)", 7],
  ["0.1+0.2=0.3 ? 1 : 0", 1],
  ["1/3+1/3+1/3=1 ? 1 : 0", 1],
  ["-2^2", 4],
  ["2^3^2", 512],
  ["10-3-2", 5],
  ["round(-2.5)", -2],
  ["ceil(-1/2)", 0],
  ["mod(-7, 3)", 2],
  ["func(min, 4, func(floor, 2.5), 3)", 2],
  ["pow(0, 0) + pow(-1, 2147483647)", 0],
  ["floor(pow(2, -2.0)*100)", 25],
  ["floor(pow(27/8, 2/3)*4)", 9],
  ["floor(log(8, 2))", 3],
  ["floor(log(1/32, 4)*2)", -5],
  ["floor(log(1e60, 1e-40)*2)", -3],
  ["floor(pow(1e90, 1/30))", 1000],
  ["floor(1e30/1e28 + .5 + 5E-1)", 101],
  ["false => false => false ? 1 : 0", 1],
  ["!1=2 & true ? 1 : 0", 1],
  ["true | 1/0>1 ? 1 : mod(1, 0)", 1],
];

test.each(VALUES)("%s is %i, as a constant and in a state", (text, value) => {
  // With `z`, which is 0, the reader cannot work the value out beforehand.
  const varying = text.replace(/(?<![\w.-])\d+(?![\w.])/g, "($&+z)");
  const model = modelOf(
    `dtmc module m z : [0..1]; c : int init ${text}; v : int; [] true -> (v'=${varying}); endmodule`,
  );
  expect(model.map(({ values }) => values)).toContain(`z=0, c=${value}, v=${value}`);
});

test("a state of many words keeps the order of its values", () => {
  const variables = seeds(9).map((at) => `x${at} : [-2000000000..2000000000] init 0;`);
  const commands = [0, 4, 8].map(
    (at) => `[] x${at}=0 -> 0.5:(x${at}'=-2000000000) + 0.5:(x${at}'=2000000000);`,
  );
  const values = modelOf(`mdp module m ${variables.join(" ")} ${commands.join(" ")} endmodule`).map((state) =>
    [0, 4, 8].map((at) => Math.sign(state.values.split(", ")[at].split("=")[1]) + 1).join(""),
  );
  expect(values).toEqual(seeds(27).map((number) => number.toString(3).padStart(3, "0")));
});

test("what cannot happen is not evaluated", () => {
  expect(
    linesOf(`mdp
      module a
        x : [0..1]; y : [0..1];
        [] y=1 & 1/x>0 -> true;
        [] x=0 -> 0:(x'=5) + 1:(x'=1);
        [never] true -> 0.3:(x'=7);
      endmodule
      module b [never] false -> true; endmodule`),
  ).toEqual(["x=0, y=0 [] 1/1:1", "x=1, y=0 [] 1/1:1"]);
});

test("a renaming also replaces constants, in ranges and initial values too", () => {
  expect(
    linesOf(`const A = 1; const B = 2;
      module a x : [0..A] init A; [tick] x=A -> (x'=A-1); endmodule
      module b = a [x=y, A=B] endmodule`),
  ).toEqual(["x=0, y=1 [] 1/1:0", "x=1, y=2 [tick] 1/1:0"]);
});

test("one of the modules that move together may write a global variable", () =>
  expect(
    linesOf(
      "global g : [0..1]; module a [go] g=0 -> (g'=1); endmodule module b [go] true -> true; endmodule",
    ),
  ).toEqual(["g=0 [go] 1/1:1", "g=1 [] 1/1:1"]));

const THREE = `module a x : bool; [p] !x -> (x'=true); endmodule
  module b = a [x=y, p=q] endmodule
  module c = a [x=z] endmodule\n`;

test.each([
  ["system a || b {q<-p} || c endsystem", ["[p] 1/1:1"]],
  ["system a {p<-q, q<-p} || b || c endsystem", ["[p] 1/1:1", "[q] 1/1:2"]],
  ["system a ||| b || c endsystem", ["[p] 1/1:1", "[p] 1/1:4", "[q] 1/1:2"]],
  ["system (a |[q]| b) || c endsystem", ["[p] 1/1:1"]],
  ['system "two" (a || c) / {p} endsystem system b ||| "two" endsystem', ["[] 1/1:2", "[q] 1/1:1"]],
])("%s", (system, transitions) => expect(modelOf(THREE + system)[0].transitions).toEqual(transitions));

test("`init` finds a few states among very many valuations", () => {
  const names = seeds(40).map((at) => `x${at}`);
  const program = `dtmc module m ${names.map((name) => `${name} : [0..1000000];`).join(" ")} n : int; endmodule
    init ${names.join("+")}=1 & (n=-7 | n=2000000000) endinit`;
  expect(modelOf(program)).toHaveLength(80);
});

const prism = process.env.PBISIM_PRISM;
if (!prism) console.warn("Skipping the comparison with PRISM's models: PBISIM_PRISM does not name it.");

describe.skipIf(!prism)("PRISM exports the same model", () => {
  const folder = join(cases, "programs");
  const written = readdirSync(folder)
    .filter((name) => /\.[pn]m$/.test(name) && name !== "out-of-range.pm")
    .map((name) => [name, readFileSync(join(folder, name), "utf8").replace("heads;", "heads = 0.3;")]);
  const random = (options) =>
    seeds(20).map((seed) => [`seed ${seed}`, randomProgram(seeded(seed), options).text]);
  const exported = (text, engine) => prismsModel(prism, scratch({ "m.pm": text }), ["m.pm", engine]);

  test.each([...written, ...random()])("of %s", (_, text) =>
    expect(exported(text, "-exact"), text).toEqual({ model: modelOf(text) }),
  );

  // Only the symbolic engines read `system`. They work in doubles, which cannot hold a chain's thirds.
  test.each(random({ hasSystem: true }))("of a system, %s", (_, text) => {
    const mdp = text.replace(/^dtmc/, "mdp");
    expect(exported(mdp, "-sparse"), mdp).toEqual({ model: modelOf(mdp) });
  });
});
