import { writeFileSync } from "node:fs";
import { shellOptions } from "./launch.mjs";
import { COIN, ring } from "./models.mjs";
import { expect, test } from "./playground.ts";

// A page of wasm memory is 64 KB, so the engine gets 40 MB.
test.use({ launchOptions: shellOptions("--js-flags=--wasm-max-mem-pages=640") });

test("running out of memory is a message, after which the page still works", async ({
  playground,
  page,
}, info) => {
  writeFileSync(info.outputPath("huge.aut"), ring(600_000, 600_000));
  await page.locator("input[type=file]").setInputFiles(info.outputPath("huge.aut"));
  await expect(page.getByText(/memory/).first()).toBeVisible();
  await playground.open({ name: "coin.plts", content: COIN });
  await expect(playground.answer).toHaveText("fair and fair are bisimilar");
});
