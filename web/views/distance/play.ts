/** The panels in which the user follows the best attack and the best coupling from pair to pair. */
import { css, html, nothing, type TemplateResult } from "lit";
import {
  dearestCause,
  describeBisimilar,
  describeCertainty,
  describeDifference,
  describeExchange,
  describeLoop,
  describePayments,
  describeSettled,
} from "../../../wasm/narration/distance-reason.ts";
import { number } from "../../../wasm/narration/phrases.ts";
import { type Sentence, say } from "../../../wasm/narration/sentence.ts";
import { type Shipment, shipmentsOfCoupling } from "../../../wasm/narration/shipments.ts";
import type { Coupled, Fraction, Pair, Unfolded } from "../../../wasm/protocol/index.ts";

import { pairKey } from "../../base/text/pair-key.ts";
import { icon } from "../../base/theme/icons.ts";
import { type Emphasis, ofDistributions, ofMoves } from "../../components/graph/emphasis.ts";
import { list, onScreen } from "../common/parts.ts";
import type { Panel } from "../common/picture.ts";
import { couplingKey, couplingTable } from "../kantorovich/coupling-table.ts";
import { briefPair } from "../kantorovich/names.ts";
import { costlyList, type RibbonOptions, ribbonFigure } from "../kantorovich/ribbons.ts";
import { type Context, type Entry, PAIR_PANEL, trailOf } from "./choice.ts";
import { hausdorffTable, moveList } from "./hausdorff.ts";
import { loopAt, nearestRisk } from "./look-ahead.ts";
import { type OpenPair, openPair } from "./open-pair.ts";

export const HAUSDORFF_PANEL = "The Hausdorff table";

/** About how many shipments and moves the rail has room for together. */
const RAIL_LINES = 5;

export interface Play {
  /** Where the play begins: at a pair, or else at the two distributions of these names. */
  first: Pair | undefined;
  subjects?: [string, string];
  discount: Fraction;
  /** The iterate that gives the costs. */
  round?: number;
  /** What the costs are called, and the value that F makes of them. */
  costName: string;
  valueName: string;
  /** The costs are the exact distances, so that 0 and 1 have reasons of their own. */
  isDistance?: boolean;
  /** Stands under the ribbons of the first pair, in so much height. */
  footer?: { content: unknown; height: number };
  onFollow?(): void;
}

export interface PlayPanels {
  emphasis: Emphasis;
  /** The open pair's ribbons, or its states in the model's graph if no mass moves. */
  picture: Panel;
  /** The ways back, the coupling as a table, and the Hausdorff tables. */
  others: Panel[];
  /** Made only where it is shown, because it may ask the core about more pairs. */
  reason(): Sentence;
}

function trailPanels({ first }: Play, trail: Pair[], { choose }: Context): Panel[] {
  if (trail.length < (first ? 3 : 2)) return [];
  const back = (length: number) => () => choose({ trail: trail.slice(0, length) });
  const chips = trail.map(
    (pair, at) => html`${at > 0 || !first ? "› " : nothing}<button class="chip" data-pair=${pairKey(pair)}
      aria-pressed=${at === trail.length - 1} @click=${back(at + 1)}>${briefPair(pair)}</button>`,
  );
  const start = first ? [] : [html`<button class="chip" @click=${back(0)}>The distributions</button>`];
  return [
    {
      name: "The play so far",
      kind: "prose",
      brief: list([...start, ...chips], { kind: "chips", keep: "last" }),
    },
  ];
}

/** Undoes the choice of an entry, or else the last ribbon that was followed. */
function backButton({ first }: Play, trail: Pair[], isBest: boolean, { choose }: Context): unknown {
  if (isBest && trail.length < (first ? 2 : 1)) return nothing;
  const back = () => choose({ trail: isBest ? trail.slice(0, -1) : trail });
  return html`<button class="button small way-back" @click=${back}>${icon("previous")}Back</button>`;
}

/** The details of the pair that a sentence blames, if they could show why it costs 1. */
function causeIn(shipments: Shipment[], pair: Pair | undefined, { detail }: Context): Unfolded | undefined {
  const dearest = dearestCause(shipments, pair);
  return dearest?.cost === "1" ? detail("hausdorff", { pair: dearest.pair }) : undefined;
}

function reasonFor({ discount, isDistance }: Play, { unfolded, step }: OpenPair, context: Context): Sentence {
  if (!step) return describeSettled(unfolded);
  const { coupled, exchange, isBest } = step;
  if (!coupled) return [];
  const { pair, value } = unfolded;
  if (!isBest)
    return say`Matching these two moves costs ${number(coupled.cost)}. What counts is the cheapest reply to the most telling move, which gives ${number(value)}.`;
  const lead = describeExchange(exchange);
  if (isDistance && value === "0")
    return pair[0] === pair[1] ? describeSettled(unfolded) : describeBisimilar(pair);
  if (isDistance && value === "1") return describeCertainty(exchange, nearestRisk(context, pair));
  const loop = isDistance ? loopAt(context, pair, discount) : undefined;
  if (loop?.isIndirect) return describeLoop(loop, value);
  const shipments = shipmentsOfCoupling(coupled);
  const own = isDistance ? pair : undefined;
  return describePayments(lead, { shipments, discount, pair: own, cause: causeIn(shipments, own, context) });
}

