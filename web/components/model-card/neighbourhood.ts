/** Grows a neighbourhood arrow by arrow, the most important first, so that it can stop at any size. */
import type { Graph, StateName, Transition } from "../../../wasm/protocol/index.ts";
import { type Emphasis, support } from "../graph/emphasis.ts";
import { parallelsIn } from "../graph-layout/diagram.ts";

/** What a neighbourhood is about. */
export interface Focus {
  states: StateName[];
  transitions: number[];
  targets: StateName[];
  /** The transitions follow on from each other, so they are drawn in their order, before the targets that they lead to. */
  isPath?: boolean;
  /** Whether the user has gone to these states, rather than the picture. */
  isChosen?: boolean;
  /** The state from which the user has walked here. */
  from?: StateName | undefined;
}

/** A state, with the branch of a transition that leads to it, if any. */
interface Piece {
  state: StateName;
  via?: Transition;
}

const MOST_IN_FOCUS = 12;
export const MOST_STARTS = 4;
/** A transition with up to this many targets is drawn whole or not at all. */
const FEW_TARGETS = 4;

/** The first of each list, then the second of each, and so on. */
function inTurn<Item>(lists: Item[][]): Item[] {
  const ranked = lists.flatMap((list) => list.map((item, rank) => ({ item, rank })));
  return ranked.sort((a, b) => a.rank - b.rank).map(({ item }) => item);
}

export function focusOf({ left, right, offer, scheduled }: Emphasis): Focus {
  const ofBoth = <Item>(lists: (Item[] | undefined)[]): Item[] =>
    [...new Set(inTurn(lists.map((list) => list?.slice(0, MOST_IN_FOCUS) ?? [])))].slice(0, MOST_IN_FOCUS);
  return {
    states: ofBoth([left?.states, right?.states]),
    transitions: ofBoth([left?.transitions, right?.transitions, offer?.transitions]),
    targets: ofBoth([left?.targets, right?.targets, offer?.states]),
    ...(scheduled && { isPath: true }),
  };
}

export function holds({ states, transitions }: Graph, focus: Focus): boolean {
  return (
    [...focus.states, ...focus.targets].every((wanted) => states.some(({ name }) => name === wanted)) &&
    focus.transitions.every((wanted) => transitions.some(({ id }) => id === wanted))
  );
}

const branchesOf = (via: Transition): Piece[] => support(via.to).map((state) => ({ state, via }));
const isLoop = ({ from, to }: Transition): boolean => to.every(([state]) => state === from);

export class Neighbourhoods {
  private readonly pieces: Piece[] = [];
  private readonly reached = new Set<StateName>();
  private readonly branches = new Set<string>();
  private readonly outgoing: Map<StateName, Transition[]>;
  /** Parallel transitions come and go together, and the first stands for them all. */
  private readonly firstParallel = new Map<Transition, Transition>();
  private readonly starts: StateName[];
  /** The numbers of pieces at which a neighbourhood may end, in ascending order. */
  readonly sizes: number[] = [];

  constructor(
    private readonly whole: Graph,
    focus: Focus,
    private readonly most: number,
  ) {
    this.outgoing = new Map(whole.states.map(({ name }) => [name, []]));
    for (const parallels of parallelsIn(whole.transitions)) {
      for (const transition of parallels) this.firstParallel.set(transition, parallels[0] ?? transition);
    }
    // Loops lead nowhere new, so they come last.
    for (const transition of [...new Set(this.firstParallel.values())].toSorted(
      (a, b) => Number(isLoop(a)) - Number(isLoop(b)),
    ))
      this.outgoing.get(transition.from)?.push(transition);
    const centres = focus.states.filter((state) => this.outgoing.has(state));
    this.starts = support(whole.initial ?? []).slice(0, MOST_STARTS);
    this.addFocus({ ...focus, states: centres.length > 0 ? centres : this.starts });
    this.spread(focus.from);
    this.findSizes();
  }

