/** A flow network as TikZ. */
import { count } from "../../wasm/narration/phrases.ts";
import { type Curve, reversed } from "../base/geometry/curve.ts";
import type { Point } from "../base/geometry/shapes.ts";
import { shortForm } from "../base/text/fraction.ts";
import type { ShownNetwork } from "../views/network/figure.ts";
import {
  type Caption,
  isPlain,
  layOutNetwork,
  type NetworkEdge,
  type NetworkLayout,
} from "../views/network/layout.ts";
import { joined, type Label, Labels, numberLabel } from "./latex-labels.ts";
import { type EdgeShape, type Outline, straight } from "./tikz-curves.ts";
import { diagramToTikz, SIDE_STYLES } from "./tikz-diagram.ts";
import { PAPER, type TikzEdge, type TikzNode } from "./tikz-geometry.ts";
import { paddedSize } from "./tikz-labels.ts";

/** In the units of a layout. */
const ROW_HEIGHT = 64;
const WIDEST = 780;
const SHORTEST_BRIDGE = 90;
/** In millimetres: a state this wide is no circle. */
const LONG_NAME = 10;
const LABEL_GAP = 1.5;

const turning = (corner: string): string =>
  `to path={.. controls (\\tikztostart ${corner} \\tikztotarget) .. (\\tikztotarget) \\tikztonodes}`;

/** An edge's colour is named after its role. */
const STYLES = {
  ...SIDE_STYLES,
  "in cut": "draw=red!70!black, double",
  inflow: turning("|-"),
  outflow: turning("-|"),
  "by target": `at end, xshift=-${LABEL_GAP}mm`,
  "by source": `at start, xshift=${LABEL_GAP}mm`,
  empty: "black!60",
  carrying: "thick",
  forward: "green!45!black, very thick",
  backward: "violet, very thick, densely dashed",
  cut: "red!70!black, thick",
  asked: "brown!70!black, thick, densely dashed",
};

const plainFirst = (a: NetworkEdge, b: NetworkEdge): number => isPlain(b) - isPlain(a);

function captionLabel(caption: Caption): Label {
  const text = caption.map((part) => (typeof part === "string" ? part : shortForm(part.number))).join("");
  return joined(text.split(" of ").map(numberLabel), " of ");
}

/** It turns once, and is level beside its state. The label stands there, on the side away from the turn. */
function lead(from: Outline, to: Outline, label: Label, isInflow: boolean): EdgeShape {
  const [end, state, outward] = isInflow ? [from, to, -1] : [to, from, 1];
  const rise = Math.sign(state.y - end.y);
  const [corner, port] = [
    { x: end.x, y: state.y },
    { x: state.x + (outward * state.width) / 2, y: state.y },
  ];
  const curve: Curve = [{ x: end.x, y: end.y + (rise * end.height) / 2 }, corner, corner, port];
  const { width, height } = paddedSize(label);
  const box = {
    x: port.x + outward * (LABEL_GAP + width / 2),
    y: port.y + (rise < 0 ? -height : height) / 2,
    width,
    height,
  };
  const side = `${rise < 0 ? "below" : "above"} ${isInflow ? "left" : "right"}`;
  return {
    options: rise === 0 ? [] : [isInflow ? "inflow" : "outflow"],
    curve: isInflow ? curve : reversed(curve),
    place: { options: [isInflow ? "by target" : "by source", side], box, cost: 0 },
  };
}

/** From side to side, where a line between the centres could cross their neighbours. */
function bridge(from: Outline, to: Outline): EdgeShape | undefined {
  if (from.isCircle && Math.abs(to.y - from.y) < 1.5 * Math.abs(to.x - from.x)) return undefined;
  const sign = Math.sign(to.x - from.x);
  const side = ({ x, y, width }: Outline, towards: number): Point => ({ x: x + (towards * width) / 2, y });
  const anchors = sign > 0 ? [".east", ".west"] : [".west", ".east"];
  return { ...straight(side(from, sign), side(to, -sign)), anchors };
}

/** The narrowest layout in which no name is shortened, no label leaves out the flow, and the columns are apart. */
function layOutForPaper({ flow, asked }: ShownNetwork): NetworkLayout {
  const rows = Math.max(flow.network.left.length, flow.network.right.length);
  for (let width = PAPER.width; ; width += 60) {
    const layout = layOutNetwork(flow, { width, height: Math.min(PAPER.height, rows * ROW_HEIGHT) }, asked);
    const hasNames = layout.nodes.every(({ state, title }) => (state ?? title) === title);
    const hasFlows = !flow.amounts || layout.edges[0]?.caption?.length !== 1;
    const isAiry = layout.edges.every(
      ({ pair, curve }) => !pair || Math.abs(curve[3].x - curve[0].x) > SHORTEST_BRIDGE,
    );
    if (width >= WIDEST || (hasNames && hasFlows && isAiry)) return layout;
  }
}

export function networkToTikz(network: ShownNetwork): string {
  const layout = layOutForPaper(network);
  const labels = new Labels();
  const styles = { ...STYLES };
  const nodes = layout.nodes.map(
    ({ title, side, inCut, x, y }): TikzNode => ({
      kind: "state",
      name: title,
      styles: [...(side ? [`${side} state`] : []), ...(inCut ? ["in cut"] : [])],
      label: side ? labels.name(title) : labels.text(title),
      x,
      y,
    }),
  );
  // The long names of a column get one width, so that no edge passes through one on its way to a shorter.
  for (const style of ["left state", "right state"] as const) {
    const column = nodes.filter((node) => node.styles.includes(style));
    const width = Math.ceil(Math.max(...column.map(({ label }) => label?.width ?? 0))) + 3;
    if (width < LONG_NAME) continue;
    styles[style] += `, minimum width=${width}mm`;
    for (const node of column) node.minimumWidth = width;
  }
  // Edges run together near `in` and `out`, where the coloured ones should be on top.
  const edges = layout.edges
    .toSorted(plainFirst)
    .flatMap(({ ends, curve, role, pair, caption }): TikzEdge[] => {
      const [from, to] = ends.map((end) => nodes.find(({ x, y }) => x === end.x && y === end.y));
      const label = caption && captionLabel(caption);
      const shape: TikzEdge["shape"] = pair
        ? bridge
        : (start, end) => label && lead(start, end, label, from === nodes[0]);
      return from && to ? [{ from, to, curve, styles: [role], label, shape }] : [];
    });
  const legend =
    layout.omitted > 0 ? [`${count(layout.omitted, "more state is", "more states are")} not drawn.`] : [];
  return diagramToTikz({ nodes, edges, styles, legend, comment: labels.comment });
}
