/** Reads Check's result for a sum as shares: what each branch asks for, and which states can give it. */
import { sumOf } from "../../../wasm/narration/arithmetic.ts";
import { nodeAt, onlyDemand } from "../../../wasm/narration/notation.ts";
import type { Distribution, FormulaTree, Fraction, Round, SumReason } from "../../../wasm/protocol/index.ts";

/** One branch of a sum, or several that compete for the same states. */
export interface Share {
  branches: { node: number; rounds: Round[] }[];
  needed: Fraction;
  /** What each state gives, or at most can give. */
  sources: Distribution;
  given: Fraction;
}

/**
 * A sum that holds has a share for each branch. One that fails has a single share: the branches that the cut does
 * not reach, which ask for more than all their states have. So has a sum that only asks for a least probability.
 */
export function sharesOf(tree: FormulaTree, { node, lifting, claims }: SumReason): Share[] {
  const { parts } = nodeAt(tree, node);
  const { left, right } = lifting;
  const share = (places: number[], sources: Distribution): Share => ({
    branches: places.map((at) => ({ node: parts[at] ?? node, rounds: claims[at]?.[0]?.rounds ?? [] })),
    needed: sumOf(places.map((at) => right[at]?.[1] ?? "0")),
    sources,
    given: sumOf(sources.map(([, mass]) => mass)),
  });
  const supplied = (places: number[]): Share => {
    const fitting = new Set(
      places.flatMap((at) => claims[at] ?? []).flatMap(({ state, holds }) => (holds ? state : [])),
    );
    return share(
      places,
      left.filter(([state]) => fitting.has(state)),
    );
  };
  const only = onlyDemand(tree, node);
  if (only !== undefined) return [supplied([only])];
  if (!lifting.holds)
    return [supplied([...right.keys()].filter((at) => !lifting.image.includes(right[at]?.[0] ?? "")))];
  return right.map(([branch], at) =>
    share(
      [at],
      lifting.weights.filter(([, to]) => to === branch).map(([state, , mass]) => [state, mass]),
    ),
  );
}
