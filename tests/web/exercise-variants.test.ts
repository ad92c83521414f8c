/** The marking of relations and formulas in all three variants, against the definitions by brute force. */
import { expect, test } from "vitest";
import { afterClicks } from "../../web/embed/exercise/clicks.ts";
import { UnreadableAnswer } from "../../web/embed/exercise/grade.ts";
import { unpreservedPart } from "../../web/embed/exercise/preservation.ts";
import { obstacleTo } from "../../web/embed/exercise/task.ts";
import { seeded } from "../api/product.ts";
import { answersForPage } from "../api/session.ts";
import {
  exerciseOn,
  massOf,
  PARTITIONS,
  pick,
  randomDistribution,
  STATES,
  someOf,
  sumText,
} from "./exercises.ts";

const seeds = (length: number) => Array.from({ length }, (_, seed) => seed);
const VARIANTS = ["strong", "combined", "weak"];
const PAIRS = STATES.flatMap((from) => STATES.map((to) => [from, to]));
const SETS = seeds(2 ** STATES.length).map((bits) => STATES.filter((_, at) => (bits >> at) & 1));
const pairsText = (pairs) => pairs.map((pair) => `(${pair.join(", ")})`).join(", ");
const textOf = (moves) =>
  `state ${STATES.join(", ")}\n${moves.map(({ from, action, to }) => `${from} -${action}-> ${sumText(to)}\n`).join("")}`;
const movesOf = (moves, state, action) =>
  moves.filter((move) => move.from === state && move.action === action);

/** Each state has at most two moves, so a mixture is one number. Hall's condition on each set confines it to an interval. */
const combined = {
  model: (below) =>
    STATES.flatMap((from) =>
      seeds(pick(below, [0, 1, 2, 2])).map(() => ({ from, action: "a", to: randomDistribution(below) })),
    ),
  canAnswer(moves, { action, to }, state, related) {
    const [first, second = first] = movesOf(moves, state, action);
    if (!first) return false;
    let [least, most] = [0, 1];
    for (const set of SETS) {
      const image = STATES.filter((other) => set.some((own) => related(own, other)));
      const lack = massOf(to, set) - massOf(second.to, image);
      const gain = massOf(first.to, image) - massOf(second.to, image);
      if (gain > 0) least = Math.max(least, lack / gain);
      else if (gain < 0) most = Math.min(most, lack / gain);
      else if (lack > 0) return false;
    }
    return least <= most;
  },
};

/** Without probabilities, an answer is a path, as Milner has it. */
const weak = {
  model: (below) =>
    STATES.flatMap((from) =>
      seeds(pick(below, [0, 1, 1, 2])).map(() => ({
        from,
        action: pick(below, ["a", "b", "tau", "tau"]),
        to: { [pick(below, STATES)]: 12 },
      })),
    ),
  canAnswer(moves, { action, to }, state, related) {
    const after = (states, step) =>
      states.flatMap((from) => movesOf(moves, from, step).flatMap((move) => Object.keys(move.to)));
    const silently = (states) =>
      STATES.reduce((found) => [...new Set([...found, ...after(found, "tau")])], states);
    const ends = action === "tau" ? silently([state]) : silently(after(silently([state]), action));
    return ends.some((end) => related(Object.keys(to)[0], end));
  },
};

function failingPairs({ canAnswer }, moves, query, pairs) {
  const related = (s, t) => pairs.some(([from, to]) => from === s && to === t);
  const follows = (s, t, relation) =>
    moves.every((move) => move.from !== s || canAnswer(moves, move, t, relation));
  return pairs.filter(
    ([s, t]) => !follows(s, t, related) || (query === "bisim" && !follows(t, s, (x, y) => related(y, x))),
  );
}

function greatestWithin(definition, moves, query, pairs) {
  const failing = failingPairs(definition, moves, query, pairs);
  const rest = pairs.filter((pair) => !failing.includes(pair));
  return failing.length === 0 ? pairs : greatestWithin(definition, moves, query, rest);
}

