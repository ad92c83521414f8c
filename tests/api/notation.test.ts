/** Where the books' notation meets the plain one, and what is said about notation that is not read. */
import { describe, expect, test } from "vitest";
import { notation, spelled } from "../../wasm/narration/notation.ts";
import { expectClaims } from "./claims.ts";
import { answersTo, run } from "./product.ts";
import { answersForPage } from "./session.ts";

const ENDS = "u -b-> u\nv -c-> v\neven -a-> 1/2 u + 1/2 v\n";

describe("the name of a distribution", () => {
  test.each([
    ["in `init`", `${ENDS}dist D = 1/2 u + 1/2 v\ninit D\n? bisim init D # holds true`],
    [
      "in a later or an earlier `dist`",
      `${ENDS}dist A = B\ndist B = 1/2 u + 1/2 v\ndist C = A\n? lift C equal B # holds true`,
    ],
    ["in a process", `${ENDS}dist D = 1/2 u + 1/2 v\nproc P = a.D\nP ~ even # holds true`],
    ["of a process, in a transition", `${ENDS}proc D = u +_0.5 v\ns -a-> D\ns ~ even # holds true`],
    [
      "of a process, in its own term",
      "Coin = h.Coin ⊕½ t.Coin\n? sat [<h>[<t>tt]_0.5]_0.5 at Coin # holds true",
    ],
    ["whose states nothing else declares", "s -a-> D\ndist D = 1/2 x + 1/2 y\n? sat true # states s x y"],
  ])("stands for it %s", (_, text) => expectClaims(text));

  test.each(["D -d-> D", "label D: odd", "state D", "proc D = d.0", "matrix D = [1]"])(
    "stays a state beside `%s`, and every answer says so",
    async (own) => {
      const [answer] = await answersTo(`${ENDS}dist D = 1/2 u + 1/2 v\ns -a-> D\n${own}\ns ~ even`);
      expect(answer).toMatchObject({
        holds: false,
        caveats: [expect.stringContaining("`D` is also a state")],
      });
    },
  );

  test("is a state inside its own definition", () =>
    expectClaims(`${ENDS}dist D = 1/2 D + 1/2 v\ns -a-> D\nt -a-> 1/2 stop + 1/2 v\ns ~ t # holds true`));
});

test.each([
  [
    "`⊕` between processes is a choice of the process",
    "proc P = a.0 ⊕ b.0\n? sat <a>true & <b>true at P # holds true",
  ],
  [
    "`⊕½` in braces separates two branches",
    "proc P = a.{½ b.0 ⊕½ c.0}\n? sat <a>{1/2 <b>true + 1/2 <c>true} at P # holds true",
  ],
  ["`+_p.Q` is a choice with the action `_p`", "proc P = a.0 +_p.0\n? sat <_p>true at P # holds true"],
  [
    "`+_0.5` is the action `_0` and the state 5",
    "5 -b-> 5\nproc P = a.0 +_0.5\n? sat <_0><b>true at P # holds true",
  ],
  ["`nil` is a state of that name", "nil -b-> nil\nproc P = a.nil\n? sat <a><b>true at P # holds true"],
  [
    "`tt`, `not` and `_p` are labels of those names",
    "s -a-> t\nlabel s: tt, not\nlabel t: _p\n? sat tt & not & <a>_p & <a>[b]_p # states s",
  ],
  ["`ff` is a variable of that name", "s -a-> s\n? sat nu ff. <a>ff # states s"],
  [
    "the new keywords are states",
    "const -a-> set\nset --> matrix\nagent -b-> agent\nstate matrix,\n agent\n? sat true # states const set matrix agent",
  ],
  [
    "a `*` at the start of a line in braces multiplies",
    "proc P = a.{1/2\n * P + 1/2\n * 0}\n? sat <a><a>true at P # holds false",
  ],
  ["a relation may be empty", "s -a-> t\nrel R =\ninit ½ s + ½ t\n? bisimulation R # holds true"],
  [
    "`where`, `and` and `d` are states",
    "where -a-> and\nand -a-> 1/2 d + 1/2 where\nd -a-> with\n? sat <a>true # states where and d",
  ],
  ["`find` and `Is` are states", "find -a-> Is\nIs --> find\nIs ~ find # holds false"],
  ["a bracket begins with the label `1`", "s -a-> s\nlabel s: 1, 2x\n? sat <a>(1 & (2x)) # states s"],
  ["`_t` after `~` is a state", "s -a-> _t\ns ~_t # holds false"],
  ["`let` may end a line", "s -a-> t\n? sat (let\n X = <a>true in X) # states s"],
  [
    "`a|b` and `b|a` in one document are two actions",
    's -"a|b"-> u\nt -"b|a"-> u\n? bisim s t # holds false',
  ],
])("the older reading wins: %s", (_, text) => expectClaims(text));

