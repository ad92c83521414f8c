/** A flow network as TikZ. */
import { count } from "../../wasm/narration/phrases.ts";
import { shortForm } from "../base/text/fraction.ts";
import type { ShownNetwork } from "../views/network/figure.ts";
import { type Caption, layOutNetwork } from "../views/network/layout.ts";
import { joined, type Label, Labels, numberLabel } from "./latex-labels.ts";
import { diagramToTikz, PAPER, SIDE_STYLES, type TikzEdge, type TikzNode } from "./tikz-diagram.ts";

/** In the units of a layout. */
const ROW_HEIGHT = 64;

/** An edge's style is named after its role. */
const STYLES = {
  ...SIDE_STYLES,
  "in cut": "draw=red!70!black, double",
  empty: "black!55",
  carrying: "thick",
  forward: "green!45!black, very thick",
  backward: "violet, very thick, densely dashed",
  cut: "red!70!black, thick",
  asked: "brown!70!black, thick, densely dashed",
};

function captionLabel(caption: Caption): Label {
  const text = caption.map((part) => (typeof part === "string" ? part : shortForm(part.number))).join("");
  return joined(text.split(" of ").map(numberLabel), " of ");
}

export function networkToTikz({ flow, asked }: ShownNetwork): string {
  const rows = Math.max(flow.network.left.length, flow.network.right.length);
  const room = { width: PAPER.width, height: Math.min(PAPER.height, rows * ROW_HEIGHT) };
  const layout = layOutNetwork(flow, room, asked);
  const labels = new Labels();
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
  const edges = layout.edges.flatMap(({ ends, curve, role, pair, caption }): TikzEdge[] => {
    const [from, to] = ends.map((end) => nodes.find(({ x, y }) => x === end.x && y === end.y));
    const label = caption && captionLabel(caption);
    return from && to ? [{ from, to, curve, styles: [role], label, isAcross: pair !== undefined }] : [];
  });
  const legend =
    layout.omitted > 0 ? [`${count(layout.omitted, "more state is", "more states are")} not drawn.`] : [];
  return diagramToTikz({ nodes, edges, styles: STYLES, legend, comment: labels.comment });
}
