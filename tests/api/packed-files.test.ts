import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { answersTo, cases, filesOf, pbisim, run, scratch } from "./product.ts";

const read = (name) => readFileSync(join(cases, name));
const [TRA, LAB, DRN] = ["near-half.tra", "near-half.lab", "files/expression-labels.drn"].map(read);

/** By the system's `tar`, in the format that Storm asks libarchive for. */
function tarGz(files) {
  const words = ["--format=pax", "-czf", "-", ...Object.keys(files)];
  return spawnSync("tar", words, { cwd: scratch(files) }).stdout;
}

test.each([
  ["with its `.lab` packed too", { "m.tra.gz": gzipSync(TRA), "m.lab.gz": gzipSync(LAB) }],
  ["with a plain `.lab`", { "m.tra.gz": gzipSync(TRA), "m.lab": LAB }],
  ["under its plain name", { "m.tra": gzipSync(TRA), "m.lab.gz": gzipSync(LAB) }],
])("a gzipped `.tra` is read %s", async (_, files) => {
  const plain = await answersTo("? classes", { files: filesOf({ "m.tra": TRA, "m.lab": LAB }) });
  expect(await answersTo("? classes", { files: filesOf(files) })).toEqual(plain);
  expect(
    pbisim(["classes", Object.keys(files)[0], "--json"], { cwd: scratch(files) }).report.answers,
  ).toEqual(plain);
});

test("a tar inside a `.gz` gives the files in it", async () => {
  for (const [name, files] of [
    ["m.drn.gz", { "model.drn": DRN }],
    ["both.tar.gz", { "m.tra": TRA, "m.lab": LAB }],
  ]) {
    const packed = await answersTo("? classes", { files: [{ name, content: tarGz(files) }] });
    expect(packed).toEqual(await answersTo("? classes", { files: filesOf(files) }));
  }
});

test("a gzipped document has its questions answered, also from standard input or as the second file", async () => {
  const packed = gzipSync("s -a-> t\ninit s\n? bisim s t");
  expect((await run(packed)).answers).toMatchObject([{ holds: false }]);
  expect(pbisim(["run", "-", "--json"], { input: packed }).report.answers).toMatchObject([{ holds: false }]);
  const cwd = scratch({ "a.aut": read("one-step.aut"), "b.plts.gz": packed });
  expect(pbisim(["bisim", "a.aut", "b.plts.gz"], { cwd }).status).toBe(0);
});

test("a `.gz` that is cut off or damaged anywhere is refused", async () => {
  const packed = gzipSync(TRA);
  const flipped = (at) => packed.map((byte, place) => (place === at ? byte ^ 4 : byte));
  // The header's time and system do not count.
  for (let at = 10; at < packed.length; at++) {
    for (const content of [packed.subarray(0, at), flipped(at)]) {
      const { errors, model } = await run("", { files: [{ name: "m.tra.gz", content }] });
      if (model.states > 0) expect(spawnSync("gzip", ["-dc"], { input: content }).stdout).toEqual(TRA);
      else
        expect(errors).toMatchObject([
          { file: "m.tra.gz", message: expect.stringContaining("damaged or cut off") },
        ]);
    }
  }
});

test("the limit on a file holds for what it unpacks to", () => {
  const cwd = scratch({ "m.aut.gz": gzipSync(Buffer.alloc(257 * 2 ** 20, " "), { level: 1 }) });
  expect(pbisim(["classes", "m.aut.gz"], { cwd }).stderr).toContain(
    "once unpacked, is too large: the limit on a file is 256 MB",
  );
});

test("a UMB model is named, packed or not", async () => {
  const content = tarGz({ "index.json": "{}", "states.bin": "\0" });
  const { errors } = await run("", { files: [{ name: "model.gz", content }] });
  expect(errors.map(({ message }) => message)).toEqual([expect.stringContaining("UMB")]);
});
