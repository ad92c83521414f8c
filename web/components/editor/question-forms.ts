import type { Outline } from "../../../wasm/protocol/index.ts";
import type { Slot } from "../../views/common/picture.ts";

export interface Candidate {
  name: string;
  /** What the name stands for, such as "state". */
  kind: string;
}

export const ofKind = (names: string[], kind: string): Candidate[] => names.map((name) => ({ name, kind }));

/** The names that can fill a word of a question, the likeliest first. */
export function candidates({ kind }: Slot, names: Outline["names"]): Candidate[] {
  const [states, distributions] = [
    ofKind(names.states, "state"),
    ofKind(names.distributions, "distribution"),
  ];
  switch (kind) {
    case "state":
      return states;
    case "subject":
      return [...states, ...distributions];
    case "distribution":
      return [...distributions, ...states];
    case "relation":
      return ofKind(names.relations, "relation");
    case "metric":
      return ofKind(names.metrics, "metric");
    case "formula":
      return [...ofKind(names.formulas, "formula"), ...ofKind(names.labels, "label")];
  }
}
