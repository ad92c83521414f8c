/** Sentences for the game. They speak to the user, whose opponent is the machine. */
import type {
  ComparisonAnswer,
  GameEnd,
  GameState,
  Pair,
  Player,
  Ply,
  SidedTransition,
  Weight,
} from "../protocol/index.ts";
import { count, joined, labelSet, left, move, moves, number, opposite, right, subject } from "./phrases.ts";
import { aMoveOn } from "./plain-words.ts";
import { byRelation } from "./relation-kind.ts";
import { plain, type Sentence, say } from "./sentence.ts";
import { valuationOf } from "./valuations.ts";
import { adverbs } from "./variants.ts";

const MOST_WEIGHTS = 8;
/** In characters. */
const LONGEST_ADVICE = 200;

/** The question that a game or an exercise is to decide. */
export function describeQuestion({ query, subjects, variant }: ComparisonAnswer): Sentence {
  const [before, after] = adverbs(variant);
  const [s, t] = [subject(subjects[0], "left"), subject(subjects[1], "right")];
  return byRelation(query, {
    bisimilarity: say`Are ${s} and ${t} ${before}bisimilar${after}?`,
    similarity: say`Does ${t} ${before}simulate ${s}${after}?`,
  });
}

/** Values of more characters than this would make one move fill the room of all the choices. */
const LONG_VALUES = 20;

export function played({ transition, side }: SidedTransition): Sentence {
  const hasLongValues = (valuationOf(transition.from)?.values.length ?? 0) > LONG_VALUES;
  return move(transition, side, hasLongValues ? 2 : undefined);
}

export function coupling(weights: Weight[]): Sentence {
  const entries = weights.map(([s, t, p]) => say`${number(p)} on ${{ pair: [s, t] }}`);
  return joined(entries, ", ", MOST_WEIGHTS);
}

/** A ply as something to do: "attack with …". */
export function describePly(ply: Ply): Sentence {
  if (ply.kind === "attack") return say`attack with ${played(ply)}`;
  if (ply.kind === "pick") return say`pick ${{ pair: ply.pair }}`;
  const reply = ply.reply ? say`answer with ${played(ply.reply)} and ` : [];
  return say`${reply}put ${coupling(ply.weights)}`;
}

/** What the machine has just done, and what is asked of the user. `pair` is where the round is played. */
export function describeTurn(
  { plies, turn }: GameState,
  pair: Pair | undefined,
  attacksLeftOnly: boolean,
  hasChosenReply = false,
): Sentence {
  const last = plies.at(-1);
  if (turn.kind === "attack" && pair) {
    const whose = attacksLeftOnly ? left(pair[0]) : say`${left(pair[0])} or of ${right(pair[1])}`;
    return say`Attack at ${{ pair }}: choose a move of ${whose}, for the other state to answer.`;
  }
  if (last?.kind === "defend") {
    const reply = last.reply ? say`answers with ${played(last.reply)}` : say`couples the two distributions`;
    return say`The machine ${reply}. Pick one of the pairs to which it gave weight: the next round is played there.`;
  }
  if (last?.kind !== "attack" || !pair)
    return say`The game begins with your coupling: share the probability of the two distributions out over pairs of their states.`;
  const opening = plies.length > 1 ? say`picks ${{ pair }} and attacks` : say`attacks`;
  const task =
    turn.kind === "defend" && turn.options.length > 1 && !hasChosenReply
      ? say`Choose your answer: ${aMoveOn(last.transition.action)} of the other state.`
      : say`${hasChosenReply ? "Now" : "You have just one answer:"} pair up the states that the two moves lead to.`;
  return say`The machine ${opening} with ${played(last)}. ${task}`;
}

/** A coupling too long to read is left to the button that fills it in. */
function describeAdvice(hint: Ply): Sentence {
  const act = describePly(hint);
  if (hint.kind !== "defend" || plain(act).length <= LONGEST_ADVICE) return act;
  return say`${hint.reply ? say`answer with ${played(hint.reply)} and ` : []}let the machine fill in the coupling`;
}

export function describeHint({ outlook: { attacks, sure } }: GameState, hint: Ply, role: Player): Sentence {
  const act = describeAdvice(hint);
  if (attacks === undefined) {
    return role === "defender"
      ? say`You can win: ${act}. The attacker can win from none of these pairs.`
      : say`There is no win to be had from here: the machine has an answer to everything. To watch it answer, ${act}.`;
  }
  const within = attacks === 0 ? "this round" : `${count(attacks, "more attack")}`;
  const how = attacks === 0 ? `in ${within}` : `with ${within}`;
  if (role === "defender")
    return say`The machine can win ${how}, whatever you do. To hold out that long, ${act}.`;
  return say`You ${sure ? "can" : "may be able to"} win ${how}: ${act}.`;
}

/** Why the game is over. */
export function describeEnding(
  { reason, pair, labels }: GameEnd,
  last: Ply | undefined,
  attacksLeftOnly: boolean,
): Sentence {
  const [s, t] = [left(pair[0]), right(pair[1])];
  if (reason === "labels") return say`${s} has ${labelSet(labels[0])}, but ${t} has ${labelSet(labels[1])}.`;
  if (reason === "repeat") {
    return say`The pair ${{ pair }} has come round again, so the defender could go on answering for ever.`;
  }
  if (reason === "noReply" && last?.kind === "attack") {
    const stuck = opposite(last.side) === "left" ? s : t;
    return say`${stuck} cannot answer ${played(last)}: it has ${moves(0, last.transition.action)}.`;
  }
  return say`There is no attack at ${{ pair }}: ${attacksLeftOnly ? say`${s} has no` : "neither state has a"} move.`;
}

/** Names the ply that gave up a win, and says what was wrong with it. */
export function describeMistake(
  ply: Ply,
  round: number,
  { apart }: NonNullable<GameEnd["mistake"]>,
): Sentence {
  const fault =
    ply.kind === "defend"
      ? say`your coupling gave weight to ${{ pair: apart }}, where the attacker wins`
      : ply.kind === "attack"
        ? say`your attack ${played(ply)} had an answer that saved the defender`
        : say`you picked ${{ pair: ply.pair }}, where the defender is safe`;
  const when = round === 0 ? "at the start" : `in round ${round}`;
  return say`The move that lost came ${when}: ${fault}.`;
}