const DEFINITIONS = Object.entries({ combined, weak });

test.each(DEFINITIONS)(
  "a relation passes exactly if it is a %s one with the pair",
  async (variant, definition) => {
    const marks = { passed: 0, failed: 0, notStrong: 0 };
    for (const seed of seeds(60)) {
      const below = seeded(seed);
      const [moves, query] = [definition.model(below), pick(below, ["bisim", "sim"])];
      const greatest = greatestWithin(definition, moves, query, PAIRS);
      const asked =
        pick(
          below,
          greatest.filter(([s, t]) => s !== t),
        ) ?? PAIRS[1];
      const [mark, markStrong] = [variant, "strong"].map((word) =>
        exerciseOn(`${textOf(moves)}? ${query} ${asked.join(" ")} ${word}`),
      );
      const most = () => greatest.filter((pair) => pair === asked || below(5));
      const candidates = [
        greatest,
        most(),
        greatestWithin(definition, moves, query, most()),
        [...most(), pick(below, PAIRS)],
      ];
      for (const pairs of candidates.filter(({ length }) => length > 0)) {
        const { correct, feedback } = await mark(pairsText(pairs), true);
        const place = `${textOf(moves)}${query} ${asked}: ${pairsText(pairs)}\n${feedback}`;
        const failing = failingPairs(definition, moves, query, pairs);
        expect(correct, place).toBe(pairs.includes(asked) && failing.length === 0);
        const named = feedback.match(/At \((\w), (\w)\)/)?.slice(1);
        if (pairs.includes(asked) && !correct) {
          expect(failing, place).toContainEqual(named);
          expect(feedback.includes("That pair can stay"), place).toBe(
            greatest.some((pair) => `${pair}` === `${named}`),
          );
        }
        marks[correct ? "passed" : "failed"]++;
        if (correct && !(await markStrong(pairsText(pairs), true)).correct) marks.notStrong++;
      }
    }
    expect(Math.min(marks.passed, marks.failed)).toBeGreaterThan(40);
    expect(marks.notStrong).toBeGreaterThan(0);
  },
);

test.each(DEFINITIONS)(
  "only the coarsest %s bisimulation passes as the classes",
  async (variant, definition) => {
    for (const seed of seeds(30)) {
      const below = seeded(seed);
      const moves = definition.model(below);
      const size = greatestWithin(definition, moves, "bisim", PAIRS).length;
      const mark = exerciseOn(`${textOf(moves)}? classes ${variant}`);
      for (const classes of PARTITIONS) {
        const pairs = PAIRS.filter((pair) =>
          classes.some((members) => pair.every((state) => members.includes(state))),
        );
        const failing = failingPairs(definition, moves, "bisim", pairs);
        if (failing.length > 0 && below(10)) continue;
        const written = classes.map((members) => `{${members.join(", ")}}`).join(", ");
        const { correct, feedback } = await mark(written);
        const place = `${textOf(moves)}${written}: ${feedback}`;
        expect(correct, place).toBe(failing.length === 0 && pairs.length === size);
        if (failing.length === 0) expect(feedback, place).toContain(`are a ${variant} bisimulation`);
        else
          expect(failing, place).toContainEqual(
            feedback.match(/^You put (\w) and (\w) .* cannot answer/)?.slice(1),
          );
      }
    }
  },
);

test.each(DEFINITIONS)(
  "a given relation is refuted by just the pairs at which it is no %s one",
  async (variant, definition) => {
    const verdicts = new Set();
    for (const seed of seeds(30)) {
      const below = seeded(seed);
      const [moves, query] = [definition.model(below), pick(below, ["bisim", "sim"])];
      const pairs = [...new Set([...greatestWithin(definition, moves, query, PAIRS), pick(below, PAIRS)])];
      const failing = failingPairs(definition, moves, query, pairs);
      const mark = exerciseOn(`${textOf(moves)}rel R = ${pairsText(pairs)}\n? ${query}ulation R ${variant}`);
      expect((await mark("", true)).correct).toBe(failing.length === 0);
      verdicts.add(failing.length === 0);
      for (const pair of [...failing, ...someOf(below, someOf(below, PAIRS))])
        expect((await mark(pairsText([pair]), false)).correct).toBe(failing.includes(pair));
    }
    expect(verdicts.size).toBe(2);
  },
);

