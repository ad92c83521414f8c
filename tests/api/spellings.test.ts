/** Each spelling of a seeded random model, term or formula means the same as its plain form. */
import { describe, expect, test } from "vitest";
import { answersTo, filesOf, seeded } from "./product.ts";
import { sessionOn } from "./session.ts";

const SEEDS = 30;
const STATES = ["s", "t'", "7", "p", '"two words"', "λ"];
const times = (count, item) => Array.from({ length: count }, (_, at) => item(at));
const pick = (random, items) => items[random(items.length)];

/** Weights as whole shares of `total`, on distinct states. */
function randomDistribution(random, states = STATES) {
  const shares = states.filter(() => random(2)).map((state) => [state, 1 + random(5)]);
  if (shares.length === 0) shares.push([pick(random, states), 1]);
  return { shares, total: shares.reduce((sum, [, share]) => sum + share, 0) };
}

const joined =
  (write, between) =>
  ({ shares, total }) =>
    shares.map(([state, share]) => write(state, `${share}/${total}`, share, total)).join(between);
const plainSum = joined((state, weight) => `${weight} ${state}`, " + ");

/** `t +_p u +_q v`, where each probability is a share of what is left. */
const chain =
  (operator) =>
  ({ shares, total }) => {
    let rest = total;
    return shares
      .map(([state, share], at) => {
        const weight = `${share}/${rest}`;
        rest -= share;
        return at === shares.length - 1 ? state : `${state} ${operator(weight)} `;
      })
      .join("");
  };

/** The model's transitions, with the states in one order whatever the text's. */
function modelOf(text) {
  const session = sessionOn(text);
  const { states, transitions } = session.graph({ limit: 1000 });
  session.close();
  const lines = transitions.map(({ from, action, to }) => JSON.stringify([from, action, to.toSorted()]));
  return { states: states.map(({ name }) => name).sort(), transitions: lines.sort() };
}

/** A speller may add definitions through `define`, which gives the new name. */
function documentOf(moves, spell, statement = (from, action, target) => `${from} -${action}-> ${target}`) {
  const definitions = [];
  const define = (keyword, value) => {
    const name = `N${definitions.length}`;
    definitions.push(`${keyword} ${name} = ${value}`);
    return name;
  };
  const lines = moves.map(({ from, action, target }) => statement(from, action, spell(target, define)));
  return [...lines, ...definitions].join("\n");
}

const randomMoves = (random) =>
  times(1 + random(6), () => ({
    from: pick(random, STATES),
    action: pick(random, ["a", "b", ""]),
    target: randomDistribution(random),
  }));

const viaConstants = (keyword) => (target, define) =>
  joined((state, weight) => `${define(keyword, weight)} ${state}`, " + ")(target);

const DISTRIBUTIONS = {
  "a map": (target) => `{${joined((state, weight) => `${state}: ${weight}`, ", ")(target)}}`,
  "a map with ↦": (target) => `{${joined((state, weight) => `${state} ↦ ${weight}`, ",\n  ")(target)}}`,
  "a map in square brackets": (target) =>
    `[${joined((state, weight) => `${state} |-> ${weight}`, ", ")(target)}]`,
  "⊕": joined((state, weight) => `${weight} ${state}`, " ⊕ "),
  "a sum in braces": (target) => `{${plainSum(target)}}`,
  "point distributions": joined((state, weight) => `${weight}·δ(${state})`, " + "),
  "+_p": chain((weight) => `+_{${weight}}`),
  "⊕_p": chain((weight) => `⊕_${weight}`),
  "p⊕": chain((weight) => `${weight}⊕`),
  constants: viaConstants("const"),
  arithmetic: joined(
    (state, _, share, total) => `(1 - (${total - share}*3/${total}^2) * ${total}/3) ${state}`,
    " + ",
  ),
  "constants in arithmetic": (target, define) =>
    joined(
      (state, _, share, total) => `${share}${define("const", `1/${2 * total}`)}(1 + 1) * ${state}`,
      " + ",
    )(target),
  "a named distribution": (target, define) => define("dist", plainSum(target)),
  "a mixture of named distributions": (target, define) =>
    `1/3 ${define("dist", plainSum(target))} + 2/3 ${define("dist", define("dist", plainSum(target)))}`,
  "a definition without its keyword": (target, define) => define("", plainSum(target)),
};

