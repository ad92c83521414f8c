/** The fonts, from bytes inside the script: nothing is fetched, and a host page's policy on fonts does not matter. */
import greek from "@fontsource-variable/inter/files/inter-greek-wght-normal.woff2?subset";
import italic from "@fontsource-variable/inter/files/inter-latin-wght-italic.woff2?subset";
import latin from "@fontsource-variable/inter/files/inter-latin-wght-normal.woff2?subset";
import mono from "@fontsource-variable/jetbrains-mono/files/jetbrains-mono-latin-wght-normal.woff2?subset";
import { bytesOf } from "../text/bytes.ts";

const EVERYTHING = "U+0-10FFFF";
const WEIGHTS = "400 650";

/** Other scripts fall back to the system's fonts. */
const FONTS = [
  { family: "pbisim Inter", url: latin, style: "normal", unicodeRange: EVERYTHING },
  { family: "pbisim Inter", url: greek, style: "normal", unicodeRange: "U+370-3FF" },
  { family: "pbisim Inter", url: italic, style: "italic", unicodeRange: EVERYTHING },
  { family: "pbisim Mono", url: mono, style: "normal", unicodeRange: EVERYTHING },
];

export function loadFonts(): void {
  for (const { family, url, style, unicodeRange } of FONTS) {
    const bytes = bytesOf(atob(url.slice(url.indexOf(",") + 1)));
    document.fonts.add(new FontFace(family, bytes, { weight: WEIGHTS, style, unicodeRange }));
  }
}

/** The same fonts as CSS, for a file that leaves the page. */
export function fontFaces(): string {
  return FONTS.map(
    ({ family, url, style, unicodeRange }) =>
      `@font-face{font-family:"${family}";font-weight:${WEIGHTS};font-style:${style};unicode-range:${unicodeRange};src:url(${url})}`,
  ).join("");
}
