/** Gives the page's worker the wasm as xz, which is a quarter smaller than gzip and as quick to unpack. */
import { execFileSync } from "node:child_process";
import { statSync } from "node:fs";
import { join } from "node:path";
import { buildFolder } from "../setup/places.mjs";

const NAME = "virtual:xz-wasm";

const wasm = join(buildFolder, "wasm", "pbisim.wasm");

/** @type {{ modified: number, base64: string } | undefined} */
let packed;

/** @returns {string} Packed once for each build of the wasm. */
function packedWasm() {
  const modified = statSync(wasm).mtimeMs;
  if (packed?.modified !== modified) {
    // The decoder allocates the whole dictionary, so that is no larger than the wasm needs.
    const options = ["--stdout", "--threads=1", "--check=crc32", "--lzma2=preset=9e,dict=2MiB,pb=0,lc=4"];
    packed = { modified, base64: execFileSync("xz", [...options, wasm]).toString("base64") };
  }
  return packed.base64;
}

/** @returns {import("vite").Plugin} */
export function packedEngine() {
  return {
    name: "packed-engine",
    resolveId: (id) => (id === NAME ? `\0${NAME}` : undefined),
    load: (id) => (id === `\0${NAME}` ? `export default "${packedWasm()}";` : undefined),
  };
}
