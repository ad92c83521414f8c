import { formatOfFile, isCompanion } from "../../wasm/engine/formats.ts";
import type { ModelFile, ReadOptions } from "../../wasm/protocol/index.ts";
import { decoded } from "../base/text/bytes.ts";
import { asSentence } from "../base/text/inline.ts";
import { examples } from "../examples/gallery.ts";
import { attachOrThrow, restore, snapshotOf } from "../stage/restore.ts";
import type { Stage } from "../stage/stage.ts";
import { failureMessage } from "../state/document/data-source.ts";
import { throwFirstError } from "../state/document/file-errors.ts";
import { LiveDocument } from "../state/document/live-document.ts";
import { isProgram, textOf } from "../state/document/programs.ts";
import type { View } from "../state/document/view.ts";
import { type Draft, Drafts } from "../state/storage/drafts.ts";
import { keep } from "../state/storage/kept.ts";
import { fromFragment, isLink } from "../state/storage/link.ts";
import { savedFragment } from "../state/storage/saved-page.ts";
import type { Snapshot } from "../state/storage/snapshot.ts";
import { storedSetting } from "../state/storage/stored-setting.ts";
import {
  fingerprint,
  isReturning,
  readTabRecord,
  type TabRecord,
  writeTabRecord,
} from "../state/storage/tab-record.ts";
import {
  comparison,
  foreignFormat,
  likelyQuestion,
  MOST_EDITABLE_BYTES,
  readFiles,
  shapingLines,
} from "./opening.ts";
import { isProgramPasted, partsOf, splitProgram, withProgramNames } from "./program-text.ts";

/** A model with more states than this is not given a question to step through. */
const FEW_STATES = 150;
/** A document that names no view opens on the reason for its answer. Only a link opens on the steps. */
const FIRST_VIEW: View = "answer";
const FIRST_EXAMPLE = examples[0]?.text ?? "";
/** A change of this many characters at once was not typed. */
const LEAST_PASTE = 5;

export interface Notice {
  /** Names stand between backticks. */
  text: string;
  tone: "good" | "bad" | "highlight";
  offer?: { label: string; accept(): void };
}

/** The open document: where it comes from, and its autosaved draft. */
export class Workspace {
  readonly document = new LiveDocument();
  readonly drafts = new Drafts();
  notice: Notice | undefined;
  /** Whether a phone shows the text instead of the picture. */
  showsText = false;

  private draft: Draft | undefined;
  /** As in a `TabRecord`. */
  private origin = "";
  /** The question on show, counted from 1. The document cannot tell while its text is being read. */
  private question = 1;
  /** Whether the first example is on show only for want of anything else. */
  private isWelcome = false;
  /** The text as it was last opened or saved. Only a text that the user has changed gets a draft. */
  private autosaved = { opened: 0, text: "", programEdits: 0 };
  private lastRead = "";
  private readonly tabDraft = storedSetting(() => sessionStorage, `pbisim/tab${location.pathname}`);

  constructor(
    private readonly stage: () => Stage | null,
    private readonly onChange: () => void,
  ) {
    this.document.listen(() => {
      if (this.document.outline?.questions.length) this.question = this.document.selected + 1;
      this.autosave();
      this.recogniseForeignText();
      onChange();
    });
  }

  get snapshot(): Snapshot {
    return { ...snapshotOf(this.document, this.stage()), question: this.question };
  }

  say(notice: Notice | undefined): void {
    this.notice = notice;
    this.onChange();
  }

  /** Runs what the user asked for, and reports a failure. */
  async attempt(work: () => unknown): Promise<void> {
    try {
      await work();
    } catch (error) {
      const text = failureMessage(error);
      if (text !== undefined) this.say({ text: asSentence(text), tone: "bad" });
    }
  }

  /** Opens the first of: what this tab had on show, a link, this tab's draft, the page's own document, the newest draft, an example. */
  async start(): Promise<void> {
    const drafts = this.drafts.list();
    const own = drafts.find(({ key }) => key === this.tabDraft.get());
    const link = isLink(location.hash) ? location.hash : own ? undefined : savedFragment();
    const draft = own ?? drafts[0];
    await this.resume(readTabRecord(), link, own);
    if (link && this.document.opened === 0) await this.openLink(link);
    const { notice } = this;
    if (draft && this.document.opened === 0) await this.openDraft(draft);
    if (this.document.opened === 0) {
      await this.openText(FIRST_EXAMPLE);
      this.isWelcome = true;
    }
    if (notice) this.say(notice);
  }

  /** Records what is on show, for a reload. */
  leave(): void {
    if (this.document.opened === 0) return;
    const { snapshot, origin, showsText } = this;
    const hasMoved = snapshot.question !== 1 || snapshot.view !== FIRST_VIEW || showsText;
    if (this.isWelcome && !hasMoved) writeTabRecord(undefined);
    else writeTabRecord({ ...keep(snapshot, this.document.missing), origin, showsText });
  }

