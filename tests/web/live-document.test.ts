import { expect, test, vi } from "vitest";
import { Cancelled } from "../../wasm/worker/remote-session.ts";
import { LiveDocument } from "../../web/state/document/live-document.ts";
import { statusOf } from "../../web/state/document/status.ts";
import { SharedEngine } from "../../web/state/engine/shared-engine.ts";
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

const THREE_QUESTIONS = `${NO}\n? classes\n\n? sim s s`;

async function documentOn(text: string, engine = new SharedEngine(startWorker)) {
  const document = new LiveDocument(engine);
  await edit(document, text);
  return document;
}

async function edit(document: LiveDocument, text: string) {
  void document.edit(text);
  await settle();
}

const answered = (holds: boolean) => ({ kind: "answered", answer: { holds } });

const questionsAsked = () =>
  workers
    .flatMap(({ requests }) => requests)
    .flatMap(({ method, parameters }) => (method === "answer" ? parameters : []));

test("answers follow edits, and the old ones go at once", async () => {
  const document = await documentOn(YES);
  expect(statusOf(document)).toMatchObject(answered(true));
  void document.edit(NO);
  expect(document).toMatchObject({ outline: undefined, source: undefined, results: [] });
  await settle();
  expect(statusOf(document)).toMatchObject(answered(false));
});

test("a listener never sees an outline or an answer of an older text, whenever the edit comes", async () => {
  // Each promise in the chain from the worker to the document is a moment at which an edit may overtake a reply.
  for (const method of ["edit", "answer"] as const) {
    for (let ticks = 0; ticks < 16; ticks++) {
      hold(method);
      const document = await documentOn(`${YES}\n? classes`);
      hold();
      workers[workers.length - 1].finish();
      for (let tick = 0; tick < ticks; tick++) await Promise.resolve();
      const seen: unknown[] = [];
      document.listen(() => seen.push(statusOf(document).kind, document.outline?.questions.length));
      await edit(document, NO);
      expect(seen).toEqual(["pending", undefined, "pending", 1, "answered", 1]);
      expect(statusOf(document)).toMatchObject(answered(false));
    }
  }
});

test("a listener that has stopped hears nothing", async () => {
  const document = await documentOn(YES);
  const listener = vi.fn();
  document.listen(listener)();
  await edit(document, NO);
  expect(listener).not.toHaveBeenCalled();
});

test("the selected question is answered first, and then the others in order", async () => {
  const document = new LiveDocument(new SharedEngine(startWorker));
  void document.open(THREE_QUESTIONS, { index: 2 });
  await settle();
  expect(questionsAsked()).toEqual([2, 0, 1]);
  expect(document.results).toMatchObject(["bisim", "classes", "sim"].map((query) => ({ answer: { query } })));
});

test("the picture of the selected question gets its steps before the next question is asked", async () => {
  const document = new LiveDocument(new SharedEngine(startWorker));
  const stop = document.listen(() => {
    if (!document.results[0]) return;
    stop();
    setTimeout(() => document.source?.steps(0, 0, 1));
  });
  await edit(document, THREE_QUESTIONS);
  expect(workers[0].methods.slice(-4)).toEqual(["answer", "steps", "answer", "answer"]);
});

test.each([
  [{ line: 1 }, 0],
  [{ line: 4 }, 1],
  [{ line: 5 }, 2],
  [{ line: 99 }, 0],
  [{ index: 1 }, 1],
  [{ index: 3 }, 0],
])("selecting %j shows question %i, and asks nothing again", async (selection, index) => {
  const document = await documentOn(THREE_QUESTIONS);
  document.select(selection);
  await settle();
  expect(document.selected).toBe(index);
  expect(questionsAsked()).toHaveLength(3);
});

test("opening a text normalises it and resets the selection, and typing does neither", async () => {
  const document = await documentOn(THREE_QUESTIONS);
  document.select({ index: 1 });
  await edit(document, `${THREE_QUESTIONS}\n# e\u0301`);
  expect(document).toMatchObject({ opened: 0, selected: 1, text: `${THREE_QUESTIONS}\n# e\u0301` });
  void document.open("e\u0301 -a-> t\r\n? classes\r? approximants");
  await settle();
  expect(document).toMatchObject({ opened: 1, selected: 0, text: "é -a-> t\n? classes\n? approximants" });
});

test("an error in the model leaves no answers, but the model's last size", async () => {
  const document = await documentOn(YES);
  await edit(document, "s -a-> 1/2 s\n? classes");
  expect(statusOf(document)).toMatchObject({ kind: "error", error: { line: 1 } });
  expect(document).toMatchObject({ source: undefined, results: [], size: { states: 2 } });
});

test("an error in one question leaves the others answered", async () => {
  const document = await documentOn(`${YES}\n? bisim s nowhere`);
  expect(statusOf(document)).toMatchObject(answered(true));
  document.select({ index: 1 });
  expect(statusOf(document)).toMatchObject({ kind: "error", error: { line: 4 } });
});

test("a model without a question asks nothing", async () => {
  expect(statusOf(await documentOn("s -a-> s"))).toEqual({ kind: "unasked" });
  expect(questionsAsked()).toEqual([]);
});

