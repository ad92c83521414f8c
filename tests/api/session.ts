/** A document in the built core, as the page's worker holds it. */

import { expect } from "vitest";
import { inlinedWasm } from "../../wasm/engine/inlined.ts";
import { loadEngine } from "../../wasm/engine/load.ts";
import { answerAll, emptyReport } from "../../wasm/engine/report.ts";
import { Session } from "../../wasm/engine/session.ts";

const engine = await loadEngine(inlinedWasm());

/** The answers as the page gets them: unlike those of a report, their formulas have a notation. */
export function answersForPage(text: string, { steps = false } = {}) {
  const session = sessionOn("");
  const report = emptyReport();
  answerAll(session, text, { steps }, report);
  session.close();
  expect(report.errors).toEqual([]);
  return report.answers;
}

export function sessionOn(text: string): Session {
  const session = new Session(engine);
  const [error] = session.edit(text).errors;
  if (error) throw new Error(error.message);
  return session;
}
