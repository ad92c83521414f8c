/** Turns the core's lines and columns into offsets in the editor's text. */
import type { Text } from "@codemirror/state";
import type { Span } from "../../../wasm/protocol/index.ts";

/** The core counts columns in code points, and the editor in UTF-16 units. */
function offsetOf(text: Text, number: number, column: number): number {
  if (number > text.lines) return text.length;
  const line = text.line(Math.max(1, number));
  return line.from + [...line.text].slice(0, Math.max(0, column - 1)).join("").length;
}

export function rangeOf(
  text: Text,
  { line, column, endLine, endColumn }: Span,
): { from: number; to: number } {
  const from = offsetOf(text, line, column);
  return { from, to: Math.max(from, offsetOf(text, endLine, endColumn)) };
}
