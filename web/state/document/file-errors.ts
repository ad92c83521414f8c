import type { Attachment, Diagnostic } from "../../../wasm/protocol/index.ts";
import { whereabouts } from "../../base/text/inline.ts";
import { isProgram } from "./programs.ts";

export const MOST_MODELS = 2;

/** The first error that the user cannot mend in the page, which has editors only for programs. */
export function refusalIn({ errors, files }: Attachment): Diagnostic | undefined {
  const programs = files.length > MOST_MODELS ? [] : files.filter(isProgram);
  return errors.find(({ file }) => !programs.some(({ name }) => name === file));
}

/** Throws the error for which files are refused, as a message for the user. */
export function throwFirstError(summary: Attachment): void {
  const error = refusalIn(summary);
  if (error) throw new Error(`Not opened, because of an error at ${whereabouts(error)}: ${error.message}`);
}
