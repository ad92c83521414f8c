import { css, html, nothing, svg, type TemplateResult } from "lit";
import { count } from "../../../wasm/narration/phrases.ts";
import type { Pair } from "../../../wasm/protocol/index.ts";
import { drawArrow, drawFraction, drawLabel, drawOutline, figure } from "../../base/geometry/svg.ts";
import { fraction } from "../../base/text/inline.ts";
import { pairKey } from "../../base/text/pair-key.ts";
import { aside } from "../common/parts.ts";
import type { Panel, Room } from "../common/picture.ts";
import type { Listing } from "../common/pseudocode.ts";
import type { Flow } from "./flow.ts";
import { layOutNetwork, type NetworkEdge, type NetworkNode } from "./layout.ts";

/** The lines are named after the kinds of step. */
export const checkListing: Listing = {
  head: "*Check*(Δ, Θ, R)",
  network: " build the network N(Δ, Θ, R)",
  loop: " *while* a path from in to out has room",
  augment: "  push as much as fits along it",
  checked: " *return* flow = 1",
};

const edgeGroup = ({ role, pair }: NetworkEdge, content: unknown) =>
  svg`<g class="edge flow-${role} ${role === "backward" || role === "asked" ? "dashed" : ""}"
    data-pair=${pair ? pairKey(pair) : nothing}>${content}</g>`;

function drawCaption(edge: NetworkEdge) {
  if (!edge.label) return nothing;
  const parts = edge.caption?.map((part) => (typeof part === "string" ? part : drawFraction(part.number)));
  return edgeGroup(edge, drawLabel(edge.label, parts));
}

function drawNode(node: NetworkNode) {
  const { state, side, inCut, title, x, y } = node;
  return svg`<g class="node ${side ?? "terminal"} ${inCut ? "in-cut" : ""}" data-state=${state ?? nothing}>
    ${drawOutline(node)}<text class="title" x=${x} y=${y - 1}>${title}</text>
    ${state === undefined || state === title ? nothing : svg`<title>${state}</title>`}</g>`;
}

/** What a figure shows, from which an export lays it out again for paper. */
export interface ShownNetwork {
  flow: Flow;
  asked: Pair | undefined;
}

export const networkIn = (figure: Element): ShownNetwork | undefined =>
  figure.querySelector<Element & { network: ShownNetwork }>("g.network")?.network;

export function networkFigure(
  flow: Flow,
  room: Room = { width: 400, height: 250 },
  asked?: Pair,
): TemplateResult {
  const { nodes, edges, bounds, omitted } = layOutNetwork(flow, room, asked);
  const shapes = [
    edges.map((edge) => edgeGroup(edge, drawArrow(edge.curve))),
    edges.map(drawCaption),
    nodes.map(drawNode),
  ];
  return html`${figure(bounds, "Flow network", svg`<g class="network" .network=${{ flow, asked }}>${shapes}</g>`)}
    ${omitted > 0 ? html`<p class="aside">${count(omitted, "more state is", "more states are")} not drawn.</p>` : nothing}`;
}

/** `question` is what the network decides. The flow so far is written after it. */
export function networkPanel(flow: Flow, question: unknown, room: Room): Panel {
  const legend = flow.cut
    ? "The cut is ringed, with its partners: it holds more than they can take."
    : (flow.path?.states.length ?? 0) > 2
      ? "A dashed arrow is a backward edge: it takes flow back."
      : undefined;
  return {
    name: "The network",
    title: html`${question} ${flow.amounts ? html`<b class="number">Flow ${fraction(flow.amounts.total)} of 1</b>` : nothing}`,
    body: () => html`${networkFigure(flow, room)}${legend ? aside(legend) : nothing}`,
  };
}

export const networkStyles = css`
  .edge.flow-carrying { --stroke: var(--ink); --words: var(--ink); --weight: 1.8; }
  .edge.flow-forward { --stroke: var(--good); --words: var(--good); --weight: 3; font-weight: 650; }
  .edge.flow-backward { --stroke: var(--keyword); --words: var(--keyword); --weight: 3; font-weight: 650; }
  .edge.flow-cut { --stroke: var(--bad); --words: var(--bad); --weight: 2; }
  .edge.flow-asked { --stroke: var(--highlight); --words: var(--highlight); --weight: 2; font-weight: 650; }
  .node.in-cut > .halo { stroke: var(--bad); stroke-width: 2; }
`;
