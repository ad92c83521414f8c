/** Sentences for the story of a "no". They stay short at any depth, because a deep event is named by its states. */
import type { ComparisonAnswer, Fraction, Shortfall, Side, StateName, StoryStep } from "../protocol/index.ts";
import { count, joined, move, moves, number, opposite, subject } from "./phrases.ts";
import { type Part, type Sentence, say } from "./sentence.ts";
import { eventInWords } from "./story-events.ts";

type Told = Pick<ComparisonAnswer, "story" | "tree">;
type MassStep = StoryStep & { kind: "mass" };

const MOST_NAMED = 3;
const MOST_OTHER_REPLIES = 4;

const on = <Value>(side: Side, [ofLeft, ofRight]: [Value, Value]): Value =>
  side === "left" ? ofLeft : ofRight;

/** The subject on `side`, and then the other. */
const rivals = ({ subjects, side }: Pick<StoryStep, "subjects" | "side">): [Part, Part] => [
  subject(on(side, subjects), side),
  subject(on(opposite(side), subjects), opposite(side)),
];

const replyCount = ({ replies, more }: MassStep): number => replies.length + more;

/** "u, v or w", or "u, v or 5 others". */
function alternatives(parts: Part[]): Sentence {
  const shown = parts.slice(0, Math.min(parts.length, MOST_NAMED) - 1);
  const rest = parts.slice(shown.length);
  const last = rest.length === 1 ? rest : say`${rest.length} others`;
  return shown.length === 0 ? last : say`${joined(shown, ", ")} or ${last}`;
}

const oneOf = (states: StateName[], side: Side): Sentence =>
  alternatives(states.map((state) => ({ state, side })));

/** Where a step leaves nothing to chance: the one state of `side`, and that of each reply. */
function sureStates(step: MassStep): [ours: StateName[], theirs: StateName[]] | undefined {
  const ours = step.transition?.to ?? on(step.side, step.subjects).distribution;
  const theirs = step.replies.flatMap(
    (reply) => reply.transition?.to ?? on(opposite(step.side), step.subjects).distribution,
  );
  if (ours.length > 1 || step.more > 0 || theirs.some(([, probability]) => probability !== "1"))
    return undefined;
  return [ours.map(([state]) => state), theirs.map(([state]) => state)];
}

/** The event in words and the other side's probabilities of it, if one clause can cover all the replies. */
function commonEvent({ tree }: Told, step: MassStep): { words: Sentence; masses: Fraction[] } | undefined {
  const [first, ...others] = step.replies;
  if (!first || step.more > 0 || others.some(({ targets }) => String(targets) !== String(first.targets)))
    return undefined;
  const words = eventInWords(tree, first.targets);
  const masses = [...new Set(step.replies.map((reply) => on(opposite(step.side), reply.masses)))];
  return words && masses.length <= MOST_NAMED ? { words, masses } : undefined;
}

/** The first half of every comparison. */
function ownChance(step: MassStep, reply: Shortfall, words: Sentence | undefined): Sentence {
  const event = words ? say`a state that ${words}` : oneOf(on(step.side, reply.states), step.side);
  const reaches = !step.transition ? "is in" : step.choices > 1 ? "can reach" : "reaches";
  return say`${rivals(step)[0]} ${reaches} ${event} with probability ${number(on(step.side, reply.masses))}`;
}

/** Both sides' probabilities of one reply's event, without a full stop. */
function comparison({ tree }: Told, step: MassStep, reply: Shortfall): Sentence {
  const other = opposite(step.side);
  const [reaches, does] = step.transition ? ["reaches", "does"] : ["is in", "is"];
  const [ours, theirs] = [on(step.side, reply.states), on(other, reply.states)];
  const words = eventInWords(tree, reply.targets);
  const opening = say`${ownChance(step, reply, words)}, and ${rivals(step)[1]}`;
  const them = ours.length === 1 ? "it" : "them";
  if (theirs.length === 0)
    return say`${opening} ${words ? `never ${does}` : `${reaches} nothing like ${them}`}`;
  const named = new Set(ours);
  const isSameEvent = words !== undefined || theirs.every((state) => named.has(state));
  const likeness = isSameEvent ? [] : say`${reaches} a state like ${them} (${oneOf(theirs, other)}) `;
  return say`${opening} ${likeness}only with ${number(on(other, reply.masses))}`;
}

/** Where no words explain an event, the next step does. */
function reference({ story = [] }: Told, at: number, side: Side): Sentence {
  const next = story[at + 1];
  if (!next || next.skipped) return [];
  const [u, v] = rivals({ subjects: next.subjects, side });
  return say` Step ${at + 2} shows how ${v} differs from ${u}.`;
}

function withoutChance(answer: Told, at: number, step: MassStep): Sentence | undefined {
  const [ours, theirs] = sureStates(step) ?? [];
  if (!ours || !theirs) return undefined;
  const [s, t] = rivals(step);
  const [u, v] = [oneOf(ours, step.side), oneOf(theirs, opposite(step.side))];
  if (!step.transition) return say`${s} is surely in ${u}, and ${t} in ${v}.`;
  const choice = say`${s} can go to ${u}, and ${t} only to ${v}`;
  if (theirs.length === 1) return say`${choice}.`;
  const none = theirs.length === 2 ? "Neither" : "None of these";
  const words = commonEvent(answer, step)?.words;
  if (words) return say`${choice}. Of these, only ${u} ${words}.`;
  return say`${choice}. ${none} is like ${u}.${reference(answer, at, step.side)}`;
}

function withChance(answer: Told, at: number, step: MassStep): Sentence {
  const [first] = step.replies;
  if (!first) return [];
  const onward = eventInWords(answer.tree, first.targets) ? [] : reference(answer, at, step.side);
  const masses = comparison(answer, step, first);
  if (!step.transition || replyCount(step) === 1) return say`${masses}.${onward}`;
  const [s, t] = rivals(step);
  const all = moves(replyCount(step), step.transition.action);
  const common = commonEvent(answer, step);
  if (common) {
    const less =
      String(common.masses) === "0"
        ? "never does"
        : say`only with ${alternatives(common.masses.map(number))}`;
    return say`${ownChance(step, first, common.words)}, and ${t} ${less}, whichever of its ${all} it takes.`;
  }
  return say`${s} has a move that none of ${t}'s ${all} matches. Take the closest: ${masses}.${onward}`;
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
  return say`Both can ${action === "" ? "move" : say`do ${{ action }}`}. But ${difference}`;
}

/** One sentence for each step, without its number. */
export function describeStory(answer: Told): Sentence[] {
  return (answer.story ?? []).map((step, at) => {
    const sentence = describeStoryStep(answer, step, at);
    return step.skipped
      ? say`(${count(step.skipped, "step")} like these are left out.) ${sentence}`
      : sentence;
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
  if (!shortfall.transition || replyCount(told) === 1) return masses;
  return say`Against ${move(shortfall.transition, opposite(told.side))}: ${masses}`;
}

/** A line for each of the first replies that a step's own sentence does not account for. */
export function describeOtherReplies(answer: Told, at: number): Sentence[] {
  const step = answer.story?.[at];
  if (step?.kind !== "mass" || sureStates(step) || commonEvent(answer, step)) return [];
  const lines = step.replies
    .slice(1, 1 + MOST_OTHER_REPLIES)
    .map((_, place) => describeShortfall(answer, at, place + 1));
  const rest = replyCount(step) - 1 - lines.length;
  return rest > 0 ? [...lines, say`… and ${rest} more.`] : lines;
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
