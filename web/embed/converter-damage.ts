/**
 * Finds the marks of a Markdown converter in an embed's text. A blank line ends a block of HTML, and the converter
 * then reads the rest of the model as Markdown.
 */

/** The text cannot be trusted. `line` is the first damaged one, as the converter left it. */
export class DamagedText extends Error {
  constructor(
    lineNumber: number,
    readonly line: string,
    /** What the script has swallowed of the notes after it. */
    readonly notes: Node[],
  ) {
    super(
      `A Markdown converter has damaged this embed's text, probably after a blank line. Line ${lineNumber} now reads:`,
    );
  }
}

const QUOTED = /"(?:\\.|[^"\\])*"/g;
/** None of these can occur in a statement. */
const MARKUP = /<\/(p|h[1-6]|pre|code|[uo]l|li|em|strong|blockquote)>|-&gt;|<br ?\/>/;
/** `<p>true` is a formula, so an opening tag counts only before what no formula begins with. */
const OPENING =
  /<(p|pre><code|h[1-6][^>]*)>([?#]|\S+ [-–~∼≈=]|(label|state|init|dist|rel|metric|const|proc|formula|matrix) (?!(at|and|or|in)\b)\w)/;
/** The converter took the script's own end tag for code, so the script runs on into the notes. */
const ESCAPED_END = /&lt;\/script&gt;.*?<\/code><\/pre>(.*)/is;
const HARMLESS =
  "h1, h2, h3, h4, h5, h6, p, ul, ol, li, pre, code, em, strong, blockquote, table, tr, th, td";

function isDamaged(line: string): boolean {
  const [statement = "", comment] = line.replace(QUOTED, '""').split(/#|\/\/|^\s*\*/, 2);
  if (MARKUP.test(statement) || OPENING.test(comment === undefined ? statement : `${statement}#`))
    return true;
  // Some versions of marked join the next block to the line before it, so a comment would hide that block.
  return comment !== undefined && new RegExp(`\\S${OPENING.source}`).test(line.replace(QUOTED, '""'));
}

export function damageIn(text: string): DamagedText | undefined {
  const lines = text.split("\n");
  const index = lines.findIndex(isDamaged);
  return index < 0
    ? undefined
    : new DamagedText(index + 1, lines[index]?.trim() ?? "", notesSwallowedBy(text));
}

/** Only the words and their outline are copied, since the markup might be a model's text after all. */
function plainCopyOf(node: Node): Node[] {
  if (!(node instanceof Element)) return node instanceof Text ? [new Text(node.data)] : [];
  if (node.matches("script, style")) return [];
  const children = [...node.childNodes].flatMap(plainCopyOf);
  if (!node.matches(HARMLESS)) return children;
  const copy = document.createElement(node.localName);
  copy.append(...children);
  return [copy];
}

function notesSwallowedBy(text: string): Node[] {
  const [, notes] = ESCAPED_END.exec(text) ?? [];
  return notes ? plainCopyOf(new DOMParser().parseFromString(notes, "text/html").body) : [];
}
