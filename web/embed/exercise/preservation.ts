/**
 * Which formulas prove that two states are not related: those whose truth passes along every relation of the kind,
 * in every model.
 *
 * If t simulates s, a diamond passes from s to t, and a box from t to s. A negation turns the direction round, and
 * labels pass both ways. So does everything under a bisimulation. Besides, a modality must not see more of a move
 * than the variant's answers keep.
 */

import { nodeAt } from "../../../wasm/narration/notation.ts";
import type { FormulaNode, FormulaTree, Variant } from "../../../wasm/protocol/index.ts";

/** `up` is from the simulated state to the one that simulates it. */
export type Direction = "up" | "down" | "both";

export interface Unpreserved {
  /** A modality, or the negation that turns it the wrong way. */
  node: number;
  /**
   * `direction`: a simulating state may do more. `mixing`: it tells a mixture from the moves that it is made of.
   * `silence`: it counts silent steps.
   */
  cause: "direction" | "mixing" | "silence";
}

const REVERSED = { up: "down", down: "up", both: "both" } as const;

/** As far as `true`, `&` and `|` show it. */
function implies(tree: FormulaTree, premise: number, conclusion: number): boolean {
  const [from, to] = [nodeAt(tree, premise), nodeAt(tree, conclusion)];
  const conjuncts = from.op === "and" ? from.parts : [premise];
  const holds = (part: number) => part === premise || conjuncts.includes(part);
  if (to.op === "true" || holds(conclusion)) return true;
  return to.op === "and" ? to.parts.every(holds) : to.op === "or" && to.parts.some(holds);
}

/**
 * Whether a sum says only "surely ψ, and φ with at least p". If a mixture satisfies such a sum, so does that one of
 * its moves which gives φ the most.
 */
function isThreshold(tree: FormulaTree, sum: number): boolean {
  const [first = 0, second = first, ...others] = new Set(nodeAt(tree, sum).parts);
  return others.length === 0 && (implies(tree, first, second) || implies(tree, second, first));
}

function survivesMixing(tree: FormulaTree, { op, parts: [after = 0], variant }: FormulaNode): boolean {
  if (variant) return true;
  const choice = nodeAt(tree, after);
  const sums = choice.op === "anyOf" ? choice.parts : [after];
  // The distributions that satisfy one sum are a convex set, and those that satisfy one of several need not be.
  return op === "box" ? new Set(sums).size <= 1 : sums.every((sum) => isThreshold(tree, sum));
}

/** An outermost part that could be lost in this direction. */
export function unpreservedPart(
  tree: FormulaTree,
  variant: Variant,
  direction: Direction,
): Unpreserved | undefined {
  const queue: { node: number; way: Direction; negation?: number }[] = [{ node: tree.root, way: direction }];
  const seen = new Set<string>();
  for (const { node, way, negation } of queue) {
    if (seen.has(`${node} ${way}`)) continue;
    seen.add(`${node} ${way}`);
    const part = nodeAt(tree, node);
    const { op, name, parts } = part;
    if (op === "diamond" || op === "box") {
      if (way === (op === "box" ? "up" : "down")) return { node: negation ?? node, cause: "direction" };
      if (variant === "weak" && part.variant !== "weak") return { node, cause: "silence" };
      if (variant === "combined" && !survivesMixing(tree, part)) return { node, cause: "mixing" };
    }
    const bodies = tree.equations.flatMap(({ variable, body }) =>
      op === "variable" && variable === name ? body : [],
    );
    for (const next of [...parts, ...bodies]) {
      queue.push(
        op === "not"
          ? { node: next, way: REVERSED[way], negation: negation === undefined ? node : undefined }
          : { node: next, way, negation },
      );
    }
  }
  return undefined;
}
