import type { ModelFile, Progress, ReadOptions } from "../../../wasm/protocol/index.ts";
import { Cancelled, RemoteSession } from "../../../wasm/worker/remote-session.ts";

/** How long a document waits for another's call, and how long while the worker is still starting. */
const PATIENCE_MS = 400;
const FIRST_PATIENCE_MS = 3000;

/** A document, as far as the engine needs to know it. */
export interface Tenant {
  readonly text: string;
  readonly attached: { files: ModelFile[]; options: ReadOptions } | undefined;
  onProgress(progress: Progress): void;
}

export type Call<Result> = (session: RemoteSession) => Promise<Result>;

/** A worker, which holds one document at a time. */
class Lane {
  holder: Tenant | undefined;
  private started = false;
  private readonly open = new Set<Promise<unknown>>();
  readonly session = new RemoteSession((progress) => this.holder?.onProgress(progress));

  isFreeFor(tenant: Tenant): boolean {
    return this.holder === tenant || this.open.size === 0;
  }

  /** Waits for the calls that are open now, and says whether they ended in good time. */
  settles(): Promise<boolean> {
    return new Promise((resolve) => {
      setTimeout(resolve, this.started ? PATIENCE_MS : FIRST_PATIENCE_MS, false);
      void Promise.allSettled(this.open).then(() => resolve(true));
    });
  }

  async call<Result>(tenant: Tenant, call: Call<Result>): Promise<Result> {
    if (this.holder !== tenant) {
      const { files = [], options = {} } = tenant.attached ?? {};
      // If either fails, so does the call that follows, and that one is reported.
      void Promise.allSettled([this.session.attach(files, options), this.session.edit(tenant.text)]);
      this.holder = tenant;
    }
    const reply = call(this.session);
    this.open.add(reply);
    try {
      return await reply;
    } finally {
      this.started = true;
      this.open.delete(reply);
    }
  }
}

/** The workers of a page. Documents take turns at one; a slow document keeps it, and the rest get another. */
export class SharedEngine {
  private shared = new Lane();
  private readonly own = new WeakMap<Tenant, Lane>();

  /** `wanted` is asked when the tenant's turn has come. */
  async call<Result>(tenant: Tenant, call: Call<Result>, wanted: () => boolean): Promise<Result> {
    while (!this.laneOf(tenant).isFreeFor(tenant)) {
      const lane = this.shared;
      if ((await lane.settles()) || lane !== this.shared || !lane.holder) continue;
      this.own.set(lane.holder, lane);
      this.shared = new Lane();
    }
    if (!wanted()) throw new Cancelled();
    return this.laneOf(tenant).call(tenant, call);
  }

  cancel(tenant: Tenant): void {
    const lane = this.laneOf(tenant);
    if (lane.holder === tenant) lane.session.cancel();
  }

  private laneOf(tenant: Tenant): Lane {
    return this.own.get(tenant) ?? this.shared;
  }
}

let engine: SharedEngine | undefined;

export function pageEngine(): SharedEngine {
  engine ??= new SharedEngine();
  return engine;
}
