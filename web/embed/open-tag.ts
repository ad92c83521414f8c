/** Mends an element whose tags a Markdown converter has put into paragraphs, or whose end tag is missing. */

const SOURCE = 'script[type="text/plain" i]';

/** Resolves once the parser has reached the end of the page. */
export function parsed(): Promise<unknown> {
  if (document.readyState !== "loading") return Promise.resolve();
  return new Promise((resume) => document.addEventListener("readystatechange", resume, { once: true }));
}

/**
 * HTML ignores the end tag in `<p></pbisim-embed></p>`, so the element takes in all that follows it. That is moved
 * out again. What an author has put into a closed element, for readers without JavaScript, stays hidden.
 */
export function releaseWhatFollows(embed: HTMLElement): void {
  const isOpen = !embed.nextSibling || embed.querySelector(":scope > p:empty, h1, h2, h3, pbisim-embed");
  if (!isOpen) return;
  const nodes = [...embed.childNodes];
  const own = ["src", "link"].some((name) => embed.hasAttribute(name)) ? -1 : nodes.findIndex(holdsSource);
  const following = nodes.slice(own + 1);
  if (following.some((node) => node instanceof Element || node.textContent?.trim()))
    embed.after(...following);
}

function holdsSource(node: Node): boolean {
  return (
    node instanceof Element &&
    node.matches(":is(script, template, :has(script)):not(pbisim-embed, :has(pbisim-embed))")
  );
}

/** The script with the text. After `<p><pbisim-embed></p>` the element is closed, and the script follows the paragraph. */
export function sourceScriptOf(embed: HTMLElement): Element | undefined {
  const inner = embed.querySelector(SOURCE) ?? embed.querySelector("script");
  if (inner) return inner;
  const next = embed.nextElementSibling ? undefined : embed.closest("p")?.nextElementSibling;
  return next?.matches(SOURCE) ? next : undefined;
}
