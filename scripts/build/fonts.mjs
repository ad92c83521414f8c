/** Lets the page import `FONT.woff2?subset`: a data URL of only the glyphs, weights and features that it uses. */
import { readFileSync } from "node:fs";
import subsetFont from "subset-font";

const SUFFIX = ".woff2?subset";
/** @type {(first: number, last: number) => string} */
const range = (first, last) =>
  String.fromCharCode(...Array.from({ length: last - first + 1 }, (_, at) => first + at));
/** Italics are for names alone. Any other glyph comes from the system's fonts. */
const IN_NAMES = `${range(0x20, 0x7e)}\u00a0${range(0xc0, 0xff)}…’`;
const GLYPHS = `${IN_NAMES}§¬·¹²³¼½¾–—‘“”›−↑ΓΔΘΛΣΦΨαβγδελμνπρστφψω`;

/** @returns {import("vite").Plugin} */
export function fontSubsets() {
  return {
    name: "font-subsets",
    enforce: "pre",
    async load(id) {
      if (!id.endsWith(SUFFIX)) return undefined;
      // Code is never bold.
      const wght = id.includes("jetbrains-mono") ? 400 : { min: 400, max: 650 };
      const options = {
        targetFormat: "woff2",
        variationAxes: { wght },
        keepFeatures: ["tnum"],
        noHinting: true,
      };
      const font = await subsetFont(
        readFileSync(id.replace("?subset", "")),
        id.includes("italic") ? IN_NAMES : GLYPHS,
        options,
      );
      return `export default "data:font/woff2;base64,${font.toString("base64")}";`;
    },
  };
}
