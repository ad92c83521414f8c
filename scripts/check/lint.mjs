import { ensureNpmPackages } from "../setup/npm-packages.mjs";
import { npmProgram, root } from "../setup/places.mjs";
import { announce, run } from "../setup/shell.mjs";
import { checkLayers } from "./layers.mjs";
import { sourceFiles } from "./sources.mjs";
import { checkTidy } from "./tidy.mjs";

/** The linters see all code, and the type checker sees the source. */
export async function lint() {
  ensureNpmPackages();
  announce("Checking the format, the imports and the types.");
  run("clang-format", ["--dry-run", "--Werror", ...sourceFiles(/\.[ch]pp$/)], { cwd: root });
  run(npmProgram("biome"), ["check", "--error-on-warnings"], { cwd: root });
  checkLayers();

  run(npmProgram("tsc"), ["-p", root]);
  announce("Running clang-tidy, which takes a few minutes.");
  await checkTidy();
}
