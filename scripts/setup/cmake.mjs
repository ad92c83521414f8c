/** Configures and builds the C++, natively or as wasm. */
import { createHash } from "node:crypto";
import * as fs from "node:fs";
import { availableParallelism } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { ensureGlpkSource, ensureGmpSource } from "./library-sources.mjs";
import { buildFolder, cacheFolder, includeFolderOf, root } from "./places.mjs";
import { announce, output, run } from "./shell.mjs";

/** @typedef {"wasm" | "native" | "fuzz" | "tidy"} Preset One of those in CMakePresets.json. */
/** @typedef {"wasm" | "native"} Platform */

/** CMakeLists.txt and the presets look here, so they work without these scripts once it is filled. */
const dependencies = join(buildFolder, "dependencies");
const toolchain = join(dependencies, "emscripten.cmake");

/** Debian's emcc needs Debian's own Node modules, which another Node does not look for. */
const env = {
  ...process.env,
  NODE_PATH: [process.env.NODE_PATH, "/usr/share/nodejs"].filter(Boolean).join(delimiter),
};

/** @type {(...words: string[]) => void} */
const configure = (...words) =>
  run("cmake", [...words, "--log-level=WARNING"], { cwd: root, env, stdio: ["ignore", 2, 2] });

/** @type {(folder: string, targets: string[]) => void} */
const ninja = (folder, targets) =>
  run("ninja", ["-C", folder, `-j${availableParallelism()}`, ...targets], { env, stdio: ["ignore", 2, 2] });

/**
 * @param {Platform} platform
 * @param {string} source
 * @returns {string} GLPK's static library, compiled once for each compiler and set of flags.
 */
function ensureGlpkLibrary(platform, source) {
  const project = join(root, "scripts", "glpk");
  const key = createHash("sha256")
    .update(output(platform === "wasm" ? "emcc" : "cc", ["--version"]))
    .update(fs.readFileSync(join(project, "CMakeLists.txt")))
    .digest("hex");
  const library = join(cacheFolder, `libglpk-${platform}-${key.slice(0, 12)}.a`);
  if (fs.existsSync(library)) return library;
  announce(`Compiling GLPK (${platform}). This takes a few minutes, once.`);
  const folder = fs.mkdtempSync(join(cacheFolder, "compiling-"));
  try {
    const cross = platform === "wasm" ? ["--toolchain", toolchain] : [];
    configure("-S", project, "-B", folder, "-G", "Ninja", `-DGLPK_SOURCE=${source}`, ...cross);
    ninja(folder, []);
    fs.renameSync(join(folder, "libglpk.a"), library);
  } finally {
    fs.rmSync(folder, { recursive: true, force: true });
  }
  return library;
}

/** @type {(name: string, target: string) => void} */
function link(name, target) {
  const path = join(dependencies, name);
  if (fs.lstatSync(path, { throwIfNoEntry: false }) && fs.readlinkSync(path) === target) return;
  fs.mkdirSync(dirname(path), { recursive: true });
  fs.rmSync(path, { force: true });
  fs.symlinkSync(target, path);
}

/** @param {Platform} platform */
async function ensureDependencies(platform) {
  const source = await ensureGlpkSource();
  // Only these are linked, because the host's whole include folder would shadow Emscripten's C library.
  link("include/glpk.h", join(source, "src", "glpk.h"));
  for (const library of ["boost", "nlohmann", "catch2"]) {
    const home = includeFolderOf(library);
    if (home) link(`include/${library}`, join(home, library));
  }
  if (platform === "wasm") {
    link("gmp", await ensureGmpSource());
    // A link would not do, because the file finds the compiler from its own path.
    const own = join(output("em-config", ["EMSCRIPTEN_ROOT"]), "cmake/Modules/Platform/Emscripten.cmake");
    const text = `include("${own}")\n`;
    if (!fs.existsSync(toolchain) || fs.readFileSync(toolchain, "utf8") !== text)
      fs.writeFileSync(toolchain, text);
  }
  link(`libglpk-${platform}.a`, ensureGlpkLibrary(platform, source));
}

/**
 * Builds targets in `build/<preset>`. With none, it only configures.
 * @param {Preset} preset
 * @param {string[]} targets
 */
export async function compile(preset, targets) {
  await ensureDependencies(preset === "wasm" ? "wasm" : "native");
  const folder = join(buildFolder, preset);
  // Ninja configures again by itself whenever that is needed.
  if (targets.length === 0 || !fs.existsSync(join(folder, "build.ninja"))) configure("--preset", preset);
  if (targets.length > 0) ninja(folder, targets);
}
