/** Sentences for the story of a "no". They stay short at any depth, because a deep event is named by its states. */
import type { ComparisonAnswer, Shortfall, Side, StateName, StoryStep } from "../protocol/index.ts";
import { joined, move, moves, number, opposite, subject } from "./phrases.ts";
import { type Part, type Sentence, say } from "./sentence.ts";
import { eventInWords } from "./story-events.ts";

type Told = Pick<ComparisonAnswer, "story" | "tree">;
type MassStep = StoryStep & { kind: "mass" };

const MOST_STATES_NAMED = 3;

const on = <Value>(side: Side, [ofLeft, ofRight]: [Value, Value]): Value =>
  side === "left" ? ofLeft : ofRight;

/** The subject that satisfies the step's formula, and then the other. */
const rivals = ({ subjects, side }: StoryStep): [Part, Part] => [
  subject(on(side, subjects), side),
  subject(on(opposite(side), subjects), opposite(side)),
];

/** "u, v or w", or "u, v or 5 others". */
function oneOf(states: StateName[], side: Side): Sentence {
  const names = states.map((state): Part => ({ state, side }));
  const shown = names.slice(0, Math.min(names.length, MOST_STATES_NAMED) - 1);
  const rest = names.slice(shown.length);
  const last = rest.length === 1 ? rest : say`${rest.length} others`;
  return shown.length === 0 ? last : say`${joined(shown, ", ")} or ${last}`;
}

/** The one state that a move, or a subject without a move, is sure of. */
function sureState(step: MassStep, side: Side, reply: Shortfall): StateName | undefined {
  const support = (side === step.side ? step : reply).transition?.to ?? on(side, step.subjects).distribution;
  return support.length === 1 ? support[0]?.[0] : undefined;
}

/** How the two sides are said to come by an event, after a move or as distributions. */
interface Voice {
  gets(what: Sentence, mass: string): Sentence;
  getsOnly(mass: string, what?: Sentence): Sentence;
  never: string;
  getsNothingLike: string;
}

const afterMove = (reaches: string): Voice => ({
  gets: (what, mass) => say`${reaches} ${what} with probability ${number(mass)}`,
  getsOnly: (mass, what) => say`${what ? say`reaches ${what} ` : ""}only with ${number(mass)}`,
  never: "never does",
  getsNothingLike: "reaches nothing like",
});

const asDistributions: Voice = {
  gets: (what, mass) => say`is in ${what} with probability ${number(mass)}`,
  getsOnly: (mass, what) => say`${what ? say`is in ${what} ` : ""}only with ${number(mass)}`,
  never: "never is",
  getsNothingLike: "is in nothing like",
};

/** Both sides' probabilities of one reply's event, without a full stop. */
function comparison({ tree }: Told, step: MassStep, reply: Shortfall): Sentence {
  const [s, t] = rivals(step);
  const other = opposite(step.side);
  const voice = step.transition ? afterMove("reaches") : asDistributions;
  const [ours, theirs] = [on(step.side, reply.states), on(other, reply.states)];
  const words = eventInWords(tree, reply.targets);
  const event = words ? say`a state that ${words}` : oneOf(ours, step.side);
  const opening = say`${s} ${voice.gets(event, on(step.side, reply.masses))}, and ${t}`;
  const them = ours.length === 1 ? "it" : "them";
  if (theirs.length === 0) return say`${opening} ${words ? voice.never : `${voice.getsNothingLike} ${them}`}`;
  const named = new Set(ours);
  const isSameEvent = words !== undefined || theirs.every((state) => named.has(state));
  const likeness = isSameEvent ? undefined : say`a state like ${them} (${oneOf(theirs, other)})`;
  return say`${opening} ${voice.getsOnly(on(other, reply.masses), likeness)}`;
}

/** Where no words explain an event, the next step does. */
function reference({ story = [] }: Told, at: number, side: Side): Sentence {
  const next = story[at + 1];
  if (!next || next.skipped) return [];
  const [u, v] = rivals({ ...next, side });
  return say` Step ${at + 2} shows how ${v} differs from ${u}.`;
}