  /** `changes` holds what the user has done since the link was first opened. */
  openLink(fragment: string, changes: Partial<Snapshot> = {}): Promise<void> {
    return this.attempt(async () => {
      const snapshot = { ...(await fromFragment(fragment)), ...changes };
      await this.show({ ...snapshot, ...(!snapshot.files && (await splitProgram(snapshot.text))) });
      this.origin = fingerprint(fragment);
    });
  }

  /** A program in the text gets an editor of its own, and is named after the text's file. */
  openText(text: string, fileName?: string): Promise<void> {
    return this.attempt(async () => {
      const split = await splitProgram(text, fileName);
      await this.open({ text, ...split, view: FIRST_VIEW });
    });
  }

  openDraft(draft: Draft): Promise<void> {
    return this.open(draft.snapshot, draft.missing, draft);
  }

  removeDraft(draft: Draft): void {
    this.drafts.remove(draft);
    this.onChange();
  }

  showText(showsText: boolean): void {
    this.showsText = showsText;
    this.onChange();
  }

  /** With `beside`, the files are compared with the attached model. */
  openFiles(chosen: File[], beside = false): Promise<void> {
    return this.attempt(async () => {
      const files = await readFiles(chosen);
      const [first] = files;
      if (!first) return;
      const { attached, text, outline } = this.document;
      const shaping = beside ? shapingLines(text, outline, isProgram(first)) : "";
      const asText = () => this.openText(decoded(first.content), first.name);
      const editable = !beside && files.length === 1 && first.content.length <= MOST_EDITABLE_BYTES;
      if (editable && formatOfFile(first.name)?.name === "plts") return asText();
      if (editable && isProgram(first) && (await partsOf(decoded(first.content)))?.beside) return asText();

      const completing = attached !== undefined && files.every(({ name }) => isCompanion(name));
      const isReplaced = (old: ModelFile) => completing && files.some(({ name }) => name === old.name);
      const { missing } = this.document;
      const awaited = files.some(({ name }) => missing.includes(name));
      const adds = beside || completing || (awaited && !files.some(isProgram));
      const all = [...(adds ? (attached?.files ?? []).filter((old) => !isReplaced(old)) : []), ...files];
      // A program that was kept has its old side again.
      if (awaited && attached) all.sort((a, b) => missing.indexOf(a.name) - missing.indexOf(b.name));
      const options = adds ? attached?.options : {};
      const summary = await this.document.attach(withProgramNames(all), options);
      if (editable && !completing && summary.files[0]?.format === "plts") return asText();
      const found = summary.files.filter((file) => file.format === "prism" && !isProgram(file));
      const names = found.map(({ name }) => name);
      throwFirstError(
        found.length > 0 ? await this.document.attach(withProgramNames(all, names), options) : summary,
      );
      if (completing || awaited) return this.say(undefined);
      await this.askFirstQuestions(summary.files.length > 1, shaping);
    });
  }

  setOptions(options: ReadOptions): Promise<void> {
    return this.attempt(async () =>
      throwFirstError(await this.document.attach(this.document.attached?.files ?? [], options)),
    );
  }

  /** Puts the attached model into the text, above the questions. */
  editAsText(): Promise<void> {
    return this.attempt(async () => {
      const { snapshot } = this;
      const written = await this.document.source?.write({ format: "plts", unhidden: true });
      const model = written?.files[0]?.content;
      if (model)
        await this.open({ ...snapshot, files: undefined, text: `${decoded(model)}\n${snapshot.text}` });
    });
  }

  /** Moves pbisim's statements out of an attached program, to the end of the text. */
  moveStatements(program: ModelFile): Promise<void> {
    return this.attempt(async () => {
      const parts = await partsOf(textOf(program));
      const { snapshot } = this;
      if (!parts || !snapshot.files?.includes(program)) return;
      const files = snapshot.files.map((file) =>
        file === program ? { ...file, content: parts.program } : file,
      );
      const text = snapshot.text.replace(/[^\n]$/, "$&\n") + parts.beside;
      await this.rearrange({ ...snapshot, files, text });
    });
  }

  /** `shaping` holds the statements that are to stay. */
  private async askFirstQuestions(areTwo: boolean, shaping: string): Promise<void> {
    const { document } = this;
    this.begin(undefined);
    this.question = 1;
    this.dropLink();
    // Programs always have an initial state, and may have no model yet that could name it.
    const asksAtOnce = !areTwo || document.programs.length === 2;
    const question = areTwo ? "? bisim left.init right.init\n" : "? classes\n";
    const text = asksAtOnce ? shaping + question : shaping;
    const answered = restore({ text, view: FIRST_VIEW }, document, this.stage());
    const { opened, programEdits } = document;
    await answered;
    const {
      outline,
      results: [result],
    } = document;
    const isUntouched = document.opened === opened && document.programEdits === programEdits;
    if (!outline || !isUntouched || document.text !== text) return;
    if (!asksAtOnce) void document.open(text + (outline.usable ? comparison(outline) : question));
    else if (
      outline.model.states <= FEW_STATES &&
      result &&
      "answer" in result &&
      result.answer.query === "classes"
    )
      void document.open(text + likelyQuestion(result.answer.classes, outline));
    if (!outline.usable) this.showText(true);
  }

