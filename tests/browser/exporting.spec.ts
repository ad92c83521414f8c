import { spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { AWKWARD } from "./models.mjs";
import { expect, type Playground, test } from "./playground.ts";

async function showAwkwardEvidence(playground: Playground) {
  await playground.write(AWKWARD);
  await expect(playground.answer).toContainText("</script> are bisimilar");
  await playground.button("<b>x, </script>").click();
  await expect(playground.page.locator('[data-panel="The weight function"]')).toContainText("=1+1");
}

test.describe("from the dark theme", () => {
  test.use({ colorScheme: "dark" });

  test("pictures export as well-formed SVG in dark ink, with names as text", async ({ playground, page }) => {
    await showAwkwardEvidence(playground);
    for (const picture of ["Whole picture", "Model", "The network", "The weight function"]) {
      const { text } = await playground.export(new RegExp(`^${picture}`), "SVG");
      const words = await page.evaluate((svg) => {
        const file = new DOMParser().parseFromString(svg, "image/svg+xml");
        return file.querySelector("parsererror")
          ? []
          : [...file.querySelectorAll("tspan")].map((span) => span.textContent);
      }, text);
      expect(words, picture).toEqual(expect.arrayContaining(["=1+1", '\\end"']));
      expect(text, picture).toContain('<tspan fill="#0f172a"');
    }
  });
});

test("a PNG has the picture in it", async ({ playground, page }) => {
  await expect(playground.states).toHaveCount(7);
  const { bytes } = await playground.export("Model", "PNG");
  const [width, blue] = await page.evaluate(
    async (png) => {
      const image = await createImageBitmap(new Blob([new Uint8Array(png)]));
      const canvas = new OffscreenCanvas(image.width, image.height).getContext("2d");
      canvas.drawImage(image, 0, 0);
      const pixels = new Uint32Array(canvas.getImageData(0, 0, image.width, image.height).data.buffer);
      return [image.width, pixels.filter((pixel) => pixel === 0xffd84e1d).length];
    },
    [...bytes],
  );
  expect(width).toBeGreaterThan(600);
  expect(blue).toBeGreaterThan(500);
});

test("a table exports as CSV in which no name is a formula", async ({ playground }) => {
  await showAwkwardEvidence(playground);
  const { text } = await playground.export("The weight function", "CSV");
  expect(text.split("\r\n").slice(0, 2)).toEqual([`\uFEFFw,'=1+1,"\\end""",sum`, "'=1+1,1/2,,1/2"]);
});

test("TikZ and LaTeX compile, whatever the names", async ({ playground }, info) => {
  await showAwkwardEvidence(playground);
  const parts = [];
  for (const [row, format] of [
    ["Model", "TikZ"],
    ["The network", "TikZ"],
    ["The weight function", "LaTeX"],
  ]) {
    parts.push((await playground.export(new RegExp(`^${row}`), format)).text);
  }
  expect(parts[0]).toContain(String.raw`\textless{}b\textgreater{}x`);
  expect(parts[0]).toContain(String.raw`a\_\%\&`);
  mkdirSync(info.outputDir, { recursive: true });
  const source = `\\documentclass{article}\\usepackage{tikz}\\begin{document}\n${parts.join("\n")}\\end{document}\n`;
  writeFileSync(info.outputPath("figures.tex"), source);
  const { status, stdout } = spawnSync("pdflatex", ["-halt-on-error", "-no-shell-escape", "figures.tex"], {
    cwd: info.outputDir,
    encoding: "utf8",
  });
  expect(status, stdout).toBe(0);
});

test("a handout has every step's sentence and picture, and runs no script", async ({ playground, page }) => {
  await playground.write(AWKWARD);
  await playground.tab("Steps").click();
  await expect(playground.narration).toContainText("Are <b>x and </script> bisimilar?");
  const total = Number(await playground.slider.getAttribute("max"));
  await page.setContent((await playground.export("All steps", "Handout")).text);
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("<b>x and </script> are bisimilar");
  await expect(page.locator(".step")).toHaveCount(total);
  await expect(page.locator(".step").last()).toContainText("form a bisimulation");
  await expect(page.getByRole("group", { name: "Flow network" }).first()).toBeVisible();
  await expect(page.getByRole("img", { name: "The model's graph" })).toBeVisible();
  await expect(page.locator("script")).toHaveCount(0);
});
