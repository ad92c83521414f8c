/** A faulty program gets one error, at the place of the fault. */
import { expect, test } from "vitest";
import { filesOf, run } from "./product.ts";

const errorsOf = async (text, options = {}) =>
  (await run("? classes", { files: filesOf({ "m.pm": text }), ...options })).errors;

const moduleWith = (body) => `dtmc\nmodule m\n  x : [0..3];\n  b : bool;\n  ${body}\nendmodule\n`;
const MODULE = moduleWith("[] x<3 -> (x'=x+1);");
const TWO = "module m x : bool; [a] true -> true; endmodule\nmodule n = m [x=y] endmodule\n";

/** `@` marks where the error begins. */
const FAULTS = [
  // Syntax.
  [moduleWith("[] x=0 -> (x'=1)@\n  [] x=1 -> true;"), "expected `;` at the end of this line"],
  [moduleWith("[] x=0 @(x'=1);"), "`->`"],
  [moduleWith("[] x@==0 -> true;"), "write `=` once"],
  [moduleWith("[] x=0 @&& b -> true;"), "write `&` once"],
  [moduleWith("[] x=0 -> (@x=1);"), "with a prime"],
  [moduleWith("[] x=0 -> (x'=1) @+ (x'=2);"), "needs a probability"],
  [moduleWith("[] x=0 -> 0.5:(x'=1) + @(x'=2);"), "expected a probability"],
  [moduleWith("[] x=0 -> 0@,5:(x'=1) + 0,5:true;"), "a decimal takes a point"],
  [moduleWith("[] x=@flor(1.5) -> true;"), "did you mean `floor`"],
  [moduleWith("[] x=@pow(2) -> true;"), "`pow` takes 2 arguments"],
  [moduleWith("@/* no */"), "a comment begins with `//`"],
  ["dtmc\nmodule m x : [0..1];@", "`endmodule`, but the program ends"],
  ["dtmc\n@modul m x : [0..1]; endmodule", "did you mean `module`"],
  ["dtmc\nconst int N = 1;@", "expected a module"],
  ["@", "expected a module"],
  [
    `const N = 3@\n${MODULE.replace("x<3", "x<N")}`.replace("const", "mdp const").replace("dtmc", ""),
    "expected `;`",
  ],
  [`const N = 3\n${MODULE.replace("x<3", "x<@N")}`, "end its definition with `;`"],
  [`${MODULE}label @goal = x=1;`, "between double quotes"],
  [`${MODULE}label "goal" = x=1@`, "expected `;`"],
  [`${MODULE}rewards true : 1;\n@label "goal" = x=1;`, "expected `endrewards`"],
  [`${MODULE}@mdp`, "has a type already"],
  // Other kinds of model.
  [MODULE.replace("dtmc", "@ctmc"), "`ctmc`, and continuous-time models"],
  [MODULE.replace("dtmc", "@stochastic"), "`stochastic`, and continuous-time models"],
  [MODULE.replace("dtmc", "@lts"), "write `mdp`"],
  [MODULE.replace("dtmc", "@pta"), "`pta`"],
  [MODULE.replace("dtmc", "@pomdp"), "partially observable"],
  [MODULE.replace("dtmc", "@smg"), "stochastic games"],
  [moduleWith("c : @clock;"), "continuous-time"],
  [moduleWith("[] true -> @[0.4,0.6]:true + [0.4,0.6]:true;"), "interval models"],
  [`${MODULE}@observables x endobservables`, "partially observable"],
  // Names and types.
  [moduleWith("[] @xx=0 -> true;"), "no variable, constant or formula `xx`"],
  [moduleWith("[] true -> (@y'=1);"), "no variable `y`"],
  [moduleWith("@x : bool;"), "`x` is taken already, on line 3"],
  [moduleWith("[] @x+1 -> true;"), "a guard must be true or false, but `x+1` has the type `int`"],
  [moduleWith("[] b & @x -> true;"), "must be true or false"],
  [moduleWith("[] x=@b -> true;"), "must be a number, but `b` has the type `bool`"],
  [moduleWith("[] true -> (x'=@x/1);"), "the new value of `x` must be an integer"],
  [moduleWith("[] true -> (x'=b ? 1 : @b);"), "must be a number"],
  [moduleWith("[] true -> (x'=mod(@0.5, 2));"), "must be an integer"],
  [moduleWith("[] true -> @b:true;"), "a probability must be a number"],
  [moduleWith("[] true -> (x'=1) & @(x'=2);"), "writes `x` twice"],
  [moduleWith('[] @"goal" -> true;'), "cannot use its own labels"],
  [moduleWith("y : [@2..1];"), "`[2..1]` of `y` is empty"],
  [moduleWith("y : [0..@x];"), "cannot depend on a variable"],
  [moduleWith("y : [0..1] init @2;"), "starts at 2"],
  [`${moduleWith("y : bool init @true;")}init x=0 endinit`, "cannot have an `init` too"],
  [`${MODULE}init @x=4 endinit`, "no state meets"],
  [`const int N = @4/2;\n${MODULE}`, "the value of `N` must be an integer"],
  [`const N = 1;\n${moduleWith("[] true -> (@N'=2);")}`, "`N` is not a variable"],
  [`${MODULE}label @"deadlock" = b;`, "built in"],
  [`${MODULE}label "a" = b;\nlabel @"a" = b;`, "already"],
  ["module @m endmodule", "needs a variable"],
  // Cycles.
  [`const @A = B;\nconst B = A+1;\n${MODULE}`, "`A` is defined in terms of itself, through `B`"],
  [`formula @f = g & b;\nformula g = !f;\n${MODULE}`, "`f` is defined in terms of itself"],
  [`const @A = f;\nformula f = A;\n${MODULE}`, "itself"],
  [`${TWO}system "s" m || @"s" endsystem`, "itself"],
  // Arithmetic.
  [`const A = @2147483647+1;\n${MODULE}`, "overflow"],
  [`const A = @2147483648;\n${MODULE}`, "overflow"],
  [`const A = @pow(2, 31);\n${MODULE}`, "overflow"],
  [`const A = @floor(1e10);\n${MODULE}`, "overflow"],
  [`const A = @2^-1;\n${MODULE}`, "exponent of 0 or more"],
  [`const double p = 1@/0;\n${MODULE}`, "division by zero"],
  [`const double p = @pow(2, 0.5);\n${MODULE}`, "`pow(2, 1/2)` is not a rational number"],
  [`const double p = @log(10, 2);\n${MODULE}`, "`log(10, 2)` is not a rational number"],
  [`const double p = @pow(0.3, 1e9);\n${MODULE}`, "10,000 digits"],
  [moduleWith("[] @x*1000000000>=0 -> (x'=x+1);"), "does not fit in 32 bits, in the state `x=3, b=false`"],
  [moduleWith("[] 1@/(2-x)>0 -> (x'=x+1);"), "division by zero, in the state `x=2, b=false`"],
  [moduleWith("[] true -> (x'=@mod(1, x));"), "division by zero"],
  [`${MODULE}label "a" = 1@/(x-1)>0;`, "division by zero, in the state `x=1, b=false`"],
  // Updates.
  [
    moduleWith("[] true -> @(x'=x+2);"),
    "sets `x` to 4, outside its range `[0..3]`, in the state `x=2, b=false`",
  ],
  [moduleWith("[] true -> @0.333:true + 0.666:true;"), "sum to `999/1000` and not to 1"],
  [
    moduleWith("[] true -> @1/2:(x'=1) + (x+1)/2:true;"),
    "sum to `3/2` and not to 1, in the state `x=1, b=false`",
  ],
  [moduleWith("[] true -> 3/2:true + @-1/2:true;"), "negative"],
  // Modules.
  [`${MODULE}module n [] true -> @(x'=0); endmodule`, "`x` belongs to the module `m`"],
  [
    "global g : bool;\nmodule m [a] true -> (g'=true); endmodule\nmodule n [a] true -> @(g'=true); endmodule",
    "`m` and `n` both write `g` when they take `a`, in the state `g=false`",
  ],
  [`${MODULE}module @n = m [x=y] endmodule`, "a new name for the variable `b`"],
  [`${MODULE}module n = m [x=y, b=c, @x=z] endmodule`, "renamed twice"],
  [`${MODULE}module n = @k [x=y] endmodule`, "no module `k`"],
  [`formula f = b;\n${MODULE}module n = m [x=y, b=c, @f=g] endmodule`, "written out before"],
  [`${TWO}module o = @n [y=z] endmodule`, "a renamed copy itself"],
  [`${TWO}system @m endsystem`, "`n` is missing"],
  [`${TWO}system m || n || @m endsystem`, "twice"],
  [`${TWO}system m |[@z]| n endsystem`, "no action `z`"],
];

