/** A graph or a network as TikZ will see it, and where on paper its nodes, edges and labels go, in millimetres. */
import type { Curve } from "../base/geometry/curve.ts";
import { enclose, type Point } from "../base/geometry/shapes.ts";
import type { Label } from "./latex-labels.ts";
import { type EdgeShape, edgeLike, loopLike, type Outline } from "./tikz-curves.ts";
import { CLASH, paddedSize, placeLabels } from "./tikz-labels.ts";

/** Where it stands is in the page's units. */
export interface TikzNode extends Point {
  kind: "state" | "dot" | "coordinate" | "text";
  /** Any text. The node's own name is made from it. */
  name: string;
  styles: string[];
  label?: Label;
  /** In millimetres, if its styles make it wider than its label. */
  minimumWidth?: number;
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
  /** Takes the place of `curve`, if it gives a shape. */
  shape?: (from: Outline, to: Outline) => EdgeShape | undefined;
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
export const PAPER = { width: 600, height: 860 };
/** A picture is not spread out beyond this, which leaves room for its labels on a beamer slide. */
const AIRY_WIDTH = 96;
/** For each unit of a layout. With the least, 9 pt text takes about the room that the layout has kept for it. */
const UNIT = { least: 0.185, most: 0.25 };
/** Height is cheaper than width, which the text limits. */
const GROWTHS = [
  [1, 1.15],
  [1, 1.3],
  [1.1, 1.3],
  [1.2, 1.5],
  [1.35, 1.5],
] as const;
/** With more edges, trying each growth takes long, and some labels clash anyway. */
const FEW_EDGES = 120;
export const STATE_SIZE = 6.5;
/** TeX has no length beyond 5.7 m, and TikZ needs some of that to calculate. */
const LONGEST_SIDE = 2000;

function outlineOf({ kind, label, minimumWidth }: TikzNode, at: Point, hasCircles: boolean): Outline {
  const { width = 0, height = 0 } = label ?? {};
  if (kind === "text") return { ...at, ...paddedSize({ width, height }) };
  if (kind === "state" && !hasCircles)
    return {
      ...at,
      width: minimumWidth ?? Math.max(STATE_SIZE, width + 2.2),
      height: Math.max(STATE_SIZE, height + 2.2),
    };
  const size = { state: STATE_SIZE, dot: 1.5, coordinate: 0 }[kind];
  return { ...at, width: size, height: size, isCircle: true };
}

/** Where TikZ will put everything, with `unit` millimetres for each unit of the layout, across and down. */
function geometryOf({ nodes, edges }: TikzDiagram, unit: Point, hasCircles: boolean) {
  const { x, y, width, height } = enclose(
    nodes.filter(({ parent }) => !parent).map(({ x, y }) => ({ x, y })),
  );
  const onPaper = (point: Point): Point => ({
    x: (point.x - x + width / 2) * unit.x,
    y: (y - height / 2 - point.y) * unit.y,
  });
  const outlines = new Map(
    nodes.map((node) => {
      const at = onPaper(node);
      return [node, outlineOf(node, { x: Math.round(at.x), y: Math.round(at.y) }, hasCircles)];
    }),
  );
  const outline = (node: TikzNode): Outline => outlines.get(node) as Outline;
  const shapes = edges.map(({ from, to, curve, shape, label }) => {
    const wanted = curve.map(onPaper) as Curve;
    const [start, end] = [outline(from), outline(to)];
    if (from === to) return { ...loopLike(wanted, start), label };
    const others = [...outlines.values()].filter(
      (other) => other !== start && other !== end && other.width > 0,
    );
    return { ...(shape?.(start, end) ?? edgeLike(wanted, start, end, others)), label };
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

/** If labels clash, the nodes move apart, even if the whole must then be scaled down. */
export function bestGeometry(diagram: TikzDiagram, hasCircles: boolean) {
  const { width, height } = enclose([...diagram.nodes, ...diagram.edges.flatMap(({ curve }) => curve)]);
  const fitting = Math.min(AIRY_WIDTH / width, (PAPER.height * UNIT.least) / height, UNIT.most);
  const unit = Math.min(Math.max(UNIT.least, fitting), LONGEST_SIDE / Math.max(width, height));
  let best = geometryOf(diagram, { x: unit, y: unit }, hasCircles);
  for (const [x, y] of GROWTHS) {
    if (best.clashes === 0 || diagram.edges.length > FEW_EDGES) break;
    const wider = geometryOf(diagram, { x: unit * x, y: unit * y }, hasCircles);
    if (wider.clashes < best.clashes) best = wider;
  }
  return best;
}
