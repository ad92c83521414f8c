import { acceptCompletion, completionKeymap, selectedCompletion } from "@codemirror/autocomplete";
import { isolateHistory, redo, undo } from "@codemirror/commands";
import { setDiagnostics } from "@codemirror/lint";
import { type ChangeSpec, EditorState } from "@codemirror/state";
import { EditorView, keymap, type ViewUpdate } from "@codemirror/view";
import { LitElement } from "lit";
import type { Diagnostic, Outline, Pair, StateName } from "../../../wasm/protocol/index.ts";
import type { LiveDocument } from "../../state/document/live-document.ts";
import type { Spelling } from "../../state/document/speller.ts";
import { DocumentWatcher } from "../../state/document/watcher.ts";
import { appended, freeName, placed, prepended, relationStatement } from "../text-edits/statements.ts";
import { type AnswerChip, answerLines, showAnswers } from "./answer-lines.ts";
import { basics, editorStyles, mend } from "./basics.ts";
import { completion } from "./completion.ts";
import { underlines } from "./errors.ts";
import type { QuestionForm } from "./question-forms.ts";
import { sealedPlaceholder } from "./sealed-widgets.ts";
import { highlighting, isQuestion } from "./syntax-highlighting.ts";

/** What the editor needs to know about the kinds of question. The views provide it. */
export interface QuestionCatalogue {
  forms: QuestionForm[];
  chip: AnswerChip;
}

/** In a transition, Enter ends the line: `s -a-> t` must not turn into `s -a-> tails` unasked. */
function acceptInQuestion(view: EditorView): boolean {
  const { state } = view;
  const { head } = state.selection.main;
  const line = state.doc.lineAt(head);
  const complete = line.text.slice(0, head - line.from).endsWith(` ${selectedCompletion(state)?.label}`);
  return isQuestion(line.text) && !complete && acceptCompletion(view);
}

/** The text of a document. Every change goes to the document at once, and its answers come back as chips. */
export class Editor extends LitElement {
  static override properties = { document: { attribute: false }, catalogue: { attribute: false } };
  static override styles = editorStyles;

  document: LiveDocument | undefined;
  catalogue: QuestionCatalogue | undefined;

  private view: EditorView | undefined;
  private opened: number | undefined;
  /** The value of `opened` for which the selected question has been scrolled into view. */
  private revealed: number | undefined;
  /** The last outline, which completion uses while the next is on its way. */
  private outline: Outline | undefined;
  /** Positions of states to write into the text. They wait for an outline, which locates the old `place` statement. */
  private places: Outline["places"] | undefined;

  constructor() {
    super();
    new DocumentWatcher(this);
  }

  /** Shows a question, and adds it to the text if it is not there. */
  ask(question: string): void {
    const { view, document } = this;
    if (!view || !document) return;
    const asked = document.outline?.questions.find(({ text }) => text === question);
    if (!asked) view.dispatch({ changes: appended(view.state.doc, `? ${question}`) });
    const line = view.state.doc.line(asked?.line ?? view.state.doc.lines - 1);
    view.dispatch({ selection: { anchor: line.to }, scrollIntoView: true });
  }

  /** Asks whether two states are bisimilar. */
  async compare(pair: Pair): Promise<void> {
    const spelt = await this.spellingOf(pair);
    if (spelt) this.ask(`bisim ${pair.map(spelt).join(" ")}`);
  }

  /** Adds a relation under a name that is free, and asks whether it is a bisimulation or simulation. */
  async relate(query: string, pairs: Pair[], words: string[] = []): Promise<void> {
    const spelt = await this.spellingOf(pairs.flat());
    const { view } = this;
    if (!view || !spelt) return;
    const { name, statement } = relationStatement(pairs, this.outline?.names.relations ?? [], spelt);
    view.dispatch({ changes: appended(view.state.doc, statement) });
    this.ask([query, name, ...words].join(" "));
  }

  mend(error: Diagnostic, fix: boolean): void {
    if (this.view) mend(this.view, error, fix);
  }

  /** Adds a label under a name that is free, and selects its condition, which the user is likely to change. */
  addLabel(condition: string): void {
    const { view, outline, document } = this;
    if (!view || !outline) return;
    const { labels, variables = [] } = outline.names;
    const name = freeName("goal", [...labels, ...variables, ...(document?.attached?.summary.labels ?? [])]);
    const changes = prepended(view.state.doc, `label ${name} = ${condition}`);
    const head = changes.from + changes.insert.trimEnd().length;
    view.dispatch({
      changes,
      selection: { anchor: head - condition.length, head },
      annotations: isolateHistory.of("full"),
      scrollIntoView: true,
    });
    view.focus();
  }

