import { expect, test } from "vitest";
import { declarationsIn, declaredReplies, match } from "./declared-types.ts";
import { everyCall } from "./every-call.ts";
import { cases, pbisim, run, scratch } from "./product.ts";
import { sessionOn } from "./session.ts";

/** Declared, but given only by models that are too large for this test. Any other field needs an input. */
const OUT_OF_REACH = ["ComparisonAnswer.noFormula"];

const declared = declaredReplies();
const replies = [...everyCall(sessionOn(""))].map(({ input, method, parameters, reply }) => ({
  input,
  call: method === "detail" ? `detail ${parameters[1]}` : method,
  reply,
}));

const REPORTED = "s -a-> 1/2 s + 1/2 t\n? bisim s t\n? sat <b>true\n? bisim s nobody";

async function reports() {
  const minimised = pbisim(["minimise", "one-step.aut", "--json", "-o", `${scratch()}/out.aut`], {
    cwd: cases,
  });
  return [await run(REPORTED, { steps: true }), minimised.report].map((reply) => ({
    input: "a report",
    call: "run",
    reply,
  }));
}

const matchOf = ({ call, reply }) => match(reply, declared.get(call), call);

test("every reply has exactly the fields and types that the protocol declares", async () => {
  const faults = new Map();
  for (const record of [...replies, ...(await reports())]) {
    for (const fault of matchOf(record).faults) faults.set(fault, `${fault}, in ${record.input}`);
  }
  expect([...faults.values()]).toEqual([]);
});

test("every declared call, field and kind occurs in some reply", async () => {
  const records = [...replies, ...(await reports())];
  expect(new Set(records.map(({ call }) => call))).toEqual(new Set(declared.keys()));
  const used = new Set(records.flatMap((record) => matchOf(record).used));
  const unused = [...new Set([...declared.values()].flatMap(declarationsIn))].filter(
    (name) => !used.has(name),
  );
  expect(
    unused.map((name) => name.replace(/ \(.*?\)/, "")),
    unused.join("\n"),
  ).toEqual(OUT_OF_REACH);
});

test("no reply reports an internal error", () => {
  const errors = replies.flatMap(({ reply }) => reply.errors ?? reply.error ?? []);
  expect(errors.length).toBeGreaterThan(5);
  expect(errors.filter(({ message }) => message.includes("internal error"))).toEqual([]);
});

const answerWith = (query, holds) => (reply) => reply.answer?.query === query && reply.answer.holds === holds;

test.each([
  ["graph.extra is not declared", () => true, (graph) => Object.assign(graph, { extra: 1 })],
  ["graph.total is missing", () => true, (graph) => delete graph.total],
  ["graph.total has the wrong type", () => true, (graph) => Object.assign(graph, { total: "3" })],
  ["graph.initial has the wrong type", () => true, (graph) => Object.assign(graph, { initial: null })],
  [
    "graph.transitions[].to[] has the wrong type",
    () => true,
    (graph) => graph.transitions[0].to[0].push("1"),
  ],
  // `cut` is declared, but for another member of the union.
  [
    "answer.answer.cut is not declared",
    answerWith("lift", true),
    ({ answer }) => Object.assign(answer, { cut: [] }),
  ],
  ["answer.answer.image is missing", answerWith("lift", false), ({ answer }) => delete answer.image],
  [
    "answer.answer.mismatch.extra is not declared",
    answerWith("bisim", false),
    ({ answer }) => Object.assign(answer.mismatch, { extra: 1 }),
  ],
  [
    "answer.answer.potentials.s has the wrong type",
    answerWith("kantorovich", undefined),
    ({ answer }) => Object.assign(answer.potentials, { s: 0 }),
  ],
  ["steps.steps[] has the wrong type", () => true, ({ steps }) => Object.assign(steps[0], { kind: "begin" })],
  ["steps.steps[].depth is missing", () => true, ({ steps }) => delete steps[0].depth],
])("a reply that has drifted is refused: %s", (fault, isWanted, spoil) => {
  const { call, reply } = replies.find(({ call, reply }) => fault.startsWith(`${call}.`) && isWanted(reply));
  const spoilt = structuredClone(reply);
  spoil(spoilt);
  expect(matchOf({ call, reply: spoilt }).faults).toEqual([fault]);
});

test("a kind or an optional field that no reply has is not counted as used", () => {
  const record = replies.find(({ call, reply }) => call === "answer" && answerWith("bisim", true)(reply));
  const { used } = matchOf(record);
  const unused = declarationsIn(declared.get("answer")).filter((name) => !used.includes(name));
  expect(used).toContainEqual(expect.stringMatching(/^ComparisonAnswer.query .* = "bisim"/));
  expect(unused).toContainEqual(expect.stringMatching(/^ComparisonAnswer.query .* = "sim"/));
  expect(unused).toContainEqual(expect.stringMatching(/^ComparisonAnswer.mismatch /));
});
