import type { Lifting } from "./lifting.ts";
import type { FormulaTree } from "./logic.ts";
import type { Distribution, Pair, Side, StateName, Subject, Transition } from "./model.ts";
import type { StoryStep } from "./story.ts";
import type { Reply, Variant } from "./weak.ts";

/** Why two subjects are not related. The liftings are of bisimilarity or of similarity. */
export type Mismatch =
  | { kind: "labels"; left: string[]; right: string[] }
  /**
   * `transition` belongs to `side`. `replies` are the other side's transitions with its action; each fails.
   * In every lifting, `left` belongs to the left subject.
   */
  | {
      kind: "move";
      side: Side;
      transition: Transition;
      replies: { transition: Transition; lifting: Lifting }[];
      /** The number of replies beyond those listed. */
      more: number;
      /** With a combined or weak variant, `replies` is empty, and this says why the other side has no answer. */
      reply?: Reply;
    }
  | { kind: "distributions"; lifting: Lifting };

export interface ComparisonAnswer {
  query: "bisim" | "sim";
  line: number;
  /** Always given. */
  variant?: Variant;
  holds: boolean;
  subjects: [Subject, Subject];
  /** If it holds: a bisimulation or simulation that relates the subjects. */
  relation?: Pair[];
  /**
   * In place of `relation`, for `bisim` above 200 states. A combined or weak `bisim` always has them. A combined or weak
   * `sim` above 200 states has both, and relates the classes' first states.
   */
  classes?: StateName[][];
  /** Whether `relation` is Algorithm 2's Visited − NotBisim. Otherwise the model was too large for it. */
  onTheFly?: boolean;
  /** If it fails: the move that cannot be matched. */
  mismatch?: Mismatch;
  /** If it fails: true of the left subject and false of the right one. */
  formula?: string;
  /** The formula's modal depth. For the strong variant, it is the level at which the approximants part. */
  depth?: number;
  /** The formula, unless it is too large to draw. The details `satisfying` and `why` are about its nodes. */
  tree?: FormulaTree;
  /** With every formula: why it tells the subjects apart, one modality a step. Each step is the cause of the one before. */
  story?: StoryStep[];
  /** Why a failed `bisim` has no formula. */
  noFormula?: string;
}

/** How the two states of a related pair answer each other's moves. */
export interface PairEvidence {
  /** The transition of `side` is answered by the other one; `lifting` holds the weight function. */
  matches: { side: Side | "both"; left: Transition; right: Transition; lifting: Lifting }[];
}

/**
 * The steps of Algorithm 2, between which come those of Check.
 *
 * A step's `depth` is the number of calls below the one in which it happens: Bisim is at 0, Bis at 1, and
 * each of Match, MatchAction, MatchDistribution, Close and Check is one deeper than its caller. `start`,
 * `bis`, `match`, `action`, `distribution`, `close` and `network` enter a call; all deeper calls have returned.
 * When a subject is a distribution, Bis calls MatchDistribution in place of Match.
 */
export type BisimStep =
  | { kind: "start"; query: "bisim" | "sim"; subjects: [Subject, Subject] }
  /** Visited and Assumed are emptied. `run` counts from 1. */
  | { kind: "bis"; run: number; known: number }
  /** The pair joins Visited. `actions` are those of either state (for `sim`, of the left one). */
  | { kind: "match"; pair: Pair; actions: string[] }
  /** In Match: the states' labels differ, so no action is tried. */
  | { kind: "labels"; pair: Pair; left: string[]; right: string[] }
  | { kind: "action"; pair: Pair; action: string; left: Transition[]; right: Transition[] }
  /** `cell` is the (i, j) of b_ij, from 0, and `ids` are the two transitions. Absent for the subjects. */
  | {
      kind: "distribution";
      left: Distribution;
      right: Distribution;
      cell?: [number, number];
      ids?: [number, number];
    }
  /** `refuted` returns false; `assumed` adds the pair to Assumed and returns true; `new` calls Match. */
  | {
      kind: "close";
      pair: Pair;
      outcome: "refuted" | "assumed" | "new" /** Its Match has not returned yet. */;
      open: boolean;
    }
  /** MatchAction returns. Match stops at the first action that fails. */
  | {
      kind: "actionResult";
      pair: Pair;
      action: string;
      holds: boolean;
      /** The numbers of left and right transitions that were compared. */
      counts: [number, number];
      unmatched?: { side: Side; transition: Transition };
    }
  /** Match returns, and so does the Close that called it. If it fails, the pair joins NotBisim. */
  | { kind: "matchResult"; pair: Pair; holds: boolean }
  /** In Match, after its result: the pair failed but is in Assumed. The next step is `bis`. */
  | { kind: "wrongAssumption"; pair: Pair }
  /** `size` is the number of pairs in Visited − NotBisim. */
  | { kind: "done"; holds: boolean; runs: number; size: number };

export interface ClassesAnswer {
  query: "classes";
  line: number;
  /** Always given. */
  variant?: Variant;
  classes: StateName[][];
}

export interface ApproximantsAnswer {
  query: "approximants";
  line: number;
  /** The classes of ∼₀, ∼₁, … up to the first that is stable. */
  levels: StateName[][][];
}

/**
 * The steps of `classes` and `approximants`: level 0, then for each further level its splits and its result.
 * Above 1,000 states there are no splits and no `blocks`.
 */
export type RefinementStep =
  | {
      kind: "split";
      /** The level that is being worked out. `block` is a block of the level before. */
      level: number;
      block: StateName[];
      parts: StateName[][];
      /** Why the first states of later parts differ from that of the first. The liftings are of the level before. */
      reasons: { pair: Pair; mismatch: Mismatch }[];
    }
  | { kind: "level"; level: number; count: number; blocks?: StateName[][] }
  /** The next level would split nothing, so `level` is bisimilarity. */
  | { kind: "stable"; level: number; count: number };
