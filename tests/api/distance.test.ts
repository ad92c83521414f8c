import { describe, expect, test } from "vitest";
import { inlinedWasm } from "../../wasm/engine/inlined.ts";
import { loadEngine } from "../../wasm/engine/load.ts";
import { Session } from "../../wasm/engine/session.ts";
import { randomModel } from "./distance-models.mjs";
import { answersTo, pbisim, run, scratch } from "./product.ts";

const COINS = "fair -flip-> 1/2 fair + 1/2 done\nbent -flip-> 3/5 bent + 2/5 done\n";

const partsOf = (fraction: string) => [...fraction.split("/"), "1"].map(BigInt);
/** a − b, in units of 10⁻³⁰, rounded down. */
function difference(a: string, b: string): bigint {
  const [[p, q], [r, s]] = [partsOf(a), partsOf(b)];
  const above = (p * s - r * q) * 10n ** 30n;
  return above / (q * s) - (above % (q * s) < 0n ? 1n : 0n);
}

async function errorOf(text: string) {
  const { errors } = await run(text);
  expect(errors).toHaveLength(1);
  return errors[0];
}

/** A session whose first question has been answered. */
async function opened(text: string) {
  const session = new Session(await loadEngine(inlinedWasm()));
  expect(session.edit(text).errors).toEqual([]);
  expect(session.answer(0)).toHaveProperty("answer");
  return session;
}

