/** Shapes as a standalone SVG file, with nothing in it that a drawing program would not read. */
import type { Box } from "../base/geometry/shapes.ts";
import { coordinates } from "../base/geometry/svg.ts";
import { escapeMarkup } from "./markup.ts";
import { type Colour, type Paint, type Run, rounded, type Shape, type VectorImage } from "./vector-image.ts";

const SANS = "'pbisim Inter', Inter, Helvetica, Arial, sans-serif";
const MONO = "'pbisim Mono', 'JetBrains Mono', monospace";

const corner = ({ x, y, width, height }: Box) => [x - width / 2, y - height / 2, width, height].map(rounded);

function placement(box: Box): string {
  const [x, y, width, height] = corner(box);
  return `x="${x}" y="${y}" width="${width}" height="${height}"`;
}

function colour(name: "fill" | "stroke", value: Colour | undefined): string {
  if (!value) return `${name}="none"`;
  return `${name}="#${value.hex}"${value.opacity < 1 ? ` ${name}-opacity="${value.opacity}"` : ""}`;
}

function painted({ fill, stroke, weight, dashed }: Paint): string {
  if (!stroke) return colour("fill", fill);
  return `${colour("fill", fill)} ${colour("stroke", stroke)} stroke-width="${weight}"${dashed ? ' stroke-dasharray="4 3"' : ""}`;
}

function span({ text, colour: fill, size, italic, bold, mono }: Run): string {
  const style = [
    italic && 'font-style="italic"',
    bold && 'font-weight="600"',
    mono && `font-family="${MONO}"`,
  ];
  return `<tspan ${[colour("fill", fill), `font-size="${rounded(size)}"`, ...style].filter(Boolean).join(" ")}>${escapeMarkup(text)}</tspan>`;
}

function element(shape: Shape): string {
  switch (shape.kind) {
    case "box":
      return `<rect ${placement(shape.box)} rx="${rounded(shape.radius)}" ${painted(shape.paint)}/>`;
    case "path":
      return `<path d="${shape.segments.map(({ command, points }) => command + coordinates(points)).join("")}" ${painted(shape.paint)}/>`;
    case "text": {
      const [x, y] = [rounded(shape.at.x), rounded(shape.at.y)];
      const turn = shape.angle ? ` transform="rotate(${shape.angle} ${x} ${y})"` : "";
      const fit = shape.length
        ? ` textLength="${rounded(shape.length)}" lengthAdjust="spacingAndGlyphs"`
        : "";
      return `<text x="${x}" y="${y}" text-anchor="${shape.anchor}"${turn}${fit}>${shape.runs.map(span).join("")}</text>`;
    }
    case "window":
      return `<svg ${placement(shape.box)} viewBox="${corner(shape.view).join(" ")}">\n${shape.shapes.map(element).join("\n")}\n</svg>`;
  }
}

export function toSvg({ bounds, shapes }: VectorImage, title: string, css = ""): string {
  const size = `width="${Math.ceil(bounds.width)}" height="${Math.ceil(bounds.height)}"`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" ${size} viewBox="${corner(bounds).join(" ")}" font-family="${SANS}">`,
    `<title>${escapeMarkup(title)}</title>${css && `<style>${css}</style>`}`,
    `<rect ${placement(bounds)} fill="#ffffff"/>`,
    ...shapes.map(element),
    "</svg>\n",
  ].join("\n");
}
