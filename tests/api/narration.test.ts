import { expect, test } from "vitest";
import { describeStep } from "../../wasm/narration/index.ts";
import { abridged, notation, spelled } from "../../wasm/narration/notation.ts";
import { inWords } from "../../wasm/narration/plain-words.ts";
import { describeMeaning } from "../../wasm/narration/sat.ts";
import { plain } from "../../wasm/narration/sentence.ts";
import { decisionAfter } from "../../web/components/player/decisions.ts";
import { seeded } from "./product.ts";
import { answersForPage } from "./session.ts";

function randomModel(random) {
  const state = () => `s${random(5)}`;
  const moves = Array.from({ length: 4 + random(6) }, () => {
    const arrow = ["-a->", '-"b c"->', "-->"][random(3)];
    return `${state()} ${arrow} ${random(2) ? state() : `1/3 ${state()} + 2/3 ${state()}`}`;
  });
  return `state s0, s1, s2, s3, s4\n${moves.join("\n")}\nlabel ${state()}: "p\\"q"\n`;
}

/** Variables share two names, so that they shadow each other, and parts repeat, so that they get a `let`. */
function randomFormula(random, depth, scope) {
  const part = (inner = scope) => `(${randomFormula(random, depth - 1, inner)})`;
  const atoms = ["true", "false", '"p\\"q"', ...scope, ...scope];
  if (depth === 0) return atoms[random(atoms.length)];
  const name = "XY"[random(2)];
  const forms = [
    () => `!${part([])}`,
    () => `${part()} & ${part()}`,
    () => `${part()} | ${part()}`,
    () => `<a>${part()}`,
    () => `[]${part()}`,
    () => `<"b c">{1/3 ${part()} + 2/3 ${part()}}`,
    () => `[a]({1 ${part()}} | {1/3 ${part()} + 2/3 true})`,
    () => `${random(2) ? "mu" : "nu"} ${name}. ${part([...scope, name])}`,
    () => `let L = ${part()} in <a>L | []L`,
  ];
  return forms[random(forms.length)]();
}

test("a formula in the paper's notation reads back as itself", () => {
  let shared = 0;
  for (let seed = 0; seed < 60; seed++) {
    const random = seeded(seed);
    const model = randomModel(random);
    const asked = Array.from({ length: 4 }, () => `? sat ${randomFormula(random, 4, [])}`);
    const first = answersForPage(`${model}? characterise s0\n${asked.join("\n")}`);
    const texts = first.map(({ tree }) => spelled(notation(tree)));
    const second = answersForPage(model + texts.map((text) => `? sat ${text}`).join("\n"));
    expect(
      second.map(({ states }) => states),
      `seed ${seed}`,
    ).toEqual(first.map(({ states }) => states));
    shared += texts.filter((text) => /[μν].*let /.test(text)).length;
  }
  expect(shared).toBeGreaterThan(20);
});

const MODEL = "s -a-> s\ns -b-> s\ns --> s\nlabel s: win\n";

test.each([
  ["<a>true & [b]false", "can do a and cannot do b"],
  ["!(win | <>true)", "lacks the label win and has no unnamed move"],
  [
    "!<a>{1/3 win + 2/3 true}",
    "has no a-move that leads, with probability at least 1/3, to a state that has the label win",
  ],
  ["[a]<b>true", "must, whenever it does a, reach a state that can do b"],
  ["![]win", "has an unnamed move that does not always reach a state that has the label win"],
  ["<a>win & <b>true", "can do b and has an a-move that is sure to reach a state that has the label win"],
  ["<a><b>win", "can be sure to do a then b and end in a state that has the label win"],
  [
    "win | <a>true & <b>true",
    "has the label win or is of kind 1. A state is of kind 1 if it can do a and can do b",
  ],
  [
    "<a>{1/4 win + 1/4 !win + 1/2 true}",
    "has an a-move that sends probability 1/4 to a state that has the label win, 1/4 to a state that lacks the label win and the rest anywhere",
  ],
  [
    "nu X. <>X",
    "is in X. X is the largest set in which every state has an unnamed move that is sure to reach a state that is in X",
  ],
  [
    "<a><b>{1/2 [b]win + 1/2 true}",
    "can be sure to do a and then a b-move that leads, with probability at least 1/2, to a state of kind 1. A state is of kind 1 if it must, whenever it does b, reach a state that has the label win",
  ],
])("%s is said in plain words", (formula, words) => {
  const [{ tree }] = answersForPage(`${MODEL}? sat ${formula}`);
  expect(describeMeaning(tree).map(plain).join(" ")).toBe(`A state satisfies it if it ${words}.`);
});

test("a distribution is in its states, and does not lead to them", () => {
  const [{ tree }] = answersForPage(`${MODEL}? sat <a>true`);
  expect(plain(inWords(tree, false).predicate)).toBe("is surely in a state that can do a");
});

