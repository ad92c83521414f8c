/** `npm run format`: rewrites the source in the format that `npm run lint` requires. */
import { sourceFiles } from "./check/sources.mjs";
import { ensureNpmPackages } from "./setup/npm-packages.mjs";
import { npmProgram, root } from "./setup/places.mjs";
import { main, run } from "./setup/shell.mjs";
import { ensureSystemPackages, toFormat } from "./setup/system-packages.mjs";

await main(() => {
  ensureSystemPackages(toFormat);
  ensureNpmPackages();
  run("clang-format", ["-i", ...sourceFiles(/\.[ch]pp$/)], { cwd: root });
  // Unlike `biome format`, this also sorts the imports.
  run(npmProgram("biome"), ["check", "--write", "--linter-enabled=false"], { cwd: root });
});
