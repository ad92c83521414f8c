/** Reads the files that a command names. */

import { existsSync, fstatSync, openSync, readSync, statSync } from "node:fs";
import { extname } from "node:path";
import { requireSize } from "../engine/file-limit.ts";
import { formatOfFile, isCompanion } from "../engine/formats.ts";
import type { InputFile } from "../engine/session.ts";
import { UsageError } from "./command-line.ts";
import { causeOf, pauseIfBusy } from "./terminal.ts";

export const hasModelExtension = (word: string): boolean => formatOfFile(word)?.reads || isCompanion(word);

export const isFile = (path: string): boolean => existsSync(path) && !statSync(path).isDirectory();

/** Reads until `room` is full or the file ends, and gives the number of bytes. */
function fill(descriptor: number, room: Uint8Array, from: number | null): number {
  for (let length = 0; ; ) {
    const position = from === null ? null : from + length;
    const count = pauseIfBusy(() => readSync(descriptor, room, length, room.length - length, position));
    length += count;
    if (count === 0 || length === room.length) return length;
  }
}

/** A pipe does not tell its size, so it is read only until it passes the limit. */
function readStream(descriptor: number, name: string): Uint8Array {
  const chunks: Uint8Array[] = [];
  for (let length = 0; ; ) {
    const chunk = Buffer.allocUnsafe(2 ** 20);
    const count = fill(descriptor, chunk, null);
    length += count;
    requireSize(name, length);
    chunks.push(chunk);
    if (count < chunk.length) return Buffer.concat(chunks, length);
  }
}

function read(path: string): InputFile {
  const name = path === "-" ? "standard input" : path;
  try {
    const descriptor = path === "-" ? 0 : openSync(path, "r");
    const stats = fstatSync(descriptor);
    if (path === "-" || !stats.isFile() || stats.size === 0)
      return { name, content: readStream(descriptor, name) };
    const readInto = (room: Uint8Array): void => {
      if (fill(descriptor, room, 0) < room.length)
        throw new UsageError(`${name} changed while it was being read`);
    };
    return { name, content: { length: stats.size, readInto } };
  } catch (error) {
    const cause = causeOf(error);
    throw cause ? new UsageError(`cannot read ${name}: ${cause}`) : error;
  }
}

/** The file with the same stem and this extension, in the letter case of the path's own. */
export function beside(path: string, extension: string): string {
  const own = extname(path);
  return `${path.slice(0, path.length - own.length)}.${/[A-Z]{3}/.test(own) ? extension.toUpperCase() : extension}`;
}

/** The files, and after each one the companions that lie beside it, such as the `.lab` of a `.tra`. */
export function readModelFiles(paths: string[]): InputFile[] {
  if (paths.filter((path) => path === "-").length > 1)
    throw new UsageError("only one file can come from standard input");
  return paths.flatMap((path) => {
    const companions = (formatOfFile(path)?.companions ?? []).map((name) => beside(path, name));
    return [path, ...companions.filter((other) => isFile(other) && !paths.includes(other))].map(read);
  });
}