test("constants stand in metrics, discounts and other constants, in any order", () =>
  expectClaims(`const half = 2 quarter, quarter = 2^-2
    s -a-> t; t -a-> u; metric m = (s, t) half/2
    ? kantorovich s t m             # value 1/4
    ? distance s t discount half    # value 1/2`));

test("a definition without a keyword gets its kind from its right-hand side", () =>
  expectClaims(`p = 0.3; q := 1 - p
    μ = {t: p, u: q}
    s -a-> μ; v -a-> t +_p u; t -b-> t
    R = {(s, v), (t, t), (u, u)}
    m = (t, u) 1/2
    F = <a>_p <b>tt
    ? bisimulation R       # holds true
    ? kantorovich μ t m    # value 7/20
    ? sat F                # states s v`));

test("`τ` in a term is the `τ` of an arrow and of a formula", () =>
  expectClaims("proc P = τ.0\ns -τ-> t\nP ~ s # holds true\n? sat <τ>tt & <tau>tt # states P s"));

test("the page prints a threshold as a subscript that reads back, and the JSON keeps the sum", async () => {
  const model = "s -a-> 1/2 s + 1/2 stop\nt -a-> 1/3 t + 2/3 stop\n";
  const [{ formula, tree }] = answersForPage(`${model}s ~ t`);
  expect([formula, spelled(notation(tree))]).toEqual(["<a>{1/2 <a>true + 1/2 true}", "⟨a⟩≥1/2 ⟨a⟩⊤"]);
  expect(await answersTo(`${model}? sat ${spelled(notation(tree))}`)).toMatchObject([{ states: ["s"] }]);
});

/** The text with the fix in the place of its error. */
function mended(text, { line, column, endLine, endColumn, fix }) {
  const lines = text.split("\n").map((each) => [...each]);
  const before = [...lines.slice(0, line - 1), lines[line - 1].slice(0, column - 1)];
  const after = [lines[endLine - 1].slice(endColumn - 1), ...lines.slice(endLine)];
  const join = (part) => part.map((each) => each.join("")).join("\n");
  return join(before) + fix + join(after);
}

