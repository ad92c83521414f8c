/** Answers a whole document at once, for `run()` and the command line. */
import catalogue from "#catalogue";
import { describeStep } from "../narration/index.ts";
import { inStyleOf } from "../narration/numerals.ts";
import { plain, withDecimals } from "../narration/sentence.ts";
import type { Answer, Attachment, Diagnostic, Numeral, Report, RunOptions } from "../protocol/index.ts";
import type { InputFile, Session } from "./session.ts";

/** A report that still has what only serves to put it into words. */
export type Draft = Report & { numerals?: Numeral[] };

export function emptyReport(): Report {
  return { version: 1, model: { states: 0, transitions: 0 }, answers: [], notices: [], errors: [] };
}

/** An error that belongs to no place in the text. */
export function diagnosticFor(error: unknown): Diagnostic {
  return {
    line: 1,
    column: 1,
    endLine: 1,
    endColumn: 1,
    message: error instanceof Error ? error.message : String(error),
  };
}

export function reportOn({
  model,
  notices,
  errors,
}: Pick<Attachment, "model" | "notices" | "errors">): Report {
  return { version: 1, model, answers: [], notices, errors };
}

/** Drops what only serves to write formulas and numbers. The report's sentences must have been made already. */
export function withoutNotation({ numerals: _, ...report }: Draft): Report {
  const inCells = (answer: Answer) =>
    answer.query === "compare" ? answer.cells.flatMap((cell) => cell.answer ?? []) : [];
  for (const part of report.answers.flatMap((answer) => [
    answer,
    ...inCells(answer),
    ...(answer.steps ?? []),
  ])) {
    if ("tree" in part) delete part.tree?.notation;
  }
  return report;
}

function withSteps(session: Session, question: number, answer: Answer): Report["answers"][number] {
  const { steps, cut } = session.steps(question, 0, catalogue.limits.steps);
  return {
    ...answer,
    steps: steps.map((step, index) => ({
      ...step,
      text: plain(withDecimals(describeStep(step, answer, { steps, index, pace: "line" }))),
    })),
    stepsCut: cut,
  };
}

/** Adds to `report` what comes of a document, with whatever files the session has attached. */
export function answerAll(
  session: Session,
  text: InputFile["content"],
  options: RunOptions,
  report: Draft,
): void {
  const outline = session.edit(text);
  report.numerals = outline.numerals;
  report.model = outline.model;
  report.notices.push(...outline.notices);
  report.errors.push(...outline.errors);
  for (let question = 0; outline.usable && question < outline.questions.length; question++) {
    const outcome = session.answer(question);
    if ("error" in outcome) {
      report.errors.push(outcome.error);
      continue;
    }
    report.notices.push(...outcome.notices);
    report.answers.push(
      options.steps
        ? inStyleOf(outline.numerals, () => withSteps(session, question, outcome.answer))
        : outcome.answer,
    );
  }
}

/** Reports on files that no text asks about. Some options, and a program's open constants, take effect only with a text. */
export function completeModel(
  session: Session,
  attachment: Attachment,
  options: RunOptions,
  report: Report,
): void {
  Object.assign(report, reportOn(attachment));
  const needsText = attachment.awaitsConstants || options.addLabels || options.hide || options.constants;
  if (report.errors.length === 0 && needsText) answerAll(session, "", options, report);
}

/** Answers the questions of the first file if it is a document. Any other model is only read. */
export function answerFile(session: Session, files: InputFile[], options: RunOptions, report: Report): void {
  const [first] = files;
  const attachment = session.attach(files, options);
  if (!first || attachment.files[0]?.format !== "plts" || files.length > 1) {
    completeModel(session, attachment, options, report);
    return;
  }
  session.attach([], options);
  answerAll(session, first.content, options, report);
}