test.each(Object.entries(DISTRIBUTIONS))("%s gives the model of the plain sum", (_, spell) => {
  for (let seed = 0; seed < SEEDS; seed++) {
    const moves = randomMoves(seeded(seed));
    const text = documentOf(moves, spell);
    expect(modelOf(text), `seed ${seed}:\n${text}`).toEqual(modelOf(documentOf(moves, plainSum)));
  }
});

test.each(["; ", ", ", ",\n", ".\n", " and ", ", and ", " where ", ", where\n", "\nwith "])(
  "%j between statements gives the model of their lines",
  (between) => {
    for (let seed = 0; seed < SEEDS; seed++) {
      const lines = documentOf(randomMoves(seeded(seed)), DISTRIBUTIONS["a definition without its keyword"]);
      const text = `${lines.replaceAll("\n", between)}.`;
      expect(modelOf(text), `seed ${seed}:\n${text}`).toEqual(modelOf(lines));
    }
  },
);

test("a relation that is given by its classes, or with `∪ Id`, has the pairs of the plain list", async () => {
  for (let seed = 0; seed < SEEDS; seed++) {
    const random = seeded(seed);
    const places = STATES.map(() => random(3));
    const classes = [0, 1, 2].map((place) => STATES.filter((_, at) => places[at] === place));
    const pairs = classes.flatMap((members) => members.flatMap((s) => members.map((t) => [s, t])));
    const listed = (some) => `{${some.map(([s, t]) => `(${s}, ${t})`).join(", ")}}`;
    const text = `state ${STATES.join(", ")}
      rel A = ${listed(pairs)}
      B = {${classes.filter((members) => members.length > 1).map((members) => `{${members.join(", ")}}`)}}
      C = ${listed(pairs.filter(([s, t]) => s !== t))} ∪ Id
      ? bisimulation A; ? bisimulation B; ? bisimulation C`;
    const [plain, ...others] = (await answersTo(text)).map(({ relation }) => relation.toSorted());
    expect(others, `seed ${seed}:\n${text}`).toEqual([plain, plain]);
  }
});

describe("a matrix", () => {
  function randomChain(seed) {
    const random = seeded(seed);
    const states = STATES.slice(0, 2 + random(5));
    const targets = states.map(() => randomDistribution(random, states));
    const rows = targets.map(({ shares, total }) =>
      states.map((state) => (new Map(shares).has(state) ? `${new Map(shares).get(state)}/${total}` : "0")),
    );
    return {
      states,
      rows,
      plain: states.map((state, at) => `${state} --> ${plainSum(targets[at])}`).join("\n"),
    };
  }

  test.each([
    ["with semicolons", (rows) => `[${rows.map((row) => row.join(" ")).join("; ")}]`],
    [
      "with a row on each line",
      (rows) => `[\n${rows.map((row) => `  ${row.join("\t")}  # a row\n`).join("")}]`,
    ],
    ["as a list of lists", (rows) => `[${rows.map((row) => `[${row.join(",")}]`).join(",\n ")}]`],
    [
      "with arithmetic",
      (rows) => `[${rows.map((row) => row.map((entry) => `1 - (1-${entry})`).join(" ")).join("\n")}]`,
    ],
  ])("%s gives the model of its transitions", (_, spell) => {
    for (let seed = 0; seed < SEEDS; seed++) {
      const { states, rows, plain } = randomChain(seed);
      const text = `matrix ${states.join(", ")} = ${spell(rows)}`;
      expect(modelOf(text), `seed ${seed}:\n${text}`).toEqual(modelOf(plain));
    }
  });

  test.each([",", ";", "\t"])("in a file with the separator %j gives the same chain", async (separator) => {
    for (let seed = 0; seed < SEEDS; seed++) {
      const { states, rows, plain } = randomChain(seed);
      // The columns come in the opposite order.
      const table = [["", ...states], ...rows.map((row, at) => [states[at], ...row])];
      const csv = table.map(([name, ...cells]) => [name, ...cells.reverse()].join(separator)).join("\n");
      const text = states
        .map((state, at) => `label ${state}: l${at}\n? bisim left.${state} right.${state}`)
        .join("\n");
      const answers = await answersTo(text, { files: filesOf({ "m.csv": csv, "m.plts": plain }) });
      expect(
        answers.map(({ holds }) => holds),
        `seed ${seed}:\n${csv}`,
      ).toEqual(states.map(() => true));
    }
  });
});

