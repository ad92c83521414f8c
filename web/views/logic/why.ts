/** The panels of "why?": the chain of claims so far with those that could come next, and the flow network of a ⊕. */
import { html, nothing, type TemplateResult } from "lit";
import { nodeAt } from "../../../wasm/narration/notation.ts";
import { move } from "../../../wasm/narration/phrases.ts";
import { subformula } from "../../../wasm/narration/sat.ts";
import { say } from "../../../wasm/narration/sentence.ts";
import type { Claim } from "../../../wasm/protocol/index.ts";
import { formulaLink } from "../../base/text/formula.ts";
import { plainAsShown, sentence } from "../../base/text/inline.ts";
import { list, options, verdict } from "../common/parts.ts";
import type { Panel } from "../common/picture.ts";
import { networkFigure } from "../network/figure.ts";
import { flowOf } from "../network/flow.ts";
import type { Cause, Explanation, WhyContext } from "./explanation.ts";
import { describeCircle, describeClaim, describeNetwork, describeWhy } from "./why-sentences.ts";
import { hasCycle, type Query, queryOf, requestOf } from "./why-state.ts";

const REASONS = "The reasons";
const MOST_CLAIMS = 100;
/** Of more claims than this, the rail lists only those that settle the matter. */
const FEW_CLAIMS = 3;
/** In characters: the formula of a claim in the rail should take one line. */
const CLAIM_ROOM = 28;
/** In a figure's units: the key to the branches and the sentence, which stand under the network. */
const UNDER_NETWORK = 76;

const tickOrCross = (holds: boolean) => verdict(holds, "", "");

/** Goes to the last claim of `trail`. Where there is no rail, the picture must change to the one that explains it. */
export function goTo({ ask, hasRail, show, inSteps }: WhyContext, trail: Query[]): void {
  ask({ trail });
  if (!hasRail) show(inSteps ? REASONS : undefined);
}

/** The button that was pressed is about to go, so its panel takes the focus. */
export function follow(whyContext: WhyContext, trail: Query[]) {
  return ({ currentTarget }: Event) => {
    (currentTarget as Element).closest<HTMLElement>(".body")?.focus({ preventScroll: true });
    goTo(whyContext, trail);
  };
}

function furtherList(whyContext: WhyContext, { further }: Explanation, most: number): unknown {
  const { tree, whyState } = whyContext;
  const item = (claim: Claim) => {
    const query = queryOf(claim);
    const words = hasCycle([...whyState.trail, query])
      ? describeCircle(tree, query, claim.holds)
      : describeClaim(tree, query, claim.holds, CLAIM_ROOM);
    // The words come in the order of the accessible name, which speech input relies on.
    return html`<button class="option" data-link=${formulaLink(claim.node, claim.rounds)} aria-label="Why? ${plainAsShown(words)}"
      @click=${follow(whyContext, [...whyState.trail, query])}><span class="ask on-screen">why?</span> ${tickOrCross(claim.holds)}<span>${sentence(words)}</span></button>`;
  };
  if (further.length === 0) return nothing;
  return list(further.slice(0, Math.min(most, MOST_CLAIMS)).map(item), {
    kind: "options claims",
    total: further.length,
  });
}

function attemptList(
  { tree, whyState, ask, side = "left" }: WhyContext,
  { attempts, attempt }: Cause,
): unknown {
  if (!attempt || attempts.length < 2) return nothing;
  const isOneSum = attempts.every(({ node }) => node === attempt.node);
  const items = attempts.map(({ transition, lifting, node }) => {
    const against = html` <span class="muted">against</span> ${sentence([subformula(tree, node, [], CLAIM_ROOM)])}`;
    return html`${tickOrCross(lifting.holds)} ${transition ? sentence(move(transition, side)) : nothing}${isOneSum ? nothing : against}`;
  });
  return options(items, attempts.indexOf(attempt), (network) => ask({ ...whyState, network }));
}

/** For a combined or weak diamond that has several sums. */
function replyList(
  { tree, whyState, ask }: WhyContext,
  { query, reason: { replies = [] }, reply }: Cause,
): unknown {
  if (!reply || replies.length < 2) return nothing;
  const sums = nodeAt(tree, nodeAt(tree, query.node).parts[0]).parts;
  const items = replies.map(
    ({ holds }, at) =>
      html`${tickOrCross(holds)} ${sentence([subformula(tree, sums[at] ?? query.node, [], CLAIM_ROOM)])}`,
  );
  return options(items, replies.indexOf(reply), (network) => ask({ ...whyState, network }));
}

function earlierClaims(whyContext: WhyContext): unknown {
  const { tree, whyState, detail } = whyContext;
  const { trail } = whyState;
  const items = trail.slice(0, -1).map((query, at) => {
    const holds = detail("why", requestOf(query))?.holds ?? false;
    return html`<button class="link" title="Back to this claim" @click=${follow(whyContext, trail.slice(0, at + 1))}
      >${tickOrCross(holds)} ${sentence(describeClaim(tree, query, holds, CLAIM_ROOM))} because</button>`;
  });
  return items.length > 0 ? list(items, { kind: "lines trail", keep: "last" }) : nothing;
}

export function reasonsPanel(whyContext: WhyContext, explanation: Explanation | undefined): Panel {
  if (!explanation)
    return { name: REASONS, kind: "prose", body: () => html`<p>Choose a state under “Ask why of”.</p>` };
  const { tree, side, inSteps, whyState } = whyContext;
  const { cause, shown, settling, further } = explanation;
  const {
    query,
    reason: { holds },
  } = cause;
  const words = inSteps
    ? describeWhy(tree, explanation, side)
    : describeClaim(tree, query, holds, CLAIM_ROOM);
  const claim = html`<p class="claim" aria-live=${inSteps ? "polite" : nothing} aria-atomic="true">${tickOrCross(holds)} ${sentence(words)}</p>`;
  const content = (own: unknown, most: number) =>
    html`${earlierClaims(whyContext)}${own}${attemptList(whyContext, shown)}${replyList(whyContext, shown)}${furtherList(whyContext, explanation, most)}`;
  // The first claim is in the sentence under the picture already.
  const isRepeat = !inSteps && whyState.trail.length === 1 && further.length > 0;
  return {
    name: REASONS,
    kind: "prose reasoning",
    brief: content(
      isRepeat ? nothing : claim,
      further.length > FEW_CLAIMS ? Math.max(settling, 1) : FEW_CLAIMS,
    ),
    body: () => content(claim, further.length),
  };
}

export function networkPanels(
  { tree, room, side = "left" }: WhyContext,
  explanation: Explanation | undefined,
): Panel[] {
  if (!explanation?.shown.attempt) return [];
  const { lifting, node, claims } = explanation.shown.attempt;
  const branch = (part: number, at: number): TemplateResult =>
    sentence(
      say`${{ name: lifting.right[at]?.[0] ?? "" }} = ${subformula(tree, part, claims[at]?.[0]?.rounds, CLAIM_ROOM)}`,
    );
  const body = () => html`${networkFigure(flowOf(lifting), { ...room, height: room.height - UNDER_NETWORK })}
    ${list(nodeAt(tree, node).parts.map(branch), { kind: "chips branches" })}
    <p class="aside optional">${sentence(describeNetwork(lifting))}</p>`;
  const title = html`From the states to the branches that they satisfy · ${verdict(lifting.holds, "all mass crosses", "a cut")}`;
  return [{ name: "The flow network", title, body, kind: `centred sum-network of-${side}` }];
}
