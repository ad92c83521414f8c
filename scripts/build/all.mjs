import { join } from "node:path";
import { ensureNpmPackages } from "../setup/npm-packages.mjs";
import { root } from "../setup/places.mjs";
import { announce, run } from "../setup/shell.mjs";
import { ensureSystemPackages, toBuild } from "../setup/system-packages.mjs";
import { compileEngine } from "./engine.mjs";

/**
 * Gets what is missing, and builds the wasm.
 * @returns {ReturnType<typeof compileEngine>} The core's lists of formats and questions.
 */
export function buildEngine() {
  ensureSystemPackages(toBuild);
  ensureNpmPackages();
  announce("Building the core as WebAssembly.");
  return compileEngine();
}

/** Builds the wasm, the command and the JavaScript interface. */
export async function buildPackage() {
  await buildEngine();
  // It needs Vite, which may only just have been installed.
  const { bundlePackage, packWasm, writeTypes } = await import("./package.mjs");
  packWasm();
  await bundlePackage();
  writeTypes();
}

/** The package must have been built. */
export function buildSite() {
  run(process.execPath, [join(root, "scripts", "build", "site.mjs")]);
}
