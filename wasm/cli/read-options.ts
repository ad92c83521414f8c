/** Turns the flags of a command line into the options for reading its files. */
import { readFormats } from "../engine/formats.ts";
import { hiddenNames } from "../engine/hidden-names.ts";
import type { InputFile, Session } from "../engine/session.ts";
import type { Attachment, RunOptions } from "../protocol/index.ts";
import { type CommandLine, UsageError } from "./command-line.ts";

const READ = readFormats.map(({ name }) => name);

/** A value of `--labels` that is one of the `known` labels is that label, commas and all. */
function optionsOf(line: CommandLine, known: string[] = []): RunOptions {
  const { labels: lists, addLabels, hide, constants, ignoreActions, steps, format: named } = line;
  // People read values, and programs expect the numbers that PRISM gives.
  const { stateNames = line.json ? "numbers" : "values" } = line;
  if (stateNames !== "numbers" && stateNames !== "values")
    throw new UsageError("`--state-names` takes `numbers` or `values`");
  const format = readFormats.find(({ extensions }) => extensions.includes(named ?? ""))?.name;
  if (named !== undefined && !format)
    throw new UsageError(`\`${named}\` is no format to read; the formats are ${READ.join(", ")}`);
  const labels = lists
    ?.flatMap((list) =>
      known.includes(list.normalize()) ? [list] : list.split(",").map((label) => label.trim()),
    )
    .filter(Boolean);
  return {
    labels,
    addLabels,
    hide: hide?.flatMap((list) => hiddenNames(list)),
    constants,
    stateNames,
    ignoreActions,
    steps,
    format,
  };
}

/** Only the files can tell whether a value is a list, so they are read again in the rare case that it is not. */
export function attachWithOptions(
  session: Session,
  files: InputFile[],
  line: CommandLine,
): { attachment: Attachment; options: RunOptions } {
  const attach = (options: RunOptions) => ({ attachment: session.attach(files, options), options });
  const first = attach(optionsOf(line));
  const doubtful = (line.labels ?? []).filter((list) => /,|^\s|\s$/.test(list));
  const { errors, labels } = first.attachment;
  if (!doubtful.some((list) => errors.length > 0 || labels.includes(list.normalize()))) return first;
  return attach(optionsOf(line, attach({ ...first.options, labels: undefined }).attachment.labels));
}

/** For a command that attaches the files itself. */
export function optionsFor(session: Session, files: InputFile[], line: CommandLine): RunOptions {
  return line.labels ? attachWithOptions(session, files, line).options : optionsOf(line);
}
