/** Enforces the direction of imports between folders. docs/architecture.md says what each folder is for. */
import { posix } from "node:path";
import { Stop } from "../setup/shell.mjs";
import { importsOf, sourceFiles } from "./sources.mjs";

/**
 * A folder may import only from itself and from the folders above it.
 *
 * A line stands for the files directly in that folder, so each sub-folder needs a line of its own. All the lines
 * of a folder and its sub-folders must be adjacent. Then no two folders can import each other, at any level.
 */
const LAYERS = [
  "core/number",
  "core/model",
  "core/linear",
  "core/lifting",
  "core/transport",
  "core/bisimulation",
  "core/weak",
  "core/game",
  "core/logic",
  "core/metric",
  "core/evidence",
  "core/language/text",
  "core/language/expressions",
  "core/language/formulas",
  "core/language/processes",
  "core/language/documents",
  "core/programs",
  "core/formats",
  "core/questions/shared",
  "core/questions/json",
  "core/questions/lift",
  "core/questions/kantorovich",
  "core/questions/game",
  "core/questions/bisim",
  "core/questions/own_relation",
  "core/questions/classes",
  "core/questions/weak",
  "core/questions/sat",
  "core/questions/characterise",
  "core/questions/distance",
  "core/questions/statemetric",
  "core/questions",
  "core/session",

  "wasm/protocol",
  "wasm/narration",
  "wasm/engine",
  "wasm/worker",
  "wasm/cli",
  "wasm",

  "web/base/text",
  "web/base/theme",
  "web/base/geometry",
  "web/state/engine",
  "web/state/document",
  "web/state/storage",
  "web/components/exact-value",
  "web/components/highlighting",
  "web/components/text-edits",
  "web/components/editor",
  "web/components/program",
  "web/components/graph-layout",
  "web/components/graph",
  "web/components/graph-editing",
  "web/components/model-card",
  "web/components/player",
  "web/views/common",
  "web/views/network",
  "web/views/kantorovich",
  "web/views/lift",
  "web/views/replies",
  "web/views/logic",
  "web/views/classes",
  "web/views/game",
  "web/views/bisim",
  "web/views/weak",
  "web/views/own-relation",
  "web/views/distance",
  "web/views/compare",
  "web/views",
  "web/stage",
  "web/export",
  "web/examples",
  "web/app",
  "web/embed/exercise",
  "web/embed",
  "web/embed/markdown",
  "web",

  "scripts/setup",
  "scripts/build",
  "scripts/check",
  "scripts/dev",
  "scripts",
];

/**
 * Two folders could import each other if the lines of one stood on both sides of the other.
 * @param {string[]} layers
 * @returns {string[]}
 */
function orderViolations(layers) {
  /** @type {(folder: string) => string[]} */
  const withParents = (folder) => (folder === "." ? [] : [folder, ...withParents(posix.dirname(folder))]);
  return [...new Set(layers.flatMap(withParents))].flatMap((folder) => {
    const inside = layers.map((layer) => withParents(layer).includes(folder));
    const isSplit = inside.slice(inside.indexOf(true), inside.lastIndexOf(true)).includes(false);
    return isSplit ? [`the lines of ${folder} and its sub-folders must be adjacent`] : [];
  });
}

/**
 * @param {string[]} layers
 * @param {Map<string, string[]>} imports What each source file imports.
 * @returns {string[]} One message for each violation.
 */
export function layerViolations(layers, imports) {
  /** @type {(path: string) => number} */
  const layerOf = (path) => layers.indexOf(posix.dirname(path));
  const violations = [...imports].flatMap(([file, paths]) => {
    if (layerOf(file) < 0) return [`${file} is in a folder that scripts/check/layers.mjs does not list`];
    return paths
      .filter((path) => path !== "package.json" && (layerOf(path) < 0 || layerOf(path) > layerOf(file)))
      .map((path) => `${file} must not import ${path}`);
  });
  return [...orderViolations(layers), ...violations];
}

export function checkLayers() {
  const files = sourceFiles(/\.([ch]pp|[cm]?[jt]s)$/).filter((file) => !file.startsWith("tests/"));
  const violations = layerViolations(LAYERS, new Map(files.map((file) => [file, importsOf(file)])));
  if (violations.length > 0) throw new Stop(`Imports must point one way:\n  ${violations.join("\n  ")}`);
}
