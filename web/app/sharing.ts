/** Links and snippets for the document as it is on show. */
import { html, nothing, type TemplateResult } from "lit";
import { escapeMarkup } from "../export/markup.ts";
import { toFragment } from "../state/storage/link.ts";
import type { Snapshot } from "../state/storage/snapshot.ts";

/** Chromium opens no longer address than this. */
const LONGEST_LINK = 2_000_000;

export interface Snippets {
  script: string;
  iframe: string | undefined;
}

const pageAddress = (): string => location.href.split(/[?#]/)[0] ?? "";
const isHosted = (): boolean => location.protocol.startsWith("http");

export const aboutLinks = (): string =>
  `It holds the whole document, at this step; ${isHosted() ? "nothing was sent anywhere" : "it points to this file on your disk"}.`;

export async function linkTo(snapshot: Snapshot): Promise<string> {
  const link = `${pageAddress()}#${await toFragment(snapshot)}`;
  if (link.length <= LONGEST_LINK) return link;
  throw new Error(
    "This model is too large for a link that browsers will open. Save it as one HTML file instead.",
  );
}

export async function snippetsFor(snapshot: Snapshot): Promise<Snippets> {
  const { text, files, question = 1, view = "steps", step = 1 } = snapshot;
  const fragment = await toFragment(snapshot);
  const source = isHosted() ? new URL("pbisim-embed.js", location.href).href : "pbisim-embed.js";
  const place = `question="${question}" view="${view}"${view === "steps" ? ` step="${step}"` : ""}`;
  // HTML has no way to escape these inside a script element.
  const readable = !files && !/<\/script|<!--/i.test(text);
  const lines = text.trimEnd().replace(/^(?=.)/gm, "    ");
  const element = readable
    ? `<pbisim-embed ${place}>\n  <script type="text/plain">\n${lines}\n  </script>\n</pbisim-embed>`
    : `<pbisim-embed ${place} link="${fragment}"></pbisim-embed>`;
  const address = escapeMarkup(`${pageAddress()}?embed#${fragment}`);
  return {
    script: `<script src="${escapeMarkup(source)}"></script>\n${element}`,
    iframe:
      address.length > LONGEST_LINK
        ? undefined
        : `<iframe src="${address}" title="pbisim" width="100%" height="720" style="border: 0"></iframe>`,
  };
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

export function embedPanel({ script, iframe }: Snippets): TemplateResult {
  const where = isHosted()
    ? nothing
    : html`Put <code>pbisim-embed.js</code>, from the folder that <code>pbisim site</code> writes, beside that page.`;
  return html`<h3>In a page or slide deck of your own</h3>
    <p>It opens at this question, view and step. Add <code>editable</code> to let readers change the model, <code>predict</code> to have them
      guess each decision, or <code>exercise</code> to hide the answer until they have proved their own. ${where}</p>
    ${copyBox("Script snippet", script, 9)}
    <h3>In a course system that strips scripts</h3>
    ${isHosted() ? nothing : html`<p>This address is on your own disk. For others to see it, open the playground from a web server first.</p>`}
    ${iframe ? copyBox("Iframe snippet", iframe, 3) : html`<p>This model is too large for an address.</p>`}`;
}
