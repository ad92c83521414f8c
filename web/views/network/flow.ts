/** The flow in a network, as the steps of Check report it. */

import type { Fraction, Lifting, Network, Pair, StateName, Step } from "../../../wasm/protocol/index.ts";
import { pairKey } from "../../base/text/pair-key.ts";

export interface Flow {
  network: Network;
  /** What each left state has placed and each right state has received. Absent when only the cut is known. */
  amounts?: {
    placed: ReadonlyMap<StateName, Fraction>;
    received: ReadonlyMap<StateName, Fraction>;
    /** By `pairKey`. */
    across: ReadonlyMap<string, Fraction>;
    total: Fraction;
  };
  /** The augmenting path of the current step. */
  path?: { states: StateName[]; amount: Fraction };
  /** The pair that has just become an edge. */
  added?: Pair;
  cut?: { states: StateName[]; image: StateName[] };
}

export function reduceFlow(flow: Flow | undefined, step: Step): Flow | undefined {
  if (step.kind === "network") {
    return {
      network: step,
      amounts: { placed: new Map(), received: new Map(), across: new Map(), total: "0" },
    };
  }
  if (!flow?.amounts) return flow;
  const { network, amounts } = flow;
  if (step.kind === "checked") {
    return { network, amounts, cut: step.holds ? undefined : { states: step.cut, image: step.image } };
  }
  if (step.kind !== "augment") return flow;
  const across = new Map(amounts.across);
  for (const [from, to, amount] of step.hops) across.set(pairKey([from, to]), amount);
  return {
    network,
    path: { states: step.path, amount: step.amount },
    amounts: {
      placed: new Map(amounts.placed).set(step.path[0] ?? "", step.source),
      received: new Map(amounts.received).set(step.path.at(-1) ?? "", step.sink),
      across,
      total: step.total,
    },
  };
}

export function flowOf(lifting: Lifting): Flow {
  if (!lifting.holds) return { network: lifting, cut: { states: lifting.cut, image: lifting.image } };
  return {
    network: lifting,
    amounts: {
      placed: new Map(lifting.left),
      received: new Map(lifting.right),
      across: new Map(lifting.weights.map(([from, to, weight]) => [pairKey([from, to]), weight])),
      total: "1",
    },
  };
}
