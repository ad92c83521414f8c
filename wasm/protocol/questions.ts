import type { CompareAnswer } from "./compare.ts";
import type {
  DistanceAnswer,
  DistanceDetails,
  DistanceStep,
  DistancesAnswer,
  StateMetricAnswer,
} from "./distance.ts";
import type { Diagnostic, ModelFile, ModelSize, ReadOptions } from "./document.ts";
import type {
  ApproximantsAnswer,
  BisimStep,
  ClassesAnswer,
  ComparisonAnswer,
  PairEvidence,
  RefinementStep,
} from "./equivalence.ts";
import type { GameDetails } from "./game.ts";
import type { FlowStep, LiftAnswer, Split } from "./lifting.ts";
import type { CharacteriseAnswer, CharacteriseStep, FormulaDetails, SatAnswer, SatStep } from "./logic.ts";
import type { Fraction, Pair, StateName } from "./model.ts";
import type { OwnRelationAnswer, RelationFault } from "./own-relation.ts";
import type { KantorovichAnswer, TransportStep } from "./transport.ts";
import type { WeakDetails, WeakStep } from "./weak.ts";

export type Answer = (
  | ComparisonAnswer
  | CompareAnswer
  | OwnRelationAnswer
  | LiftAnswer
  | KantorovichAnswer
  | ClassesAnswer
  | ApproximantsAnswer
  | SatAnswer
  | CharacteriseAnswer
  | DistanceAnswer
  | DistancesAnswer
  | StateMetricAnswer
) & {
  /** Messages that qualify the answer, and should be shown beside it. Names stand between backticks. */
  caveats?: string[];
};

/** One question's checked answer, or the reason why it has none. */
export type Outcome = { answer: Answer; notices: Diagnostic[] } | { error: Diagnostic };

/** `depth` is what "over" and "out" go by. */
export type Step = (
  | BisimStep
  | FlowStep
  | TransportStep
  | RefinementStep
  | WeakStep
  | SatStep
  | CharacteriseStep
  | DistanceStep
) & { depth: number };

/** A window on a question's trace. Every window of one trace has the same `total`, `cut` and `marks`. */
export interface Steps {
  steps: Step[];
  total: number;
  /** The trace ends at the limit on recorded steps. The answer is complete all the same. */
  cut: boolean;
  /** Restarts and failures, by step index from 0. Of failures, the first 500. */
  marks: { step: number; kind: "restart" | "failure" }[];
}

/** Evidence that is worked out when it is asked for, by its request's `kind`. */
export interface Details extends FormulaDetails, DistanceDetails, GameDetails, WeakDetails {
  /** For `bisim`, `sim`, `bisimulation` and `simulation`: a pair of the answer's relation that does not fail. */
  pair: { request: { pair: Pair }; reply: PairEvidence };
  /** For `bisimulation` and `simulation`: a pair that fails. */
  fault: { request: { pair: Pair }; reply: RelationFault };
  /** For `lift` that holds: the share, from 0 to 1, of each state's mass that goes into the first part. */
  split: { request: { shares: [StateName, Fraction][] }; reply: Split };
}

export interface RunOptions extends ReadOptions {
  /** Add each answer's trace, with a sentence for every step. */
  steps?: boolean;
  /** Take the model from these files: one model, or two to compare. The text then only defines and asks. */
  files?: ModelFile[];
}

/** What `run()` resolves to and `--json` prints. */
export interface Report {
  version: 1;
  model: ModelSize;
  answers: (Answer & { steps?: (Step & { text: string })[]; stepsCut?: boolean })[];
  notices: Diagnostic[];
  errors: Diagnostic[];
  /** For `pbisim minimise` and `pbisim convert`: the size of what was written, and where. */
  written?: { model: ModelSize; files: string[] };
}
