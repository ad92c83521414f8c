import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { answersTo, cases, filesOf, pbisim, run, scratch } from "./product.ts";
import { sessionOn } from "./session.ts";

/** The rows as a document writes them. */
function rowsOf(name, content) {
  const session = sessionOn("");
  const { errors } = session.attach([{ name, content }], {});
  expect(errors).toEqual([]);
  const text = new TextDecoder().decode(session.write({ format: "plts" }).files[0].content);
  session.close();
  return text.trim().split("\n");
}

const chainOn = (a, b, c) => [
  `${a} --> 1/4 ${a} + 3/4 ${b}`,
  `${b} --> 1/2 ${a} + 1/2 ${c}`,
  `${c} --> ${c}`,
];

test.each([
  ["names on both sides", ",a,b,c\na,0.25,0.75,0\nb,0.5,0,0.5\nc,0,0,1\n"],
  ["names above alone", "a,b,c\n.25,.75,0\n.5,0,.5\n0,0,1"],
  ["names on the left alone", "a,0.25,0.75,0\nb,0.5,0,0.5\nc,0,0,1"],
  ["R's header, which has no corner", '"a"\t"b"\t"c"\n"a"\t0.25\t0.75\t0\n"b"\t0.5\t0\t0.5\n"c"\t0\t0\t1'],
  ["quoted decimal commas", 'from,a,b,c\na,"0,25","0,75",0\nb,"0,5",0,"0,5"\nc,0,0,1'],
  ["percentages and fractions", ";a;b;c\na;25%;75,0 %;0%\nb;1/2;0;½\nc;0;0;100%"],
  ["empty cells for 0", ",a,b,c\na,0.25,0.75,\nb,0.5,,0.5\nc,,,1"],
  [
    "Excel's `sep=` line and a byte-order mark",
    "\uFEFFsep=|\r\n|a|b|c\r\na|0.25|0.75|0\r\nb|0.5|0|0.5\r\nc|0|0|1\r\n",
  ],
  [
    "a title, a margin and a note",
    ",My chain,,,,\n,,,,,\n,,a,b,c,\n,a,0.25,0.75,0,\n,b,0.5,0,0.5,\n,c,0,0,1,\n,,,,,\n,Source: mine,,,,",
  ],
  ["a `sep=` line that names no sign", "sep=\n\n,a,b,c\na,0.25,0.75,0\nb,0.5,0,0.5\nc,0,0,1"],
  ["totals", ",a,b,c,Sum\na,0.25,0.75,0,1\nb,0.5,0,0.5,1\nc,0,0,1,1\nTotal,0.75,0.75,1.5,3"],
  ["columns in another order", ",c,a,b\na,0,0.25,0.75\nb,0.5,0.5,0\nc,1,0,0"],
  ["numbered rows under names", ",a,b,c\n1,0.25,0.75,0\n2,0.5,0,0.5\n3,0,0,1"],
  ["an arrow in the corner", "from -> to,a,b,c\na,0.25,0.75,0\nb,0.5,0,0.5\nc,0,0,1"],
])("a matrix with %s is read", (_, text) => expect(rowsOf("m.csv", text)).toEqual(chainOn("a", "b", "c")));

test.each([
  ["no names", "0.25,0.75,0\n0.5,0,0.5\n0,0,1", [0, 1, 2]],
  [
    "NumPy's spaces",
    "# P\n2.5e-01 7.5e-01 0.0e+00\n5.0e-01 0.0e+00 5.0e-01\n0.0e+00 0.0e+00 1.0e+00\n",
    [0, 1, 2],
  ],
  ["pandas' numbers on both sides", ",0,1,2\n0,0.25,0.75,0\n1,0.5,0,0.5\n2,0,0,1", [0, 1, 2]],
  ["numbers above alone", "1,2,3\n0.25,0.75,0\n0.5,0,0.5\n0,0,1", [1, 2, 3]],
  ["numbers on the left alone", "10,0.25,0.75,0\n20,0.5,0,0.5\n30,0,0,1", [10, 20, 30]],
])("a matrix with %s has numbers for states", (_, text, names) =>
  expect(rowsOf("m.csv", text)).toEqual(chainOn(...names)),
);

