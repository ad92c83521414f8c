/** The sentences of "why?": a claim, and after "because" its cause. */
import { nodeAt, sureTarget } from "../../../wasm/narration/notation.ts";
import { count, joined, listed, moves, number, variable } from "../../../wasm/narration/phrases.ts";
import { aMoveOn, moveOn } from "../../../wasm/narration/plain-words.ts";
import { allOf, ifShort, members, subformula } from "../../../wasm/narration/sat.ts";
import { type Part, type Sentence, say } from "../../../wasm/narration/sentence.ts";
import type { FormulaTree, Lifting, Round, Side } from "../../../wasm/protocol/index.ts";
import { support } from "../../components/graph/emphasis.ts";
import type { Attempt, Explanation } from "./explanation.ts";
import type { Share } from "./sharing.ts";
import type { Query } from "./why-state.ts";

/** In characters. */
const PART_ROOM = 30;

export const named = ({ subject: { name, isState } }: Query, side?: Side): Part =>
  isState ? { state: name, side } : { name, side };

const satisfies = (holds: boolean): string => (holds ? "satisfies" : "does not satisfy");

const part = (tree: FormulaTree, { node, rounds }: { node: number; rounds: Round[] }): Part =>
  subformula(tree, node, rounds, PART_ROOM);

/** ", with X as in round 2", for each variable that is not at its fixed point. */
export function describeRounds(tree: FormulaTree, rounds: Round[]): Sentence {
  const unfinished = rounds.flatMap(({ node, round }) => {
    if (round === null) return [];
    const name = node === null ? "the equations" : variable(nodeAt(tree, node).name ?? "");
    return [say`${name} as in round ${round}`];
  });
  return unfinished.length > 0 ? say`, with ${listed(unfinished)}` : [];
}

export function describeClaim(tree: FormulaTree, query: Query, holds: boolean, room?: number): Sentence {
  return say`${named(query)} ${satisfies(holds)} ${subformula(tree, query.node, query.rounds, room)}`;
}

function ofFixedPoint(tree: FormulaTree, { cause, reason }: Explanation): Sentence {
  const { isLeast = false, round, changedIn } = reason.fixedPoint ?? {};
  const name = variable(nodeAt(tree, cause.node).name ?? "");
  const start = say`${name} starts ${isLeast ? "empty" : "with all states"}`;
  if (round === 0) return say`${start}, and this is round 0`;
  const [inner] = reason.parts;
  const body = (inner && ifShort(tree, inner.node, inner.rounds)) ?? say`the formula that defines ${name}`;
  const rule = say`${start}, and each round ${isLeast ? "adds the states that satisfy" : "removes the states that fail"} ${body}`;
  if (changedIn !== undefined)
    return say`it ${isLeast ? "joins" : "leaves"} ${name} in round ${changedIn}. ${rule}`;
  if (round !== undefined)
    return say`it has not ${isLeast ? "joined" : "left"} ${name} by round ${round}. ${rule}`;
  return say`it never ${isLeast ? "joins" : "leaves"} ${name}. ${rule}`;
}

/** What a move or a distribution does for a sum. It follows "its a-move" or "it". */
function ofShares(tree: FormulaTree, { lifting, transition }: Attempt, shares: Share[]): Sentence {
  const [share] = shares;
  if (!share || shares.length > 1)
    return say`can be split so that each branch gets its share from states that satisfy it`;
  const { branches, needed, given, sources } = share;
  const target = joined(
    branches.map((branch) => part(tree, branch)),
    " or ",
    2,
  );
  if (lifting.right.length === 1) {
    const fitting = new Set(support(sources));
    const states = support(lifting.left).filter((state) => fitting.has(state) === lifting.holds);
    const verb = !transition
      ? lifting.holds
        ? "is made of"
        : "includes"
      : lifting.holds
        ? "leads only to"
        : "can lead to";
    const which =
      states.length === 1 ? satisfies(lifting.holds) : lifting.holds ? "satisfy" : "do not satisfy";
    return say`${verb} ${members(allOf(states))}, which ${which} ${target}`;
  }
  const demand =
    branches.length > 1
      ? say`those branches need ${number(needed)}`
      : say`${number(needed)} is ${lifting.holds ? "enough" : "needed"}`;
  if (sources.length === 0) return say`gives no probability to states that satisfy ${target}, and ${demand}`;
  return say`gives probability ${lifting.holds ? "" : "only "}${number(given)} to states that satisfy ${target}, and ${demand}`;
}

