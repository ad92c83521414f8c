import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["tests/{api,web}/**/*.test.ts"],
    // The default leaves one core free, which halves the speed on a small machine.
    maxWorkers: "100%",
    // A worker keeps its engine from file to file, and so unpacks and optimises the wasm only once.
    isolate: false,
    testTimeout: 180_000,
    hookTimeout: 180_000,
    // The built package is loaded as its users load it.
    server: { deps: { external: [/\/dist\//] } },
  },
});
