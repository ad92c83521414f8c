/** Unpacks `.gz` files, and the tar archive that Storm puts inside one. */
import { parseTar } from "nanotar";
import { readAll, streamOf } from "./byte-stream.ts";
import { EngineFailure } from "./failure.ts";
import { requireSize } from "./file-limit.ts";

export interface FileBytes {
  name: string;
  content: Uint8Array;
}

/** It needs only a file's first two bytes. */
export const isGzip = (start: Uint8Array): boolean => start[0] === 0x1f && start[1] === 0x8b;

/** The name that a file has once it is unpacked. */
export const unpackedName = (name: string): string => name.replace(/\.gz$/i, "");

const isTar = (bytes: Uint8Array): boolean => new TextDecoder().decode(bytes.subarray(257, 262)) === "ustar";

/** As code, so that a sentence that begins with it leaves its first letter alone. */
const quoted = (name: string): string => (name ? `\`${name}\`` : "the document");

const damaged = (name: string): EngineFailure =>
  new EngineFailure(
    `${quoted(name)} cannot be unpacked: it is damaged or cut off, so copy or export it again`,
    false,
  );

/** It stops at the limit on a file, since a small file can unpack to any size. */
async function gunzip({ name, content }: FileBytes): Promise<Uint8Array> {
  const stream = streamOf(content as Uint8Array<ArrayBuffer>).pipeThrough(new DecompressionStream("gzip"));
  try {
    return await readAll(stream, (length) => requireSize(`${quoted(name)}, once unpacked,`, length));
  } catch (error) {
    throw error instanceof EngineFailure ? error : damaged(name);
  }
}

function filesInTar({ name, content }: FileBytes): FileBytes[] {
  try {
    // macOS adds a `._` file with the attributes of each file.
    return parseTar(content)
      .filter((entry) => entry.type === "file" && !/(^|\/)\._/.test(entry.name))
      .map((entry) => ({ name: entry.name, content: entry.data ?? new Uint8Array() }));
  } catch {
    throw damaged(name);
  }
}

/** The files in a `.gz`. Any other file comes back as it is. */
export async function unpack(file: FileBytes): Promise<FileBytes[]> {
  if (!isGzip(file.content)) return [file];
  const inner = { name: unpackedName(file.name), content: await gunzip(file) };
  const files = isTar(inner.content) ? filesInTar({ ...inner, name: file.name }) : [];
  // A UMB model is a tar archive too. It stays whole, for the core to name.
  return files.length === 0 || files.some(({ name }) => name === "index.json") ? [inner] : files;
}
