/** Holds the marking of exercises against the definitions, worked out here in whole twelfths and by brute force. */
import { expect, test } from "vitest";
import { afterClicks } from "../../web/embed/exercise/clicks.ts";
import { UnreadableAnswer } from "../../web/embed/exercise/grade.ts";
import { obstacleTo } from "../../web/embed/exercise/task.ts";
import { seeded } from "../api/product.ts";
import { sessionOn } from "../api/session.ts";
import {
  exerciseOn,
  massOf,
  PARTITIONS,
  pick,
  randomDistribution,
  STATES,
  sessions,
  someOf,
  sumText,
  total,
} from "./exercises.ts";

const SEEDS = Array.from({ length: 60 }, (_, seed) => seed);
const twelfthsIn = (fraction: string) =>
  (12 * Number(fraction.split("/")[0])) / Number(fraction.split("/")[1] ?? 1);

function randomModel(below) {
  const moves = STATES.flatMap((from) =>
    Array.from({ length: pick(below, [0, 1, 1, 1, 2]) }, () => ({
      from,
      action: pick(below, "aaab"),
      to: randomDistribution(below),
    })),
  );
  const winner = pick(below, STATES);
  const movesOf = (state, action) => moves.filter((move) => move.from === state && move.action === action);
  const behaviour = (state, classes) =>
    JSON.stringify([
      state === winner,
      ...[..."ab"].map((action) =>
        [
          ...new Set(
            movesOf(state, action).map(({ to }) => classes.map((members) => massOf(to, members)).join()),
          ),
        ].sort(),
      ),
    ]);
  const isBisimulation = (classes) =>
    classes.every((members) => new Set(members.map((state) => behaviour(state, classes))).size === 1);
  const [classes] = PARTITIONS.filter(isBisimulation).sort((a, b) => a.length - b.length);
  const lines = moves.map(({ from, action, to }) => `${from} -${action}-> ${sumText(to)}`);
  const text = `state ${STATES.join(", ")}\nlabel ${winner}: win\n${lines.join("\n")}\n`;
  return {
    text,
    winner,
    movesOf,
    isBisimulation,
    classes,
    classOf: (state) => classes.find((members) => members.includes(state)),
  };
}

/** Its text, and the states that satisfy it. */
function randomFormula(below, model, depth = 3) {
  const kind = depth === 0 ? below(2) : 2 + below(5);
  if (kind < 2) return kind ? { text: "win", states: [model.winner] } : { text: "true", states: STATES };
  const [{ text, states }, other] = [
    randomFormula(below, model, depth - 1),
    randomFormula(below, model, below(depth)),
  ];
  const where = (written, holds) => ({ text: written, states: STATES.filter(holds) });
  if (kind === 2) return where(`!${text}`, (state) => !states.includes(state));
  if (kind === 3)
    return where(
      `(${text} & ${other.text})`,
      (state) => states.includes(state) && other.states.includes(state),
    );
  const [action, least] = [pick(below, "aab"), pick(below, [3, 6, 12])];
  if (kind === 4) {
    const reached = [...other.states];
    for (const _ of STATES)
      reached.push(
        ...STATES.filter((state) =>
          model.movesOf(state, action).some(({ to }) => massOf(to, [...new Set(reached)]) >= least),
        ),
      );
    return where(`(mu X. ${other.text} | <${action}>[X]_{${least}/12})`, (state) => reached.includes(state));
  }
  const isEnough = ({ to }) => massOf(to, states) >= least;
  return kind === 5
    ? where(`<${action}>[${text}]_{${least}/12}`, (state) => model.movesOf(state, action).some(isEnough))
    : where(`[${action}][${text}]_{${least}/12}`, (state) => model.movesOf(state, action).every(isEnough));
}

