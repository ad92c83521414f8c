/** Look-ups in the core's table of formats. */
import catalogue from "#catalogue";
import type { FormatEntry } from "../protocol/catalogue.ts";
import type { Format, OutputFormat } from "../protocol/index.ts";

const { formats } = catalogue;

export const readFormats = formats.filter((format): format is FormatEntry & { name: Format } => format.reads);
export const writtenFormats = formats.filter(
  (format): format is FormatEntry & { name: OutputFormat } => format.writes,
);

/** The format that a file's extension names. */
export function formatOfFile(name: string): FormatEntry | undefined {
  return formats.find(({ extensions }) =>
    extensions.some((extension) => name.toLowerCase().endsWith(`.${extension}`)),
  );
}

/** Whether the file only says more about another, as a `.lab` does about a `.tra`. */
export function isCompanion(name: string): boolean {
  const format = formatOfFile(name);
  return format !== undefined && formats.some(({ companions }) => companions.includes(format.name));
}

/** Such as `.tra with its .lab and .sta`, or `.csv or .tsv`. */
export function withCompanions({ extensions, companions }: FormatEntry): string {
  return `.${extensions.join(" or .")}${companions.length > 0 ? ` with its .${companions.join(" and .")}` : ""}`;
}
