/** The text and colour of a heat map's cell. Its value, a `Shade`, is an exact fraction or an approximation. */
import type { Shade } from "../../../wasm/protocol/index.ts";
import { magnitude, shortForm } from "../../base/text/fraction.ts";

export const sizeOfShade = (shade: Shade | undefined): number =>
  typeof shade === "string" ? magnitude(shade) : (shade ?? 0);

/** In full. A value that is not 1 never looks as if it were. */
export function shadeText(shade: string | number): string {
  if (typeof shade === "string") return shortForm(shade);
  if (shade < 0.001) return `≈${shade.toExponential(0).replace("-", "−")}`;
  return shade > 0.9995 ? ">0.999" : `≈${shade.toFixed(3)}`;
}

/** In three characters, for a small cell. */
export function briefText(shade: string | number): string {
  if (shade === "0" || shade === "1") return shade;
  const size = sizeOfShade(shade);
  return size < 0.005 ? ">0" : size >= 0.995 ? "<1" : size.toFixed(2).slice(1);
}

/** The square root spreads the small distances, which are the interesting ones. */
export const heatOf = (size: number): string =>
  `fill: color-mix(in srgb, var(--heat) ${(100 * Math.sqrt(size)).toFixed(0)}%, var(--card))`;
