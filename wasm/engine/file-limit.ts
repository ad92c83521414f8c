import catalogue from "#catalogue";
import { EngineFailure } from "./failure.ts";

/** Refuses a file by its size, which can be done before it is read. */
export function requireSize(name: string, bytes: number): void {
  const { fileBytes } = catalogue.limits;
  if (bytes > fileBytes)
    throw new EngineFailure(`${name} is too large: the limit on a file is ${fileBytes / 2 ** 20} MB`, false);
}
