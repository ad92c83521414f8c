/** Colours for the words of a PRISM program. Like those of a document, they decide nothing. */
import type { StringStream } from "@codemirror/language";

const MODEL_TYPES = "dtmc|mdp|ctmc|pta|pomdp|popta|smg|probabilistic|nondeterministic|stochastic";
const KEYWORD = new RegExp(
  `^(${MODEL_TYPES}|(end)?(module|rewards|init|system)|const|formula|label|global|int|double|bool|true|false)\\b`,
);
const FUNCTION = /^(min|max|floor|ceil|round|pow|mod|log|func)(?=\s*\()/;

export function prismToken(stream: StringStream): string | null {
  if (stream.eatSpace()) return null;
  if (stream.match(/^\/\/.*/)) return "comment";
  if (stream.match(/^"[^"]*"?/)) return "string";
  if (stream.match(KEYWORD) || stream.match(FUNCTION) || stream.match(/^(->|\[\s*\w*\s*\])/))
    return "keyword";
  if (stream.match(/^\d+(\.\d+)?(e[-+]?\d+)?/i)) return "number";
  if (!stream.match(/^\w+/)) stream.next();
  return null;
}

const OPENS_BLOCK = /^\s*(module\s+\w+\s*($|\/\/|[=[]|\w+\s*:|endmodule)|rewards\s*("[^"]*"\s*)?($|\/\/))/;
const CLOSES_BLOCK = /^((?!\/\/).)*\bend(module|rewards)\b/;
const DECLARATION = new RegExp(
  `^\\s*((${MODEL_TYPES})\\s*($|//)|const\\s+(int|double|bool)\\s+\\w|global\\s+\\w+\\s*:|label\\s+"[^"]*"\\s*=.*;|(init|system)\\b.*\\bend(init|system)\\b)`,
);

/** Where a line stands in a text that may hold a program among pbisim's statements. */
export interface ProgramLines {
  /** Whether the line is PRISM's. */
  isProgram: boolean;
  /** Whether it is in a module or a block of rewards that goes on after it. */
  isInBlock: boolean;
}

export function enterLine(state: ProgramLines, line: string): void {
  const isInBlock = state.isInBlock || OPENS_BLOCK.test(line);
  state.isProgram = (isInBlock || DECLARATION.test(line)) && !/^\s*#/.test(line);
  state.isInBlock = isInBlock && !CLOSES_BLOCK.test(line);
}