describe("distance", () => {
  test("of two coins is λ·gap / (1 − λ·stay), in either order, with its words in either order", async () => {
    const questions = [
      "fair bent",
      "bent fair exact",
      "fair bent exact discount 1/2",
      "bent fair discount 90% exact",
      "fair fair",
      "fair done discount 1/2",
    ];
    const answers = await answersTo(COINS + questions.map((words) => `? distance ${words}\n`).join(""));
    expect(answers.map(({ value }) => value)).toEqual(["1/5", "1/5", "1/15", "9/55", "0", "1"]);
    for (const { value, lower, upper } of answers) expect([lower, upper]).toEqual([value, value]);
  });

  test("of distributions is their Kantorovich distance under the built-in metric", async () => {
    const subjects = "dist D = 1/3 1 + 2/3 2\ndist E = 1/4 2 + 1/4 3 + 1/2 0\ndist P = 1 4\n";
    const [own, lifted, mixed, point] = await answersTo(
      `${randomModel(7, 2, 5)}${subjects}? distance D E\n? kantorovich D E distance\n? distance 4 E\n? kantorovich P E distance`,
    );
    expect(own.value).toMatch(/\//);
    expect([own.value, mixed.value]).toEqual([lifted.value, point.value]);
  });

  test("of two files compares their initial distributions", () => {
    const cwd = scratch({
      "fair.aut": 'des (0,1,2)\n(0,"flip",0 1/2 1)\n',
      "bent.plts": "init b\nb -flip-> 3/5 b + 2/5 done",
    });
    const { report, status } = pbisim(["distance", "fair.aut", "bent.plts", "discount", "1/2", "--json"], {
      cwd,
    });
    expect([report.answers[0].value, status]).toEqual(["1/15", 0]);
  });

  test("explores only the pairs that it reaches, and follows a path of 30,000 pairs", async () => {
    const path = (name: string) =>
      Array.from({ length: 30_000 }, (_, at) => `${name}${at} --> ${name}${at + 1}\n`).join("");
    const [answer] = await answersTo(
      `${path("s")}${path("t")}s30000 --> 1/2 win + 1/2 lose\nt30000 --> 1/3 win + 2/3 lose\nlabel win: won\n? distance s0 t0`,
    );
    expect(answer).toMatchObject({ value: "1/6", pairs: 30_001 });
  });

  test.each(["0", "3/2", "1.01", "-1/2"])("refuses the discount %s, at its place", async (discount) => {
    expect(await errorOf(`${COINS}? distance fair bent discount ${discount}`)).toMatchObject({
      line: 3,
      column: 31,
      message: expect.stringContaining("more than 0 and at most 1"),
    });
  });

  test.each([
    ["distance fair bent discount", "a discount"],
    ["distance fair bent exactly", "`discount` and a number, `exact` or the end"],
    ["distances discount 1/2 discount 1/3", "`exact` or the end"],
    ["distance fair", "a state or a distribution"],
  ])("`%s` says what was expected", async (question, expected) => {
    expect((await errorOf(`${COINS}? ${question}`)).message).toContain(expected);
  });
});

describe("distances", () => {
  test("agrees with `distance` on every pair of states, also within a class", async () => {
    const model = `${randomModel(5, 2, 2)}twin --> 1\nother --> 1\n`;
    const [{ classes, lower, upper, exact }] = await answersTo(`${model}? distances discount 3/4`);
    expect(classes).toContainEqual(["twin", "other"]);
    expect([upper, exact]).toEqual([lower, true]);
    const states = classes.flatMap((members, at) => members.map((name) => ({ name, at })));
    const pairs = states.flatMap((s) => states.map((t) => [s, t]));
    const answers = await answersTo(
      model + pairs.map(([s, t]) => `? distance ${s.name} ${t.name} discount 3/4\n`).join(""),
    );
    expect(answers.map(({ value }) => value)).toEqual(pairs.map(([s, t]) => lower[s.at][t.at]));
  });

  test("of no states, and of one class", async () => {
    expect(await answersTo("? distances", { steps: true })).toMatchObject([
      { classes: [], lower: [], steps: [] },
    ]);
    expect(await answersTo("s --> t\nt --> s\n? distances", { steps: true })).toMatchObject([
      { lower: [["0"]] },
    ]);
  });

  test("is exact at 30 classes, however long the fractions", async () => {
    const model = randomModel(30, 1, 1).replace(/^1 -->.*$/m, `1 --> 1e-200 0 + 0.${"9".repeat(200)} 2`);
    const [{ classes, exact, lower }] = await answersTo(`${model}? distances`);
    expect([classes.length, exact]).toEqual([30, true]);
    expect(lower[1][2].length).toBeGreaterThan(1000);
  });

  test("gives bounds where the fractions are too long, and `exact` then lies between them", async () => {
    const [bounds, exact] = await answersTo(`${randomModel(64, 1, 1)}? distance 1 2\n? distance 1 2 exact`);
    expect(bounds.value).toBeUndefined();
    expect(difference(exact.value, bounds.lower)).toBeGreaterThanOrEqual(0n);
    expect(difference(bounds.upper, exact.value)).toBeGreaterThanOrEqual(0n);
    expect(difference(bounds.upper, bounds.lower)).toBeLessThanOrEqual(10n ** 21n);
  });

  test("gives bounds as well where plays last a billion draws", async () => {
    // Two halves that never meet, and that each end once in a billion steps.
    const half = (name: string, seed: number) =>
      randomModel(50, 1, seed)
        .replace(/^label.*\n/gm, "")
        .replace(/^(\d+) -->(.*)$/gm, (_, state, sum) => {
          const rest = sum.replace(
            /(\d+)\/(\d+) (\d+)/g,
            (_, p, q, to) => `${p * 999_999_999}/${q}000000000 ${name}${to}`,
          );
          return `${name}${state} -->${rest} + 1e-9 ${state % (seed + 1) ? "win" : "lose"}`;
        });
    const [answer] = await answersTo(`${half("s", 1)}${half("t", 2)}label win: won\n? distance s0 t0`);
    expect(answer.value).toBeUndefined();
    expect(difference(answer.lower, "1/100")).toBeGreaterThan(0n);
    expect(difference(answer.upper, answer.lower)).toBeLessThanOrEqual(10n ** 21n);
  });

  test("refuses too many pairs with their count, and leaves the next question answered", async () => {
    const path = Array.from({ length: 1999 }, (_, at) => `${at} --> ${at + 1}\n`).join("");
    const { errors, answers } = await run(`${path}? distances\n? distance 0 1 discount 1`);
    expect(errors[0].message).toMatch(/2,000 classes make 1,999,000 pairs.*`distance s t`/);
    expect(answers).toMatchObject([{ value: "1" }]);
  });

  test("refuses transport tables too large for memory", async () => {
    const sum = (from: number) =>
      Array.from({ length: 100 }, (_, at) => `1/100 ${(from + at) % 200}`).join(" + ");
    const model = Array.from({ length: 200 }, (_, state) => `${state} --> ${sum(state)}\n`).join("");
    expect((await errorOf(`${model}label 0: odd\n? distances`)).message).toMatch(
      /19,701 pairs .* 197,010,000 cells.*`distance s t`/,
    );
  });
});

describe("statemetric", () => {
  test("holds from the distance upwards, and below it names the move that fails", async () => {
    const metrics = ["1/5", "1/2", "199/1000"].map(
      (value, at) => `metric m${at} = (fair, bent) ${value}\n? statemetric m${at}\n`,
    );
    const [least, loose, tight, discounted] = await answersTo(
      `${COINS}${metrics.join("")}? statemetric m2 discount 1/2`,
    );
    expect(least).toMatchObject({ holds: true, entries: [{ claimed: "1/5", needed: "1/5" }] });
    expect(loose).toMatchObject({ holds: true, entries: [{ needed: "7/20" }] });
    expect(tight).toMatchObject({
      holds: false,
      pair: ["fair", "bent"],
      needed: "399/2000",
      move: { from: "fair" },
      reply: { from: "bent" },
    });
    expect(discounted.holds).toBe(true);
  });

  test("fails on an unanswered action of either state, and on different labels", async () => {
    const [action, labels] = await answersTo(
      "s -a-> s\nt -a-> t\nt -b-> t\nu -a-> u\nlabel u: p\nmetric m = (s, t) 1/2\nmetric n = (s, u) 1/2\n? statemetric m\n? statemetric n",
    );
    expect(action).toMatchObject({
      holds: false,
      needed: "1",
      side: "right",
      move: { from: "t", action: "b" },
    });
    expect(action.reply).toBeUndefined();
    expect(labels).toMatchObject({ holds: false, labels: [[], ["p"]] });
  });

  test("holds of both built-in metrics, and `distance` needs exactly what it claims", async () => {
    const [discrete, distance] = await answersTo(
      `${randomModel(8, 2, 3)}? statemetric discrete\n? statemetric distance`,
    );
    expect(discrete).toMatchObject({ holds: true, checked: 0 });
    expect(distance.entries.length).toBeGreaterThan(10);
    for (const { claimed, needed } of distance.entries) expect(needed).toBe(claimed);
  });
});

describe("what the pictures are given", () => {
  test("the steps are the iterates, each of which its tables give again, and then the limit", async () => {
    const session = await opened(`${COINS}? distance fair bent`);
    const { steps } = session.steps(0, 0, 100);
    const iterates = steps.filter(({ kind }) => kind === "iterate");
    expect(iterates.slice(0, 4).map(({ followed }) => followed)).toEqual(["0", "1/10", "3/20", "7/40"]);
    for (const { round, followed } of iterates) {
      expect(session.detail(0, "hausdorff", { pair: ["fair", "bent"], round: round - 1 }).value).toBe(
        followed,
      );
    }
    expect(steps.at(-1)).toMatchObject({
      kind: "limit",
      reached: false,
      lower: "1/5",
      rounds: iterates.length,
    });
  });

  test("the best attack is one that gets somewhere, though a loop is worth as much", async () => {
    const session = await opened(
      "s -a-> s\nt -a-> t\ns -b-> 1/2 x + 1/2 y\nt -b-> 1/4 x + 3/4 y\nlabel x: p\n? distance t s",
    );
    const { tables, attack } = session.detail(0, "hausdorff", { pair: ["t", "s"] });
    expect(tables.map(({ costs }) => costs)).toEqual([[["1/4"]], [["1/4"]]]);
    expect(tables[attack.table].action).toBe("b");
  });

  test("the play can be followed through a bisimilar pair, to pairs that the answer never needed", async () => {
    const session = await opened(
      `${COINS}s --> 1/2 fair + 1/2 bent\nt --> 1/2 fair + 1/2 bent\n? distance s t`,
    );
    const [{ left, right }] = session.detail(0, "hausdorff", { pair: ["s", "t"] }).tables;
    const transitions = [left[0].transition.id, right[0].transition.id];
    expect(session.detail(0, "coupling", { pair: ["s", "t"], transitions })).toMatchObject({
      cost: "0",
      costs: [
        ["0", "1/5"],
        ["1/5", "0"],
      ],
    });
    expect(session.detail(0, "hausdorff", { pair: ["bent", "fair"] }).value).toBe("1/5");
  });

  test("a sweep finds a flip that lies on no grid, and each point is what the edited text gives", async () => {
    // x and y are bisimilar, so s matches t where p + (1 − p)/4 is 3/7.
    const withMove = (sum: string) =>
      `s --> ${sum}\nt --> 3/7 y + 4/7 z\nlabel x: p\nlabel y: p\nstate x\n? distance s t\n? bisim s t`;
    const session = await opened(withMove("1/2 x + 1/8 y + 3/8 z"));
    const [{ id }] = session.detail(0, "probabilities", {}).transitions;
    const { points, always, complete } = session.detail(0, "sweep", { from: "s", transition: id, to: "x" });
    expect([always, complete]).toEqual([false, true]);
    expect(points.filter(({ bisimilar }) => bisimilar).map(({ probability }) => probability)).toEqual([
      "5/21",
    ]);
    for (const { distribution, lower, bisimilar } of points) {
      const [distance, bisim] = await answersTo(
        withMove(distribution.map(([state, p]) => `${p} ${state}`).join(" + ")),
      );
      expect([distance.value, bisim.holds]).toEqual([lower, bisimilar]);
    }
  });

  test.each([
    ["s --> (p + 0.1) x + (0.9 - p) y\nt --> 17/37 x + 20/37 y\nlabel x: x", "", ["133/370"], "9/10"],
    ["s = a.(x.0 +_p y.0)\nt = a.(y.0 +_{2p} x.0)", "", ["1/3"], "1/2"],
    ["s --> p^2 x + (1 - p^2) y\nt --> 1/4 x + 3/4 y\nlabel x: x", "", ["1/2"], "1"],
    ["s -a-> u\nt -a-> t", "discount p", [], "1"],
  ])(
    "in the sweep of a constant, each point is what the edited text gives (case %#)",
    async (model, more, flips, last) => {
      const withValue = (p: string) =>
        `const p = ${p}, derived = p, big = 6\n${model}\n? distance s t ${more}\n? bisim s t`;
      const session = await opened(withValue("0.2"));
      expect(session.detail(0, "probabilities", {}).constants).toEqual([{ name: "p", value: "1/5" }]);
      const { points, always } = session.detail(0, "sweep", { constant: "p" });
      expect([always, points.at(-1).probability]).toEqual([false, last]);
      expect(points.filter(({ bisimilar }) => bisimilar).map(({ probability }) => probability)).toEqual(
        flips,
      );
      for (const { probability, lower, bisimilar } of points) {
        const [distance, bisim] = await answersTo(withValue(probability));
        expect([distance.value, bisim.holds]).toEqual([lower, bisimilar]);
      }
    },
  );
});