test.each([
  ["s -> t 0.5\ns -> u 0.5", "s --> 0.5 t + 0.5 u"],
  ["s -a-> 1/2 t\ns -a-> 1/2 u\n", "s -a-> 1/2 t + 1/2 u\n"],
  ["s -0.25-> t\nt -> t\ns -75%-> u", "s --> 0.25 t + 75% u\nt --> t"],
  ["s -a,1/3-> t # one\nlabel t: x\ns -(a, 2/3)-> u# two", "s -a-> 1/3 t + 2/3 u # one\nlabel t: x\n# two"],
  ["s -a-> t (0.3), u (0.7)", "s -a-> 0.3 t + 0.7 u"],
  ["s -a-> 1/2 t, 1/2 u", "s -a-> 1/2 t + 1/2 u"],
  ["const p = 0.1\n1 → 2 with probability p\n1 → 1 : 1-p", "const p = 0.1\n1 --> p 2 + 1-p 1"],
  ["s -a-> t .5\ns -a-> u .5\ns -a-> t .2\ns -a-> s .8", "s -a-> .5 t + .5 u\ns -a-> .2 t + .8 s"],
  ["s -> t\nt -> 1/2 s + 1/2 t", "s --> t\nt --> 1/2 s + 1/2 t"],
  ["s -a-> s\n? quotient", "s -a-> s\n? classes"],
  ["s -a-> s\n? lump", "s -a-> s\n? classes"],
  ["s -a-> s\nquotient", "s -a-> s\n? classes"],
  ["s —a→_{1/3} t, s —a→_{2/3} u.\nt —b→_1 t", "s -a-> 1/3 t + 2/3 u\nt -b-> t"],
  ["P(s,t) = P(s,u) = 1/2, P(t,t) = 1 # loop", "s --> 1/2 t + 1/2 u\nt --> t # loop"],
  ["P(t | s, a) = 0.2 + 0.3\nP(s, a)(u) = 0.5", "s -a-> (0.2 + 0.3) t + 0.5 u"],
  ["s -a-> μ where μ(t) = 1/3 and μ(u) = 2/3.", "s -a-> μ \ndist μ = 1/3 t + 2/3 u"],
  [
    "M = (S, P, L)\nS = {s, t}\nP(s, t) = 1\nι_init(s) = 1\nL(s) = ∅, L(t) = {a, b}",
    "# M = (S, P, L)\nS = {s, t}\ns --> t\ninit s\nstate s\nlabel t: a, b",
  ],
  ["→ = {(s, a, t), (t, tau, {s: ½, t: ½})}", "s -a-> t\nt -tau-> {s: ½, t: ½}"],
  [
    "        R    N\nP = R ( 1/2  1/2 )\n    N (  0    1  )\nR ~ N",
    "        matrix R, N = [\n  1/2, 1/2\n  0, 1]\nR ~ N",
  ],
  ["p = 0.3\nP = (\n  1-p  p\n  p  1 - p\n)", "p = 0.3\nmatrix 1, 2 = [\n  1-p, p\n  p, 1-p]"],
  ["s -a-> t\ns ≡ t", "s -a-> t\ns ~ t"],
  ["s -a-> t\ns ∼_M t", "s -a-> t\ns ~ t"],
  ["s -a-> t\ns ∼ₚ t", "s -a-> t\ns ~ t"],
  ["s -a-> t\n(b) Does s ∼_M t hold?", "s -a-> t\n(b) Does s ~ t hold?"],
  ["P = a.0\nIs a.0 + a.0 ∼ P?", "P = a.0\nLeft2 = a.0 + a.0\n? Left2 ~ P"],
  ["? a.(b.0 + c.0) ~ a.b.0 + a.c.0", "Left1 = a.(b.0 + c.0)\nRight1 = a.b.0 + a.c.0\n? Left1 ~ Right1"],
  ["a.0 | b.0 ⊨ <a>tt", "Left1 = a.0 | b.0\n? Left1 ⊨ <a>tt"],
  ["P = a.0\n⟦P⟧ ∼ ⟦P⟧ ?", "P = a.0\n? P ~ P"],
  ["s -a-> t\nCompute ⟦<a>tt⟧.", "s -a-> t\n? sat <a>tt"],
  ["s -a-> t\nLet c = 1/2.\nCompute d_c(s, t).", "s -a-> t\nLet c = 1/2.\n? distance(s, t) discount c"],
  ["π(s, t) = 1/2   π(s, u) = 1/2", "s --> 1/2 t + 1/2 u"],
  ["τ_a(s, {t}) = 1/4\nτ_a(s, {u}) = 3/4\nℓ(t) = ℓ(u) = red", "s -a-> 1/4 t + 3/4 u\nlabel t, u: red"],
  ["—a→ = {(s, t), (s, u)}", "s -a-> t\ns -a-> u"],
  ["start(M) = {s}\ntrans(M) = {(s, a, δ(t))}", "# start(M) = {s}\ns -a-> δ(t)"],
  ["s -a-> t\nShow that s and t are bisimilar.", "s -a-> t\n? bisim s t"],
  ["s -a-> t\nR = {{s, t}}\n? is R a bisimulation", "s -a-> t\nR = {{s, t}}\n? bisimulation R"],
  ["s --> t\nA = {{s, t}}\n? lumpable A", "s --> t\nA = {{s, t}}\n? bisimulation A"],
  ["P = a.(b + 'c) + d", "P = a.(b.0 + 'c.0) + d.0"],
  ["P = [1/2 1/2; 0 1]", "matrix 1, 2 = [1/2 1/2; 0 1]"],
  ["matrix [1/2 1/2; 0 1]", "matrix 1, 2 = [1/2 1/2; 0 1]"],
  ["matrix a, b = [0.9 0.5; 0.1 0.5]", "matrix a, b = [0.9, 0.1; 0.5, 0.5]"],
  ["const p = 0,5", "const p = 0.5"],
])("%j has one error, whose fix leaves none", async (text, expected) => {
  const { errors } = await run(text);
  expect(errors).toHaveLength(1);
  expect(mended(text, errors[0])).toBe(expected);
  expect((await run(expected)).errors).toEqual([]);
});

