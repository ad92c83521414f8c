/** An exercise without its page, and the parts of small random models. Probabilities are whole twelfths. */
import { afterEach } from "vitest";
import { plain } from "../../wasm/narration/sentence.ts";
import { grade } from "../../web/embed/exercise/grading.ts";
import { QuestionRunner } from "../../web/embed/exercise/question-runner.ts";
import { Speller } from "../../web/state/document/speller.ts";
import { sessionOn } from "../api/session.ts";

export const sessions = [];
afterEach(() => {
  for (const session of sessions.splice(0)) session.close();
});

/** Marks answers to the document's first question with the real core. */
export function exerciseOn(text: string, { overrides = {}, files = [] } = {}) {
  const [shown, asked] = [sessionOn(""), sessionOn("")];
  sessions.push(shown, asked);
  shown.attach(files, {});
  const source = {
    outline: shown.edit(text),
    speller: new Speller(async (names, kind) => shown.spell(names, kind)),
    detail: async (...request) => shown.detail(...request),
  };
  const call = ({ attached }, work) => {
    asked.attach(attached?.files ?? [], {});
    return work(asked);
  };
  const runner = new QuestionRunner({ call }, { text, attached: { files }, selected: 0 }, source);
  const { answer, error } = shown.answer(0);
  if (error) throw new Error(error.message);
  const task = { ...answer, ...overrides };
  const mark = async (written: string, verdict?: boolean) => {
    const { correct, reasons } = await grade(task, verdict, written, runner);
    return { correct, feedback: reasons.map(plain).join(" ") };
  };
  return Object.assign(mark, { task });
}

export const STATES = ["s", "t", "u", "v", "w"];
export const pick = (below, items) => items[below(items.length)];
export const someOf = (below, items) => items.filter(() => below(2));
export const total = (amounts) => amounts.reduce((sum, amount) => sum + amount, 0);
export const massOf = (twelfths, states) => total(states.map((state) => twelfths[state] ?? 0));
export const sumText = (twelfths) =>
  Object.entries(twelfths)
    .map(([state, p]) => `${p}/12 ${state}`)
    .join(" + ");

export function randomDistribution(below, parts = pick(below, [[12], [6, 6], [4, 8], [3, 3, 6]])) {
  const twelfths = {};
  for (const part of parts) {
    const state = pick(below, STATES);
    twelfths[state] = (twelfths[state] ?? 0) + part;
  }
  return twelfths;
}

const partitionsOf = ([first, ...rest]) =>
  first === undefined
    ? [[]]
    : partitionsOf(rest).flatMap((classes) => [
        [[first], ...classes],
        ...classes.map((members, at) => classes.with(at, [first, ...members])),
      ]);
export const PARTITIONS = partitionsOf(STATES);
