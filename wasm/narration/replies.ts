/** Sentences for combined and weak transitions: what a scheduler does, and why none can do what is needed. */
import type {
  AnsweredMove,
  Pair,
  Refutation,
  Reply,
  Scheduler,
  Side,
  StateName,
  Transition,
} from "../protocol/index.ts";
import { isGreater } from "./arithmetic.ts";
import { anyOf, fitting, listed, move, movesOn, number, opposite, stateOn, weightedSum } from "./phrases.ts";
import { aMoveOn } from "./plain-words.ts";
import { type Sentence, say } from "./sentence.ts";
import type { TargetNames } from "./targets.ts";

export type Scores = Refutation & { kind: "scores" };
type Attempt = Pick<Reply, "variant" | "action" | "silent">;

const MOST_LISTED = 3;

export const scoresOf = (reply: Reply): Scores | undefined =>
  !reply.holds && reply.refutation.kind === "scores" ? reply.refutation : undefined;

/** The answer, or else the one that comes closest. */
export const schedulerOf = (reply: Reply): Scheduler | undefined =>
  reply.holds ? reply.scheduler : scoresOf(reply)?.closest;

export const isMixture = ({ variant }: Attempt, { steps }: Scheduler): boolean =>
  variant === "combined" && steps.length > 1;

/** Whether it is one ordinary transition, as in the strong relation. */
export const isOrdinary = ({ steps }: Scheduler): boolean => steps.length === 1 && steps[0]?.flow === "1";

/** The places of the targets that score, if they all score 1. The two scores are then probabilities. */
export function eventOf({ prices }: Scores): number[] | undefined {
  if (prices.some((price) => price !== "0" && price !== "1")) return undefined;
  return [...prices.keys()].filter((place) => prices[place] === "1");
}

export const barredStates = ({ scores }: Scores): string[] =>
  scores.flatMap(([state, score]) => (score === null ? state : []));

/** What follows the name of the state that answers. */
export function describeScheduler(
  attempt: Attempt,
  scheduler: Scheduler,
  side?: Side,
  most = MOST_LISTED,
): Sentence {
  const { steps, result } = scheduler;
  const { action, silent } = attempt;
  const [first] = steps;
  if (!first) return say`stays where it is`;
  if (isOrdinary(scheduler)) return say`takes ${move(first.transition, side, most)}`;
  const end = weightedSum(result, side, most);
  if (isMixture(attempt, scheduler)) {
    const weights = steps.map(({ flow }) => number(flow));
    return say`mixes ${steps.length} of its ${movesOn(action)}, with the weights ${listed(weights, 4)}, which gives ${end}`;
  }
  const quiet = steps.filter(({ transition }) => silent || transition.action !== action);
  const stretch = (after: boolean): Sentence[] => {
    const own = quiet.filter((step) => step.after === after);
    if (own.some(({ flow, chance }) => isGreater(flow, chance))) return [say`takes silent steps in a loop`];
    return own.length === 0 ? [] : [say`takes ${own.length === 1 ? "a silent step" : "silent steps"}`];
  };
  const visible = steps.length - quiet.length;
  const doing = quiet.length === 0 ? say`picks among ${visible} ${movesOn(action)}` : say`does ${{ action }}`;
  const parts = [...stretch(false), ...(silent ? [] : [doing]), ...stretch(true)];
  return say`${parts.flatMap((part) => say`${part}, `)}and ends in ${end}`;
}

/** The freedom that does not help, as a clause that opens with a small letter. */
export function however({ variant, action, silent }: Attempt): Sentence {
  if (variant === "combined") return say`however it mixes its ${movesOn(action)}`;
  return say`whatever silent steps it takes${silent ? [] : say` around ${{ action }}`}`;
}

/** What follows the name of a state that has no combined or weak transition with the action at all. */
export function describeInability({ variant, action }: Attempt, possible: boolean): Sentence {
  if (variant === "combined") return say`has no ${movesOn(action, "move")}`;
  return possible
    ? say`cannot be sure to reach ${aMoveOn(action)} by silent steps alone`
    : say`cannot do ${{ action }}, even after silent steps`;
}

