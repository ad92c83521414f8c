/** Workers that run the real engine on this thread. A test decides which requests stay unanswered. */
import { afterEach, beforeEach, vi } from "vitest";
import type { Reply, Request } from "../../wasm/worker/messages.ts";
import { serve } from "../../wasm/worker/serve.ts";
import { sessionOn } from "../api/session.ts";

class FakeWorker {
  onmessage?: (event: { data: Reply }) => void;
  onerror?: (event: { message: string }) => void;
  readonly requests: Request[] = [];
  terminated = false;
  private readonly session = Promise.resolve(sessionOn(""));

  constructor(private readonly isHeld: (request: Request) => boolean) {}

  get methods() {
    return this.requests.map(({ method }) => method);
  }

  postMessage(request: Request) {
    this.requests.push(structuredClone(request));
    if (!this.isHeld(request)) this.finish();
  }

  terminate() {
    this.terminated = true;
  }

  /** Serves the last request. */
  finish() {
    void serve(this.session, this.requests[this.requests.length - 1], (reply) => this.send(reply));
  }

  send(data: Reply) {
    if (!this.terminated) this.onmessage?.({ data });
  }
}

/** The workers that the present test has started, oldest first. */
export const workers: FakeWorker[] = [];

let isHeld: (request: Request) => boolean;

/** From now on, calls of this method run until the test finishes them. Without a method, none do. */
export function hold(method?: Request["method"]) {
  isHeld = (request) => request.method === method;
}

export function startWorker() {
  const worker = new FakeWorker((request) => isHeld(request));
  workers.push(worker);
  return worker as unknown as Worker;
}

/** Lets all replies arrive, and moves the fake clock on. The default is below every time limit of the page. */
export const settle = (milliseconds = 20) => vi.advanceTimersByTimeAsync(milliseconds);

/** Above every time limit of the page. */
export const LONG = 10_000;

/** The value or the error, so that a rejection may come before the test looks at it. */
export const outcomeOf = (call: Promise<unknown>) => call.catch((error: unknown) => error);

export function useFakeWorkers() {
  beforeEach(() => {
    vi.useFakeTimers();
    workers.length = 0;
    hold();
  });
  afterEach(() => {
    vi.useRealTimers();
  });
}

export const YES = "s -a-> s\nt -a-> t\n? bisim s t";
export const NO = "s -a-> s\nt -b-> t\n? bisim s t";
export const TWO_STATES = [{ name: "two.aut", content: 'des (0,2,2)\n(0,"a",1)\n(1,"a",0)\n' }];
