/** Writes files so that a failure never damages one that exists. */
import {
  accessSync,
  chmodSync,
  constants,
  lstatSync,
  readlinkSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, isAbsolute, join } from "node:path";
import { UsageError } from "./command-line.ts";
import { isFile } from "./input-files.ts";
import { causeOf } from "./terminal.ts";

export interface OutputFile {
  path: string;
  content: Uint8Array;
}

const MOST_LINKS = 40;
const DESCRIPTOR = /^\/(?:dev|proc\/\d+(?:\/task\/\d+)?)\/fd\/(\d+)$/;

/** The path, and each one that it leads to as a symbolic link. The last need not exist. */
function linksFrom(path: string): string[] {
  const chain: string[] = [];
  for (let next = path; chain.length < MOST_LINKS;) {
    const real = join(realpathSync.native(dirname(next)), basename(next));
    chain.push(real);
    if (DESCRIPTOR.test(real) || !lstatSync(real, { throwIfNoEntry: false })?.isSymbolicLink()) break;
    const link = readlinkSync(real);
    // `resolve` would drop a `..` before the links in the path have been followed.
    next = isAbsolute(link) ? link : `${dirname(real)}/${link}`;
  }
  return chain;
}

/**
 * The open file that a path such as `/dev/stdout` stands for. It must be written through that descriptor: by its
 * path, a log that the shell has opened for appending would be replaced.
 */
export function descriptorNamedBy(path: string): number | undefined {
  try {
    const last = linksFrom(path).at(-1) ?? "";
    const isOwn = !last.startsWith("/proc/") || last.startsWith(`${realpathSync("/proc/self")}/`);
    const [, number] = (isOwn && DESCRIPTOR.exec(last)) || [];
    return number === undefined ? undefined : Number(number);
  } catch {
    // Writing the file meets the same fault, and reports it.
    return undefined;
  }
}

/** Each file is written in full beside its place, and only then are they all renamed. */
export function writeFiles(files: OutputFile[]): void {
  const drafts = new Map<string, string>();
  let current = "";
  try {
    for (const { path, content } of files) {
      current = path;
      const old = statSync(path, { throwIfNoEntry: false });
      const target = linksFrom(path).at(-1) ?? path;
      if (old && (!old.isFile() || DESCRIPTOR.test(target))) {
        // A device, a pipe, or a file that another process has open must not be replaced.
        writeFileSync(path, content, { flag: "a" });
        continue;
      }
      if (old) accessSync(path, constants.W_OK);
      const draft = join(dirname(target), `.${basename(target).slice(0, 100)}.${process.pid}.draft`);
      drafts.set(draft, target);
      writeFileSync(draft, content, { flag: "wx" });
      if (old) chmodSync(draft, old.mode);
    }
    for (const [draft, target] of drafts) {
      current = target;
      renameSync(draft, target);
    }
  } catch (error) {
    for (const draft of drafts.keys()) {
      if (isFile(draft)) rmSync(draft);
    }
    throw new UsageError(`cannot write ${current}: ${causeOf(error) ?? error}`);
  }
}