const chainOf = (count, line) => Array.from({ length: count }, (_, at) => line(at)).join("\n");

test.each([
  ["s --> s\n? sat P>=0.5 [ F goal ] at s", "2:7", "PCTL"],
  ["s --> s\n? Pmax=? [ F goal ]", "2:3", "PCTL"],
  ['s --> s\nP=? [ "a" U "b" ]\nP<0.1 [ X "b" ]', "2:1", "PCTL"],
  ["s --> s\nlabel s: goal\n? sat G goal", "3:7", "PCTL or LTL"],
  ["s --> s\ns ~~ s", "2:3", "weak bisimilarity"],
  ["s -a-> s\n? sat [mix a]tt", "2:8", "needs no `mix`"],
  ["s -a-> s\n? sat [-]ff", "2:8", "one action"],
  ["s -a-> s\n? sat [a]_0.5 tt", "2:10", "several meanings"],
  ["s -a-> s\n? sat <a>_{>1/2} tt", "2:12", "at least"],
  ["s -a-> s\n? sat <a>_2 tt", "2:11", "from 0 to 1"],
  ["s --> s\nPr(s ⊨ ◇B)", "2:1", "PCTL"],
  ["s --> s\ns ⊨ ℙ_{≥1/2}(a U b)", "2:5", "PCTL"],
  ["s --> s\ns ⊑_S s", "2:3", "Add `combined`"],
  ["s --> s\n? sim s s branching", "2:11", "the nearest is `weak`"],
  ["s --> s\n? weak sim s s", "2:3", "`weak` may end a question"],
  ["s --> s\nDetermine the quotient M/∼.\n? classes", "2:1", "`? classes`"],
  ["s --> s\nIs the chain lumpable for A = ({s})?", "2:1", "`? bisimulation A`"],
  ["s --> s\nFind a formula that distinguishes s and t.", "2:1", "`s ~ t` gives a formula"],
  ["s --> s\nWhat is the expected time?", "2:1", "question in words"],
  ["s --> t\n? distance s t with c = 1/2", "2:21", "`discount` and a number"],
  ["s --> s\nSo then s ~ s", "2:1", "no question `So`"],
  ["Exercise 3.4 Consider the processes", "1:10", "put `#` before it"],
  ["s -a-> t u\nlabel t: win\ninit t\n? sat <a>win at init\n? bisim s v", "1:10", "expected `+`"],
  ["s -a-> s\n? sat <a>(tt ⊕ ff)", "2:14", "gives each formula a weight"],
  ["Post(s) = {t}", "1:1", "takes no arguments"],
  ["P = a.0 ⊓ b.0", "1:9", "choice of CSP"],
  ["S = {s0, …, s5}\ns0 -a-> s5", "1:10", "write every item out"],
  ["L = {a, tau}\nP = a.0 \\ L", "2:11", "cannot be restricted"],
  ["s -a-> t\nR = {{s, t}, {s}}", "2:15", "in a class already"],
  ["s -a-> t u\nR = {(s, v)}\nlabel w: x", "1:10", "expected `+`"],
  [
    `${chainOf(1100, (at) => `state ${at}`)}\nR = {{${chainOf(1100, (at) => `${at},`)}0}}`,
    "2102:1",
    "limit is 1,000,000",
  ],
  ["P = a.P\nhide a in P", "2:8", "`P[tau/a]`"],
  ["s -a-> s\nlabel goal = x=7 & y=6", "2:14", "condition on variables"],
  ["a.(b.0 + c.0) ~ a.b.0 + a.c.0", "1:1", "needs a name"],
  ["P = a!.0 | a?.0", "1:6", "`'a`"],
  ["P = a.0 + b.0 +_0.5 c.0", "1:15", "add brackets"],
  ["P = a.0 +_0.5 b.0 | c.0", "1:19", "add brackets"],
  ["P = P +_0.5 a.0", "1:5", "unguarded recursion"],
  ["P = a.0 +_0.5 b.0\nlabel P: x", "1:1", "is a distribution"],
  ["s -a-> D\ndist D = 1/2 s + 1/2 t\nrel R = (D, s)", "3:10", "is a distribution"],
  [
    "s -a-> p t + (1-p) u\nt -a-> (1-p) t + p u\nu -a-> 1-p t + p u\nP = a.0 +_p 0\nlabel u: x",
    "1:8",
    "no constant `p`",
  ],
  ["const p = 1/0\ns -a-> p t + (1-p) u\nt -a-> t +_p u", "1:11", "divides by zero"],
  ["const a = b, b = a, c = a\ns -a-> c s", "1:7", "in terms of itself"],
  ["const p = 2\ns -a-> p t + (1-p) u", "2:14", "this is `-1`"],
  ["const p = 2^(1/2)", "1:11", "whole number"],
  ["s -a-> D\nt -a-> D\ndist D = 1/2 s + 1/3 t", "3:10", "sum to `5/6`"],
  ["s -a-> D\ndist D = 1/2 E + 1/2 s\ndist E = D", "3:10", "in terms of itself"],
  ["matrix a, b = [1 0; 1]", "1:21", "this row has 1 entry"],
  ["matrix a, b = [1 0]", "1:8", "has 1 row"],
  ["matrix a, b = [0,5 0,5; 0 1]", "1:16", "a point, not a comma"],
  ["matrix a, b = [1.5 -0.5; 0 1]", "1:20", "from 0 to 1"],
  ["matrix a, b = [1 0\n0 1\n? classes", "1:15", "not closed"],
  ["Exercise 4\nConsider these two\nsystems of states.", "1:10", "2 more lines"],
  [chainOf(400, (at) => `${at >> 1} -> ${at} 0.5`), "1:1", "`0 --> 0.5 0 + 0.5 1`"],
  ["const p = 10^99999", "1:11", "limit is 10,000 digits"],
  [
    `const p0 = 1/3\n${chainOf(40, (at) => `const p${at + 1} = p${at} p${at}`)}`,
    "17:13",
    "limit is 10,000 digits",
  ],
  [`const p = ${"(".repeat(100_000)}`, "1:1012", "limit is 1,000 levels"],
  [
    `s -a-> D0\n${chainOf(2000, (at) => `dist D${at} = D${at + 1}`)}\nstate D2000`,
    "1001:13",
    "limit is 1,000 levels",
  ],
  [`C = a.0 +_0.5 b.0\nP = ${Array(21).fill("C").join(" | ")}`, "2:1", "1,000,000 outcomes"],
])("case %# gets one message, at its place", async (text, place, message) => {
  const { errors } = await run(text);
  expect(errors.map(({ line, column }) => `${line}:${column}`)).toEqual([place]);
  expect(errors[0].message).toContain(message);
});