  /** A state is `cut` if any of its arrows is left out. */
  ofSize(size: number): Graph {
    const pieces = this.pieces.slice(0, size);
    const drawn = new Set(pieces.map(({ state }) => state));
    const cut = new Set<StateName>();
    const transitions = this.whole.transitions.flatMap((transition) => {
      const own = pieces.filter(({ via }) => via === this.firstParallel.get(transition));
      const to = transition.to.filter(([target]) => own.some(({ state }) => state === target));
      if (to.length < transition.to.length) cut.add(transition.from);
      return to.length > 0 ? { ...transition, to } : [];
    });
    const states = this.whole.states
      .filter(({ name }) => drawn.has(name))
      .map((state) => (cut.has(state.name) ? { ...state, cut: true } : state));
    const initial = this.whole.initial?.filter(([state]) => drawn.has(state) && this.starts.includes(state));
    return { ...this.whole, states, transitions, ...(initial && { initial }) };
  }

  private add(pieces: Piece[]): void {
    for (const piece of pieces) {
      const { state, via } = piece;
      if (via && !this.reached.has(via.from)) this.add([{ state: via.from }]);
      const branch = via && `${via.id} ${state}`;
      const isKnown = branch ? this.branches.has(branch) : this.reached.has(state);
      if (isKnown || !this.outgoing.has(state) || this.pieces.length >= this.most) continue;
      this.pieces.push(piece);
      this.reached.add(state);
      if (branch) this.branches.add(branch);
    }
  }

  private movesOf(state: StateName): Piece[] {
    return this.outgoing.get(state)?.flatMap(branchesOf) ?? [];
  }

  private addFocus({ states, transitions, targets, from, isPath }: Focus): void {
    this.add(states.map((state) => ({ state })));
    const emphasised = this.whole.transitions.filter(({ id }) => transitions.includes(id));
    if (isPath) {
      emphasised.sort((a, b) => transitions.indexOf(a.id) - transitions.indexOf(b.id));
      this.add(emphasised.flatMap((one) => branchesOf(this.firstParallel.get(one) ?? one)));
    }
    const branches = inTurn(emphasised.map((one) => branchesOf(this.firstParallel.get(one) ?? one)));
    this.add(branches.filter(({ state }) => targets.includes(state)));
    // The far end of a path would float without the arrows that lead to it.
    if (!isPath) this.add(targets.map((state) => ({ state })));
    this.add(branches);
    const arrivals = from === undefined ? [] : this.movesOf(from);
    this.add(arrivals.filter(({ state }) => states.includes(state)).slice(0, 1));
    // The states take turns, or one with a wide distribution would leave nothing to the others.
    const turnsOf = (move: Transition) =>
      move.to.length <= FEW_TARGETS ? [branchesOf(move)] : branchesOf(move).map((branch) => [branch]);
    this.add(inTurn(states.map((state) => this.outgoing.get(state)?.flatMap(turnsOf) ?? [])).flat());
  }

  /** Breadth first. When nothing is left ahead, it goes on with a predecessor, or else with any state. */
  private spread(behind: StateName | undefined): void {
    const { states, transitions } = this.whole;
    const expanded = new Set<StateName>();
    const isNew = (state: StateName) => !this.reached.has(state);
    while (this.pieces.length < this.most) {
      const open = [...this.reached].filter((state) => !expanded.has(state));
      const next =
        open.find((state) => state !== behind) ??
        open[0] ??
        transitions.find(({ from, to }) => isNew(from) && !support(to).every(isNew))?.from ??
        states.find(({ name }) => isNew(name))?.name;
      if (next === undefined) return;
      expanded.add(next);
      this.add([{ state: next }, ...this.movesOf(next)]);
    }
  }

  private findSizes(): void {
    const missing = new Map<Transition, number>();
    for (const [index, { via }] of this.pieces.entries()) {
      if (via && via.to.length <= FEW_TARGETS) missing.set(via, (missing.get(via) ?? via.to.length) - 1);
      // The first few pieces are all that a very small picture can hold, so there any size will do.
      const isComplete = index < FEW_TARGETS || !via || !missing.get(via);
      if (isComplete) this.sizes.push(index + 1);
    }
  }
}
