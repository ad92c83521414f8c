import { expect, test } from "vitest";
import { distance, insideRounded, overlap } from "../../web/base/geometry/shapes.ts";
import { diagramOf } from "../../web/components/graph-layout/diagram.ts";
import { arrange, draw } from "../../web/components/graph-layout/drawing.ts";
import { quantised } from "../../web/components/graph-layout/room.ts";
import { countCrossings, pointsAlong } from "../bench/support/crossings.mjs";

const LAPTOP = { width: 680, height: 420 };
const PHONE = { width: 400, height: 400 };

function graphOf(moves) {
  const transitions = moves.map(([from, action, ...to], id) => ({
    id,
    from,
    action,
    to: to.map((state) => [state, to.length === 1 ? "1" : `1/${to.length}`]),
  }));
  const states = [...new Set(moves.flatMap(([from, , ...to]) => [from, ...to]))].map((name) => ({
    name,
    labels: [],
  }));
  return { quotient: false, total: states.length, states, transitions };
}

const arranged = (graph, room = LAPTOP) => arrange(diagramOf(graph), room);
const drawn = (graph, room = LAPTOP) => draw(arranged(graph, room), []);
const stateIn = ({ nodes }, name) => nodes.find(({ state }) => state?.name === name);
const upTo = (count) => [...Array(count).keys()];

/** A connected model in which a state has one or two moves, each to one or two states. */
function randomModel(seed, states) {
  let state = seed;
  const below = (bound) => {
    state = (Math.imul(state, 1103515245) + 12345) >>> 0;
    return (state >>> 8) % bound;
  };
  let fresh = 1;
  const target = (from) =>
    `s${fresh < states && (fresh <= from + 1 || below(3) > 0) ? fresh++ : below(states)}`;
  return graphOf(
    upTo(states).flatMap((from) =>
      upTo(below(4) === 0 ? 2 : 1).map(() => [
        `s${from}`,
        ["a", "b", "send", "tau"][below(4)],
        ...new Set(upTo(1 + below(2)).map(() => target(from))),
      ]),
    ),
  );
}

/** All that is wrong with a drawing, in words. */
function faultsOf({ nodes, routes }) {
  const faults = [];
  const boxes = [...nodes, ...routes.flatMap(({ label }) => label ?? [])];
  for (const [index, box] of boxes.entries()) {
    if (boxes.slice(0, index).some((other) => overlap(box, other)))
      faults.push(`box ${index} covers another`);
  }
  for (const { link, curves, label } of routes) {
    const points = pointsAlong(curves);
    const [start, tip] = [points[0], points.at(-1)];
    const tipBox = { ...tip, width: 0, height: 0 };
    const others = nodes.filter((_, index) => index !== link.from && index !== link.to);
    const checks = {
      "joins its nodes": insideRounded(nodes[link.from], start, 3) && insideRounded(nodes[link.to], tip, 3),
      "is unbroken": curves.slice(1).every(([first], at) => distance(first, curves[at][3]) < 0.01),
      "avoids other nodes": !others.some((node) => points.some((point) => insideRounded(node, point))),
      "has its label near":
        link.text === "" || points.some((point) => overlap({ ...point, width: 0, height: 0 }, label, 12)),
      "has a free arrowhead":
        link.kind === "stem" || !routes.some((other) => other.label && overlap(other.label, tipBox)),
    };
    for (const [check, holds] of Object.entries(checks)) {
      if (!holds) faults.push(`${link.from} to ${link.to} fails: ${check}`);
    }
  }
  return faults;
}

test("a long action stays at its arrow, however that slants", () => {
  for (const seed of upTo(8)) {
    const model = randomModel(seed + 1, 5);
    for (const transition of model.transitions)
      transition.action = `player_collects_prize(${transition.action})`;
    const faults = faultsOf(drawn(model)).filter((fault) => fault.endsWith("has its label near"));
    expect(faults, `seed ${seed + 1}`).toEqual([]);
  }
});

const tangle = graphOf([
  ["s", "first", "s"],
  ["s", "second", "s"],
  ["s", "a", "t"],
  ["s", "b", "t"],
  ["t", "back", "s"],
  ["t", "toss", "s", "t", "a long name"],
  ["a long name", "c", "s"],
]);

