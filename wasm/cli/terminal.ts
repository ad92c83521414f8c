/**
 * Writing to the standard streams. Every write is finished when it returns, which Node's streams do not promise:
 * progress must appear while the engine holds the thread, and a written model is a view on the engine's memory.
 */
import { writeSync } from "node:fs";
import { isatty } from "node:tty";
import type { Progress } from "../protocol/index.ts";

const codeOf = (error: unknown): unknown =>
  error instanceof Error && "code" in error ? error.code : undefined;

const CAUSES: Record<string, string> = {
  ENOENT: "there is no such file or folder",
  EACCES: "permission is denied",
  EISDIR: "it is a folder",
  ENOTDIR: "part of its path is not a folder",
  ENOSPC: "the disk is full",
  EROFS: "the file system is read-only",
  ELOOP: "its symbolic links form a loop",
  EFBIG: "the file would be too large",
};

/** Why the system refused, in plain words. Nothing for an error that is not the system's. */
export function causeOf(error: unknown): string | undefined {
  const code = codeOf(error);
  return typeof code === "string" && error instanceof Error ? (CAUSES[code] ?? error.message) : undefined;
}

/** A pipe that another program made non-blocking says "try again" instead of waiting. */
export function pauseIfBusy(transfer: () => number): number {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      if (codeOf(error) !== "EAGAIN") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}

function write(descriptor: number, content: string | Uint8Array): void {
  const bytes = typeof content === "string" ? Buffer.from(content) : content;
  try {
    for (let done = 0; done < bytes.length;) done += pauseIfBusy(() => writeSync(descriptor, bytes, done));
  } catch (error) {
    // The reader has had enough, as `head` does.
    if (codeOf(error) !== "EPIPE") throw error;
  }
}

let showsProgress = false;

function clearProgress(): void {
  if (showsProgress) write(2, "\r\x1b[K");
  showsProgress = false;
}

export function showProgress({ task, fraction }: Progress): void {
  if (!isatty(2)) return;
  write(2, `\r\x1b[K${task}${fraction === undefined ? "…" : ` ${Math.floor(100 * fraction)}%`}`);
  showsProgress = true;
}

export function printTo(descriptor: number, content: string | Uint8Array): void {
  clearProgress();
  write(descriptor, content);
}

export const printOut = (content: string | Uint8Array): void => printTo(1, content);

export const printError = (content: string): void => printTo(2, content);
