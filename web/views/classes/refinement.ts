/** The blocks after each step of `classes` and `approximants`. */
import type { StateName, Step } from "../../../wasm/protocol/index.ts";
import { type PersistentList, push } from "../../components/player/persistent-list.ts";

export interface Level {
  level: number;
  count: number;
  /** Absent for a large model. A block keeps its place when it splits, and its other parts go last. */
  blocks?: StateName[][];
}

export interface Refinement {
  finished: PersistentList<Level>;
  /** The level whose blocks are splitting. */
  open?: Level;
}

export const noRefinement: Refinement = { finished: undefined };

export function reduceRefinement(refinement: Refinement, step: Step): Refinement {
  const { finished, open } = refinement;
  if (step.kind === "level") {
    const { level, count } = step;
    return { finished: push(finished, { level, count, blocks: open?.blocks ?? step.blocks }) };
  }
  if (step.kind !== "split") return refinement;
  const [kept = [], ...others] = step.parts;
  const before = (open ?? finished?.item)?.blocks ?? [];
  const blocks = [...before.map((block) => (block[0] === step.block[0] ? kept : block)), ...others];
  return { finished, open: { level: step.level, count: blocks.length, blocks } };
}
