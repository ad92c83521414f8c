/** A coupling as a list of shipments, and the words for those that cost something. */
import type { Coupled, Fraction, KantorovichAnswer, Pair } from "../protocol/index.ts";
import { magnitude } from "./decimals.ts";
import { left, number, right } from "./phrases.ts";
import { type Sentence, say } from "./sentence.ts";

/** Mass that a coupling moves from a left state to a right one. */
export interface Shipment {
  pair: Pair;
  mass: Fraction;
  /** The distance of the pair, which each unit pays. Absent if the answer is too large to list it. */
  cost?: Fraction;
}

export type CostlyShipment = Required<Shipment>;

export const shipmentsOfCoupling = ({ plan, planCosts }: Coupled): Shipment[] =>
  plan.map(([from, to, mass], at) => ({ pair: [from, to], mass, cost: planCosts[at] }));

export function shipmentsOfAnswer({ plan, ground, value }: KantorovichAnswer): Shipment[] {
  return plan.map(([from, to, mass]) => {
    const listed = ground?.distances[ground.states.indexOf(from)]?.[ground.states.indexOf(to)];
    return { pair: [from, to], mass, cost: value === "0" || from === to ? "0" : listed };
  });
}

const share = ({ mass, cost }: CostlyShipment): number => magnitude(mass) * magnitude(cost);

/** Those that are known to cost something, the dearest first. */
export const costly = (shipments: Shipment[]): CostlyShipment[] =>
  shipments
    .filter(
      (each): each is CostlyShipment => each.cost !== undefined && each.cost !== "0" && each.mass !== "0",
    )
    .sort((a, b) => share(b) - share(a));

/** "1/10 from u to v, which are 1/2 apart". `verb` stands after the mass. */
export function describeShipment({ pair, mass, cost }: CostlyShipment, verb = ""): Sentence {
  const amount = mass === "1" ? say`all the mass` : say`${number(mass)}`;
  return say`${amount} ${verb && `${verb} `}from ${left(pair[0])} to ${right(pair[1])}, which are ${number(cost)} apart`;
}
