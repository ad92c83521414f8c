/** A PRISM program and its questions, as one text and as two. The playground shows two, and a file or an embed holds one. */
import type { ModelFile, ProgramParts } from "../../wasm/protocol/index.ts";
import { isQuestion } from "../components/editor/syntax-highlighting.ts";
import { isProgram, mayHoldProgram, textOf } from "../state/document/programs.ts";
import { pageEngine } from "../state/engine/shared-engine.ts";
import type { Snapshot } from "../state/storage/snapshot.ts";

/** In characters: more than a keystroke or a completion brings. */
const LEAST_PROGRAM = 30;

const tidied = (text: string): string => (text.trim() ? `${text.replace(/^\s*\n/, "").trimEnd()}\n` : "");

/** Each part ends in a line break, unless it is empty. Nothing for a text that holds no program. */
export async function partsOf(text: string): Promise<ProgramParts | undefined> {
  if (!mayHoldProgram(text)) return undefined;
  // As a client of its own, the call does not wait for the document's, however long those take.
  const client = { text: "", attached: undefined, onProgress() {} };
  const { parts } = await pageEngine().call(
    client,
    (session) => session.split(text),
    () => true,
  );
  return parts && { program: tidied(parts.program), beside: tidied(parts.beside) };
}

/** If the text holds a program, that becomes a file of this name, and the questions stay. */
export async function splitProgram(text: string, name = "program.prism"): Promise<Snapshot | undefined> {
  const parts = await partsOf(text);
  if (!parts) return undefined;
  const { program, beside } = parts;
  return {
    text: beside.split("\n").some(isQuestion) ? beside : `${beside}? classes\n`,
    files: [{ name: isProgram({ name }) ? name : name.replace(/(\.\w+)?$/, ".prism"), content: program }],
  };
}

/** What has taken the place of a part of `before`. */
function insertedText(before: string, after: string): string {
  const most = Math.min(before.length, after.length);
  let [start, end] = [0, 0];
  while (start < most && before[start] === after[start]) start++;
  while (start + end < most && before.at(-1 - end) === after.at(-1 - end)) end++;
  return after.slice(start, after.length - end);
}

/** Whether one change may have brought a program. One that is typed by hand stays where the cursor is. */
export function isProgramPasted(before: string, after: string): boolean {
  if (!mayHoldProgram(after)) return false;
  const inserted = insertedText(before, after);
  return inserted.length >= LEAST_PROGRAM && (mayHoldProgram(inserted) || !mayHoldProgram(before));
}

/** Nothing unless the model is one program. The text's opening comments are its title, so they stay on top. */
export function joinProgram({ text, files = [] }: Snapshot): string | undefined {
  const [program, other] = files;
  if (!program || other || !isProgram(program)) return undefined;
  const title = /^(#.*\n)*/.exec(text)?.[0] ?? "";
  return [title, textOf(program), text.slice(title.length)].map(tidied).filter(Boolean).join("\n");
}

/** Whether a switch changes how the files are read, which no text can say. */
export const hasSwitchesSet = ({ options }: Snapshot): boolean =>
  options?.labels !== undefined || options?.ignoreActions === true;

/** Errors name their file, so two programs need two names, and an editor needs a program's extension. */
export function withProgramNames(files: ModelFile[], foundPrograms: string[] = []): ModelFile[] {
  const taken = new Set<string>();
  return files.map((file) => {
    let name = foundPrograms.includes(file.name) && !isProgram(file) ? `${file.name}.prism` : file.name;
    while (isProgram({ name }) && taken.has(name)) name = name.replace(/\.\w+$/, "-2$&");
    taken.add(name);
    return name === file.name ? file : { ...file, name };
  });
}
