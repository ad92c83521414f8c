/** The commands that use the engine. Each fills in a report. */

import { formatOfFile, writtenFormats } from "../engine/formats.ts";
import { answerAll, answerFile, completeModel, diagnosticFor, reportOn } from "../engine/report.ts";
import type { Session } from "../engine/session.ts";
import type { Report, Variant } from "../protocol/index.ts";
import { COMPARISONS, type CommandLine, UsageError } from "./command-line.ts";
import { beside, hasModelExtension, isCompanionFile, isFile, readModelFiles } from "./input-files.ts";
import { descriptorNamedBy, writeFiles } from "./output-files.ts";
import { sizeOf } from "./print-report.ts";
import { attachWithOptions, optionsFor } from "./read-options.ts";
import { printOut, printTo } from "./terminal.ts";

export type Command = (session: Session, line: CommandLine, report: Report) => Promise<void>;

const VARIANTS: Variant[] = ["strong", "combined", "weak"];
const WRITTEN = writtenFormats.map(({ name }) => name);

/** Under these headings, a `.tra` and its companions are one `.pexp` file. */
const PEXP_HEADINGS: Record<string, string> = { lab: "\n# Labels\n", sta: "\n# States\n" };

function pathsOf({ words }: CommandLine, usage: string): string[] {
  if (words.length < 2)
    throw new UsageError(`a file is missing; the usage is \`pbisim ${words[0]} ${usage}\``);
  const extra = words.slice(2).find((word) => !isCompanionFile(word));
  if (extra !== undefined)
    throw new UsageError(`\`${extra}\` is one word too many; the usage is \`pbisim ${words[0]} ${usage}\``);
  return words.slice(1);
}

export const runDocument: Command = async (session, line, report) => {
  const files = await readModelFiles(pathsOf(line, "FILE"));
  answerFile(session, files, optionsFor(session, files, line), report);
};

export const askQuestion: Command = async (session, line, report) => {
  const [query = "", first, ...words] = line.words;
  if (first === undefined)
    throw new UsageError(`a file is missing, or \`${query}\` is no command; see \`pbisim --help\``);
  const paths = [first];
  // A word that could be a state is a file only where no second state follows it.
  const namesFile = ([word = "", next]: string[]): boolean =>
    word === "-" ||
    (query !== "sat" && hasModelExtension(word)) ||
    (COMPARISONS.includes(query) &&
      /^(discount|exact|strong|combined|weak|left\..*|right\..*)?$/.test(next ?? "") &&
      isFile(word));
  while (namesFile(words)) paths.push(...words.splice(0, 1));

  const { attachment, options } = attachWithOptions(session, await readModelFiles(paths), line);
  Object.assign(report, reportOn(attachment));
  if (report.errors.length > 0) return;
  const comparesFiles = attachment.files.length === 2 && COMPARISONS.includes(query);
  if (comparesFiles && !/^(left|right)\./.test(words[0] ?? "")) words.unshift("left.init", "right.init");
  answerAll(session, `? ${[query, ...words].join(" ").replace(/[\r\n]/g, " ")}`, options, report);
};

export const writeModel: Command = async (session, line, report) => {
  const minimise = line.words[0] !== "convert";
  const variant = VARIANTS.find((word) => minimise && line.words.length > 2 && word === line.words.at(-1));
  const paths = pathsOf(
    { ...line, words: variant ? line.words.slice(0, -1) : line.words },
    minimise ? "FILE [combined|weak] -o OUT" : "FILE -o OUT",
  );
  const { output } = line;
  if (output === undefined)
    throw new UsageError("say where to write with `-o OUT`, or `-o -` for standard output");
  const descriptor = output === "-" ? 1 : descriptorNamedBy(output);
  if (descriptor === 1 && line.json)
    throw new UsageError("`--json` needs standard output for itself; name a file with `-o`");
  const byExtension = WRITTEN.find((known) => known === formatOfFile(output)?.name);
  const format =
    byExtension ??
    WRITTEN.find((known) => known === (line.format ?? (descriptor === undefined ? "" : "plts")));
  if (!format)
    throw new UsageError(
      `${output} does not say which format to write; end it in .${WRITTEN.join(", .")}, or add \`--format\``,
    );
  const namesInput = byExtension !== undefined && line.format !== byExtension;

  const inputs = await readModelFiles(paths);
  const { attachment, options } = attachWithOptions(session, inputs, {
    ...line,
    format: namesInput ? line.format : undefined,
    stateNames: line.stateNames ?? "numbers",
  });
  completeModel(session, attachment, options, report);
  if (report.errors.length > 0) return;
  const written = session.writeInPlace({ format, minimise, variant: variant ?? "strong" });
  report.notices.push(...written.notices.map((notice) => ({ ...notice, file: output })));
  if (descriptor !== undefined) {
    for (const { extension, content } of written.files) {
      printTo(descriptor, PEXP_HEADINGS[extension] ?? "");
      printTo(descriptor, content);
    }
    return;
  }
  const files = written.files.map(({ extension, content }, at) => ({
    path: at === 0 ? output : beside(output, extension),
    content,
  }));
  writeFiles(files);
  const companions = (formatOfFile(`.${format}`)?.companions ?? []).map((name) => beside(output, name));
  for (const stale of companions.filter(
    (path) => isFile(path) && !files.some((file) => file.path === path),
  )) {
    report.notices.push(
      diagnosticFor(
        `${stale} was there before, and will be read with ${output}; remove it if it belongs to another model`,
      ),
    );
  }
  report.written = { model: written.model, files: files.map((file) => file.path) };
  if (!line.json)
    printOut(
      `Read ${sizeOf(report.model)}. Wrote ${sizeOf(written.model)} to ${new Intl.ListFormat("en-GB").format(report.written.files)}.\n`,
    );
};
