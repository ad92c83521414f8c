/** How a picture tells the model's graph what to highlight. */
import type {
  ComparisonAnswer,
  Distribution,
  Fraction,
  Side,
  StateName,
  Transition,
  Variant,
} from "../../../wasm/protocol/index.ts";

export interface SideEmphasis {
  /** The states under comparison. */
  states: StateName[];
  /** Where their moves lead. */
  targets?: StateName[];
  transitions?: number[];
}

/** The states and transitions that the user may choose by a click. */
export interface Offer {
  states: StateName[];
  transitions: number[];
  take(hit: { state: StateName } | { transition: number }): void;
}

/** The numbers of a scheduler or a mixture. The graph is laid out with room for them. */
export interface Scheduled {
  /** How often each transition is taken, on average. */
  flows: [transition: number, flow: Fraction][];
  stops: Distribution;
  /** Whose numbers they are, where another state takes some of the same arrows. */
  owner?: { state: StateName; side: Side };
}

/** What a picture wants the model's graph to show. */
export interface Emphasis {
  left?: SideEmphasis;
  right?: SideEmphasis;
  /** The states that satisfy a formula. */
  ticked?: ReadonlySet<StateName>;
  /** Each state's block during refinement, from 0. */
  classes?: ReadonlyMap<StateName, number>;
  /** Colours and tags each state by its bisimilarity class, numbered as in the answer of `classes`. */
  showsClasses?: boolean;
  /** The classes that the question reaches, in ascending order. They get the colours that differ most. */
  leading?: number[];
  /** The relation that the question is about. The default is the strong one. */
  variant?: Variant;
  scheduled?: Scheduled;
  /** Only what these states reach is drawn. */
  reach?: StateName[];
  /** While there is one, a click on a state asks no question. */
  offer?: Offer;
}

export const support = (distribution: Distribution): StateName[] => distribution.map(([state]) => state);

export function ofDistributions(left: Distribution, right: Distribution): Emphasis {
  return { left: { states: support(left) }, right: { states: support(right) } };
}

/** The two states or distributions that a question compares. */
export const ofSubjects = ({ subjects }: ComparisonAnswer): Emphasis =>
  ofDistributions(subjects[0].distribution, subjects[1].distribution);

/** One state with some of its transitions, and their targets. */
export function ofMoves(state: string, transitions: Transition[]): SideEmphasis {
  return {
    states: [state],
    transitions: transitions.map(({ id }) => id),
    targets: transitions.flatMap(({ to }) => support(to)),
  };
}

const SHADES = [
  { light: 0.9, dark: 0.4, chroma: 0.08 },
  { light: 0.955, dark: 0.31, chroma: 0.05 },
  { light: 0.87, dark: 0.42, chroma: 0.11 },
] as const;

export const ascending = (indices: (number | undefined)[]): number[] =>
  [...new Set(indices)].filter((index) => index !== undefined).sort((a, b) => a - b);

/** A class's place in the sequence of colours. */
export function colourIndex(index: number, leading: number[] = []): number {
  const place = leading.indexOf(index);
  return place >= 0 ? place : index + leading.filter((other) => other > index).length;
}

/**
 * Steps of the golden ratio keep neighbouring classes apart, however many there are. They go round the hues
 * from 90 to 220 and from 285 to 385, since the blues and oranges between them mean left and right.
 */
export function classColour(ofClass: number, leading?: number[]): string {
  const index = colourIndex(ofClass, leading);
  const along = Math.round(60 + index * 0.618 * 230) % 230;
  const hue = along < 130 ? 90 + along : 155 + along;
  // The hues nearly repeat after five steps, so each five classes have another shade.
  const { light, dark, chroma } = SHADES[Math.floor(index / 5) % SHADES.length] ?? SHADES[0];
  return `light-dark(oklch(${light} ${chroma} ${hue}), oklch(${dark} ${chroma} ${hue}))`;
}

/** What a class is called, given its index from 0. The sign keeps it apart from a state's number. */
export const className = (index: number): string => `#${index + 1}`;
