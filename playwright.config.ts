import { defineConfig } from "@playwright/test";
import { shellOptions } from "./tests/browser/launch.mjs";

/** The tests open the site that `npm run build` has written, or the one in PBISIM_SITE. */
export default defineConfig({
  testDir: "tests/browser",
  workers: 2,
  timeout: 90_000,
  expect: { timeout: 20_000 },
  reporter: "list",
  use: {
    viewport: { width: 1360, height: 800 },
    launchOptions: shellOptions(),
  },
});
