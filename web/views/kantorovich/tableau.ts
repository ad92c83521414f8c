/** The transport table after each step of the simplex. */
import type { Cell, Distribution, Fraction, Step } from "../../../wasm/protocol/index.ts";
import { type PersistentList, push } from "../../components/player/persistent-list.ts";

export interface Tableau {
  left: Distribution;
  right: Distribution;
  costs: Fraction[][];
  /** The cells of the plan, each with what it carries. */
  basis: [number, number, Fraction][];
  prices?: { rows: Fraction[]; columns: Fraction[]; reduced: Fraction[][] };
  /** The cell that has just been filled, or that enters. */
  current?: Cell;
  cycle?: { cells: Cell[]; amount: Fraction; leaving: Cell };
  cost: Fraction;
  /** What the plan cost before each pivot. */
  earlierCosts: PersistentList<Fraction>;
}

export const noTableau: Tableau = {
  left: [],
  right: [],
  costs: [],
  basis: [],
  cost: "0",
  earlierCosts: undefined,
};

export function reduceTableau(tableau: Tableau, step: Step): Tableau {
  switch (step.kind) {
    case "table":
      return { ...noTableau, left: step.left, right: step.right, costs: step.costs };
    case "corner":
      return {
        ...tableau,
        basis: [...tableau.basis, [...step.cell, step.amount]],
        current: step.cell,
        cost: step.cost,
      };
    case "prices":
      return { ...tableau, prices: step, current: undefined, cost: step.cost };
    case "enter":
      return { ...tableau, current: step.cell };
    case "cycle":
      return { ...tableau, cycle: { cells: step.cycle, amount: step.amount, leaving: step.cell } };
    case "pivot": {
      const earlierCosts = push(tableau.earlierCosts, step.before);
      return {
        ...tableau,
        basis: step.basis,
        cost: step.cost,
        earlierCosts,
        prices: undefined,
        cycle: undefined,
      };
    }
    default:
      return tableau;
  }
}
