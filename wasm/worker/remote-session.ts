import type { Calls, NameKind } from "../protocol/calls.ts";
import type {
  Attachment,
  Details,
  Graph,
  GraphRequest,
  ModelFile,
  Outcome,
  Outline,
  Progress,
  ReadOptions,
  Steps,
  Syntax,
  WriteRequest,
  Written,
} from "../protocol/index.ts";
import type { Reply, Request } from "./messages.ts";

/** The rejection of a call that was cancelled, or that a later edit made stale. */
export class Cancelled extends Error {}

/**
 * A running call cannot be interrupted, except by ending its worker. Starting another costs more than a short wait,
 * so a call that has become stale gets this long to finish by itself.
 */
const GRACE_MS = 150;

interface Job {
  request: Request;
  resolve(value: unknown): void;
  reject(reason: Error): void;
}

/**
 * A session in a worker; see `Calls` for what each method means. Calls are served in order.
 * `attach` and `edit` reject every call that is still waiting, so no stale result is ever delivered.
 */
export class RemoteSession {
  /** The milliseconds that the latest worker took to start, once it has. */
  startUp: Promise<number> = Promise.resolve(0);
  private worker: Worker | undefined;
  private waiting: Job[] = [];
  /** The one job that the worker has been sent. It stays here until its reply, even once it has been rejected. */
  private running: Job | undefined;
  /** Set while the running job is stale. */
  private grace: ReturnType<typeof setTimeout> | undefined;
  /** The last `attach` and `edit`, which together define the document. */
  private document = new Map<keyof Calls, Request>();
  /** Those of the two that the present worker has not been sent. */
  private unsent = new Set<keyof Calls>();

  constructor(
    private readonly startWorker: () => Worker,
    private readonly onProgress: (progress: Progress) => void = () => {},
  ) {
    this.worker = this.start();
  }

  attach(files: ModelFile[], options: ReadOptions): Promise<Attachment> {
    this.document.delete("edit");
    return this.replace("attach", [files, options]);
  }

  edit(text: string): Promise<Outline> {
    return this.replace("edit", [text]);
  }

  answer(question: number): Promise<Outcome> {
    return this.enqueue({ method: "answer", parameters: [question] });
  }

  steps(question: number, from: number, count: number): Promise<Steps> {
    return this.enqueue({ method: "steps", parameters: [question, from, count] });
  }

  detail<Kind extends keyof Details>(
    question: number,
    kind: Kind,
    request: Details[Kind]["request"],
  ): Promise<Details[Kind]["reply"]> {
    return this.enqueue({ method: "detail", parameters: [question, kind, request] });
  }

  graph(request: GraphRequest): Promise<Graph> {
    return this.enqueue({ method: "graph", parameters: [request] });
  }

  split(text: string): Promise<Pick<Outline, "parts">> {
    return this.enqueue({ method: "split", parameters: [text] });
  }

  syntax(): Promise<Syntax> {
    return this.enqueue({ method: "syntax", parameters: [] });
  }

  spell(names: string[], kind: NameKind): Promise<string[]> {
    return this.enqueue({ method: "spell", parameters: [names, kind] });
  }

  write(request: WriteRequest): Promise<Written> {
    return this.enqueue({ method: "write", parameters: [request] });
  }

  /** Rejects every open call and ends the worker. The next call starts another on the same document. */
  cancel(): void {
    this.rejectOpenCalls(() => true);
    this.stop();
  }

  private replace<Result>(method: "attach" | "edit", parameters: unknown[]): Promise<Result> {
    // An edit does not cancel an `attach`, because the new text asks about those files.
    const stale = (job: Job): boolean => method === "attach" || job.request.method !== "attach";
    this.rejectOpenCalls(stale);
    if (this.running && stale(this.running)) {
      this.grace ??= setTimeout(() => {
        this.stop();
        this.advance();
      }, GRACE_MS);
    }
    const request = { method, parameters };
    this.document.set(method, request);
    return this.enqueue(request);
  }

  private rejectOpenCalls(stale: (job: Job) => boolean): void {
    for (const job of [this.running, ...this.waiting]) if (job && stale(job)) job.reject(new Cancelled());
    this.waiting = this.waiting.filter((job) => !stale(job));
  }

  private enqueue<Result>(request: Request): Promise<Result> {
    return new Promise((resolve, reject) => {
      this.waiting.push({ request, resolve: (value) => resolve(value as Result), reject });
      this.advance();
    });
  }

  private advance(): void {
    const next = this.waiting[0];
    if (this.running || !next) return;
    this.worker ??= this.start();
    this.running = this.catchUpFor(next) ?? this.waiting.shift();
    if (!this.running) return;
    this.unsent.delete(this.running.request.method);
    this.worker.postMessage(this.running.request);
  }

  /** A new worker must be told the document before it can serve `next`. */
  private catchUpFor(next: Job): Job | undefined {
    for (const method of ["attach", "edit"] as const) {
      if (next.request.method === method) return undefined;
      const request = this.document.get(method);
      if (request && this.unsent.has(method)) return this.catchUpJob(request);
    }
    return undefined;
  }

  /** Its failure is that of the calls that wait for it. Once it is cancelled, the waiting calls are newer ones. */
  private catchUpJob(request: Request): Job {
    let cancelled = false;
    const reject = (reason: Error): void => {
      cancelled ||= reason instanceof Cancelled;
      if (!cancelled) for (const job of this.waiting.splice(0)) job.reject(reason);
    };
    return { request, resolve: () => {}, reject };
  }

  private start(): Worker {
    const worker = this.startWorker();
    const before = performance.now();
    this.startUp = new Promise((resolve) => {
      worker.onmessage = ({ data }: MessageEvent<Reply>) => {
        resolve(performance.now() - before);
        this.receive(data);
      };
    });
    worker.onerror = (event) =>
      this.receive({ kind: "failure", message: event.message || "The engine could not start.", fatal: true });
    return worker;
  }

  private receive(reply: Reply): void {
    if (reply.kind === "ready") return;
    if (reply.kind === "progress") {
      if (this.grace === undefined) this.onProgress(reply.progress);
      return;
    }
    if (reply.kind === "result") this.running?.resolve(reply.value);
    else this.running?.reject(new Error(reply.message));
    if (reply.kind === "failure" && reply.fatal) this.stop();
    else this.finishJob();
    this.advance();
  }

  private finishJob(): void {
    clearTimeout(this.grace);
    this.grace = undefined;
    this.running = undefined;
  }

  private stop(): void {
    this.worker?.terminate();
    this.worker = undefined;
    this.unsent = new Set(["attach", "edit"]);
    this.finishJob();
  }
}
