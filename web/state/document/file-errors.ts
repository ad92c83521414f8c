import type { Attachment } from "../../../wasm/protocol/index.ts";
import { whereabouts } from "../../base/text/inline.ts";

/** Throws the first error in files, as a message for the user. */
export function throwFirstError({ errors: [error] }: Attachment): void {
  if (error) throw new Error(`Not opened, because of an error at ${whereabouts(error)}: ${error.message}`);
}