/** Random states, and some that differ from them only by a mixture, a silent step or a further move. */
function modelWithRelatives(below) {
  const moves = STATES.flatMap((from) =>
    seeds(pick(below, [0, 1, 2, 2])).map(() => ({
      from,
      action: pick(below, ["a", "a", "a", "b", "tau"]),
      to: randomDistribution(below, pick(below, [[12], [12], [6, 6]])),
    })),
  );
  const [first, second] = [randomDistribution(below, [12]), randomDistribution(below, [12])].map(sumText);
  const choices = ["choice", "mixer", "more"].flatMap((from) => [
    `${from} -a-> ${first}`,
    `${from} -a-> ${second}`,
  ]);
  return `${textOf(moves)}${choices.join("\n")}
    mixer -a-> ${`${first} + ${second}`.replaceAll("12/12", "1/2")}
    more -${pick(below, "ab")}-> ${pick(below, STATES)}
    slow -tau-> 1/2 slow + 1/2 choice
    before -a-> choice\n beforeMixer -a-> mixer\n beforeSlow -a-> slow
    label ${pick(below, STATES)}: win\n`;
}

function randomFormula(below, depth: number, variables: string[] = []): string {
  if (depth === 0)
    return pick(below, [
      "win",
      "!win",
      "true",
      "<a>true",
      "<<a>>true",
      "[a]false",
      "[[b]]false",
      ...variables,
    ]);
  const part = (scope = variables) => randomFormula(below, below(depth), scope);
  const action = pick(below, ["a", "a", "a", "tau"]);
  const [φ, ψ] = [part(), part()];
  const closed = part([]);
  const after = pick(below, [
    φ,
    `{1/2 ${φ} + 1/2 true}`,
    `{1/2 ${φ} + 1/2 ${ψ}}`,
    `{1/2 ${closed} + 1/2 !${closed}}`,
    `{1/2 (${φ} & ${ψ}) + 1/2 ${ψ}}`,
    `({1 ${φ}} | {1 ${ψ}})`,
    `({1 ${closed}} | {1 !${closed}})`,
  ]);
  const modalities = [`<${action}>`, `[${action}]`, `<mix ${action}>`, `<<${action}>>`].map(
    (sign) => sign + after,
  );
  const fixed = `(${pick(below, ["mu", "nu"])} X. ${randomFormula(below, depth - 1, ["X"])})`;
  return pick(below, [
    ...modalities,
    ...modalities,
    `[[${action}]]${φ}`,
    `!${closed}`,
    `(${φ} & ${ψ})`,
    `(${φ} | ${ψ})`,
    fixed,
  ]);
}

