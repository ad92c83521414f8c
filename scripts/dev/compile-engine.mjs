/** Compiles the wasm. The development server runs this as a process of its own, and so goes on serving. */
import { compileEngine } from "../build/engine.mjs";
import { main } from "../setup/shell.mjs";

await main(async () => {
  await compileEngine();
});
