/** "Why?": one claim at a time with its reasons, down to the flow network of a ⊕. */
import { html, nothing, type TemplateResult } from "lit";
import { nodeAt } from "../../../wasm/narration/notation.ts";
import { move } from "../../../wasm/narration/phrases.ts";
import { subformula } from "../../../wasm/narration/sat.ts";
import { plain } from "../../../wasm/narration/sentence.ts";
import type {
  Claim,
  FormulaTree,
  Reason,
  Side,
  SumReason,
  Transition,
} from "../../../wasm/protocol/index.ts";
import { formulaLink } from "../../base/text/formula.ts";
import { andMore, sentence, stateName } from "../../base/text/inline.ts";
import { type Emphasis, support } from "../../components/graph/emphasis.ts";
import { card, options, verdict } from "../common/card.ts";
import type { EvidenceContext } from "../common/picture.ts";
import { networkFigure } from "../network/figure.ts";
import { flowOf } from "../network/flow.ts";
import { describeClaim, describeReason, describeRounds, describeSharing } from "./why-sentences.ts";
import { hasCycle, type Query, queryOf, requestOf, type WhyState } from "./why-state.ts";

const MOST_CLAIMS = 24;
const MOST_EARLIER = 2;

export interface WhyContext extends Pick<EvidenceContext<unknown>, "detail" | "source"> {
  tree: FormulaTree;
  whyState: WhyState;
  /** The colour of the states that are asked about. The default is that of the left. */
  side?: Side;
  ask(whyState: WhyState): void;
}

type Attempt = SumReason & { transition?: Transition; moveHolds: boolean };

const tickOrCross = (holds: boolean) => verdict(holds, "", "");

/** The button that was pressed is about to go, so its card takes the focus. */
function follow({ ask }: WhyContext, trail: Query[]) {
  return ({ currentTarget }: Event) => {
    (currentTarget as Element).closest<HTMLElement>(".body")?.focus({ preventScroll: true });
    ask({ trail });
  };
}

function whyButton(whyContext: WhyContext, claim: Claim, kind: string, content: unknown): TemplateResult {
  const query = queryOf(claim);
  return html`<button class=${kind} data-link=${formulaLink(claim.node, claim.rounds)}
    aria-label="Why? ${plain(describeClaim(whyContext.tree, query, claim.holds))}"
    @click=${follow(whyContext, [...whyContext.whyState.trail, query])}>${content}</button>`;
}

function partList(whyContext: WhyContext, { parts, holds }: Reason): TemplateResult {
  // Of a long list, those that settle the matter must be among the ones shown.
  const settling = parts.toSorted((a, b) => Number(b.holds === holds) - Number(a.holds === holds));
  const item = (claim: Claim) =>
    html`<li><span>${tickOrCross(claim.holds)} ${sentence(describeClaim(whyContext.tree, queryOf(claim), claim.holds))}</span>
      ${whyButton(whyContext, claim, "button small", "why?")}</li>`;
  return html`<ul class="claims">${settling.slice(0, MOST_CLAIMS).map(item)}</ul>${andMore(parts.length - MOST_CLAIMS)}`;
}

function branchList(whyContext: WhyContext, { claims, lifting }: Attempt): TemplateResult {
  const item = (row: Claim[], branch: number) => {
    const chips = row.slice(0, MOST_CLAIMS).map((claim) => {
      const content = html`${claim.holds ? "✓" : "✗"} ${stateName(claim.state)} why?`;
      return whyButton(whyContext, claim, `chip ${claim.holds ? "good" : "bad"}`, content);
    });
    const formula = row[0] ? sentence([subformula(whyContext.tree, row[0].node, row[0].rounds)]) : nothing;
    return html`<li><span><i class="name">${lifting.right[branch]?.[0]}</i> = ${formula}</span>
      <span class="chips">${chips}${andMore(row.length - MOST_CLAIMS)}</span></li>`;
  };
  return html`<ul class="claims">${claims.slice(0, MOST_CLAIMS).map(item)}</ul>${andMore(claims.length - MOST_CLAIMS)}`;
}