/** "1 for x and 1/2 for y". */
export function describePrices({ prices }: Scores, names: TargetNames): Sentence {
  const values = [...new Set(prices)].filter((price) => price !== "0");
  const items = values.map((value) => {
    const places = [...prices.keys()].filter((place) => prices[place] === value);
    return say`${number(value)} for ${names.event(places)}`;
  });
  return listed(items, MOST_LISTED);
}

/** What a score is, and why these scores rule out every answer of the state on `side`. */
export function explainScores(state: StateName, scores: Scores, names: TargetNames, side: Side): Sentence[] {
  const [t, needed, best] = [{ state, side }, number(scores.needed), number(scores.best)];
  const [event, unless] = [eventOf(scores), unlessBarred(scores, side, "fits no row")];
  const meaning = event
    ? say`Here the average score is just the chance of ending in ${names.event(event)}.`
    : say`The average score is each row's score times its chance, added up.`;
  return [
    say`A score is the points that ${t} gets for where it ends. We may choose any, and these show the gap. ${meaning}`,
    say`To answer, ${t} needs an average of at least ${needed}. Its best is ${best}${unless}. So it has no answer.`,
  ];
}

/** The proviso for a best score that leaves some answers out. */
export function unlessBarred(scores: Scores, side: Side, flaw = "does not fit at all"): Sentence {
  const barred = barredStates(scores);
  return barred.length === 0 ? [] : say`, unless it risks ending in ${anyOf(barred, side)}, which ${flaw}`;
}

/** Why the state on `side` has no answer, as a clause about "it". */
export function describeRefutation(
  reply: Reply & { holds: false },
  names: TargetNames,
  side: Side,
): Sentence {
  const { refutation } = reply;
  if (refutation.kind === "action") return say`it ${describeInability(reply, refutation.possible)}`;
  const [needed, best] = [number(refutation.needed), number(refutation.best)];
  const [event, unless] = [eventOf(refutation), unlessBarred(refutation, side)];
  if (!event)
    return say`if we score ${describePrices(refutation, names)}, it needs ${needed} on average, but gets at most ${best}${unless}`;
  return refutation.best === "0"
    ? say`${however(reply)}, it never ends in ${names.event(event)}${unless}`
    : say`${however(reply)}, it ends in ${names.event(event)} with probability at most ${best}, and ${needed} is needed${unless}`;
}

/** Where a reply must end: "in x with probability 1/3 and in y with 2/3". Nothing if any end will do. */
export function describeDemand({ targets }: Reply, names: TargetNames): Sentence | undefined {
  const demands = [...targets.entries()].filter(([, { any }]) => !any);
  const items = demands.map(
    ([place, { weight }], at) =>
      say`in ${names.event([place])} with ${at === 0 ? "probability " : ""}${number(weight)}`,
  );
  return items.length === 0 ? undefined : listed(items, MOST_LISTED);
}

/** How the other state of `pair` answers one move. */
export function describeAnsweredMove(pair: Pair, { side, transition, reply }: AnsweredMove): Sentence {
  const other = opposite(side);
  const t = stateOn(pair, other);
  if (!reply?.holds)
    return say`${t} answers ${move(transition, side, MOST_LISTED)}, but can reach too many states for its answer to be shown.`;
  return fitting(
    [MOST_LISTED, 2, 1].map(
      (most) =>
        say`To answer ${move(transition, side, most)}, ${t} ${describeScheduler(reply, reply.scheduler, other, most)}.`,
    ),
  );
}

/** That `transition`, a move of `side`, has no answer, and why. It follows the name of the state that fails. */
export function describeNoAnswer(
  transition: Transition,
  side: Side,
  reply: Reply | undefined,
  names: (reply: Reply) => TargetNames,
): Sentence {
  const failure = say`cannot answer ${move(transition, side, MOST_LISTED)}`;
  if (!reply || reply.holds) return failure;
  return say`${failure}: ${describeRefutation(reply, names(reply), opposite(side))}`;
}
