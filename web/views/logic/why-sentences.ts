/** The sentences of "why?": a claim, and after "because" its cause. */
import { isAbility, isAtomic, nodeAt, roundOf, sureTarget } from "../../../wasm/narration/notation.ts";
import { count, joined, listed, moves, number, variable } from "../../../wasm/narration/phrases.ts";
import { aMoveOn, moveOn } from "../../../wasm/narration/plain-words.ts";
import { describeRefutation, describeScheduler } from "../../../wasm/narration/replies.ts";
import { allOf, ifShort, members, subformula } from "../../../wasm/narration/sat.ts";
import { type Part, type Sentence, say } from "../../../wasm/narration/sentence.ts";
import { byFormula } from "../../../wasm/narration/targets.ts";
import { type FreerVariant, freeMove, isSilent } from "../../../wasm/narration/variants.ts";
import type { Claim, FormulaTree, Lifting, Round, Side } from "../../../wasm/protocol/index.ts";
import { support } from "../../components/graph/emphasis.ts";
import type { Attempt, Cause, Explanation } from "./explanation.ts";
import type { Share } from "./sharing.ts";
import type { Query } from "./why-state.ts";

/** In characters. */
const PART_ROOM = 30;

/** For one state, and for several. */
const VERBS = {
  formula: { holds: ["satisfies", "satisfy"], fails: ["does not satisfy", "do not satisfy"] },
  set: { holds: ["is in", "are in"], fails: ["is not in", "are not in"] },
} as const;

export const named = ({ subject: { name, isState } }: Query, side?: Side): Part =>
  isState ? { state: name, side } : { name, side };

const satisfies = (holds: boolean): string => (holds ? "satisfies" : "does not satisfy");

const part = (tree: FormulaTree, { node, rounds }: { node: number; rounds: Round[] }): Part =>
  subformula(tree, node, rounds, PART_ROOM);

/** ", with X as in round 2", for each variable that is not at its fixed point. */
function describeRounds(tree: FormulaTree, rounds: Round[]): Sentence {
  const unfinished = rounds.flatMap(({ node, round }) => {
    if (round === null) return [];
    const name = node === null ? "the equations" : variable(nodeAt(tree, node).name ?? "");
    return [say`${name} as in round ${round}`];
  });
  return unfinished.length > 0 ? say`, with ${listed(unfinished)}` : [];
}

/** " after round 2", for a variable that is not at its fixed point. */
export function afterRound(tree: FormulaTree, { node, rounds }: { node: number; rounds: Round[] }): Sentence {
  const round = nodeAt(tree, node).op === "variable" ? roundOf(tree, node, rounds)?.round : undefined;
  return typeof round === "number" ? say` after round ${round}` : [];
}

const verbOf = (tree: FormulaTree, { node }: Query, holds: boolean): string =>
  VERBS[nodeAt(tree, node).op === "variable" ? "set" : "formula"][holds ? "holds" : "fails"][0];

export function describeClaim(tree: FormulaTree, query: Query, holds: boolean, room?: number): Sentence {
  return say`${named(query)} ${verbOf(tree, query, holds)} ${subformula(tree, query.node, query.rounds, room)}${afterRound(tree, query)}`;
}

/** In place of a claim that is among its own reasons. Only a ν holds by a circle, and only a μ fails by one. */
export function describeCircle(tree: FormulaTree, query: Query, holds: boolean): Sentence {
  const back = say`It comes back to ${named(query)}`;
  if (nodeAt(tree, query.node).op !== "variable") return say`${back}, in a circle`;
  return say`${back}, and a circle ${holds ? "is enough to stay in" : "never gets a state into"} ${part(tree, query)}`;
}

function ofFixedPoint(tree: FormulaTree, { query, reason, inner: [inner] }: Cause, side: Side): Sentence {
  const { isLeast = false, round, changedIn } = reason.fixedPoint ?? {};
  const name = variable(nodeAt(tree, query.node).name ?? "");
  if (round === 0) return say`${name} starts ${isLeast ? "empty" : "with all states"}`;
  const changes = say`${isLeast ? "adds it to" : "removes it from"} ${name}`;
  const event =
    changedIn !== undefined
      ? say`round ${changedIn} ${changes}`
      : say`no round ${round === undefined ? "" : "so far "}${changes}`;
  if (inner)
    return say`${event}${inner.reason.fixedPoint ? ", since" : ":"} ${describeCause(tree, inner, side)}`;
  const [body] = reason.parts;
  const defining = (body && ifShort(tree, body.node, body.rounds)) ?? say`the formula that defines ${name}`;
  return say`${event}: it ${satisfies(reason.holds)} ${defining}`;
}

