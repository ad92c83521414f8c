import type {
  Attachment,
  ModelFile,
  ModelSize,
  Outcome,
  Outline,
  Progress,
  ReadOptions,
} from "../../../wasm/protocol/index.ts";
import { type Call, type EngineClient, pageEngine, type SharedEngine } from "../engine/shared-engine.ts";
import { type DataSource, failureMessage } from "./data-source.ts";
import { MOST_MODELS, refusalIn } from "./file-errors.ts";
import { countedLabels, isProgram, outlineOfErrors, unreadSummary } from "./programs.ts";
import { type Selection, selectedIndex } from "./selection.ts";
import { Speller } from "./speller.ts";

/** Work that ends sooner than this is not announced, so that typing does not make the page flicker. */
const PROGRESS_DELAY_MS = 120;

/** Work that did not finish: it failed with this message, or else the user cancelled it. */
export interface Unfinished {
  failure: string | undefined;
}

export type Result = Outcome | Unfinished;

export interface Attached {
  files: ModelFile[];
  options: ReadOptions;
  /** Only programs can have errors here. While one is being read again, this is about its last version. */
  summary: Attachment;
}

/**
 * The state of one document: its text, and what the engine has said about it. Each edit sends the text to the engine,
 * which replies with an outline; the questions are then answered one by one. Listeners hear of every change.
 *
 * `outline`, `source` and `results` always belong to the present text. An edit clears them at once, and a reply
 * about an older text is dropped.
 */
export class LiveDocument implements EngineClient {
  text = "";
  attached: Attached | undefined;
  /** Counts the texts that were opened, as opposed to typed. */
  opened = 0;
  /** Counts the changes that were typed into programs. */
  programEdits = 0;
  selection: Selection = { index: 0 };
  /** The names of the files that the text asks about, while some of them are not attached. */
  missing: string[] = [];
  /** Whether an editor shows the text, so that pictures may offer to change it. */
  editable = true;

  /** Absent while the text is being read. */
  outline: Outline | undefined;
  /** The model's size in the last usable outline. It outlasts edits and errors, so that the footer does not flicker. */
  size: ModelSize | undefined;
  /** Set if reading the text failed or was cancelled, so that no outline will come. */
  readFailure: Unfinished | undefined;
  /** Set in place of an outline while files are missing, unless the text has a model of its own. */
  lacksModel = false;
  /** Absent unless the outline is usable. */
  source: DataSource | undefined;
  /** One for each question; undefined until it arrives. */
  results: (Result | undefined)[] = [];
  /** Present while the user is being kept waiting. */
  progress: Progress | undefined;

  readonly speller = new Speller((names, kind) => this.call((session) => session.spell(names, kind)));

  /** Goes up whenever the text or the files change. */
  private version = 0;
  /** The number of the newest run of `answerAll`. An older run sees that it has changed, and stops. */
  private answerLoop = 0;
  /** The files that are being read. Until they are, the text waits. */
  private attaching: { answered?: Promise<void> } | undefined;
  /** Set while the summary is not that of the attached files, which are kept even if reading them is cancelled. */
  private isUnread = false;
  private openCalls = 0;
  private latestProgress: Progress | undefined;
  private progressTimer: ReturnType<typeof setTimeout> | undefined;
  private readonly listeners = new Set<() => void>();

  constructor(private readonly engine: SharedEngine = pageEngine()) {}

