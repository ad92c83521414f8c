import type { Pair } from "../../../wasm/protocol/index.ts";

/** A pair as one string: the key for maps and sets, and the value of `data-pair`. `JSON.parse` reads it back. */
export const pairKey = (pair: Pair): string => JSON.stringify(pair);
