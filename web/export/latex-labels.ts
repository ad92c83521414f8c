/** The names and numbers of one figure, as mathematics that pdfLaTeX can set without any package. */
import { textWidth } from "../base/text/measure.ts";
import { latexText, SYMBOLS } from "./latex.ts";

/** LaTeX source, and about the size that it has at 9 pt, in millimetres. */
export interface Label {
  latex: string;
  width: number;
  height: number;
}

/** The accents of LaTeX's default font encoding, by their combining marks. */
const ACCENTS = new Map(
  [..."`'^~=u.\"rHvcd"].map((command, index) => [
    "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0327\u0323"[index],
    command,
  ]),
);

/** A character with its combining marks. Nothing if pdfLaTeX would stop at it. */
function printable(character: string): string | undefined {
  if (/^[ -~¡-ª®-º¼-¿÷ßæœøłıÆŒØŁ–—‘’“”•€™]$/.test(character) || SYMBOLS.has(character))
    return latexText(character);
  const [, letter, mark] = /^([A-Za-z])(.)$/.exec(character.normalize("NFD")) ?? [];
  return ACCENTS.has(mark) ? `\\${ACCENTS.get(mark)}{${letter}}` : undefined;
}

export const withoutAccents = (text: string): string => text.normalize("NFKD").replace(/\p{M}/gu, "");

const label = (latex: string, text: string): Label => ({ latex, width: textWidth(text, 2.95), height: 2.6 });

/** Labels side by side. */
export const joined = (labels: Label[], separator = ""): Label => ({
  latex: labels.map(({ latex }) => latex).join(separator),
  width: labels.reduce((sum, { width }) => sum + width, (labels.length - 1) * textWidth(separator, 2.95)),
  height: Math.max(0, ...labels.map(({ height }) => height)),
});

/** A number as the page shows it, perhaps with a sign. */
export function numberLabel(number: string): Label {
  const [, sign = "", above = "", below] = /^(\D?)(\d+)\/(\d+)$/.exec(number) ?? [];
  const maths = (below ? `${sign}\\frac{${above}}{${below}}` : number)
    .replace(/−/g, "-")
    .replace(/e\+?(-?\d+)/i, " \\cdot 10^{$1}")
    .replace("≈", "{\\approx}")
    .replace("%", "\\%");
  if (!below)
    return label(
      `$${maths}$`,
      number
        .replace(/[-+−≈]/g, "M")
        .replace(/e/i, "M10")
        .replaceAll("1", "0"),
    );
  const width = Math.max(above.length, below.length) * 1.3 + (sign ? 3.4 : 0.9);
  return { latex: `$${maths}$`, width, height: 3.8 };
}

/** `s1` and `s_1` have a subscript, and a word is in text italics. Nothing for a name that is more like prose. */
function asMaths(name: string): string | undefined {
  if (/^\d+'*$/.test(name)) return name;
  const [, word = "", index = "", primes] = /^([A-Za-z]+|[Α-ω])(_?\d+|_[A-Za-z])?('*)$/.exec(name) ?? [];
  const base = word.length > 1 ? `\\mathit{${word}}` : /\w/.test(word) ? word : SYMBOLS.get(word);
  const subscript = index.replace(/_?(.+)/, (_, text) => (text.length > 1 ? `_{${text}}` : `_${text}`));
  if (base) return (name === "tau" ? "\\tau" : base) + subscript + primes;
  return /^[\w.,()!?']+$/.test(name) ? `\\mathit{${name.replaceAll("_", "\\_")}}` : undefined;
}

export class Labels {
  /** The words that pdfLaTeX cannot print. It prints their numbers. */
  private readonly foreign: string[] = [];
  /** The name that each piece of mathematics stands for. */
  private readonly meanings = new Map<string, string>();

  /** To go above the figure. */
  get comment(): string {
    return this.foreign.length > 0
      ? "% Where pdfLaTeX lacks the letters of a name, it prints [1], [2] and so on.\n% XeLaTeX and LuaLaTeX print the letters, if the font has them.\n"
      : "";
  }

  text(text: string): Label {
    let [latex, run] = ["", ""];
    for (const character of [...(text.replace(/[\s\p{Cc}]+/gu, " ").match(/.\p{M}*/gu) ?? []), ""]) {
      const printed = character && printable(character);
      if (printed === undefined) run += character;
      else [latex, run] = [latex + (run && this.eitherWay(run)) + printed, ""];
    }
    return label(latex, text);
  }

  /** Only the engines that read Unicode have `\Umathchar`. */
  private eitherWay(run: string): string {
    const plain = [...withoutAccents(run)].map(printable);
    const isLegible = plain.length > 0 && !plain.includes(undefined);
    if (!isLegible && !this.foreign.includes(run)) this.foreign.push(run);
    const substitute = isLegible ? plain.join("") : `[${this.foreign.indexOf(run) + 1}]`;
    return `{\\ifdefined\\Umathchar{}${latexText(run)}\\else{}${substitute}\\fi}`;
  }

  /** Of two names that would look the same, such as `s1` and `s_1`, the second is set as it was typed. */
  name(name: string): Label {
    const maths = asMaths(name);
    if (maths && !this.meanings.has(maths)) this.meanings.set(maths, name);
    if (maths && this.meanings.get(maths) === name) return label(`$${maths}$`, name === "tau" ? "τ" : name);
    // TeX's `=` is much wider than the page's.
    return label(name && `\\textit{${this.text(name).latex}}`, name.replaceAll("=", "M"));
  }
}
