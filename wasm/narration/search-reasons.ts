/** Why a pair of Algorithm 2 has passed or failed, as a clause that needs none of the steps before it. */
import type { Pair, Side, Step } from "../protocol/index.ts";
import { onlyPair } from "./network-shape.ts";
import {
  anyOf,
  canDo,
  labelsDiffer,
  left,
  listed,
  move,
  movesOn,
  number,
  opposite,
  right,
  stateOn,
} from "./phrases.ts";
import type { MatchCall, Scope } from "./search-scope.ts";
import { type Sentence, say } from "./sentence.ts";
import type { StepOf } from "./trace-scan.ts";

/** " on a and b". Where no move has a name, there is nothing to add. */
export const onActions = (actions: string[]): Sentence =>
  actions.every((action) => action === "")
    ? []
    : say` on ${listed(
        actions.map((action) => ({ action })),
        4,
      )}`;

/** Wordings of why an action fails, the fullest first. */
export function describeUnmatched({ pair, action, counts, unmatched }: StepOf<"actionResult">): Sentence[] {
  const unlike = say`the ${movesOn(action)} of ${left(pair[0])} and ${right(pair[1])} do not match`;
  if (!unmatched) return [unlike];
  const { side, transition } = unmatched;
  const replier: Side = opposite(side);
  const replies = counts[replier === "left" ? 0 : 1];
  if (replies === 0) return [canDo(pair, side, action)];
  if (counts[0] * counts[1] === 1) return [unlike];
  const failure = say`${stateOn(pair, replier)} has no ${movesOn(action, "move")} that matches`;
  return [
    say`${failure} ${move(transition, side, 3)}`,
    say`some ${movesOn(action, "move")} of ${stateOn(pair, side)} has no match`,
  ];
}

/** R holds every pair that may be related, so the image of a cut has all the states that could match it. */
function describeOdds([s, t]: Pair, action: string, check: StepOf<"checked"> & { holds: false }): Sentence[] {
  const { total, cut, image, cutMass, imageMass } = check;
  if (total === "0") return [say`their ${movesOn(action)} lead only to pairs that have failed`];
  const odds = cutMass === "1" ? say`for certain` : say`with probability ${number(cutMass)}`;
  const ours = say`${action === "" ? "a move" : { action }} takes ${left(s)} to ${anyOf(cut, "left")} ${odds}`;
  if (image.length === 0) return [say`${ours}, but ${right(t)} to no state that could match`];
  const partners = say`${anyOf(image, "right")}, the only possible ${image.length === 1 ? "match" : "matches"},`;
  return [partners, say`a possible match`].map(
    (theirs) => say`${ours}, but ${right(t)} to ${theirs} with just ${number(imageMass)}`,
  );
}

/** Wordings of why the Match that returns false at `index` does so, the fullest first. */
export function describeFailure(steps: readonly Step[], index: number, { distribution }: Scope): Sentence[] {
  const [check, last] = [steps[index - 2], steps[index - 1]];
  if (last?.kind === "labels") return [labelsDiffer(last.pair, last), say`their labels differ`];
  if (last?.kind !== "actionResult") return [];
  const { pair, action, counts } = last;

  if (counts[0] * counts[1] !== 1 || check?.kind !== "checked" || check.holds) return describeUnmatched(last);
  const target = distribution && onlyPair(distribution);
  if (!target) return [...describeOdds(pair, action, check), say`their ${movesOn(action)} do not match`];
  return [say`${{ pair: target }}, which`, say`a pair that`].map(
    (end) => say`their ${movesOn(action)} lead to ${end} has failed`,
  );
}

/** Wordings of why a Match returns true, the fullest first. */
export function describeSuccess(
  { pair, actions }: MatchCall,
  { action, close }: Scope,
  isOneWay: boolean,
): Sentence[] {
  const [s, t] = [left(pair[0]), right(pair[1])];
  if (!action) {
    return [
      say`${isOneWay ? say`${s} has no move to be matched` : say`neither can move`}, and no label tells them apart`,
    ];
  }
  const matches = isOneWay ? say`${t} matches every move of ${s}` : say`they match each other's moves`;
  const general = [say`${matches}${onActions(actions)}`, matches];
  const targets = [...action.left, ...action.right].flatMap(({ to }) => to);
  if (actions.length > 1 || targets.length > 2 || !close) return general;
  const on = action.action === "" ? [] : say`,${onActions(actions)},`;
  const both = isOneWay ? say`the only move of ${s}${on} and its match` : say`their only moves${on}`;
  const end =
    close.pair[0] === pair[0] && close.pair[1] === pair[1]
      ? say`back to this same pair`
      : say`to ${{ pair: close.pair }}, which ${close.open ? "is assumed to pass" : "has passed"}`;
  return [say`${both} lead ${end}`, ...general];
}
