/** The TikZ of graphs and networks, judged by what pdfLaTeX makes of it. */
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../../scripts/setup/places.mjs";
import { Labels, numberLabel } from "../../web/export/latex-labels.ts";
import { settle } from "./fit-audit.mjs";
import { AWKWARD, COIN, COINS } from "./models.mjs";
import { expect, Playground, test } from "./playground.ts";
import { linkTo } from "./site.ts";
import {
  bitmapsIn,
  compile,
  faultsOf,
  ONLY_LINES,
  PIXELS_PER_CM,
  SHEET,
  sheet,
  wordsIn,
} from "./tikz-audit.ts";

const read = (...path: string[]): string => readFileSync(join(root, ...path), "utf8");
const settled = ({ page }: Playground) => page.locator("pbisim-stage").evaluate(settle);

async function show(playground: Playground, text: string): Promise<void> {
  // A link that differs only after its # would not load the page again.
  await playground.page.goto("about:blank");
  await playground.start(linkTo({ text, view: "answer" }));
  await settled(playground);
}

async function tikz(playground: Playground, row: string | RegExp = /^Model$/): Promise<string> {
  return (await playground.export(row, "TikZ")).text;
}

/** The model's graph, and the quotient or the network if one is on show. */
async function picturesOf(playground: Playground): Promise<string[]> {
  const pictures = [await tikz(playground)];
  for (const name of ["The quotient", "The network"])
    if (await playground.page.locator(`[data-panel="${name}"] svg:not(.icon)`).first().isVisible())
      pictures.push(await tikz(playground, name));
  return pictures;
}

