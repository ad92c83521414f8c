import { formatOfFile, isCompanion } from "../../wasm/engine/formats.ts";
import type { Attachment, ModelFile, ReadOptions } from "../../wasm/protocol/index.ts";
import { decoded } from "../base/text/bytes.ts";
import { asSentence } from "../base/text/inline.ts";
import { examples } from "../examples/gallery.ts";
import { attachOrThrow, restore, snapshotOf } from "../stage/restore.ts";
import type { Stage } from "../stage/stage.ts";
import { failureMessage } from "../state/document/data-source.ts";
import { throwFirstError } from "../state/document/file-errors.ts";
import { LiveDocument } from "../state/document/live-document.ts";
import { type Draft, Drafts } from "../state/storage/drafts.ts";
import { fromFragment, isLink } from "../state/storage/link.ts";
import { savedFragment } from "../state/storage/saved-page.ts";
import type { Snapshot } from "../state/storage/snapshot.ts";
import { storedSetting } from "../state/storage/stored-setting.ts";
import { comparison, foreignFormat, likelyQuestion, MOST_EDITABLE_BYTES, readFiles } from "./opening.ts";

/** A model with more states than this opens on the evidence instead of the steps. */
const FEW_STATES = 150;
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

  private draft: Draft | undefined;
  /** The text as it was last opened or saved. Only a text that the user has changed gets a draft. */
  private autosaved = { opened: 0, text: "" };
  private lastRead = "";
  private readonly tabDraft = storedSetting(() => sessionStorage, `pbisim/tab${location.pathname}`);

  constructor(
    private readonly stage: () => Stage | null,
    private readonly onChange: () => void,
  ) {
    this.document.listen(() => {
      this.autosave();
      this.recogniseForeignText();
      onChange();
    });
  }

  get snapshot(): Snapshot {
    return snapshotOf(this.document, this.stage());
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

  /** Opens the first of: a link, this tab's draft, the page's own document, the newest draft, an example. */
  async start(): Promise<void> {
    const drafts = this.drafts.list();
    const own = drafts.find(({ key }) => key === this.tabDraft.get());
    const saved = own ? undefined : savedFragment();
    const draft = own ?? drafts[0];
    if (isLink(location.hash)) await this.openLink(location.hash);
    else if (saved) await this.openLink(saved);
    const { notice } = this;
    if (draft && this.document.opened === 0) await this.openDraft(draft);
    if (this.document.opened === 0) await this.open({ text: examples[0]?.text ?? "" });
    if (notice) this.say(notice);
  }

  openLink(fragment: string): Promise<void> {
    return this.attempt(async () => this.show(await fromFragment(fragment)));
  }

  open(snapshot: Snapshot, draft?: Draft): Promise<void> {
    return this.attempt(async () => {
      await this.show(snapshot, draft);
      this.dropLink();
    });
  }

  async openDraft(draft: Draft): Promise<void> {
    await this.open(draft.snapshot, draft);
    if (draft.missing.length === 0) return;
    const names = draft.missing.map((name) => `\`${name}\``).join(", ");
    this.say({
      text: `These questions are about ${names}, too large to keep in the browser. Drop the model here again.`,
      tone: "highlight",
    });
  }

  /** With `beside`, the files are compared with the attached model. */
  openFiles(chosen: File[], beside = false): Promise<void> {
    return this.attempt(async () => {
      const files = await readFiles(chosen);
      const [first] = files;
      if (!first) return;
      const { attached } = this.document;
      const asText = () => this.open({ text: decoded(first.content) });
      const editable = !beside && files.length === 1 && first.content.length <= MOST_EDITABLE_BYTES;
      if (editable && formatOfFile(first.name)?.name === "plts") return asText();

      const completing = attached !== undefined && files.every(({ name }) => isCompanion(name));
      const isReplaced = (old: ModelFile) => completing && files.some(({ name }) => name === old.name);
      const staying = beside || completing ? (attached?.files ?? []).filter((old) => !isReplaced(old)) : [];
      const awaited = files.some(({ name }) => this.draft?.missing.includes(name));
      const summary = await this.document.attach(
        [...staying, ...files],
        beside || completing ? attached?.options : {},
      );
      if (editable && !completing && summary.files[0]?.format === "plts") return asText();
      throwFirstError(summary);
      if (completing || awaited) return this.say(undefined);
      await this.askFirstQuestions(summary);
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
      const written = await this.document.source?.write({ format: "plts" });
      const model = written?.files[0]?.content;
      if (model)
        await this.open({ ...snapshot, files: undefined, text: `${decoded(model)}\n${snapshot.text}` });
    });
  }

  private async askFirstQuestions({ files, model }: Attachment): Promise<void> {
    const { document } = this;
    const isSmall = model.states <= FEW_STATES;
    this.begin(undefined);
    this.dropLink();
    const text = files.length > 1 ? "" : "? classes\n";
    const answered = restore({ text, view: isSmall ? "steps" : "answer" }, document, this.stage());
    const { opened } = document;
    await answered;
    const {
      outline,
      results: [result],
    } = document;
    if (!outline || document.opened !== opened || document.text !== text) return;
    if (files.length > 1) void document.open(comparison(outline));
    else if (isSmall && result && "answer" in result && result.answer.query === "classes") {
      void document.open(text + likelyQuestion(result.answer.classes, outline));
    }
  }

  private async show(snapshot: Snapshot, draft?: Draft): Promise<void> {
    await attachOrThrow(snapshot, this.document);
    this.begin(draft);
    void restore(snapshot, this.document, this.stage());
  }

  private begin(draft: Draft | undefined): void {
    this.draft = draft;
    this.tabDraft.set(draft?.key ?? "");
    this.say(undefined);
  }

  private autosave(): void {
    const { opened, text } = this.document;
    const typed = opened === this.autosaved.opened && text !== this.autosaved.text;
    this.autosaved = { opened, text };
    if (!typed) return;
    this.draft = this.drafts.save(this.snapshot, this.draft);
    this.tabDraft.set(this.draft.key);
    this.dropLink();
  }

  /** Another tool's model may be pasted into the editor, where its errors would only mislead. */
  private recogniseForeignText(): void {
    const { outline, text, attached } = this.document;
    if (!outline) return;
    const pasted = Math.abs(text.length - this.lastRead.length) >= LEAST_PASTE;
    if (this.notice?.offer && text !== this.lastRead) this.notice = undefined;
    this.lastRead = text;
    if (!pasted || outline.usable || attached) return;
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
