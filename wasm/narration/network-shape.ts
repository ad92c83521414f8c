/** How much there is to say about a flow. */
import type { Network, Pair } from "../protocol/index.ts";

/** The two states, if each distribution has just one. */
export function onlyPair({ left, right }: Pick<Network, "left" | "right">): Pair | undefined {
  const [[s], [t]] = [left, right];
  return s && t && left.length === 1 && right.length === 1 ? [s[0], t[0]] : undefined;
}

const choices = new WeakMap<Network, boolean>();

/** Whether both sides have several states, and some state has several partners. Otherwise the flow is plain to see. */
export function hasChoice(network: Network): boolean {
  const { left, right, edges } = network;
  const sharesEnd = (end: 0 | 1) => new Set(edges.map((edge) => edge[end])).size < edges.length;
  // Every augmenting path asks again, and a network may have thousands of edges.
  const answer =
    choices.get(network) ?? (left.length > 1 && right.length > 1 && (sharesEnd(0) || sharesEnd(1)));
  choices.set(network, answer);
  return answer;
}
