import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { loadEngine } from "../../wasm/engine/load.ts";
import { cases, root, seeded } from "./product.ts";
import { randomProgram } from "./random-programs.mjs";

const engine = await loadEngine(new WebAssembly.Module(readFileSync(join(root, "dist", "pbisim.wasm"))));

/** Each call is `[method, parameters, ...texts]`. */
function expectSameBytes(calls) {
  const core = new engine.Core(() => {});
  const fromWasm = calls.map(([method, parameters, ...texts]) => {
    for (const [at, text] of texts.entries())
      core.allocate(at, Buffer.byteLength(text)).set(Buffer.from(text));
    return Buffer.from(core.call(method, JSON.stringify(parameters))).toString("latin1");
  });
  core.delete();
  const input = calls.map(
    ([method, parameters, ...texts]) =>
      `${method} ${texts.length} ${JSON.stringify(parameters)}\n${texts.map((text) => `${Buffer.byteLength(text)}\n${text}`).join("")}\n`,
  );
  const native = spawnSync(join(root, "build", "native", "tests", "core", "transcript"), {
    input: input.join(""),
    maxBuffer: 2 ** 30,
  });
  expect([String(native.stderr), native.status]).toEqual(["", 0]);
  const fromNative = native.stdout.toString("latin1").split("\n");
  for (const [at, reply] of fromWasm.entries()) {
    expect(reply).not.toContain("internal error");
    expect(
      fromNative[at],
      JSON.stringify(calls.findLast((call, before) => before <= at && call.length > 2)),
    ).toBe(reply);
  }
  return fromWasm;
}

function everythingAbout(text) {
  const questions = (text.match(/^\?/gm) ?? []).flatMap((_, at) => [
    ["answer", [at]],
    ["steps", [at, 0, 300]],
  ]);
  return [
    ["edit", [], text],
    ...questions,
    ["graph", [{ quotient: true }]],
    ["write", [{ format: "tra", minimise: true }]],
  ];
}

const textsIn = (folder, ending) =>
  readdirSync(folder)
    .filter((name) => ending.test(name))
    .map((name) => readFileSync(join(folder, name), "utf8"));
const documents = [...textsIn(cases, /\.plts$/), ...textsIn(join(root, "web", "examples"), /\.plts$/)];

test("native and wasm give the same bytes for every case and example", () => {
  expect(
    expectSameBytes(documents.flatMap(everythingAbout)).filter((reply) => reply.includes('"answer"')).length,
  ).toBeGreaterThan(40);
});

test("native and wasm give the same bytes for programs", () => {
  const written = textsIn(join(cases, "programs"), /^(?!die|out).*\.[pn]m$/);
  const random = [...Array(20).keys()].map(
    (seed) => randomProgram(seeded(seed), { hasSystem: seed % 2 === 1 }).text,
  );
  const replies = expectSameBytes(
    [...written, ...random].flatMap((text) => everythingAbout(`${text}\n? classes`)),
  );
  expect(replies.filter((reply) => reply.includes('"answer"'))).toHaveLength(written.length + random.length);
});

test("native and wasm give the same bytes on random models", () => {
  const randomDocument = (seed) => {
    const random = seeded(seed);
    const state = () => random(4 + (seed % 6));
    const sum = () =>
      ["1/2 S + 1/2 S", "1/3 S + 1/3 S + 1/3 S", "S", "1/4 S + 1/4 S + 1/3 S + 1/6 S"][random(4)].replace(
        /S/g,
        state,
      );
    const model = Array.from({ length: 14 }, () => `${state()} -${"aab"[random(3)]}-> ${sum()}`).join("\n");
    const questions = [
      "bisim 0 1",
      "sim 0 1",
      "sim D E",
      "lift D similar E",
      "kantorovich D E distance",
      "approximants",
      "characterise 2",
      "distances",
      "sat nu X. mu Y. <b>X | <a>{1/2 Y + 1/2 true}",
    ];
    return `state 0, 1, 2, 3, 4, 5, 6, 7, 8\n${model}\ndist D = ${sum()}\ndist E = ${sum()}\n? ${questions.join("\n? ")}`;
  };
  const replies = expectSameBytes(
    Array.from({ length: 25 }, (_, seed) => everythingAbout(randomDocument(seed))).flat(),
  );
  expect(replies.filter((reply) => /"(error|failure)":/.test(reply))).toEqual([]);
});

test("text that is cut or garbled upsets no sanitizer, and gets the same errors", () => {
  const random = seeded(7);
  const garbled = (text) => {
    const at = random(text.length);
    const inserted = ['"', "(", "/", "0", "9", "\n", "-", "é", "{", ",", ""][random(11)];
    return text.slice(0, at) + inserted + (random(4) === 0 ? "" : text.slice(at + random(3)));
  };
  const files = textsIn(cases, /\.(aut|tra)$/);
  const calls = Array.from({ length: 150 }, () => ["edit", [], garbled(documents[random(documents.length)])]);
  for (let trial = 0; trial < 300; trial++)
    calls.push(["attach", [["file"], {}], garbled(files[random(files.length)])]);
  expect(expectSameBytes(calls).filter((reply) => reply.includes('"errors":[{')).length).toBeGreaterThan(200);
});