  /** Returns the function that stops listening. */
  listen(listener: () => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  /** Whether files are attached, or are being read. */
  get hasFiles(): boolean {
    return this.attached !== undefined || this.attaching !== undefined;
  }

  get programs(): ModelFile[] {
    return this.attached?.files.filter(isProgram) ?? [];
  }

  get selected(): number {
    return selectedIndex(this.outline?.questions ?? [], this.selection);
  }

  select(selection: Selection): void {
    this.selection = selection;
    this.notify();
  }

  /** Resolves when every question has its result, or the text has changed again. */
  edit(text: string): Promise<void> {
    this.text = text;
    return this.read();
  }

  /** Like `edit`, for the attached program of this name. */
  editProgram(name: string, content: string): Promise<void> {
    if (!this.attached) return Promise.resolve();
    const files = this.attached.files.map((file) => (file.name === name ? { name, content } : file));
    this.programEdits++;
    return this.keep({ ...this.attached, files });
  }

  /** Starts on another text, which asks about the attached files if there are any. */
  open(text: string, selection: Selection = { index: 0 }): Promise<void> {
    this.opened++;
    this.size = undefined;
    this.selection = selection;
    // The editor knows one kind of line break and the core composes accents; columns must mean the same to both.
    return this.edit(text.replace(/\r\n?/g, "\n").normalize());
  }

  /**
   * Takes the model from files, or with none from the text. Unless that succeeds, the old model stays. Programs are
   * taken at once, since the user must be able to edit one that has an error or takes too long.
   */
  async attach(files: ModelFile[], options: ReadOptions = {}): Promise<Attachment> {
    if (files.length > 0 && files.length <= MOST_MODELS && files.every(isProgram)) {
      const known = files === this.attached?.files ? this.attached.summary : undefined;
      const summary = known ?? unreadSummary(files);
      if (!known) this.missing = [];
      void this.keep({ files, options, summary });
      return summary;
    }
    this.invalidate();
    const request = {};
    this.attaching = request;
    const isLatest = () => this.attaching === request;
    let accepted = false;
    try {
      const summary = await this.call((session) => session.attach(files, options), isLatest);
      accepted = !refusalIn(summary);
      if (accepted) {
        this.attached = files.length > 0 ? { files, options, summary } : undefined;
        this.isUnread = false;
        this.missing = [];
      }
      return summary;
    } finally {
      if (isLatest()) {
        this.attaching = undefined;
        if (!accepted) this.reattach();
        void this.read();
      }
    }
  }

  /** Stops the work in hand, and gives up on the questions that have no result yet. */
  cancel(): void {
    this.answerLoop++;
    this.results = this.results.map((result) => result ?? { failure: undefined });
    this.engine.cancel(this);
    this.notify();
  }

  /** After a failure or `cancel`, asks the selected question again, or reads the text if that is what stopped. */
  retry(): void {
    if (!this.source) void this.read();
    else {
      this.results = this.results.with(this.selected, undefined);
      void this.answerAll(this.source);
    }
    this.notify();
  }

  onProgress(progress: Progress): void {
    this.latestProgress = progress;
    if (!this.progress) return;
    this.progress = progress;
    this.notify();
  }

  /** Attaches the files whatever comes of reading them, and then reads the text. */
  private keep(attached: Attached): Promise<void> {
    const request: { answered?: Promise<void> } = {};
    const isLatest = () => this.attaching === request;
    this.attached = attached;
    this.attaching = request;
    this.isUnread = true;
    request.answered = this.call(
      (session) => session.attach(attached.files, attached.options),
      isLatest,
    ).then(
      (summary) => {
        if (!isLatest()) return;
        const labels = countedLabels(attached.options.labels, attached.summary.labels, summary);
        if (labels) return this.keep({ ...attached, options: { ...attached.options, labels }, summary });
        const { errors } = summary;
        // The switches for labels must not come and go with each half-typed word.
        this.attached = {
          ...attached,
          summary: errors.length > 0 ? { ...attached.summary, errors, notices: [] } : summary,
        };
        this.attaching = undefined;
        this.isUnread = false;
        return this.read();
      },
      (error: unknown) => {
        if (!isLatest()) return;
        this.attaching = undefined;
        this.readFailure = { failure: failureMessage(error) };
        this.notify();
      },
    );
    this.invalidate();
    return request.answered;
  }

  /** After files were refused, gives the engine the ones that it had before. */
  private reattach(): void {
    const { files = [], options = {} } = this.attached ?? {};
    // These files were read before. Should they fail now, reading the text fails too and says so.
    this.call((session) => session.attach(files, options)).catch(() => {});
  }

  private invalidate(): void {
    this.version++;
    this.answerLoop++;
    this.outline = this.source = this.readFailure = undefined;
    this.lacksModel = false;
    this.results = [];
    this.notify();
  }

  private async read(): Promise<void> {
    this.invalidate();
    if (this.attaching) return this.attaching.answered;
    const { version, text, attached } = this;
    if (attached && this.isUnread) return this.keep(attached);
    const isCurrent = () => version === this.version;
    try {
      const outline = attached?.summary.errors.length
        ? outlineOfErrors(attached.summary)
        : await this.call((session) => session.edit(text), isCurrent);
      if (!isCurrent()) return;
      this.lacksModel =
        this.missing.length > 0 && (attached !== undefined || (outline.usable && outline.model.states === 0));
      if (this.lacksModel) return this.notify();
      this.outline = outline;
      this.speller.readOutline(outline);
      if (outline.usable) this.size = outline.model;
      this.source = outline.usable ? this.sourceOf(outline, isCurrent) : undefined;
      this.results = outline.usable ? outline.questions.map(() => undefined) : [];
    } catch (error) {
      if (!isCurrent()) return;
      this.readFailure = { failure: failureMessage(error) };
    }
    this.notify();
    if (this.source) await this.answerAll(this.source);
  }

  /** Answers the selected question first, and then the others in order. */
  private async answerAll(source: DataSource): Promise<void> {
    const answerLoop = ++this.answerLoop;
    while (answerLoop === this.answerLoop) {
      const question = this.results[this.selected] ? this.results.indexOf(undefined) : this.selected;
      if (question === -1 || this.results.length === 0) return;
      const result = await this.call((session) => session.answer(question), source.isCurrent).catch(
        (error: unknown): Unfinished => ({ failure: failureMessage(error) }),
      );
      if (answerLoop !== this.answerLoop) return;
      this.results = this.results.with(question, result);
      this.notify();
      // The picture of the selected question asks for its steps and graph before the next question is put.
      if (question === this.selected) await this.idle();
    }
  }

  /** Gives listeners time to make calls of their own, and waits until those have ended. */
  private async idle(): Promise<void> {
    do await new Promise((resume) => setTimeout(resume, 4));
    while (this.openCalls > 0);
  }

  private sourceOf(outline: Outline, isCurrent: () => boolean): DataSource {
    return {
      outline,
      text: this.text,
      editable: this.editable,
      holdsModel: !this.attached && !outline.parts,
      speller: this.speller,
      syntax: () => this.call((session) => session.syntax(), isCurrent),
      dryRun: (text) =>
        this.engine.call(
          { text, attached: undefined, onProgress() {} },
          (session) => session.edit(text),
          isCurrent,
        ),
      isCurrent,
      steps: (question, from, count) =>
        this.call((session) => session.steps(question, from, count), isCurrent),
      detail: (question, kind, request) =>
        this.call((session) => session.detail(question, kind, request), isCurrent),
      graph: async (request) => {
        const graph = await this.call((session) => session.graph(request), isCurrent);
        this.speller.readGraph(graph);
        return graph;
      },
      write: (request) => this.call((session) => session.write(request), isCurrent),
    };
  }

  /** Calls the engine, and shows progress if that takes long. */
  private async call<Reply>(call: Call<Reply>, wanted = () => true): Promise<Reply> {
    this.openCalls++;
    this.progressTimer ??= setTimeout(() => {
      this.progress = this.latestProgress ?? { task: "Working" };
      this.notify();
    }, PROGRESS_DELAY_MS);
    try {
      return await this.engine.call(this, call, wanted);
    } finally {
      this.openCalls--;
      this.latestProgress = undefined;
      // One call often leads straight to another. The progress bar stays up between the two.
      setTimeout(() => this.openCalls === 0 && this.hideProgress());
    }
  }

  private hideProgress(): void {
    clearTimeout(this.progressTimer);
    this.progressTimer = undefined;
    if (!this.progress) return;
    this.progress = undefined;
    this.notify();
  }

  private notify(): void {
    for (const listener of this.listeners) listener();
  }
}
