import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { plain } from "../../wasm/narration/sentence.ts";
import { describeEvent, describeShortfall, describeStory } from "../../wasm/narration/story.ts";
import { answersTo, cases, filesOf, seeded } from "./product.ts";

/** Probabilities are whole numbers of twelfths, so the test needs no fractions. */
const WHOLE = 12;
const twelfths = (fraction) => {
  const [above, below = 1] = fraction.split("/").map(Number);
  return (above * WHOLE) / below;
};
const total = (masses) => masses.reduce((sum, [, mass]) => sum + mass, 0);
const written = (masses) => masses.map(([state, mass]) => `${mass}/${WHOLE} ${state}`).join(" + ");
const keyOf = (masses) => String(masses.toSorted());
const subsetsOf = (items) =>
  Array.from({ length: 2 ** items.length }, (_, bits) => items.filter((_, at) => (bits >> at) & 1));
const inTwelfths = (distribution) => distribution.map(([state, p]) => [state, twelfths(p)]);

/** Two copies of one model, with a change to the second, so that many pairs part late. */
function randomModel(random) {
  const size = 3 + random(5);
  const distribution = (copy) => {
    const masses = new Map();
    for (const mass of [[12], [6, 6], [4, 8], [3, 3, 6], [2, 4, 6]][random(5)]) {
      const state = `${copy}${random(size)}`;
      masses.set(state, (masses.get(state) ?? 0) + mass);
    }
    return [...masses];
  };
  const actions = ["a", "", "b"].slice(0, 1 + random(3));
  const move = (copy, from) => ({
    from: `${copy}${from}`,
    action: actions[random(actions.length)],
    to: distribution(copy),
  });
  const left = Array.from({ length: size + random(2 * size) }, (_, at) =>
    move("s", at < size - 1 ? at : random(size)),
  );
  const copied = (state) => state.replace("s", "t");
  const right = left.map(({ from, action, to }) => ({
    from: copied(from),
    action,
    to: to.map(([state, mass]) => [copied(state), mass]),
  }));
  right[random(right.length)].to = distribution("t");
  const labelled = random(2) ? [`s${size - 2}`, `t${size - 2}`] : [];
  const moves = [...left, ...right];
  const states = ["s", "t"].flatMap((copy) => Array.from({ length: size }, (_, at) => `${copy}${at}`));
  const text = [
    `state ${states.join(", ")}`,
    ...moves.map(({ from, action, to }) => `${from} -${action}-> ${written(to)}`),
    ...labelled.map((state) => `label ${state}: p`),
    `dist D = ${written(distribution("s"))}`,
    `dist E = ${written(distribution("t"))}`,
  ].join("\n");
  return { size, moves, labelled, text };
}

/** The logic by its definition. A sum is decided by Hall's condition on every set of its branches. */
function semanticsOf({ moves, labelled }, { nodes }) {
  const targetsOf = (state, action) => {
    const own = moves.filter((move) => move.from === state && move.action === action);
    return [...new Map(own.map(({ to }) => [keyOf(to), to])).values()];
  };
  const within = (masses, targets) => masses.filter(([state]) => targets.some((node) => holds(state, node)));
  const neededBy = (sum, targets) =>
    total(
      nodes[sum].parts.map((part, at) => [
        part,
        targets.includes(part) ? twelfths(nodes[sum].weights[at]) : 0,
      ]),
    );
  const sumHolds = (masses, sum) =>
    subsetsOf(nodes[sum].parts).every((set) => total(within(masses, set)) >= neededBy(sum, set));
  const known = new Map();
  function holds(state, node) {
    const { op, parts, name } = nodes[node];
    const rules = {
      true: () => true,
      label: () => labelled.includes(state),
      not: () => !holds(state, parts[0]),
      and: () => parts.every((part) => holds(state, part)),
      diamond: () => targetsOf(state, name).some((to) => sumHolds(to, parts[0])),
    };
    const key = `${state} ${node}`;
    if (!known.has(key)) known.set(key, rules[op]());
    return known.get(key);
  }
  const connected = (node) =>
    ["not", "and"].includes(nodes[node].op) ? nodes[node].parts.flatMap(connected) : [node];
  return { targetsOf, within, neededBy, sumHolds, holds, connected };
}

