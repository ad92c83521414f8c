/** A snapshot as a URL's fragment: `v1=`, then its JSON in zlib's format, which has a checksum, in base64url. */
import { readAll, streamOf, streamOfBase64 } from "../../../wasm/engine/byte-stream.ts";
import { byteString } from "../../base/text/bytes.ts";
import { FORMAT, fromJson, type Snapshot, toJson } from "./snapshot.ts";

const MOST_BYTES = 16 * 2 ** 20;
const FRAGMENT = /^#?v(\d+)=(.*)$/s;

/** A link that cannot be made or opened. The message is for the user. */
export class BadLink extends Error {}

const DAMAGED =
  "This link is damaged or cut off, so it cannot be opened. Mail and chat programs sometimes shorten long links: ask for it again, or for the saved file.";

export const isLink = (fragment: string): boolean => FRAGMENT.test(fragment);

export async function toFragment(snapshot: Snapshot): Promise<string> {
  const json = new TextEncoder().encode(JSON.stringify(toJson(snapshot)));
  if (json.length > MOST_BYTES)
    throw new BadLink("This document is larger than the 16 MB that a link can hold.");
  const packed = await new Response(
    streamOf(json).pipeThrough(new CompressionStream("deflate")),
  ).arrayBuffer();
  const base64 = btoa(byteString(new Uint8Array(packed)));
  return `v${FORMAT}=${base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}`;
}

/** Stops at the limit, so that a short link cannot fill the memory. */
async function inflate(base64: string): Promise<string> {
  const packed = streamOfBase64(base64.replaceAll("-", "+").replaceAll("_", "/"));
  const json = await readAll(packed.pipeThrough(new DecompressionStream("deflate")), (length) => {
    if (length > MOST_BYTES)
      throw new BadLink("This link is too large to open: it holds more than the limit of 16 MB.");
  });
  return new TextDecoder().decode(json);
}

export async function fromFragment(fragment: string): Promise<Snapshot> {
  const [, version, base64 = ""] = FRAGMENT.exec(fragment) ?? [];
  if (Number(version) > FORMAT) {
    throw new BadLink(
      `This link was made by a newer pbisim, in format ${version}; this copy reads format ${FORMAT}. Open it in an up-to-date copy.`,
    );
  }
  try {
    // A link in running text often picks up the punctuation after it.
    const snapshot = fromJson(JSON.parse(await inflate(base64.replace(/[.,;:!?)\]>'"]+$/, ""))));
    if (snapshot) return snapshot;
  } catch (error) {
    if (error instanceof BadLink) throw error;
  }
  throw new BadLink(DAMAGED);
}