describe("a process", () => {
  const NAMES = ["A", "B", "C"];

  /** Gives a function from a dialect to the term's text. */
  function randomTerm(random, depth) {
    if (depth === 0) {
      const name = pick(random, [...NAMES, undefined]);
      return (dialect) => name ?? dialect.nil;
    }
    const action = pick(random, ["a", "b", "'a", "tau"]);
    const { shares, total } = randomDistribution(random, [0, 1, 2]);
    const branches = shares.map(([, share]) => [randomTerm(random, random(depth)), share]);
    const other = random(3) === 0 ? randomTerm(random, depth) : undefined;
    return (dialect) => {
      const sum = { total, shares: branches.map(([term, share]) => [`(${term(dialect)})`, share]) };
      return `${action}.${dialect.sum(sum)}${other ? ` + ${other(dialect)}` : ""}`;
    };
  }

  const PLAIN = {
    nil: "0",
    sum: (sum) => `{${plainSum(sum)}}`,
    define: (name, term) => `proc ${name} = ${term}`,
    hidden: "{a}",
  };
  const bracketed = (spell) => ({ ...PLAIN, sum: (sum) => `(${spell(sum)})` });

  function textOf(seed, dialect) {
    const random = seeded(seed);
    const definitions = NAMES.map((name) => dialect.define(name, randomTerm(random, 2)(dialect)));
    return [dialect.head ?? "", ...definitions, dialect.define("S", `(A | B) \\ ${dialect.hidden}`)].join(
      "\n",
    );
  }

  test.each([
    ["+_p", bracketed(chain((weight) => `+_{${weight}}`))],
    ["⊕_p", bracketed(chain((weight) => `⊕_${weight}`))],
    ["⊕p", bracketed(chain((weight) => `⊕${weight}`))],
    ["a sum in brackets", bracketed(plainSum)],
    ["PCCS's weights", bracketed(joined((term, weight) => `[${weight}]${term}`, " + "))],
    ["a map", { ...PLAIN, sum: (sum) => `{${joined((term, weight) => `${term} ↦ ${weight}`, ", ")(sum)}}` }],
    [
      "constants",
      {
        ...PLAIN,
        head: "const one = 1",
        sum: (sum) => `{${joined((term, weight) => `(${weight})one ${term}`, " + ")(sum)}}`,
      },
    ],
    [
      "CAAL's text",
      {
        ...PLAIN,
        head: "* CAAL\nset L = {a};",
        define: (name, term) => `${name} =\n  ${term};`,
        hidden: "L",
      },
    ],
    [
      "the Workbench's text",
      { ...PLAIN, nil: "nil", define: (name, term) => `agent ${name} = ${term}; * done` },
    ],
  ])("with %s gives the model of the plain term", (_, dialect) => {
    for (let seed = 0; seed < SEEDS; seed++) {
      const text = textOf(seed, dialect);
      expect(modelOf(text), `seed ${seed}:\n${text}`).toEqual(modelOf(textOf(seed, PLAIN)));
    }
  });

  test.each([" + ", " | "])("that is a distribution is multiplied out by `%s`", async (operator) => {
    for (let seed = 0; seed < SEEDS; seed++) {
      const random = seeded(seed);
      const [left, right] = [randomDistribution(random, NAMES), randomDistribution(random, NAMES)];
      const shares = left.shares.flatMap(([a, p]) =>
        right.shares.map(([b, q]) => [`(${a}${operator}${b})`, p * q]),
      );
      const text = `${textOf(seed, PLAIN)}
        Left = ${plainSum(left)}; Right = ${plainSum(right)}; Both = Left${operator}Right
        Named = go.Both; Plain = go.{${plainSum({ shares, total: left.total * right.total })}}`;
      const targetOf = (state) =>
        modelOf(text)
          .transitions.map((line) => JSON.parse(line))
          .find(([from]) => from === state)[2];
      expect(targetOf("Named"), `seed ${seed}:\n${text}`).toEqual(targetOf("Plain"));
    }
  });
});

