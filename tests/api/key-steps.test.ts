import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { describeStep } from "../../wasm/narration/index.ts";
import { isKeyStep } from "../../wasm/narration/key-steps.ts";
import { plain } from "../../wasm/narration/sentence.ts";
import { decisionAfter } from "../../web/components/player/decisions.ts";
import { root, seeded } from "./product.ts";
import { answersForPage, sessionOn } from "./session.ts";

const STATES = ["s0", "s1", "s2", "s3", "s4", "s5"];
/** In twelfths. */
const SHAPES = [[12], [12], [6, 6], [4, 8], [4, 4, 4], [3, 3, 6]];
const READINGS = ["line", "key", "key with Predict"];

/** The answers that have a trace of at most `most` steps. */
function traces(text, most = 5000) {
  const session = sessionOn(text);
  const answers = session.edit(text).questions.flatMap((_, question) => {
    const { answer } = session.answer(question);
    const { total } = session.steps(question, 0, 1);
    return total > 0 && total <= most ? [{ ...answer, steps: session.steps(question, 0, total).steps }] : [];
  });
  session.close();
  return answers;
}

const examples = join(root, "web", "examples");
const example = (name) => traces(readFileSync(join(examples, name), "utf8"));
const gallery = readdirSync(examples)
  .filter((name) => name.endsWith(".plts"))
  .flatMap(example);

/** A model that the tests can read for themselves, with the traces of some questions about it. */
function randomCase(seed) {
  const random = seeded(seed);
  const actions = [["a"], ["a", "b"], ["", "a"]][seed % 3];
  const moves = Array.from({ length: 6 + random(5) }, (_, at) => {
    const first = random(6);
    const to = SHAPES[random(SHAPES.length)].map((share, next) => [STATES[(first + next) % 6], share]);
    return {
      from: STATES[at < 5 ? at : random(6)],
      action: actions[random(4) === 0 ? actions.length - 1 : 0],
      to,
    };
  });
  const lines = moves.map(
    ({ from, action, to }) =>
      `${from} -${action}-> ${to.map(([state, share]) => `${share}/12 ${state}`).join(" + ")}`,
  );
  const model = `state ${STATES.join(", ")}\n${lines.join("\n")}\n${seed % 2 ? "label s4: p\n" : ""}`;
  const questions = [
    "dist D = 1/2 s0 + 1/3 s1 + 1/6 s2\ndist E = 1/4 s2 + 1/4 s3 + 1/2 s4",
    `rel Q = ${Array.from({ length: 6 }, () => `(s${random(3)}, s${2 + random(3)})`).join(", ")}`,
    "? bisim s0 s1\n? sim s0 s1\n? sim s2 s2\n? bisim D E\n? sim D s3\n? lift D Q E\n? lift s0 Q s2\n? classes",
  ];
  // The long traces would take most of the time, and have nothing new.
  return {
    seed,
    model,
    moves,
    answers: traces(model + questions.join("\n"), 400),
  };
}

const cases = Array.from({ length: 60 }, (_, seed) => randomCase(seed));
const everyTrace = [...gallery, ...cases.flatMap(({ answers }) => answers)];
const isSearch = ({ query }) => query === "bisim" || query === "sim";
const ours = everyTrace.filter((answer) => isSearch(answer) || ["lift", "classes"].includes(answer.query));

/** The steps that a reader is shown. After a guess, the player shows the very next step. */
function stops(answer, reading) {
  const { steps } = answer;
  const pace = reading === "line" ? "line" : "key";
  const asks = (index) => reading === "key with Predict" && decisionAfter(steps, index) !== undefined;
  return steps.flatMap((step, index) => {
    const isEnd = index === 0 || index === steps.length - 1;
    if (pace === "key" && !isEnd && !isKeyStep(steps, index) && !asks(index) && !asks(index - 1)) return [];
    return [{ step, index, text: plain(describeStep(step, answer, { steps, index, pace })) }];
  });
}

