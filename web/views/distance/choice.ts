import type { Pair, Probability } from "../../../wasm/protocol/index.ts";
import type { EvidenceContext } from "../common/picture.ts";

/** What the user has chosen to look at in the pictures of distances. */
export interface Choice {
  /** The pairs that have been followed, up to the open one. If empty, the question's distributions are open. */
  trail?: Pair[];
  /** An entry of the open pair's Hausdorff tables. Without one, that of the best attack and reply is open. */
  entry?: Entry;
  /** The Hausdorff table on show, if not that of the open entry. */
  table?: number;
  dragging?: boolean;
  varied?: Varied;
  /** An index into the points of the sweep. */
  point?: number;
}

export type Varied = Probability | { constant: string };

export interface Entry {
  table: number;
  row: number;
  column: number;
}

export type Context = EvidenceContext<Choice>;

export const trailOf = ({ choice }: Context, first: Pair | undefined): Pair[] =>
  choice?.trail ?? (first ? [first] : []);

/** The panel that explains the open pair. */
export const PAIR_PANEL = "The mass that moves";
