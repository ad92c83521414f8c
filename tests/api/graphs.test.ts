import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { overlap } from "../../web/base/geometry/shapes.ts";
import { diagramOf } from "../../web/components/graph-layout/diagram.ts";
import { arrange, draw } from "../../web/components/graph-layout/drawing.ts";
import { modelAt, root, tableAt } from "./product.ts";
import { sessionOn } from "./session.ts";

const corpus = process.env.PBISIM_CORPUS;
const examples = join(root, "web", "examples");
/** A label's box has this much padding round its letters. */
const PADDING = 2;

/** The texts of the marks that cover each other, two by two. */
function clashesIn(path) {
  const session = sessionOn("");
  expect(session.attach(modelAt(path), {}).errors).toEqual([]);
  const { nodes, routes } = draw(
    arrange(diagramOf(session.graph({ limit: 150 })), { width: 680, height: 420 }),
    [],
  );
  expect(nodes).not.toEqual([]);
  const marks = [
    ...nodes.map((node) => ({ ...node, text: node.title || "a dot" })),
    ...routes.flatMap(({ label, link }) => (label ? { ...label, text: link.text } : [])),
  ];
  return marks.flatMap((mark, index) =>
    marks
      .slice(0, index)
      .flatMap((other) => (overlap(mark, other, -PADDING) ? `${path}: ${other.text} and ${mark.text}` : [])),
  );
}

test("no label or state covers another in an example's graph", () => {
  const names = readdirSync(examples).filter((name) => name.endsWith(".plts"));
  expect(names.length).toBeGreaterThan(10);
  expect(names.flatMap((name) => clashesIn(join(examples, name)))).toEqual([]);
});

test("nor in that of a corpus model under 60 states", (context) => {
  context.skip(!corpus, "PBISIM_CORPUS does not name the folder of the corpus");
  const rows = tableAt(join(corpus, "expected.tsv")).filter(({ states }) => Number(states) < 60);
  expect(rows.length).toBeGreaterThan(20);
  expect(rows.flatMap(({ file }) => clashesIn(join(corpus, file)))).toEqual([]);
});