test("loops and parallel arrows keep their labels clear of each other and of states", () => {
  const { nodes, routes } = draw(arranged(tangle), []);
  const boxes = [...nodes, ...routes.flatMap(({ label }) => label ?? [])];
  expect(boxes).toHaveLength(4 + 10);
  expect(boxes.flatMap((box, index) => boxes.slice(0, index).filter((other) => overlap(box, other)))).toEqual(
    [],
  );
});

test("a placed state is exactly there, and the others stay where they were", () => {
  const arrangement = arranged(tangle);
  const places = (drawing) => drawing.nodes.filter(({ state }) => state).map(({ x, y }) => [x, y]);
  const moved = places(draw(arrangement, [{ state: "t", x: -300, y: 40 }]));
  expect(moved).toEqual(places(draw(arrangement, [])).with(1, [-300, 40]));
});

test("in a crowded graph, transitions to one distribution share a dot and its branches", () => {
  const faces = Array.from({ length: 8 }, (_, face) => `face ${face}`);
  const marks = (rollers) => {
    const { nodes, routes } = draw(
      arranged(graphOf(faces.slice(0, rollers).map((face) => [face, "roll", ...faces]))),
      [],
    );
    const links = (kind) => routes.filter(({ link }) => link.kind === kind);
    return [nodes.filter(({ kind }) => kind === "dot"), links("stem"), links("branch")].map(
      (all) => all.length,
    );
  };
  expect(marks(2)).toEqual([2, 2, 16]);
  expect(marks(8)).toEqual([1, 8, 8]);
});

test("the counter finds each crossing once, and none where lines only share an end", () => {
  const route = (...numbers) => ({
    curves: [upTo(4).map((at) => ({ x: numbers[2 * at], y: numbers[2 * at + 1] }))],
  });
  const level = route(0, 0, 10, 0, 20, 0, 30, 0);
  expect(countCrossings([level, route(15, -15, 15, -5, 15, 5, 15, 15)])).toBe(1);
  expect(countCrossings([level, route(5, 5, 10, -20, 20, -20, 25, 5)])).toBe(2);
  expect(countCrossings([level, route(0, 0, 0, 10, 0, 20, 0, 30)])).toBe(0);
});

test("two coins stand side by side, each with its state on top, an upright stem and its returns outside", () => {
  const coin = (name) => [
    [name, "flip", `${name} heads`, `${name} tails`],
    [`${name} heads`, "h", name],
    [`${name} tails`, "t", name],
  ];
  const drawing = drawn(graphOf([...coin("a"), ...coin("b")]));
  const row = ["a heads", "a tails", "b heads", "b tails"].map((name) => stateIn(drawing, name));
  expect(row.toSorted((a, b) => a.x - b.x)).toEqual(row);
  expect(new Set(row.map(({ y }) => y)).size).toBe(1);
  expect(stateIn(drawing, "a").y).toBeLessThan(row[0].y);
  for (const { link, curves } of drawing.routes) {
    const [from, to] = [drawing.nodes[link.from], drawing.nodes[link.to]];
    const offsets = pointsAlong(curves).map(({ x }) => Math.abs(x - to.x));
    if (link.kind === "stem") expect(Math.max(...offsets)).toBeLessThan(0.01);
    if (link.kind === "plain") expect(offsets[12]).toBeGreaterThan(Math.abs(from.x - to.x) / 2 + 10);
  }
});

test.each([LAPTOP, PHONE])("a planar model whose layers would cross has no crossing in %o", (room) => {
  const graph = graphOf([
    ["0", "south", "1", "3", "4"],
    ["0", "east", "0", "1"],
    ["1", "south", "2", "4"],
    ["1", "east", "2"],
    ["2", "stuck", "2"],
    ["3", "stuck", "3"],
    ["4", "west", "3", "4"],
    ["4", "east", "5"],
    ["5", "north", "2", "5"],
    ["5", "west", "4"],
  ]);
  const drawing = drawn({ ...graph, initial: [["0", "1"]] }, room);
  expect(countCrossings(drawing.routes)).toBe(0);
  expect(faultsOf(drawing)).toEqual([]);
});

