/** Names for the targets of a reply, which stand for branches of a formula, for a move's successors or for blocks. */
import type { FormulaTree, Reply, Side, StateName } from "../protocol/index.ts";
import { abridged } from "./notation.ts";
import { anyOf, joined, stateSet } from "./phrases.ts";
import { type Sentence, say } from "./sentence.ts";
import { eventAsFormula, eventInWords } from "./story-events.ts";

/** In characters. */
const LABEL_ROOM = 18;

/** Targets are given by their places in the reply. */
export interface TargetNames {
  /** What follows "ends in": a state that counts for one of these. */
  event(places: number[]): Sentence;
  /** For a table or a bar. */
  label(place: number): Sentence;
}

function withAny({ targets }: Reply, { event, label }: TargetNames): TargetNames {
  return {
    event: (places) => (places.some((place) => targets[place]?.any) ? say`any state` : event(places)),
    label: (place) => (targets[place]?.any ? say`anywhere` : label(place)),
  };
}

const few = (states: StateName[], side?: Side): Sentence =>
  joined(
    states.map((state) => ({ state, side })),
    ", ",
    2,
  );

/** Where a move of `side` is answered. `link` is how a state must stand to a successor of that move. */
export function bySuccessors(reply: Reply, side: Side, link = "related to"): TargetNames {
  const successors = (place: number) => reply.targets[place]?.of ?? [];
  return withAny(reply, {
    event: (places) => say`a state ${link} ${anyOf(places.flatMap(successors), side)}`,
    label: (place) => few(successors(place), side),
  });
}

export function byBlocks(reply: Reply, blocks: { states: StateName[] }[]): TargetNames {
  const label = (place: number): Sentence => {
    const { states = [] } = blocks[place] ?? {};
    return states.length > 3 ? say`the block of ${{ state: states[0] ?? "" }}` : stateSet(states);
  };
  return withAny(reply, { event: (places) => joined(places.map(label), " or ", 2), label });
}

export const nodesAt = ({ targets }: Reply, places: number[]): number[] =>
  places.flatMap((place) => targets[place]?.node ?? []);

/** A branch that is too deep for words is named by the states that satisfy it in `example`, a reply of `side` that holds. */
export function byFormula(
  reply: Reply,
  tree: FormulaTree | undefined,
  example?: { reply: Reply; side: Side },
): TargetNames {
  const alike = (places: number[]): StateName[] => {
    const shares = example?.reply.holds ? example.reply.shares : [];
    return [...new Set(shares.filter(({ target }) => places.includes(target)).map(({ state }) => state))];
  };
  const inSigns = (node: number, room?: number): Sentence =>
    tree ? [{ formula: abridged(tree, node, room), rounds: [] }] : say`its branch`;
  return withAny(reply, {
    event(places) {
      const nodes = nodesAt(reply, places);
      const words = nodes.length > 0 && (eventInWords(tree, nodes) ?? eventAsFormula(tree, nodes));
      if (words) return say`a state that ${words}`;
      if (example && alike(places).length > 0) return say`a state like ${anyOf(alike(places), example.side)}`;
      const formulas = nodes.map((node) => inSigns(node, 2 * LABEL_ROOM));
      return say`a state that satisfies ${joined(formulas, " or ", 2)}`;
    },
    label(place) {
      const [node] = nodesAt(reply, [place]);
      return tree && node !== undefined ? inSigns(node, LABEL_ROOM) : few(alike([place]), example?.side);
    },
  });
}