  /** Makes changes that one undo takes back. */
  change(changes: ChangeSpec): void {
    this.view?.dispatch({ changes, annotations: isolateHistory.of("full") });
  }

  undoOrRedo(direction: "undo" | "redo"): void {
    if (this.view) ({ undo, redo })[direction](this.view);
  }

  place(places: Outline["places"]): void {
    this.places = places;
    this.requestUpdate();
  }

  override updated(): void {
    const { document, catalogue } = this;
    if (!document || !catalogue) return;
    this.view ??= new EditorView({ parent: this.renderRoot, root: this.shadowRoot ?? undefined });
    const { view, places } = this;
    if (this.opened !== document.opened) view.setState(this.stateOf(document, catalogue));
    this.opened = document.opened;

    const { outline } = document;
    if (!outline) return;
    this.outline = outline;
    const { doc } = view.state;
    // A text opens at its top, where its explanation is, unless a later question is on show.
    if (this.revealed !== document.opened)
      this.reveal(view, document.selected > 0 ? outline.questions[document.selected]?.line : 1);
    this.revealed = document.opened;
    if (places) {
      void this.writePlaces(view, outline, places);
      return;
    }
    // Until the first result is in, the old chips stay, so that typing does not make them blink.
    if (document.results.length > 0 && !document.results.some(Boolean) && !document.progress) return;
    view.dispatch(setDiagnostics(view.state, underlines(doc, document)), {
      effects: showAnswers(doc, document, catalogue.chip),
    });
  }

  /** Nothing if an edit has cancelled the call, or the engine has failed. */
  private async spellingOf(states: StateName[]): Promise<Spelling | undefined> {
    return this.document?.speller.states(states).catch(() => undefined);
  }

  private async writePlaces(view: EditorView, outline: Outline, places: Outline["places"]): Promise<void> {
    this.places = undefined;
    const spelt = await this.spellingOf(places.map(({ state }) => state));
    // If the text has changed meanwhile, the places wait for its outline.
    if (this.document?.outline !== outline) this.place(this.places ?? places);
    else if (spelt) this.change(placed(view.state.doc, outline, places, spelt));
  }

  /** Brings a line into view without scrolling the page around the editor. */
  private reveal(view: EditorView, line = 1): void {
    view.requestMeasure({
      read: () => view.lineBlockAt(view.state.doc.line(Math.min(line, view.state.doc.lines)).from),
      write({ bottom, height }) {
        view.scrollDOM.scrollTop = Math.max(0, bottom + 2 * height - view.scrollDOM.clientHeight);
      },
    });
  }

  private stateOf(document: LiveDocument, { forms }: QuestionCatalogue): EditorState {
    return EditorState.create({
      doc: document.text,
      extensions: [
        highlighting,
        completion(forms, () => this.outline),
        answerLines,
        sealedPlaceholder(document.programs.length > 0 ? "? classes" : "s -a-> 1/2 s + 1/2 t"),
        keymap.of([
          { key: "Tab", run: acceptCompletion },
          { key: "Enter", run: acceptInQuestion },
          ...completionKeymap.filter(({ key }) => key !== "Enter"),
        ]),
        basics("Model"),
        EditorView.updateListener.of((update) => this.follow(update, document)),
      ],
    });
  }

  /** The question under the cursor goes on show, and stays there while the cursor is in the model. */
  private follow(
    { state, startState, changes, docChanged, selectionSet }: ViewUpdate,
    document: LiveDocument,
  ) {
    if (!docChanged && !selectionSet) return;
    const cursor = state.doc.lineAt(state.selection.main.head);
    const { selection } = document;
    const shown = "line" in selection ? selection.line : this.outline?.questions[selection.index]?.line;
    if (selectionSet && isQuestion(cursor.text)) document.select({ line: cursor.number });
    else if (docChanged && shown !== undefined && shown <= startState.doc.lines) {
      document.select({ line: state.doc.lineAt(changes.mapPos(startState.doc.line(shown).from, 1)).number });
    }
    if (docChanged) void document.edit(state.doc.toString());
  }
}

customElements.define("pbisim-editor", Editor);

declare global {
  interface HTMLElementTagNameMap {
    "pbisim-editor": Editor;
  }
}
