/**
 * Runs clang-tidy through its own parallel runner. Most of its time goes into the headers that all files include,
 * so the `tidy` preset has CMake join each folder of core into one unit. Private names must therefore differ
 * between the files of a folder.
 */
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { compile } from "../setup/cmake.mjs";
import { buildFolder, root, tidyRunner } from "../setup/places.mjs";
import { run } from "../setup/shell.mjs";

export async function checkTidy() {
  await compile("tidy", []);
  run(
    tidyRunner() ?? "run-clang-tidy",
    ["-quiet", `-j${availableParallelism()}`, "-p", join(buildFolder, "tidy")],
    {
      cwd: root,
    },
  );
}
