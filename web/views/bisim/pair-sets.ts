/** Assumed, NotBisim and Visited. */
import { html } from "lit";
import { algorithmNames, type RelationQuery } from "../../../wasm/narration/relation-kind.ts";
import type { Pair, Step } from "../../../wasm/protocol/index.ts";
import { pairChip, type Tone } from "../../base/text/inline.ts";
import { newest, type PersistentList, sizeOf } from "../../components/player/persistent-list.ts";
import { list } from "../common/parts.ts";
import type { Panel } from "../common/picture.ts";
import { type PairAtStep, type Search, samePair } from "./search.ts";

const MOST_PAIRS = { inRail: 4, enlarged: 200 };

export function pairSetPanels(
  { visited, assumed, notBisim }: Search,
  step: Step,
  query: RelationQuery,
): Panel[] {
  const current = "pair" in step ? step.pair : undefined;
  const panel = (
    name: string,
    meaning: string,
    set: PersistentList<Pair | PairAtStep>,
    tone: Tone,
  ): Panel => {
    const chips = (most: number) => {
      const pairs = newest(set, most).map((entry) => ("pair" in entry ? entry.pair : entry));
      const items = pairs.map((pair) => pairChip(pair, tone, samePair(pair, current)));
      return set
        ? list(items, { kind: "chips", keep: "last", total: sizeOf(set) })
        : html`<p class="muted">none yet</p>`;
    };
    const title = html`${name}<span class="meaning">: ${meaning}</span>`;
    return {
      name,
      title,
      heading: title,
      brief: chips(MOST_PAIRS.inRail),
      body: () => chips(MOST_PAIRS.enlarged),
    };
  };
  return [
    panel("Assumed", "taken on trust", assumed, "highlight"),
    panel(algorithmNames(query).failed, "known to fail", notBisim, "bad"),
    panel("Visited", "met in this run", visited, "neutral"),
  ];
}
