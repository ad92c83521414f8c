/** The arguments that each kind of question takes, and the names that can fill them. */
import catalogue from "#catalogue";
import type { Parameter } from "../../../wasm/protocol/catalogue.ts";
import type { Answer, Outline } from "../../../wasm/protocol/index.ts";

/** An argument of a question that the user fills in. `subject` offers states first, `distribution` distributions. */
export interface Slot extends Parameter {
  label: string;
}

/** How "Ask a question" and completion offer a question. */
export interface QuestionForm {
  query: string;
  title: string;
  slots: Slot[];
}

/** The page's words for a question, with a label for each of its parameters. */
export interface QuestionWording {
  query: Answer["query"];
  title: string;
  labels: string[];
}

export function formOf({ query, title, labels }: QuestionWording): QuestionForm {
  const parameters = catalogue.questions.find(({ name }) => name === query)?.parameters ?? [];
  return {
    query,
    title,
    slots: parameters.map((parameter, at) => ({ ...parameter, label: labels[at] ?? parameter.kind })),
  };
}

export interface Candidate {
  name: string;
  /** What the name stands for, such as "state". */
  kind: string;
}

export const ofKind = (names: string[], kind: string): Candidate[] => names.map((name) => ({ name, kind }));

/** The names that can fill an argument of a question, the likeliest first. */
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
