/** Links to the document as it is on show, and copying them. */
import { html, type TemplateResult } from "lit";
import { toFragment } from "../state/storage/link.ts";
import type { Snapshot } from "../state/storage/snapshot.ts";

/** Chromium opens no longer address than this. */
export const LONGEST_LINK = 2_000_000;

export const pageAddress = (): string => location.href.split(/[?#]/)[0] ?? "";
export const isHosted = (): boolean => location.protocol.startsWith("http");

export const aboutLinks = (): string =>
  `It holds the whole document, at this step; ${isHosted() ? "nothing was sent anywhere" : "it points to this file on your disk"}.`;

export async function linkTo(snapshot: Snapshot): Promise<string> {
  const link = `${pageAddress()}#${await toFragment(snapshot)}`;
  if (link.length <= LONGEST_LINK) return link;
  throw new Error(
    "This model is too large for a link that browsers will open. Save it as one HTML file instead.",
  );
}

/** Says whether the browser let the page copy. Safari does so only during the click, so the text may follow later. */
export async function copy(text: string | Promise<string>): Promise<boolean> {
  try {
    const content = Promise.resolve(text).then((ready) => new Blob([ready], { type: "text/plain" }));
    // Whoever makes the text reports its failure.
    content.catch(() => {});
    await navigator.clipboard.write([new ClipboardItem({ "text/plain": content })]);
    return true;
  } catch {
    return false;
  }
}

export function copyBox(name: string, text: string, rows: number): TemplateResult {
  const copyIt = async ({ currentTarget }: Event) => {
    const button = currentTarget as HTMLElement;
    (button.previousElementSibling as HTMLTextAreaElement).select();
    button.replaceChildren((await copy(text)) ? "Copied" : "Press Ctrl+C to copy");
  };
  return html`<textarea readonly aria-label=${name} rows=${rows} .value=${text}></textarea>
    <button class="button" aria-live="polite" @click=${copyIt}>Copy</button>`;
}