function expectTrueStory(model, { story, tree, subjects, depth }, seen) {
  const { targetsOf, within, neededBy, sumHolds, holds, connected } = semanticsOf(model, tree);
  expect(story[0].subjects).toEqual(subjects);
  expect(story.filter((step) => step.transition)).toHaveLength(depth);
  expect(story.map(({ kind }) => kind === "mass")).toEqual(story.map((_, at) => at < story.length - 1));
  let parts = connected(tree.root);
  for (const [at, step] of story.entries()) {
    const [own, other] = step.side === "left" ? [0, 1] : [1, 0];
    const [s, t] = [step.subjects[own].name, step.subjects[other].name];
    const node = tree.nodes[step.node];
    expect(parts).toContain(step.node);
    seen.add(`${step.kind} of the ${step.side}`);
    if (step.subjects.every(({ isState }) => isState))
      expect([holds(s, step.node), holds(t, step.node)]).toEqual([true, false]);
    if (step.kind === "label") {
      expect(node).toMatchObject({ op: "label", name: step.label });
      continue;
    }
    const ours = inTwelfths(step.transition?.to ?? subjects[own].distribution);
    const sum = step.transition ? node.parts[0] : step.node;
    expect(sumHolds(ours, sum)).toBe(true);
    if (step.transition) {
      expect(step.transition).toMatchObject({ from: s, action: node.name });
      expect(targetsOf(s, node.name).map(keyOf)).toContain(keyOf(ours));
      const replies = (step.replies ?? []).map(({ transition }) => keyOf(inTwelfths(transition.to)));
      expect(replies.toSorted()).toEqual(targetsOf(t, node.name).map(keyOf).toSorted());
    }
    if (step.kind === "action") continue;
    expect(step.choices).toBe(step.transition ? targetsOf(s, node.name).length : 1);
    seen.add(step.transition ? `${Math.min(step.replies.length, 2)} replies` : "distributions");
    for (const [place, reply] of step.replies.entries()) {
      const theirs = inTwelfths(reply.transition?.to ?? subjects[other].distribution);
      const [more, less] = [within(ours, reply.targets), within(theirs, reply.targets)];
      expect([reply.states[own], reply.states[other]]).toEqual(
        [more, less].map((masses) => masses.map(([state]) => state)),
      );
      expect([reply.masses[own], reply.masses[other], reply.gap].map(twelfths)).toEqual([
        total(more),
        total(less),
        total(more) - total(less),
      ]);
      expect(total(less)).toBeLessThan(neededBy(sum, reply.targets));
      if (reply.targets.length > 1) seen.add("several branches");
      if (place > 0) continue;
      const [inside, outside] = [own, other].map((side) => story[at + 1].subjects[side].name);
      expect(reply.states[own]).toContain(inside);
      expect(theirs.map(([state]) => state)).toContain(outside);
      expect(reply.states[other]).not.toContain(outside);
      parts = reply.targets.flatMap(connected);
    }
  }
  if (depth >= 4) seen.add("deep");
}

test("every claim of a story follows from the definition, and each step is the cause of the one before", async () => {
  const seen = new Set();
  for (let seed = 0; seed < 120; seed++) {
    const random = seeded(seed);
    const model = randomModel(random);
    const pairs = ["D E", "s0 E", ...Array.from({ length: model.size }, (_, at) => `s${at} t${at}`), "t0 s1"];
    const questions = pairs.flatMap((pair) => [`? bisim ${pair}`, `? sim ${pair}`]);
    for (const answer of await answersTo([model.text, ...questions].join("\n"))) {
      expect(answer.story === undefined, `seed ${seed}`).toBe(answer.holds);
      if (answer.holds) continue;
      expectTrueStory(model, answer, seen);
      if (answer.query === "sim")
        expect(answer.story.filter(({ side, kind }) => side === "right" && kind !== "label")).toEqual([]);
      for (const sentence of describeStory(answer)) expect(plain(sentence).length).toBeLessThan(260);
    }
  }
  const kinds = ["label", "action", "mass"].flatMap((kind) => [
    `${kind} of the left`,
    `${kind} of the right`,
  ]);
  expect(seen).toEqual(
    new Set([...kinds, "1 replies", "2 replies", "distributions", "several branches", "deep"]),
  );
}, 120_000);

test("the bars have a caption, and each reply has a sentence", async () => {
  const [answer] = await answersTo(
    `bent -flip-> tails'\n? sim fair bent\n${readFileSync(join(cases, "bent-coin.plts"))}`,
  );
  expect(plain(describeEvent(answer, 0, 0))).toBe("The chance, after flip, of a state that can do h");
  expect(plain(describeShortfall(answer, 0, 1))).toBe(
    "The move of fair reaches a state that can do h with probability 1/2, but the reply bent –flip→ tails' never does.",
  );
});

