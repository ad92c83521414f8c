/** Sentences for `distance`, `distances` and `statemetric`, and for the iterates of F. */
import type {
  Answer,
  DistanceAnswer,
  DistanceStep,
  DistancesAnswer,
  Fraction,
  Pair,
  StateMetricAnswer,
} from "../protocol/index.ts";
import { amountOf, fittingRounded } from "./costs.ts";
import { isKeyStep } from "./key-steps.ts";
import type { AnswerNarrator, StepContext, StepNarrators } from "./narrator.ts";
import {
  count,
  labelSet,
  left,
  move,
  moves,
  number,
  opposite,
  right,
  stateSet,
  subject,
  subscript,
} from "./phrases.ts";
import { type Sentence, say, withCommas } from "./sentence.ts";

const MOST_LINES = 500;

/** "m₃". */
export const iterateName = (round: number): string => `m${subscript(round)}`;

const withDiscount = (discount: Fraction): Sentence =>
  discount === "1" ? [] : say` with discount ${number(discount)}`;

const bounded = (lower: Fraction, upper: Fraction): Sentence =>
  lower === upper ? say`${number(lower)}` : say`${number(lower)}, or at most 10⁻⁹ more`;

/** What the checkers have verified. */
function describeProof({ pairs, pairsAtOne }: DistanceAnswer | DistancesAnswer): Sentence {
  if (pairs === 0)
    return say`every pair in question is bisimilar, or differs at once in its labels or actions`;
  const settled = pairsAtOne === 0 ? "" : ` (${withCommas(pairsAtOne)} at distance 1)`;
  return say`on ${count(pairs, "pair")} of classes${settled}, some move costs at least the distance, and every move has a reply that costs no more`;
}

/** The reason, as far as the answer alone gives it. The page has more, from the details of each pair. */
export function describeDistance(answer: DistanceAnswer | DistancesAnswer): Sentence {
  const chance = answer.discount === "1" ? "the chance" : "the discounted chance";
  const meaning = `${chance} of reaching states that differ in their labels or actions, when one player picks the most telling moves and another the best replies.`;
  if (answer.query === "distances") return say`A distance is ${meaning}`;
  const { value, pairs, subjects } = answer;
  const areStates = subjects.every(({ isState }) => isState);
  if (value === "0")
    return areStates
      ? say`They are bisimilar: each can match every move of the other exactly, for ever.`
      : say`They give the same mass to each class of bisimilar states.`;
  if (pairs === 0)
    return areStates
      ? say`They differ at once, in their labels or in the actions that they can do.`
      : say`That much mass cannot be matched with a bisimilar state, and goes to one with other labels or actions.`;
  return value === "1"
    ? say`However their moves are matched, the right moves surely lead them to states that differ in their labels or actions.`
    : say`That is ${meaning}`;
}

export const distanceNarrator: AnswerNarrator<DistanceAnswer> = {
  answer: ({ subjects, discount, lower, upper }) =>
    say`The distance between ${subject(subjects[0], "left")} and ${subject(subjects[1], "right")}${withDiscount(discount)} is ${bounded(lower, upper)}`,
  evidence: (answer) => [
    ...(answer.value === undefined ? [say`It is at most ${number(answer.upper)}.`] : []),
    describeDistance(answer),
    say`Checked: ${describeProof(answer)}.`,
  ],
};

export const distancesNarrator: AnswerNarrator<DistancesAnswer> = {
  answer({ classes, exact, discount }) {
    if (classes.length === 0) return say`The model has no states, and so no distances`;
    if (classes.length === 1) return say`All states are bisimilar, so every distance is 0`;
    return say`The distances between the ${count(classes.length, "class", "classes")}${withDiscount(discount)} are known ${exact ? "exactly" : "to within 10⁻⁹"}`;
  },

  evidence(answer) {
    const { classes, lower, upper } = answer;
    const names = classes.map((members) => stateSet(members, undefined, 3));
    const lines: Sentence[] = [];
    for (let i = 0; i < classes.length; i++) {
      for (let j = i + 1; j < classes.length && lines.length < MOST_LINES; j++) {
        const [low = "0", high = "1"] = [lower[i]?.[j], upper[i]?.[j]];
        const value = low === high ? say`${number(low)}` : say`from ${number(low)} to ${number(high)}`;
        lines.push(say`  ${names[i] ?? []} and ${names[j] ?? []}: ${value}`);
      }
    }
    const hidden = (classes.length * (classes.length - 1)) / 2 - lines.length;
    if (hidden > 0) lines.push(say`  … and ${count(hidden, "more pair")}, which --json lists`);
    return [...lines, say`Checked: ${describeProof(answer)}.`];
  },
};

export function describeLabels([s, t]: Pair, [own, other]: [string[], string[]]): Sentence {
  return say`${left(s)} has ${labelSet(own)} and ${right(t)} has ${labelSet(other)}`;
}

/** Why the metric's value at the failing pair is too small. */
export function describeShortfall(answer: StateMetricAnswer & { holds: false }): Sentence {
  const { pair, claimed, needed, metricName } = answer;
  const claim = say`${{ name: metricName }} puts ${{ pair }} at ${number(claimed)}`;
  if ("labels" in answer) return say`${claim}, but ${describeLabels(pair, answer.labels)}, which makes it 1`;
  const other = opposite(answer.side);
  const defender = { state: pair[other === "left" ? 0 : 1], side: other };
  const attack = move(answer.move, answer.side);
  return answer.reply
    ? say`${claim}, but the best reply to ${attack} is ${move(answer.reply, other)}, which costs ${number(needed)}`
    : say`${claim}, but ${defender} has ${moves(0, answer.move.action)} to answer ${attack}, which makes it 1`;
}

