/** Streams of bytes, made without a Blob: in WebKit, a worker of a page on disk cannot read one. */

const CHUNK = 2 ** 16;

/** A decompressor unpacks a whole chunk at once, so small chunks let its reader stop at a limit. */
export function streamOf(bytes: Uint8Array<ArrayBuffer>): ReadableStream<Uint8Array<ArrayBuffer>> {
  let at = 0;
  return new ReadableStream({
    pull(controller) {
      if (at < bytes.length) controller.enqueue(bytes.subarray(at, at + CHUNK));
      else controller.close();
      at += CHUNK;
    },
  });
}

/** The bytes that a text in base 64 stands for. */
export function streamOfBase64(base64: string): ReadableStream<Uint8Array<ArrayBuffer>> {
  const binary = atob(base64);
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = binary.charCodeAt(at);
  return streamOf(bytes);
}

/** All the bytes of a stream. `check` gets the length so far, and throws to stop the reading. */
export async function readAll(
  stream: ReadableStream<Uint8Array>,
  check: (length: number) => void,
): Promise<Uint8Array<ArrayBuffer>> {
  const reader = stream.getReader();
  const chunks: Uint8Array[] = [];
  let length = 0;
  try {
    for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
      length += chunk.value.length;
      check(length);
      chunks.push(chunk.value);
    }
  } finally {
    reader.cancel().catch(() => {});
  }
  const bytes = new Uint8Array(length);
  let at = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, at);
    at += chunk.length;
  }
  return bytes;
}
