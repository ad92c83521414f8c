import type { Drawing } from "./drawing.ts";
import type { LayoutRequest } from "./layout-worker.ts";
import LayoutWorker from "./layout-worker.ts?worker&inline";

/** Gets no drawing if the layout failed. */
type Receiver = (drawing: Drawing | undefined) => void;

/** Lays out any number of graphs in one worker. A receiver's newer request replaces one that is still waiting. */
export class LayoutQueue {
  private readonly worker = new LayoutWorker();
  private readonly waiting = new Map<Receiver, LayoutRequest>();
  private running: Receiver | undefined;

  constructor() {
    this.worker.onmessage = ({ data }: MessageEvent<Drawing>) => this.finish(data);
    this.worker.onerror = () => this.finish(undefined);
  }

  request(request: LayoutRequest, receiver: Receiver): void {
    this.waiting.set(receiver, request);
    this.advance();
  }

  /** Whether the receiver has a drawing still to come. */
  isPending(receiver: Receiver): boolean {
    return this.running === receiver || this.waiting.has(receiver);
  }

  private finish(drawing: Drawing | undefined): void {
    const receiver = this.running;
    this.running = undefined;
    receiver?.(drawing);
    this.advance();
  }

  private advance(): void {
    const [next] = this.waiting;
    if (this.running || !next) return;
    this.running = next[0];
    this.waiting.delete(next[0]);
    this.worker.postMessage(next[1]);
  }
}

let queue: LayoutQueue | undefined;

/** The queue that all the graphs of a page share. The first call starts its worker. */
export function pageLayouts(): LayoutQueue {
  queue ??= new LayoutQueue();
  return queue;
}
