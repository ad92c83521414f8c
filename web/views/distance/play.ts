/** The two cards in which the user follows the best attack and the best coupling from pair to pair. */

import { html, nothing, type TemplateResult } from "lit";
import type { Fraction, Pair } from "../../../wasm/protocol/index.ts";
import { pairNames } from "../../base/text/inline.ts";
import { pairKey } from "../../base/text/pair-key.ts";
import { type Emphasis, ofDistributions, ofMoves } from "../../components/graph/emphasis.ts";
import { card } from "../common/card.ts";
import { type Context, trailOf } from "./choice.ts";
import { couplingTable } from "./coupling.ts";
import { bestEntry, hausdorffTables } from "./hausdorff.ts";

const LONGEST_TRAIL = 6;

export interface Play {
  /** Where the play begins: at a pair, or else at the question's two distributions. */
  first: Pair | undefined;
  discount: Fraction;
  /** The iterate that gives the costs. */
  round?: number;
  /** What the costs are called, and the value that F makes of them. */
  costName: unknown;
  valueName: unknown;
  note?: string;
  onFollow?(): void;
}

function trailChips(
  context: Context,
  trail: Pair[],
  first: Pair | undefined,
): TemplateResult | typeof nothing {
  if (trail.length < (first ? 2 : 1)) return nothing;
  const back = (length: number) => () => context.choose({ trail: trail.slice(0, length) });
  const chips = trail.map(
    (pair, at) => html`${at > 0 || !first ? "›" : nothing}<button class="chip" data-pair=${pairKey(pair)}
      aria-pressed=${at === trail.length - 1} @click=${back(at + 1)}>${pairNames(pair)}</button>`,
  );
  const shown = chips.length > LONGEST_TRAIL ? [chips[0], "› …", ...chips.slice(1 - LONGEST_TRAIL)] : chips;
  return html`<div class="chips" role="group" aria-label="The play so far">
    ${first ? nothing : html`<button class="chip" @click=${back(0)}>The distributions</button>`}${shown}</div>`;
}

export function playCards(play: Play, context: Context): { emphasis: Emphasis; cards: TemplateResult[] } {
  const { choice, choose, detail } = context;
  const { first, discount, round, costName, valueName } = play;
  const trail = trailOf(context, first);
  const follow = (next: Pair) => {
    choose({ trail: [...trail, next] });
    play.onFollow?.();
  };
  const note = play.note ? html`<p class="aside">${play.note}</p>` : nothing;
  const pair = trail.at(-1);
  if (!pair) {
    const coupled = detail("coupling", { round });
    return {
      emphasis: coupled ? ofDistributions(coupled.left, coupled.right) : {},
      cards: [
        card(
          "The best coupling of the two distributions",
          coupled && html`${couplingTable(coupled, costName, follow)}${note}`,
        ),
      ],
    };
  }

  const unfolded = detail("hausdorff", { pair, round });
  const entry = choice?.entry ?? (unfolded && bestEntry(unfolded));
  const table = entry && unfolded?.tables[entry.table];
  const [left, right] = [
    table?.left[entry?.row ?? 0]?.transition,
    table?.right[entry?.column ?? 0]?.transition,
  ];
  const coupled = left && right && detail("coupling", { pair, transitions: [left.id, right.id], round });
  const tables =
    unfolded && hausdorffTables(unfolded, discount, entry, (next) => choose({ trail, entry: next }));
  const ended = html`<p class="aside">The play ends at this pair, so there is nothing to transport.</p>`;
  return {
    emphasis: { left: ofMoves(pair[0], left ? [left] : []), right: ofMoves(pair[1], right ? [right] : []) },
    cards: [
      card(
        html`Hausdorff table · ${valueName} of (${pairNames(pair)})`,
        html`${trailChips(context, trail, first)}${tables}${note}`,
      ),
      card(
        "Transport problem · the best coupling",
        coupled ? couplingTable(coupled, costName, follow) : ended,
      ),
    ],
  };
}