/** No picture has a fault, and nothing but a state has coordinates of its own. */
function expectClean(pictures: string[]): void {
  for (const [index, faults] of faultsOf(test.info().outputDir, pictures).entries()) {
    const picture = pictures[index];
    expect.soft(faults, picture).toEqual([]);
    const placed = picture.split("\n").filter((line) => /[^+]\(-?[\d.]+,-?[\d.]+\)/.test(line));
    expect(placed.length).toBeGreaterThan(1);
    for (const line of placed)
      expect(line).toMatch(/^ {2}\\node\[state.*\] \([\w'-]+\) at \(-?\d+(\.\d)?,-?\d+(\.\d)?\) \{.*\};$/);
  }
}

for (const folder of ["web/examples", "tests/browser/dozen-states"]) {
  test(`the pictures of ${folder} fit the text, and nothing is drawn over a state or a label`, async ({
    page,
  }) => {
    test.slow();
    const playground = new Playground(page);
    const names = readdirSync(join(root, folder)).filter((name) => name.endsWith(".plts"));
    const pictures: string[] = [];
    for (const name of names) {
      await show(playground, read(folder, name));
      pictures.push(...(await picturesOf(playground)));
    }
    expect(pictures.length).toBeGreaterThan(names.length);
    expectClean(pictures);
  });
}

test("a graph has a named node for each state, and an edge for each arrow", async ({ playground }) => {
  await show(
    playground,
    "s1 -tau-> 1/3 s' + 2/3 heads\ns' -a-> 0.25 s1 + 0.75 heads\nheads -b-> heads\nlabel heads: up\ninit s1\n? sat up",
  );
  const text = await tikz(playground);
  expect(
    [...text.matchAll(/\\node\[(.*)\] \((.*)\) at \S+ (.*);/g)].map((match) => match.slice(1).join(" | ")),
  ).toEqual([
    "state | s1 | {$s_1$}",
    "state | s' | {$s'$}",
    String.raw`state, left state, current, ticked | heads | {$\mathit{heads}$ $\surd$\\ up}`,
  ]);
  const edges = [...text.matchAll(/\\path \((\S+)\) edge(?:.*? \{(.*)\}|.*) \((\S+)\);/g)];
  expect(edges.map((match) => match.slice(1).join(" ")).sort()).toEqual(
    [
      "init  s1",
      String.raw`s1 $\tau$ s1-tau`,
      String.raw`s1-tau $\frac{1}{3}$ s'`,
      String.raw`s1-tau $\frac{2}{3}$ heads`,
      "s' $a$ s'-a",
      "s'-a $0.25$ s1",
      "s'-a $0.75$ heads",
      "heads $b$ heads",
    ].sort(),
  );
  expect(text).toMatch(/\(heads\) edge\[.*loop/);
});

test("networks show a backward edge, a cut, a Check inside Bisim and the shares of a formula", async ({
  playground,
}) => {
  const pictures: string[] = [];
  const network = async (): Promise<string> => {
    await settled(playground);
    pictures.push(await tikz(playground, /network/));
    return pictures.at(-1);
  };
  await show(playground, read("tests/cases/take-flow-back.plts"));
  await playground.stepTo(/backward edge/);
  expect(await network()).toMatch(/\(x\) edge\[backward\] node.* \{\$-\\frac\{1\}\{2\}\$\} \(a\);/);

  await show(playground, COIN.replace("? bisim fair fair\n", ""));
  await playground.button("The flow network and its cut").click();
  const cut = await network();
  expect(cut).toContain("[state, left state, in cut] (heads) ");
  expect(cut).toContain("[state, right state, in cut] (heads-2) ");

  await show(playground, `${COINS}? bisim s t`);
  await playground.stepTo(/Check/);
  expect(await network()).toMatch(/\(in\) edge\[empty\] node.* \{\$0\$ of \$1\$\} \(s\);/);

  await show(playground, read("web/examples/10-monty-hall.plts"));
  await playground.button("The flow network").click();
  expect(await network()).toMatch(/\{\$\\frac\{2\}\{3\}\$ of \$\\frac\{2\}\{3\}\$\} \(goat\);/);
  expectClean(pictures);
});

test("changing one coordinate moves a state with its dot, its edges and their labels", async ({
  playground,
}, { outputDir }) => {
  await show(
    playground,
    "s -a-> 1/2 u + 1/2 v\nu -b-> w\nplace s (0, 0), u (-80, 200), v (80, 200), w (-80, 300)\n? sat false",
  );
  const before = await tikz(playground);
  const [place, x, y] = /\(s\) at \((.*?),(.*?)\)/.exec(before);
  const after = before.replace(place, `(s) at (${Number(x) + 1},${y})`);
  compile(outputDir, [before, after], sheet(0) + sheet(1) + sheet(0, ONLY_LINES) + sheet(1, ONLY_LINES));

  const [old, moved] = wordsIn(outputDir);
  const shiftOf = (name: string): number =>
    moved.find(({ word }) => word === name).x - old.find(({ word }) => word === name).x;
  for (const word of ["s", "a"]) expect(shiftOf(word), word).toBeCloseTo(1, 2);
  for (const word of ["u", "v", "w", "b"]) expect(shiftOf(word), word).toBeCloseTo(0, 2);
  // The numerator of a branch's label, halfway between the dot and a state that stays.
  expect(shiftOf("1")).toBeCloseTo(0.5, 0);
  expect(shiftOf("1")).toBeGreaterThan(0.3);

  // Just below the state, the only line is its stem.
  const stems = bitmapsIn(outputDir)
    .slice(2)
    .map(({ width, pixels }) => {
      const row = Math.round((SHEET.origin - Number(y) + 0.5) * PIXELS_PER_CM) * width;
      return pixels.subarray(row, row + width).findIndex((grey) => grey < 200) / PIXELS_PER_CM - SHEET.origin;
    });
  expect(stems[0]).toBeCloseTo(Number(x), 1);
  expect(stems[1]).toBeCloseTo(Number(x) + 1, 1);
});

test("any name stays text, in a figure and in a beamer frame", async ({ playground }, { outputDir }) => {
  const names = [
    "a.b, (c)",
    "a b c",
    "}{ ][;",
    "#1 ^^M ~$",
    "\\typeout{HIT}",
    "cycle",
    "0",
    "0.5",
    "a|-b",
    "x cs:y",
    "s1",
    "s_1",
    "α1",
    "Ωμέγα",
    "café",
    "żółć ą",
    "состояние",
    "状態",
    "👩‍🔬",
  ];
  const quoted = names.map((name) => JSON.stringify(name));
  const ring = quoted.map((name, at) => `${name} -${quoted.at(at - 3)}-> ${quoted.at(at - 1)}`);
  await show(playground, `${ring.join("\n")}\nlabel ${quoted[0]}: "[é%]", "ж"\n? sat false`);
  const pictures = [await tikz(playground)];
  expect(new Set(pictures[0].match(/\(\S+\) at /g)).size).toBe(names.length);

  const spread = (from: number) =>
    quoted
      .slice(from, from + 5)
      .map((name) => `1/5 ${name}`)
      .join(" + ");
  const distributions = `state ${quoted.join(", ")}\ndist D = ${spread(0)}\ndist E = ${spread(14)}\n`;
  await show(playground, `${distributions}rel R = (${quoted[2]}, ${quoted[17]})\n? lift D R E`);
  pictures.push(await tikz(playground, "The network"));
  await show(playground, `${distributions}metric m = (${quoted[2]}, ${quoted[17]}) 1/2\n? kantorovich D E m`);
  pictures.push(await tikz(playground, /^(?!Model).*(plan|mass|coupling|match)/i));
  await show(playground, AWKWARD);
  pictures.push(await tikz(playground));

  for (const [documentClass, environment] of [
    ["article", "figure"],
    ["beamer", "frame"],
  ]) {
    // Pasted, since a frame reads its body as an argument, where a # would be an error.
    const body = pictures.map(
      (picture) => `\\begin{${environment}}\n${picture}\\end{${environment}}\\clearpage`,
    );
    expect(compile(outputDir, [], body.join("\n"), documentClass)).not.toMatch(/^HIT|Missing character/m);
    if (documentClass !== "article") continue;
    const printed = wordsIn(outputDir)
      .flat()
      .map(({ word }) => word)
      .join("");
    for (const text of ["\\typeout{HIT}", "a.b,(c)", "}{][;", "xcs:y", "Ωµεγα", "[1]", "[2]", "[3]"])
      expect(printed.normalize("NFKC")).toContain(text.normalize("NFKC"));
  }
});

test("no character stops pdfLaTeX", () => {
  const labels = new Labels();
  const characters = Array.from({ length: 0x2800 }, (_, code) => String.fromCodePoint(code));
  // Alone, a letter is mathematics. After another it is text, and a combining mark joins that.
  const names = characters.flatMap((character) => [character, `i${character}`]);
  const boxes = names.map((name) => `\\setbox0\\hbox{${labels.name(name).latex}}`);
  expect(compile(test.info().outputDir, [], `${boxes.join("\n")} done`)).not.toContain("Missing character");
});

test("numbers keep their form, and s1 does not look like s_1", () => {
  const maths = ["0.50", "25%", "≈5.14e−7"].map((number) => numberLabel(number).latex.slice(1, -1));
  expect(maths).toEqual(["0.50", String.raw`25\%`, String.raw`{\approx}5.14 \cdot 10^{-7}`]);
  const labels = new Labels();
  const set = ["s1", "s_1", "s12'", "tau", "ж", "я", "s1"].map((name) => labels.name(name).latex);
  expect(set.slice(0, 4)).toEqual(["$s_1$", String.raw`\textit{s\_1}`, "$s_{12}'$", String.raw`$\tau$`]);
  expect(set[5]).toContain("я\\else{}[2]");
  expect(set[6]).toBe(set[0]);
});

test("an edge that winds between placed states follows its source too", async ({ playground }) => {
  // No arc gets through both gaps and round the state between them.
  const walls = [70, 330].flatMap((x) =>
    [26, 64, 102, 140, 178, 216].flatMap((y) => [`${x}, ${y}`, `${x}, ${-y}`]),
  );
  const states = walls.map((_, at) => `s${at}`);
  const places = walls.map((place, at) => `s${at} (${place})`);
  await show(
    playground,
    `a -go-> b\nstate c, ${states}\nplace a (0, 0), b (400, 0), c (200, 0), ${places}\n? sat false`,
  );
  const picture = await tikz(playground);
  expect(picture).toMatch(/\\path \(a\) \+\S+ node\[coordinate\] \(a-via\)/);
  expectClean([picture]);
});

test("the audit notices each kind of fault", async ({ playground }, { outputDir }) => {
  await show(playground, "s -go-> t\nplace s (0, 0), t (160, 0)\n? sat false");
  const picture = await tikz(playground);
  const spoilt = [
    String.raw`\node[state] at (2,0) {};`,
    String.raw`\path (s) edge node[xshift=1mm] {$go$} (t);`,
    String.raw`\path (2,1) edge (2,-1);`,
    String.raw`\node at (13,0) {};`,
  ].map((extra) => picture.replace("\\end{", `${extra}\n$&`));
  expect(faultsOf(outputDir, [picture, ...spoilt]).map((faults) => faults.join())).toEqual([
    "",
    expect.stringContaining("a line crosses a box"),
    expect.stringContaining("two boxes overlap"),
    expect.stringContaining("a line crosses a box"),
    "too large",
  ]);
});
