/** The project's source files, and what each imports from the project. */
import { readdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { root } from "../setup/places.mjs";

/**
 * @param {RegExp} ending
 * @returns {string[]} Paths from the project's root.
 */
export function sourceFiles(ending) {
  return ["core", "wasm", "web", "tests", "scripts"].flatMap((folder) =>
    readdirSync(join(root, folder), { recursive: true, encoding: "utf8" })
      .filter((path) => ending.test(path))
      .map((path) => join(folder, path))
      .sort(),
  );
}

/** Any header in quotes, and one of ours in angle brackets. Both are named from the project's root. */
const INCLUDE = /^[ \t]*#[ \t]*include[ \t]*(?:"([^"]+)"|<((?:core|wasm|tests)\/[^>]+)>)/gm;

/** White space and comments. */
const GAP = /(?:\s|\/\*[^*]*\*+(?:[^*/][^*]*\*+)*\/|\/\/.*\n)*/.source;
const STRING = /"[^"\n]*"|'[^'\n]*'|`[^`\n]*`/g;

/**
 * What may stand just before the name of a module. Matching only that finds an import whatever its clause looks
 * like. Comments are searched too, because the scripts import their types in JSDoc.
 */
const BEFORE_MODULE = [
  /\b(?:from|import)/,
  /\b(?:import|require)\s*\(/,
  /\bWorker\(\s*new URL\(/,
  /<reference\s+path\s*=/,
].map(({ source }) => source);
const IMPORT = new RegExp(`(?:${BEFORE_MODULE.join("|")})${GAP}(${STRING.source})`, "g");

/** Vite's import of many files, with one pattern or a list of them. */
const GLOB = /\bimport\.meta\.glob(?:<[^(]*>)?\(\s*(\[[^\]]*\]|"[^"]*"|'[^']*')/g;

/**
 * The project's files that a text imports. Packages, and build outputs such as `#glue`, are left out.
 * @param {string} file Its path from the project's root.
 * @param {string} text
 * @returns {string[]} Paths from the project's root, without a query such as `?worker&inline`.
 */
export function importsIn(file, text) {
  if (/\.[ch]pp$/.test(file))
    return [...text.matchAll(INCLUDE)].map(([, quoted, angled = ""]) => quoted ?? angled);
  return [...text.matchAll(IMPORT), ...text.matchAll(GLOB)]
    .flatMap(([, strings = ""]) => strings.match(STRING) ?? [])
    .map((string) => string.slice(1, -1).replace(/\?.*/, ""))
    .filter((name) => /^(\.\.?(\/|$)|\/\w)/.test(name))
    .map((name) => (name.startsWith("/") ? name : posix.join(posix.dirname(file), name)));
}

/** @type {(file: string) => string[]} */
export const importsOf = (file) => importsIn(file, readFileSync(join(root, file), "utf8"));
