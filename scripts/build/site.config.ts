import { join } from "node:path";
import { defineConfig } from "vite";
import { viteSingleFile } from "vite-plugin-singlefile";
import { fontSubsets } from "./fonts.mjs";
import { packedEngine } from "./packed-engine.mjs";
import { tightStyles } from "./tight-styles.mjs";

export default defineConfig({
  root: join(import.meta.dirname, "../../web"),
  plugins: [fontSubsets(), tightStyles(), viteSingleFile()],
  // Chromium starts a module worker from a Blob only on pages that have an origin, and file:// has none.
  worker: {
    format: "iife",
    plugins: () => [packedEngine()],
    rolldownOptions: { checks: { pluginTimings: false } },
  },
  build: {
    outDir: join(import.meta.dirname, "../../dist/site"),
    emptyOutDir: false,
    target: "es2022",
    modulePreload: false,
    rolldownOptions: { checks: { pluginTimings: false } },
  },
});
