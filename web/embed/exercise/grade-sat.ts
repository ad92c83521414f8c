/** Marks the states that are said to satisfy a formula, or with `at` the verdict. */

import { count } from "../../../wasm/narration/phrases.ts";
import { describeMeaning } from "../../../wasm/narration/sat.ts";
import { say } from "../../../wasm/narration/sentence.ts";
import type { Details, Reason, SatAnswer, Subject } from "../../../wasm/protocol/index.ts";
import { emphasisOf, explain } from "../../views/logic/explanation.ts";
import { describeWhy, named } from "../../views/logic/why-sentences.ts";
import { stateSubject } from "../../views/logic/why-state.ts";
import { type Grade, right, wrong } from "./grade.ts";
import type { QuestionRunner } from "./question-runner.ts";
import { readSet } from "./reading.ts";

/** Why the subject does or does not satisfy the formula, in the words of the tab Why. */
async function reasonFor(
  { tree }: SatAnswer,
  subject: Subject,
  holds: boolean,
  runner: QuestionRunner,
): Promise<Omit<Grade, "correct">> {
  const query = { node: tree?.root ?? 0, rounds: [], subject };
  // The reasons for a choice of sums speak of a picture that is not here.
  if (!tree || tree.nodes.some(({ op }) => op === "anyOf")) {
    const claim = say`${named(query, "left")} ${holds ? "satisfies" : "does not satisfy"} the formula.`;
    return { reasons: [claim, ...(tree ? describeMeaning(tree) : [])] };
  }
  // `explain` gives nothing until it has every reason that it asks for, and each reason may lead to more.
  const known = new Map<string, Reason>();
  const wanted: Details["why"]["request"][] = [];
  const detail = (_kind: "why", request: Details["why"]["request"]) => {
    const reason = known.get(JSON.stringify(request));
    if (!reason) wanted.push(request);
    return reason;
  };
  const grounds = { tree, whyState: { trail: [query] }, source: runner, detail };
  for (;;) {
    const explanation = explain(grounds);
    if (explanation)
      return { reasons: [describeWhy(tree, explanation)], marked: emphasisOf(grounds, explanation) };
    for (const request of wanted.splice(0))
      known.set(JSON.stringify(request), await runner.detail("why", request));
  }
}

export async function gradeStates(task: SatAnswer, text: string, runner: QuestionRunner): Promise<Grade> {
  const [listed, satisfying] = [await readSet(text, runner), new Set(task.states)];
  const mistakes = [
    ...[...listed].filter((state) => !satisfying.has(state)),
    ...task.states.filter((state) => !listed.has(state)),
  ];
  const [state] = mistakes;
  if (state === undefined)
    return right(
      say`${listed.size === 0 ? "No state satisfies" : listed.size === 1 ? "Only that state satisfies" : "Exactly these states satisfy"} the formula.`,
    );
  const { reasons, marked } = await reasonFor(task, stateSubject(state), satisfying.has(state), runner);
  const others =
    mistakes.length > 1 ? [say`You are also wrong about ${count(mistakes.length - 1, "other state")}.`] : [];
  return { ...wrong(...reasons, ...others), marked };
}

export async function gradeVerdict(
  task: SatAnswer,
  at: Subject,
  verdict: boolean,
  runner: QuestionRunner,
): Promise<Grade> {
  if (verdict === task.holds) return { correct: true, ...(await reasonFor(task, at, verdict, runner)) };
  return wrong(say`Read the formula again.`, ...(task.tree ? describeMeaning(task.tree) : []));
}
