/** The words that tell strong, combined and weak relations apart. */
import type { Answer, Variant } from "../protocol/index.ts";
import { movesOn } from "./phrases.ts";
import { type Sentence, say } from "./sentence.ts";

export type FreerVariant = Exclude<Variant, "strong">;

/** From the strictest to the freest. */
export const VARIANTS: Variant[] = ["strong", "combined", "weak"];

export const variantOf = (answer: Answer | undefined): Variant =>
  (answer && "variant" in answer && answer.variant) || "strong";

export const isStrong = (answer: Answer | undefined): boolean => variantOf(answer) === "strong";

export const isSilent = (action: string): boolean => ["", "tau", "τ"].includes(action);

/** "weak bisimulation". The strong relation is the paper's, and needs no adjective. */
export const qualified = (noun: string, variant: Variant = "strong"): string =>
  variant === "strong" ? noun : `${variant} ${noun}`;

/** What goes before and after a verb: "weakly simulates s", "simulates s with combined transitions". */
export const adverbs = (variant: Variant = "strong"): [before: string, after: string] => [
  variant === "weak" ? "weakly " : "",
  variant === "combined" ? " with combined transitions" : "",
];

/** One combined or weak transition, without its article. */
export function freeMove(variant: FreerVariant, action: string): Sentence {
  if (variant === "combined") return say`mixture of ${movesOn(action)}`;
  return isSilent(action) ? say`run of silent steps` : say`weak ${movesOn(action, "move")}`;
}

export function defineFreeMove(variant: FreerVariant, action: string): Sentence {
  const what =
    variant === "combined"
      ? say`picks one of the state's ${movesOn(action)} at random, with any weights`
      : isSilent(action)
        ? say`may have any length, even none, and must stop with probability 1`
        : say`is any number of silent steps, then ${{ action }}, then any more silent steps. It must stop with probability 1`;
  return say`A ${freeMove(variant, action)} ${what}.`;
}

export const LABELS_END_A_MOVE = "A step that changes the labels is seen, and ends a weak move.";

/** What a freer variant changes about a "no". */
export function describeFreer(answer: Answer, variant: FreerVariant): string {
  const cause = variant === "weak" ? "Silent steps make the difference" : "Mixing moves makes the difference";
  const [before, after] = adverbs(variant);
  if (answer.query === "bisim") return `${cause}: they are ${before}bisimilar${after}.`;
  return `${cause}: ${answer.query === "sim" ? "there is" : "it is"} a ${qualified(answer.query === "sim" ? "simulation" : answer.query, variant)}.`;
}
