/** The distances of §6, and the function F whose least fixed point they are. */
import type { Distribution, Fraction, Pair, Side, StateName, Subject, Transition, Weight } from "./model.ts";

interface Measured {
  line: number;
  discount: Fraction;
  /** The pairs of classes that were explored, without those that differ in their labels or actions. */
  pairs: number;
  /** How many of them graph search put at distance 1. */
  pairsAtOne: number;
}

export interface DistanceAnswer extends Measured {
  query: "distance";
  /** Present when the two bounds are the same. */
  value?: Fraction;
  /** Proven bounds, at most 1e-9 apart. */
  lower: Fraction;
  upper: Fraction;
  subjects: [Subject, Subject];
}

export interface DistancesAnswer extends Measured {
  query: "distances";
  classes: StateName[][];
  /** Whether the two matrices are the same. */
  exact: boolean;
  lower: Fraction[][];
  upper: Fraction[][];
}

/** What a metric m says of a pair, and F(m) of it. */
export interface MetricEntry {
  pair: Pair;
  claimed: Fraction;
  needed: Fraction;
}

export type StateMetricAnswer = {
  query: "statemetric";
  line: number;
  metricName: string;
  discount: Fraction;
} & (
  | {
      holds: true;
      /** How many pairs the metric puts below 1. `entries` has the first 200. */
      checked: number;
      entries: MetricEntry[];
    }
  | ({ holds: false } & MetricEntry &
      (
        | { labels: [string[], string[]] }
        /** `reply` is the other state's best one, and absent if that state lacks the action. */
        | { side: Side; move: Transition; reply?: Transition }
      ))
);

/** A cell of a heat map: a short fraction, a number near a long one, or null for a pair that plays no part. */
export type Shade = Fraction | number | null;

/** The part of the table of distances that is drawn. */
export interface Board {
  rows: StateName[];
  columns: StateName[];
  /** False if some states have been left off. */
  whole: boolean;
  distances: Shade[][];
  /** The pair that the steps follow. Absent when they follow two distributions. */
  focus?: Pair;
}

export type DistanceStep =
  /** m₀ is 0 everywhere. So many rounds follow, and then the limit. */
  | { kind: "top"; board: Board; rounds: number }
  | {
      kind: "iterate";
      round: number;
      values: Shade[][];
      focus?: Pair;
      /** This iterate at the focus, or between the two distributions. */
      followed: Fraction;
      /** How many pairs of the board have risen, and the one that has risen most. */
      risen: number;
      steepest?: { pair: Pair; from: Fraction; to: Fraction };
    }
  | {
      kind: "limit";
      rounds: number;
      /** The last iterate is the distance already, on the whole board. */
      reached: boolean;
      focus?: Pair;
      last: Fraction;
      lower: Fraction;
      upper: Fraction;
    };

/** A row or column of a Hausdorff table. `worth` is the discounted cost of its best reply, or 1 without any. */
export interface HausdorffLine {
  transition: Transition;
  worth: Fraction;
  reply?: number;
}

export interface HausdorffTable {
  action: string;
  left: HausdorffLine[];
  right: HausdorffLine[];
  /** The Kantorovich distances, without the discount. */
  costs: Fraction[][];
}

/** F(m) at one pair, written out. */
export interface Unfolded {
  pair: Pair;
  value: Fraction;
  /** Of two states that differ at once, the distance questions give only an action that one of them lacks. */
  tables: HausdorffTable[];
  /** Present if they differ, and then there is no attack. */
  labels?: [string[], string[]];
  attack?: { table: number; side: Side; line: number };
}

/** A transport problem with its cheapest plan. */
export interface Coupled {
  left: Distribution;
  right: Distribution;
  cost: Fraction;
  plan: Weight[];
  /** The distance of each pair of the plan. */
  planCosts: Fraction[];
  /** Absent for more than 400 cells. */
  costs?: Fraction[][];
}

/** The probability with which a transition leads to a state. */
export interface Probability {
  from: StateName;
  transition: number;
  to: StateName;
}

/** A constant of the document whose value is a probability. */
export interface VariableConstant {
  name: string;
  value: Fraction;
}

export interface SweepPoint {
  probability: Fraction;
  /** The transition's distribution, with the rest rescaled. Empty when a constant varies. */
  distribution: Distribution;
  lower: Fraction;
  upper: Fraction;
  bisimilar: boolean;
}

export interface Sweep {
  /** In order: a grid, the value in the text, and each value at which the subjects become bisimilar. Of a
   * constant, only the values at which the document has no error. */
  points: SweepPoint[];
  /** They are bisimilar at every value between 0 and 1. */
  always: boolean;
  /** False if there were too many candidates to be sure of finding every such value. */
  complete: boolean;
}

/**
 * `round` chooses the iterate that F is applied to. Without it, that is the distance (its upper bound, if it is not
 * exact), or the metric of `statemetric`. Where `pair` may be left out, it is then the question's subjects.
 */
export interface DistanceDetails {
  board: { request: Record<string, never>; reply: Board };
  hausdorff: { request: { pair: Pair; round?: number }; reply: Unfolded };
  coupling: { request: { pair?: Pair; transitions?: [number, number]; round?: number }; reply: Coupled };
  /** The first transitions within reach that have a probability to vary, and the constants that can vary. */
  probabilities: {
    request: { pair?: Pair };
    reply: { transitions: Transition[]; more: number; constants?: VariableConstant[] };
  };
  sweep: { request: { pair?: Pair } & (Probability | { constant: string }); reply: Sweep };
}