test.each([LAPTOP, PHONE])("seeded models of up to ten states fit %o without a fault", (room) => {
  for (const seed of upTo(16)) {
    const drawing = drawn(randomModel(seed, 3 + (seed % 8)), room);
    expect(faultsOf(drawing), `seed ${seed}`).toEqual([]);
    expect(drawing.bounds.width, `seed ${seed}`).toBeLessThanOrEqual(room.width);
    expect(drawing.bounds.height, `seed ${seed}`).toBeLessThanOrEqual(room.height);
  }
});

test("a long chain is folded into the room", () => {
  const { bounds, routes } = drawn(graphOf(upTo(12).map((at) => [`s${at}`, "next", `s${at + 1}`])), PHONE);
  expect(Math.max(bounds.width, bounds.height)).toBeLessThanOrEqual(400);
  expect(countCrossings(routes)).toBe(0);
});

test.each([3, 4, 5, 6])("a chain of %i states that all lead to all has no fault", (count) => {
  const names = upTo(count).map((at) => `s${at}`);
  expect(faultsOf(drawn(graphOf(names.map((name) => [name, "a", ...names]))))).toEqual([]);
});

test("a model of 60 states has no fault", () => {
  expect(faultsOf(drawn(randomModel(1, 60)))).toEqual([]);
});

test("a model gives the same drawing each time, and in a room of nearly the same size", () => {
  const [first, second] = [405, 412].map((width) =>
    drawn(randomModel(5, 12), quantised({ width, height: width })),
  );
  expect(second).toEqual(first);
});

test("a state that is placed on another, or on an arrow, makes it give way", () => {
  const arrangement = arranged(randomModel(3, 8));
  const { nodes, routes } = draw(arrangement, []);
  const longest = routes.toSorted((a, b) => b.link.to - b.link.from - (a.link.to - a.link.from))[0];
  for (const { x, y } of [nodes[2], pointsAlong(longest.curves)[12]]) {
    const drawing = draw(arrangement, [{ state: "s7", x, y }]);
    expect(stateIn(drawing, "s7")).toMatchObject({ x, y });
    expect(faultsOf(drawing).filter((fault) => /avoids|joins/.test(fault))).toEqual([]);
    expect(drawing.nodes.filter((node) => overlap(node, stateIn(drawing, "s7")))).toHaveLength(1);
  }
});

test("when all its states are placed, a dot stands between them in any room", () => {
  const graph = graphOf([["s", "a", "t", "u"]]);
  const places = [
    { state: "s", x: 900, y: 0 },
    { state: "t", x: 700, y: -50 },
    { state: "u", x: 700, y: 50 },
  ];
  for (const room of [LAPTOP, { width: 400, height: 120 }]) {
    const dot = draw(arranged(graph, room), places).nodes.at(-1);
    expect([Math.round(dot.x), Math.round(dot.y) + 0]).toEqual([810, 0]);
  }
});

test("a graph without states has an empty drawing", () => {
  expect(drawn(graphOf([]))).toMatchObject({ nodes: [], routes: [] });
});

test("two queues in a low room are drawn alike, and no branch lies on its stem", () => {
  const queue = (name) =>
    upTo(5).flatMap((at) => [
      [`${name}${at}`, "arrive", `${name}${at}`, `${name}${at + 1}`],
      [`${name}${at + 1}`, "serve", `${name}${at}`],
    ]);
  const drawing = drawn(graphOf([...queue("q"), ...queue("r")]), { width: 680, height: 300 });
  const shifts = upTo(6).map((at) => distance(stateIn(drawing, `q${at}`), stateIn(drawing, `r${at}`)));
  expect(Math.max(...shifts) - Math.min(...shifts)).toBeLessThan(0.01);
  const middle = ({ curves }) => pointsAlong(curves)[12];
  for (const stem of drawing.routes.filter(({ link }) => link.kind === "stem")) {
    const back = drawing.routes.find(({ link }) => link.from === stem.link.to && link.to === stem.link.from);
    expect(distance(middle(stem), middle(back))).toBeGreaterThan(6);
  }
});
