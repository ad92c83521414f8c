/** The lines of a fenced block that set the embed's attributes, such as `#| step: 12`. */
import { NAMED_PICTURES } from "../../stage/named-pictures.ts";
import { VIEWS } from "../../state/document/view.ts";

interface Option {
  /** What its value must be, for an error. */
  expects: string;
  /** The attribute's value, or false to leave the attribute out. Nothing if the text is no such value. */
  read(value: string): string | false | undefined;
}

const matching = (pattern: RegExp, expects: string): Option => ({
  expects,
  read: (value) => (pattern.test(value) ? value : undefined),
});

const listed = (words: string[]): string =>
  words
    .map((word) => `\`${word}\``)
    .join(", ")
    .replace(/, (?=[^,]*$)/, " or ");

const oneOf = (words: string[], aliases: Record<string, string> = {}): Option => ({
  expects: listed(words),
  read: (value) => words.find((word) => [word, aliases[word]].includes(value.toLowerCase())),
});

const FLAG: Option = {
  expects: "`true` or `false`",
  read: (value) =>
    /^(true|yes|on|)$/i.test(value) ? "" : /^(false|no|off)$/i.test(value) ? false : undefined,
};
const COUNT = matching(/^[1-9]\d*$/, "a whole number from 1");

/** A page may show Markdown that it does not trust, so nothing here can run a script or style the page. */
const OPTIONS = new Map<string, Option>([
  ["view", oneOf(Object.keys(VIEWS), { answer: "why" })],
  ["question", COUNT],
  ["step", COUNT],
  ["pace", oneOf(["key", "line"])],
  ["figure", FLAG],
  ["picture", oneOf(Object.keys(NAMED_PICTURES))],
  ["height", matching(/^[1-9]\d*(\.\d+)?(px|em|rem)?$/, "a length such as `300` or `20em`")],
  ["editable", FLAG],
  ["predict", FLAG],
  ["exercise", FLAG],
  ["theme", oneOf(["light", "dark", "auto"])],
  ["playground", matching(/^(https?:\/\/.+|[^:]+)$/i, "the address of a web page")],
  ["src", matching(/./, "the address of a file")],
  ["link", matching(/./, "a link from Share")],
  ["id", matching(/^\S+$/, "one word")],
]);

const OPTION_LINE = /^\s*# ?\|\s*([a-z][\w-]*)\s*([:=]?)\s*(.*?)\s*$/i;
/** A line of its own that marks a block as ours, for converters that drop its language. */
const MARKER = /^(pbisim|plts)$/;

interface Written {
  name: string;
  value: string;
}

/** Other lines that begin with `#|`, such as a table's, are ordinary comments. */
function optionOn(line: string): Written | undefined {
  const [, word, sign, rest = ""] = OPTION_LINE.exec(line) ?? [];
  const name = word?.toLowerCase();
  if (name === undefined || (!sign && rest !== "" && (!OPTIONS.has(name) || rest.includes("|"))))
    return undefined;
  return { name, value: rest.replace(/(^|\s+)#\s.*/, "").replace(/^["'“‘](.*)["'”’]$/, "$1") };
}

export function beginsWithOption(text: string): boolean {
  const name = optionOn(text.trimStart().split("\n", 1)[0] ?? "")?.name ?? "";
  return OPTIONS.has(name) || MARKER.test(name);
}

export const withoutOptions = (text: string): string =>
  text
    .split("\n")
    .filter((line) => !optionOn(line))
    .join("\n");

/** What pandoc has kept of a fence such as `{.pbisim .exercise step=3}`. Other attributes are the converter's own. */
function optionsOnFence(elements: Element[]): Written[] {
  return [...OPTIONS].flatMap(([name, option]) => {
    const values = elements.map((element) =>
      option === FLAG && element.classList.contains(name) && element.matches("pre")
        ? ""
        : (element.getAttribute(`data-${name}`) ?? element.getAttribute(name)),
    );
    const value = values.find((found) => found !== null);
    // Highlighters and reveal.js have a `data-theme` and a `data-id` of their own.
    return value === undefined || name === "id" || name === "theme" ? [] : { name, value };
  });
}

/** The attributes that a block sets, or with false leaves out. Throws at the first option that is wrong. */
export function optionsOf(text: string, fence: Element[]): Map<string, string | false> {
  const options = new Map<string, string | false>();
  const all = [
    ...optionsOnFence(fence).map((written) => ({ written, place: "The fence" })),
    ...text.split("\n").map((line, index) => ({ written: optionOn(line), place: `Line ${index + 1}` })),
  ];
  for (const { written, place } of all) {
    if (!written || MARKER.test(written.name)) continue;
    const { name, value } = written;
    const mistake = (cause: string) => new Error(`${place} of the block below: ${cause}.`);
    const option = OPTIONS.get(name);
    if (!option) throw mistake(`there is no option \`${name}\`. An option is ${listed([...OPTIONS.keys()])}`);
    if (options.has(name)) throw mistake(`\`${name}\` is given twice`);
    const read = option.read(value);
    if (read === undefined)
      throw mistake(`\`${name}\` must be ${option.expects}${value && `, not \`${value}\``}`);
    options.set(name, read);
  }
  return options;
}