test("the opening example takes about a dozen presses, where every line takes 57", () => {
  const [answer] = example("01-one-coin.plts");
  expect(answer.steps).toHaveLength(58);
  expect(stops(answer, "key").map(({ index }) => index + 1)).toEqual([
    1, 5, 10, 15, 25, 30, 35, 40, 50, 51, 52, 53, 54, 55, 58,
  ]);
  expect(stops(answer, "key")[5].text).toMatch(/^u and z are not bisimilar: u can do b, and z cannot\./);
});

test("every failure, restart, split and pivot is a key step", () => {
  const kinds = new Set();
  for (const { steps } of everyTrace) {
    for (const [index, { kind, holds, run }] of steps.entries()) {
      const isRestart = kind === "wrongAssumption" || (kind === "bis" && run > 1);
      if (!isRestart && !(kind === "matchResult" && !holds) && !["split", "enter", "pivot"].includes(kind))
        continue;
      kinds.add(kind);
      expect(isKeyStep(steps, index), `${kind} at ${index}`).toBe(true);
    }
  }
  expect(kinds.size).toBe(6);
});

test("a search never stops inside a flow between two single states, and shows all of a flow with a choice", () => {
  const seen = { single: 0, choice: 0 };
  for (const { steps } of everyTrace.filter(isSearch)) {
    for (const [start, { kind, left, right, edges }] of steps.entries()) {
      if (kind !== "network") continue;
      const end = steps.findIndex((step, at) => at > start && step.kind === "checked");
      const keys = steps.slice(start, end + 1).map((_, at) => isKeyStep(steps, start + at));
      if (left.length + right.length === 2) {
        seen.single++;
        expect(keys).not.toContain(true);
      } else if (
        Math.min(left.length, right.length) > 1 &&
        edges.length > Math.min(left.length, right.length)
      ) {
        seen.choice++;
        expect(keys).not.toContain(false);
      }
    }
  }
  expect(Math.min(seen.single, seen.choice)).toBeGreaterThan(50);
});

test("a trace that has arrived only 100 steps ahead has the same key steps and sentences", () => {
  for (const answer of gallery) {
    const whole = new Map(stops(answer, "key").map(({ index, text }) => [index, text]));
    const copy = structuredClone(answer.steps);
    for (let index = 1; index < copy.length - 1; index++) {
      const steps = copy.slice(0, index + 101);
      const text = plain(describeStep(steps[index], answer, { steps, index, pace: "key" }));
      expect(isKeyStep(steps, index) ? text : undefined).toBe(whole.get(index));
    }
  }
});

test("narrating a trace reads each step a bounded number of times, however deep the search goes", () => {
  const ring = Array.from({ length: 400 }, (_, at) => `s${at} -a-> s${(at + 1) % 400}`);
  const [answer] = traces(`${ring.join("\n")}\nt -a-> t\n? bisim s0 t`);
  let reads = 0;
  const steps = new Proxy(structuredClone(answer.steps), {
    get(target, key) {
      reads++;
      return target[key];
    },
  });
  expect(stops({ ...answer, steps }, "key").length).toBeGreaterThan(400);
  expect(reads / answer.steps.length).toBeLessThan(50);
});

test("a simulation is never told, or asked about, in the words of bisimilarity", () => {
  const texts = everyTrace
    .filter(({ query }) => query === "sim")
    .flatMap((answer) => [
      ...READINGS.flatMap((reading) => stops(answer, reading).map(({ text }) => text)),
      ...answer.steps
        .flatMap((_, index) => decisionAfter(answer.steps, index)?.guesses ?? [])
        .map(({ reason }) => plain(reason ?? [])),
    ]);
  expect(texts.filter((text) => /bis/i.test(text))).toEqual([]);
  expect(texts.filter((text) => text.includes("NotSim")).length).toBeGreaterThan(100);
});

/** Each term, and the words that explain it. */
const TERMS = [
  [/\bMatch\b/, /(from pair to pair|in pairs, move by move) \(Match\)/],
  [/\bMatchAction\b/, /one action at a time \(MatchAction\)/],
  [/\bVisited\b/, /Visited keeps the pairs met/],
  [/\bNot(Bis|S)im\b/, /im those that fail/],
  [
    /\bAssumed\b/,
    /Assumed, the pairs (that are )?assumed to pass|we assume that it passes, and note that in Assumed/,
  ],
  [/\bClose\b/, /is tested( first)? \(Close\)/],
  [/\bR\b/, /those that pass form a relation R|^Can .* along pairs of R/],
  [/\bCheck\b/, /must flow from “in” to “out”.* That test is Check/],
  [/weight function/, /are called a weight function|sharing out, along pairs of R, is a weight function/],
  [/\bcut\b/, /This bottleneck is a cut/],
  [/\bblocks?\b/, /A block is a group of states/],
  [/\blevel\b/i, /Each level looks one move further/],
];

