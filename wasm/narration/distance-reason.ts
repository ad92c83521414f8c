/** Why one pair has its value, from the details that the core gives of it. */
import type { Fraction, Pair, Side, Unfolded } from "../protocol/index.ts";
import { fittingRounded } from "./costs.ts";
import { describeLabels } from "./distance.ts";
import { canDo, movesOn, number, opposite, stateOn } from "./phrases.ts";
import { plain, type Sentence, say } from "./sentence.ts";
import { type CostlyShipment, costly, describeShipment, type Shipment } from "./shipments.ts";

/** In characters. The rest of the sentence needs the room more. */
const LONGEST_LEAD = 70;

/** What tells two states apart before any mass moves, if anything does. */
export function describeDifference({ pair, labels, attack, tables }: Unfolded): Sentence | undefined {
  if (labels) return describeLabels(pair, labels);
  const table = attack && tables[attack.table];
  return attack && table?.[opposite(attack.side)].length === 0
    ? canDo(pair, attack.side, table.action)
    : undefined;
}

/** For a pair whose value needs no coupling. */
export function describeSettled(unfolded: Unfolded): Sentence {
  const difference = describeDifference(unfolded);
  if (difference)
    return say`${difference}. That tells them apart at once, so they are as far apart as can be: 1.`;
  return unfolded.pair[0] === unfolded.pair[1]
    ? say`A state is at distance 0 from itself.`
    : say`Neither state can move, and their labels agree. So nothing tells them apart, and they are at 0.`;
}

/** A move of one state of a pair, and the other's reply. */
export interface Exchange {
  pair: Pair;
  action: string;
  attacker: Side;
  /** Whether the attacker had other moves to choose from, and the defender other replies. */
  hasChoice: boolean;
}

export function describeExchange({ pair, action, attacker, hasChoice }: Exchange): Sentence {
  if (!hasChoice) return action === "" ? say`After one move` : say`After ${{ action }}`;
  const [own, other] = [stateOn(pair, attacker), stateOn(pair, opposite(attacker))];
  const named = say`After ${own}'s most telling ${movesOn(action, "move")} and ${other}'s best reply`;
  return plain(named).length <= LONGEST_LEAD ? named : say`After the most telling move and its best reply`;
}

const isOf = (pair: Pair | undefined, { pair: [s, t] }: Shipment): boolean =>
  s === pair?.[0] && t === pair[1];

/** The shipment that a sentence names. One that comes back to `pair` is no cause of its distance: it repeats the others. */
export const dearestCause = (shipments: Shipment[], pair?: Pair): CostlyShipment | undefined =>
  costly(shipments).find((shipment) => !isOf(pair, shipment));

interface Payments {
  shipments: Shipment[];
  discount?: Fraction;
  /** The pair whose value they make, where mass that comes back to it pays that same value. */
  pair?: Pair;
  /** The details of the dearest cause's pair. */
  cause?: Unfolded;
}

/** Which mass pays, after the opening words `lead`. */
export function describePayments(
  lead: Sentence,
  { shipments, discount = "1", pair, cause }: Payments,
): Sentence {
  const paying = costly(shipments);
  const again = paying.find((shipment) => isOf(pair, shipment));
  const dearest = dearestCause(shipments, pair);
  const scaled = discount === "1" ? [] : say` The discount multiplies the cost by ${number(discount)}.`;
  if (!dearest && again)
    return say`${lead}, all the mass that pays comes back to this same pair, and pays ${number(again.cost)} again.${scaled}`;
  if (!dearest) return say`${lead}, all the mass can be matched at no cost.`;
  const first = say`${lead}, ${describeShipment(dearest, "must move")}`;
  const difference = cause && describeDifference(cause);
  const caused = difference ? say`${first}: ${difference}` : first;
  const rest =
    paying.length > (again ? 2 : 1)
      ? say` That is the dearest of ${paying.length} parts that cost something.`
      : again
        ? say` Another ${number(again.mass)} comes back to this same pair, and pays again.`
        : shipments.length > 1
          ? say` The rest is matched for free.`
          : [];
  return fittingRounded([
    say`${caused}.${rest}${scaled}`,
    say`${caused}.${rest}`,
    say`${first}.${rest}`,
    say`${first}.`,
  ]);
}

export const describeBisimilar = (pair: Pair): Sentence =>
  say`${stateOn(pair, "left")} and ${stateOn(pair, "right")} are bisimilar: every move of one has a reply by the other whose mass goes to states that are bisimilar again, so nothing is ever paid.`;

/** A pair whose best move and reply cannot be matched without `mass` on states that differ at once, such as `end`. */
export interface Risk {
  pair: Pair;
  mass: Fraction;
  end: Unfolded | undefined;
}

/** The wordings of a sentence that names a difference where there is room for it. */
function naming(end: Unfolded | undefined, wording: (example: Sentence) => Sentence): Sentence {
  const difference = end && describeDifference(end);
  return fittingRounded([...(difference ? [wording(say` (${difference})`)] : []), wording([])]);
}

/** Why a pair that does not differ at once is at distance 1. */
export function describeCertainty(exchange: Exchange, risk: Risk | undefined): Sentence {
  if (!risk)
    return say`However the mass is matched, move after move, the chance of reaching a difference never goes away. So one surely shows in the end.`;
  const { pair, mass, end } = risk;
  const isOwn = String(pair) === String(exchange.pair);
  const lead = isOwn ? describeExchange({ ...exchange, hasChoice: false }) : say`Later, at ${{ pair }}`;
  const amount = mass === "1" ? say`all` : say`${number(mass)} of`;
  const rest =
    mass !== "1"
      ? " The rest runs such a risk again and again, so in the end all of it does."
      : isOwn
        ? ""
        : " Every matching ends in such a difference.";
  return naming(
    end,
    (example) => say`${lead}, ${amount} the mass must go to states that differ${example}.${rest}`,
  );
}

/** Of a pair's mass, `back` comes back to the pair, and `paid` first reaches one at distance 1, such as `end`. */
export interface Loop {
  back: Fraction;
  paid: Fraction;
  /** Each move has multiplied both by it. */
  discount: Fraction;
  /** Whether some of the mass comes back by way of other pairs. */
  isIndirect: boolean;
  end: Unfolded | undefined;
}

/** The equation that a loop gives for the distance `value`. */
export function describeLoop({ back, paid, discount, end }: Loop, value: Fraction): Sentence {
  const lead = discount === "1" ? "In time" : "With the discount";
  const equation = say`d = ${number(paid)} + ${number(back)} × d`;
  return naming(
    end,
    (example) =>
      say`${lead}, ${number(back)} of the mass comes back to this pair, and ${number(paid)} reaches a difference${example}. So the distance solves ${equation}: it is ${number(value)}.`,
  );
}
