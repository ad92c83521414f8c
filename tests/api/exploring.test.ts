/** The core's search, details, reach and layers, against the same facts worked out from a model's plain description. */
import { expect, test } from "vitest";
import { filesOf, seeded } from "./product.ts";
import { sessionOn } from "./session.ts";

const STATES = 60;
const SEEDS = [1, 2, 3, 4, 5, 6];

function randomStates(seed: number) {
  const below = seeded(seed);
  return Array.from({ length: STATES }, (_, at) => ({
    name: String(at),
    x: below(13) - 1,
    xy: below(3),
    on: below(2) === 0,
    labels: ["goal", "not_goal"].filter(() => below(4) === 0),
    moves: ["send", "resend"]
      .filter(() => below(3) > 0)
      .map((action) => ({ action, to: [...new Set([below(STATES), (at + 1) % STATES].slice(below(2)))] })),
  }));
}

type States = ReturnType<typeof randomStates>;

function sessionWith(states: States) {
  const described = states.map(({ name, x, xy, on, labels, moves }) => [
    `state ${name} ${labels.join(" ")}`,
    `//[xy=${xy}\t& x=${x}\t& ${on ? "" : "!"}on]`,
    ...moves.flatMap(({ action, to }) => [
      `\taction ${action}`,
      ...to.map((at) => `\t\t${at} : 1/${to.length}`),
    ]),
  ]);
  const choices = states.flatMap(({ moves }) => moves).length;
  const head = `@type: MDP\n@parameters\n\n@reward_models\n\n@nr_states\n${states.length}\n@nr_choices\n${choices}\n@model`;
  const session = sessionOn("");
  expect(
    session.attach(filesOf({ "m.drn": `${head}\n${described.flat().join("\n")}\n` }), {}).errors,
  ).toEqual([]);
  session.edit("? classes");
  return { session, classes: session.answer(0).answer.classes as string[][] };
}

const namesIn = ({ states }) => states.map(({ name }) => name);

/** Each state's distance from the starts, by relaxing until nothing changes. */
function distancesFrom(states: States, starts: number[]): number[] {
  let distances = states.map((_, at) => (starts.includes(at) ? 0 : Infinity));
  for (const _ of states) {
    distances = distances.map((own, at) =>
      Math.min(
        own,
        ...states.flatMap(({ moves }, from) =>
          moves.some(({ to }) => to.includes(at)) ? distances[from] + 1 : [],
        ),
      ),
    );
  }
  return distances;
}

test.each(SEEDS)("a search finds the states that satisfy it (seed %i)", (seed) => {
  const states = randomStates(seed);
  const { session, classes } = sessionWith(states);
  const searches: [string, (state: States[number]) => boolean][] = [
    ["x=1", ({ x }) => x === 1],
    ["x == -1", ({ x }) => x === -1],
    ["x=1 & xy=2", ({ x, xy }) => x === 1 && xy === 2],
    ["x>=2, x<10 && xy!=0", ({ x, xy }) => x >= 2 && x < 10 && xy !== 0],
    ["x>9", ({ x }) => x > 9],
    ["x<=0", ({ x }) => x <= 0],
    ["on", ({ on }) => on],
    ["!on", ({ on }) => !on],
    ["on=false", ({ on }) => !on],
    ["z!=1", () => false],
    ["goal", ({ labels }) => labels.includes("goal")],
    ["GOA", ({ labels }) => labels.length > 0],
    ["not_goal & !goal", ({ labels }) => labels.join() === "not_goal"],
    ["<send>", ({ moves }) => moves.some(({ action }) => action === "send")],
    ["!<sen>", ({ moves }) => moves.length === 0],
    ["#2", ({ name }) => classes[1].includes(name)],
    ["#0", () => false],
    ["4", ({ name }) => name.includes("4")],
  ];
  for (const [find, holds] of searches) {
    const wanted = states.filter(holds).map(({ name }) => name);
    expect(namesIn(session.graph({ find })), find).toEqual(wanted);
    const few = session.graph({ find, limit: 2 });
    expect([few.total, namesIn(few)], find).toEqual([wanted.length, wanted.slice(0, 2)]);
  }
});

test("a state of exactly the name that is searched for comes first, whatever signs it has", () => {
  const session = sessionOn('state ab, a, "x=1 & y", "f(1, 2)!", "!"');
  const found = (find: string) => namesIn(session.graph({ find }));
  expect(found(" a ")).toEqual(["a", "ab"]);
  expect(found("x=1 & y")).toEqual(["x=1 & y"]);
  expect(found("F(1, 2)")).toEqual(["f(1, 2)!"]);
  expect(found("!")[0]).toBe("!");
  for (const odd of ["<", "<>", "==", "#", "#99999999999999999999", ")(", "é"])
    expect(found(odd), odd).toEqual([]);
});

test.each(SEEDS)("a state's details are its transitions, predecessors and class (seed %i)", (seed) => {
  const states = randomStates(seed);
  const { session, classes } = sessionWith(states);
  const whole = session.graph({ classes: true });
  for (const [at, { name, moves }] of states.entries()) {
    const index = classes.findIndex((members) => members.includes(name));
    const sources = states
      .filter((other) => other.moves.some(({ to }) => to.includes(at)))
      .map((other) => other.name);
    const { details, states: listed } = session.graph({ inspect: name, limit: 2 });
    expect([listed, whole.states[at].class]).toEqual([[whole.states[at]], index]);
    expect(details.members).toEqual({ count: classes[index].length, first: classes[index].slice(0, 2) });
    expect(details.predecessors).toEqual({ count: sources.length, first: sources.slice(0, 2) });
    const own = whole.transitions.filter(({ from }) => from === name);
    expect(details.transitions).toEqual({
      count: moves.length,
      first: own.map((transition) => ({ ...transition, targets: transition.to.length })),
    });
  }
  expect(session.graph({ inspect: "none" })).toEqual({
    quotient: false,
    total: 0,
    states: [],
    transitions: [],
  });
});

test.each(SEEDS)("a graph has what the question reaches, in layers by distance (seed %i)", (seed) => {
  const states = randomStates(seed);
  const { session, classes } = sessionWith(states);
  for (const starts of [[0], [7, 31], [59]]) {
    const distances = distancesFrom(states, starts);
    const reached = states.filter((_, at) => distances[at] < Infinity).map(({ name }) => name);
    const reach = [...starts.map(String), "gone"];
    const graph = session.graph({ reach, layers: STATES });
    expect([graph.total, namesIn(graph)]).toEqual([reached.length, reached]);
    expect(graph.states.map(({ layer }) => layer)).toEqual(distances.filter(Number.isFinite));
    for (const [layer, { size, first }] of graph.layers.entries())
      expect([size, distances[Number(first)]]).toEqual([
        distances.filter((own) => own === layer).length,
        layer,
      ]);

    const few = session.graph({ reach, layers: 2, limit: 1 });
    expect([few.total, namesIn(few)]).toEqual([reached.length, [reach[0]]]);
    expect(few.layers.length).toBe(Math.min(2, graph.layers.length));
    expect(few.layers.reduce((sum, { size }) => sum + size, 0)).toBe(reached.length);

    const quotient = session.graph({ reach, around: [reach[0]], quotient: true });
    const met = classes.filter((members) => members.some((name) => reached.includes(name)));
    expect(namesIn(quotient)).toEqual(met.map(([first]) => first));
    expect(quotient.around).toEqual([met.find((members) => members.includes(reach[0]))[0]]);
  }
  expect(session.graph({ layers: 5 }).layers.reduce((sum, { size }) => sum + size, 0)).toBe(STATES);
});
