/** What the reader of a search or a flow has seen before a step, which depends on the pace. */
import type { Step } from "../protocol/index.ts";
import { isKeyStep, type Pace } from "./key-steps.ts";
import type { StepContext } from "./narrator.ts";
import { onlyPair } from "./network-shape.ts";
import { type Scope, scopeAt } from "./search-scope.ts";
import { type Sentence, say } from "./sentence.ts";
import { scanning } from "./trace-scan.ts";

export interface Reader {
  /** The steps between the key steps have been skipped, so the sentence must carry its own cause. */
  skips: boolean;
  /** No step like this one has been shown, so its terms need explaining. */
  isFirst: boolean;
  /** The last step shown was about a pair further in, whose Match has since returned. */
  isBack: boolean;
  /** No step of the innermost Match has been shown yet. */
  isNewPair: boolean;
  scope: Scope;
}

/** Steps with the same topic use the same terms. */
function topicOf(step: Step, { network }: Scope): string {
  if (step.kind === "close") return step.outcome;
  const size = network && onlyPair(network) ? "single" : "several";
  return step.kind === "checked" ? `checked ${size} ${step.holds}` : step.kind;
}

const readingAt = (pace: Pace) =>
  scanning<Reader>(() => {
    const topics = new Set<string>();
    let lastCall = -1;
    let previous: { topic: string; call: number } | undefined;
    return (step, index, steps) => {
      if (previous && (pace === "line" || isKeyStep(steps, index - 1))) {
        topics.add(previous.topic);
        lastCall = previous.call;
      }
      const scope = scopeAt(steps, index) ?? {};
      const [topic, call] = [topicOf(step, scope), scope.match?.index ?? -1];
      previous = { topic, call };
      // Calls nest, so one that was entered later than a call that is still under way lies inside it.
      const [isBack, isNewPair] = [lastCall > call, lastCall < call];
      return { skips: pace === "key", isFirst: !topics.has(topic), isBack, isNewPair, scope };
    };
  });

const readings = { key: readingAt("key"), line: readingAt("line") };
const WITHOUT_TRACE: Reader = { skips: false, isFirst: false, isBack: false, isNewPair: false, scope: {} };

export const readerOf = (context?: StepContext): Reader =>
  (context && readings[context.pace](context.steps, context.index)) ?? WITHOUT_TRACE;

export function capitalised(clause: Sentence): Sentence {
  const [first, ...rest] = clause;
  return typeof first === "string" ? [first.charAt(0).toUpperCase() + first.slice(1), ...rest] : clause;
}

/** Makes a sentence of a clause, and opens it with "Back at (s, t), " if the search has just returned there. */
export const located = ({ isBack, scope: { match } }: Reader, clause: Sentence): Sentence =>
  isBack ? say`Back at ${match ? { pair: match.pair } : "the start"}, ${clause}` : capitalised(clause);
