import { spawn } from "node:child_process";
import { once } from "node:events";
import { join, sep } from "node:path";
import { root } from "../setup/places.mjs";
import { announce } from "../setup/shell.mjs";

const core = join(root, "core");
const bindings = join(root, "wasm", "bindings.cpp");

/** @type {(path: string) => boolean} */
const isEngineSource = (path) =>
  path === bindings || (path.startsWith(core + sep) && /\.[ch]pp$|CMakeLists\.txt$/.test(path));

/** @returns {Promise<string | undefined>} What the compiler printed, if it failed. */
async function compileEngine() {
  const child = spawn(process.execPath, [join(root, "scripts", "dev", "compile-engine.mjs")], {
    stdio: ["ignore", "inherit", "pipe"],
  });
  let printed = "";
  child.stderr.setEncoding("utf8").on("data", (text) => {
    printed += text;
    process.stderr.write(text);
  });
  const [status] = await once(child, "close");
  return status === 0 ? undefined : printed;
}

/**
 * Compiles the wasm when its source changes, and then reloads the page or shows it the compiler's errors.
 * @returns {import("vite").Plugin}
 */
export function rebuildEngine() {
  return {
    name: "rebuild-engine",
    configureServer({ watcher, environments: { client } }) {
      // One build runs at a time. Changes that arrive during it are served by one more.
      let isBuilding = false;
      let isStale = false;

      async function rebuild() {
        isBuilding = true;
        let errors;
        while (isStale) {
          isStale = false;
          announce("Building the core as WebAssembly.");
          errors = await compileEngine();
        }
        isBuilding = false;
        if (errors !== undefined) {
          client.hot.send({ type: "error", err: { message: errors, stack: "" } });
          return;
        }
        client.moduleGraph.invalidateAll();
        client.hot.send({ type: "full-reload" });
      }

      watcher.add([core, bindings]);
      watcher.on("all", (_, path) => {
        if (!isEngineSource(path)) return;
        isStale = true;
        if (!isBuilding) void rebuild();
      });
    },
  };
}
