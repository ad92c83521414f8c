/** The core's errors and notices, underlined where they are. */
import type { Diagnostic as Underline } from "@codemirror/lint";
import type { Text } from "@codemirror/state";
import { render } from "lit";
import type { Diagnostic } from "../../../wasm/protocol/index.ts";
import { asSentence, message } from "../../base/text/inline.ts";
import type { LiveDocument } from "../../state/document/live-document.ts";
import { rangeOf } from "../text-edits/spans.ts";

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
              name: fix.trim() === "" ? "Remove it" : `Write ${fix.trim()}`,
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
  const inText = ({ file }: Diagnostic) => file === undefined;
  return [
    ...[...errors.values()].filter(inText).map((error) => underline(text, error, "error")),
    ...(outline?.notices ?? []).filter(inText).map((notice) => underline(text, notice, "info")),
  ];
}
