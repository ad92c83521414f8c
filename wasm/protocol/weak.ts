/** Combined and weak transitions: how a state answers, or why it cannot. docs/weak.md has the definitions. */
import type { Distribution, Fraction, Side, StateName, Transition, Weight } from "./model.ts";

/** What may answer a move: one transition, a mixture of transitions, or a scheduler that also takes silent steps. */
export type Variant = "strong" | "combined" | "weak";

/** A share of what must be reached. */
export interface Target {
  weight: Fraction;
  /** The states that count for it, among those in which an answer can end. Two targets can share a state. */
  states: StateName[];
  /** Where a move is answered: its successors that this target stands for. Those with the same `states` are one. */
  of?: StateName[];
  /** Where a formula is evaluated: the branch, as a node of the answer's tree. */
  node?: number;
  /** Every state counts, as for the branch `true`. */
  any?: boolean;
}

/** A combined or weak transition. In a mixture, every step starts in the answering state, and `flow` is its weight. */
export interface Scheduler {
  /** Breadth first from the answering state. None if it stays where it is. */
  steps: {
    transition: Transition;
    /** The step comes after the visible action, so a transition can be listed twice. False if the action is silent. */
    after: boolean;
    /** How often it is taken, on average. In a loop this can be more than 1. */
    flow: Fraction;
    /** The probability of taking it, each time that its state is reached. */
    chance: Fraction;
  }[];
  /** Where it stops. */
  result: Distribution;
}

/** All the answers of a state, as points that give the mass in each of two or three groups of states. */
export interface Hull {
  /** The group without a `target` holds all other states. */
  groups: { states: StateName[]; target?: number }[];
  /** The corners of the convex hull, in order around it. There can be just one or two. */
  corners: Fraction[][];
  /** The state's ordinary transitions with the action. */
  moves: { transition: Transition; point: Fraction[] }[];
  /** What is needed. */
  needed: Fraction[];
  /** There are two groups, and more than `needed` in the first would do too. */
  atLeast: boolean;
}

export type Refutation =
  /** No scheduler does the action with probability 1. `possible`: some path does it. */
  | { kind: "action"; possible: boolean }
  /**
   * The dual of the linear program. Each target has a price, and a state scores the highest price among the targets
   * that it counts for. Whatever meets the targets scores at least `needed` on average, and no answer gets more than
   * `best`, which is less. If all prices are 0 or 1, the two are probabilities of ending in a state that scores 1.
   */
  | {
      kind: "scores";
      prices: Fraction[];
      /** For each state in which an answer can end. With null, answers that can end there are left out. */
      scores: [StateName, Fraction | null][];
      needed: Fraction;
      best: Fraction;
      /** An answer that scores `best`. */
      closest: Scheduler;
    };

/** Whether a state has a combined or weak transition that meets some targets, with the checked evidence. */
export type Reply = {
  variant: Exclude<Variant, "strong">;
  state: StateName;
  action: string;
  /** The variant is weak and the action is silent, so no step at all is an answer too. */
  silent: boolean;
  targets: Target[];
  /** If the targets make two or three groups of states. */
  hull?: Hull;
} & (
  | {
      holds: true;
      scheduler: Scheduler;
      /** How much of the mass that stops in a state goes to each target. */
      shares: { state: StateName; target: number; mass: Fraction }[];
    }
  | { holds: false; refutation: Refutation }
);

/** The transition of `side`, and how the other state of a pair answers it. */
export interface AnsweredMove {
  side: Side;
  transition: Transition;
  /** Absent if more states can be reached than are shown. So it is wherever a `Reply` is optional. */
  reply?: Reply;
  /** With `reply`: the weight function, from the left state's side to the right one's. */
  weights?: Weight[];
}

/**
 * The steps of `classes` and `bisim` with a variant: `blocks`, each `separate`, and `settled`. For `bisim` they are
 * about the states that the subjects reach, and end when those part. Those of `sim`: `candidates`, each `drop`, and `settled`. Above 200 states there is only
 * `settled`.
 */
export type WeakStep =
  /** States with equal labels start in one block. */
  | { kind: "blocks"; blocks: StateName[][] }
  | {
      kind: "separate";
      block: StateName[];
      /**
       * `sure`: can a state end in the one target with probability 1? `best`: with what probability can it end there
       * at most? `answer`: can it give each target its weight?
       */
      test: "sure" | "best" | "answer";
      action: string;
      silent: boolean;
      /** Blocks as they were before this step. For `sure` and `best` there is one, of weight 1. */
      targets: { weight: Fraction; states: StateName[] }[];
      /** Highest first. `value` is the probability for `best`, and otherwise 1 for yes and 0 for no. It is null if the action cannot be done surely. */
      parts: { states: StateName[]; value: Fraction | null }[];
      /** What the first state of the first part can do, and why the first state of the second part cannot. */
      replies: [Reply, Reply];
      /** All blocks after this step. */
      blocks: StateName[][];
    }
  /** Each state that the left subject reaches, with the states of equal labels that the right one reaches. */
  | { kind: "candidates"; candidates: [StateName, StateName[]][] }
  /** The states of `dropped` cannot answer the transition, so they do not simulate its source. `reply` is about the first. */
  | { kind: "drop"; transition: Transition; dropped: StateName[]; kept: StateName[]; reply: Reply }
  /** `count` is the number of blocks, or for `sim` of pairs. `holds` is the verdict of `bisim` or `sim`. */
  | { kind: "settled"; count: number; holds?: boolean };

export interface WeakDetails {
  /** In place of `pair`, with a variant: how the states of a related pair answer each other's moves. */
  replies: { request: { pair: [StateName, StateName] }; reply: { moves: AnsweredMove[] } };
  /**
   * For a "no" of `bisim`, `sim`, `bisimulation` or `simulation`: the first freer variant in which it is a yes. Null
   * if there is none, or if the model is too large to find that out in passing.
   */
  freer: { request: Record<string, never>; reply: { variant: Exclude<Variant, "strong"> | null } };
}
