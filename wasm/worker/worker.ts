/** The worker's side: one session, which serves one request at a time. */

import packed from "virtual:xz-wasm";
import { XzReadableStream } from "xz-decompress";
import { streamOfBase64 } from "../engine/byte-stream.ts";
import { loadEngine } from "../engine/load.ts";
import { Session } from "../engine/session.ts";
import type { Reply, Request } from "./messages.ts";
import { serve } from "./serve.ts";

const reply = (message: Reply): void => postMessage(message);

const session = loadEngine(new Response(new XzReadableStream(streamOfBase64(packed))).arrayBuffer()).then(
  (engine) => {
    reply({ kind: "ready" });
    return new Session(engine, (progress) => reply({ kind: "progress", progress }));
  },
);

addEventListener("message", ({ data }: MessageEvent<Request>) => serve(session, data, reply));
