/** Sentences for the story of a "no". They stay short at any depth, because a deep event is named by its states. */
import type { ComparisonAnswer, Fraction, Shortfall, Side, StateName, StoryStep } from "../protocol/index.ts";
import { count, joined, move, number, opposite, subject } from "./phrases.ts";
import { type Part, type Sentence, say } from "./sentence.ts";
import { eventAsFormula, eventInWords } from "./story-events.ts";
import { bracketed } from "./valuations.ts";
import { LABELS_END_A_MOVE } from "./variants.ts";
import { describeRepliesStep } from "./weak-story.ts";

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

const arrivesAt = ({ transition }: MassStep): string => (transition ? "reaches" : "starts in");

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

/** How likely `side` makes the event, as what follows its name, and the words that lead up to a lesser chance. */
function ownChance(step: MassStep, reply: Shortfall, words: Sentence | undefined, isOfMove = false) {
  const event = words ? say`a state that ${words}` : oneOf(on(step.side, reply.states), step.side);
  const mass = on(step.side, reply.masses);
  const isChoice = step.choices > 1 && !isOfMove;
  if (mass === "1") {
    const verb = isChoice ? "can be sure to reach" : `surely ${arrivesAt(step)}`;
    return { chance: say`${verb} ${event}`, onlyWith: "only with probability" };
  }
  const verb = isChoice ? "can reach" : arrivesAt(step);
  return { chance: say`${verb} ${event} with probability ${number(mass)}`, onlyWith: "only with" };
}

/**
 * Both probabilities of one reply's event, as what follows the name of `side` or of its move. One of several
 * replies is named by its move, since what is said of it may be false of its state.
 */
function comparison({ tree }: Told, step: MassStep, reply: Shortfall): Sentence {
  const other = opposite(step.side);
  const oneOfSeveral = replyCount(step) > 1 ? reply.transition : undefined;
  const words = eventInWords(tree, reply.targets);
  const { chance, onlyWith } = ownChance(step, reply, words, oneOfSeveral !== undefined);
  const opening = oneOfSeveral
    ? say`${chance}, but the reply ${move(oneOfSeveral, other)}`
    : say`${chance}, and ${rivals(step)[1]}`;
  const [ours, theirs] = [new Set(on(step.side, reply.states)), on(other, reply.states)];
  const them = ours.size === 1 ? "it" : "them";
  if (theirs.length === 0)
    return say`${opening} ${words ? "never does" : `${arrivesAt(step)} nothing like ${them}`}.`;
  const isSameEvent = words !== undefined || theirs.every((state) => ours.has(state));
  // A program's states have brackets of their own.
  const examples = theirs.some((state) => bracketed(state) !== state)
    ? say`, namely ${oneOf(theirs, other)},`
    : say` (${oneOf(theirs, other)})`;
  const likeness = isSameEvent
    ? oneOfSeveral
      ? "does so "
      : ""
    : say`${arrivesAt(step)} a state like ${them}${examples} `;
  return say`${opening} ${likeness}${onlyWith} ${number(on(other, reply.masses))}.`;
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
  if (!step.transition) {
    if (on(step.side, step.subjects).isState) return say`${t} starts in ${v}.`;
    return say`${s} starts in ${u}${on(opposite(step.side), step.subjects).isState ? "" : say`, and ${t} in ${v}`}.`;
  }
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
  const [s, t] = rivals(step);
  const onward = eventInWords(answer.tree, first.targets) ? [] : reference(answer, at, step.side);
  const total = replyCount(step);
  if (total === 1) return say`${s} ${comparison(answer, step, first)}${onward}`;
  const common = commonEvent(answer, step);
  if (!common) {
    const none = total === 2 ? "neither of its two moves" : say`none of its ${total} moves`;
    return say`${s} has a move that ${t} can match with ${none}. That move ${comparison(answer, step, first)}${onward}`;
  }
  const { chance, onlyWith } = ownChance(step, first, common.words);
  const less =
    String(common.masses) === "0"
      ? "never does"
      : say`${onlyWith} ${alternatives(common.masses.map(number))}`;
  return say`${s} ${chance}, and ${t} ${less}, whichever of its ${total === 2 ? "two" : total} moves it takes.`;
}

function describeStoryStep(answer: Told, step: StoryStep, at: number): Sentence {
  const [s, t] = rivals(step);
  if (step.kind === "label") return say`${s} has the label ${{ name: step.label }}, and ${t} does not.`;
  if (step.kind === "replies") {
    const told = describeRepliesStep(step, answer.tree, [s, t], reference(answer, at, step.side));
    // Without the rule, a reader who follows the arrows would find a way that the sentence denies.
    const isLabelled = step.can.variant === "weak" && answer.story?.[at + 1]?.kind === "label";
    return isLabelled ? say`${told} ${LABELS_END_A_MOVE}` : told;
  }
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
  const [s] = rivals(told);
  return say`${replyCount(told) === 1 ? s : say`The move of ${s}`} ${comparison(answer, told, shortfall)}`;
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
  const words = eventInWords(answer.tree, targets) ?? eventAsFormula(answer.tree, targets);
  const event = words ? say`that ${words}` : say`like ${oneOf(on(side, states), side)}`;
  if (!transition) return say`The chance of a state ${event}`;
  const { action } = transition;
  return say`The chance, after ${action === "" ? "one move" : { action }}, of a state ${event}`;
}
