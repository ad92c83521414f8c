/** The commands that use the engine. Each fills in a report. */

import { formatOfFile, isCompanion, readFormats, writtenFormats } from "../engine/formats.ts";
import { answerAll, answerFile, diagnosticFor, reportOn } from "../engine/report.ts";
import type { Session } from "../engine/session.ts";
import type { Report, RunOptions } from "../protocol/index.ts";
import { COMPARISONS, type CommandLine, UsageError } from "./command-line.ts";
import { beside, hasModelExtension, isFile, readModelFiles } from "./input-files.ts";
import { writeFiles } from "./output-files.ts";
import { sizeOf } from "./print-report.ts";
import { printOut } from "./terminal.ts";

export type Command = (session: Session, line: CommandLine, report: Report) => void;

const READ = readFormats.map(({ name }) => name);
const WRITTEN = writtenFormats.map(({ name }) => name);

function optionsOf({ labels, ignoreActions, steps, format: named }: CommandLine): RunOptions {
  const format = READ.find((known) => known === named);
  if (named !== undefined && !format)
    throw new UsageError(`\`${named}\` is no format to read; the formats are ${READ.join(", ")}`);
  return { labels, ignoreActions, steps, format };
}

function pathsOf({ words }: CommandLine, usage: string): string[] {
  if (words.length < 2)
    throw new UsageError(`a file is missing; the usage is \`pbisim ${words[0]} ${usage}\``);
  const extra = words.slice(2).find((word) => !isCompanion(word));
  if (extra !== undefined)
    throw new UsageError(`\`${extra}\` is one word too many; the usage is \`pbisim ${words[0]} ${usage}\``);
  return words.slice(1);
}

export const runDocument: Command = (session, line, report) => {
  const [first, ...companions] = readModelFiles(pathsOf(line, "FILE"));
  if (first) answerFile(session, [first, ...companions], optionsOf(line), report);
};

export const askQuestion: Command = (session, line, report) => {
  const [query = "", first, ...words] = line.words;
  if (first === undefined)
    throw new UsageError(`a file is missing, or \`${query}\` is no command; see \`pbisim --help\``);
  const paths = [first];
  // A word that could be a state is a file only where no second state follows it.
  const namesFile = ([word = "", next]: string[]): boolean =>
    word === "-" ||
    (query !== "sat" && hasModelExtension(word)) ||
    (COMPARISONS.includes(query) &&
      /^(discount|exact|left\..*|right\..*)?$/.test(next ?? "") &&
      isFile(word));
  while (namesFile(words)) paths.push(...words.splice(0, 1));

  const attachment = session.attach(readModelFiles(paths), optionsOf(line));
  Object.assign(report, reportOn(attachment));
  if (report.errors.length > 0) return;
  const comparesFiles = attachment.files.length === 2 && COMPARISONS.includes(query);
  if (comparesFiles && !/^(left|right)\./.test(words[0] ?? "")) words.unshift("left.init", "right.init");
  answerAll(session, `? ${[query, ...words].join(" ").replace(/[\r\n]/g, " ")}`, optionsOf(line), report);
};

export const writeModel: Command = (session, line, report) => {
  const paths = pathsOf(line, "FILE -o OUT");
  const { output } = line;
  if (output === undefined)
    throw new UsageError("say where to write with `-o OUT`, or `-o -` for standard output");
  if (output === "-" && line.json)
    throw new UsageError("`--json` needs standard output for itself; name a file with `-o`");
  const byExtension = WRITTEN.find((known) => known === formatOfFile(output)?.name);
  const format =
    byExtension ?? WRITTEN.find((known) => known === (line.format ?? (output === "-" ? "plts" : "")));
  if (!format)
    throw new UsageError(
      `${output} does not say which format to write; end it in .${WRITTEN.join(", .")}, or add \`--format\``,
    );
  const namesInput = byExtension !== undefined && line.format !== byExtension;

  const options = optionsOf({ ...line, format: namesInput ? line.format : undefined });
  Object.assign(report, reportOn(session.attach(readModelFiles(paths), options)));
  if (report.errors.length > 0) return;
  const written = session.writeInPlace({ format, minimise: line.words[0] !== "convert" });
  report.notices.push(...written.notices.map((notice) => ({ ...notice, file: output })));
  if (output === "-") {
    for (const { extension, content } of written.files) {
      // Under this heading, the two files are one `.pexp` file.
      if (extension === "lab") printOut("\n# Labels\n");
      printOut(content);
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
      `Read ${sizeOf(report.model)}. Wrote ${sizeOf(written.model)} to ${report.written.files.join(" and ")}.\n`,
    );
};