export function playPanels(play: Play, context: Context): PlayPanels {
  const { choice, choose, detail, show, room } = context;
  const { first, discount, round, costName, valueName } = play;
  const trail = trailOf(context, first);
  const pair = trail.at(-1);
  const open = pair && openPair(context, pair, round, choice?.entry);
  const isBest = open?.step?.isBest ?? true;
  const back = backButton(play, trail, isBest, context);
  const hint = room.width > 500 && back === nothing ? onScreen(" Pick a ribbon to follow it.") : "";
  const follow = (next: Pair) => {
    choose({ trail: [...trail, next] });
    play.onFollow?.();
    show(PAIR_PANEL);
  };

  const panelsOf = (
    coupled: Coupled | undefined,
    title: TemplateResult,
    options: Pick<RibbonOptions, "total" | "heads" | "action">,
  ) => {
    const shipments = coupled ? shipmentsOfCoupling(coupled) : [];
    const footer = back === nothing ? play.footer : undefined;
    const own = { ...room, height: room.height - (footer?.height ?? 0) };
    const picture: Panel = {
      name: PAIR_PANEL,
      title: html`${back}${title}`,
      body: () =>
        coupled && [
          ribbonFigure({ ...coupled, shipments }, own, { ...options, costName, follow }),
          footer?.content,
        ],
    };
    const table: Panel = {
      name: "The coupling as a table",
      heading: html`What costs something: mass × ${costName}`,
      title: couplingKey("The cheapest coupling", costName),
      kind: "centred",
      brief: coupled && costlyList(shipments, follow),
      body: () => coupled && couplingTable(coupled, follow),
    };
    return { picture, others: [...trailPanels(play, trail, context), table] };
  };

  if (!pair) {
    const coupled = detail("coupling", { round });
    const title = html`The cheapest way to match the two distributions.${hint}`;
    return {
      emphasis: coupled ? ofDistributions(coupled.left, coupled.right) : {},
      ...panelsOf(coupled, title, {
        total: { value: coupled?.cost ?? "0" },
        heads: play.subjects ?? ["Δ", "Θ"],
      }),
      reason() {
        const shipments = coupled ? shipmentsOfCoupling(coupled) : [];
        return describePayments(["To match the two"], {
          shipments,
          cause: causeIn(shipments, undefined, context),
        });
      },
    };
  }

  const names = html`(${briefPair(pair, room.width > 500 ? 12 : 8)})`;
  const reason = () => (open ? reasonFor(play, open, context) : []);
  if (!open?.step) {
    const { attack, tables = [] } = open?.unfolded ?? {};
    const move = attack && tables[attack.table]?.[attack.side][attack.line]?.transition;
    const movesOf = (side: 0 | 1) => ofMoves(pair[side], move?.from === pair[side] ? [move] : []);
    const finding = open && describeDifference(open.unfolded) ? "differ at once" : "have no move to compare";
    return {
      emphasis: { left: movesOf(0), right: movesOf(1) },
      picture: { name: PAIR_PANEL, title: html`${back}${names} ${finding}`, withModel: true },
      others: trailPanels(play, trail, context),
      reason,
    };
  }

  const { unfolded, step } = open;
  const { entry, moves, coupled, exchange } = step;
  const total = isBest ? { value: unfolded.value, discount } : { value: coupled?.cost ?? "0" };
  const title = isBest
    ? html`${valueName} of ${names}: the cheapest match of their moves.${hint}`
    : html`Another move and reply of ${names}`;
  const { picture, others } = panelsOf(coupled, title, {
    total,
    heads: pair,
    action: exchange.action,
  });
  const chooser = {
    open: entry,
    choose(next: Entry) {
      choose({ trail, entry: next });
      show(PAIR_PANEL);
    },
  };
  const paying = coupled?.planCosts.filter((cost) => cost !== "0").length ?? 0;
  const tables: Panel = {
    name: HAUSDORFF_PANEL,
    heading: "Each move, and the cost of its best reply",
    title: html`Hausdorff table of ${names}: the cost of matching each move with each reply`,
    kind: "centred",
    brief: exchange.hasChoice
      ? moveList(unfolded, chooser, { most: Math.max(2, RAIL_LINES - paying) })
      : undefined,
    body: () =>
      hausdorffTable(unfolded, discount, chooser, choice?.table ?? entry.table, (table) =>
        choose({ ...choice, table }),
      ),
  };
  return {
    emphasis: { left: ofMoves(pair[0], [moves[0]]), right: ofMoves(pair[1], [moves[1]]) },
    picture,
    others: [...others, tables],
    reason,
  };
}

export const playStyles = css`
  .way-back { margin: -0.4em 0.7em -0.4em 0; color: var(--ink); vertical-align: middle; }
  .caption .way-back.button { gap: 0.1em; padding-inline-end: 0.6em; }
`;
