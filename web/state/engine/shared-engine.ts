import type { ModelFile, Progress, ReadOptions } from "../../../wasm/protocol/index.ts";
import { Cancelled, RemoteSession } from "../../../wasm/worker/remote-session.ts";
import { startEngineWorker } from "../../../wasm/worker/start-worker.ts";

/** How long a client waits for another's calls before it gets a new worker. A worker's first call gets the longest. */
const SHORTEST_WAIT_MS = 400;
const LONGEST_WAIT_MS = 3000;

/** A user of the engine. A worker that has served someone else is first sent this client's files and text. */
export interface EngineClient {
  readonly text: string;
  readonly attached: { files: ModelFile[]; options: ReadOptions } | undefined;
  onProgress(progress: Progress): void;
}

export type Call<Result> = (session: RemoteSession) => Promise<Result>;

/** A worker. It holds one document at a time: that of its owner, the client that called last. */
class EngineWorker {
  owner: EngineClient | undefined;
  private started = false;
  private readonly openCalls = new Set<Promise<unknown>>();
  readonly session: RemoteSession;

  constructor(startWorker: () => Worker) {
    this.session = new RemoteSession(startWorker, (progress) => this.owner?.onProgress(progress));
  }

  isFreeFor(client: EngineClient): boolean {
    return this.owner === client || this.openCalls.size === 0;
  }

  /**
   * Waits for the calls that are open now, and says whether they ended before the time limit. That begins once the
   * worker has started, and grows with the time that this took: on a slow machine, more workers only slow it further.
   */
  settles(): Promise<boolean> {
    return new Promise((resolve) => {
      void this.session.startUp.then((took) => {
        const wait = Math.min(Math.max(took, SHORTEST_WAIT_MS), LONGEST_WAIT_MS);
        setTimeout(resolve, this.started ? wait : LONGEST_WAIT_MS, false);
      });
      void Promise.allSettled(this.openCalls).then(() => resolve(true));
    });
  }

  async call<Result>(client: EngineClient, call: Call<Result>): Promise<Result> {
    if (this.owner !== client) {
      const { files = [], options = {} } = client.attached ?? {};
      // If either fails, so does the call that follows, and that one is reported.
      void Promise.allSettled([this.session.attach(files, options), this.session.edit(client.text)]);
      this.owner = client;
    }
    const reply = call(this.session);
    this.openCalls.add(reply);
    try {
      return await reply;
    } finally {
      this.started = true;
      this.openCalls.delete(reply);
    }
  }
}

/**
 * The engine's workers on one page. Clients take turns at one shared worker. A client that keeps another waiting
 * too long keeps that worker for itself, and the others move to a new one.
 */
export class SharedEngine {
  private shared: EngineWorker;
  private readonly dedicated = new WeakMap<EngineClient, EngineWorker>();

  constructor(private readonly startWorker: () => Worker) {
    this.shared = new EngineWorker(startWorker);
  }

  /** Waits for the client's turn. If `wanted` is false by then, the call is cancelled without being sent. */
  async call<Result>(client: EngineClient, call: Call<Result>, wanted: () => boolean): Promise<Result> {
    while (!this.workerOf(client).isFreeFor(client)) {
      const worker = this.shared;
      if ((await worker.settles()) || worker !== this.shared || !worker.owner) continue;
      this.dedicated.set(worker.owner, worker);
      this.shared = new EngineWorker(this.startWorker);
    }
    if (!wanted()) throw new Cancelled();
    return this.workerOf(client).call(client, call);
  }

  cancel(client: EngineClient): void {
    const worker = this.workerOf(client);
    if (worker.owner === client) worker.session.cancel();
  }

  private workerOf(client: EngineClient): EngineWorker {
    return this.dedicated.get(client) ?? this.shared;
  }
}

let engine: SharedEngine | undefined;

/** The engine that all the documents of a page share. The first call starts its worker. */
export function pageEngine(): SharedEngine {
  engine ??= new SharedEngine(startEngineWorker);
  return engine;
}
