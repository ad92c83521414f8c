/** Checks the results that documents and docs state. tests/cases/README.md describes how a claim is written. */
import { expect } from "vitest";
import { run } from "./product.ts";
import { sessionOn } from "./session.ts";

const shown = (value) => (Array.isArray(value) ? value.join(" ") : String(value));

/** `value` is how the field is written: a list with spaces between its items, or the number of classes. */
export function expectField(answer, field: string, value: string, place: string) {
  expect(Object.keys(answer ?? {}), `${place}: the answer's fields`).toContain(field);
  const isCount = field === "classes" && /^\d+$/.test(value);
  expect(shown(isCount ? answer.classes.length : answer[field]), place).toBe(value);
}

export function expectMessage(error, text: string, place: string) {
  expect(text, `${place}: a claimed error gives a part of its message`).toMatch(/\S/);
  expect(error?.message ?? "(no error)", place).toContain(text);
  expect(error.message, place).not.toContain("internal error");
}

/** Each question's line, and the comment after it. The core says where a question ends, since a name may hold `#`. */
function questionsIn(text: string): { line: number; claim?: string }[] {
  const session = sessionOn("");
  const { questions } = session.edit(text);
  session.close();
  const lines = text.split("\n");
  return questions.map(({ line, endLine, endColumn }) => {
    const rest = [...lines[endLine - 1]].slice(endColumn - 1).join("");
    return { line, claim: rest.match(/(?:#|\/\/)(.*)/)?.[1].trim() };
  });
}

/** Every comment after a question must be a claim that holds, and the document has no errors but those claimed. */
export async function expectClaims(text: string, { onEveryQuestion = true } = {}) {
  const { answers, errors } = await run(text);
  const questions = questionsIn(text);
  if (onEveryQuestion) expect(questions.length, "the number of questions").toBeGreaterThan(0);
  const claimedErrors = new Set();
  for (const { line, claim } of questions) {
    const place = `line ${line}`;
    if (claim === undefined) {
      expect(onEveryQuestion, `${place} has no claim`).toBe(false);
      continue;
    }
    const answer = answers.find((given) => given.line === line);
    const [, field, value] = claim.match(/^(\S*)\s*(.*)/);
    if (field !== "error") {
      expectField(answer, field, value, place);
      continue;
    }
    const [, errorLine = line, message] = value.match(/^(?:in line (\d+):\s*)?(.*)/);
    const error = errors.find((given) => given.line === Number(errorLine));
    expectMessage(error, message, place);
    expect(answer, `${place} has an answer`).toBeUndefined();
    claimedErrors.add(error);
  }
  expect(
    errors.filter((error) => !claimedErrors.has(error)),
    "errors that are not claimed",
  ).toEqual([]);
}

/** The documents of the embeds in a page. */
export const embeddedIn = (html: string): string[] =>
  [...html.matchAll(/<script type="text\/plain">(.*?)<\/script>/gs)].map(([, text]) => text);

/** `shown` must be all of `printed`, except that … stands for anything. */
export function expectPrinted(printed: string, shown: string) {
  const pieces = shown.split(/\s*…\s*/).map((piece) => piece.replace(/[^\w\s]/g, "\\$&"));
  expect(printed.trimEnd()).toMatch(new RegExp(`^${pieces.join(".*")}$`, "s"));
}
