import { expect, test } from "vitest";
import { answersTo, pbisim, run, seeded } from "./product.ts";

/** The model as the transitions that `convert` writes. */
function transitionsOf(text: string): string[] {
  const { stdout, stderr } = pbisim(["convert", "-", "-o", "-", "--format", "plts"], { input: text });
  expect(stderr).not.toContain("error");
  return stdout.split("\n").filter((line) => line.includes("->"));
}

async function statesOf(text: string): Promise<string[]> {
  return (await answersTo(`${text}\n? classes`))[0].classes.flat();
}

async function areBisimilar(left: string, right: string, context = ""): Promise<boolean> {
  return (await answersTo(`${context}\nproc L = ${left}\nproc R = ${right}\n? bisim L R`))[0].holds;
}

function randomTerm(below: (bound: number) => number, depth: number): string {
  const inner = () => randomTerm(below, depth - 1);
  const action = () => ["a", "'a", "b", "'b", "tau"][below(5)];
  if (depth === 0) return ["0", "X", "Y", `${action()}.0`][below(4)];
  return [
    () => `(${action()}.${inner()})`,
    () => `(${action()}.{1/3 ${inner()} + 2/3 ${inner()}})`,
    () => `(${inner()} + ${inner()})`,
    () => `(${randomTerm(below, 0)} | ${inner()})`,
    () => `(${inner()})\\{b}`,
    () => `(${inner()})[b/a]`,
  ][below(6)]();
}

/** `[a/a]` changes nothing, but keeps the reader from flattening what is inside. */
const LAWS = (P: string, Q: string, S: string) => [
  [`${P} + ${Q}`, `${Q} + ${P}`],
  [`(${P} + ${Q})[a/a] + ${S}`, `${P} + (${Q} + ${S})[a/a]`],
  [`${P} + ${P} + 0`, P],
  [`${P} | ${Q}`, `${Q} | ${P}`],
  [`(${P} | ${Q})[a/a] | Y`, `${P} | (${Q} | Y)[a/a]`],
  [`${P} | 0`, P],
  [`a.{1/3 ${P} + 2/3 ${Q}}`, `a.{1/3 ${Q} + 1/3 ${P} + 1/3 (${Q} + 0)}`],
  [`(${P} + ${Q})\\{a}`, `(${P})\\{a} + (${Q})\\{a}`],
  [`(${P})\\{a}\\{b}`, `(${P})\\{b, a}`],
  [`(${P} | ${Q})\\{a}`, `(${P} | ${Q})[b/b]\\{a}`],
  [`((${P})\\{a} | ${Q})\\{a}`, `(${P})\\{a} | (${Q})\\{a}`],
  [`(${P})[c/a][d/c]`, `(${P})[d/a]`],
  [`(${P} | ${Q})[c/a]`, `(${P})[c/a] | (${Q})[c/a]`],
  ["X", "a.{1/2 X + 1/2 Y} + 'b.0"],
  [
    `a.{1/2 ${P} + 1/2 0} | 'a.{1/3 ${Q} + 2/3 0}`,
    `a.{1/2 (${P} | 'a.{1/3 ${Q} + 2/3 0}) + 1/2 'a.{1/3 ${Q} + 2/3 0}}
      + 'a.{1/3 (a.{1/2 ${P} + 1/2 0} | ${Q}) + 2/3 a.{1/2 ${P} + 1/2 0}}
      + tau.{1/6 (${P} | ${Q}) + 1/3 ${P} + 1/6 ${Q} + 1/3 0}`,
  ],
];
const RECURSIVE = "proc X = a.{1/2 X + 1/2 Y} + 'b.0\nproc Y = 'a.Y + b.0";

test("random terms obey the usual laws, up to bisimilarity", async () => {
  for (let seed = 0; seed < 40; seed++) {
    const below = seeded(seed);
    const laws = LAWS(randomTerm(below, 2), randomTerm(below, 2), randomTerm(below, 2));
    const lines = laws.map(([left, right], at) => `proc L${at} = ${left}\nproc R${at} = ${right}`);
    const text = [RECURSIVE, ...lines, "? classes"].join("\n");
    const [{ classes }] = await answersTo(text);
    const broken = laws.filter(
      (_, at) => !classes.some((all) => all.includes(`L${at}`) && all.includes(`R${at}`)),
    );
    expect(broken, `seed ${seed}\n${text}`).toEqual([]);
  }
});

test("the laws that do not hold are not made to", async () => {
  expect(await areBisimilar("a.(b.0 + c.0)", "a.b.0 + a.c.0")).toBe(false);
  expect(await areBisimilar("a.{1/2 b.0 + 1/2 c.0}", "a.b.0 + a.c.0")).toBe(false);
  expect(await areBisimilar("(a.0 | 'a.0)\\{a}", "(a.0)\\{a} | ('a.0)\\{a}")).toBe(false);
  expect(await areBisimilar("(a.0 | 'b.0)[a/b]", "a.0 | 'a.0")).toBe(false);
  expect(await areBisimilar("a.0 + 'a.0", "a.0 + 'a.0 + tau.0")).toBe(false);
});

