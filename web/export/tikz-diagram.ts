/**
 * Nodes and edges as a `tikzpicture` that can be edited: only a state has coordinates, and all else follows it.
 * It loads no library and no style has a parameter, so it works inside a figure or a beamer frame.
 */
import { SYMBOLS } from "./latex.ts";
import { withoutAccents } from "./latex-labels.ts";
import { LOOP_DISTANCE } from "./tikz-curves.ts";
import { bestGeometry, STATE_SIZE, type TikzDiagram, type TikzNode } from "./tikz-geometry.ts";
import { CLASH } from "./tikz-labels.ts";

/** In millimetres, as are all lengths below. An article's text is 121 by 193. */
const TEXT = { width: 120, height: 188 };
const LEGEND_LINE = 3.6;
const LEAST_SCALE = 0.5;

export const SIDE_STYLES = {
  "left state": "draw=blue!70!black, fill=blue!12",
  "right state": "draw=orange!70!black, fill=orange!18",
};

/** Only words, primes and hyphens: TikZ reads dots, commas, colons and brackets as parts of a coordinate. */
function nodeNames(nodes: TikzNode[]): Map<TikzNode, string> {
  const [names, taken] = [new Map<TikzNode, string>(), new Set<string>()];
  for (const node of nodes) {
    const spelled = withoutAccents(node.name).replace(
      /[Α-ω]/g,
      (letter) => SYMBOLS.get(letter)?.replace("\\", "") ?? "",
    );
    const own = spelled.match(/[A-Za-z\d][\w']*/g)?.join("-") ?? node.kind;
    const stem = node.kind !== "text" && node.parent ? `${names.get(node.parent)}-${own}` : own;
    let name = stem;
    for (let count = 2; taken.has(name); count++) name = `${stem}-${count}`;
    names.set(node, name);
    taken.add(name);
  }
  return names;
}

const bracketed = (options: string[]): string => (options.length > 0 ? `[${options.join(", ")}]` : "");
const inCentimetres = (x: number, y: number): string => `(${x / 10},${y / 10})`;

export function diagramToTikz(diagram: TikzDiagram): string {
  const { nodes, edges, legend } = diagram;
  const hasCircles = nodes.every(
    ({ kind, label }) =>
      kind !== "state" || !label || Math.hypot(label.width, label.height) < STATE_SIZE - 0.4,
  );
  const { outline, shapes, places, bounds } = bestGeometry(diagram, hasCircles);
  const names = nodeNames(nodes);

  const nodeLines = nodes.map((node) => {
    const { kind, styles, label, parent } = node;
    const [{ x, y }, name] = [outline(node), names.get(node)];
    const [options, text] = [
      bracketed(kind === "text" ? styles : [kind, ...styles]),
      `{${label?.latex ?? ""}}`,
    ];
    if (!parent) return `\\node${options} (${name}) at ${inCentimetres(x, y)} ${text};`;
    const offset = inCentimetres(x - outline(parent).x, y - outline(parent).y);
    return `\\path (${names.get(parent)}) +${offset} node${options} (${name}) ${text};`;
  });

  const edgeLines = edges.map(({ from, to, styles, label }, index) => {
    const [{ options = [], anchors = ["", ""] } = {}, place] = [shapes[index], places[index]];
    // `loop above` and its kin put the label on that side, wherever it is on the loop.
    const auto = options[0]?.startsWith("loop") && place?.options.length ? ["auto"] : [];
    const node = place ? ` node${bracketed([...auto, ...place.options])} {${label?.latex}}` : "";
    return `\\path (${names.get(from)}${anchors[0]}) edge${bracketed([...styles, ...options])}${node} (${names.get(to)}${anchors[1]});`;
  });

  // A label that covers other lines comes after them, so that they are not drawn over it.
  const covers = (index: number): boolean => (places[index]?.cost ?? 0) >= CLASH;
  const orderedEdges = [false, true].flatMap((late) =>
    edgeLines.filter((_, index) => covers(index) === late),
  );

  const used = new Set([
    ...nodes.flatMap(({ kind, styles }) => [kind, ...styles]),
    ...edges.flatMap(({ from, to, styles }) => (from === to ? ["every loop", ...styles] : styles)),
    ...[...shapes, ...places].flatMap((part) => part?.options ?? []),
  ]);
  const height = bounds.height + legend.length * LEGEND_LINE;
  const fitting = Math.min(TEXT.width / bounds.width, TEXT.height / height, 1);
  const scale = Math.max(LEAST_SCALE, Math.floor(fitting * 100) / 100);
  // `scale` leaves corners and the width of lines as they are.
  const [corners, weight] = [
    (2 * scale).toPrecision(2).replace(".0", ""),
    scale < 0.7 ? "thin" : "semithick",
  ];
  const styles = Object.entries({
    state: `draw, ${hasCircles ? "circle, inner sep=0pt" : `rounded corners=${corners}mm, inner sep=3pt, align=center`}, minimum size=${STATE_SIZE}mm`,
    dot: "circle, fill, inner sep=0pt, minimum size=1.3mm",
    "every loop": `min distance=${LOOP_DISTANCE}mm, looseness=0`,
    "on line": "anchor=center, fill=white, inner sep=1pt",
    ...diagram.styles,
  }).flatMap(([name, style]) => (used.has(name) ? `${name}/.style={${style}},` : []));
  const options = [
    `->, >=stealth, auto, ${weight}, inner sep=2pt, font=\\fontsize{9}{10}\\selectfont,`,
    ...(scale < 1 ? [`scale=${scale}, transform shape,`] : []),
    ...styles,
  ];
  const legendLines =
    legend.length > 0
      ? [
          "\\node[below=3mm, align=left] at (current bounding box.south) {",
          `  ${legend.join("\\\\\n    ")}};`,
        ]
      : [];
  const indented = (lines: string[]): string => lines.map((line) => `  ${line}\n`).join("");
  const body = [nodeLines, orderedEdges, legendLines].map(indented).filter(Boolean).join("\n");
  return `% Needs \\usepackage{tikz}. To move a state, change its coordinates: all else follows.
${diagram.comment}\\begin{tikzpicture}[\n${indented(options)}]\n${body}\\end{tikzpicture}\n`;
}