/** What follows "which", said of one state or of several. A variable is a set, which states are in. */
function fitting(
  tree: FormulaTree,
  { branches }: Pick<Share, "branches">,
  holds: boolean,
  states: number,
): Sentence {
  const isSet = branches.every(({ node }) => nodeAt(tree, node).op === "variable");
  const [one, several] = VERBS[isSet ? "set" : "formula"][holds ? "holds" : "fails"];
  const names = joined(
    branches.map((branch) => part(tree, branch)),
    " or ",
    2,
  );
  return say`${states === 1 ? one : several} ${names}${isSet && branches[0] ? afterRound(tree, branches[0]) : []}`;
}

/** What a move or a distribution does for a sum. It follows "its a-move" or "it". */
function ofShares(tree: FormulaTree, { lifting, transition }: Attempt, shares: Share[]): Sentence {
  const { holds } = lifting;
  const [share] = shares;
  if (!share || shares.length > 2)
    return say`can be split so that each branch gets its share from states that satisfy it`;
  if (shares.length === 2) {
    const told = shares.map(
      (each) =>
        say`${number(each.needed)} from ${members(allOf(support(each.sources)))}, which ${fitting(tree, each, true, each.sources.length)}`,
    );
    return say`gives both branches their share: ${joined(told, ", and ")}`;
  }
  const { branches, needed, given, sources } = share;
  if (lifting.right.length === 1) {
    const satisfying = new Set(support(sources));
    const states = support(lifting.left).filter((state) => satisfying.has(state) === holds);
    const [all, some] = transition ? ["leads only to", "can lead to"] : ["is made of", "includes"];
    return say`${holds ? all : some} ${members(allOf(states))}, which ${fitting(tree, share, holds, states.length)}`;
  }
  const demand =
    branches.length > 1
      ? say`those branches need ${number(needed)}`
      : say`${number(needed)} is ${holds ? "enough" : "needed"}`;
  const amount =
    sources.length === 0 ? say`no probability` : say`probability ${holds ? "" : "only "}${number(given)}`;
  return say`gives ${amount} to states that ${fitting(tree, share, true, 2)}, and ${demand}`;
}

function ofModality(tree: FormulaTree, { query, reason, attempt, shares }: Cause): Sentence {
  const { op, name = "", parts } = nodeAt(tree, query.node);
  const total = reason.moves.length;
  const isTrivial = isAtomic(tree, query.node);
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
  const fit = reason.moves.filter(({ holds }) => holds).length;
  const tally = fit === total ? "each" : fit === 0 ? "none" : `${fit}`;
  return say`${tally} of its ${moves(total, name)} ${fit > 1 && fit < total ? "fit" : "fits"}. The marked one ${does}`;
}

/** "u, which satisfies φ", for the states in which a weak move ends. */
function endsIn(tree: FormulaTree, claims: Claim[], holds: boolean): Sentence {
  const own = claims.filter((claim) => claim.holds === holds);
  const states = [...new Set(own.map(({ state }) => state))];
  return say`${members(allOf(states))}, which ${fitting(tree, { branches: own.slice(0, 1) }, holds, states.length)}`;
}

function ofWeakBox(tree: FormulaTree, { query, reason: { holds, parts, scheduler } }: Cause): Sentence {
  const { name = "" } = nodeAt(tree, query.node);
  const noun = freeMove("weak", name);
  if (!holds && isAbility(tree, query.node)) return say`it has a ${noun}`;
  if (!holds)
    return parts.length > 0
      ? say`a ${noun} can end in ${endsIn(tree, parts, false)}`
      : say`a ${noun} can end elsewhere`;
  if (parts.length > 0) return say`a ${noun} can end only in ${endsIn(tree, parts, true)}`;
  return scheduler || isSilent(name)
    ? say`every ${noun} fits`
    : say`it has no ${noun}: it cannot be sure to reach ${aMoveOn(name)} by silent steps alone`;
}

