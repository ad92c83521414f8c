/** What the page and the worker send each other. Each request ends in one result or one failure. */
import type { Calls } from "../protocol/calls.ts";
import type { Progress } from "../protocol/index.ts";

export interface Request {
  method: keyof Calls;
  parameters: unknown[];
}

export type Reply =
  /** Sent once, when the engine has loaded. */
  | { kind: "ready" }
  | { kind: "result"; value: unknown }
  | { kind: "progress"; progress: Progress }
  /** `fatal`: the wasm instance cannot be used again. */
  | { kind: "failure"; message: string; fatal: boolean };
