/** Runs a suite beside the others, on the cores that they leave idle while they link, install or wait for a browser. */
import { spawn } from "node:child_process";
import { once } from "node:events";
import { closeSync, mkdirSync, openSync, readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { buildFolder, root } from "../setup/places.mjs";
import { announce, Stop } from "../setup/shell.mjs";

/**
 * Starts `npm test -- SUITE` at the lowest priority. What it needs from apt and npm must have been installed.
 * @param {string} suite
 * @returns {() => Promise<void>} Waits for the suite, shows its output, and stops if it failed.
 */
export function startInBackground(suite) {
  mkdirSync(buildFolder, { recursive: true });
  // A pipe would fill up, because this process cannot read while it runs another program.
  const path = join(buildFolder, `${suite}.log`);
  const log = openSync(path, "w");
  announce(`Starting the suite ${suite} in the background. Its output goes to ${relative(root, path)}.`);
  const words = ["-n", "19", process.execPath, join(root, "scripts", "test.mjs"), suite];
  const exit = once(spawn("nice", words, { stdio: ["ignore", log, log] }), "exit");
  closeSync(log);
  return async () => {
    const [status] = await exit;
    process.stderr.write(readFileSync(path));
    if (status !== 0) throw new Stop(`The suite ${suite} failed.`);
  };
}
