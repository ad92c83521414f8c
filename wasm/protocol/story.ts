import type { Fraction, Side, StateName, Subject, Transition } from "./model.ts";
import type { Reply } from "./weak.ts";

/** An event that one side reaches with less probability than the side that satisfies the formula. */
export interface Shortfall {
  /** The other side's move. Absent where the subjects are distributions. */
  transition?: Transition;
  /** Nodes of the answer's tree. The event is "satisfies one of them". Empty if the answer has no tree. */
  targets: number[];
  /** The states of the left and of the right support that are in the event. */
  states: [StateName[], StateName[]];
  /** The left and the right probability of the event. */
  masses: [Fraction, Fraction];
  /** Their difference, which is positive. */
  gap: Fraction;
}

/** One step of the story of a "no". Only the last is not of the kind `mass` or `replies`. */
export type StoryStep = {
  /** Left and right. After the first step, they are successors that the event of the step before separates. */
  subjects: [Subject, Subject];
  /** The subject on this side satisfies `node`, and the other does not. */
  side: Side;
  /** A label, diamond or sum in the answer's tree. Absent if the answer has no tree. */
  node?: number;
  /** The middle of a very long story is left out: this many steps, just before this one. */
  skipped?: number;
} & (
  | { kind: "label"; label: string }
  /**
   * With a combined or weak variant: how `side` satisfies the modality, and why the other side cannot. The next step is
   * about a state in which the one stops and a state in which the other's closest answer stops. The story ends early
   * where more states can be reached than are shown.
   */
  | { kind: "replies"; can: Reply; cannot: Reply }
  /** The other side has no move with this transition's action. */
  | { kind: "action"; transition: Transition }
  | {
      kind: "mass";
      /** The move of `side`. Absent where the subjects are distributions. */
      transition?: Transition;
      /** The number of moves that `side` has with that action, this one included. */
      choices: number;
      /** The other side's moves with that action. The story follows the first, which comes closest. */
      replies: Shortfall[];
      /** The number of replies beyond those listed. */
      more: number;
    }
);
