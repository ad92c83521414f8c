/** What there is to say about the last claim of a chain of "why?". */
import { isAtomic, isConstant, isFixedPoint, nodeAt } from "../../../wasm/narration/notation.ts";
import { schedulerOf } from "../../../wasm/narration/replies.ts";
import type {
  Claim,
  Details,
  FormulaTree,
  Reason,
  Reply,
  Side,
  SumReason,
  Transition,
} from "../../../wasm/protocol/index.ts";
import { type Emphasis, support } from "../../components/graph/emphasis.ts";
import type { EvidenceContext } from "../common/picture.ts";
import { withScheduler } from "../replies/shown-reply.ts";
import { type Share, sharesOf } from "./sharing.ts";
import { hasCycle, type Query, queryOf, requestOf, type WhyState } from "./why-state.ts";

const MOST_LEVELS = 4;
/** Each reason takes an evaluation of the formula. On larger models, a sentence is made from one. */
const MOST_STATES = { why: 2000, steps: 50 };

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

/** What an explanation is made from. */
type Grounds = Pick<WhyContext, "tree" | "whyState" | "inSteps" | "side"> & {
  detail(kind: "why", request: Details["why"]["request"]): Reason | undefined;
  source: Pick<WhyContext["source"], "outline">;
};

/** One distribution held against one sum. */
export type Attempt = SumReason & { transition?: Transition; moveHolds: boolean };

/** A claim with its reason. */
export interface Cause {
  query: Query;
  reason: Reason;
  /** The causes of the parts that settle it, where the sentence gives those in place of naming the parts. */
  inner: Cause[];
  attempts: Attempt[];
  /** The attempt on show, and how its probability is shared out. */
  attempt: Attempt | undefined;
  shares: Share[];
  /** For a combined or weak diamond, in place of `attempt`. */
  reply: Reply | undefined;
}

export interface Explanation {
  cause: Cause;
  /** The innermost cause, which the picture shows. */
  shown: Cause;
  /** The claims on which that rests. The first `settling` of them settle it. */
  further: Claim[];
  settling: number;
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
  { tree, whyState }: Grounds,
  { reason, attempt, shares }: Cause,
): Pick<Explanation, "further" | "settling"> {
  const outcome = attempt?.lifting.holds ?? reason.holds;
  const isUsed = ({ node, state }: Claim) =>
    shares.some(
      ({ branches, sources }) =>
        branches.some((branch) => branch.node === node) &&
        (!outcome || sources.some(([source]) => source === state)),
    );
  const settles = (claim: Claim) => claim.holds === outcome && (!attempt || isUsed(claim));
  // A sum may have the same branch twice.
  const distinct = new Map(
    (attempt ? attempt.claims.flat() : reason.parts).map((claim) => [`${claim.node} ${claim.state}`, claim]),
  );
  const claims = [...distinct.values()].filter(({ node }) => !isConstant(nodeAt(tree, node)));
  // A claim that is in the chain already tells least.
  const isRepeat = (claim: Claim) => Number(hasCycle([...whyState.trail, queryOf(claim)]));
  const first = claims.filter(settles).sort((a, b) => isRepeat(a) - isRepeat(b));
  return { further: [...first, ...claims.filter((claim) => !settles(claim))], settling: first.length };
}

/**
 * "s satisfies ¬φ because it does not satisfy φ" gives no cause, and nor does naming the body of a fixed point. So
 * a sentence goes on into the parts that settle a claim, as long as at most one of them takes many words.
 */
function partsToTell(
  tree: FormulaTree,
  { node, subject }: Query,
  { parts, holds }: Reason,
  level: number,
): Claim[] {
  const own = nodeAt(tree, node);
  if (!subject.isState) return [];
  if (own.op === "not" || isFixedPoint(own)) return parts;
  if (own.op === "variable") return level === 0 ? parts : [];
  if (own.op !== "and" && own.op !== "or") return [];
  const simplestFirst = parts.toSorted(
    (a, b) => Number(isAtomic(tree, b.node)) - Number(isAtomic(tree, a.node)),
  );
  if ((own.op === "and") !== holds) return simplestFirst.filter((claim) => claim.holds === holds).slice(0, 1);
  return parts.length === 2 && isAtomic(tree, simplestFirst[0]?.node ?? node) ? simplestFirst : [];
}

function causeOf(whyContext: Grounds, query: Query, level: number): Cause | undefined {
  const { tree, whyState, detail, source, inSteps } = whyContext;
  const reason = detail("why", requestOf(query));
  if (!reason) return undefined;
  const goesOn = level < MOST_LEVELS && source.outline.model.states <= MOST_STATES[inSteps ? "steps" : "why"];
  const inner = (goesOn ? partsToTell(tree, query, reason, level) : []).map((claim) =>
    causeOf(whyContext, queryOf(claim), level + 1),
  );
  if (!inner.every((cause) => cause !== undefined)) return undefined;
  const attempts = attemptsOf(reason);
  const settling = attempts.find(
    ({ moveHolds, lifting }) => moveHolds === reason.holds && lifting.holds === moveHolds,
  );
  const attempt = attempts[whyState.network ?? -1] ?? settling ?? attempts[0];
  const reply =
    reason.replies?.[whyState.network ?? -1] ?? reason.replies?.find(({ holds }) => holds === reason.holds);
  return { query, reason, inner, attempts, attempt, reply, shares: attempt ? sharesOf(tree, attempt) : [] };
}

function innermost(cause: Cause): Cause {
  const last = cause.inner.at(-1);
  return last ? innermost(last) : cause;
}

/** Nothing without a claim, and until the core has replied. */
export function explain(whyContext: Grounds): Explanation | undefined {
  const { trail } = whyContext.whyState;
  const query = trail.at(-1);
  const cause = query && causeOf(whyContext, query, 0);
  if (!cause) return undefined;
  const shown = innermost(cause);
  return { cause, shown, ...furtherClaims(whyContext, shown), isCircular: hasCycle(trail) };
}

/** The claim's states, and the move that is on show. */
export function emphasisOf({ side = "left" }: Grounds, explanation: Explanation | undefined): Emphasis {
  if (!explanation) return {};
  const { query, attempt, reply, reason } = explanation.shown;
  const scheduler = reply ? schedulerOf(reply) : reason.scheduler;
  if (scheduler) return withScheduler(side, query.subject.name, scheduler);
  const transition = attempt?.transition;
  return {
    [side]: {
      states: support(query.subject.distribution),
      transitions: transition ? [transition.id] : [],
      targets: support(transition?.to ?? []),
    },
  };
}