test.each(FAULTS)("%j: %s", async (marked, message) => {
  const before = marked.slice(0, marked.indexOf("@")).split("\n");
  expect(await errorsOf(marked.replace("@", ""))).toMatchObject([
    {
      file: "m.pm",
      line: before.length,
      column: before.at(-1).length + 1,
      message: expect.stringContaining(message),
    },
  ]);
});

const range = (count) => [...Array(count).keys()];
const guarded = (guard) => moduleWith(`[] ${guard} -> true;`);

test.each([
  ["brackets", (depth) => guarded(`${"(".repeat(depth)}b${")".repeat(depth)}`)],
  ["sums", (depth) => guarded(`${"(x+".repeat(depth)}x${")".repeat(depth)}=0`)],
  ["negations", (depth) => guarded(`${"!".repeat(depth)}b`)],
  ["functions", (depth) => guarded(`${"min(x,".repeat(depth)}x${")".repeat(depth)}=0`)],
  ["implications", (depth) => guarded(`${"b=>".repeat(depth)}b`)],
  ["equivalences", (depth) => guarded(`${"b<=>".repeat(depth)}b`)],
  ["cases", (depth) => guarded(`${"b?".repeat(depth)}b${":b".repeat(depth)}`)],
  ["systems", (depth) => `${MODULE}system ${"(".repeat(depth)}m${")".repeat(depth)} endsystem`],
  [
    "formulas",
    (depth) =>
      `${range(depth)
        .map((at) => `formula f${at} = !f${at + 1};\n`)
        .join("")}formula f${depth} = b;\n${guarded("f0")}`,
  ],
])("%s nest 1,000 deep, and far deeper ones are refused", async (_, nested) => {
  expect(await errorsOf(nested(1000))).toEqual([]);
  expect(await errorsOf(nested(50_000))).toMatchObject([
    { message: expect.stringContaining("the limit is 1,000") },
  ]);
});

