/** What there is to say about the last claim of a chain of "why?". */
import { isConstant, nodeAt } from "../../../wasm/narration/notation.ts";
import type {
  Claim,
  FormulaTree,
  Reason,
  Side,
  SumReason,
  Transition,
} from "../../../wasm/protocol/index.ts";
import { type Emphasis, support } from "../../components/graph/emphasis.ts";
import type { EvidenceContext } from "../common/picture.ts";
import { type Share, sharesOf } from "./sharing.ts";
import { hasCycle, type Query, queryOf, requestOf, type WhyState } from "./why-state.ts";

export interface WhyContext
  extends Pick<EvidenceContext<unknown>, "detail" | "source" | "room" | "hasRail" | "show"> {
  tree: FormulaTree;
  whyState: WhyState;
  /** The colour of the states that are asked about. The default is that of the left. */
  side?: Side;
  /** The player has the sentence and the arrow keys, so the panel of the reasons must give the cause itself. */
  inSteps?: boolean;
  ask(whyState: WhyState): void;
}

/** One distribution held against one sum. */
export type Attempt = SumReason & { transition?: Transition; moveHolds: boolean };

export interface Explanation {
  query: Query;
  holds: boolean;
  /** The claim that has the cause. It is `query` itself, or for ¬φ the one about φ. */
  cause: Query;
  reason: Reason;
  attempts: Attempt[];
  /** The attempt on show, and how its probability is shared out. */
  attempt: Attempt | undefined;
  shares: Share[];
  /** The claims on which it rests, those that settle it first. */
  further: Claim[];
  /** The chain has come round to a claim that is in it already. */
  isCircular: boolean;
}

function attemptsOf({ moves, sums, holds }: Reason): Attempt[] {
  return [
    ...sums.map((sum) => ({ ...sum, moveHolds: holds })),
    ...moves.flatMap((move) =>
      move.sums.map((sum) => ({ ...sum, transition: move.transition, moveHolds: move.holds })),
    ),
  ];
}

function furtherClaims(
  tree: FormulaTree,
  reason: Reason,
  attempt: Attempt | undefined,
  shares: Share[],
): Claim[] {
  const outcome = attempt?.lifting.holds ?? reason.holds;
  const isUsed = ({ node, state }: Claim) =>
    shares.some(
      ({ branches, sources }) =>
        branches.some((branch) => branch.node === node) &&
        sources.some(([source]) => source === state) === outcome,
    );
  const rank = (claim: Claim) => Number(claim.holds === outcome) + Number(isUsed(claim));
  const claims = attempt ? attempt.claims.flat() : reason.parts;
  // A sum may have the same branch twice.
  const distinct = new Map(claims.map((claim) => [`${claim.node} ${claim.state}`, claim]));
  return [...distinct.values()]
    .filter(({ node }) => !isConstant(nodeAt(tree, node)))
    .map((claim) => ({ claim, rank: rank(claim) }))
    .sort((a, b) => b.rank - a.rank)
    .map(({ claim }) => claim);
}

/** Nothing without a claim, and until the core has replied. */
export function explain({ tree, whyState, detail }: WhyContext): Explanation | undefined {
  const query = whyState.trail.at(-1);
  const outer = query && detail("why", requestOf(query));
  if (!query || !outer) return undefined;
  const [negated] = query.subject.isState && nodeAt(tree, query.node).op === "not" ? outer.parts : [];
  const cause = negated ? queryOf(negated) : query;
  const reason = detail("why", requestOf(cause));
  if (!reason) return undefined;

  const attempts = attemptsOf(reason);
  const settling = attempts.find(
    ({ moveHolds, lifting }) => moveHolds === reason.holds && lifting.holds === moveHolds,
  );
  const attempt = attempts[whyState.network ?? -1] ?? settling ?? attempts[0];
  const shares = attempt ? sharesOf(tree, attempt) : [];
  const further = furtherClaims(tree, reason, attempt, shares);
  return {
    query,
    holds: outer.holds,
    cause,
    reason,
    attempts,
    attempt,
    shares,
    further,
    isCircular: hasCycle(whyState.trail),
  };
}

/** The claim's states, and the move that is on show. */
export function emphasisOf({ side = "left" }: WhyContext, explanation: Explanation | undefined): Emphasis {
  if (!explanation) return {};
  const transition = explanation.attempt?.transition;
  return {
    [side]: {
      states: support(explanation.query.subject.distribution),
      transitions: transition ? [transition.id] : [],
      targets: support(transition?.to ?? []),
    },
  };
}