describe("a question", () => {
  test.each([
    [
      "bisim S T",
      "S ~ T",
      "? S∼T?",
      "strongeq(S, T);",
      "? bisim(S,T)",
      "(a) Is S ∼ T?",
      "b) S ~ T",
      "2. Is S ~ T?",
    ],
    ["sim S T", "sim(S, T)"],
    ["distance S T", "d(S, T)", "d(S, T) = ?", "? distance(S, T)", "Compute d(S, T)."],
    ["distance S T discount 1/2", "Compute d(S, T) for discount factor c = 1/2."],
    ["sat [a]false at S", "S ⊨ [a]false", "? S |= [a]false.", "Decide whether S ⊨ [a]false holds."],
  ])("`%s` has the same answer in its short forms", async (question, ...forms) => {
    for (let seed = 0; seed < SEEDS; seed++) {
      const random = seeded(seed);
      const [s, t] = [pick(random, STATES), pick(random, STATES)];
      const model = `${documentOf(randomMoves(random), plainSum)}\nstate ${STATES.join(", ")}`;
      const questions = [`? ${question}`, ...forms].join("\n").replaceAll("S", s).replaceAll("T", t);
      const answers = await answersTo(`${model}\n${questions}`);
      const [plain, ...others] = answers.map(({ line, ...answer }) => answer);
      expect(others, `seed ${seed}`).toEqual(forms.map(() => plain));
    }
  });

  function randomFormula(random, depth) {
    const [kind, action, bound] = [
      depth === 0 ? random(3) - 1 : 2 + random(3),
      pick(random, ["a", "b"]),
      `${random(7)}/6`,
    ];
    if (kind < 0) return (dialect) => dialect.refuses(action);
    if (kind < 2) return (dialect) => dialect.truth[kind];
    const [first, second] = [randomFormula(random, depth - 1), randomFormula(random, random(depth))];
    if (kind === 2) return (dialect) => `(!${first(dialect)} & ${second(dialect)})`;
    return (dialect) => dialect.atLeast(action, bound, first(dialect));
  }

  const PLAIN = {
    truth: ["true", "false"],
    refuses: (a) => `[${a}]false`,
    atLeast: (a, p, φ) => `<${a}>{${p} ${φ} + ${6 - Number(p[0])}/6 true}`,
  };

  test.each([
    ["`tt` and `ff`", { ...PLAIN, truth: ["tt", "ff"] }],
    ["`Δ_a`", { ...PLAIN, refuses: (a) => `Δ_${a} ` }],
    ["a sum in brackets", { ...PLAIN, atLeast: (a, p, φ) => `⟨${a}⟩(${p}·${φ} ⊕ ${6 - Number(p[0])}/6·⊤)` }],
    ["p⊕", { ...PLAIN, atLeast: (a, p, φ) => `<${a}>(${φ} ${p}⊕ true)` }],
    ["⊕_p", { ...PLAIN, atLeast: (a, p, φ) => `<${a}>(${φ} ⊕_{${p}} true)` }],
    ["<a>_p", { ...PLAIN, atLeast: (a, p, φ) => `<${a}>_${p} ${φ}` }],
    ["<a>_{p}", { ...PLAIN, atLeast: (a, p, φ) => `<${a}>_{${p}}${φ}` }],
    ["⟨a⟩≥p", { ...PLAIN, atLeast: (a, p, φ) => `⟨${a}⟩≥${p} ${φ}` }],
    ["<a>>=p", { ...PLAIN, atLeast: (a, p, φ) => `<${a}>>=${p} ${φ}` }],
    ["<a>[φ]_p", { ...PLAIN, atLeast: (a, p, φ) => `<${a}>[${φ}]_${p} ` }],
    ["a constant as its bound", { ...PLAIN, atLeast: (a, p, φ) => `<${a}>_c${p[0]} ${φ}` }],
  ])("with %s has the formula of the plain sum", async (_, dialect) => {
    const constants = `const ${times(7, (at) => `c${at} = ${at}/6`).join(", ")}`;
    for (let seed = 0; seed < SEEDS; seed++) {
      const random = seeded(seed);
      const model = documentOf(randomMoves(random), plainSum);
      const formula = randomFormula(random, 3);
      const text = `${model}\n${constants}\n? sat ${formula(PLAIN)}\n? sat ${formula(dialect)}`;
      const [plain, spelled] = (await answersTo(text)).map(({ states, tree }) => ({ states, tree }));
      expect(spelled, `seed ${seed}:\n${text}`).toEqual(plain);
    }
  });
});
