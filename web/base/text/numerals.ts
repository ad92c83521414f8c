import { inStyleOf } from "../../../wasm/narration/numerals.ts";
import type { Outline } from "../../../wasm/protocol/index.ts";

/** While `work` runs, `shortForm`, `isLong` and sentences give numbers in the form that this document typed. */
export const withNumerals = <T>(outline: Outline | undefined, work: () => T): T =>
  inStyleOf(outline?.numerals, work);
