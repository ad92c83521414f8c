/** The panels that show bisimilarity classes beside the model. */
import { html } from "lit";
import { qualified } from "../../../wasm/narration/variants.ts";
import type { StateName, Variant } from "../../../wasm/protocol/index.ts";
import "../../components/model-card/model-card.ts";
import type { EvidenceContext, Panel } from "../common/picture.ts";
import { classList } from "./class-list.ts";

/** With `reach`, only the classes that those states reach. */
export function quotientPanel(
  { source, spotlight }: Pick<EvidenceContext<unknown>, "source" | "spotlight">,
  variant?: Variant,
  reach?: StateName[],
  leading?: number[],
): Panel {
  const quotient = html`<pbisim-model onlyQuotient .source=${source} .emphasis=${{ showsClasses: true, reach, variant, leading }} .spotlight=${spotlight}></pbisim-model>`;
  const title = `The ${qualified("quotient", variant)}: one state for each class`;
  return {
    name: "The quotient",
    title,
    heading: title,
    kind: "grows",
    brief: quotient,
    body: () => quotient,
  };
}

export const classesPanel = (classes: StateName[][], leading?: number[]): Panel => ({
  name: "The classes as a list",
  body: () => classList(classes, classes, undefined, leading),
});
