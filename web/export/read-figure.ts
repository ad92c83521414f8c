/** Reads the shapes of an SVG figure, in its own coordinates and with the styles that the page gives them. */
import type { Point } from "../base/geometry/shapes.ts";
import {
  boxOf,
  colourOf,
  type Paint,
  type Run,
  runOf,
  type Segment,
  type Shape,
  type VectorImage,
} from "./vector-image.ts";

const MARGIN = 6;
const SAMPLES = 64;
/** From the middle of a line of text to its baseline, in ems. */
const TO_BASELINE = 0.36;

function paintOf(element: SVGElement, style: CSSStyleDeclaration): Paint {
  // A gradient gives way to its first colour.
  const gradient = /url\("?#([\w-]+)/.exec(style.fill)?.[1];
  const stop = gradient && element.ownerSVGElement?.querySelector(`#${gradient} stop`);
  const fill = stop ? getComputedStyle(stop).stopColor : gradient ? "none" : style.fill;
  const opacity = Number(style.opacity);
  return {
    fill: element instanceof SVGLineElement ? undefined : colourOf(fill, Number(style.fillOpacity) * opacity),
    stroke: colourOf(style.stroke, Number(style.strokeOpacity) * opacity),
    weight: Number.parseFloat(style.strokeWidth),
    dashed: style.strokeDasharray !== "none",
  };
}

function pointsIn(text: string): Point[] {
  const numbers = (text.match(/-?[\d.]+(e[-+]?\d+)?/g) ?? []).map(Number);
  return numbers.flatMap((x, index) => (index % 2 ? [] : [{ x, y: numbers[index + 1] ?? 0 }]));
}

const through = (points: Point[]): Segment[] =>
  points.map((point, index) => ({ command: index ? "L" : "M", points: [point] }));

function segmentsOf(element: SVGGeometryElement): Segment[] {
  const [path, points] = [element.getAttribute("d"), element.getAttribute("points")];
  if (points !== null) {
    const sides = through(pointsIn(points));
    return element instanceof SVGPolygonElement && sides.length > 0
      ? [...sides, { command: "Z", points: [] }]
      : sides;
  }
  if (path !== null && /^[MLCZ\d\s.,-]*$/.test(path)) {
    return (path.match(/[MLCZ][^MLCZ]*/g) ?? []).flatMap((text): Segment[] => {
      const [command, all] = [text[0] as Segment["command"], pointsIn(text)];
      if (command === "Z") return [{ command, points: [] }];
      if (command === "M") return through(all);
      const size = command === "C" ? 3 : 1;
      return all.flatMap((_, index) =>
        index % size ? [] : [{ command, points: all.slice(index, index + size) }],
      );
    });
  }
  const [length, pieces] = [element.getTotalLength(), element instanceof SVGLineElement ? 1 : SAMPLES];
  return through(
    Array.from({ length: pieces + 1 }, (_, index) => element.getPointAtLength((length * index) / pieces)),
  );
}

function runsOf(element: Element): Run[] {
  const style = getComputedStyle(element);
  return [...element.childNodes].flatMap((node) => {
    if (node instanceof SVGTSpanElement) return runsOf(node);
    return node instanceof Text && node.data
      ? [runOf(node.data.replace(/\s+/g, " "), style, colourOf(style.fill))]
      : [];
  });
}

function shapeOf(element: SVGGraphicsElement, matrix: DOMMatrix): Shape[] {
  const style = getComputedStyle(element);
  if (style.visibility !== "visible") return [];
  const moved = (point: Point): Point => {
    const { x, y } = matrix.transformPoint({ x: point.x, y: point.y });
    return { x, y };
  };
  if (element instanceof SVGTextElement) {
    const drop = style.dominantBaseline === "central" ? TO_BASELINE * Number.parseFloat(style.fontSize) : 0;
    const at = moved({ x: element.x.baseVal[0]?.value ?? 0, y: (element.y.baseVal[0]?.value ?? 0) + drop });
    const angle = Math.round((Math.atan2(matrix.b, matrix.a) * 180) / Math.PI);
    return [
      {
        kind: "text",
        at,
        angle,
        anchor: style.textAnchor as "start" | "middle" | "end",
        runs: runsOf(element),
      },
    ];
  }
  const paint = paintOf(element, style);
  if (!paint.fill && !paint.stroke) return [];
  if (element instanceof SVGRectElement || element instanceof SVGCircleElement) {
    const box = boxOf(element.getBBox());
    const radius = (element instanceof SVGRectElement ? element.rx : element.r).baseVal.value;
    return [
      {
        kind: "box",
        box: { ...box, ...moved(box) },
        radius: Math.min(radius, box.width / 2, box.height / 2),
        paint,
      },
    ];
  }
  const segments = segmentsOf(element as SVGGeometryElement).map(({ command, points }) => ({
    command,
    points: points.map(moved),
  }));
  return segments.length > 0 ? [{ kind: "path", segments, paint }] : [];
}

/** The whole figure, also what has been panned out of sight. */
export function readFigure(figure: SVGSVGElement): VectorImage {
  const toFigure = DOMMatrix.fromMatrix(figure.getScreenCTM() ?? undefined).inverse();
  const elements = figure.querySelectorAll<SVGGraphicsElement>(
    "rect, circle, ellipse, line, path, polygon, polyline, text",
  );
  const shapes = [...elements]
    .filter((element) => !element.closest("defs"))
    .flatMap((element) => shapeOf(element, toFigure.multiply(element.getScreenCTM() ?? undefined)));
  return { bounds: boxOf(figure.getBBox(), MARGIN), shapes };
}