test.each([
  ["0\t1\n1\t0", ["0 --> 1", "1 --> 0"]],
  [",1\n1,", ["0 --> 1", "1 --> 0"]],
  ["0,1,0\n1,0,0\n0,0,1", ["0 --> 1", "1 --> 0", "2 --> 2"]],
  ["state\ta\tb\na\t0\t1\nb\t1\t0", ["a --> b", "b --> a"]],
  ['"a, ""x""",b\n0,1\n1,0', ['"a, \\"x\\"" --> b', 'b --> "a, \\"x\\""']],
  ["0.333333333333333;0.666666666666667\n0;1", ["0 --> 1/3 0 + 2/3 1", "1 --> 1"]],
])("%j is a matrix, also without an extension", (text, rows) =>
  expect(rowsOf("standard input", text)).toEqual(rows),
);

test.each([
  [",a,b,c\na,0.5,0.5,0\nb,0,0,1\n", 1, /2 rows.*3 columns.*cut off/],
  [",0,1,2\n0,0.5,0.5,0\n1,0,0,1\n", 1, /no name|cut off/],
  ["0.5,0.5,0\n0,0,1\n", 1, "cut off"],
  ["0.5,0.5,0\n0.5,0.5\n0,0,1\n", 2, "2 columns here"],
  [",a,b\na,0.5,0.5\nc,0,1", 1, "no row is named `b`"],
  [",a,a\na,0.5,0.5\nb,0,1", 1, "two columns are named `a`"],
  [",a,b\na,0.9,0.5\nb,0.1,0.5", 2, "transpose"],
  ["0.33,0.33,0.33\n1,0,0\n1,0,0", 1, "show more digits"],
  [",a,b\na,25,75\nb,0,100", 2, "percentages"],
  [",a,b\na,3,4\nb,1,1", 2, "counts or rates"],
  [",a,b\na,-2,2\nb,1,-1", 2, "continuous-time"],
  [",a,b\na,0,1\nb,0,0", 3, "never left"],
  [",a,b\na,02-Jan,0.5\nb,0,1", 2, "date"],
  ["0.5,O.5\n0,1", 1, "found `O.5`"],
  ["from,to,p\na,b,1\nb,a,0.5\nb,b,0.5", 2, "list of edges"],
  [',a,b\na,"0.5,0.5\nb,0,1', 2, "not closed"],
  [`1/${"9".repeat(10_001)},0\n0,1`, 1, "limit is 10,000 digits"],
  ["", 1, "no numbers"],
])("the bad matrix %# gets one error, with its line and cause", async (content, line, message) => {
  const { errors, answers } = await run("? classes", { files: [{ name: "m.csv", content }] });
  expect(errors).toMatchObject([{ file: "m.csv", line, message: expect.stringMatching(message) }]);
  expect(answers).toEqual([]);
});

const WEATHER = readFileSync(join(cases, "files", "weather.csv"), "utf8");

test("without labels, the answer says why a matrix has one class", async () => {
  const files = filesOf({ "m.csv": WEATHER });
  const [[bare], [labelled]] = [
    await answersTo("? classes", { files }),
    await answersTo("label sun: dry\n? classes", { files }),
  ];
  expect([bare.classes.length, bare.caveats]).toEqual([1, [expect.stringContaining("`label sun: goal`")]]);
  expect([labelled.classes.length, labelled.caveats]).toEqual([2, undefined]);
});

test("`minimise` keeps the states that the first row does not reach", () => {
  const cwd = scratch({ "m.csv": "a,1,0,0\nlight rain,0,0.5,0.5\nc,0,0,1" });
  const words = ["minimise", "m.csv", "--add-label", "wet=light rain", "-o", "-"];
  expect(pbisim(words, { cwd }).stdout).toBe(
    'a --> a\n"light rain" --> 1/2 a + 1/2 "light rain"\nlabel "light rain": wet\n',
  );
});
