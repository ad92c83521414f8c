import { expect, test } from "vitest";
import type { Graph, Transition } from "../../wasm/protocol/index.ts";
import { ShortNames } from "../../web/components/graph/short-names.ts";
import { focusOf, holds, Neighbourhoods } from "../../web/components/model-card/neighbourhood.ts";

const SIZE = 30;
const nameOf = (at: number): string => `s${at % SIZE}`;

/** Each state tosses a coin between two others, and has a loop. */
const GRAPH: Graph = {
  quotient: false,
  total: SIZE,
  states: Array.from({ length: SIZE }, (_, at) => ({ name: nameOf(at), labels: [] })),
  transitions: Array.from({ length: SIZE }, (_, at): Transition[] => [
    { id: 2 * at, from: nameOf(at), action: "stay", to: [[nameOf(at), "1"]] },
    {
      id: 2 * at + 1,
      from: nameOf(at),
      action: "toss",
      to: [
        [nameOf(at + 1), "1/2"],
        [nameOf(at + 7), "1/2"],
      ],
    },
  ]).flat(),
};

const arrowsOf = ({ transitions }: Graph): string[] =>
  transitions.flatMap(({ id, from, to }) => to.map(([state]) => `${from} ${id} ${state}`));

test("neighbourhoods grow from the focus to the whole graph, and dash exactly the states that lack an arrow", () => {
  const focus = focusOf({
    left: { states: ["s3"], transitions: [7], targets: ["s4", "s10"] },
    right: { states: ["s20"], transitions: [40] },
  });
  const neighbourhoods = new Neighbourhoods(GRAPH, focus, Infinity);
  const graphs = neighbourhoods.sizes.map((size) => neighbourhoods.ofSize(size));
  expect(graphs.at(-1)).toEqual(GRAPH);
  expect(graphs.find((graph) => holds(graph, focus))?.states.map(({ name }) => name)).toEqual([
    "s3",
    "s4",
    "s10",
    "s20",
  ]);
  for (const [index, graph] of graphs.entries()) {
    const [arrows, names] = [arrowsOf(graph), graph.states.map(({ name }) => name)];
    expect(arrowsOf(graphs[index + 1] ?? graph)).toEqual(expect.arrayContaining(arrows));
    for (const { from, to } of graph.transitions)
      expect(names).toEqual(expect.arrayContaining([from, ...to.map(([state]) => state)]));
    for (const { name, cut = false } of graph.states)
      expect(cut).toBe(arrows.filter((arrow) => arrow.startsWith(`${name} `)).length < 3);
  }
});

test("short names are distinct from each other and from every state's own name", () => {
  const plain = ["P1", "beep.0", "left.1234567890"];
  const long = [
    "(a.0 | b.0)\\{a}",
    "(b.0 | a.0)\\{a}",
    "waiting_for_the_first_answer",
    "waiting_for_the_other_answer",
  ];
  const names = new ShortNames([...plain, ...long]);
  expect(plain.map((name) => names.of(name))).toEqual(plain);
  expect(long.toReversed().map((name) => names.of(name))).toEqual(["Q3", "waiting…swer", "Q2", "Q1"]);
});
