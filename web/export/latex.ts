/** Text, formulas and tables for LaTeX. They need no package. */

const named = (characters: string, commands: string): [string, string][] =>
  commands.split(" ").map((command, index) => [[...characters][index] ?? "", `\\${command}`]);

/** What exists only in mathematics. */
export const SYMBOLS = new Map([
  ...named(
    "⊤⊥¬∧∨⊕⟨⟩·×→←↦⇒",
    "top bot neg wedge vee oplus langle rangle cdot times to gets mapsto Rightarrow",
  ),
  ...named(
    "≈∼≤≥≠∈∉⊆∪∩∅∞⌈⌉†⊨",
    "approx sim leq geq neq in notin subseteq cup cap emptyset infty lceil rceil dagger models",
  ),
  ...named("…✓✗∀∃≡∑⋀⋁", "ldots surd times forall exists equiv sum bigwedge bigvee"),
  ...named(
    "αβγδεζηθικλμνξπρστυφχψω",
    "alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau upsilon varphi chi psi omega",
  ),
  ...named("ΓΔΘΛΞΠΣΥΦΨΩς", "Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega varsigma"),
  // TeX has no commands for the Greek letters that look like Latin ones.
  ...[..."ΑΒΕΖΗΙΚΜΝΟΡΤΧο"].map((letter, index): [string, string] => [letter, "ABEZHIKMNOPTXo".charAt(index)]),
  ...[..."₀₁₂₃₄₅₆₇₈₉"].map((digit, value): [string, string] => [digit, `{}_${value}`]),
  ...[..."⁰¹²³⁴⁵⁶⁷⁸⁹"].map((digit, value): [string, string] => [digit, `{}^${value}`]),
  ["⁻", "{}^-"],
  ["★", "\\star"],
  ["›", ">"],
  ["−", "-"],
  ["⟪", "\\langle\\!\\langle"],
  ["⟫", "\\rangle\\!\\rangle"],
  ["⊭", "\\not\\models"],
]);

/** What LaTeX would take for a command, join into a ligature, or print as another character. */
const SPECIALS = new Map([
  ...[..."#$%&_{}"].map((character): [string, string] => [character, `\\${character}`]),
  ...[..."[]*-"].map((character): [string, string] => [character, `{${character}}`]),
  ["\\", "\\textbackslash{}"],
  ["<", "\\textless{}"],
  [">", "\\textgreater{}"],
  ["|", "\\textbar{}"],
  ["^", "\\textasciicircum{}"],
  ["~", "\\textasciitilde{}"],
  ['"', "\\texttt{\\upshape\\char34}"],
  ["'", "\\ensuremath{'}"],
  ["`", "\\`{}"],
]);

export function latexText(text: string): string {
  return [...text.replace(/[\s\p{Cc}]+/gu, " ")]
    .map((character) =>
      SYMBOLS.has(character)
        ? `\\ensuremath{${SYMBOLS.get(character)}}`
        : (SPECIALS.get(character) ?? character),
    )
    .join("");
}

const TOKEN = /"(?:\\.|[^"\\])*"|(?<=⟩)≥\d+\/\d+|\d+\/\d+|[μν]|[\p{L}\p{N}_]+'*|\S/gu;

function mathToken(token: string, at: number, all: string[]): string {
  if (token === "mix" && all[at - 1] === "⟨" && all[at + 1] !== "⟩") return "\\mathrm{mix}\\;";
  if (/^≥./.test(token)) return `_{\\geq ${token.slice(1)}}`;
  const [, above, below] = /^(\d+)\/(\d+)$/.exec(token) ?? [];
  if (above) return `{\\textstyle\\frac{${above}}{${below}}}`;
  if (/^(let|in)$/.test(token)) return `\\;\\mathbf{${token}}\\;`;
  if (/^X_./.test(token)) return `X_{\\textit{${latexText(token.slice(2))}}}`;
  if (token === ".") return ".\\,";
  if (/^([A-Za-z]'*|\d+|[()[\]+=,<>|!:])$/.test(token)) return token;
  if (token === "{" || token === "}") return `\\${token}`;
  const name = token.startsWith('"') ? token.slice(1, -1).replace(/\\(.)/g, "$1") : token;
  return SYMBOLS.get(token) ?? `\\textit{${latexText(name)}}`;
}

/** A formula in the paper's notation, as mathematics that may break across lines. */
export const latexFormula = (formula: string): string =>
  `$${(formula.match(TOKEN) ?? []).map(mathToken).join(" ")}$\n`;

export function latexTable([head = [], ...rows]: string[][]): string {
  const line = (cells: string[]) => `  ${cells.map(latexText).join(" & ")} \\\\`;
  const columns = rows.reduce((most, { length }) => Math.max(most, length), head.length);
  return [
    `\\begin{tabular}{l|${"c".repeat(Math.max(0, columns - 1))}}`,
    `${line(head)} \\hline`,
    ...rows.map(line),
    "\\end{tabular}\n",
  ].join("\n");
}
