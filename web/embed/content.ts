/** Where an embed's document comes from. */

import { decoded } from "../base/text/bytes.ts";
import { fromFragment } from "../state/storage/link.ts";
import type { Snapshot } from "../state/storage/snapshot.ts";
import { damageIn } from "./converter-damage.ts";
import { parsed, sourceScriptOf } from "./open-tag.ts";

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

/** The text that stands in the page itself: that of a fenced block, or of the element's script. */
export function inlineTextOf(element: HTMLElement): string | undefined {
  const script = sourceScriptOf(element);
  return script ? dedented(script.textContent) : element.querySelector("template")?.content.textContent;
}

export async function contentOf(element: HTMLElement): Promise<Snapshot> {
  // A fenced block's options are read before there is an embed.
  if (element.dataset.problem) throw new Error(element.dataset.problem);
  const [link, source] = [element.getAttribute("link"), element.getAttribute("src")];
  if (link !== null) return fromFragment(link.slice(link.indexOf("#") + 1));
  if (source !== null) return { text: await fetched(source) };
  // The parser may not have reached the element's children yet.
  if (!element.nextSibling) await parsed();
  const text = inlineTextOf(element);
  const damage = text && sourceScriptOf(element) && damageIn(text);
  if (damage) throw damage;
  if (text !== undefined) return { text };
  throw new Error(
    'This embed has no document. Give it a `src`, or a `<script type="text/plain">` with the text.',
  );
}
