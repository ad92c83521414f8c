/** Writes the static site to dist/site, or to the folder that is named. The wasm must have been built. */
import { copyFileSync, existsSync, readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { build } from "vite";
import { root } from "../setup/places.mjs";
import { fontSubsets } from "./fonts.mjs";
import { katexFolder, lecturePage } from "./lecture.mjs";
import { licenceNotices } from "./licences.mjs";
import { packedEngine } from "./packed-engine.mjs";
import { tightStyles } from "./tight-styles.mjs";

const web = join(root, "web");
const outDir = resolve(process.argv[2] ?? join(root, "dist", "site"));

/** @type {Set<string>} */
const modules = new Set();
/** @returns {import("vite").Plugin[]} */
const recording = () => [{ name: "record-modules", moduleParsed: ({ id }) => void modules.add(id) }];

await build({
  configFile: join(root, "scripts", "build", "site.config.ts"),
  logLevel: "warn",
  plugins: recording(),
  worker: { plugins: recording },
  build: { outDir },
});
await build({
  configFile: false,
  root: web,
  plugins: [fontSubsets(), tightStyles()],
  logLevel: "warn",
  worker: {
    format: "iife",
    plugins: () => [packedEngine()],
    rolldownOptions: { checks: { pluginTimings: false } },
  },
  build: {
    outDir,
    emptyOutDir: false,
    target: "es2022",
    rolldownOptions: { checks: { pluginTimings: false } },
    lib: {
      entry: join(web, "embed-script.ts"),
      formats: ["iife"],
      name: "pbisim",
      fileName: () => "pbisim-embed.js",
    },
  },
});

/**
 * @param {string} name
 * @param {(text: string) => string} change
 */
function amend(name, change) {
  writeFileSync(join(outDir, name), change(readFileSync(join(outDir, name), "utf8")));
}

const notices = licenceNotices(modules);
const licence = join(root, "LICENSE");
writeFileSync(
  join(outDir, "licences.txt"),
  `${licenceNotices([...modules, katexFolder])}\n${existsSync(licence) ? readFileSync(licence, "utf8") : ""}`,
);

// index.html travels alone, so it carries the notices itself.
amend("index.html", (page) => {
  const end = page.lastIndexOf("</body>");
  return `${page.slice(0, end)}<script type="text/plain" id="licences">${notices}</script>\n${page.slice(end)}`;
});
// The byte-order mark makes the script UTF-8 in a page of any encoding. A page may include the script twice.
amend(
  "pbisim-embed.js",
  (script) =>
    `\uFEFF/*! ${notices.replaceAll("*/", "* /")} */\nif (!customElements.get("pbisim-embed")) {\n${script}\n}\n`,
);

writeFileSync(join(outDir, "lecture.html"), await lecturePage());
copyFileSync(join(web, "state", "storage", "service-worker.js"), join(outDir, "service-worker.js"));
console.error(`pbisim: wrote the site to ${outDir}`);