test("a long chain of operators or definitions is not nesting", async () => {
  const terms = range(20_000);
  const definitions = terms
    .map((at) => `const c${at} = c${at + 1}+1;\nformula f${at} = f${at + 1};\n`)
    .join("");
  const copied = `${guarded("f0")}module n = m [x=y, b=c] endmodule`;
  expect(await errorsOf(`${definitions}const c20000 = 0;\nformula f20000 = b;\n${copied}`)).toEqual([]);
  const chains = [
    terms.map((at) => `x=${at}`).join("|"),
    `${terms.map(() => "x").join("-")}=0`,
    `${terms.map((at) => `x=${at} ? b : `).join("")}b`,
  ];
  for (const chain of chains) expect(await errorsOf(guarded(chain))).toEqual([]);
});

test.each([
  [
    "formulas that double",
    `formula f0 = x;\n${range(60)
      .map((at) => `formula f${at + 1} = f${at}+f${at};\n`)
      .join("")}${MODULE}`,
    /too large once/,
  ],
  [
    "a counter without end",
    "module m x : int; [] true -> (x'=x+1); endmodule",
    /5,000,000 states had been found/,
  ],
  [
    "coins that are all tossed at once",
    `module m x : bool; [a] true -> 0.5:(x'=true) + 0.5:true; endmodule ${range(60)
      .map((at) => `module m${at} = m [x=x${at}] endmodule`)
      .join(" ")}`,
    /too many branches/,
  ],
  [
    "a needle in a haystack",
    "module m x : int; y : int; endmodule init mod(x, 7)=9 & y=0 endinit",
    /takes too long/,
  ],
])("%s: refused at a limit", async (_, text, message) =>
  expect(await errorsOf(text)).toMatchObject([{ message: expect.stringMatching(message) }]),
);
