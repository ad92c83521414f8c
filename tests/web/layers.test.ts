import { expect, test } from "vitest";
import { checkLayers, layerViolations } from "../../scripts/check/layers.mjs";
import { importsIn } from "../../scripts/check/sources.mjs";

const LAYERS = ["web/low", "web/high/first", "web/high/second", "web/high", "web"];

function violations(files: Record<string, string>, layers = LAYERS) {
  const imports = Object.entries(files).map(([file, text]) => [file, importsIn(file, text)] as const);
  return layerViolations(layers, new Map(imports));
}

test("the project's own imports point one way", () => {
  expect(checkLayers).not.toThrow();
});

test("a folder may import itself, earlier folders, packages and build outputs", () => {
  const text = ["./b.ts", "../first/c.ts", "../../low/d.ts", "lit", "node:fs", "#glue", "virtual:xz-wasm"]
    .map((name) => `import "${name}";`)
    .join("\n");
  expect(violations({ "web/high/second/a.ts": text })).toEqual([]);
});

test.each([
  'import { b } from "../high/b.ts";',
  'import type { B } from "../high/b.ts";',
  'import { type B } from "../high/b.ts";',
  'import * as b from "../high/b.ts";',
  'import {\n  b,\n  c,\n} from\n  "../high/b.ts";',
  "import b from'../high/b.ts'",
  'import "../high/b.ts";',
  'import B from "../high/b.ts?worker&inline";',
  'export { b } from "../high/b.ts";',
  'export type * from "../high/b.ts";',
  'const b = await import("../high/b.ts");',
  "const b = await import(\n  // why\n  /* @vite-ignore */ `../high/b.ts`\n);",
  'type B = import("../high/b.ts").B;',
  '/** @type {import("../high/b.ts").B} */',
  'const b = require("../high/b.ts");',
  'new Worker(new URL("../high/b.ts", import.meta.url));',
  'import.meta.glob<string>(["./*.ts", "../high/b.ts"]);',
  '/// <reference path="../high/b.ts" />',
])("a backward import is refused: %j", (text) => {
  expect(violations({ "web/low/a.ts": text })).toEqual(["web/low/a.ts must not import web/high/b.ts"]);
});

test.each(['#include "core/high/b.hpp"', "#  include <core/high/b.hpp>"])(
  "a backward include is refused: %s",
  (line) => {
    const files = { "core/low/a.cpp": `#include <vector>\n${line}\n` };
    expect(violations(files, ["core/low", "core/high"])).toEqual([
      "core/low/a.cpp must not import core/high/b.hpp",
    ]);
  },
);

test("the order holds among sub-folders, and between them and their parent", () => {
  expect(violations({ "web/high/first/a.ts": 'import "../second/b.ts"; import "../c.ts";' })).toEqual([
    "web/high/first/a.ts must not import web/high/second/b.ts",
    "web/high/first/a.ts must not import web/high/c.ts",
  ]);
});

test.each(["web/new/a.ts", "web/low/inner/a.ts"])("an unlisted folder is refused: %s", (file) => {
  expect(violations({ [file]: "" })).toEqual([
    `${file} is in a folder that scripts/check/layers.mjs does not list`,
  ]);
});

test("an import from outside the list is refused", () => {
  expect(violations({ "web/a.ts": 'import "../tests/b.ts"; import "/low/c.ts";' })).toEqual([
    "web/a.ts must not import tests/b.ts",
    "web/a.ts must not import /low/c.ts",
  ]);
});

test("a list that puts one folder between the parts of another is refused", () => {
  expect(violations({}, ["web/high/first", "web/low", "web/high/second"])).toEqual([
    "the lines of web/high and its sub-folders must be adjacent",
  ]);
});
