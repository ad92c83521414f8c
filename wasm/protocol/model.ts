/** The words in which the core describes a model. Everything here is plain JSON. */

/** An exact number in lowest terms: `"0"`, `"1"`, `"23/72"`, `"-1/6"`. It can have thousands of digits. */
export type Fraction = string;
export type StateName = string;
export type Side = "left" | "right";
export type Pair = [StateName, StateName];
/** The support of a distribution, each state with its probability. */
export type Distribution = [StateName, Fraction][];
/** How much of the left state's mass goes to the right state. */
export type Weight = [StateName, StateName, Fraction];

export interface Transition {
  /** The same number in every graph, step and answer about one version of a document. */
  id: number;
  from: StateName;
  /** Empty for the unnamed action. */
  action: string;
  to: Distribution;
}

/** What a question compares: a state, or a distribution under its name. */
export interface Subject {
  name: string;
  isState: boolean;
  /** A point distribution for a state. */
  distribution: Distribution;
}

export interface GraphRequest {
  /** The states to start from when the model is too large to draw. The default is the initial ones. */
  around?: StateName[];
  /** The most states to return. The default is 150. */
  limit?: number;
  /** Draw one state for each bisimilarity class, named after its first member. */
  quotient?: boolean;
}

export interface GraphState {
  name: StateName;
  labels: string[];
  /** How a document spells the name, if it needs quotes. */
  spelling?: string;
  /** The values of the model's variables in this state, such as `x=1, y=2`. */
  values?: string;
  /** In a quotient: the number of states in this class. */
  members?: number;
  /** Some transitions of this state, or some of their targets, lie outside the graph. */
  cut?: boolean;
}

export interface Graph {
  quotient: boolean;
  /** The number of states in the model or quotient. If `states` has fewer, it is a neighbourhood. */
  total: number;
  states: GraphState[];
  /** Targets outside the graph are left out of `to`. */
  transitions: Transition[];
  /** Absent when the model names no initial state. */
  initial?: Distribution;
}
