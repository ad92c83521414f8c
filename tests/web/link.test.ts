import { deflateSync } from "node:zlib";
import { expect, test } from "vitest";
import { BadLink, fromFragment, toFragment } from "../../web/state/storage/link.ts";
import { fromJson, toJson } from "../../web/state/storage/snapshot.ts";
import { seeded } from "../api/product.ts";

const snapshot = {
  text: "? bisim α 🎲\n",
  files: [{ name: "all.aut", content: Uint8Array.from({ length: 256 }, (_, byte) => byte) }],
  options: { labels: ["goal"], ignoreActions: true },
  question: 2,
  view: "answer",
  step: 37,
} as const;

test("a link gives back every byte, also with a full stop after it", async () => {
  const fragment = await toFragment(snapshot);
  expect(fragment).toMatch(/^v1=[\w-]+$/);
  expect(await fromFragment(`#${fragment}.`)).toEqual(snapshot);
});

test("no shortened link opens", async () => {
  const fragment = await toFragment({ text: snapshot.text });
  for (let end = 0; end < fragment.length; end++)
    await expect(fromFragment(fragment.slice(0, end))).rejects.toThrow(BadLink);
});

test("a place that makes no sense is dropped, and the text kept", () => {
  expect(fromJson({ text: "t", question: -1, view: "constructor", step: "7" })).toEqual({ text: "t" });
  expect(fromJson(null)).toBeUndefined();
});

test("a mangled link opens as a document that can be shared again, or is refused as a bad link", async () => {
  const random = seeded(1);
  const json = JSON.stringify(toJson(snapshot));
  const pieces = ["null", "[]", "{}", "[null]", '{"toString":1}', "1e999", '"\\ud800"', '"€"', "-1", "true"];
  const values = [...json.matchAll(/(?<=[:[])("(?:[^"\\]|\\.)*"|\d+|true)/g)];
  const outcomes = new Set();
  for (let round = 0; round < 600; round++) {
    const { index, 0: value } = values[random(values.length)];
    const [from, length] = random(3) ? [index, value.length] : [random(json.length), random(9)];
    const mangled = json.slice(0, from) + pieces[random(pieces.length)] + json.slice(from + length);
    const opened = await fromFragment(`v1=${deflateSync(mangled).toString("base64url")}`).catch(
      (error) => error,
    );
    outcomes.add(opened instanceof Error);
    if (opened instanceof Error) expect(opened, mangled).toBeInstanceOf(BadLink);
    else expect(await fromFragment(await toFragment(opened)), mangled).toEqual(opened);
  }
  expect(outcomes.size).toBe(2);
});
