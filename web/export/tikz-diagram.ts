/**
 * Nodes and edges as a `tikzpicture` that can be edited: only a state has coordinates, and all else follows it.
 * It loads no library and no style has a parameter, so it works inside a figure or a beamer frame.
 */
import { arc, type Curve } from "../base/geometry/curve.ts";
import { type Box, enclose, type Point } from "../base/geometry/shapes.ts";
import { SYMBOLS } from "./latex.ts";
import { type Label, withoutAccents } from "./latex-labels.ts";
import { edgeLike, LOOP_DISTANCE, loopLike, type Outline } from "./tikz-curves.ts";
import { CLASH, placeLabels } from "./tikz-labels.ts";

/** Where it stands is in the page's units. */
export interface TikzNode extends Point {
  kind: "state" | "dot" | "coordinate" | "text";
  /** Any text. The node's own name is made from it. */
  name: string;
  styles: string[];
  label?: Label;
  /** The node that it is placed relative to, which comes before it. */
  parent?: TikzNode | undefined;
}

export interface TikzEdge {
  from: TikzNode;
  to: TikzNode;
  /** What the page draws. */
  curve: Curve;
  styles: string[];
  label?: Label | undefined;
  /** It joins two columns, so it should leave a long name at its end. */
  isAcross?: boolean;
}

export interface TikzDiagram {
  nodes: TikzNode[];
  edges: TikzEdge[];
  /** The definitions of the nodes' and edges' styles. Those that are not used are left out. */
  styles: Record<string, string>;
  /** Lines of LaTeX to go under the picture. */
  legend: string[];
  comment: string;
}

/** The room on a page of text, in the units of a layout. */
export const PAPER = { width: 560, height: 860 };
/** In millimetres, as are all lengths below. An article's text is 121 wide. */
const TEXT_WIDTH = 120;
/** For each unit of a layout. With the least, 9 pt text takes about the room that the layout has kept for it. */
const UNIT = { least: 0.2, most: 0.25 };
const STATE_SIZE = 6.5;
const LEAST_SCALE = 0.5;
/** TeX has no length beyond 5.7 m, and TikZ needs some of that to calculate. */
const LONGEST_SIDE = 2000;

export const SIDE_STYLES = {
  "left state": "draw=blue!70!black, fill=blue!12",
  "right state": "draw=orange!70!black, fill=orange!18",
};

/** Only letters, digits, primes and hyphens: TikZ reads dots, commas, colons and brackets as parts of a coordinate. */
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

function outlineOf({ kind, label }: TikzNode, at: Point, hasCircles: boolean): Outline {
  const { width = 0, height = 0 } = label ?? {};
  if (kind === "text") return { ...at, width: width + 1, height: height + 1 };
  if (kind === "state" && !hasCircles)
    return { ...at, width: Math.max(STATE_SIZE, width + 2.2), height: Math.max(STATE_SIZE, height + 2.2) };
  const size = { state: STATE_SIZE, dot: 1.5, coordinate: 0 }[kind];
  return { ...at, width: size, height: size, isCircle: true };
}

/** Where TikZ will put everything, with `unit` millimetres for each unit of the layout. */
function geometryOf({ nodes, edges }: TikzDiagram, unit: number, hasCircles: boolean) {
  const { x, y, width, height } = enclose(
    nodes.filter(({ parent }) => !parent).map(({ x, y }) => ({ x, y })),
  );
  const onPaper = (point: Point): Point => ({
    x: (point.x - x + width / 2) * unit,
    y: (y - height / 2 - point.y) * unit,
  });
  const outlines = new Map(
    nodes.map((node) => {
      const at = onPaper(node);
      return [node, outlineOf(node, { x: Math.round(at.x), y: Math.round(at.y) }, hasCircles)];
    }),
  );
  const outline = (node: TikzNode): Outline => outlines.get(node) as Outline;
  const shapes = edges.map(({ from, to, curve, isAcross, label }) => {
    const wanted = curve.map(onPaper) as Curve;
    const [start, end] = [outline(from), outline(to)];
    if (from === to) return { ...loopLike(wanted, start), label };
    if (isAcross && !hasCircles) return { options: [], curve: across(start, end), label };
    const others = [...outlines.values()].filter(
      (other) => other !== start && other !== end && other.width > 0,
    );
    return { ...edgeLike(wanted, start, end, others), label };
  });
  const places = placeLabels(shapes, [...outlines.values()]);
  // TeX's box holds the control points too.
  const bounds = enclose([
    ...outlines.values(),
    ...shapes.flatMap(({ curve }) => curve),
    ...places.flatMap((place) => place?.box ?? []),
  ]);
  const clashes = places.filter((place) => place && place.cost >= CLASH).length;
  return { outline, shapes, places, bounds, clashes };
}

