/** The model's graph as TikZ. */
import type { Transition } from "../../wasm/protocol/index.ts";
import { length } from "../base/geometry/curve.ts";
import { shortForm } from "../base/text/fraction.ts";
import { withNumerals } from "../base/text/numerals.ts";
import { className, colourIndex, type Emphasis } from "../components/graph/emphasis.ts";
import { marksOf, namedTransition, sidesOf } from "../components/graph/graph-svg.ts";
import { placeKey, scaleIn } from "../components/graph/key.ts";
import type { LaidOutGraph } from "../components/graph/laid-out.ts";
import { actionsLabel, type Link, titleLines } from "../components/graph-layout/diagram.ts";
import type { Drawing } from "../components/graph-layout/drawing.ts";
import { pageLayouts } from "../components/graph-layout/layout-queue.ts";
import { joined, type Label, Labels, numberLabel } from "./latex-labels.ts";
import { diagramToTikz, SIDE_STYLES } from "./tikz-diagram.ts";
import { PAPER, type TikzEdge, type TikzNode } from "./tikz-geometry.ts";

/** Those of `classColour`, by name. */
const CLASS_HUES = ["green", "magenta", "cyan", "yellow", "violet"];
const CLASS_TINTS = [18, 8, 30];
const LEAST_FIT = 0.85;
/** A layout fills its room, so a small graph gets less of the page. */
const HEIGHT_PER_ARROW = 20;
const TICK: Label = { latex: "$\\surd$", width: 2.7, height: 3.2 };

const STYLES = {
  branch: "densely dashed",
  ...SIDE_STYLES,
  "both sides": "draw=orange!70!black, fill=blue!12",
  current: "very thick",
  "has more": "dashed",
  ticked: "fill=green!15",
  "left move": "blue!70!black, thick",
  "right move": "orange!70!black, thick",
};

class GraphWriter {
  private readonly labels = new Labels();
  private readonly styles: Record<string, string> = { ...STYLES };

  constructor(private readonly emphasis: Emphasis) {}

  private moveStyles(transitions: Transition[] = []): string[] {
    return sidesOf(this.emphasis, transitions)
      .slice(-1)
      .map((side) => `${side} move`);
  }

  private node({ kind, state, title, note, transitions, x, y }: Drawing["nodes"][number]): TikzNode {
    const { labels } = this;
    if (kind === "dot")
      return { kind, name: transitions?.[0]?.action ?? "", styles: this.moveStyles(transitions), x, y };
    if (!state) return { kind: "text", name: "init", styles: [], label: labels.text(title), x, y };
    const { sides, isCurrent, index, ticked } = marksOf(state, this.emphasis);
    const styles = sides.length > 1 ? ["both sides"] : sides.map((side) => `${side} state`);
    const lines = titleLines(title).map((line) => labels.name(line));
    const row = lines.splice(-1);
    if (isCurrent) styles.push("current");
    if (state.cut) styles.push("has more");
    if (ticked) styles.push("ticked");
    if (index !== undefined) {
      const style = `class ${index + 1}`;
      const colour = colourIndex(index, this.emphasis.leading);
      this.styles[style] = `fill=${CLASS_HUES[colour % 5]}!${CLASS_TINTS[Math.floor(colour / 5) % 3]}`;
      styles.push(style);
      row.push(labels.text(className(index)));
    }
    const last = joined(ticked ? [...row, TICK] : row, " ");
    const rows = [...lines, last, ...(note ? [labels.text(note)] : [])];
    const label = {
      latex: rows.map(({ latex }) => latex).join("\\\\ "),
      width: Math.max(...rows.map(({ width }) => width)),
      height: rows.length > 1 ? 3 * rows.length : last.height,
    };
    return { kind: "state", name: title, styles, label, x, y };
  }

  private label({ weight, flow, transitions }: Link): Label | undefined {
    if (weight !== undefined) return numberLabel(shortForm(weight));
    const actions = this.actions(transitions);
    return actions && flow
      ? joined([actions, this.labels.text("×"), numberLabel(shortForm(flow))], " ")
      : actions;
  }

  private actions(transitions: Transition[]): Label | undefined {
    const shown = namedTransition(this.emphasis, transitions);
    if (!shown) return undefined;
    const { labels } = this;
    const actions = transitions.map(({ action }) => action);
    if (actions.length > 1 && actionsLabel(transitions, shown) === actions.join(", "))
      return joined(
        actions.map((action) => labels.name(action)),
        ", ",
      );
    const one = labels.name(actionsLabel([shown], shown));
    return actions.length > 1 ? joined([one, numberLabel(`+${actions.length - 1}`)], " ") : one;
  }

  write(drawing: Drawing, { key }: LaidOutGraph): string {
    const { labels, styles } = this;
    const nodes = drawing.nodes.map((node) => this.node(node));
    // The edges are listed as in the text: each transition, and then its branches.
    const rank = ({ transitions: [first], kind }: Link): number =>
      2 * (first?.id ?? -1) + Number(kind === "branch");
    const routes = drawing.routes.toSorted((a, b) => rank(a.link) - rank(b.link) || a.link.to - b.link.to);
    const edges = routes.flatMap(({ link, curves }): TikzEdge[] => {
      const [from, to] = [nodes[link.from], nodes[link.to]];
      if (!from || !to) return [];
      if (to.kind === "dot") to.parent ??= from;
      if (from.kind === "text") from.parent ??= to;
      const styles = [...(link.kind === "branch" ? ["branch"] : []), ...this.moveStyles(link.transitions)];
      const longest = curves.reduce((most, curve) => (length(curve) > length(most) ? curve : most));
      // A line that winds round other states is a chain of edges, and only the last has a head.
      let start = from;
      return curves.map((curve) => {
        const isLast = curve === curves.at(-1);
        const end: TikzNode = isLast
          ? to
          : { kind: "coordinate", name: "via", styles: [], parent: from, ...curve[3] };
        if (!isLast) nodes.push(end);
        const edge = {
          from: start,
          to: end,
          curve,
          styles: isLast && link.kind !== "stem" ? styles : ["-", ...styles],
          label: curve === longest ? this.label(link) : undefined,
        };
        start = end;
        return edge;
      });
    });
    const legend = placeKey(
      key.map(({ state, short }) => [state, short]),
      drawing.bounds,
      PAPER,
    ).map(
      ({ short, lines }) =>
        `${labels.name(short).latex} = ${lines.map((line) => `\\textit{${labels.text(line).latex}}`).join("\\\\ \\qquad")}`,
    );
    return diagramToTikz({ nodes, edges, styles, legend, comment: labels.comment });
  }
}

/** A drawing that would be too small to read on a page of text is laid out again. */
export async function graphToTikz(graph: LaidOutGraph, emphasis: Emphasis): Promise<string> {
  const { drawing, request, outline } = graph;
  const height = Math.min(PAPER.height, Math.max(PAPER.height / 2, drawing.routes.length * HEIGHT_PER_ARROW));
  const again = await new Promise<Drawing | undefined>((receive) =>
    scaleIn(PAPER, drawing.bounds) < LEAST_FIT
      ? pageLayouts().request({ ...request, room: { ...PAPER, height } }, receive)
      : receive(undefined),
  );
  return withNumerals(outline, () => new GraphWriter(emphasis).write(again ?? drawing, graph));
}
