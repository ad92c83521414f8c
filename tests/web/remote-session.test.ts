import { expect, test, vi } from "vitest";
import { Cancelled, RemoteSession } from "../../wasm/worker/remote-session.ts";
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

/** A session on YES, whose worker is busy with the answer. */
async function busySession(onProgress = () => {}) {
  const session = new RemoteSession(startWorker, onProgress);
  await session.edit(YES);
  hold("answer");
  const running = outcomeOf(session.answer(0));
  hold();
  return { session, running };
}

test("calls reach the worker one at a time, in order, and each gets its own reply", async () => {
  const { session, running } = await busySession();
  const [graph, steps] = [session.graph({ limit: 9 }), session.steps(0, 0, 1)];
  await settle(LONG);
  expect(workers[0].methods).toEqual(["edit", "answer"]);
  workers[0].finish();
  expect(await running).toMatchObject({ answer: { holds: true } });
  expect(await graph).toMatchObject({ total: 2 });
  expect(await steps).toMatchObject({ steps: [{ kind: "start" }] });
  expect(workers[0].methods).toEqual(["edit", "answer", "graph", "steps"]);
});

test("an edit cancels the running call and the waiting ones, which are never sent", async () => {
  const { session, running } = await busySession();
  const waiting = outcomeOf(session.syntax());
  void session.edit(NO);
  workers[0].finish();
  expect(await running).toBeInstanceOf(Cancelled);
  expect(await waiting).toBeInstanceOf(Cancelled);
  expect(await session.answer(0)).toMatchObject({ answer: { holds: false } });
  expect(workers[0].methods).toEqual(["edit", "answer", "edit", "answer"]);
});

test("a stale call that ends within the grace period keeps its worker", async () => {
  const { session } = await busySession();
  void session.edit(NO);
  await settle();
  workers[0].finish();
  await settle(LONG);
  expect(workers.map(({ terminated }) => terminated)).toEqual([false]);
});

test("a stale call that outlasts the grace period loses its worker, and a new one reads only the new text", async () => {
  const { session } = await busySession();
  void session.edit(NO);
  await settle(LONG);
  expect(workers.map(({ terminated }) => terminated)).toEqual([true, false]);
  expect(workers[1].requests).toEqual([{ method: "edit", parameters: [NO] }]);
  expect(await session.answer(0)).toMatchObject({ answer: { holds: false } });
});

test("steady typing does not extend the grace period", async () => {
  const { session } = await busySession();
  for (let key = 0; key < 50; key++) {
    void outcomeOf(session.edit(`${NO}\n# ${key}`));
    await settle();
  }
  expect(workers.map(({ terminated }) => terminated)).toEqual([true, false]);
});

test("an edit waits for the files to be read, however long that takes", async () => {
  const session = new RemoteSession(startWorker);
  hold("attach");
  const attached = outcomeOf(session.attach(TWO_STATES, {}));
  const outline = session.edit("? classes");
  await settle(LONG);
  expect(workers).toHaveLength(1);
  workers[0].finish();
  expect(await attached).toMatchObject({ errors: [] });
  expect(await outline).toMatchObject({ model: { states: 2 } });
});

test("new files cancel the reading of older ones", async () => {
  const session = new RemoteSession(startWorker);
  const older = outcomeOf(session.attach(TWO_STATES, {}));
  await session.attach([], {});
  expect(await older).toBeInstanceOf(Cancelled);
});

test("cancel ends the worker, and the next call first sends a new one the files and the text", async () => {
  const session = new RemoteSession(startWorker);
  await session.attach(TWO_STATES, {});
  await session.edit("? classes");
  hold("answer");
  const calls = [session.answer(0), session.syntax()].map(outcomeOf);
  session.cancel();
  expect(workers.map(({ terminated }) => terminated)).toEqual([true]);
  for (const call of calls) expect(await call).toBeInstanceOf(Cancelled);
  hold();
  expect(await session.answer(0)).toMatchObject({ answer: { classes: [["0", "1"]] } });
  await session.graph({ limit: 9 });
  expect(workers[1].methods).toEqual(["attach", "edit", "answer", "graph"]);
});

test("a new worker is not sent a text that is older than the files", async () => {
  const session = new RemoteSession(startWorker);
  await session.edit(YES);
  await session.attach(TWO_STATES, {});
  session.cancel();
  await session.graph({ limit: 9 });
  expect(workers[1].methods).toEqual(["attach", "graph"]);
});

test("an ordinary failure rejects its call and keeps the worker", async () => {
  const session = new RemoteSession(startWorker);
  await session.edit(YES);
  const failure = await outcomeOf(session.steps(99, 0, 1));
  expect(failure).toBeInstanceOf(Error);
  expect(failure).not.toBeInstanceOf(Cancelled);
  expect(await session.answer(0)).toMatchObject({ answer: { holds: true } });
  expect(workers).toHaveLength(1);
});

test("a fatal failure rejects only its call, and a new worker serves the waiting ones", async () => {
  const { session, running } = await busySession();
  const waiting = session.graph({ limit: 9 });
  workers[0].send({ kind: "failure", message: "out of memory", fatal: true });
  expect(await running).toEqual(new Error("out of memory"));
  expect(await waiting).toMatchObject({ total: 2 });
  expect(workers.map(({ terminated }) => terminated)).toEqual([true, false]);
});

test("a worker that cannot start fails the call", async () => {
  hold("edit");
  const outline = outcomeOf(new RemoteSession(startWorker).edit(YES));
  workers[0].onerror?.({ message: "" });
  expect(await outline).toEqual(new Error("The engine could not start."));
});

/** A session whose second worker is reading YES again, for the call that waits. */
async function catchingUpSession() {
  const session = new RemoteSession(startWorker);
  await session.edit(YES);
  session.cancel();
  hold("edit");
  const waiting = outcomeOf(session.answer(0));
  hold();
  return { session, waiting };
}

test("when a new worker fails on the document, the waiting calls fail and no further worker starts", async () => {
  const { waiting } = await catchingUpSession();
  workers[1].send({ kind: "failure", message: "out of memory", fatal: true });
  expect(await waiting).toEqual(new Error("out of memory"));
  await settle(LONG);
  expect(workers).toHaveLength(2);
});

test("a new worker's failure on an old text does not fail the edit that has replaced it", async () => {
  const { session } = await catchingUpSession();
  const outline = outcomeOf(session.edit(NO));
  workers[1].send({ kind: "failure", message: "out of memory", fatal: true });
  expect(await outline).toMatchObject({ usable: true });
  expect(await session.answer(0)).toMatchObject({ answer: { holds: false } });
});

test("progress is passed on, except that of a stale call", async () => {
  const onProgress = vi.fn();
  const { session } = await busySession(onProgress);
  workers[0].send({ kind: "progress", progress: { task: "current" } });
  void session.edit(NO);
  workers[0].send({ kind: "progress", progress: { task: "stale" } });
  expect(onProgress.mock.calls).toEqual([[{ task: "current" }]]);
});