/** For a step in which nothing is left to chance. */
function withoutChance(answer: Told, at: number, step: MassStep): Sentence | undefined {
  const other = opposite(step.side);
  const [first] = step.replies;
  const ours = first && sureState(step, step.side, first);
  const theirs = step.replies.map((reply) => sureState(step, other, reply));
  if (ours === undefined || step.more > 0 || !theirs.every((state) => state !== undefined)) return undefined;
  const [s, t] = rivals(step);
  const [u, v] = [oneOf([ours], step.side), oneOf(theirs, other)];
  if (!step.transition) return say`${s} is surely in ${u}, and ${t} in ${v}.`;
  const choice = say`But ${s} can go to ${u}, and ${t} only to ${v}`;
  if (theirs.length === 1) return say`${choice}.`;
  return say`${choice}, and ${theirs.length === 2 ? "neither" : "none"} is like ${u}.${reference(answer, at, step.side)}`;
}

function withChance(answer: Told, at: number, step: MassStep): Sentence {
  const [first] = step.replies;
  if (!first) return [];
  const onward = eventInWords(answer.tree, first.targets) ? [] : reference(answer, at, step.side);
  const masses = say`${comparison(answer, step, first)}.${onward}`;
  if (!step.transition) return masses;
  const total = step.replies.length + step.more;
  if (total === 1) return say`But ${masses}`;
  const [s, t] = rivals(step);
  return say`But ${s} has a move that ${t} cannot match with any of its ${moves(total, step.transition.action)}. Take the one that lasts longest: ${masses}`;
}

function describeStoryStep(answer: Told, step: StoryStep, at: number): Sentence {
  const [s, t] = rivals(step);
  if (step.kind === "label") return say`${s} has the label ${{ name: step.label }}, and ${t} does not.`;
  const action = step.transition?.action;
  if (step.kind === "action") {
    return action
      ? say`${s} can do ${{ action }}, and ${t} cannot.`
      : say`${s} has an unnamed move, and ${t} has none.`;
  }
  const difference = withoutChance(answer, at, step) ?? withChance(answer, at, step);
  if (action === undefined) return difference;
  return say`Both can ${action === "" ? "move" : say`do ${{ action }}`}. ${difference}`;
}

/** One sentence for each step, without its number. */
export function describeStory(answer: Told): Sentence[] {
  return (answer.story ?? []).map((step, at) => {
    const sentence = describeStoryStep(answer, step, at);
    return step.skipped ? say`(${step.skipped} steps later.) ${sentence}` : sentence;
  });
}

function replyAt({ story }: Told, at: number, place: number): [MassStep, Shortfall] {
  const step = story?.[at];
  const reply = step?.kind === "mass" ? step.replies[place] : undefined;
  if (step?.kind !== "mass" || !reply) throw new Error(`Step ${at} of the story has no reply ${place}.`);
  return [step, reply];
}

/** Why one reply fails. `step` and `reply` count from 0. */
export function describeShortfall(answer: Told, step: number, reply: number): Sentence {
  const [told, shortfall] = replyAt(answer, step, reply);
  const masses = say`${comparison(answer, told, shortfall)}.`;
  if (!shortfall.transition || told.replies.length === 1) return masses;
  return say`With ${move(shortfall.transition, opposite(told.side))}: ${masses}`;
}

/** What a reply's two masses are the probabilities of, as a caption. */
export function describeEvent(answer: Told, step: number, reply: number): Sentence {
  const [{ side, transition }, { targets, states }] = replyAt(answer, step, reply);
  const words = eventInWords(answer.tree, targets);
  const event = words ? say`that ${words}` : say`like ${oneOf(on(side, states), side)}`;
  if (!transition) return say`The chance of a state ${event}`;
  const { action } = transition;
  return say`The chance, after ${action === "" ? "one move" : { action }}, of a state ${event}`;
}
