/** The calls of Algorithm 2 that are under way at a step, rebuilt from the steps before it. */
import type { Pair } from "../protocol/index.ts";
import { type StepOf, scanning } from "./trace-scan.ts";

export interface MatchCall {
  /** Of the step that entered the call. */
  index: number;
  pair: Pair;
  actions: string[];
  outer: Scope;
  /** The pair is in NotBisim already. Only the question's own pair is ever matched again after it has failed. */
  hasFailedBefore: boolean;
  /** The `index` of the earliest call whose pair this one assumes, like Tarjan's lowlink. Final once it returns. */
  lowlink: number;
}

/** The innermost Match, and the latest call of each procedure below it. A result still has the scope of its call. */
export interface Scope {
  match?: MatchCall;
  action?: StepOf<"action">;
  distribution?: StepOf<"distribution">;
  close?: StepOf<"close">;
  network?: StepOf<"network">;
  /** At the last step: whether the last run assumed a pair while its Match was under way. */
  hasAssumed?: boolean;
  /** This step assumes such a pair, for the first time in this run. */
  isNewAssumption?: boolean;
}

/** Whether a Match that has returned true rests on no pair that may still fail. */
export const isCertain = (call: MatchCall): boolean => call.lowlink === call.index;

export const scopeAt = scanning<Scope>(() => {
  let scope: Scope = {};
  const visited = new Map<string, MatchCall>();
  const assumedOpen = new Set<string>();
  const failed = new Set<string>();

  function restOn(lowlink: number): void {
    if (scope.match) scope.match.lowlink = Math.min(scope.match.lowlink, lowlink);
  }

  function assume({ pair, open }: StepOf<"close">): Scope {
    const key = JSON.stringify(pair);
    const call = visited.get(key);
    if (call && open) restOn(call.index);
    else if (call && !isCertain(call)) restOn(call.lowlink);
    if (!open || assumedOpen.has(key)) return scope;
    assumedOpen.add(key);
    return { ...scope, isNewAssumption: true };
  }

  function leave({ pair, holds }: StepOf<"matchResult">): Scope {
    const inner = scope;
    if (!holds) failed.add(JSON.stringify(pair));
    scope = inner.match?.outer ?? {};
    // A failed call counts too: the pairs that passed inside it stay in Visited.
    if (inner.match) restOn(inner.match.lowlink);
    return inner;
  }

  return (step, index) => {
    switch (step.kind) {
      case "bis":
        visited.clear();
        assumedOpen.clear();
        scope = {};
        break;
      case "match": {
        const { pair, actions } = step;
        const key = JSON.stringify(pair);
        const match = {
          index,
          pair,
          actions,
          outer: scope,
          hasFailedBefore: failed.has(key),
          lowlink: index,
        };
        visited.set(key, match);
        scope = { match };
        break;
      }
      case "action":
        scope = { match: scope.match, action: step };
        break;
      case "distribution":
        scope = { match: scope.match, action: scope.action, distribution: step };
        break;
      case "network":
        scope = { ...scope, network: step };
        break;
      case "close":
        scope = { ...scope, close: step };
        return step.outcome === "assumed" ? assume(step) : scope;
      case "matchResult":
        return leave(step);
      case "done":
        return { hasAssumed: assumedOpen.size > 0 };
    }
    return scope;
  };
});
