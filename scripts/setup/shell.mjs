/** Running other programs, and telling the user about it. */
import { spawnSync } from "node:child_process";
import { accessSync, constants } from "node:fs";
import { delimiter, join } from "node:path";

/** A failure that its message explains, so that no stack trace is needed. */
export class Stop extends Error {}

/** @param {string} message */
export function announce(message) {
  console.error(`\npbisim: ${message}`);
}

/**
 * Asks on the terminal. Anything but a yes is a no.
 * @param {string} question
 * @returns {boolean}
 */
export function confirm(question) {
  process.stderr.write(`${question} [y/N] `);
  // Node cannot wait for a line without returning to its event loop, but a shell can.
  const { stdout } = spawnSync("sh", ["-c", 'read -r line && echo "$line"'], {
    stdio: ["inherit", "pipe", "inherit"],
    encoding: "utf8",
  });
  return /^y(es)?$/i.test(stdout.trim());
}

/**
 * The full path of the first of these programs that is on PATH.
 * @param {...string} names
 * @returns {string | undefined}
 */
export function which(...names) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return names
    .flatMap((name) => folders.map((folder) => join(folder, name)))
    .find((path) => {
      try {
        accessSync(path, constants.X_OK);
        return true;
      } catch {
        return false;
      }
    });
}

/**
 * Runs a program on the user's terminal, and stops if it fails.
 * @param {string} program
 * @param {string[]} words
 * @param {import("node:child_process").SpawnSyncOptions} [options]
 */
export function run(program, words, options = {}) {
  const { status, error } = spawnSync(program, words, { stdio: "inherit", ...options });
  if (status === 0) return;
  throw new Stop(
    `\`${[program, ...words.slice(0, 4)].join(" ")}\` failed${error ? `: ${error.message}` : "."}`,
  );
}

/**
 * What a program prints, or nothing if it fails.
 * @param {string} program
 * @param {string[]} words
 * @returns {string}
 */
export function output(program, words) {
  const { status, stdout } = spawnSync(program, words, { encoding: "utf8" });
  return status === 0 ? stdout.trim() : "";
}

/**
 * Whether a program is there, in this version or a later one.
 * @type {(program: string, major: number, minor?: number) => boolean}
 */
export function hasVersion(program, major, minor = 0) {
  const [, own = "0", ownMinor = "0"] = output(program, ["--version"]).match(/(\d+)\.(\d+)\.\d+/) ?? [];
  return Number(own) > major || (Number(own) === major && Number(ownMinor) >= minor);
}

/**
 * Runs a script's body, and turns a `Stop` into a message and an exit status.
 * @param {() => void | Promise<void>} body
 */
export async function main(body) {
  try {
    await body();
  } catch (error) {
    if (!(error instanceof Stop)) throw error;
    announce(error.message);
    process.exitCode = 1;
  }
}
