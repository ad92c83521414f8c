/** Colours for the document's words. They are only a guide to the eye: the core alone decides what a text means. */
import { HighlightStyle, StreamLanguage, type StringStream, syntaxHighlighting } from "@codemirror/language";
import { tags } from "@lezer/highlight";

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
  place: "place s (120, 40)",
};

const STATEMENT = new RegExp(`^(${Object.keys(STATEMENTS).join("|")})(?=\\s+[^\\s-])`);
const QUOTED = /^"(\\.|[^"\\])*"?/;
/** In a process term: an action with its dot, and a restriction or a renaming. */
const PREFIX = /^(?!(left|right)\.)['’~]?("(\\.|[^"\\])*"|[\p{L}_][\p{L}\p{N}_]*'*)\./u;
const OPERATOR = /^(\\\s*(\{[^}#]*\}?|[\p{L}\p{N}_]+)|\[[^\]"#]+\/[^\]"#]+\])/u;

function token(stream: StringStream): string | null {
  const atStart = stream.string.slice(0, stream.pos).trim() === "";
  if (stream.eatSpace()) return null;
  if (stream.match(/^(#|\/\/).*/)) return "comment";
  if (atStart && (stream.match(/^\?\s*\w*/) || stream.match(STATEMENT))) return "keyword";
  if (stream.match(/^[-–−]("(\\.|[^"\\])*"|[^\s"#→-]*)([-–−]>|→)/) || stream.match("→")) return "keyword";
  const isBound = /(mu|nu|μ|ν)\s+$/.test(stream.string.slice(Math.max(0, stream.pos - 8), stream.pos));
  if (stream.match(OPERATOR) || (!isBound && stream.match(PREFIX))) return "keyword";
  if (stream.match(QUOTED)) return "string";
  // A whole number may be a state's name, so only what must be a weight is coloured as one.
  if (stream.match(/^(\d+\s*\/\s*\d+|\d*\.\d+(e-?\d+)?%?|\d+e-\d+|\d+%)/)) return "number";
  if (stream.match(/^(true|false|mu|nu|let|in|at|discount|exact)(?![\p{L}\p{N}_'])/u)) return "keyword";
  if (!stream.match(/^((left|right)\.)?[\p{L}\p{N}_]+'*/u)) stream.next();
  return null;
}

export const highlighting = [
  StreamLanguage.define({ token, languageData: { commentTokens: { line: "#" } } }),
  syntaxHighlighting(
    HighlightStyle.define([
      { tag: tags.comment, color: "var(--muted)", fontStyle: "italic" },
      { tag: tags.keyword, color: "var(--keyword)" },
      { tag: tags.number, color: "var(--numeral)" },
    ]),
  ),
];
