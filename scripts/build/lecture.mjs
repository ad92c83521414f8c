/** Makes lecture.html, one file with its styles and fonts, from the Markdown in web/lecture. */
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import MarkdownIt from "markdown-it";
import subsetFont from "subset-font";
import { root } from "../setup/places.mjs";

/** @type {typeof import("@vscode/markdown-it-katex")} As an ES module, it would have a `default` too many. */
const { default: katexPlugin } = createRequire(import.meta.url)("@vscode/markdown-it-katex");

export const katexFolder = join(root, "node_modules", "katex");

/** The faces that the lecture's formulas use, with their weight and style. */
const MATH_FONTS = [
  ["Main-Regular", "normal"],
  ["Main-Italic", "italic"],
  ["Math-Italic", "italic"],
  ["AMS-Regular", "normal"],
  ["Size1-Regular", "normal"],
  ["Size2-Regular", "normal"],
];

/** @type {(name: string) => string} */
const source = (name) => readFileSync(join(root, "web", "lecture", name), "utf8");

/**
 * KaTeX's styles, with only the glyphs that occur in `text`.
 * @param {string} text
 * @returns {Promise<string>}
 */
async function mathStyles(text) {
  const glyphs = [...new Set(text)].join("");
  const faces = MATH_FONTS.map(async ([name = "", style]) => {
    const whole = readFileSync(join(katexFolder, "dist", "fonts", `KaTeX_${name}.woff2`));
    const font = await subsetFont(whole, glyphs, { targetFormat: "woff2", noHinting: true });
    return `@font-face{font-family:KaTeX_${name.split("-")[0]};font-style:${style};src:url(data:font/woff2;base64,${font.toString("base64")})}`;
  });
  const rules = readFileSync(join(katexFolder, "dist", "katex.min.css"), "utf8").replace(
    /@font-face\{.*?\}/g,
    "",
  );
  return (await Promise.all(faces)).join("") + rules;
}

/**
 * Numbers the sections, and lists them where the text says `<nav></nav>`.
 * @param {string} markup
 * @returns {string}
 */
function withContents(markup) {
  /** @type {string[]} */
  const items = [];
  const numbered = markup.replace(/<h2>(.*?)<\/h2>/g, (_, /** @type {string} */ title) => {
    const id = title.toLowerCase().replace(/\W+/g, "-");
    items.push(`<li><a href="#${id}">${title}</a></li>`);
    return `<h2 id="${id}"><span class="number">${items.length}</span> ${title}</h2>`;
  });
  const contents = `<nav aria-label="Contents"><b>Contents</b><ol>${items.join("")}</ol></nav>`;
  return numbered.replace("<nav></nav>", () => contents);
}

/**
 * Keeps a formula on one line, together with the punctuation after it.
 * @param {InstanceType<typeof MarkdownIt>} markdown
 */
function unbrokenFormulas({ renderer: { rules } }) {
  const typeset = rules.math_inline;
  rules.math_inline = (tokens, index, ...rest) => {
    const next = tokens[index + 1];
    const [marks = ""] = (next?.type === "text" && /^[,.;:”-]+/.exec(next.content)) || [];
    if (next) next.content = next.content.slice(marks.length);
    return `<span class="unbroken">${typeset?.(tokens, index, ...rest)}${marks}</span>`;
  };
}

/** @returns {Promise<string>} */
export async function lecturePage() {
  const markdown = new MarkdownIt({ html: true, typographer: true })
    .use(katexPlugin, { throwOnError: true })
    .use(unbrokenFormulas);
  const body = withContents(markdown.render(source("lecture.md")))
    .replace(
      /<blockquote>(?=\s*<p><strong>(\w+))/g,
      (_, /** @type {string} */ kind) => `<blockquote class="${kind.toLowerCase()}">`,
    )
    // Every figure can be taken into the playground, to be changed there.
    .replaceAll('<code class="language-pbisim">', "$&#| playground: index.html\n");
  const styles = `<style>${await mathStyles(body)}\n${source("lecture.css")}</style>`;
  return source("page.html")
    .replace("<!-- styles -->", () => styles)
    .replace("<!-- lecture -->", () => body);
}