function attemptsOf({ moves, sums, holds }: Reason): Attempt[] {
  return [
    ...sums.map((sum) => ({ ...sum, moveHolds: holds })),
    ...moves.flatMap((move) =>
      move.sums.map((sum) => ({ ...sum, transition: move.transition, moveHolds: move.holds })),
    ),
  ];
}

function attemptList(
  { tree, whyState, ask, side = "left" }: WhyContext,
  attempts: Attempt[],
  chosen: number,
): unknown {
  const isOneSum = attempts.every(({ node }) => node === attempts[0]?.node);
  const items = attempts.map(({ transition, lifting, node }) => {
    const against = isOneSum
      ? nothing
      : html` <span class="muted">against</span> ${sentence([subformula(tree, node)])}`;
    return html`${tickOrCross(lifting.holds)} ${transition ? sentence(move(transition, side)) : nothing}${against}`;
  });
  if (items.length > 1) return options(items, chosen, (network) => ask({ ...whyState, network }));
  return attempts[0]?.transition ? html`<p>${items}</p>` : nothing;
}

function earlierClaims(whyContext: WhyContext): unknown {
  const { tree, whyState, detail } = whyContext;
  const { trail } = whyState;
  const first = Math.max(0, trail.length - 1 - MOST_EARLIER);
  const items = trail.slice(0, -1).map((query, at) => {
    if (at > 0 && at < first) return at === 1 ? html`<li class="muted">…</li>` : nothing;
    const holds = detail("why", requestOf(query))?.holds ?? false;
    return html`<li><button class="link" title="Back to this claim" @click=${follow(whyContext, trail.slice(0, at + 1))}>
      ${tickOrCross(holds)} ${sentence(describeClaim(tree, query, holds))}</button> <span class="muted">because</span></li>`;
  });
  return items.length > 0 ? html`<ol class="trail">${items}</ol>` : nothing;
}

function sumCard({ tree, side = "left" }: WhyContext, { lifting, node }: Attempt): TemplateResult {
  const title = nodeAt(tree, node).parts.length > 1 ? "The network of ⊕" : "The network of its one branch";
  return card(
    html`${title} · ${verdict(lifting.holds, "all mass crosses", "a cut")}`,
    html`${networkFigure(flowOf(lifting))}<p class="aside">${sentence(describeSharing(lifting))}</p>`,
    `sharing of-${side}`,
  );
}

/** The cards for the last claim of the trail. `lead` goes at the top of the first. */
export function whyCards(
  whyContext: WhyContext,
  lead: unknown = nothing,
): { cards: TemplateResult[]; emphasis: Emphasis } {
  const { tree, whyState, detail } = whyContext;
  const query = whyState.trail.at(-1);
  const reason = query && detail("why", requestOf(query));
  if (!query || !reason) return { cards: lead === nothing ? [] : [card("Why?", lead)], emphasis: {} };

  const attempts = attemptsOf(reason);
  const settling = attempts.findIndex(
    ({ moveHolds, lifting }) => moveHolds === reason.holds && lifting.holds === moveHolds,
  );
  const chosen = whyState.network ?? Math.max(0, settling);
  const attempt = attempts[chosen];
  const circle = html`<p class="aside">The reasons have come round to this claim again. A circle is enough to stay in a
    greatest fixed point (ν), and never enough to get into a least one (μ).</p>`;
  const body = html`${lead}${earlierClaims(whyContext)}
    <div class="reason">
      <p aria-live="polite" aria-atomic="true"><b>${tickOrCross(reason.holds)} ${sentence(describeClaim(tree, query, reason.holds))}</b>${sentence(describeRounds(tree, query.rounds))}.
        ${sentence(describeReason(tree, query, reason))}</p>
      ${hasCycle(whyState.trail) ? circle : nothing}
      ${reason.parts.length > 0 ? partList(whyContext, reason) : nothing}
      ${attempt ? [attemptList(whyContext, attempts, chosen), branchList(whyContext, attempt)] : nothing}
    </div>`;
  const transition = attempt?.transition;
  return {
    cards: [card("Why?", body), ...(attempt ? [sumCard(whyContext, attempt)] : [])],
    emphasis: {
      [whyContext.side ?? "left"]: {
        states: support(query.subject.distribution),
        transitions: transition ? [transition.id] : [],
        targets: support(transition?.to ?? []),
      },
    },
  };
}