test.each(READINGS)("a term is explained where it is first met, at the pace %s", (reading) => {
  const met = new Set();
  for (const answer of ours) {
    const texts = stops(answer, reading).map(({ text }) => text);
    for (const [term, explanation] of TERMS) {
      const first = texts.find((text) => term.test(text));
      if (first === undefined) continue;
      met.add(term);
      expect(first).toMatch(explanation);
    }
  }
  // Only every line names MatchAction.
  expect(met.size).toBe(TERMS.length - (reading === "line" ? 0 : 1));
});

test.each(READINGS)("with short names, every sentence fits the player, at the pace %s", (reading) => {
  const texts = ours.flatMap((answer) => stops(answer, reading).map(({ text }) => text));
  const hasLongName = (text) => /\{go\}|\{put, ack\}|Paid|a=\d, b=\d, c=\d/.test(text);
  expect(texts.filter((text) => text.length > 170 && !hasLongName(text))).toEqual([]);
  expect(texts.filter((text) => /[⊥⊤]|\b1 to place|undefined| {2}|^[^ ]*$/.test(text))).toEqual([]);
});

/** The steps that entered the calls of Match around a step, outermost first. This goes by depth, as the narration does not. */
function matchesAround(steps, index) {
  const calls = [];
  let depth = steps[index].depth + (["match", "labels", "matchResult"].includes(steps[index].kind) ? 1 : 0);
  for (let at = index; at >= 0 && depth > 2; at--) {
    if (steps[at].depth >= depth) continue;
    depth = steps[at].depth + (steps[at].kind === "match" ? 0 : 1);
    if (steps[at].kind === "match") calls.unshift(steps[at]);
  }
  return calls;
}

test.each(["line", "key"])(
  "a trace says so just when it returns to an outer pair, at the pace %s",
  (reading) => {
    let returns = 0;
    for (const answer of everyTrace.filter(isSearch)) {
      let before = [];
      for (const { step, index, text } of stops(answer, reading)) {
        if (["wrongAssumption", "bis", "done"].includes(step.kind)) {
          before = [];
          continue;
        }
        const calls = matchesAround(answer.steps, index);
        const isBack = before.length > calls.length && calls.every((call, at) => call === before[at]);
        const pair = calls.at(-1)?.pair.map((name) => (name.startsWith("a=") ? `(${name})` : name));
        const place = pair ? `(${pair.join(", ")})` : "the start";
        expect(text.startsWith(isBack ? `Back at ${place}, ` : "Back at"), text).toBe(isBack);
        returns += Number(isBack);
        before = calls;
      }
    }
    expect(returns).toBeGreaterThan(500);
  },
);

const twelfths = (fraction) => (12 * Number(fraction.split("/")[0])) / Number(fraction.split("/")[1] ?? 1);
const massOn = ({ to }, isIn) => to.reduce((sum, [state, share]) => sum + (isIn(state) ? share : 0), 0);
const namesIn = (words) => words.match(/s\d/g);

