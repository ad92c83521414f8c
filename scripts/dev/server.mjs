import { join } from "node:path";
import { createServer } from "vite";
import { fontSubsets } from "../build/fonts.mjs";
import { packedEngine } from "../build/packed-engine.mjs";
import { buildFolder, root } from "../setup/places.mjs";
import { rebuildEngine } from "./rebuild-engine.mjs";

/** Starts Vite's development server on the loopback address. The wasm must have been built. */
export async function serveSource() {
  const server = await createServer({
    configFile: false,
    root: join(root, "web"),
    cacheDir: join(buildFolder, "vite"),
    // A missing file, such as the service worker, must not be answered with the page.
    appType: "mpa",
    clearScreen: false,
    plugins: [fontSubsets(), packedEngine(), rebuildEngine()],
    // Vite's scan does not look into workers, and would reload the page when it meets their packages.
    optimizeDeps: { include: ["xz-decompress"] },
    server: {
      host: "127.0.0.1",
      // The linker writes the glue and the wasm one after the other, so `rebuildEngine` says when to reload.
      watch: { ignored: [join(buildFolder, "**")] },
    },
  });
  await server.listen();
  server.printUrls();
}