test("only the coarsest bisimulation passes, and what is said of another partition is true", async () => {
  const seen = new Set();
  for (const seed of SEEDS) {
    const below = seeded(seed);
    const model = randomModel(below);
    const mark = exerciseOn(`${model.text}? classes`);
    for (const classes of PARTITIONS.filter((one) => model.isBisimulation(one) || below(6) === 0)) {
      const listed = classes.filter((members) => members.length > 1 || below(2));
      const written = listed.map((members) => `{${members.join(", ")}}`).join(", ") || "none";
      const { correct, feedback } = await mark(written);
      const place = `${model.text}${written}: ${feedback}`;
      expect(correct, place).toBe(classes === model.classes);
      expect(/^Your classes are a bisimulation/.test(feedback), place).toBe(model.isBisimulation(classes));
      const [, s, t] = feedback.match(/^You put (\w) and (\w)/) ?? [];
      if (s) {
        expect(
          classes.find((members) => members.includes(s)),
          place,
        ).toContain(t);
        expect(feedback.includes("can stay together"), place).toBe(model.classOf(s).includes(t));
      }
      const uneven = feedback.match(
        /(\w) has an? (\w)-move that gives your class \{(.*)\} probability (\S+), and the only \w-move of (\w) gives it ([\d/]+)/,
      );
      if (uneven) {
        const [, mover, action, members, own, replier, other] = uneven;
        const masses = (state) =>
          model.movesOf(state, action).map(({ to }) => massOf(to, members.split(", ")));
        expect(
          classes.map((one) => one.join(", ")),
          place,
        ).toContain(members);
        expect(masses(mover), place).toContain(twelfthsIn(own));
        expect([...new Set(masses(replier))], place).toEqual([twelfthsIn(other)]);
        expect(own).not.toBe(other);
      }
      const [, small, like] = feedback.match(/outside \{(.*)\} that behaves like (\w)/) ?? [];
      if (like) expect(model.classOf(like).length, place).toBeGreaterThan(small.split(", ").length);
      seen.add(feedback.match(/no two of them|some can be joined|label|cannot|the only|instead of/)?.[0]);
    }
  }
  expect([...seen].sort()).toEqual([
    "cannot",
    "instead of",
    "label",
    "no two of them",
    "some can be joined",
    "the only",
  ]);
});

test("a weight function or a set passes exactly if it meets the definition", async () => {
  const passed = { weights: 0, sets: 0 };
  for (const seed of SEEDS) {
    const below = seeded(seed);
    const randomEntries = () =>
      [2, 3, 3, 4].map((p) => ({ from: pick(below, STATES), to: pick(below, STATES), p }));
    const margin = (entries, end) =>
      Object.fromEntries(
        STATES.map((state) => [
          state,
          total(entries.filter((entry) => entry[end] === state).map(({ p }) => p)),
        ]),
      );
    const coupling = randomEntries();
    const [left, right] = [margin(coupling, "from"), margin(coupling, "to")];
    const pairs = [...coupling.filter(() => below(5)), ...randomEntries(), ...randomEntries()];
    const isRelated = (from, to) => pairs.some((pair) => pair.from === from && pair.to === to);
    const text = `state ${STATES.join(", ")}\ndist D = ${sumText(left)}\ndist E = ${sumText(right)}
      rel R = ${pairs.map(({ from, to }) => `(${from}, ${to})`).join(", ")}\n? lift D R E`;
    const mark = exerciseOn(text);

    // The second is another coupling. The others spoil a column, a row, or the whole.
    const [a, b, c, d] = coupling;
    const swapped = [a, { ...b, to: c.to }, { ...c, to: b.to }, d];
    for (const entries of [
      coupling,
      swapped,
      [{ ...a, to: d.to }, b, c, d],
      [{ ...a, from: "w" }, b, c, d],
      [a, b, c],
    ]) {
      const cells = STATES.flatMap((from) =>
        STATES.map((to) => ({
          from,
          to,
          p: margin(
            entries.filter((entry) => entry.from === from),
            "to",
          )[to],
        })),
      );
      const written = cells
        .filter(({ p }) => p > 0 || below(20) === 0)
        .map(({ from, to, p }) => `(${from}, ${to}) ${p}/12`)
        .join(", ");
      const isCoupling =
        JSON.stringify([margin(entries, "from"), margin(entries, "to")]) === JSON.stringify([left, right]);
      const { correct } = await mark(written, true);
      expect(correct, `${text}\n${written}`).toBe(
        isCoupling && entries.every(({ from, to }) => isRelated(from, to)),
      );
      passed.weights += Number(correct);
    }

    for (const set of [...STATES.map((state) => [state]), ...[1, 2, 3].map(() => someOf(below, STATES))]) {
      const masses = [
        massOf(left, set),
        massOf(
          right,
          STATES.filter((to) => set.some((from) => isRelated(from, to))),
        ),
      ];
      const { correct, feedback } = await mark(`{${set.join(", ")}}`, false);
      expect(correct, `${text}\n${set}`).toBe(masses[0] > masses[1]);
      expect(feedback.match(/(?<== )[\d/]+/g).map(twelfthsIn), feedback).toEqual(masses);
      passed.sets += Number(correct);
    }
  }
  expect(Math.min(passed.weights, passed.sets)).toBeGreaterThan(15);
});