test("no clause about a state stands inside another, and every kind is explained once", () => {
  for (let seed = 0; seed < 60; seed++) {
    const random = seeded(seed);
    const [{ tree }] = answersForPage(`${randomModel(random)}? sat ${randomFormula(random, 4, [])}`);
    const lines = describeMeaning(tree).map(plain);
    for (const line of lines) expect(line, `seed ${seed}`).not.toMatch(/a state that .*(move that|whenever)/);
    const explained = lines.flatMap((line) => /^A state is of kind (\d+) if/.exec(line)?.[1] ?? []);
    const used = lines.flatMap((line) => [...line.matchAll(/kinds? (\d+)/g)].map(([, kind]) => kind));
    expect(new Set(explained).size, `seed ${seed}`).toBe(explained.length);
    expect(explained, `seed ${seed}`).toEqual(expect.arrayContaining(used));
  }
});

test("an abridged formula spends its room on the first parts", () => {
  const [{ tree }] = answersForPage(`${MODEL}? sat <a>true | <b><a><b>win | <a><b><a>win | [a][b][a]win`);
  const within = (room: number) => spelled(abridged(tree, tree.root, room));
  expect(within(24)).toMatch(/^⟨a⟩⊤ ∨ ⟨b⟩.*…$/);
  for (let room = 15; room < 60; room++) expect(within(room).length).toBeLessThanOrEqual(room);
  expect(within(200)).toBe(spelled(notation(tree)));
});

test("a formula that doubles at each let stays short in signs and in words", () => {
  const lets = Array.from({ length: 60 }, (_, at) => `let F${at + 1} = <a>F${at} & [b]F${at} in`);
  const [{ tree }] = answersForPage(`${MODEL}? sat let F0 = win in ${lets.join(" ")} F60`);
  for (const [text, limit] of [
    [spelled(notation(tree)), 3000],
    [spelled(abridged(tree, tree.root)), 80],
    [describeMeaning(tree).map(plain).join(" "), 1500],
  ]) {
    expect(text).toMatch(/\ba\b.*\bb\b/s);
    expect(text.length).toBeLessThan(limit);
  }
});

test("every step has a sentence, and every prediction a right answer and a wrong one", () => {
  const asked = new Set();
  for (let seed = 0; seed < 30; seed++) {
    const random = seeded(seed);
    const questions = [
      "dist D = 1/2 s0 + 1/3 s1 + 1/6 s2\ndist E = 1/4 s2 + 1/4 s3 + 1/2 s4",
      `metric m = (s0, s${2 + random(3)}) 1/2, (s1, s${2 + random(3)}) 2/3`,
      `? bisim s0 s1\n? classes\n? kantorovich D E m\n? characterise s0\n? sat ${randomFormula(random, 3, [])}`,
      "? distance s0 s1 discount 1/2\n? sat {1/2 <a>true + 1/2 true} at D\n? sat <a>true at D\n? sat {1 <a>true}",
    ];
    for (const answer of answersForPage(randomModel(random) + questions.join("\n"), { steps: true })) {
      for (const [index, step] of answer.steps.entries()) {
        const sentence = plain(describeStep(step, answer));
        expect(sentence, `seed ${seed}`).toMatch(/\w/);
        expect(sentence, `seed ${seed}`).not.toMatch(/^Step:|undefined|NaN|\[object/);
        const decision = decisionAfter(answer.steps, index);
        if (!decision) continue;
        asked.add(plain(decision.question).match(/^\w+ [a-z]+/)[0]);
        expect(new Set(decision.guesses.map(({ isRight }) => isRight)).size, `seed ${seed}`).toBe(2);
      }
    }
  }
  expect([...asked].sort()).toEqual([
    "Does m",
    "Does round",
    "Does this",
    "What does",
    "What happens",
    "Which block",
    "Which cell",
  ]);
});

const rightGuesses = ({ steps }) =>
  steps
    .flatMap((_, index) => decisionAfter(steps, index)?.guesses.filter(({ isRight }) => isRight) ?? [])
    .map(({ label }) => plain(label));

test("the right guesses about rounds, rules and iterates are those of the definitions", () => {
  const text = "s -a-> t\nt -a-> u\nlabel u: win\n? sat mu X. win | <a>X\n? characterise t\n? distance s t";
  const [sat, characterise, distance] = answersForPage(text, { steps: true });
  // u, t and s join one by one.
  expect(rightGuesses(sat)).toEqual(["Yes", "Yes", "Yes", "No, it stays as it is"]);
  expect(rightGuesses(characterise)).toEqual(["Rule 2: put it into another", "Rule 3: drop it"]);
  // Both can do a, and only then do their labels differ.
  expect(rightGuesses(distance)).toEqual(["No, it stays", "Yes, it rises"]);
});

test("a trace about a distribution ends with the verdict on it", () => {
  const text = "state u\ns -a-> u\ndist D = 1/2 s + 1/2 u\n";
  const asked = ["{1/2 <a>true + 1/2 true} at D", "{2/3 <a>true + 1/3 true} at D", "<a>true at D"];
  const answers = answersForPage(text + asked.map((words) => `? sat ${words}`).join("\n"), { steps: true });
  expect(answers.map((answer) => plain(describeStep(answer.steps.at(-1), answer)))).toEqual([
    expect.stringMatching(/^Can the probability of D .* is yes\.$/),
    expect.stringMatching(/^Can the probability of D .* is no\.$/),
    expect.stringMatching(/For D, not all do\.$/),
  ]);
});