  /** Goes back to what this tab had on show, unless the address or the draft has changed since. */
  private async resume(record: TabRecord | undefined, link: string | undefined, own: Draft | undefined) {
    if (!record) return;
    const { snapshot, missing, origin } = record;
    if (link && origin === fingerprint(link) && isReturning()) {
      const { question, view, step } = snapshot;
      await this.openLink(link, missing.length > 0 ? { question, view, step } : snapshot);
    } else if (!isLink(location.hash) && origin === (own?.key ?? "")) await this.open(snapshot, missing, own);
    if (this.document.opened > 0) this.showText(record.showsText);
  }

  private open(snapshot: Snapshot, missing: string[] = [], draft?: Draft): Promise<void> {
    return this.attempt(async () => {
      await this.show(snapshot, draft, missing);
      this.dropLink();
      if (missing.length === 0) return;
      const lost = missing.filter((name) => !snapshot.files?.some((file) => file.name === name));
      const names = lost.map((name) => `\`${name}\``).join(", ");
      this.say({
        text: `These questions are about ${names}, too large to keep in the browser. Drop the model here again.`,
        tone: "highlight",
      });
    });
  }

  private async show(snapshot: Snapshot, draft?: Draft, missing: string[] = []): Promise<void> {
    await attachOrThrow(snapshot, this.document);
    this.begin(draft);
    this.document.missing = missing;
    this.question = snapshot.question ?? 1;
    this.showsText = snapshot.text === "" && !snapshot.files;
    void restore(snapshot, this.document, this.stage());
  }

  private begin(draft: Draft | undefined): void {
    this.adopt(draft);
    this.showsText = false;
    writeTabRecord(undefined);
    this.say(undefined);
  }

  private adopt(draft: Draft | undefined): void {
    this.draft = draft;
    this.origin = draft?.key ?? "";
    this.isWelcome = false;
    this.tabDraft.set(this.origin);
  }

  private autosave(): void {
    const { opened, text, programEdits } = this.document;
    const { autosaved: before, draft } = this;
    this.autosaved = { opened, text, programEdits };
    if (opened !== before.opened || (text === before.text && programEdits === before.programEdits)) return;
    this.save();
    if (isProgramPasted(before.text, text)) void this.attempt(() => this.takePastedProgram(text, draft));
  }

  private save(): void {
    this.adopt(this.drafts.save(this.snapshot, this.draft, this.document.missing));
    this.dropLink();
  }

  /** Moves it into an editor of its own. No undo leads back from there, so the draft that the paste replaced is kept too. */
  private async takePastedProgram(text: string, replaced: Draft | undefined): Promise<void> {
    const { document } = this;
    const { opened } = document;
    const split = await splitProgram(text);
    if (!split || document.text !== text || document.opened !== opened) return;
    if (replaced && (replaced.snapshot.text.trim() || replaced.snapshot.files))
      this.drafts.save(replaced.snapshot, undefined, replaced.missing);
    await this.rearrange({ ...split, view: FIRST_VIEW });
  }

  /** Shows the user's work in another form, in place of its draft. */
  private async rearrange(snapshot: Snapshot): Promise<void> {
    const { draft, showsText } = this;
    await this.show(snapshot, draft);
    this.save();
    this.showText(showsText);
  }

  /** Another tool's model may be pasted into the editor, where its errors would only mislead. */
  private recogniseForeignText(): void {
    const { outline, text, attached } = this.document;
    if (!outline) return;
    const pasted = Math.abs(text.length - this.lastRead.length) >= LEAST_PASTE;
    if (this.notice?.offer && text !== this.lastRead) this.notice = undefined;
    this.lastRead = text;
    if (!pasted || outline.usable || outline.parts || attached) return;
    void this.attempt(async () => {
      const format = await foreignFormat(text);
      if (!format || text !== this.document.text) return;
      const accept = () => void this.openFiles([new File([text], `pasted.${format}`)]);
      this.say({
        text: `This text is another tool's \`.${format}\` file.`,
        tone: "highlight",
        offer: { label: "Open it as one", accept },
      });
    });
  }

  /** Once the document is no longer the link's, a reload must not bring the link's back. */
  private dropLink(): void {
    if (isLink(location.hash)) history.replaceState(null, "", location.href.split("#")[0]);
  }
}
