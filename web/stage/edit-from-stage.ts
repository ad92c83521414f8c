import type { LitElement } from "lit";
import type { Editor } from "../components/editor/editor.ts";
import type { ProgramPane } from "../components/program/program-pane.ts";
import { variantWords } from "../views/common/picture.ts";

/** Turns what the user does in the pictures inside `host` into changes to the text. */
export function editFromStage(host: LitElement): void {
  const editor = (): Editor | null => host.renderRoot.querySelector("pbisim-editor");
  const programs = (): ProgramPane | null => host.renderRoot.querySelector("pbisim-programs");
  host.addEventListener("pbisim-pick", ({ detail }) => editor()?.compare(detail));
  host.addEventListener("pbisim-ask", ({ detail }) => editor()?.ask(detail));
  host.addEventListener("pbisim-place", ({ detail }) => editor()?.place(detail));
  host.addEventListener("pbisim-change", ({ detail }) => editor()?.change(detail));
  host.addEventListener("pbisim-history", ({ detail }) => editor()?.undoOrRedo(detail));
  host.addEventListener("keydown", (event) => {
    const typing = event.composedPath()[0] instanceof HTMLInputElement;
    if (
      event.defaultPrevented ||
      typing ||
      !(event.ctrlKey || event.metaKey) ||
      event.key.toLowerCase() !== "z"
    )
      return;
    event.preventDefault();
    editor()?.undoOrRedo(event.shiftKey ? "redo" : "undo");
  });
  host.addEventListener("pbisim-relate", ({ detail }) =>
    editor()?.relate(detail.query, detail.pairs, variantWords(detail.variant)),
  );
  host.addEventListener("pbisim-mend", ({ detail: { error, fix } }) =>
    (error.file === undefined ? editor() : programs())?.mend(error, fix),
  );
  host.addEventListener("pbisim-values", () => programs()?.focusOpenConstant());
  host.addEventListener("pbisim-label", ({ detail }) => editor()?.addLabel(detail));
}
