/** The core's errors and notices, underlined where they are. */
import { diagnosticCount, type Diagnostic as Underline } from "@codemirror/lint";
import type { Text } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import { render } from "lit";
import type { Diagnostic } from "../../../wasm/protocol/index.ts";
import { asSentence, message } from "../../base/text/inline.ts";
import { shorten } from "../../base/text/measure.ts";
import type { LiveDocument } from "../../state/document/live-document.ts";
import { rangeOf } from "../text-edits/spans.ts";

const LONGEST_FIX = 60;

/** A class for the theme. With `:has` instead, each keystroke would restyle the whole text. */
export const underlinedClass = EditorView.editorAttributes.of(({ state }) =>
  diagnosticCount(state) > 0 ? { class: "underlined" } : null,
);

function fixName(fix: string): string {
  if (fix.includes("\n")) return "Rewrite these lines";
  return fix === "" ? "Remove it" : `Write ${shorten(fix, LONGEST_FIX)}`;
}

function underline(text: Text, diagnostic: Diagnostic, severity: "error" | "info"): Underline {
  const { fix } = diagnostic;
  return {
    ...rangeOf(text, diagnostic),
    severity,
    message: diagnostic.message,
    renderMessage() {
      const element = document.createElement("span");
      render(message(asSentence(diagnostic.message)), element);
      return element;
    },
    actions:
      fix === undefined
        ? []
        : [
            {
              name: fixName(fix.trim()),
              apply: (view, from, to) => view.dispatch({ changes: { from, to, insert: fix } }),
            },
          ],
  };
}

/** Those of the document's text, or of the program of this name. */
export function underlines(
  text: Text,
  { outline, results, attached }: LiveDocument,
  name?: string,
): Underline[] {
  const failed = results.flatMap((result) => (result && "error" in result ? [result.error] : []));
  // Constants without values are asked for by their fields, and are no mistake.
  const own = outline?.program?.lacksValues ? [] : (outline?.errors ?? []);
  const noticed = results.flatMap((result) => (result && "notices" in result ? result.notices : []));
  const underlined = (diagnostics: Diagnostic[], severity: "error" | "info") =>
    [...new Map(diagnostics.map((diagnostic) => [JSON.stringify(diagnostic), diagnostic])).values()]
      .filter(({ file }) => file === name)
      .map((diagnostic) => underline(text, diagnostic, severity));
  const ofFiles = attached?.summary.notices.filter(({ file }) => file !== undefined) ?? [];
  return [
    ...underlined([...own, ...failed], "error"),
    ...underlined([...ofFiles, ...(outline?.notices ?? []), ...noticed], "info"),
  ];
}
