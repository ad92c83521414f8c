import { setDiagnostics } from "@codemirror/lint";
import { EditorState } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import { LitElement } from "lit";
import type { Diagnostic, ModelFile } from "../../../wasm/protocol/index.ts";
import type { LiveDocument } from "../../state/document/live-document.ts";
import { textOf } from "../../state/document/programs.ts";
import { DocumentWatcher } from "../../state/document/watcher.ts";
import { basics, editorStyles, mend } from "../editor/basics.ts";
import { underlines } from "../editor/errors.ts";
import { prismHighlighting } from "../editor/syntax-highlighting.ts";
import { rangeOf } from "../text-edits/spans.ts";

/** The text of one attached PRISM program. Every change goes to the document at once. */
export class ProgramEditor extends LitElement {
  static override properties = { document: { attribute: false }, name: {} };
  static override styles = editorStyles;

  document: LiveDocument | undefined;
  name = "";

  private view: EditorView | undefined;
  /** The file's content as this editor last saw or wrote it. Any other has been opened since. */
  private content: ModelFile["content"] | undefined;
  /** Whether the program has been neither read nor edited since it was opened. */
  private isFresh = false;

  constructor() {
    super();
    new DocumentWatcher(this);
  }

  mend(error: Diagnostic, fix: boolean): void {
    if (this.view) mend(this.view, error, fix);
  }

  override updated(): void {
    const { document, name } = this;
    const file = document?.programs.find((program) => program.name === name);
    if (!document || !file) return;
    this.view ??= new EditorView({ parent: this.renderRoot, root: this.shadowRoot ?? undefined });
    const { view } = this;
    if (file.content !== this.content) {
      [this.content, this.isFresh] = [file.content, true];
      view.setState(this.stateOf(file, document));
      view.scrollDOM.scrollTop = 0;
    }
    if (!document.outline) return;
    const { doc } = view.state;
    view.dispatch(setDiagnostics(view.state, underlines(doc, document, name)));
    const error = this.isFresh && document.outline.errors.find((error) => error.file === name);
    this.isFresh = false;
    if (!error || document.outline.program?.lacksValues) return;
    const { from } = rangeOf(doc, error);
    view.dispatch({ selection: { anchor: from }, effects: EditorView.scrollIntoView(from, { y: "center" }) });
  }

  private stateOf(file: ModelFile, document: LiveDocument): EditorState {
    return EditorState.create({
      doc: textOf(file),
      extensions: [
        prismHighlighting,
        // PRISM's own programs are indented by tabs, and the column is narrow.
        EditorState.tabSize.of(2),
        basics("Program"),
        EditorView.updateListener.of(({ state, docChanged }) => {
          if (!docChanged) return;
          [this.content, this.isFresh] = [state.doc.toString(), false];
          void document.editProgram(file.name, state.doc.toString());
        }),
      ],
    });
  }
}

customElements.define("pbisim-program-editor", ProgramEditor);

declare global {
  interface HTMLElementTagNameMap {
    "pbisim-program-editor": ProgramEditor;
  }
}