function ofModality(tree: FormulaTree, { cause, reason, attempt, shares }: Explanation): Sentence {
  const { op, name = "", parts } = nodeAt(tree, cause.node);
  const total = reason.moves.length;
  const sure = sureTarget(tree, cause.node);
  const isTrivial = sure !== undefined && nodeAt(tree, sure).op === (op === "box" ? "false" : "true");
  if (total === 0)
    return say`it has no ${moveOn(name)}${op === "box" && !isTrivial ? ", and [ ] only asks something of the moves that there are" : ""}`;
  if (isTrivial || !attempt) return say`it has ${aMoveOn(name)}`;
  const does = ofShares(tree, attempt, shares);
  const sums = nodeAt(tree, parts[0]);
  const own = total === 1 ? say`its ${moveOn(name)}` : say`one of its ${moves(total, name)}`;
  const isByOneMove = total === 1 || (op === "diamond") === reason.holds;
  if (isByOneMove && attempt.moveHolds === reason.holds) {
    if (sums.op !== "anyOf" || (reason.holds && attempt.lifting.holds)) return say`${own} ${does}`;
    return say`${own} fits ${reason.holds ? "one" : "none"} of the ${count(sums.parts.length, "sum")}. For the sum on show, it ${does}`;
  }
  const fitting = reason.moves.filter(({ holds }) => holds).length;
  const tally = fitting === total ? "each" : fitting === 0 ? "none" : `${fitting}`;
  return say`${tally} of its ${moves(total, name)} ${fitting > 1 && fitting < total ? "fit" : "fits"}. The marked one ${does}`;
}

function ofJunction(tree: FormulaTree, isAnd: boolean, { reason: { holds, parts } }: Explanation): Sentence {
  const settling = parts.find((claim) => claim.holds === holds);
  if (settling && isAnd !== holds)
    return say`it ${satisfies(holds)} ${part(tree, settling)}, and ${isAnd ? "∧ needs all its parts" : "one part is enough for ∨"}`;
  const [all, none] = parts.length === 2 ? ["both", "neither"] : [`all ${parts.length}`, "none"];
  return say`it satisfies ${holds ? all : none} of the parts`;
}

/** What follows "because". */
function describeCause(tree: FormulaTree, explanation: Explanation): Sentence {
  const { cause, reason, attempt, attempts, shares } = explanation;
  const { op, name = "" } = nodeAt(tree, cause.node);
  const { holds, parts } = reason;
  if (attempt && !attempt.transition) {
    const does = ofShares(tree, attempt, shares);
    if (attempts.length === 1) return say`it ${does}`;
    return say`it fits ${holds ? "one" : "none"} of the ${count(attempts.length, "sum")}. For the sum on show, it ${does}`;
  }
  if (!cause.subject.isState) {
    const failing = allOf(parts.filter((claim) => !claim.holds).map(({ state }) => state));
    return holds
      ? say`all its states do`
      : say`all its states would have to, and ${members(failing)} ${failing.count === 1 ? "does" : "do"} not`;
  }
  if (reason.fixedPoint) return ofFixedPoint(tree, explanation);
  if (op === "diamond" || op === "box") return ofModality(tree, explanation);
  if (op === "and" || op === "or") return ofJunction(tree, op === "and", explanation);
  if (op === "label") return say`it ${holds ? "has" : "lacks"} the label ${{ name }}`;
  if (op === "not" && parts[0]) return say`it ${satisfies(parts[0].holds)} ${part(tree, parts[0])}`;
  return say`${holds ? "every state satisfies ⊤" : "no state satisfies ⊥"}`;
}

export function describeWhy(tree: FormulaTree, explanation: Explanation, side: Side = "left"): Sentence {
  const { query, holds, isCircular } = explanation;
  const formula =
    query.node === tree.root ? (ifShort(tree, query.node, query.rounds) ?? "the formula") : part(tree, query);
  const claim = say`${named(query, side)} ${satisfies(holds)} ${formula}${describeRounds(tree, query.rounds)}`;
  return isCircular
    ? say`${claim}: the reasons have come round to this claim again. A circle is enough to stay in a greatest fixed point (ν), but never to get into a least one (μ).`
    : say`${claim}, because ${describeCause(tree, explanation)}.`;
}

/** What the network of a sum shows. Its right side is the branches. */
export function describeNetwork(lifting: Lifting): Sentence {
  if (lifting.holds)
    return say`Each state sends its probability only to branches that it satisfies, and all of it arrives.`;
  const { cut, image, cutMass, imageMass } = lifting;
  const [has, satisfy] = cut.length === 1 ? ["has", "satisfies"] : ["have", "satisfy"];
  const supply = say`${members(allOf(cut))} ${has} probability ${number(cutMass)}, but ${satisfy}`;
  if (image.length === 0) return say`${supply} no branch.`;
  return say`${supply} only ${listed(image.map((name) => ({ name })))}, which can take only ${number(imageMass)}.`;
}
