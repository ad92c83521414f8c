/** Reads files that are opened or dropped, and chooses the first questions to ask about them. */

import { Text } from "@codemirror/state";
import { requireSize } from "../../wasm/engine/file-limit.ts";
import { type FileBytes, unpack } from "../../wasm/engine/unpack.ts";
import type { Format, Outline, StateName } from "../../wasm/protocol/index.ts";
import { rangeOf } from "../components/text-edits/spans.ts";
import { spellingIn } from "../state/document/speller.ts";
import { pageEngine } from "../state/engine/shared-engine.ts";

/** A larger document would make typing slow, so it is attached like any other model file. */
export const MOST_EDITABLE_BYTES = 300_000;

export async function readFiles(files: File[]): Promise<FileBytes[]> {
  for (const { name, size } of files) requireSize(`\`${name}\``, size);
  const unpacked = await Promise.all(
    files.map(async (file) => {
      const buffer = await file.arrayBuffer().catch(() => {
        throw new Error(`\`${file.name}\` could not be read. If it is a folder, open the files in it.`);
      });
      return unpack({ name: file.name, content: new Uint8Array(buffer) });
    }),
  );
  return unpacked.flat();
}

/** The format in which the core can read a text that is no document, if there is one. */
export async function foreignFormat(text: string): Promise<Format | undefined> {
  const client = { text: "", attached: undefined, onProgress() {} };
  const file = { name: "pasted", content: text };
  const { files, errors } = await pageEngine().call(
    client,
    (session) => session.attach([file], {}),
    () => true,
  );
  const format = files[0]?.format;
  return errors.length === 0 && format !== "plts" ? format : undefined;
}

/** The statements that shape a model, as they were typed, each on a line of its own. They stay when it is compared with another. */
export function shapingLines(text: string, outline: Outline | undefined, keepsLabels: boolean): string {
  const lines = Text.of(text.split("\n"));
  const constants = outline?.program?.constants.flatMap(({ given }) => given?.statement ?? []) ?? [];
  const statements = [...constants, ...(outline?.hiding?.statements ?? [])]
    .map((statement) => rangeOf(lines, statement))
    .map(({ from, to }) => text.slice(from, to));
  const labels = keepsLabels ? (text.match(/^label\s[^:\n]*=.*/gm) ?? []) : [];
  return [...new Set([...statements, ...labels])].map((line) => `${line}\n`).join("");
}

/** The question that two models from files start with. Where a model names no initial state, its first will do. */
export function comparison(outline: Outline): string {
  const { states, distributions } = outline.names;
  const subject = (side: string) =>
    distributions.find((name) => name === `${side}.init`) ??
    states.find((name) => name.startsWith(`${side}.`));
  return `? bisim ${["left", "right"].map((side) => spellingIn(outline)(subject(side) ?? `${side}.init`)).join(" ")}\n`;
}

/** A question worth stepping through: two states of one class, or else of the first two. The model must be small. */
export function likelyQuestion(classes: StateName[][], outline: Outline): string {
  const pair = (classes.find((members) => members.length > 1) ?? classes.flat()).slice(0, 2);
  return pair.length < 2 ? "" : `? bisim ${pair.map(spellingIn(outline)).join(" ")}\n`;
}
