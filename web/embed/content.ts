/** Where an embed's document comes from. */

import { decoded } from "../base/text/bytes.ts";
import { fromFragment } from "../state/storage/link.ts";
import type { Snapshot } from "../state/storage/snapshot.ts";

/** Removes the indentation and the blank lines that the page around has given the text. */
export function dedented(text: string): string {
  const lines = text
    .replace(/^\s*\n/, "")
    .trimEnd()
    .split("\n");
  const indent = lines.reduce(
    (least, line) => (line.trim() ? Math.min(least, line.search(/\S/)) : least),
    Infinity,
  );
  return lines.map((line) => line.slice(indent)).join("\n");
}

async function fetched(source: string): Promise<string> {
  const response = await fetch(source).catch(() => {
    const advice =
      'A page on disk may not read other files: put the text in a `<script type="text/plain">` inside the element.';
    throw new Error(`\`${source}\` could not be loaded. ${location.protocol === "file:" ? advice : ""}`);
  });
  if (!response.ok)
    throw new Error(`\`${source}\` could not be loaded: the server answered ${response.status}.`);
  return decoded(new Uint8Array(await response.arrayBuffer()));
}

export async function contentOf(element: HTMLElement): Promise<Snapshot> {
  const [link, source] = [element.getAttribute("link"), element.getAttribute("src")];
  if (link !== null) return fromFragment(link.slice(link.indexOf("#") + 1));
  if (source !== null) return { text: await fetched(source) };
  // The parser may not have reached the element's children yet.
  if (document.readyState === "loading" && !element.nextSibling) {
    await new Promise((resume) => document.addEventListener("DOMContentLoaded", resume));
  }
  const script = element.querySelector("script");
  if (script) return { text: dedented(script.textContent ?? "") };
  throw new Error(
    'This embed has no document. Give it a `src`, or a `<script type="text/plain">` with the text.',
  );
}
