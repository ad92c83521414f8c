import type { Lifting } from "./lifting.ts";
import type { Distribution, Fraction, StateName, Subject, Transition } from "./model.ts";
import type { Notation } from "./notation.ts";
import type { Reply, Scheduler, Variant } from "./weak.ts";

/**
 * `sum` (the paper's ⊕) and `anyOf` (one of several sums) are about distributions. The one part of a `diamond`
 * or `box` is always one of these two, so `<a>φ` has a sum of one branch between.
 */
export interface FormulaNode {
  op:
    | "true"
    | "false"
    | "label"
    | "variable"
    | "not"
    | "and"
    | "or"
    | "diamond"
    | "box"
    | "mu"
    | "nu"
    | "sum"
    | "anyOf";
  /** Places in `nodes`, each before this node's own. */
  parts: number[];
  /** The label, the action (empty for the unnamed one) or the variable. */
  name?: string;
  /** Of a modality: `combined` for `<mix a>`, and `weak` for `<<a>>` and `[[a]]`. */
  variant?: Exclude<Variant, "strong">;
  /** Of a sum: one for each part. */
  weights?: Fraction[];
  /** A node that repeats or lies deep is shown under this name, and defined once. Written out, it can be huge. */
  alias?: string;
}

/** A formula in which equal subformulas are one node. */
export interface FormulaTree {
  nodes: FormulaNode[];
  root: number;
  /** The document's equations, if the formula uses them. */
  equations: { variable: string; body: number }[];
  /** For drawing it. Reports leave this out. */
  notation?: Notation;
}

/**
 * The round at which the variable of an enclosing fixed point stands. Round 0 is no states for μ and all states
 * for ν. `node` is null for the equations, and `round` is null for the fixed point itself.
 */
export interface Round {
  node: number | null;
  round: number | null;
}

/** `count` states, of which at most the first 2,000 are listed. */
export interface StateSet {
  states: StateName[];
  count: number;
}

export interface SatAnswer {
  query: "sat";
  line: number;
  /** With `at`. */
  holds?: boolean;
  at?: Subject;
  states: StateName[];
  /** The number of states in the model. */
  total: number;
  /** The formula as it was typed. */
  text: string;
  /** Present if the answer was checked only in part. It says what was left out, and why. */
  checkCutShort?: string;
  /** Absent, and with it the steps, above 2,000 subformulas. */
  tree?: FormulaTree;
}

export type SatStep =
  | EvaluationStep
  /** The last step, where the formula or the subject is about distributions. `node` is the root. */
  | { kind: "whole"; node: number };

/** In both, `rounds` holds the fixed points that are being iterated, outermost first. */
export type EvaluationStep =
  /** A subformula about states is worked out when it is first needed, and again when a variable in it changes. */
  | ({ kind: "subformula"; node: number; rounds: Round[] } & StateSet)
  /** The variable's value in this round. `stable`: no variable of this fixed point changed, so it is reached. */
  | ({
      kind: "round";
      node: number | null;
      variable: string;
      round: number;
      stable: boolean;
      rounds: Round[];
    } & StateSet);

export interface CharacteriseAnswer {
  query: "characterise";
  line: number;
  state: StateName;
  /** Each variable with its formula. The state's own comes first. */
  equations: [string, string][];
  /** The states that satisfy the first variable and the formula: those bisimilar to `state`. */
  states: StateName[];
  formula?: string;
  tree?: FormulaTree;
  /** Why there is no formula. */
  noFormula?: string;
}

/** `tree` is the right side of `variable`'s equation as it now is. It is absent above 2,000 subformulas. */
export type CharacteriseStep = { variable: string; tree?: FormulaTree } & (
  | { kind: "equation"; state: StateName }
  /** `last` is the last equation's variable. Rule 1 binds it by ν, 2 puts its formula into another, 3 drops it. */
  | { kind: "rule"; rule: 1 | 2 | 3; last: string }
  | { kind: "solved" }
);

/** A state satisfies a subformula, or does not. It is also the request that asks why. */
export interface Claim {
  node: number;
  state: StateName;
  rounds: Round[];
  holds: boolean;
}

/** Check for one sum. The network's right side is the sum's branches, named φ1, φ2, …. */
export interface SumReason {
  node: number;
  lifting: Lifting;
  /** For each branch, a claim about each state of the support. */
  claims: Claim[][];
}

/** One step of a reason. `true`, `false` and labels need none of the lists. */
export interface Reason {
  holds: boolean;
  /** For `not`, `and` and `or`: their parts. For a fixed point or variable: its body. */
  parts: Claim[];
  /** For a modality: the state's moves with its action, each against the sums behind it. */
  moves: { transition: Transition; holds: boolean; sums: SumReason[] }[];
  /**
   * For `<mix a>` and `<<a>>`, in place of `moves`: one for each sum behind it, or the first that holds. `parts` then
   * has claims about the states in which the scheduler, or the closest one, stops.
   */
  replies?: Reply[];
  /**
   * For a `[[a]]` that fails: a weak transition that can end outside its formula. Whether it holds or fails, `parts` has
   * claims about the states in which one can end, those that fail first.
   */
  scheduler?: Scheduler;
  /** For a sum or `anyOf`. */
  sums: SumReason[];
  /**
   * For a fixed point or variable. `round` is the one at which the variable stands, unless that is the fixed
   * point; round 0 has no parts. `changedIn` is the round in which the state joined (μ) or left (ν). Without it
   * the state never changed, and following the reasons can come round to the same claim.
   */
  fixedPoint?: { isLeast: boolean; round?: number; changedIn?: number };
}

/** For every answer with a `tree`. A fixed point that `rounds` leaves out stands at its final value. */
export interface FormulaDetails {
  satisfying: { request: { node: number; rounds?: Round[] }; reply: StateSet };
  why: {
    request: { node: number; rounds?: Round[] } & ({ state: StateName } | { distribution: Distribution });
    reply: Reason;
  };
}
