/** Compiles the wasm, and writes the module that `#catalogue` names. */
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { compile } from "../setup/cmake.mjs";
import { buildFolder } from "../setup/places.mjs";

const folder = join(buildFolder, "wasm");

/** @returns {Promise<typeof import("#catalogue").default>} */
async function askForCatalogue() {
  /** @type {typeof import("#glue")} */
  const glue = await import(pathToFileURL(join(folder, "pbisim.js")).href);
  const wasm = new WebAssembly.Module(readFileSync(join(folder, "pbisim.wasm")));
  const engine = await glue.default({
    instantiateWasm(imports, receive) {
      void WebAssembly.instantiate(wasm, imports).then(receive);
      return {};
    },
    printErr: console.error,
  });
  const reply = new engine.Core(() => {}).call("catalogue", "[]");
  return JSON.parse(new TextDecoder().decode(reply)).result;
}

/** @returns {ReturnType<typeof askForCatalogue>} */
export async function compileEngine() {
  await compile("wasm", ["pbisim"]);
  const catalogue = await askForCatalogue();
  writeFileSync(join(folder, "catalogue.js"), `export default ${JSON.stringify(catalogue)};\n`);
  return catalogue;
}