function ofFreeDiamond(
  tree: FormulaTree,
  { query, reason, reply }: Cause,
  variant: FreerVariant,
  side: Side,
): Sentence {
  const { name = "" } = nodeAt(tree, query.node);
  const tally = say`it has ${reason.holds ? "a" : "no"} ${freeMove(variant, name)} that fits`;
  if (!reply) return tally;
  const sums = (reason.replies?.length ?? 0) > 1 ? say`${tally}. For the sum on show, ` : [];
  if (!reply.holds) return say`${sums}${describeRefutation(reply, byFormula(reply, tree), side)}`;
  const way = say`it ${describeScheduler(reply, reply.scheduler, side)}`;
  const after = sureTarget(tree, query.node);
  if (after === undefined) return say`${way}. That gives each branch its share`;
  const [claim] = reason.parts;
  return claim && !isAbility(tree, query.node) ? say`${way}, where ${part(tree, claim)} holds` : way;
}

function ofJunction(tree: FormulaTree, isAnd: boolean, { reason: { holds, parts } }: Cause): Sentence {
  const settling = parts.find((claim) => claim.holds === holds);
  if (settling && isAnd !== holds)
    return say`it ${satisfies(holds)} ${part(tree, settling)}, and ${isAnd ? "∧ needs all its parts" : "one part is enough for ∨"}`;
  const [all, none] = parts.length === 2 ? ["both", "neither"] : [`all ${parts.length}`, "none"];
  return say`it satisfies ${holds ? all : none} of the parts`;
}

/** What follows "because". */
function describeCause(tree: FormulaTree, cause: Cause, side: Side): Sentence {
  const { query, reason, inner, attempt, attempts, shares } = cause;
  const { op, name = "", variant } = nodeAt(tree, query.node);
  const { holds, parts } = reason;
  if (attempt && !attempt.transition) {
    const does = ofShares(tree, attempt, shares);
    if (attempts.length === 1) return say`it ${does}`;
    return say`it fits ${holds ? "one" : "none"} of the ${count(attempts.length, "sum")}. For the sum on show, it ${does}`;
  }
  if (!query.subject.isState) {
    const failing = allOf(parts.filter((claim) => !claim.holds).map(({ state }) => state));
    return holds
      ? say`all its states do`
      : say`all its states would have to, and ${members(failing)} ${failing.count === 1 ? "does" : "do"} not`;
  }
  if (reason.fixedPoint) return ofFixedPoint(tree, cause, side);
  if (inner.length > 0)
    return joined(
      inner.map((each) => describeCause(tree, each, side)),
      ", and ",
    );
  if (variant) return op === "box" ? ofWeakBox(tree, cause) : ofFreeDiamond(tree, cause, variant, side);
  if (op === "diamond" || op === "box") return ofModality(tree, cause);
  if (op === "and" || op === "or") return ofJunction(tree, op === "and", cause);
  if (op === "label") return say`it ${holds ? "has" : "lacks"} the label ${{ name }}`;
  if (op === "not" && parts[0]) return say`it ${satisfies(parts[0].holds)} ${part(tree, parts[0])}`;
  return say`${holds ? "every state satisfies ⊤" : "no state satisfies ⊥"}`;
}

export function describeWhy(tree: FormulaTree, explanation: Explanation, side: Side = "left"): Sentence {
  const { cause, isCircular } = explanation;
  const {
    query,
    reason: { holds },
  } = cause;
  const formula =
    query.node === tree.root ? (ifShort(tree, query.node, query.rounds) ?? "the formula") : part(tree, query);
  const rounds = cause.reason.fixedPoint?.changedIn === undefined ? describeRounds(tree, query.rounds) : [];
  const claim = say`${named(query, side)} ${verbOf(tree, query, holds)} ${formula}${rounds}`;
  return isCircular
    ? say`${claim}: the reasons have come round to this claim again. A circle is enough to stay in a greatest fixed point (ν), but never to get into a least one (μ).`
    : say`${claim}, because ${describeCause(tree, cause, side)}.`;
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