test("what a key step says of a pair is true of the model", () => {
  const seen = { verdict: 0, canDo: 0, odds: 0, target: 0 };
  for (const { seed, model, moves, answers } of cases) {
    const pairs = STATES.flatMap((s) => STATES.flatMap((t) => [`bisim ${s} ${t}`, `sim ${s} ${t}`]));
    const truths = answersForPage(model + pairs.map((question) => `? ${question}`).join("\n"));
    const movesOf = (state, action) => moves.filter((move) => move.from === state && move.action === action);
    for (const answer of answers.filter(isSearch)) {
      const isRelated = (s, t) => truths[pairs.indexOf(`${answer.query} ${s} ${t}`)].holds;
      for (const { step, text } of stops(answer, "key").filter(({ step }) => step.kind === "matchResult")) {
        const [s, t] = step.pair;
        const where = `seed ${seed}: ${text}`;
        if (!text.includes("if the assumptions hold")) {
          seen.verdict++;
          expect(isRelated(s, t), where).toBe(!/not (bisimilar|simulate)/.test(text));
        }
        const [, able, action = "", unable] =
          text.match(/(s\d) (?:can do (\w)|has an unnamed move), and (s\d)/) ?? [];
        if (able) {
          seen.canDo++;
          expect([movesOf(able, action).length > 0, movesOf(unable, action).length], where).toEqual([
            true,
            0,
          ]);
        }
        const target = text.match(/their (?:(\w)-|unnamed )moves lead to \((s\d), (s\d)\), which has failed/);
        if (target) {
          seen.target++;
          const ends = [s, t].map((state) => movesOf(state, target[1] ?? "")[0].to);
          expect(ends, where).toEqual([[[target[2], 12]], [[target[3], 12]]]);
          expect(isRelated(target[2], target[3]), where).toBe(false);
        }
        const odds = text.match(
          /: (?:a move|(\w)) takes s\d to (.*?) (?:for certain|with probability (\S+)), but (?:.* just (\S+)\.)?/,
        );
        if (!odds) continue;
        seen.odds++;
        const [[ours], [theirs]] = [s, t].map((state) => movesOf(state, odds[1] ?? ""));
        const cut = namesIn(odds[2]);
        expect(
          massOn(ours, (state) => cut.includes(state)),
          where,
        ).toBe(twelfths(odds[3] ?? "1"));
        const matching = massOn(theirs, (state) => cut.some((own) => isRelated(own, state)));
        expect(matching, where).toBeLessThanOrEqual(twelfths(odds[4] ?? "0"));
      }
    }
  }
  expect(Math.min(...Object.values(seen)), JSON.stringify(seen)).toBeGreaterThan(20);
});

test("the probabilities that a split is said to rest on are those of the model", () => {
  let seen = 0;
  for (const { seed, moves, answers } of cases) {
    const answer = answers.at(-1);
    for (const { step, text } of stops(answer, "key")) {
      const said = text.match(
        /(?:on (\w), )?(s\d) can (move into|avoid) the ∼.-block of (.*?)(?: with probability (\S+))?, but (?:for )?(s\d) (.*)\.$/,
      );
      if (!said) continue;
      seen++;
      const [, action = "", mover, , named, own = "0", other, rest] = said;
      const { blocks } = answer.steps.find(({ kind, level }) => kind === "level" && level === step.level - 1);
      const inside = blocks.filter((block) => namesIn(named).some((state) => block.includes(state))).flat();
      const masses = (state) =>
        moves
          .filter((move) => move.from === state && move.action === action)
          .map((move) => massOn(move, (target) => inside.includes(target)));
      expect(masses(mover), `seed ${seed}: ${text}`).toContain(twelfths(own));
      expect(new Set(masses(other)), `seed ${seed}: ${text}`).toEqual(
        new Set([twelfths(rest.match(/[\d/]+$/)?.[0] ?? "0")]),
      );
    }
  }
  expect(seen).toBeGreaterThan(20);
});

test("the sentence before a question of Predict is the same without the steps that answer it", () => {
  let asked = 0;
  for (const answer of ours) {
    const shown = new Map(stops(answer, "key with Predict").map(({ index, text }) => [index, text]));
    const steps = [];
    for (const [index, step] of structuredClone(answer.steps).entries()) {
      steps.push(step);
      if (!decisionAfter(answer.steps, index)) continue;
      asked++;
      expect(plain(describeStep(step, answer, { steps, index, pace: "key" }))).toBe(shown.get(index));
    }
  }
  expect(asked).toBeGreaterThan(1000);
});

test("a round after skipped ones says since when the distance has risen", () => {
  const [answer] = example("15-how-far-apart.plts");
  const { steps } = answer;
  const index = steps.findIndex(({ round }) => round === 8);
  const told = (pace) => plain(describeStep(steps[index], answer, { steps, index, pace }));
  expect(told("key")).toContain("has risen since m₄, to");
  expect(told("line")).toContain("rises from 63/320");
});
