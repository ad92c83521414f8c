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
  /** Which bisimilarity the classes and the quotient are of. The default is the strong one. */
  variant?: "strong" | "combined" | "weak";
  /** Leave out the states that neither these nor those of `around` reach. */
  reach?: StateName[];
  /** Give each state's class. A quotient always does. */
  classes?: boolean;
  /** Also group all the `total` states into at most this many `layers`. */
  layers?: number;
  /**
   * List the states that match, without transitions. A state of exactly this name comes first. Conditions are
   * joined by `&` or a comma, and negated by `!`. Each is a comparison such as `x=1` or `x<3`, a class such as `#3`,
   * an enabled action such as `<a>`, or a word: a part of a name, a label, or a variable that is true.
   * Where states have values, a condition may be any expression of the PRISM language.
   * A word that is no whole label or action stands for all those that contain it.
   */
  find?: string;
  /** List only this state, if there is one, and give its `details`. */
  inspect?: StateName;
}

/** The first `limit` items of a list, and the length of the whole list. */
export interface Sample<Item> {
  count: number;
  first: Item[];
}

export interface StateDetails {
  /** `to` has the first `limit` of a transition's `targets`. */
  transitions: Sample<Transition & { targets: number }>;
  predecessors: Sample<StateName>;
  /** Of the state's class, itself included. */
  members: Sample<StateName>;
}

/** The states at one distance from the start, or at several neighbouring distances. */
export interface Layer {
  size: number;
  first: StateName;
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
  /** Its bisimilarity class, as an index into the answer of `classes`. */
  class?: number;
  /** An index into the graph's `layers`. */
  layer?: number;
}

export interface Graph {
  quotient: boolean;
  /** The number of states in the model or quotient, or of those reached or found. `states` may have fewer. */
  total: number;
  states: GraphState[];
  /** Targets outside the graph are left out of `to`. */
  transitions: Transition[];
  /** Absent when the model names no initial state. */
  initial?: Distribution;
  /** In a quotient: the states that stand for those of the request's `around`. */
  around?: StateName[];
  layers?: Layer[];
  details?: StateDetails;
}
