/** Turns a page's fenced `pbisim` blocks into embeds, also those that a script adds later, as reveal.js does. */
import { dedented } from "../content.ts";
import { parsed } from "../open-tag.ts";
import { type CodeBlock, codeBlockOf } from "./code-blocks.ts";
import { optionsOf, withoutOptions } from "./options.ts";

/** What a page has put into one of these is not for us to replace. */
const LEFT_ALONE =
  '[contenteditable]:not([contenteditable="false"]), .no-pbisim, :has(> code.no-pbisim), [data-pbisim-faulty]';

function replace({ element, text: written }: CodeBlock): void {
  const embed = document.createElement("pbisim-embed");
  const text = dedented(written);
  try {
    const options = new Map([
      ["figure", ""],
      ...optionsOf(text, [element, ...element.querySelectorAll("pre")]),
    ]);
    if (element.id) embed.id = element.id;
    for (const [name, value] of options) if (value !== false) embed.setAttribute(name, value);
  } catch (error) {
    // The block stays, so that the line can be seen.
    embed.dataset.problem = (error as Error).message;
    element.toggleAttribute("data-pbisim-faulty", true);
    element.before(embed);
    return;
  }
  // Unlike a script's, a template's text is escaped if the page is ever written out and read again.
  const source = document.createElement("template");
  // Options are comments. They stay unless an editor would show them, so that an error counts the block's own lines.
  source.content.append(embed.hasAttribute("editable") ? withoutOptions(text) : text);
  embed.append(source);
  element.replaceWith(embed);
}

function replaceWithin(root: Element): void {
  for (const pre of root.matches("pre") ? [root] : root.querySelectorAll("pre")) {
    const block = pre.isConnected && !pre.closest(LEFT_ALONE) ? codeBlockOf(pre) : undefined;
    if (block) replace(block);
  }
}

export async function watchFencedBlocks(): Promise<void> {
  await parsed();
  replaceWithin(document.documentElement);
  new MutationObserver((changes) => {
    for (const { addedNodes } of changes)
      for (const node of addedNodes) if (node instanceof Element) replaceWithin(node);
  }).observe(document.documentElement, { childList: true, subtree: true });
}
