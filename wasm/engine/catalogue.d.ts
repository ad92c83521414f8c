/** The module that scripts/build/engine.mjs writes. */
import type { Catalogue } from "../protocol/catalogue.ts";

declare const catalogue: Catalogue;
export default catalogue;
