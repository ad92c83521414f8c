/** The transport table after each step of the simplex. */
import { type Basis, detour } from "../../../wasm/narration/basis.ts";
import type { Cell, Distribution, Fraction, Step, TransportStep } from "../../../wasm/protocol/index.ts";
import { type PersistentList, push } from "../../components/player/persistent-list.ts";

export interface Tableau {
  /** The kind of the last step. */
  phase: TransportStep["kind"];
  left: Distribution;
  right: Distribution;
  costs: Fraction[][];
  basis: Basis;
  prices?: { rows: Fraction[]; columns: Fraction[]; reduced: Fraction[][] };
  /** The cell that has just been filled, or that enters. */
  current?: Cell;
  /** The entering cell, and then its detour. They gain and lose mass in turn. */
  cycle: Cell[];
  leaving?: Cell;
  cost: Fraction;
  firstCost: Fraction;
  /** What the plan cost before each pivot. */
  earlierCosts: PersistentList<Fraction>;
}

export const noTableau: Tableau = {
  phase: "table",
  left: [],
  right: [],
  costs: [],
  basis: [],
  cycle: [],
  cost: "0",
  firstCost: "0",
  earlierCosts: undefined,
};

function changesOf({ basis, earlierCosts }: Tableau, step: Step): Partial<Tableau> {
  switch (step.kind) {
    case "table":
      return { ...noTableau, left: step.left, right: step.right, costs: step.costs };
    case "corner": {
      const { cell, amount, cost } = step;
      return { phase: "corner", basis: [...basis, [...cell, amount]], current: cell, cost, firstCost: cost };
    }
    case "prices":
      return {
        phase: "prices",
        prices: step,
        current: undefined,
        cycle: [],
        leaving: undefined,
        cost: step.cost,
      };
    case "enter":
      return { phase: "enter", current: step.cell, cycle: [step.cell, ...detour(basis, step.cell)] };
    case "cycle":
      return { phase: "cycle", leaving: step.cell, prices: undefined };
    case "pivot":
      return {
        phase: "pivot",
        basis: step.basis,
        cost: step.cost,
        earlierCosts: push(earlierCosts, step.before),
      };
    case "optimal":
      return { phase: "optimal" };
    default:
      return {};
  }
}

export const reduceTableau = (tableau: Tableau, step: Step): Tableau => ({
  ...tableau,
  ...changesOf(tableau, step),
});
