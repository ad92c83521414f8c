/** The built product as its users meet it, and the files that tests try it on. */
import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, onTestFinished } from "vitest";
import { run as runUnchecked } from "../../dist/index.js";

export const root = fileURLToPath(new URL("../..", import.meta.url));
export const cases = join(root, "tests", "cases");
export const command = join(root, "dist", "cli.cjs");

/** No input excuses an internal error, so a test that expects some other error must not be content with one. */
export function withoutInternalError(report) {
  expect(report.errors.filter(({ message }) => message.includes("internal error"))).toEqual([]);
  return report;
}

export const run = async (text, options = undefined) =>
  withoutInternalError(await runUnchecked(text, options));

export function pbisim(words, options = {}) {
  const result = spawnSync(process.execPath, [command, ...words], {
    encoding: "utf8",
    maxBuffer: 2 ** 30,
    ...options,
  });
  expect(result.stderr).not.toContain("internal error");
  const report = words.includes("--json") ? withoutInternalError(JSON.parse(result.stdout)) : undefined;
  return { ...result, report };
}

/** A folder that holds these files and goes away after the test. */
export function scratch(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), "pbisim-test-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  return folder;
}

export const filesOf = (contents) => Object.entries(contents).map(([name, content]) => ({ name, content }));

/** A model file as `run` takes it, with the `.lab` beside it. */
export function modelAt(path) {
  const paths = [path, ...(path.endsWith(".tra") ? [path.replace(/tra$/, "lab")] : [])];
  return paths.filter((name) => existsSync(name)).map((name) => ({ name, content: readFileSync(name) }));
}

export function tableAt(path) {
  const [head, ...lines] = readFileSync(path, "utf8").split("\n").filter(Boolean);
  return lines.map((line) =>
    Object.fromEntries(line.split("\t").map((cell, at) => [head.split("\t")[at], cell])),
  );
}

/** As a shell splits a line that has only single quotes. */
export const wordsOf = (line) =>
  (line.match(/'[^']*'|\S+/g) ?? []).map((word) => word.replace(/^'(.*)'$/, "$1"));

/** The answers of a document that must have no error. */
export async function answersTo(text, options = {}) {
  const report = await run(text, options);
  expect(report.errors).toEqual([]);
  return report.answers;
}

/** Gives a seeded whole number below its argument. */
export function seeded(seed) {
  let state = seed + 1;
  return (bound) => {
    state = (Math.imul(state, 1103515245) + 12345) >>> 0;
    return (state >>> 8) % bound;
  };
}
