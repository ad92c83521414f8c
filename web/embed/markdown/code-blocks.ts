/** Recognises a fenced block in the markup that a Markdown converter and its highlighter have made of it. */
import catalogue from "#catalogue";
import { beginsWithOption } from "./options.ts";

export interface CodeBlock {
  /** All that the converter made of the block, with its frame, line numbers and buttons. */
  element: Element;
  text: string;
}

const OURS = /^\{?\.?(pbisim|plts)\}?$/i;
const LANGUAGE_CLASS = /^(?:language|lang|highlight|highlight-source)-(.+)/;
/** Pygments writes one of these, and nothing else, around a block whose language it does not know. */
const HIGHLIGHTED = ".codehilite, .highlight";
const UNKNOWN_LANGUAGE = /^(text|plaintext|default|none)$/;
const WRAPPER = /highlight|hilite|code|language-|^line-numbers/i;
const GUTTER =
  ".linenos, .lineno, .linenodiv, .gutter, .rouge-gutter, .ln, .lnt, .hljs-ln-numbers, .line-numbers-rows";
const QUESTION = new RegExp(`^\\s*\\? *(${catalogue.questions.map(({ name }) => name).join("|")})\\b`, "m");

const isGutter = (pre: Element): boolean =>
  pre.closest(GUTTER) !== null || (pre.closest("td") !== null && /^[\d\s]+$/.test(pre.textContent ?? ""));

/** The block and the converter's wrappers, from the inside out. A wrapper holds no other text, but for a language's name. */
function layersOf(pre: Element): Element[] {
  const layers = [pre];
  for (
    let outer = pre.parentElement;
    outer?.matches("div, figure, table, tbody, tr, td");
    outer = outer.parentElement
  ) {
    const blocks = [...outer.querySelectorAll("pre")].filter((block) => !isGutter(block));
    if (
      blocks.length > 1 ||
      outer.querySelector(":is(p, h1, h2, h3, h4, h5, h6, ul, ol, img, figcaption, .filename)")
    )
      break;
    if ([...outer.childNodes].some((node) => node instanceof Text && node.data.trim() !== "")) break;
    layers.push(outer);
  }
  const outermost = layers.findLastIndex(({ classList }) =>
    [...classList].some((name) => WRAPPER.test(name)),
  );
  return layers.slice(0, Math.max(0, outermost) + 1);
}

function languagesOf(element: Element): string[] {
  const classes = [...element.classList].flatMap(
    (name) => LANGUAGE_CLASS.exec(name)?.[1] ?? (OURS.test(name) ? name : []),
  );
  const attributes = ["data-lang", "data-language", ...(element.matches("pre") ? ["lang"] : [])];
  return [...classes, ...attributes.flatMap((name) => element.getAttribute(name) ?? [])];
}

/** Highlighters end a line with a line break, with `<br>`, or by giving it a row or a block of its own. */
function textOf(node: Node): string {
  if (!(node instanceof Element)) return node instanceof Text ? node.data : "";
  if (node.matches(`${GUTTER}, button, [aria-hidden="true"], [style*="user-select"]`)) return "";
  if (node.matches("br")) return "\n";
  const text = [...node.childNodes].map(textOf).join("");
  return node.matches("div, tr") && !text.endsWith("\n") ? `${text}\n` : text;
}

/** Nothing for a block in another language. Where the converter has dropped the language, the text must show it. */
export function codeBlockOf(pre: Element): CodeBlock | undefined {
  if (isGutter(pre)) return undefined;
  const code = pre.querySelector("code") ?? pre;
  const layers = layersOf(pre);
  // Hugo calls a language that it does not know `fallback`.
  const languages = [code, ...layers].flatMap(languagesOf).filter((language) => language !== "fallback");
  const isNamed = languages.some((language) => OURS.test(language));
  const isNameless =
    layers.some((layer) => layer.matches(HIGHLIGHTED)) &&
    languages.every((language) => UNKNOWN_LANGUAGE.test(language));
  if (!isNamed && !isNameless) return undefined;
  const text = textOf(code);
  const isOurs =
    isNamed ||
    (languages.length === 0 && QUESTION.test(text) && !/```|~~~|<pbisim-/.test(text)) ||
    beginsWithOption(text);
  return isOurs ? { element: layers.at(-1) ?? pre, text } : undefined;
}
