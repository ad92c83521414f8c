import type { ModelFile, Progress, ReadOptions } from "../../../wasm/protocol/index.ts";
import { Cancelled, RemoteSession } from "../../../wasm/worker/remote-session.ts";

/** How long a document waits for another's call, and how long while the worker is still starting. */
const MAX_WAIT_MS = 400;
const MAX_WAIT_AT_START_MS = 3000;

/** A document, as far as the engine needs to know it. */
export interface EngineClient {
  readonly text: string;
  readonly attached: { files: ModelFile[]; options: ReadOptions } | undefined;
  onProgress(progress: Progress): void;
}

export type Call<Result> = (session: RemoteSession) => Promise<Result>;

/** A worker, which holds one document at a time. */
class EngineWorker {
  owner: EngineClient | undefined;
  private started = false;
  private readonly openCalls = new Set<Promise<unknown>>();
  readonly session = new RemoteSession((progress) => this.owner?.onProgress(progress));

  isFreeFor(client: EngineClient): boolean {
    return this.owner === client || this.openCalls.size === 0;
  }

  /** Waits for the calls that are open now, and says whether they ended in good time. */
  settles(): Promise<boolean> {
    return new Promise((resolve) => {
      setTimeout(resolve, this.started ? MAX_WAIT_MS : MAX_WAIT_AT_START_MS, false);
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

/** The workers of a page. Documents take turns at one; a slow document keeps it, and the rest get another. */
export class SharedEngine {
  private shared = new EngineWorker();
  private readonly dedicated = new WeakMap<EngineClient, EngineWorker>();

  /** `wanted` is asked when the client's turn has come. */
  async call<Result>(client: EngineClient, call: Call<Result>, wanted: () => boolean): Promise<Result> {
    while (!this.workerOf(client).isFreeFor(client)) {
      const worker = this.shared;
      if ((await worker.settles()) || worker !== this.shared || !worker.owner) continue;
      this.dedicated.set(worker.owner, worker);
      this.shared = new EngineWorker();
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

export function pageEngine(): SharedEngine {
  engine ??= new SharedEngine();
  return engine;
}
