/** The answer to `distances` crosses from the core with each long fraction only once. This builds its matrices. */
import type { DistancesAnswer, Fraction } from "../protocol/index.ts";

export interface PackedDistances extends Omit<DistancesAnswer, "lower" | "upper"> {
  /** For each pair of classes, where its bounds stand in `lower` and `upper`. */
  positions: number[][];
  lower: Fraction[];
  /** Null if it is the same as `lower`. */
  upper: Fraction[] | null;
}

export function withMatrices({ positions, lower, upper, ...rest }: PackedDistances): DistancesAnswer {
  const matrixOf = (bounds: Fraction[]): Fraction[][] =>
    positions.map((row) =>
      row.map((position) => {
        const bound = bounds[position];
        if (bound === undefined) throw new Error("internal error: a pair of classes has no distance");
        return bound;
      }),
    );
  return { ...rest, lower: matrixOf(lower), upper: matrixOf(upper ?? lower) };
}
