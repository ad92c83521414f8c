/** A figure that is no graph, such as a plot, shape by shape as a `tikzpicture`. It needs only `\usepackage{tikz}`. */
import type { Point } from "../base/geometry/shapes.ts";
import { Labels } from "./latex-labels.ts";
import {
  type Colour,
  type Paint,
  type Run,
  rounded,
  type Segment,
  type Shape,
  type VectorImage,
} from "./vector-image.ts";

/** Points for each unit of a figure. At this size, its labels are about as large as a footnote's text. */
const UNIT = 0.7;
/** TeX has no length beyond 16,383 points. */
const LONGEST_SIDE = 7000;
const ANCHORS = { start: "base west", middle: "base", end: "base east" };

class TikzWriter {
  readonly colours = new Set<string>();
  readonly labels = new Labels();

  constructor(
    private readonly origin: Point,
    readonly unit: number,
  ) {}

  private at({ x, y }: Point): string {
    return `(${rounded(x - this.origin.x)},${rounded(y - this.origin.y)})`;
  }

  private length(units: number): string {
    return `${rounded(units * this.unit)}pt`;
  }

  private colour({ hex }: Colour): string {
    this.colours.add(hex);
    return `pb${hex}`;
  }

  private options({ fill, stroke, weight, dashed }: Paint, radius = 0): string {
    const options = [
      fill && `fill=${this.colour(fill)}`,
      fill && fill.opacity < 1 && `fill opacity=${fill.opacity}`,
      stroke && `draw=${this.colour(stroke)}, line width=${this.length(weight)}`,
      stroke && dashed && "dashed",
      radius > 0 && `rounded corners=${this.length(radius)}`,
    ];
    return options.filter(Boolean).join(", ");
  }

  private segment({ command, points }: Segment): string {
    const [first, second, third] = points.map((point) => this.at(point));
    return {
      M: `${first}`,
      L: `-- ${first}`,
      C: `.. controls ${first} and ${second} .. ${third}`,
      Z: "-- cycle",
    }[command];
  }

  private run({ text, colour, size, italic, bold }: Run): string {
    const font = `\\fontsize{${this.length(size)}}{0pt}\\selectfont${italic ? "\\itshape" : ""}${bold ? "\\bfseries" : ""}`;
    return `{${font}${colour ? `\\color{${this.colour(colour)}}` : ""}{}${this.labels.text(text).latex}}`;
  }

  command(shape: Shape): string[] {
    if (shape.kind === "window") return [];
    if (shape.kind === "path") {
      return [
        `\\path[${this.options(shape.paint)}] ${shape.segments.map((segment) => this.segment(segment)).join(" ")};`,
      ];
    }
    if (shape.kind === "text") {
      const options = `anchor=${ANCHORS[shape.anchor]}${shape.angle ? `, rotate=${-shape.angle}` : ""}`;
      return [
        `\\node[${options}] at ${this.at(shape.at)} {${shape.runs.map((run) => this.run(run)).join("")}};`,
      ];
    }
    const { box, radius, paint } = shape;
    if (Math.max(box.width, box.height) <= 2 * radius + 0.01) {
      return [`\\path[${this.options(paint)}] ${this.at(box)} circle[radius=${this.length(radius)}];`];
    }
    const corners = [-0.5, 0.5].map((half) =>
      this.at({ x: box.x + half * box.width, y: box.y + half * box.height }),
    );
    return [`\\path[${this.options(paint, radius)}] ${corners.join(" rectangle ")};`];
  }
}

export function shapesToTikz({ bounds, shapes }: VectorImage): string {
  const writer = new TikzWriter(bounds, Math.min(UNIT, LONGEST_SIDE / Math.max(bounds.width, bounds.height)));
  const commands = shapes.flatMap((shape) => writer.command(shape));
  const colours = [...writer.colours].map((hex) => `\\definecolor{pb${hex}}{HTML}{${hex.toUpperCase()}}`);
  const unit = writer.unit.toFixed(3);
  const body = [...colours, ...commands].map((line) => `  ${line}\n`).join("");
  return `% Needs \\usepackage{tikz}\n${writer.labels.comment}\\begin{tikzpicture}[x=${unit}pt, y=-${unit}pt, inner sep=0pt]\n${body}\\end{tikzpicture}\n`;
}
