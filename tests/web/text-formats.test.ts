import { expect, test } from "vitest";
import { decoded } from "../../web/base/text/bytes.ts";
import { shortForm } from "../../web/base/text/fraction.ts";
import { dedented } from "../../web/embed/content.ts";
import { toCsv } from "../../web/export/csv.ts";
import { latexFormula, latexTable, latexText } from "../../web/export/latex.ts";
import { escapeMarkup } from "../../web/export/markup.ts";

test("a name cannot start a LaTeX command, comment or optional argument", () => {
  expect(latexText("\\x_1 50% <{&}>")).toBe(
    String.raw`\textbackslash{}x\_1 50\% \textless{}\{\&\}\textgreater{}`,
  );
  expect(latexTable([["w"], ["[2em]"]])).toContain("\n  {[}2em{]} \\\\");
});

test("a formula becomes mathematics, with its names as text", () => {
  expect(latexFormula('¬⟨a⟩(1/2·⊤ ⊕ 1/2·"x_%")')).toBe(
    String.raw`$\neg \langle a \rangle ( {\textstyle\frac{1}{2}} \cdot \top \oplus {\textstyle\frac{1}{2}} \cdot \textit{x\_\%} )$`.concat(
      "\n",
    ),
  );
});

test("CSV disarms formulas and quotes separators, and leaves numbers alone", () => {
  expect(toCsv([["=A1", "@x", "-x", "-1/6", 'a,"b"']])).toBe(`\uFEFF'=A1,'@x,'-x,-1/6,"a,""b"""\r\n`);
});

test("markup is escaped, and characters that XML forbids are replaced", () => {
  expect(escapeMarkup('<a "🎲">\u0001')).toBe("&#60;a &#34;🎲&#34;&#62;\uFFFD");
});

test("UTF-16 is recognised with or without its byte-order mark", () => {
  for (const text of ["\uFEFFs → t", "s → t"]) {
    expect(decoded(Buffer.from(text, "utf16le"))).toBe("s → t");
    expect(decoded(Buffer.from(text, "utf16le").swap16())).toBe("s → t");
  }
});

test("a fraction of hundreds of digits still has a short form", () => {
  expect(shortForm("23/72")).toBe("23/72");
  expect(shortForm(`1${"0".repeat(400)}/3${"0".repeat(399)}1`)).toBe("≈0.3333");
});

test("an embed's text loses the page's indentation and keeps its own", () => {
  expect(dedented("\n    rel R = (s, t),\n      (u, v)\n\n    ? classes\n  ")).toBe(
    "rel R = (s, t),\n  (u, v)\n\n? classes",
  );
});

test("LaTeX has a command for every symbol that the pictures use", () => {
  const sources = import.meta.glob(
    ["../../web/{views,base/text,components/exact-value}/**/*.ts", "../../wasm/narration/*.ts"],
    {
      query: "?raw",
      import: "default",
      eager: true,
    },
  );
  const code = Object.values(sources)
    .join("")
    .replace(/\/\*[\s\S]*?\*\/|\/\/ .*/g, "");
  expect(code).toContain("⊤");
  // pdfLaTeX reads Latin-1, dashes and quotation marks by itself.
  expect([...new Set(latexText(code).match(/[^ -ÿ–—‘’“”]/gu))]).toEqual([]);
});