test("a formula that counts as a proof never tells related states apart", () => {
  const counts = {};
  for (const seed of seeds(25)) {
    const below = seeded(seed);
    const model = modelWithRelatives(below);
    const states = [...STATES, "choice", "mixer", "more", "slow", "before", "beforeMixer", "beforeSlow"];
    const pairs = states.flatMap((s) => states.flatMap((t) => (s === t ? [] : [[s, t]])));
    const formulas = answersForPage(
      model +
        seeds(120)
          .map(() => `? sat ${randomFormula(below, 3)}`)
          .join("\n"),
    );
    for (const variant of VARIANTS) {
      for (const [query, direction] of [
        ["bisim", "both"],
        ["sim", "up"],
        ["sim", "down"],
      ] as const) {
        const relation = `rel All = ${pairsText(pairs)}\n? ${query}ulation All ${variant}`;
        const unrelated = new Set(answersForPage(model + relation)[0].mend.remove.map(String));
        const related = pairs.filter((pair) => !unrelated.has(`${pair}`));
        for (const { tree, text, states: holding } of formulas) {
          const lost = related
            .map((pair) => (direction === "down" ? pair.toReversed() : pair))
            .find(([from, to]) => holding.includes(from) && !holding.includes(to));
          const cause = unpreservedPart(tree, variant, direction)?.cause;
          if (!cause) expect(lost, `${model}${text} ${variant} ${direction}`).toBeUndefined();
          if (!cause || lost) counts[`${variant} ${cause}`] = (counts[`${variant} ${cause}`] ?? 0) + 1;
        }
      }
    }
  }
  // The models are rich enough to expose a formula for each cause.
  expect(Object.keys(counts).filter((key) => counts[key] >= 10)).toEqual(
    expect.arrayContaining([
      "strong direction",
      "combined mixing",
      "weak silence",
      ...VARIANTS.map((variant) => `${variant} undefined`),
    ]),
  );
});

test("the formula or relation of our own answer passes", async () => {
  for (const seed of seeds(40)) {
    const below = seeded(seed);
    const model = modelWithRelatives(below);
    const subjects = [0, 1].map(() => pick(below, [...STATES, "choice", "mixer", "more", "slow", "D"]));
    for (const question of VARIANTS.flatMap((variant) =>
      ["bisim", "sim"].map((query) => `${query} ${subjects.join(" ")} ${variant}`),
    )) {
      const mark = exerciseOn(`${model}dist D = 1/2 choice + 1/2 slow\n? ${question}`);
      const { holds, relation, formula } = mark.task;
      expect(await mark(holds ? pairsText(relation) : formula, holds), model + question).toMatchObject({
        correct: true,
      });
    }
  }
});

const MODEL = `x -b-> x\ny -c-> y\nxy -b-> x\nxy -c-> y\nstate stop, won\nlabel won: win
  choice -a-> x\nchoice -a-> y
  mixer -a-> x\nmixer -a-> y\nmixer -a-> 1/2 x + 1/2 y
  coin -a-> 1/2 x + 1/2 y\nonlyX -a-> x\nrich -a-> 1/2 x + 1/2 xy
  slow -tau-> 1/2 slow + 1/2 onlyX
  equation Forever = <b>Forever\nequation Weakly = <<b>>Weakly\nequation Never = [c]false\n`;

test.each([
  ["bisim slow choice weak", "<<a>><<c>>true"],
  ["bisim slow choice weak", "[[a]][[c]]false"],
  ["bisim x y weak", "Weakly"],
  ["bisim won stop weak", "win"],
  ["sim choice slow weak", "![[a]][[c]]false"],
  ["sim choice slow weak", "[[a]][[c]]false"],
  ["bisim choice coin combined", "<a><b>true"],
  ["bisim choice coin combined", "<a>_{2/3} <b>true"],
  ["bisim choice coin combined", "<a>({1 <b>true} | {1 <c>true})"],
  ["bisim choice coin combined", "[a]{1/2 <b>true + 1/2 <c>true}"],
  ["bisim choice coin combined", "<mix a>{1/3 <b>true + 2/3 <c>true}"],
  ["bisim choice coin combined", "<<a>>{1/3 <b>true + 2/3 <c>true}"],
  ["sim rich choice combined", "<a>{1/2 (<b>true & <c>true) + 1/2 <b>true}"],
  ["bisim choice mixer", "<a>{1/2 <b>true + 1/2 <c>true}"],
  ["bisim slow choice", "[[a]][[c]]false"],
  ["sim choice onlyX", "<mix a>{1/2 <b>true + 1/2 <<c>>true}"],
  ["sim x y", "![b]false"],
  ["sim x y", "!!Forever"],
  ["sim x y", "[b]false"],
  ["sim y x", "!Never"],
  ["sim stop won", "!(win | false)"],
])("? %s is refuted by %s", async (question, formula) => {
  expect(await exerciseOn(`${MODEL}? ${question}`)(formula, false)).toMatchObject({ correct: true });
});

