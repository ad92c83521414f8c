import { expect, test, vi } from "vitest";
import { Cancelled } from "../../wasm/worker/remote-session.ts";
import { type EngineClient, SharedEngine } from "../../web/state/engine/shared-engine.ts";
import {
  hold,
  LONG,
  NO,
  outcomeOf,
  settle,
  startWorker,
  TWO_STATES,
  useFakeWorkers,
  workers,
  YES,
} from "./fake-workers.ts";

useFakeWorkers();

const clientOf = (text: string, attached?: EngineClient["attached"]) => ({
  text,
  attached,
  onProgress: vi.fn(),
});

const ask = (engine: SharedEngine, client: EngineClient, wanted = () => true) =>
  outcomeOf(engine.call(client, (session) => session.answer(0), wanted));

const holds = (verdict: boolean) => ({ answer: { holds: verdict } });

/** An engine whose worker is busy with the answer for `slow`. */
async function busyEngine() {
  const [engine, slow] = [new SharedEngine(startWorker), clientOf(YES)];
  hold("answer");
  const running = ask(engine, slow);
  await settle();
  hold();
  return { engine, slow, running };
}

test("clients that ask at once share one worker, and each is answered about its own document", async () => {
  const engine = new SharedEngine(startWorker);
  const clients = [clientOf(YES), clientOf("? classes", { files: TWO_STATES, options: {} }), clientOf(NO)];
  expect(await Promise.all(clients.map((client) => ask(engine, client)))).toMatchObject([
    holds(true),
    { answer: { classes: [["0", "1"]] } },
    holds(false),
  ]);
  expect(workers).toHaveLength(1);
});

test("a document is sent again only after another client has used the worker", async () => {
  const [engine, yes, no] = [new SharedEngine(startWorker), clientOf(YES), clientOf(NO)];
  for (const client of [yes, yes, no, yes]) await ask(engine, client);
  const edits = workers[0].requests.filter(({ method }) => method === "edit");
  expect(edits.map(({ parameters }) => parameters[0])).toEqual([YES, NO, YES]);
});

test("a client waits for another's call instead of cancelling it", async () => {
  const { engine, running } = await busyEngine();
  const waiting = ask(engine, clientOf(NO));
  await settle();
  workers[0].finish();
  expect(await running).toMatchObject(holds(true));
  expect(await waiting).toMatchObject(holds(false));
  expect(workers).toHaveLength(1);
});

test("a slow client keeps its worker, and the others share one new one", async () => {
  const { engine, slow, running } = await busyEngine();
  const others = [ask(engine, clientOf(NO)), ask(engine, clientOf(YES))];
  await settle(LONG);
  expect(workers).toHaveLength(2);
  expect(await Promise.all(others)).toMatchObject([holds(false), holds(true)]);
  workers[0].finish();
  expect(await running).toMatchObject(holds(true));
  await ask(engine, slow);
  expect(workers[0].methods).toEqual(["attach", "edit", "answer", "answer"]);
});

test("a worker that is still starting is given longer than one that has answered", async () => {
  const { engine, slow } = await busyEngine();
  void ask(engine, clientOf(NO));
  await settle(1000);
  expect(workers).toHaveLength(1);
  workers[0].finish();
  await settle();
  hold("answer");
  void ask(engine, slow);
  void ask(engine, clientOf(NO));
  await settle(1000);
  expect(workers).toHaveLength(2);
});

test("on a slow machine, a worker is not left while it starts, nor sooner than another would start", async () => {
  const [engine, first] = [new SharedEngine(startWorker), clientOf(YES)];
  hold("attach");
  const calls = [ask(engine, first), ask(engine, clientOf(NO))];
  await settle(LONG);
  expect(workers).toHaveLength(1);
  hold();
  workers[0].send({ kind: "ready" });
  workers[0].finish();
  expect(await Promise.all(calls)).toMatchObject([holds(true), holds(false)]);
  hold("answer");
  void ask(engine, first);
  void ask(engine, clientOf(NO));
  await settle(1000);
  expect(workers).toHaveLength(1);
  await settle(LONG);
  expect(workers).toHaveLength(2);
});

test("a call that is no longer wanted when its turn comes is not sent", async () => {
  const { engine } = await busyEngine();
  let wanted = true;
  const waiting = ask(engine, clientOf(NO), () => wanted);
  wanted = false;
  workers[0].finish();
  expect(await waiting).toBeInstanceOf(Cancelled);
  expect(workers[0].methods).toEqual(["attach", "edit", "answer"]);
});

test("a client can cancel its own work, but not another's", async () => {
  const { engine, slow, running } = await busyEngine();
  const other = clientOf(NO);
  const waiting = ask(engine, other);
  engine.cancel(other);
  expect(workers[0].terminated).toBe(false);
  engine.cancel(slow);
  expect(workers[0].terminated).toBe(true);
  expect(await running).toBeInstanceOf(Cancelled);
  expect(await waiting).toMatchObject(holds(false));
});

test("progress goes only to the client whose call is running", async () => {
  const { engine, slow } = await busyEngine();
  const other = clientOf(NO);
  void ask(engine, other);
  workers[0].send({ kind: "progress", progress: { task: "Refining" } });
  expect(slow.onProgress.mock.calls).toEqual([[{ task: "Refining" }]]);
  expect(other.onProgress).not.toHaveBeenCalled();
});
