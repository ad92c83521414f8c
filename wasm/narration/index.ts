/** Puts answers and steps into words, for the page and the command line alike. */
import type { Answer, Step } from "../protocol/index.ts";
import { characteriseNarrator, characteriseSteps } from "./characterise.ts";
import { approximantsNarrator, classesNarrator, refinementSteps } from "./classes.ts";
import { compareNarrator } from "./compare.ts";
import { distanceNarrator, distanceSteps, distancesNarrator, stateMetricNarrator } from "./distance.ts";
import { comparisonNarrator } from "./equivalence.ts";
import { flowSteps, liftNarrator } from "./lifting.ts";
import type { AnswerNarrator, StepContext, StepNarrators } from "./narrator.ts";
import { ownRelationNarrator } from "./own-relation.ts";
import { satNarrator } from "./sat.ts";
import { satSteps } from "./sat-steps.ts";
import { bisimSteps } from "./search.ts";
import { type Sentence, say } from "./sentence.ts";
import { kantorovichNarrator, transportSteps } from "./transport.ts";
import { weakSteps } from "./weak-steps.ts";

const answers: { [Query in Answer["query"]]?: AnswerNarrator<Answer & { query: Query }> } = {
  bisim: comparisonNarrator,
  sim: comparisonNarrator,
  bisimulation: ownRelationNarrator,
  simulation: ownRelationNarrator,
  compare: compareNarrator,
  lift: liftNarrator,
  kantorovich: kantorovichNarrator,
  classes: classesNarrator,
  approximants: approximantsNarrator,
  sat: satNarrator,
  characterise: characteriseNarrator,
  distance: distanceNarrator,
  distances: distancesNarrator,
  statemetric: stateMetricNarrator,
};

const steps: Partial<StepNarrators<Step>> = {
  ...bisimSteps,
  ...flowSteps,
  ...transportSteps,
  ...refinementSteps,
  ...weakSteps,
  ...satSteps,
  ...characteriseSteps,
  ...distanceSteps,
};

const narratorOf = (answer: Answer) => answers[answer.query] as AnswerNarrator<Answer> | undefined;

/** The answer as one plain sentence, without a full stop. */
export function describeAnswer(answer: Answer): Sentence {
  const verdict = "holds" in answer ? (answer.holds ? "holds" : "does not hold") : "is answered";
  return narratorOf(answer)?.answer(answer) ?? say`The ${answer.query} question ${verdict}`;
}

/** The evidence, as lines for a terminal. */
export function describeEvidence(answer: Answer): Sentence[] {
  return narratorOf(answer)?.evidence(answer) ?? [];
}

/** What happens in a step, and why. `answer` is that of the question whose trace this is. */
export function describeStep(step: Step, answer?: Answer, context?: StepContext): Sentence {
  const narrate = steps[step.kind] as
    | ((step: Step, answer?: Answer, context?: StepContext) => Sentence)
    | undefined;
  return narrate?.(step, answer, context) ?? say`Step: ${step.kind}.`;
}