// Each of these separates two states that are related, so it can prove nothing.
test.each([
  ["bisim onlyX slow weak", "<a>true", /⟨a⟩⊤ counts single steps.*such as <<a>>/],
  ["bisim onlyX slow weak", "<mix a>true", /counts single steps/],
  ["bisim onlyX slow weak", "[tau]false", /such as \[\[\]\]/],
  ["bisim onlyX slow weak", "<<a>>true & !<tau>true", /counts single steps/],
  ["bisim choice mixer combined", "<a>{1/2 <b>true + 1/2 <c>true}", /single move.*Use <mix a>/],
  ["bisim choice mixer combined", "<a>{1/4 <b>true + 1/4 <c>true + 1/2 true}", /single move/],
  ["bisim choice mixer combined", "[a]({1 <b>true} | {1 <c>true})", /only one sum/],
  ["sim onlyX choice", "[[a]]<b>true", /forbids something/],
  ["sim onlyX choice", "!<mix a><c>true", /forbids something/],
  ["sim onlyX choice", "<<a>><c>true", /wrong way round/],
  ["sim x xy", "Never", /forbids something/],
  ["sim x xy", "Forever & nu X. [c]false & <b>X", /forbids something/],
  ["sim coin choice combined", "[a][<b>true]_{1/2}", /forbids something/],
  ["sim slow choice weak", "!<<a>><<c>>true", /forbids something/],
])("? %s is not refuted by %s", async (question, formula, reason) => {
  const mark = exerciseOn(`${MODEL}? ${question}`);
  expect(mark.task.holds).toBe(true);
  expect(await mark(formula, false)).toEqual({ correct: false, feedback: expect.stringMatching(reason) });
});

test("an equation with a strong modality proves no weak no, though the verdict is right", async () => {
  expect(await exerciseOn(`${MODEL}x ≈ y`)("Forever", false)).toEqual({
    correct: false,
    feedback: expect.stringMatching(/counts single steps.*<<b>>\.$/),
  });
});

test.each([
  ["<<a>><b>true", "choice, mixer, onlyX, rich, slow"],
  ["<mix a>{1/3 <b>true + 2/3 <c>true}", "choice, mixer"],
  ["<<a>>true & [[a]]<b>true", "onlyX, rich, slow"],
  ["![[a]]<b>true", "choice, mixer, coin"],
  ["mu X. <c>true | <<a>>X", "y, xy, choice, mixer"],
])("sat %s is marked, with a reason for each state that is wrong", async (formula, states) => {
  const mark = exerciseOn(`${MODEL}? sat ${formula}`);
  expect((await mark(states)).correct).toBe(true);
  const listed = states.split(", ");
  for (const state of ["choice", "coin", "slow", "stop", "rich"]) {
    const holds = listed.includes(state);
    const written = holds ? listed.filter((other) => other !== state) : [...listed, state];
    expect(await mark(written.join(", "))).toEqual({
      correct: false,
      feedback: expect.stringMatching(`^${state} ${holds ? "satisfies" : "does not satisfy"} .*because`),
    });
  }
});

test("compare is no exercise, and says what to ask instead", () => {
  expect(obstacleTo(exerciseOn(`${MODEL}? compare x y`).task)).toMatch(
    /just one of them, such as `bisim x y/,
  );
});

test("a failing pair is one pair, which further clicks replace", async () => {
  const mark = exerciseOn(`${MODEL}rel R = (x, y), (x, x)\n? simulation R`);
  expect(await mark("x, y", false)).toEqual({
    correct: true,
    feedback: expect.stringContaining("y cannot answer"),
  });
  await expect(mark("(x, y), (x, x)", false)).rejects.toBeInstanceOf(UnreadableAnswer);
  expect(afterClicks("pair", "(x, x)", ["x", "y"], [])).toBe("(x, y)");
});
