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

export function underlines(text: Text, { outline, results }: LiveDocument): Underline[] {
  const failed = results.flatMap((result) => (result && "error" in result ? [result.error] : []));
  const errors = new Map(
    [...(outline?.errors ?? []), ...failed].map((error) => [JSON.stringify(error), error]),
  );
  const noticed = results.flatMap((result) => (result && "notices" in result ? result.notices : []));
  const inText = ({ file }: Diagnostic) => file === undefined;
  return [
    ...[...errors.values()].filter(inText).map((error) => underline(text, error, "error")),
    ...[...(outline?.notices ?? []), ...noticed]
      .filter(inText)
      .map((notice) => underline(text, notice, "info")),
  ];
}
