/** A diagram as Graphviz's `dot` draws it: a yardstick for the page's own layout. */
import { execFileSync } from "node:child_process";

const POINTS_PER_INCH = 72;

function dotText({ nodes, links }) {
  const inches = (size) => size / POINTS_PER_INCH;
  return [
    'digraph { node [shape=box, style=rounded, fixedsize=true, label=""]; edge [fontname=Helvetica, fontsize=13]',
    ...nodes.map(({ kind, width, height }, index) => {
      const shape = kind === "dot" ? "circle" : "box";
      return `${index} [shape=${shape}, width=${inches(width)}, height=${inches(height)}]`;
    }),
    ...links.map(({ kind, from, to, text }, index) => {
      const head = kind === "stem" ? "none" : "normal";
      return `${from} -> ${to} [id=${index}, label=${JSON.stringify(text)}, arrowhead=${head}]`;
    }),
    "}",
  ].join("\n");
}

/** Graphviz's y axis points up. */
function pointOf(text) {
  const [x, y] = text.split(",").map(Number);
  return { x, y: -y };
}

/** A spline is written as 3n + 1 points, after the tip of its arrowhead. */
function curvesOf(spline) {
  const points = spline
    .split(" ")
    .filter((word) => !word.startsWith("e,"))
    .map(pointOf);
  return Array.from({ length: (points.length - 1) / 3 }, (_, at) => points.slice(3 * at, 3 * at + 4));
}

export function drawnByDot(diagram) {
  const options = { input: dotText(diagram), encoding: "utf8", maxBuffer: 2 ** 28 };
  const { objects, edges = [], bb } = JSON.parse(execFileSync("dot", ["-Tjson0"], options));
  const [, , width, height] = bb.split(",").map(Number);
  return {
    nodes: objects.map(({ name, pos }) => ({ ...diagram.nodes[name], ...pointOf(pos) })),
    routes: edges.map(({ id, pos, lp }) => ({
      link: diagram.links[id],
      curves: curvesOf(pos),
      label: lp && pointOf(lp),
    })),
    bounds: { x: width / 2, y: -height / 2, width, height },
  };
}
