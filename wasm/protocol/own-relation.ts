import type { Mismatch } from "./equivalence.ts";
import type { Pair, Transition } from "./model.ts";
import type { Variant } from "./weak.ts";

/** Why one pair of the user's relation breaks the definition. */
export interface RelationFault {
  pair: Pair;
  /** Its liftings are of the user's relation. */
  mismatch: Mismatch;
  /** The move that has no reply. Absent when the labels differ. */
  move?: Transition;
  /** With these pairs, `reply` would answer the move. Absent when no (bi)simulation can hold `pair`. */
  remedy?: { reply: Transition; add: Pair[] };
  /** In place of `remedy`, with a combined or weak variant: with these pairs, the move would have an answer. */
  missing?: Pair[];
}

/** `bisimulation R` and `simulation R`. If R is not one, the answer holds the fault of its first failing pair. */
export type OwnRelationAnswer = {
  query: "bisimulation" | "simulation";
  line: number;
  /** Always given. */
  variant?: Variant;
  relationName: string;
  relation: Pair[];
} & (
  | { holds: true }
  | (RelationFault & {
      holds: false;
      failing: Pair[];
      /** What makes R a (bi)simulation. `remove` has exactly those of its pairs that none can hold. */
      mend: { remove: Pair[]; add: Pair[] };
    })
);