const across = (from: Box, to: Box): Curve => {
  const side = Math.sign(to.x - from.x) / 2;
  return arc({ x: from.x + side * from.width, y: from.y }, { x: to.x - side * to.width, y: to.y });
};

/** As airy as the text's width allows. If labels then clash, the nodes move apart and the whole is scaled down. */
function bestGeometry(diagram: TikzDiagram, hasCircles: boolean) {
  const { width, height } = enclose([...diagram.nodes, ...diagram.edges.flatMap(({ curve }) => curve)]);
  const fitting = Math.min((TEXT_WIDTH - 8) / width, (PAPER.height * UNIT.least) / height, UNIT.most);
  const unit = Math.min(Math.max(UNIT.least, fitting), LONGEST_SIDE / Math.max(width, height));
  let best = geometryOf(diagram, unit, hasCircles);
  for (const growth of diagram.edges.length < 100 ? [1.05, 1.1, 1.2, 1.3] : []) {
    const wider = best.clashes > 0 ? geometryOf(diagram, unit * growth, hasCircles) : best;
    if (wider.clashes < best.clashes) best = wider;
  }
  return best;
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

  const edgeLines = edges.map(({ from, to, styles, label, isAcross }, index) => {
    const [options = [], place] = [shapes[index]?.options, places[index]];
    const end = (node: TikzNode, other: TikzNode): string =>
      `(${names.get(node)}${isAcross && !hasCircles ? (node.x < other.x ? ".east" : ".west") : ""})`;
    // `loop above` and its kin put the label on that side, wherever it is on the loop.
    const auto = options[0]?.startsWith("loop") && place?.options.length ? ["auto"] : [];
    const node = place ? ` node${bracketed([...auto, ...place.options])} {${label?.latex}}` : "";
    return `\\path ${end(from, to)} edge${bracketed([...styles, ...options])}${node} ${end(to, from)};`;
  });

  const used = new Set([
    ...nodes.flatMap(({ kind, styles }) => [kind, ...styles]),
    ...edges.flatMap(({ from, to, styles }) => (from === to ? ["every loop", ...styles] : styles)),
    ...places.flatMap((place) => place?.options ?? []),
  ]);
  const styles = Object.entries({
    state: `draw, ${hasCircles ? "circle, inner sep=0pt" : "rounded corners=2mm, inner sep=3pt, align=center"}, minimum size=${STATE_SIZE}mm`,
    dot: "circle, fill, inner sep=0pt, minimum size=1.3mm",
    "every loop": `min distance=${LOOP_DISTANCE}mm, looseness=0`,
    "on line": "anchor=center, fill=white, inner sep=1pt",
    ...diagram.styles,
  }).flatMap(([name, style]) => (used.has(name) ? `${name}/.style={${style}},` : []));
  const scale = Math.max(LEAST_SCALE, Math.floor((TEXT_WIDTH / bounds.width) * 100) / 100);
  const options = [
    "->, >=stealth, auto, semithick, inner sep=1.5pt, font=\\fontsize{9}{9}\\selectfont,",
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
  const body = [nodeLines, edgeLines, legendLines].map(indented).filter(Boolean).join("\n");
  return `% Needs \\usepackage{tikz}. To move a state, change its coordinates: all else follows.
${diagram.comment}\\begin{tikzpicture}[\n${indented(options)}]\n${body}\\end{tikzpicture}\n`;
}
