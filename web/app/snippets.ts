/** What Embed offers to paste into notes, a page or a course system. */
import { html, nothing, type TemplateResult } from "lit";
import type { Pace } from "../../wasm/narration/key-steps.ts";
import { escapeMarkup } from "../export/markup.ts";
import { toFragment } from "../state/storage/link.ts";
import type { Snapshot } from "../state/storage/snapshot.ts";
import { hasSwitchesSet, joinProgram } from "./program-text.ts";
import { copyBox, isHosted, LONGEST_LINK, pageAddress } from "./sharing.ts";

export interface Snippets {
  markdown: string;
  script: string;
  iframe: string | undefined;
}

type Option = [name: string, value: string | number];

/** Without `text`, the options must hold a link. */
function fencedBlock(options: Option[], text: string | undefined): string {
  const longest = (text?.match(/`+/g) ?? []).reduce((most, { length }) => Math.max(most, length), 2);
  const fence = "`".repeat(longest + 1);
  const lines = [
    ...options.map(([name, value]) => `#| ${name}: ${value}`),
    ...(text === undefined ? [] : [text]),
  ];
  return `${fence}pbisim\n${lines.join("\n")}\n${fence}`;
}

/** After a blank line the script is a block of its own to a Markdown converter, which then leaves its text alone. */
function element(options: Option[], text: string | undefined): string {
  const attributes = options.map(([name, value]) => `${name}="${value}"`).join(" ");
  const script = text === undefined ? "" : `\n\n<script type="text/plain">\n${text}\n</script>\n`;
  return `<pbisim-embed ${attributes}>${script}</pbisim-embed>`;
}

export async function snippetsFor(snapshot: Snapshot, pace: Pace): Promise<Snippets> {
  const joined = hasSwitchesSet(snapshot) ? undefined : joinProgram(snapshot);
  const files = joined === undefined && snapshot.files;
  const { question = 1, view = "steps", step = 1 } = snapshot;
  const fragment = await toFragment(snapshot);
  const place: Option[] = [
    ["question", question],
    ["view", view],
  ];
  const isKeyed = view === "steps" && pace === "key";
  if (view === "steps") place.push(["step", step]);
  if (isKeyed) place.push(["pace", pace]);
  const text = (joined ?? snapshot.text).trimEnd();
  const source = isHosted() ? new URL("pbisim-embed.js", location.href).href : "pbisim-embed.js";
  /** A text that has what the form cannot hold travels as a link. */
  const snippet = (form: typeof element, unfit: RegExp) =>
    `<script src="${escapeMarkup(source)}"></script>\n\n${
      files || unfit.test(text) ? form([...place, ["link", fragment]], undefined) : form(place, text)
    }`;
  const address = escapeMarkup(`${pageAddress()}?embed&theme=light${isKeyed ? "&pace=key" : ""}#${fragment}`);
  return {
    markdown: snippet(fencedBlock, /^\s*# ?\||<\/(script|textarea)/im),
    script: snippet(element, /<\/|<!--|&gt;/),
    iframe:
      address.length > LONGEST_LINK
        ? undefined
        : `<iframe src="${address}" title="pbisim" width="100%" height="720" style="border: 0"></iframe>`,
  };
}

export function embedPanel({ markdown, script, iframe }: Snippets): TemplateResult {
  const where = isHosted()
    ? nothing
    : html`Put <code>pbisim-embed.js</code>, from the folder that <code>pbisim site</code> writes, beside your page.`;
  return html`<p>Each snippet opens at this question, view and step. A page needs the first line only once. ${where}</p>
    <h3>In Markdown notes or slides, as a small figure</h3>
    <p>Add the line <code>#| editable</code> to let readers change the model, <code>#| predict</code> to have them guess each
      decision, or <code>#| exercise</code> to hide the answer until they have proved their own.</p>
    ${copyBox("Markdown snippet", markdown, 7)}
    <h3>In an HTML page, with all its views</h3>
    <p>The same words work as attributes, and so does <code>figure</code>.</p>
    ${copyBox("Script snippet", script, 5)}
    <h3>In a course system that strips scripts</h3>
    ${isHosted() ? nothing : html`<p>This address is on your own disk. For others to see it, open the playground from a web server first.</p>`}
    ${iframe ? copyBox("Iframe snippet", iframe, 3) : html`<p>This model is too large for an address.</p>`}`;
}
