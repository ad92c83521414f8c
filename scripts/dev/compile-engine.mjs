/** Compiles the wasm. The development server runs this as a process of its own, and so goes on serving. */
import { compile } from "../setup/cmake.mjs";
import { main } from "../setup/shell.mjs";

await main(() => compile("wasm", ["pbisim"]));