export function describeStateMetric(answer: StateMetricAnswer): Sentence {
  if (!answer.holds) return say`${describeShortfall(answer)}.`;
  const { checked, metricName } = answer;
  const m = { name: metricName };
  if (checked === 0)
    return say`${m} puts no two states below 1. No move costs more than 1, so ${m} allows enough everywhere.`;
  return say`At ${checked === 1 ? "the one pair" : `each of the ${count(checked, "pair")}`} that ${m} puts below 1, every move has a reply that costs no more than ${m} allows. No move costs more than 1, so the other pairs are safe.`;
}

export const stateMetricNarrator: AnswerNarrator<StateMetricAnswer> = {
  answer: ({ metricName, holds, discount }) =>
    say`${{ name: metricName }} is ${holds ? "" : "not "}a state-metric${withDiscount(discount)}`,

  evidence(answer) {
    if (!answer.holds) return [say`${describeShortfall(answer)}.`];
    const { checked, entries } = answer;
    if (checked === 0) return [say`It puts no two states below 1, so there is no move to answer.`];
    return [
      say`At ${checked === 1 ? "the one pair" : `each of the ${count(checked, "pair")}`} below 1, every move has a reply within that distance:`,
      ...entries.map(
        ({ pair, claimed, needed }) =>
          say`  ${{ pair }} is at ${number(claimed)} and needs ${number(needed)}`,
      ),
      ...(checked > entries.length ? [say`  … and ${count(checked - entries.length, "more pair")}`] : []),
    ];
  },
};

function followedName(focus: Pair | undefined, answer: Answer | undefined): Sentence {
  if (focus) return say`${{ pair: focus }}`;
  if (answer?.query !== "distance") return say`the pair of distributions`;
  return say`(${subject(answer.subjects[0], "left")}, ${subject(answer.subjects[1], "right")})`;
}

type Iterate = DistanceStep & { kind: "iterate" };

/** The round that the reader saw last. */
function lastSeen(context: StepContext | undefined): Iterate | undefined {
  if (!context) return undefined;
  const { steps, index, pace } = context;
  const seen = steps.findLast((_, at) => at < index && (pace === "line" || isKeyStep(steps, at)));
  return seen?.kind === "iterate" ? seen : undefined;
}

function describeFirstRound({ focus, followed, risen }: Iterate, answer: Answer | undefined): Sentence {
  const rule = "m₁ looks one move ahead, and sees only which labels and actions a state has.";
  const found =
    risen === 0
      ? "No pair shown differs in those"
      : `${count(risen, "pair")} ${risen === 1 ? "differs in those and goes" : "differ in those and go"} to 1`;
  return say`${rule} ${found}; ${followedName(focus, answer)} ${followed === "0" ? "stays at" : "is at"} ${number(followed)}.`;
}

function describeRound(
  step: Iterate,
  answer: Answer | undefined,
  context: StepContext | undefined,
): Sentence {
  const { round, focus, followed, risen, steepest } = step;
  const [name, before] = [iterateName(round), iterateName(round - 1)];
  const discount = answer && "discount" in answer ? answer.discount : "1";
  const scaled = discount === "1" ? [] : say`, times the discount ${number(discount)}`;
  const rule =
    round === 2
      ? say`${name} = F(${before}) looks 2 moves ahead: match where the two states go, as cheaply as possible, and average ${before} over those pairs${scaled}.`
      : say`${name} = F(${before}) looks ${round} moves ahead: it averages ${before} over the matched next states${scaled}.`;
  const seen = lastSeen(context);
  const change =
    seen === undefined
      ? say`is at`
      : seen.followed === followed
        ? say`stays at`
        : seen.round === round - 1
          ? say`rises from ${amountOf(seen.followed)} to`
          : say`has risen since ${iterateName(seen.round)}, to`;
  const own = say`${followedName(focus, answer)} ${change} ${amountOf(followed)}`;
  const isOwn = steepest?.pair[0] === focus?.[0] && steepest?.pair[1] === focus?.[1];
  const brief = [
    say`${rule} ${own}.`,
    say`${rule} ${followedName(focus, answer)} is at ${amountOf(followed)}.`,
    say`${name} = F(${before}) looks ${round} moves ahead. ${own}.`,
  ];
  if (!steepest || isOwn) return fittingRounded(brief);
  const rise = say`${{ pair: steepest.pair }} rises${risen === 1 ? "" : " most,"} to ${number(steepest.to)}`;
  return fittingRounded([say`${rule} ${rise}; ${own}.`, ...brief]);
}

export const distanceSteps: StepNarrators<DistanceStep> = {
  top: () =>
    say`Start with m₀, which puts every pair at distance 0. Each round, the function F looks one move further ahead, so the values can only rise. Their limit is the distance.`,

  iterate: (step, answer, context) =>
    step.round === 1 ? describeFirstRound(step, answer) : describeRound(step, answer, context),

  limit({ rounds, reached, focus, lower, upper }, answer) {
    const value = lower === upper ? amountOf(lower) : bounded(lower, upper);
    const result = say`${followedName(focus, answer)} is at distance ${value}`;
    return reached
      ? say`Another round would change nothing here: ${iterateName(rounds)} has reached the least fixed point of F. So ${result}.`
      : say`The values are still rising after ${count(rounds, "round")}, so their limit is found by solving the equations of the best moves and replies: ${result}.`;
  },
};
