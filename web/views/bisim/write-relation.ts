import { html, nothing } from "lit";
import type { OwnRelationAnswer, Pair, Variant } from "../../../wasm/protocol/index.ts";
import type { DataSource } from "../../state/document/data-source.ts";

type Query = OwnRelationAnswer["query"];

declare global {
  interface HTMLElementEventMap {
    /** The user wants these pairs in the text, with the question that checks them. */
    "pbisim-relate": CustomEvent<{ query: Query; pairs: Pair[]; variant?: Variant }>;
  }
}

/** The button that writes a relation into the document, if that can be edited. */
export function writeRelation(
  label: string,
  { query, variant }: { query: Query; variant?: Variant },
  pairs: Pair[],
  source: DataSource,
) {
  if (!source.editable) return nothing;
  const write = ({ target }: Event) =>
    target?.dispatchEvent(
      new CustomEvent("pbisim-relate", { detail: { query, pairs, variant }, bubbles: true, composed: true }),
    );
  return html`<p><button class="button small" @click=${write}>${label}</button></p>`;
}
