import { expect, test } from "vitest";
import { overlap } from "../../web/base/geometry/shapes.ts";
import { diagramOf } from "../../web/components/graph-layout/diagram.ts";
import { arrange, draw } from "../../web/components/graph-layout/drawing.ts";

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

const arranged = (graph) => arrange(diagramOf(graph), { width: 680, height: 420 });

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
