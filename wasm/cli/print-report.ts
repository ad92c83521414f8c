/** A report as a person reads it: answers on standard output, and notices and errors on standard error. */
import type { Draft } from "../engine/report.ts";
import { describeAnswer, describeEvidence } from "../narration/index.ts";
import { inStyleOf, withExactForms } from "../narration/numerals.ts";
import { count } from "../narration/phrases.ts";
import { plain, withDecimals } from "../narration/sentence.ts";
import type { Answer, Diagnostic, ModelSize, Report } from "../protocol/index.ts";
import { printError, printOut } from "./terminal.ts";

const DEEPEST_INDENT = 20;

/** A name could otherwise send the terminal commands. */
const printable = (lines: string[]): string =>
  lines.map((line) => `${line.replace(/\p{Cc}/gu, " ")}\n`).join("");

export const sizeOf = ({ states, transitions }: ModelSize): string =>
  `${count(states, "state")} and ${count(transitions, "transition")}`;

const MOST_LINES_OF_FIX = 40;

/** The core prints the weights of a formula as fractions. */
function withTypedWeights(answer: Answer): Answer {
  const shown = { ...answer };
  if ("formula" in shown) shown.formula &&= withExactForms(shown.formula);
  if ("equations" in shown)
    shown.equations = shown.equations.map(([name, body]) => [name, withExactForms(body)]);
  return shown;
}

function linesOf(answer: Report["answers"][number], isOneOfMany: boolean): string[] {
  const steps = (answer.steps ?? []).map(
    (step, at) =>
      `${String(at + 1).padStart(6)}  ${"  ".repeat(Math.min(step.depth, DEEPEST_INDENT))}${step.text}`,
  );
  if (answer.stepsCut) steps.push("        The trace is cut here. The answer is complete all the same.");
  const verdict = `${isOneOfMany ? `Line ${answer.line}: ` : ""}${plain(withDecimals(describeAnswer(answer)))}.`;
  const caveats = (answer.caveats ?? []).map((caveat) => `  Note: ${caveat.replace(/[^.?]$/, "$&.")}`);
  return [
    ...steps,
    verdict,
    ...caveats,
    ...describeEvidence(withTypedWeights(answer)).map((line) => `  ${plain(withDecimals(line))}`),
  ];
}

/** A message holds a short fix, but only an example of one that rewrites several lines. */
function linesOfFix(fix: string | undefined, line: number, endLine: number): string[] {
  const lines = fix?.trim().split("\n") ?? [];
  if (lines.length < 2 || lines.length > MOST_LINES_OF_FIX) return [];
  const place = line === endLine ? `on line ${line}` : `from there to line ${endLine}`;
  return [`  In place of the text ${place}, write:`, ...lines.map((each) => `    ${each}`)];
}

/** `document` names the text that diagnostics without a file are about. */
export function printReport(report: Draft, document: string | undefined, isWholeDocument: boolean): void {
  const diagnostics = (kind: string, list: Diagnostic[]): string[] =>
    list.flatMap(({ file = document, line, column, endLine, endColumn, message, fix }) => {
      const isWhole = line === 1 && endLine === 1 && endColumn === 1;
      const place = file === undefined ? "pbisim" : isWhole ? file : `${file}:${line}:${column}`;
      return [`${place}: ${kind}: ${message}`, ...linesOfFix(fix, line, endLine)];
    });
  const answers = inStyleOf(report.numerals, () =>
    report.answers.map((answer) => printable(linesOf(answer, isWholeDocument))),
  );
  if (isWholeDocument && answers.length + report.errors.length === 0) {
    answers.push(`The model has ${sizeOf(report.model)}, and the file asks no questions.\n`);
  }
  printError(printable(diagnostics("notice", report.notices)));
  printOut(answers.join("\n"));
  printError(printable(diagnostics("error", report.errors)));
}
