/** What the editor of a document and that of a program have in common. */
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { bracketMatching } from "@codemirror/language";
import { nextDiagnostic } from "@codemirror/lint";
import type { Extension } from "@codemirror/state";
import { EditorView, keymap, lineNumbers } from "@codemirror/view";
import { css } from "lit";
import type { Diagnostic } from "../../../wasm/protocol/index.ts";
import { rangeOf } from "../text-edits/spans.ts";
import { underlinedClass } from "./errors.ts";
import { sealedSpecialChars, typingAcrossLines } from "./sealed-widgets.ts";
import { editorTheme } from "./theme.ts";

export const editorStyles = css`
  :host { display: grid; grid-template: minmax(0, 1fr) / minmax(0, 1fr); min-height: 0; background: var(--card); }
  :host([hidden]) { display: none; }
  code { font-family: var(--mono); }
`;

/** `name` is the accessible one. An editor's own keys must come before these. */
export const basics = (name: string): Extension => [
  lineNumbers(),
  history(),
  bracketMatching(),
  sealedSpecialChars,
  typingAcrossLines,
  underlinedClass,
  editorTheme,
  keymap.of([{ key: "F8", run: nextDiagnostic }, ...defaultKeymap, ...historyKeymap]),
  EditorView.lineWrapping,
  EditorView.contentAttributes.of({ "aria-label": name, tabindex: "0" }),
];

/** Selects the text of an error, or replaces it with its fix. */
export function mend(view: EditorView, error: Diagnostic, fix: boolean): void {
  const { from, to } = rangeOf(view.state.doc, error);
  if (fix) view.dispatch({ changes: { from, to, insert: error.fix } });
  const selection = fix ? { anchor: from + (error.fix?.length ?? 0) } : { anchor: from, head: to };
  view.dispatch({ selection, scrollIntoView: true });
  view.focus();
}
