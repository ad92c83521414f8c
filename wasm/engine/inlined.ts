import packed from "#packed-wasm";
import { streamOfBase64 } from "./byte-stream.ts";

/** The wasm that travels inside the script, for pages that cannot fetch a file. */
export function inlinedWasm(): Promise<ArrayBuffer> {
  return new Response(streamOfBase64(packed).pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
}