test("only the states that satisfy a formula pass, and the feedback is about a state that is wrong", async () => {
  for (const seed of SEEDS) {
    const below = seeded(seed);
    const model = randomModel(below);
    const { text, states } = randomFormula(below, model);
    const mark = exerciseOn(`${model.text}? sat ${text}`);
    for (const listed of [states.toReversed(), someOf(below, STATES), someOf(below, STATES)]) {
      const { correct, feedback } = await mark(listed.join(", ") || "none");
      const place = `${model.text}${text}\n${listed}: ${feedback}`;
      const mistakes = STATES.filter((state) => listed.includes(state) !== states.includes(state));
      expect(correct, place).toBe(mistakes.length === 0);
      if (correct) continue;
      const [, state, verb] = feedback.match(/^(\w) (satisfies|does not satisfy) .*because/);
      expect(mistakes, place).toContain(state);
      expect(verb === "satisfies", place).toBe(states.includes(state));
    }
    const markAt = exerciseOn(`${model.text}? sat ${text} at s`);
    for (const verdict of [true, false])
      expect((await markAt("", verdict)).correct).toBe(verdict === states.includes("s"));
  }
});

test("a formula characterises a state exactly if it holds of its class", async () => {
  let passed = 0;
  for (const seed of SEEDS) {
    const below = seeded(seed);
    const model = randomModel(below);
    const mark = exerciseOn(`${model.text}? characterise s`);
    for (const depth of [1, 1, 2, 2, 3, 3]) {
      const { text, states } = randomFormula(below, model, depth);
      const { correct, feedback } = await mark(text);
      const place = `${model.text}${text}: ${feedback}`;
      expect(correct, place).toBe(states.join() === model.classOf("s").join());
      passed += Number(correct);
      if (!states.includes("s")) expect(feedback, place).toContain("false of s");
      else if (!correct)
        expect(
          states.filter((state) => !model.classOf("s").includes(state)),
          place,
        ).toContain(feedback.match(/also true of (\w)/)[1]);
    }
  }
  expect(passed).toBeGreaterThan(5);
});

const ODD = `"a, {b}" -go-> 1/4 none + 3/4 s'\n1 -go-> 1/4 none + 3/4 σ\nlabel none: R\nrel R = (1, none), (1, s')
dist D = 1\ndist E = 1/4 none + 3/4 s'\n`;

test.each([
  ["classes", undefined, `{"a, {b}", 1}, {s', σ}`],
  ["classes", undefined, `{{σ s’} {none}\n{“a, {b}”, "1"}}.`],
  ["lift D R E", true, "w(1, none) = 25%; w(1, s') = 1 - 1/4"],
  ["lift D R E", true, `{(1,s'): 0.75\n("a, {b}", σ) 0, (1, none) ¼}`],
  ["lift D equal E", false, "A = {1}"],
  ["sat R", undefined, "none"],
  ["sat false", undefined, "∅"],
  ["sat <go>true", undefined, `{1, "a, {b}", 1}`],
  ["characterise 1", undefined, "⟨go⟩⊤"],
])("%s takes names and numbers in any spelling: %s %s", async (question, verdict, written) => {
  expect(await exerciseOn(`${ODD}? ${question}`)(written, verdict)).toMatchObject({ correct: true });
});

