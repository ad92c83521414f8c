/** Writes the package's own files to dist: the command, the JavaScript interface and its types. */
import * as fs from "node:fs";
import { builtinModules } from "node:module";
import { basename, dirname, join } from "node:path";
import { gzipSync } from "node:zlib";
import { build } from "vite";
import { buildFolder, distFolder, npmProgram, root } from "../setup/places.mjs";
import { run } from "../setup/shell.mjs";

const wasm = join(buildFolder, "wasm", "pbisim.wasm");

/** Makes the module that `#packed-wasm` names. */
export function packWasm() {
  const packed = gzipSync(fs.readFileSync(wasm), { level: 9 }).toString("base64");
  fs.writeFileSync(join(buildFolder, "wasm", "packed.js"), `export default "${packed}";\n`);
}

/**
 * @param {string} entry
 * @param {string} path
 * @param {"es" | "cjs"} format
 * @param {string} target
 * @param {{ postBanner?: string }} [output]
 */
async function bundle(entry, path, format, target, output = {}) {
  await build({
    configFile: false,
    root,
    logLevel: "warn",
    build: {
      outDir: dirname(path),
      emptyOutDir: false,
      target,
      minify: false,
      lib: { entry: join(root, "wasm", entry), formats: [format], fileName: () => basename(path) },
      rolldownOptions: {
        external: builtinModules.map((module) => `node:${module}`),
        output,
      },
    },
  });
}

export async function bundlePackage() {
  // Pages bundle this one too, so it keeps to the site's target.
  await bundle("api.ts", join(distFolder, "index.js"), "es", "es2022");
  await bundle("cli/main.ts", join(distFolder, "cli.cjs"), "cjs", "node26", {
    postBanner: "#!/usr/bin/env node",
  });
  fs.chmodSync(join(distFolder, "cli.cjs"), 0o755);
  fs.copyFileSync(wasm, join(distFolder, "pbisim.wasm"));
}

/** Only `api` and the protocol are public. Their imports get the `.js` that every TypeScript resolves. */
export function writeTypes() {
  const all = join(buildFolder, "types");
  const types = join(distFolder, "types");
  for (const folder of [all, types]) fs.rmSync(folder, { recursive: true, force: true });
  run(npmProgram("tsc"), ["-p", join(root, "wasm", "tsconfig.types.json"), "--outDir", all]);
  fs.mkdirSync(join(types, "protocol"), { recursive: true });
  for (const name of [
    "api.d.ts",
    ...fs.readdirSync(join(all, "protocol")).map((file) => `protocol/${file}`),
  ]) {
    fs.writeFileSync(
      join(types, name),
      fs.readFileSync(join(all, name), "utf8").replaceAll('.ts";', '.js";'),
    );
  }
}
