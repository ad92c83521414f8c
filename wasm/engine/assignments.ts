/** Options that give values to names, as the core takes them: a list of `NAME=VALUE`. */
import type { ReadOptions } from "../protocol/index.ts";

export function assignments(given: string[] | Record<string, string | number | boolean> = []): string[] {
  const listed = Array.isArray(given) ? given : Object.entries(given).map((entry) => entry.join("="));
  return listed.map((assignment) => assignment.normalize());
}

/** A comma separates two constants only if a name follows it, so that `p=0,5` gets the error about its comma. */
export function givenConstants(constants: ReadOptions["constants"]): string[] {
  return assignments(typeof constants === "string" ? [constants] : constants)
    .flatMap((list) => list.split(/,(?!\s*\d)/))
    .map((assignment) => assignment.trim())
    .filter(Boolean);
}
