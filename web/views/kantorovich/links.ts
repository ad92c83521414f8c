import type { EvidenceContext, Link } from "../common/picture.ts";

/** Asks `bisim` about the two states or distributions of these names, where the text can be edited. */
export function bisimilarityLinks(names: string[], { ask }: Pick<EvidenceContext<unknown>, "ask">): Link[] {
  const follow = () => ask?.(["bisim", ...names.map((name) => ({ name }))]);
  return ask ? [{ label: "Are they bisimilar?", follow }] : [];
}
