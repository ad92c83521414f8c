/** A picture as plain shapes and text, read off the page. SVG, PNG and a plot's TikZ are written from it. */
import type { Box, Point } from "../base/geometry/shapes.ts";

export interface Colour {
  /** Six hexadecimal digits. */
  hex: string;
  opacity: number;
}

export interface Paint {
  fill?: Colour;
  stroke?: Colour;
  weight: number;
  dashed: boolean;
}

/** A stretch of text in one style. */
export interface Run {
  text: string;
  colour: Colour | undefined;
  size: number;
  italic: boolean;
  bold: boolean;
  mono: boolean;
}

/** Move to, line to, cubic curve to, or close. */
export interface Segment {
  command: "M" | "L" | "C" | "Z";
  points: Point[];
}

export type Shape =
  | { kind: "box"; box: Box; radius: number; paint: Paint }
  | { kind: "path"; segments: Segment[]; paint: Paint }
  /** `at` is on the baseline. `length` is the width that the text has on the page, where neighbours rely on it. */
  | {
      kind: "text";
      at: Point;
      anchor: "start" | "middle" | "end";
      angle: number;
      runs: Run[];
      length?: number;
    }
  /** Shows the part `view` of other shapes inside `box`. */
  | { kind: "window"; box: Box; view: Box; shapes: Shape[] };

export interface VectorImage {
  bounds: Box;
  shapes: Shape[];
}

export const boxOf = (
  { x, y, width, height }: Pick<DOMRect, "x" | "y" | "width" | "height">,
  margin = 0,
): Box => ({
  x: x + width / 2,
  y: y + height / 2,
  width: width + 2 * margin,
  height: height + 2 * margin,
});

export const rounded = (value: number): number => Math.round(value * 100) / 100;

let pixel: OffscreenCanvasRenderingContext2D | null | undefined;

/** Any CSS colour, by letting the browser paint it. Nothing for one that cannot be seen. */
export function colourOf(css: string, opacity = 1): Colour | undefined {
  pixel ??= new OffscreenCanvas(1, 1).getContext("2d", { willReadFrequently: true });
  if (!pixel || css === "none") return undefined;
  pixel.clearRect(0, 0, 1, 1);
  pixel.fillStyle = css;
  pixel.fillRect(0, 0, 1, 1);
  const { data } = pixel.getImageData(0, 0, 1, 1);
  const hex = [...data.subarray(0, 3)].map((channel) => channel.toString(16).padStart(2, "0")).join("");
  const visible = rounded(((data[3] ?? 0) / 255) * opacity);
  return visible > 0 ? { hex, opacity: visible } : undefined;
}

export function runOf(text: string, style: CSSStyleDeclaration, colour: Colour | undefined): Run {
  return {
    text,
    colour,
    size: Number.parseFloat(style.fontSize),
    italic: style.fontStyle !== "normal",
    bold: Number(style.fontWeight) >= 600,
    mono: style.fontFamily.includes("monospace"),
  };
}
