import { EngineFailure } from "../engine/failure.ts";
import type { Session } from "../engine/session.ts";
import type { Reply, Request } from "./messages.ts";

/** Replies to one request. An error that the core did not report itself leaves it in an unknown state, so is fatal. */
export async function serve(
  session: Promise<Session>,
  { method, parameters }: Request,
  reply: (message: Reply) => void,
): Promise<void> {
  try {
    const ready = await session;
    reply({ kind: "result", value: Reflect.apply(ready[method], ready, parameters) });
  } catch (error) {
    const message = error instanceof Error ? error.message : String(error);
    reply({ kind: "failure", message, fatal: !(error instanceof EngineFailure) || error.fatal });
  }
}
