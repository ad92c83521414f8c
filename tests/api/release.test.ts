/** Each record in tests/release is what one release offered. It may be added to, and nothing in it may change. */
import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { npmProgram } from "../../scripts/setup/places.mjs";
import { observeCommand, observeReport } from "../release/observe.mjs";
import { root, run, scratch } from "./product.ts";

const folder = join(root, "tests", "release");
const dist = join(root, "dist");

describe.each(readdirSync(folder).filter((name) => name.endsWith(".json")))("the release %s", (record) => {
  const { types, files, documents, commands } = JSON.parse(readFileSync(join(folder, record), "utf8"));

  test.each(Object.entries(documents))("%s keeps its answers, fields and steps", async (name, frozen) => {
    expect(observeReport(await run(files[name], { steps: true }))).toMatchObject(frozen);
  });

  test.each(Object.entries(commands))("`pbisim %s` keeps its exit status and its report", (line, frozen) => {
    expect(observeCommand(dist, line, scratch(files))).toMatchObject(frozen);
  });

  test("every type that it exported can still be imported", () => {
    const api = JSON.stringify(join(dist, "types", "api.js"));
    const cwd = scratch({ "use.mts": `import type { run, ${types.join(", ")} } from ${api};\n` });
    const words = ["--strict", "--noEmit", "--module", "nodenext", "use.mts"];
    const { stdout, status } = spawnSync(npmProgram("tsc"), words, { cwd, encoding: "utf8" });
    expect([stdout, status]).toEqual(["", 0]);
  });
});
