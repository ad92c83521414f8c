/** A document with the user's place in it, and its form as JSON. Links, autosaves and saved pages all hold one. */
import type { ModelFile, ReadOptions } from "../../../wasm/protocol/index.ts";
import { byteString, bytesOf } from "../../base/text/bytes.ts";
import { isProgram } from "../document/programs.ts";
import { isView, type View } from "../document/view.ts";

/** The version of the JSON. Whatever has been written in this version must always open. */
export const FORMAT = 1;

export interface Snapshot {
  text: string;
  /** The model, when the text only asks about it. */
  files?: ModelFile[];
  options?: ReadOptions;
  /** Counted from 1, as is `step`. */
  question?: number;
  view?: View;
  step?: number;
}

export const sizeOfFiles = (files: ModelFile[] = []): number =>
  files.reduce((sum, { content }) => sum + content.length, 0);

export function toJson(snapshot: Snapshot): object {
  const files = snapshot.files?.map(({ name, content }) => ({
    name,
    bytes: byteString(typeof content === "string" ? new TextEncoder().encode(content) : content),
  }));
  return { ...snapshot, files };
}

const fields = (value: unknown): Record<string, unknown> => Object(value);
const ordinal = (value: unknown) =>
  typeof value === "number" && Number.isInteger(value) && value > 0 ? value : undefined;

/** Takes nothing on trust, since anyone can write a link. Without a text, there is no snapshot. */
export function fromJson(json: unknown): Snapshot | undefined {
  const { text, files, options, question, view, step } = fields(json);
  if (typeof text !== "string") return undefined;
  const place = {
    text,
    question: ordinal(question),
    view: isView(view) ? view : undefined,
    step: ordinal(step),
  };
  if (!Array.isArray(files)) return place;
  const { labels, ignoreActions } = fields(options);
  return {
    ...place,
    files: files
      .map(fields)
      .map(({ name, bytes }) => ({ name: String(name), content: bytesOf(String(bytes)) })),
    options: {
      labels: Array.isArray(labels) ? labels.map(String) : undefined,
      ignoreActions: ignoreActions === true,
    },
  };
}

/** The attached files' names, or else the first line. A comment above a program's questions comes before its name. */
export function titleOf({ text, files }: Snapshot): string {
  const line = /\S.*/.exec(text)?.[0].replace(/^(#|\/\/)\s*/, "");
  if (line && text.startsWith("#") && files?.every(isProgram)) return line;
  return files?.map(({ name }) => name).join(", ") || line || "Empty document";
}
