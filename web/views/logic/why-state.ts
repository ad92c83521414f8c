/** The user's chain of "why?": each claim in it is a reason for the one before. */
import type { Claim, Details, Round, StateName, Subject } from "../../../wasm/protocol/index.ts";

export interface Query {
  node: number;
  rounds: Round[];
  subject: Subject;
}

export interface WhyState {
  trail: Query[];
  /** Which of the last claim's networks is open. */
  network?: number;
  /** A name that was typed, and is no state's. */
  unknown?: string;
}

export const stateSubject = (name: StateName): Subject => ({
  name,
  isState: true,
  distribution: [[name, "1"]],
});

export const queryOf = ({ node, rounds, state }: Claim): Query => ({
  node,
  rounds,
  subject: stateSubject(state),
});

export function requestOf({ node, rounds, subject }: Query): Details["why"]["request"] {
  return subject.isState
    ? { node, rounds, state: subject.name }
    : { node, rounds, distribution: subject.distribution };
}

export function hasCycle(trail: Query[]): boolean {
  const keys = trail.map((query) => JSON.stringify(requestOf(query)));
  return keys.indexOf(keys.at(-1) ?? "") < keys.length - 1;
}
