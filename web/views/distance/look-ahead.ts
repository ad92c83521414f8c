/** Follows the best attacks and their couplings from a pair, to find where its distance comes from. */
import { geometricSum, productOf, sumOf } from "../../../wasm/narration/arithmetic.ts";
import type { Loop, Risk } from "../../../wasm/narration/distance-reason.ts";
import { costly, shipmentsOfCoupling } from "../../../wasm/narration/shipments.ts";
import type { Fraction, Pair } from "../../../wasm/protocol/index.ts";
import { pairKey } from "../../base/text/pair-key.ts";
import type { Context } from "./choice.ts";
import { openPair } from "./open-pair.ts";

/** A search asks the core about each pair, so it gives up after this many. */
const MOST_SEARCHED = 24;
/** Stands for every pair at distance 1. */
const APART = "";

type Asker = Pick<Context, "detail">;

/** A distance as a weighted sum of other distances, by the keys of their pairs. */
type Equation = Map<string, Fraction>;

/** For a pair at distance 1: the nearest move that cannot be matched without some states that differ at once. */
export function nearestRisk(asker: Asker, start: Pair): Risk | undefined {
  const queue = new Map([[pairKey(start), start]]);
  for (const pair of queue.values()) {
    const [left, right] = openPair(asker, pair)?.step?.moves ?? [];
    if (!left || !right || queue.size > MOST_SEARCHED) return undefined;
    // The first iterate is 1 for the pairs that differ at once, and 0 for all others.
    const coupled = asker.detail("coupling", { pair, transitions: [left.id, right.id], round: 1 });
    if (!coupled) return undefined;
    const [dearest] = costly(shipmentsOfCoupling(coupled));
    if (dearest) return { pair, mass: coupled.cost, end: asker.detail("hausdorff", { pair: dearest.pair }) };
    for (const [s, t] of coupled.plan) queue.set(pairKey([s, t]), [s, t]);
  }
  return undefined;
}

function addTerm(equation: Equation, key: string, weight: Fraction): void {
  equation.set(key, sumOf([equation.get(key) ?? "0", weight]));
}

/** Solves the equation of `key`, and puts the result into the others. Fails if all its mass comes back to it. */
function eliminate(equations: Map<string, Equation>, key: string): boolean {
  const own: Equation = equations.get(key) ?? new Map();
  const again = own.get(key) ?? "0";
  if (again === "1") return false;
  equations.delete(key);
  own.delete(key);
  for (const equation of equations.values()) {
    const weight = equation.get(key);
    if (weight === undefined) continue;
    equation.delete(key);
    const visits = productOf(weight, geometricSum(again));
    for (const [next, share] of own) addTerm(equation, next, productOf(visits, share));
  }
  return true;
}

/** For a pair whose distance is strictly between 0 and 1: how much of its mass comes back to it, if any does. */
export function loopAt(asker: Asker, start: Pair, discount: Fraction): Loop | undefined {
  const home = pairKey(start);
  const queue = new Map([[home, start]]);
  const equations = new Map<string, Equation>();
  let end: Pair | undefined;
  for (const [key, pair] of queue) {
    const coupled = openPair(asker, pair)?.step?.coupled;
    if (!coupled || queue.size > MOST_SEARCHED) return undefined;
    const equation: Equation = new Map();
    for (const { pair: next, mass, cost } of costly(shipmentsOfCoupling(coupled))) {
      addTerm(equation, cost === "1" ? APART : pairKey(next), productOf(discount, mass));
      if (cost === "1") end ??= next;
      else queue.set(pairKey(next), next);
    }
    equations.set(key, equation);
  }
  const isIndirect = [...equations].some(([key, equation]) => key !== home && equation.has(home));
  if (![...queue.keys()].slice(1).every((key) => eliminate(equations, key))) return undefined;
  const [back, paid] = [home, APART].map((key) => equations.get(home)?.get(key));
  if (!back || !paid || !end) return undefined;
  return { back, paid, discount, isIndirect, end: asker.detail("hausdorff", { pair: end }) };
}
