/** What every turn of the game provides, and what the model's graph shows during it. */

import { html, nothing, type TemplateResult } from "lit";
import type { SidedTransition } from "../../../wasm/protocol/index.ts";
import type { Emphasis, Offer } from "../../components/graph/emphasis.ts";
import { ofMoves, ofSubjects } from "../../components/graph/emphasis.ts";
import { list } from "../common/parts.ts";
import type { Panel } from "../common/picture.ts";
import type { GameViewModel } from "./view-model.ts";

const A_PAGE = 100;

/** One phase of the game, as the user meets it. */
export interface Turn {
  emphasis: Emphasis;
  /** What the user chooses from or fills in. It stands under the graph. */
  body: unknown;
  /** Given when `body` is the large picture by itself. */
  alone?: Pick<Panel, "name" | "title" | "kind">;
  /** Panels that only this turn has. */
  rail?: Panel[];
}

/** Buttons that run on in lines, as many as fit. */
export function choices<Item>(
  label: string,
  items: Item[],
  button: (item: Item) => TemplateResult,
  { draft, revise }: GameViewModel,
): TemplateResult {
  const { page = 0 } = draft;
  const pages = Math.ceil(items.length / A_PAGE);
  const turn = () => revise({ page: (page + 1) % pages });
  return html`${list(items.slice(page * A_PAGE, (page + 1) * A_PAGE).map(button), { kind: "chips game-moves", label })}
    ${pages > 1 ? html`<p><button class="button small" @click=${turn}>Next page (${page + 1} of ${pages})</button></p>` : nothing}`;
}

/** The round's pair, with the transitions that have been played in it and those in `more`. */
export function gameEmphasis(
  { answer, round }: GameViewModel,
  more: SidedTransition[] = [],
  offer?: Offer,
): Emphasis {
  if (!round.pair) return { ...ofSubjects(answer), offer };
  const played = round.plies.flatMap((ply) =>
    ply.kind === "attack" ? [ply] : ply.kind === "defend" && ply.reply ? [ply.reply] : [],
  );
  const on = (wanted: string) =>
    [...played, ...more].filter(({ side }) => side === wanted).map(({ transition }) => transition);
  return { left: ofMoves(round.pair[0], on("left")), right: ofMoves(round.pair[1], on("right")), offer };
}

/** Lets a click on the graph choose among transitions. */
export function offerOf(options: SidedTransition[], choose: (option: SidedTransition) => void): Offer {
  return {
    transitions: options.map(({ transition }) => transition.id),
    states: [],
    take(hit) {
      // A state stands for its transition, if it has just one on offer.
      const meant = options.filter(({ transition: { id, from } }) =>
        "transition" in hit ? id === hit.transition : from === hit.state,
      );
      if (meant[0] && ("transition" in hit || meant.length === 1)) choose(meant[0]);
    },
  };
}
