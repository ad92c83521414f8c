/** The attached files that are PRISM programs. Unlike other models' files, they are text that the user edits. */
import { formatOfFile } from "../../../wasm/engine/formats.ts";
import type { Attachment, ModelFile, Outline } from "../../../wasm/protocol/index.ts";
import { decoded } from "../../base/text/bytes.ts";

/** By name, since a half-typed program may look like anything. */
export const isProgram = ({ name }: { name: string }): boolean => formatOfFile(name)?.name === "prism";

/** Whether the text is worth showing to the core as a program, which alone can tell. */
export const mayHoldProgram = (text: string): boolean => /\bendmodule\b|^[ \t]*module\s/m.test(text);

const texts = new WeakMap<Uint8Array, string>();

/** With the one kind of line break that the editor knows. */
export function textOf({ content }: ModelFile): string {
  if (typeof content === "string") return content;
  const text = texts.get(content) ?? decoded(content).replace(/\r\n?/g, "\n");
  texts.set(content, text);
  return text;
}

/** What is known of programs before they are read. */
export const unreadSummary = (programs: ModelFile[]): Attachment => ({
  model: { states: 0, transitions: 0 },
  errors: [],
  notices: [],
  files: programs.map(({ name }) => ({ name, format: "prism" })),
  labels: [],
  actions: 0,
});

/**
 * The options name the labels that count, but the user has chosen those that do not. So when an edit changes a
 * program's labels, this is the new list.
 */
export function countedLabels(counted: string[] | undefined, before: string[], { labels }: Attachment) {
  if (!counted || before.length === 0 || labels.length === 0) return undefined;
  const now = labels.filter((label) => counted.includes(label) || !before.includes(label));
  return now.length === counted.length && now.every((label) => counted.includes(label)) ? undefined : now;
}

/** A text cannot be read beside a program that has errors, so its outline has only those. */
export const outlineOfErrors = ({ model, errors }: Attachment): Outline => ({
  model,
  usable: false,
  errors,
  notices: [],
  questions: [],
  names: { states: [], actions: [], labels: [], distributions: [], relations: [], metrics: [], formulas: [] },
  places: [],
  placeStatements: [],
});
