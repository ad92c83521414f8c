/** Colours for the document's words. They are only a guide to the eye: the core alone decides what a text means. */
import { HighlightStyle, StreamLanguage, type StringStream, syntaxHighlighting } from "@codemirror/language";
import { tags } from "@lezer/highlight";
import { enterLine, type ProgramLines, prismToken } from "./prism-tokens.ts";

export const STATEMENTS = {
  state: "a state that no transition mentions",
  label: "label s: win, shiny",
  init: "the initial state or distribution",
  dist: "dist D = 1/2 s + 1/2 t",
  rel: "rel R = (s, t), (u, v)",
  metric: "metric m = (s, t) 1/3",
  formula: "formula F = <a>true",
  equation: "equation X = <a>X",
  proc: "proc P = a.{1/2 b.P + 1/2 0}",
  const: "const p = 1/3",
  matrix: "matrix s, t = [1/2 1/2; 0 1]",
  set: "set L = {a, b}",
  hide: "hide a, b",
  place: "place s (120, 40)",
};

/** A name and then `~`, `≈` or `⊨`, or a call such as `d(`, before any arrow, definition or comment. */
const SHORT_QUESTION =
  /^[^#=≝→>]*?([\p{L}\p{N}_"'’′)]\s*([~∼≈⊨⊧]|\|=)|(?<![\p{L}\p{N}_])(d|distance|bisim|sim|strongeq)\()/u;

/** Whether a line begins with `?`, or holds `s ~ t`, `s ⊨ φ` or `d(s, t)`. */
export const isQuestion = (line: string): boolean =>
  /^\s*\?/.test(line) || SHORT_QUESTION.test(line.slice(0, 200));

const STATEMENT = new RegExp(`^(${Object.keys(STATEMENTS).join("|")}|agent)(?=\\s+[^\\s~∼≈=-])`);
/** The probability under a choice or a modality: `+_p`, `⊕½`, `<a>_{1/3}`, `⟨a⟩≥p`. */
const SUBSCRIPT = /^(_?(≥|>=)|_)?(\{[^}#]*\}|[\d.]+(\/\d+)?%?|[¼-¾⅐-⅞]|\p{L}[\p{L}\p{N}]*)/u;
const QUOTED = /^"(\\.|[^"\\])*"?/;
/** In a process term: an action with its dot, and a restriction or a renaming. */
const PREFIX = /^(?!(left|right)\.)['’~]?("(\\.|[^"\\])*"|[\p{L}_][\p{L}\p{N}_]*'*)\.(?!\s*$)/u;
const OPERATOR = /^(\\\s*(\{[^}#]*\}?|[\p{L}\p{N}_]+)|\[[^\]"#]+\/[^\]"#]+\])/u;

function token(stream: StringStream): string | null {
  const before = stream.string.slice(Math.max(0, stream.pos - 80), stream.pos);
  const atStart = /(^|;)\s*$/.test(before);
  if (stream.eatSpace()) return null;
  if (stream.match(/^(#|\/\/).*/)) return "comment";
  if (atStart && stream.match(/^\*.*/)) return "comment";
  if (atStart && (stream.match(/^\?(\s*\w+(?!\w*['’]*\s*([~∼≈⊨⊧]|\|=)))?/) || stream.match(STATEMENT)))
    return "keyword";
  const isLowered = /[+⊕>⟩\]]$/.test(before) && stream.match(/^(_|≥|>=)/, false);
  if ((isLowered || (before.endsWith("⊕") && stream.match(/^[\d¼-¾⅐-⅞]/, false))) && stream.match(SUBSCRIPT))
    return "number";
  if (stream.match("↦")) return "operator";
  if (stream.match(/^([~∼](?=\s)|[≈⊨⊧]|\|->)/)) return "keyword";
  if (stream.match(/^[-–−]("(\\.|[^"\\])*"|[^\s"#→-]*)([-–−]>|→)/) || stream.match("→")) return "keyword";
  const isBound = /(mu|nu|μ|ν)\s+$/.test(before);
  const isMatrix = /[=[,]\s*$/.test(before);
  if ((!isMatrix && stream.match(OPERATOR)) || (!isBound && stream.match(PREFIX))) return "keyword";
  if (stream.match(QUOTED)) return "string";
  // A whole number may be a state's name, so only what must be a weight is coloured as one.
  if (stream.match(/^(\d+\s*\/\s*\d+|\d*\.\d+(e-?\d+)?%?|\d+e-\d+|\d+%|[¼-¾⅐-⅞])/)) return "number";
  if (stream.match(/^(true|false|tt|ff|nil|mu|nu|let|in|at|discount|exact)(?![\p{L}\p{N}_'])/u))
    return "keyword";
  if (!stream.match(/^((left|right)\.)?[\p{L}\p{N}_]+'*/u)) stream.next();
  return null;
}

const colours = syntaxHighlighting(
  HighlightStyle.define([
    { tag: tags.comment, color: "var(--muted)" },
    { tag: tags.keyword, color: "var(--keyword)" },
    // The editor's font has no ↦, and a fallback of fixed width draws it tiny.
    { tag: tags.operator, color: "var(--keyword)", font: "1.25em/1 var(--sans)" },
    { tag: tags.number, color: "var(--numeral)" },
  ]),
);

export const highlighting = [
  StreamLanguage.define<ProgramLines>({
    startState: () => ({ isProgram: false, isInBlock: false }),
    token(stream, state) {
      if (stream.sol()) enterLine(state, stream.string);
      return state.isProgram ? prismToken(stream) : token(stream);
    },
    languageData: { commentTokens: { line: "#" } },
  }),
  colours,
];

export const prismHighlighting = [
  StreamLanguage.define({ token: prismToken, languageData: { commentTokens: { line: "//" } } }),
  colours,
];