test("every state's name reads back in as a term that is bisimilar to it", async () => {
  for (let seed = 0; seed < 20; seed++) {
    const text = `${RECURSIVE}\nproc P = ${randomTerm(seeded(seed), 3)}`;
    const names = await statesOf(text);
    expect(names).toContain("P");
    const copies = names.map((name, at) => `proc C${at} = ${name}\n? bisim C${at} ${JSON.stringify(name)}`);
    const answers = await answersTo([text, ...copies].join("\n"));
    expect(
      answers.map(({ holds }) => holds),
      text,
    ).toEqual(names.map(() => true));
  }
});

test("states are shown as their terms, and a handshake multiplies the two distributions", () => {
  expect(transitionsOf("proc P = toss.{1/2 win.P + 1/2 0} + quit.0")).toEqual([
    'P -toss-> 1/2 "win.P" + 1/2 0',
    "P -quit-> 0",
    '"win.P" -win-> P',
  ]);
  expect(transitionsOf("proc S = (c.{1/2 u + 1/2 v} | 'c.{1/3 u + 2/3 v}) \\ c\nstate u, v")).toEqual([
    String.raw`S -tau-> 1/6 "(u | u)\\{c}" + 1/3 "(u | v)\\{c}" + 1/6 "(v | u)\\{c}" + 1/3 "(v | v)\\{c}"`,
  ]);
});

test("restriction binds tightest, then the prefix, then |, then +", async () => {
  expect(await areBisimilar("a.0 | b.0 + c.0", "(a.0 | b.0) + c.0")).toBe(true);
  expect(await areBisimilar("a.0 | b.0 + c.0", "a.0 | (b.0 + c.0)")).toBe(false);
  expect(await areBisimilar("a.X\\{a}", "a.'b.0", RECURSIVE)).toBe(true);
});

test("processes and listed states mix freely, in any order", async () => {
  const context =
    "s -a-> 1/2 P + 1/2 0\nP -c-> s\nproc P = b.s\nproc Same = a.{50% (b.Same + c.Same) + 0.5 0}";
  expect(await areBisimilar("s", "Same", context)).toBe(true);
  expect(await areBisimilar("s | P", "(b.Same + c.Same) |\n  Same", context)).toBe(true);
});

test("a complement can be written in an arrow and in a formula", async () => {
  const answers = await answersTo("s -'a-> s\nproc P = s | a.0\n? sat <tau><'a>true & <~a>true at P");
  expect(answers[0].holds).toBe(true);
});

test("a process that forks a few times is not taken for one that grows without end", async () => {
  const states = await statesOf(
    "proc Two = a.(One | b.0)\nproc One = a.(0 | b.0)\nproc P = (Two | 'a.0)\\{a}",
  );
  expect(states).toContain("(One | 0 | 0)\\{a}");
});

test("a chain of 20,000 names, none of them guarded, needs no deep stack", async () => {
  const lines = Array.from({ length: 20_000 }, (_, at) => `proc P${at} = P${at + 1} + P${at + 1}`);
  const [answer] = await answersTo(`${lines.join("\n")}\nproc P20000 = a.P0\ns -a-> s\n? bisim P0 s`);
  expect(answer.holds).toBe(true);
});

const switches = (count: number) => `proc T = a.b.T\nproc Big = ${Array(count).fill("T").join(" | ")}`;

test.each([
  ["proc P = P + a.0", "1:10", "unguarded recursion: the process `P` comes back to itself before any action"],
  ["proc P = a.0 | Q\nproc Q = P\\{a}", "2:10", "the process `P` comes back to itself by way of `Q`"],
  ["proc Grow = a.(Grow | b.0)", "1:6", /the process `Grow` .* `Grow` leads to `Grow \| b.0`/],
  ["proc S = (K | 0)\\{a}\nproc K = b.(K | a.0)", "1:6", "the process `S` has no end of states"],
  ["proc Wrap = (a.Wrap)\\{b}", "1:6", /the process `Wrap` .* nested more than 1,000 deep/],
  [switches(24), "2:6", "the process `Big` takes the model past 1,000,000 states"],
  [`proc Deep = ${"(".repeat(100_000)}`, "1:1014", "the process `Deep` is nested too deeply"],
  [`proc Long = ${"a.".repeat(1001)}0`, "1:2015", "the process `Long` is nested too deeply"],
  ["proc Coin = a.Cion", "1:15", "no process `Cion`; did you mean `Coin`?"],
  ["proc P = go.halt", "1:13", "for an action write `halt.0`"],
  ["proc P = a.stop", "1:12", "is written `0`"],
  ["proc P = a.{0.33 P + 0.33 0 + 0.33 b.0}", "1:12", "did you mean `1/3`?"],
  ["proc P = a.{1/2 b.0 + c.0 + 1/2 0}", "1:23", "a choice inside braces needs brackets"],
  ["proc P = c.1/2 a.0 + 1/2 b.0", "1:12", "needs braces here"],
  ["proc P = (a.0)\\{tau}", "1:17", "`tau` cannot be restricted"],
  ["proc P = (a.0)[b/a, c/a]", "1:23", "`a` is renamed twice"],
  ["proc P = a.0\nproc P = b.0", "2:6", "`P` is defined already"],
  ["0 -a-> 1\nproc P = a.0", "2:6", "reaches the term `0`, and another state has that name"],
])("bad process %# gets an error at its place", async (text, place, message) => {
  const { errors } = await run(text);
  expect(errors.map(({ line, column }) => `${line}:${column}`)).toEqual([place]);
  expect(errors[0].message).toMatch(message);
});