test("a question that cannot be read is reported beside the model's error, and stops no other question", async () => {
  const questions = "s ≡ t\ns ⊨ <a>T\ns ~ t";
  const broken = await run(`s -a-> 1/2 t\n${questions}`);
  expect(broken.errors.map(({ line }) => line)).toEqual([1, 2, 3]);
  const sound = await run(`s -a-> t\n${questions}`);
  expect([sound.errors.map(({ line }) => line), sound.answers.map(({ line }) => line)]).toEqual([
    [2, 3],
    [4],
  ]);
});

test("another index is not taken for a slip of the hand", async () => {
  const { errors } = await run("s1 -a-> s2\n? bisim s1 s3");
  expect(errors).toMatchObject([{ message: expect.stringContaining("no state `s3`; add a transition") }]);
});

test("answers that compare the states of a chain without labels say that all are bisimilar", async () => {
  const questions = "s ~ t\nd(s, t)\nR = {{s}}\n? bisimulation R";
  const caveatsIn = async (model) =>
    (await answersTo(`${model}\n${questions}`)).map(({ caveats }) => caveats);
  const caveats = [expect.stringContaining("all its states are bisimilar")];
  expect(await caveatsIn("s --> t; t --> s")).toEqual([caveats, caveats, undefined]);
  for (const model of ["s --> t", "s --> t; t --> s; label s: a", "s --> t; t -a-> s"])
    expect(await caveatsIn(model)).toEqual([undefined, undefined, undefined]);
});

