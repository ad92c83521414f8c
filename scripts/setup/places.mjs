/** Where things are. */
import { existsSync } from "node:fs";
import { homedir } from "node:os";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import { hasVersion, which } from "./shell.mjs";

export const root = fileURLToPath(new URL("../..", import.meta.url));
export const buildFolder = join(root, "build");
export const distFolder = join(root, "dist");

/** GLPK takes minutes to compile, so it is kept outside the checkout. */
export const cacheFolder =
  process.env.PBISIM_CACHE ?? join(process.env.XDG_CACHE_HOME ?? join(homedir(), ".cache"), "pbisim");

/**
 * The include folder that holds a header.
 * @param {string} header
 * @returns {string | undefined}
 */
export function includeFolderOf(header) {
  const chosen = process.env.PBISIM_INCLUDE?.split(delimiter) ?? [];
  return [...chosen, "/usr/include", "/usr/local/include", "/opt/homebrew/include"].find((folder) =>
    existsSync(join(folder, header)),
  );
}

/** @returns {string | undefined} */
export function chromium() {
  return process.env.PBISIM_CHROMIUM ?? which("chromium", "chromium-browser", "google-chrome");
}

/**
 * Chromium's engine without the browser around it, which opens a page with a third less work.
 * @returns {string | undefined}
 */
export function headlessShell() {
  return process.env.PBISIM_CHROMIUM ?? which("chromium-headless-shell");
}

/** @returns {string | undefined} */
export function firefox() {
  return process.env.PBISIM_FIREFOX ?? which("firefox-esr", "firefox");
}

/**
 * Debian's clang-tidy without a number in its name is too old for C++23.
 * @returns {string | undefined}
 */
export function tidyRunner() {
  return which("run-clang-tidy-22") ?? (hasVersion("clang-tidy", 22) ? which("run-clang-tidy") : undefined);
}

/**
 * A program that an npm package brings.
 * @param {string} name
 * @returns {string}
 */
export function npmProgram(name) {
  return join(root, "node_modules", ".bin", name);
}