test.each([
  ["classes", undefined, "s', σ", "between braces"],
  ["classes", undefined, "{(s', σ)}", "between braces"],
  ["classes", undefined, `{s', σ}, {1, "σ"}`, "`σ` is listed twice"],
  ["classes", undefined, "{s', D}", "`D`"],
  ["lift D R E", true, "(1, none), (1, s')", "with its weight"],
  ["lift D R E", true, "(1, none) -1/4, (1, s') 5/4", "`-1/4` is not"],
  ["lift D R E", true, "(1, none) 1/8, (1, none) 1/8, (1, s') 3/4", "listed twice"],
  ["lift D R E", false, "(1, none)", "only states"],
  ["sat R", undefined, "nome", "no state `nome`"],
  ["characterise 1", undefined, "<go>true at 1", "no `at`"],
  ["characterise σ", undefined, "mine; label σ: mine", "no further statement"],
])("%s does not mark what it cannot read: %s %s", async (question, verdict, written, complaint) => {
  const error = await exerciseOn(`${ODD}? ${question}`)(written, verdict).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(UnreadableAnswer);
  expect(error.message).toContain(complaint);
});

test("a distance whose own answer has only bounds is still marked exactly", async () => {
  // Only a model that takes seconds gets bounds, so the value is withheld here. d = 1/2 · (1/3 d + 1/6).
  const text = "s -a-> 1/2 s + 1/2 stop\nt -a-> 1/3 t + 2/3 stop\nd(s, t) discount 1/2";
  const mark = exerciseOn(text, { overrides: { value: undefined } });
  expect([(await mark("0.1")).correct, (await mark("1/4")).correct]).toEqual([true, false]);
});

test("the states of two attached files are named as in the document", async () => {
  const files = ["a.aut", "b.aut"].map((name) => ({ name, content: 'des (0,1,2)\n(0,"a",1)\n' }));
  const marks = [
    await exerciseOn("? classes", { files })("{left.0, right.0}, {left.1, right.1}"),
    await exerciseOn("? sat <a>true", { files })("left.0, right.0"),
    await exerciseOn("? lift left.init bisimilar right.init", { files })("(left.0, right.0) 1", true),
    await exerciseOn("? bisim left.init right.init", { files })("(left.0, right.0), (left.1, right.1)", true),
  ];
  expect(marks.map(({ correct }) => correct)).toEqual([true, true, true, true]);
});

test("a lifting whose pairs the core does not list is no exercise", () => {
  const obstacleAt = (size: number) => {
    const states = Array.from({ length: size }, (_, at) => `s${at}`);
    const session = sessionOn(
      `state ${states.join(", ")}\ndist D = ${states.map((state) => `1/${size} ${state}`).join(" + ")}\n? lift D bisimilar D`,
    );
    sessions.push(session);
    const { answer } = session.answer(0);
    return [answer.edges.length === size * size, obstacleTo(answer)];
  };
  expect(obstacleAt(200)).toEqual([true, undefined]);
  expect(obstacleAt(201)).toEqual([false, expect.stringContaining("too wide")]);
});

test("clicks join classes and toggle states, and keep a text that cannot be read", () => {
  expect(afterClicks("partition", "{a, b}, {e}, {c, d}", ["b", "c"], [])).toBe("{e}, {a, b, c, d}");
  expect(afterClicks("partition", "{a, b", ["c", "d"], [])).toBe("{a, b, {c, d}");
  expect(afterClicks("states", "none", ["a"], ["a"])).toBe("a");
  expect(afterClicks("states", `{a, "b c"}`, ['"b c"'], [])).toBe("a");
});