test("the data source of an older text refuses its calls", async () => {
  const document = await documentOn(YES);
  const { source } = document;
  expect(await source?.graph({ limit: 9 })).toMatchObject({ total: 2 });
  await edit(document, NO);
  expect(source?.isCurrent()).toBe(false);
  await expect(source?.graph({ limit: 9 })).rejects.toBeInstanceOf(Cancelled);
});

test("a dry run of another text leaves the document as it is", async () => {
  const { source } = await documentOn(YES);
  expect(await source?.dryRun("state a, b, c")).toMatchObject({ model: { states: 3 } });
  expect(await source?.graph({ limit: 9 })).toMatchObject({ total: 2 });
});

test("attached files supply the model, until none are attached", async () => {
  const document = await documentOn("? classes");
  await document.attach(TWO_STATES);
  await settle();
  expect(document).toMatchObject({ hasFiles: true, source: { holdsModel: false } });
  expect(statusOf(document)).toMatchObject({ answer: { classes: [["0", "1"]] } });
  await document.attach([]);
  await edit(document, NO);
  expect(document).toMatchObject({ hasFiles: false, source: { holdsModel: true } });
  expect(statusOf(document)).toMatchObject(answered(false));
});

test("files with an error leave the old model in place, in a new worker too", async () => {
  const document = await documentOn("? classes");
  await document.attach(TWO_STATES);
  const { errors } = await document.attach([{ name: "broken.aut", content: "des (" }]);
  expect(errors).not.toEqual([]);
  await settle();
  document.cancel();
  await edit(document, "? classes\n");
  expect(document.attached?.files).toEqual(TWO_STATES);
  expect(statusOf(document)).toMatchObject({ answer: { classes: [["0", "1"]] } });
});

test("a text that is typed while files are being read waits for them", async () => {
  const document = await documentOn("");
  hold("attach");
  void document.attach(TWO_STATES);
  await edit(document, "? bisim 0 1");
  expect(document).toMatchObject({ hasFiles: true, outline: undefined });
  workers[0].finish();
  await settle();
  expect(statusOf(document)).toMatchObject(answered(true));
  expect(workers[0].methods.slice(-3)).toEqual(["attach", "edit", "answer"]);
});

test("of two sets of files in a row, the later one is attached", async () => {
  const document = await documentOn("? classes");
  const earlier = outcomeOf(document.attach([{ name: "one.aut", content: "des (0,0,1)\n" }]));
  await document.attach(TWO_STATES);
  await settle();
  expect(await earlier).toBeInstanceOf(Cancelled);
  expect(document).toMatchObject({ attached: { files: TWO_STATES }, size: { states: 2 } });
});

test("cancel keeps the answers so far and gives up on the rest, and retry takes up only the selected one", async () => {
  const document = new LiveDocument(new SharedEngine(startWorker));
  document.listen(() => document.results[0] && hold("answer"));
  await edit(document, THREE_QUESTIONS);
  document.cancel();
  await settle(LONG);
  expect(workers.map(({ terminated }) => terminated)).toEqual([true]);
  expect(document.results).toEqual([
    expect.objectContaining({ answer: expect.anything() }),
    { failure: undefined },
    { failure: undefined },
  ]);
  document.select({ index: 2 });
  document.retry();
  await settle();
  workers[1].finish();
  await settle();
  expect(statusOf(document)).toMatchObject(answered(true));
  expect(questionsAsked()).toEqual([0, 1, 2]);
});

test("reading the text can be cancelled and retried", async () => {
  hold("edit");
  const document = await documentOn(YES);
  document.cancel();
  await settle();
  expect(statusOf(document)).toEqual({ kind: "unfinished", failure: undefined });
  hold();
  document.retry();
  await settle();
  expect(statusOf(document)).toMatchObject(answered(true));
});

test("a fatal failure is the result of its question, and the others are still answered", async () => {
  hold("answer");
  const document = await documentOn(THREE_QUESTIONS);
  hold();
  workers[0].send({ kind: "failure", message: "out of memory", fatal: true });
  await settle();
  expect(document.results).toMatchObject([
    { failure: "out of memory" },
    { answer: { query: "classes" } },
    { answer: { query: "sim" } },
  ]);
});

test("progress is shown for slow work only, and goes when the work ends", async () => {
  hold("answer");
  const document = await documentOn(YES);
  workers[0].send({ kind: "progress", progress: { task: "Refining" } });
  expect(document.progress).toBeUndefined();
  await settle(LONG);
  expect(document.progress).toEqual({ task: "Refining" });
  workers[0].send({ kind: "progress", progress: { task: "Checking" } });
  expect(document.progress).toEqual({ task: "Checking" });
  workers[0].finish();
  await settle();
  expect(document.progress).toBeUndefined();
});

test("documents that share a worker keep their own answers and graphs", async () => {
  const engine = new SharedEngine(startWorker);
  const [yes, no] = await Promise.all([documentOn(YES, engine), documentOn(`state u\n${NO}`, engine)]);
  expect([yes, no].map(statusOf)).toMatchObject([answered(true), answered(false)]);
  const graphs = await Promise.all([yes, no].map(({ source }) => source?.graph({ limit: 9 })));
  expect(graphs).toMatchObject([{ total: 2 }, { total: 3 }]);
  expect(workers).toHaveLength(1);
});
