/** What the core says of the pair that is open: its best attack, and the coupling of the move and reply on show. */
import type { Exchange } from "../../../wasm/narration/distance-reason.ts";
import type { Coupled, Pair, Transition, Unfolded } from "../../../wasm/protocol/index.ts";
import type { Context, Entry } from "./choice.ts";
import { bestEntry } from "./hausdorff.ts";

export interface OpenPair {
  unfolded: Unfolded;
  /** Absent if no mass moves: the states differ at once, or neither has a move. */
  step?: {
    entry: Entry;
    isBest: boolean;
    moves: [Transition, Transition];
    exchange: Exchange;
    /** Absent until it has arrived. */
    coupled?: Coupled;
  };
}

/** `round` is the iterate that gives the costs. Without `chosen`, the entry is that of the best attack and reply. */
export function openPair(
  { detail }: Pick<Context, "detail">,
  pair: Pair,
  round?: number,
  chosen?: Entry,
): OpenPair | undefined {
  const unfolded = detail("hausdorff", { pair, round });
  if (!unfolded) return undefined;
  const { tables, attack } = unfolded;
  const best = bestEntry(unfolded);
  const entry = chosen ?? best;
  const table = entry && tables[entry.table];
  const [left, right] = entry
    ? [table?.left[entry.row]?.transition, table?.right[entry.column]?.transition]
    : [];
  if (!entry || !left || !right) return { unfolded };
  const hasChoice = tables.length > 1 || tables.some(({ costs }) => costs.flat().length > 1);
  return {
    unfolded,
    step: {
      entry,
      isBest: entry.table === best?.table && entry.row === best.row && entry.column === best.column,
      moves: [left, right],
      exchange: { pair, action: left.action, attacker: attack?.side ?? "left", hasChoice },
      coupled: detail("coupling", { pair, transitions: [left.id, right.id], round }),
    },
  };
}