test.each([
  ["s -a-> s\n? sat <>tt", "name an action, as in `<a>`"],
  ["s -a-> s\n? sat Δ_b", "no action `b`"],
  ["s -a-> s\n? sat <b>tt", "no action `b`"],
  ["s -a-> s\nformula F = <b>tt\n? sat !F", "no action `b`"],
  ['s -a-> s\nequation X = Y\nequation Y = "won"\n? sat X', "no label `won`"],
  ["P = (a.0 | 'a.0) \\ L\n? classes", "restricting `L` does nothing"],
  ["P = ā.0 | a.0\n? classes", "the complement is written `'a`"],
  ["t -a-> t\ns -a-> δ_t\n? classes", "`δ_t` is a state without transitions"],
  ["idle2 -a-> idel2\n? classes", "`idel2` is a state without transitions here, and not `idle2`"],
  ["s -a-> s̄1\ns1 -b-> s\n? classes", "`s̄1` is a state without transitions here, and not `s1`"],
  [
    "s -a-> s₁\nlabel s_1: x\nstate s_1\n? classes",
    "`s₁` is a state without transitions here, and not `s_1`",
  ],
  ["const p = 1\ns -a-> p\n? classes", "not the constant"],
  ['s -"a|b"-> s\nt -"b|a"-> t\n? classes', "are two actions here"],
])("the answer to %j carries the notice that qualifies it", async (text, caveat) => {
  const { answers, notices } = await run(text);
  expect(answers[0].caveats).toEqual([expect.stringContaining(caveat)]);
  expect(notices.map(({ message }) => message)).toContain(answers[0].caveats[0]);
});

test("dead states that only resemble others get no notice", async () => {
  const { notices } = await run("lost -a-> lose\nhht -a-> hth\nstep12 -a-> step21\n? classes");
  expect(notices).toEqual([]);
});

test("an answer carries no notice that does not concern it", async () => {
  const answers = await answersTo(
    "t -a-> s\nformula F = <b>tt\ndist t = s\n? sat <a>tt\n? classes\n? bisim s t",
  );
  expect(answers.map(({ caveats }) => caveats?.length)).toEqual([undefined, undefined, 1]);
});

test.each([
  [(at) => `${at} -a${at}-> ${at + 1}`, "Even the quotient's are too many"],
  [(at) => `0 -a${at}-> end${at}`, "minimise the model first"],
])("`characterise` advises minimising only if that helps (case %#)", async (line, advice) => {
  const { errors } = await run(`${chainOf(1500, line)}\n? characterise 0`);
  expect(errors.map(({ message }) => message)).toEqual([expect.stringContaining(advice)]);
});
