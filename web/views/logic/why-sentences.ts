/** The sentences of "why?". */
import { isAboutDistributions, nodeAt } from "../../../wasm/narration/notation.ts";
import { labelSet, listed, moves, number, stateSet, variable } from "../../../wasm/narration/phrases.ts";
import { moveOn, subformula } from "../../../wasm/narration/sat.ts";
import { type Part, type Sentence, say } from "../../../wasm/narration/sentence.ts";
import type { FormulaTree, Lifting, Reason, Round } from "../../../wasm/protocol/index.ts";
import type { Query } from "./why-state.ts";

const named = ({ subject: { name, isState } }: Query): Part => (isState ? { state: name } : { name });

/** "X as in round 2", for each variable that is not at its fixed point. */
export function describeRounds(tree: FormulaTree, rounds: Round[]): Sentence {
  const unfinished = rounds.flatMap(({ node, round }) => {
    if (round === null) return [];
    const name = node === null ? "the equations" : variable(nodeAt(tree, node).name ?? "");
    return [say`${name} as in round ${round}`];
  });
  return unfinished.length > 0 ? say`, with ${listed(unfinished)}` : [];
}

export function describeClaim(tree: FormulaTree, query: Query, holds: boolean): Sentence {
  return say`${named(query)} ${holds ? "satisfies" : "does not satisfy"} ${subformula(tree, query.node, query.rounds)}`;
}

function ofFixedPoint(
  { isLeast, round, changedIn }: NonNullable<Reason["fixedPoint"]>,
  state: Part,
  name: Part,
): Sentence {
  if (round === 0) return say`In round 0, ${name} ${isLeast ? "is empty" : "holds every state"}.`;
  const [change, changed] = isLeast ? ["joins", "joined"] : ["leaves", "left"];
  if (changedIn !== undefined)
    return say`${state} ${change} ${name} in round ${changedIn}, since it ${isLeast ? "satisfies" : "fails"} the body with the sets of round ${changedIn - 1}.`;
  if (round !== undefined)
    return say`${state} has not ${changed} ${name} by round ${round}, since it still ${isLeast ? "fails" : "satisfies"} the body with the sets of round ${round - 1}.`;
  return say`${state} never ${change} ${name}: it ${isLeast ? "fails" : "satisfies"} the body even when ${name} has come to rest.`;
}

function ofModality(isBox: boolean, action: string, state: Part, { holds, moves: all }: Reason): Sentence {
  const rule = say`${isBox ? "Every" : "Some"} ${moveOn(action)} must fit the formula after ${isBox ? "[ ]" : "⟨ ⟩"}`;
  if (all.length === 0)
    return say`${state} has ${moves(0, action)}, ${isBox ? "so none can break the rule" : "and it needs one"}.`;
  if (all.length === 1) return say`${rule}. ${state} has one, and it ${holds ? "fits" : "does not fit"}.`;
  const fitting = all.filter((move) => move.holds).length;
  return say`${rule}. Of the ${all.length} that ${state} has, ${fitting === 0 ? "none" : fitting} ${fitting > 1 ? "fit" : "fits"}.`;
}

/** The rule that settles a claim, given its reason. */
export function describeReason(tree: FormulaTree, query: Query, reason: Reason): Sentence {
  const node = nodeAt(tree, query.node);
  const { op, name = "" } = node;
  const { holds, fixedPoint } = reason;
  const state = named(query);
  if (isAboutDistributions(node))
    return say`Its probability ${holds ? "can" : "cannot"} be shared out over the branches${op === "anyOf" ? " of one of the sums" : ""}.`;
  if (!query.subject.isState)
    return say`A distribution satisfies a formula about states when all its states do.`;
  if (fixedPoint) return ofFixedPoint(fixedPoint, state, variable(name));
  if (op === "diamond" || op === "box") return ofModality(op === "box", name, state, reason);
  if (op === "label") return say`${state} ${holds ? "has" : "does not have"} ${labelSet([name])}.`;
  if (op === "not") return say`“Not” turns the answer round.`;
  if (op === "and")
    return say`“And” needs all its parts, and ${holds ? "all hold" : "not all of them hold"}.`;
  if (op === "or") return say`“Or” needs one of its parts, and ${holds ? "it has one" : "none holds"}.`;
  return say`${holds ? "Every state satisfies ⊤" : "No state satisfies ⊥"}.`;
}

/** What the network of a sum shows. Its right side is the branches. */
export function describeSharing(lifting: Lifting): Sentence {
  if (lifting.holds)
    return say`Each state sends its probability only to branches that it satisfies, and all of it arrives.`;
  const { cut, image, cutMass, imageMass } = lifting;
  const supply = say`${stateSet(cut)} has ${number(cutMass)} to place`;
  if (image.length === 0) return say`${supply}, but satisfies no branch.`;
  const branches = listed(image.map((name) => ({ name })));
  return say`${supply}, but satisfies only ${branches}, with room for ${number(imageMass)}.`;
}
