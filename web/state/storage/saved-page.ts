/** One HTML file that holds the playground and a document. */
import { toFragment } from "./link.ts";
import type { Snapshot } from "./snapshot.ts";

const NAME = "pbisim-document";
const SELECTOR = `meta[name="${NAME}"]`;

/** The document that this page was saved with, as a link's fragment. */
export const savedFragment = (): string | undefined =>
  document.querySelector<HTMLMetaElement>(SELECTOR)?.content;

/** The page's script is inline and draws only in shadow roots, so its markup is still the file that was loaded. */
export async function savedPage(snapshot: Snapshot): Promise<string> {
  const page = document.documentElement.cloneNode(true) as HTMLElement;
  for (const added of page.querySelectorAll(`${SELECTOR}, pbisim-app`)) added.remove();
  const meta = Object.assign(document.createElement("meta"), {
    name: NAME,
    content: await toFragment(snapshot),
  });
  page.querySelector("title")?.after(meta);
  return `<!doctype html>\n${page.outerHTML}`;
}
