/** How the core sets a formula in the paper's symbols. The page and the narration only fill in the parts. */
import type { Fraction } from "./model.ts";

/** A string is a symbol. Names are spelt as in a document, so the whole formula reads back in. */
export type NotationSign =
  | string
  | { action: string }
  | { label: string }
  | { variable: string }
  | { weight: Fraction }
  /** The least probability, as a subscript of a diamond. */
  | { atLeast: Fraction }
  /** A node, written out. */
  | { part: number; bracketed: boolean }
  /** The name that a `let` gives to the node `of`. */
  | { alias: string; of: number };

/** A `definition` is one `let … in`. */
export type NotationItem = NotationSign | { definition: NotationSign[] };

export interface Notation {
  /** For each node. */
  nodes: NotationItem[][];
  /** For the root and then for each equation's body: the definitions before it, and itself as a part. */
  roots: NotationItem[][];
}
