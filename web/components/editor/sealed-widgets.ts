/**
 * Keeps what the editor draws out of the user's text. When typing joins two lines, the browser moves the rest of the
 * second by copying its DOM, and CodeMirror reads a copy of a widget as text that was typed.
 */
import type { Extension } from "@codemirror/state";
import { EditorView, highlightSpecialChars, placeholder } from "@codemirror/view";

/** The words are in a shadow root, which a screen reader reads, but which is no part of the element's text or of a copy. */
export function sealed(words: string, className = ""): HTMLElement {
  const element = Object.assign(document.createElement("span"), { className });
  element.attachShadow({ mode: "open" }).append(words);
  return element;
}

export const sealedPlaceholder = (words: string): Extension => [
  placeholder(() => sealed(words)),
  EditorView.contentAttributes.of({ "aria-placeholder": words }),
];

export const sealedSpecialChars = highlightSpecialChars({
  render(code, description, symbol) {
    const title = `Invisible character: ${description ?? `U+${code.toString(16).toUpperCase().padStart(4, "0")}`}`;
    return Object.assign(sealed(symbol, "cm-specialChar"), { title, role: "img", ariaLabel: title });
  },
});

/**
 * Joins and splits lines in the editor's state. Even an empty copy of a widget adds a line break or loses a character,
 * and the browser lays out the page many times for each line that it splits.
 */
export const typingAcrossLines = EditorView.domEventHandlers({
  beforeinput({ inputType, data, cancelable }, view) {
    if (inputType !== "insertText" || !cancelable || !data) return false;
    const { state } = view;
    const { from, to } = state.selection.main;
    if (to <= state.doc.lineAt(from).to && !data.includes("\n")) return false;
    view.dispatch(state.replaceSelection(data), { userEvent: "input.type", scrollIntoView: true });
    return true;
  },
});
