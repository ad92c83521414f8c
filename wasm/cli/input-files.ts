/** Reads the files that a command names. */

import { existsSync, fstatSync, openSync, readSync, statSync } from "node:fs";
import { extname } from "node:path";
import { requireSize } from "../engine/file-limit.ts";
import { formatOfFile, isCompanion } from "../engine/formats.ts";
import type { InputFile } from "../engine/session.ts";
import { isGzip, unpack, unpackedName } from "../engine/unpack.ts";
import { UsageError } from "./command-line.ts";
import { causeOf, pauseIfBusy } from "./terminal.ts";

export const isCompanionFile = (word: string): boolean => isCompanion(unpackedName(word));

export const hasModelExtension = (word: string): boolean =>
  formatOfFile(unpackedName(word))?.reads || isCompanionFile(word);

export const isFile = (path: string): boolean => existsSync(path) && !statSync(path).isDirectory();

/** Reads until `room` is full or the file ends, and gives the number of bytes. */
function fill(descriptor: number, room: Uint8Array, from: number | null): number {
  for (let length = 0; ;) {
    const position = from === null ? null : from + length;
    const count = pauseIfBusy(() => readSync(descriptor, room, length, room.length - length, position));
    length += count;
    if (count === 0 || length === room.length) return length;
  }
}

/** A pipe does not tell its size, so it is read only until it passes the limit. */
function readStream(descriptor: number, name: string): Uint8Array {
  const chunks: Uint8Array[] = [];
  for (let length = 0; ;) {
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
    const start = new Uint8Array(2);
    fill(descriptor, start, 0);
    if (!isGzip(start)) return { name, content: { length: stats.size, readInto } };
    requireSize(name, stats.size);
    const content = new Uint8Array(stats.size);
    readInto(content);
    return { name, content };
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

/** The companions that lie beside a file, such as the `.lab` of a `.tra`, packed or not. */
function companionsOf(path: string, given: string[]): string[] {
  const plain = unpackedName(path);
  return (formatOfFile(plain)?.companions ?? []).flatMap((name) => {
    const other = beside(plain, name);
    const candidates = plain === path ? [other, `${other}.gz`] : [`${other}.gz`, other];
    return candidates.some((each) => given.includes(each)) ? [] : (candidates.find(isFile) ?? []);
  });
}

/** The files, unpacked, and after each one its companions. */
export async function readModelFiles(paths: string[]): Promise<InputFile[]> {
  if (paths.filter((path) => path === "-").length > 1)
    throw new UsageError("only one file can come from standard input");
  const files: InputFile[] = [];
  for (const { name, content } of paths.flatMap((path) => [path, ...companionsOf(path, paths)]).map(read))
    files.push(...(content instanceof Uint8Array ? await unpack({ name, content }) : [{ name, content }]));
  return files;
}
