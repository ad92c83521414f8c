/** Reads the words of a command line. */

import { parseArgs } from "node:util";
import catalogue from "#catalogue";

/** A mistake in the command line, or a file that cannot be used. Its message is all that the user needs. */
export class UsageError extends Error {}

/** The questions about two subjects, which can also be asked of two files. */
export const COMPARISONS: string[] = catalogue.questions
  .filter(({ parameters }) => parameters.map(({ kind }) => kind).join() === "subject,subject")
  .map(({ name }) => name);

export interface CommandLine {
  words: string[];
  json: boolean;
  steps: boolean;
  help: boolean;
  version: boolean;
  ignoreActions: boolean;
  /** Each value is a list with commas, or one label that has commas. */
  labels?: string[];
  addLabels?: string[];
  /** Each value is a list with commas. */
  hide?: string[];
  /** Each value is a list with commas. */
  constants?: string[];
  stateNames?: string;
  format?: string;
  output?: string;
  port?: string;
}

const OPTIONS = {
  json: { type: "boolean" },
  steps: { type: "boolean" },
  help: { type: "boolean", short: "h" },
  version: { type: "boolean" },
  "ignore-actions": { type: "boolean" },
  labels: { type: "string", multiple: true },
  "add-label": { type: "string", multiple: true },
  hide: { type: "string", multiple: true },
  const: { type: "string", multiple: true },
  "state-names": { type: "string" },
  format: { type: "string" },
  output: { type: "string", short: "o" },
  port: { type: "string" },
} as const;

function parse(args: string[]) {
  try {
    return parseArgs({ args, options: OPTIONS, allowPositionals: true });
  } catch (error) {
    const [sentence] = (error instanceof Error ? error.message : String(error)).split(/\.\s/);
    throw new UsageError(`${sentence}; \`pbisim --help\` lists the options`);
  }
}

export function readCommandLine(args: string[]): CommandLine {
  const { values, positionals } = parse(args);
  return {
    words: positionals,
    json: values.json ?? false,
    steps: values.steps ?? false,
    help: values.help ?? false,
    version: values.version ?? false,
    ignoreActions: values["ignore-actions"] ?? false,
    labels: values.labels,
    addLabels: values["add-label"],
    hide: values.hide,
    constants: values.const,
    stateNames: values["state-names"],
    format: values.format?.toLowerCase().replace(/^\./, ""),
    output: values.output,
    port: values.port,
  };
}
