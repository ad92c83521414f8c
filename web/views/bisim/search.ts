/** What Algorithm 2 knows after each step: its call stack and its three sets. */
import type { Distribution, Pair, Step, Transition } from "../../../wasm/protocol/index.ts";
import { findNewest, type PersistentList, push } from "../../components/player/persistent-list.ts";
import { type Flow, reduceFlow } from "../network/flow.ts";

export type Frame = { depth: number } & (
  | { call: "Bisim" | "Check" }
  | { call: "Bis"; run: number }
  | {
      call: "Match";
      pair: Pair;
      actions: string[];
      results: PersistentList<Step & { kind: "actionResult" }>;
    }
  | {
      call: "MatchAction";
      pair: Pair;
      action: string;
      left: Transition[];
      right: Transition[];
      results: PersistentList<{ cell: [number, number]; holds: boolean }>;
    }
  | {
      call: "MatchDistribution";
      left: Distribution;
      right: Distribution;
      cell?: [number, number];
      ids?: [number, number];
      /** R so far. */
      accepted: PersistentList<Pair>;
    }
  | { call: "Close"; pair: Pair }
);

export type FrameOf<Call extends Frame["call"]> = Frame & { call: Call };

/** A pair, and the index of the step at which something first happened to it. */
export interface PairAtStep {
  pair: Pair;
  index: number;
}

export interface Search {
  stack: PersistentList<Frame>;
  visited: PersistentList<Pair>;
  assumed: PersistentList<PairAtStep>;
  /** `assumed` again, spread by hash: Close assumes a pair many times, and must find it quickly. */
  assumedByHash: readonly PersistentList<PairAtStep>[];
  notBisim: PersistentList<Pair>;
  /** The pairs for which Match has returned true in this run. */
  matched: PersistentList<PairAtStep>;
  flow: Flow | undefined;
}

const BUCKETS = 64;

export const noSearch: Search = {
  stack: undefined,
  visited: undefined,
  assumed: undefined,
  assumedByHash: Array.from({ length: BUCKETS }, () => undefined),
  notBisim: undefined,
  matched: undefined,
  flow: undefined,
};

export const samePair = (a: Pair, b: Pair | undefined): boolean => a[0] === b?.[0] && a[1] === b[1];

function bucketOf(pair: Pair): number {
  let hash = 0;
  for (const name of pair)
    for (let at = 0; at < name.length; at++) hash = (hash * 31 + name.charCodeAt(at)) % 65_521;
  return hash % BUCKETS;
}

export function assumption({ assumedByHash }: Search, pair: Pair): PairAtStep | undefined {
  return findNewest(assumedByHash[bucketOf(pair)], (entry) => samePair(entry.pair, pair));
}

export function innermost<Call extends Frame["call"]>(
  stack: PersistentList<Frame>,
  call: Call,
): FrameOf<Call> | undefined {
  return findNewest(stack, (frame) => frame.call === call) as FrameOf<Call> | undefined;
}

function unwound(stack: PersistentList<Frame>, depth: number): PersistentList<Frame> {
  let rest = stack;
  while (rest && rest.item.depth > depth) rest = rest.rest;
  return rest;
}

/** Changes the innermost frame of a call, if it is among the top `reach` frames. */
function amend<Call extends Frame["call"]>(
  stack: PersistentList<Frame>,
  call: Call,
  change: (frame: FrameOf<Call>) => Frame,
  reach = 3,
): PersistentList<Frame> {
  if (!stack || reach === 0) return stack;
  if (stack.item.call === call) return push(stack.rest, change(stack.item as FrameOf<Call>));
  return push(amend(stack.rest, call, change, reach - 1), stack.item);
}

const accept = (stack: PersistentList<Frame>, pair: Pair): PersistentList<Frame> =>
  amend(stack, "MatchDistribution", (frame) => ({ ...frame, accepted: push(frame.accepted, pair) }));

function assume(search: Search, entry: PairAtStep): Search {
  if (assumption(search, entry.pair)) return search;
  const bucket = bucketOf(entry.pair);
  return {
    ...search,
    assumed: push(search.assumed, entry),
    assumedByHash: search.assumedByHash.with(bucket, push(search.assumedByHash[bucket], entry)),
  };
}

export function reduceSearch(search: Search, step: Step, index: number): Search {
  const { depth } = step;
  const stack = unwound(search.stack, depth);
  const enter = (frame: Frame) => push(unwound(stack, depth - 1), frame);
  switch (step.kind) {
    case "start":
      return { ...noSearch, stack: enter({ call: "Bisim", depth }) };
    case "bis":
      return { ...noSearch, notBisim: search.notBisim, stack: enter({ call: "Bis", depth, run: step.run }) };
    case "match": {
      const { pair, actions } = step;
      const visited = push(search.visited, pair);
      return {
        ...search,
        visited,
        stack: enter({ call: "Match", depth, pair, actions, results: undefined }),
      };
    }
    case "action":
      return { ...search, stack: enter({ ...step, call: "MatchAction", results: undefined }) };
    case "distribution":
      return { ...search, stack: enter({ ...step, call: "MatchDistribution", accepted: undefined }) };
    case "close": {
      const { pair, outcome } = step;
      const entered = enter({ call: "Close", depth, pair });
      if (outcome !== "assumed") return { ...search, stack: entered };
      return { ...assume(search, { pair, index }), stack: accept(entered, pair) };
    }
    case "network":
      return { ...search, flow: reduceFlow(undefined, step), stack: enter({ call: "Check", depth }) };
    case "augment":
      return { ...search, flow: reduceFlow(search.flow, step) };
    case "checked": {
      const cell = innermost(stack, "MatchDistribution")?.cell;
      const record = (frame: FrameOf<"MatchAction">) =>
        cell ? { ...frame, results: push(frame.results, { cell, holds: step.holds }) } : frame;
      return { ...search, flow: reduceFlow(search.flow, step), stack: amend(stack, "MatchAction", record) };
    }
    case "actionResult":
      return {
        ...search,
        stack: amend(stack, "Match", (frame) => ({ ...frame, results: push(frame.results, step) })),
      };
    case "matchResult":
      if (!step.holds) return { ...search, stack, notBisim: push(search.notBisim, step.pair) };
      return {
        ...search,
        stack: accept(stack, step.pair),
        matched: push(search.matched, { pair: step.pair, index }),
      };
    default:
      return { ...search, stack };
  }
}
