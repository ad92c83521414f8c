/** What clicks on the graph do to the student's text. A text that cannot be read is added to, and never replaced. */

import { joinPartition, splitPair, splitPartition, splitSet } from "./lists.ts";
import type { Proof } from "./task.ts";

export interface Clicks {
  /** How many make one entry. */
  states: 1 | 2;
  /** What stands above the graph. */
  caption: string;
}

/** The proofs that can be clicked together. */
export const CLICKS: { [Kind in Proof]?: Clicks } = {
  relation: { states: 2, caption: "Click two states to add their pair" },
  pair: { states: 2, caption: "Click the two states of the pair" },
  partition: { states: 2, caption: "Click two states to put them together" },
  states: { states: 1, caption: "Click a state to tick it" },
};

function appended(text: string, entry: string): string {
  const before = text.replace(/[\s,]+$/, "");
  return before ? `${before}, ${entry}` : entry;
}

function toggled(text: string, state: string, modelStates: string[]): string {
  const listed = splitSet(text, modelStates);
  if (!listed) return appended(text, state);
  return (listed.includes(state) ? listed.filter((other) => other !== state) : [...listed, state]).join(", ");
}

function merged(text: string, states: string[]): string {
  const classes = splitPartition(text);
  if (!classes) return appended(text, joinPartition([states]));
  const isTouched = (members: string[]) => members.some((member) => states.includes(member));
  const union = [...new Set([...classes.filter(isTouched).flat(), ...states])];
  return joinPartition([...classes.filter((members) => !isTouched(members)), union]);
}

/** `clicked` are spelt as in the document. */
export function afterClicks(proof: Proof, text: string, clicked: string[], modelStates: string[]): string {
  if (proof === "states") return toggled(text, clicked[0] ?? "", modelStates);
  if (proof === "partition") return merged(text, clicked);
  const pair = `(${clicked.join(", ")})`;
  return proof === "pair" && splitPair(text) ? pair : appended(text, pair);
}
