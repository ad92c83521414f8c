/**
 * Reads the used cells of a transport table as the tree that they form, whose nodes are the rows and columns.
 * It only chooses the order in which a step's numbers are explained; the numbers themselves are the core's.
 */
import type { Cell, Fraction, Side, Step } from "../protocol/index.ts";

/** The used cells, each with what it carries. */
export type Basis = [row: number, column: number, carried: Fraction][];

/** The used cell that fixes the price of its row ("left") or its column ("right"), once the other is known. */
export interface PriceLink {
  cell: Cell;
  fixes: Side;
}

/** Breadth first from a row, so each link needs only a price that an earlier one has fixed. */
export function priceChain(basis: Basis, firstRow = 0): PriceLink[] {
  const chain: PriceLink[] = [];
  const unused = new Set(basis);
  const spread = (from: Side, line: number) => {
    for (const used of unused) {
      if (used[from === "left" ? 0 : 1] !== line) continue;
      unused.delete(used);
      chain.push({ cell: [used[0], used[1]], fixes: from === "left" ? "right" : "left" });
    }
  };
  spread("left", firstRow);
  for (const { cell, fixes } of chain) spread(fixes, cell[fixes === "left" ? 0 : 1]);
  return chain;
}

/** The used cells that lead from an unused cell's row to its column. They are walked forwards and back in turn. */
export function detour(basis: Basis, [row, column]: Cell): Cell[] {
  const path: Cell[] = [];
  let [side, line]: [Side, number] = ["right", column];
  for (const { cell, fixes } of priceChain(basis, row).reverse()) {
    if (fixes !== side || cell[side === "left" ? 0 : 1] !== line) continue;
    path.unshift(cell);
    [side, line] = side === "left" ? ["right", cell[1]] : ["left", cell[0]];
  }
  return path;
}

/** The used cells after step `index` of a trace of the simplex. */
export function basisAt(steps: readonly Step[], index: number): Basis {
  const basis: Basis = [];
  for (let at = index; at >= 0; at--) {
    const step = steps[at];
    if (step?.kind === "pivot") return step.basis;
    if (step?.kind === "corner") basis.unshift([...step.cell, step.amount]);
  }
  return basis;
}