test("the story goes on to the state that has the missing mass, and not to one that both sides reach equally", async () => {
  const [{ story }] = await answersTo(
    "x -x-> x\ns -a-> 1/3 h + 1/3 x + 1/3 y\nt -a-> 1/6 h + 1/3 x + 1/2 y\nh -h-> h\ny -y-> y\n? bisim s t",
  );
  expect(story[1].subjects.map(({ name }) => name)).toEqual(["h", "y"]);
});

const CHOICES = `u -b-> u; w -c-> w; both -b-> u; both -c-> w; state v; label lit: on
half -a-> 1/2 u + 1/2 v
less -a-> 1/3 u + 2/3 v; less -a-> 1/4 u + 3/4 v
p -a-> u; q -a-> v; q -a-> w
mix -a-> 1/2 u + 1/2 w; pure -a-> u; pure -a-> w
r -a-> 1/2 p + 1/2 u; r2 -a-> 1/4 p + 1/4 q + 1/2 u
m --> lit; n --> v
dist D = 1/3 u + 1/3 w + 1/3 v; dist E = 1/3 both + 2/3 v; dist U = u
`;

test.each([
  [
    "sim half less",
    "Both can do a. But half reaches a state that can do b with probability 1/2, and less only with 1/3 or 1/4, whichever of its two moves it takes.",
    "u can do b, and v cannot.",
  ],
  [
    "sim p q",
    "Both can do a. But p can go to u, and q only to v or w. Of these, only u can do b.",
    "u can do b, and v cannot.",
  ],
  [
    "sim mix pure",
    "Both can do a. But mix has a move that pure can match with neither of its two moves. That move reaches a state that can do c with probability 1/2, but the reply pure –a→ u never does.",
    "w can do c, and u cannot.",
  ],
  [
    "sim r r2",
    "Both can do a. But r reaches p with probability 1/2, and r2 only with 1/4. Step 2 shows how q differs from p.",
    "Both can do a. But p can go to u, and q only to v or w. Of these, only u can do b.",
    "u can do b, and v cannot.",
  ],
  [
    "sim n m",
    "Both can move. But n can go to v, and m only to lit.",
    "lit has the label on, and v does not.",
  ],
  ["bisim v n", "n has an unnamed move, and v has none."],
  [
    "sim D E",
    "D starts in a state that can do c or can do b with probability 2/3, and E only with 1/3.",
    "w can do c, and v cannot.",
  ],
  ["bisim U v", "U starts in u.", "u can do b, and v cannot."],
])("the story of %s", async (question, ...sentences) => {
  const [answer] = await answersTo(`${CHOICES}? ${question}`);
  expect(describeStory(answer).map(plain)).toEqual(sentences);
});

const chain = (length) => Array.from({ length }, (_, at) => `${at} -a-> ${at + 1}`).join("\n");

test("a story of 12,000 steps, whose formula has no tree, keeps its start and its end", async () => {
  const [answer] = await answersTo(`${chain(12_000)}\n? bisim 0 1`);
  const { story, tree, depth } = answer;
  expect([tree, story.length]).toEqual([undefined, 500]);
  expect(story.reduce((steps, { skipped = 0 }) => steps + skipped + 1, 0)).toBe(depth);
  const sentences = describeStory(answer).map(plain);
  expect([sentences[0], ...sentences.slice(-3)]).toEqual([
    "Both can do a. But 0 can go to 1, and 1 only to 2.",
    "(11,500 steps like these are left out.) Both can do a. But 11997 can go to 11998, and 11998 only to 11999.",
    "Both can do a. But 11998 can go to 11999, and 11999 only to 12000.",
    "11999 can do a, and 12000 cannot.",
  ]);
}, 60_000);

test("two files have a story, from their initial distributions", async () => {
  const files = filesOf({ "a.aut": 'des (0 1/3 1,1,2)\n(0,"a",1)', "b.aut": 'des (0 1/4 1,1,2)\n(0,"a",1)' });
  const [answer] = await answersTo("? bisim left.init right.init", { files });
  expect(describeStory(answer).map(plain)).toEqual([
    "left.init starts in a state that can do a with probability 1/3, and right.init only with 1/4.",
    "left.0 can do a, and right.1 cannot.",
  ]);
});
