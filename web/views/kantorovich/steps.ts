/** The scene of a step of the transport simplex. */
import { html, nothing, type TemplateResult } from "lit";
import { shipmentsOfCoupling } from "../../../wasm/narration/shipments.ts";
import type { Coupled, KantorovichAnswer, Step, Weight } from "../../../wasm/protocol/index.ts";
import { magnitude } from "../../base/text/fraction.ts";
import { ofDistributions } from "../../components/graph/emphasis.ts";
import { newest, sizeOf } from "../../components/player/persistent-list.ts";
import { either, list } from "../common/parts.ts";
import type { Panel, Room, Scene, StepContext } from "../common/picture.ts";
import { type Listing, pseudocode } from "../common/pseudocode.ts";
import { costBar } from "./cost-bars.ts";
import { couplingKey, couplingTable } from "./coupling-table.ts";
import { CAPTION_SLACK, ribbonFigure } from "./ribbons.ts";
import { transportTable } from "./table.ts";
import { layOutTable, type TableLayout } from "./table-layout.ts";
import type { Tableau } from "./tableau.ts";
import { working } from "./working.ts";

const MOST_COSTS = 40;
/** The room for a step's arithmetic: its width beside the table, and its height under it. */
const [WORKING_WIDTH, WORKING_HEIGHT] = [205, { tall: 68, short: 44 }];

/** The lines are named after the kinds of step. */
const listing: Listing = {
  table: "write down the masses and the costs",
  corner: "fill a first plan from the top left",
  loop: "*repeat*",
  prices: " price the rows and columns",
  optimal: " *if* no cell saves *return* the cost",
  enter: " pick a cell that beats its detour",
  cycle: " find the cycle that it closes",
  pivot: " pivot: shift mass round the cycle",
};

/** What the numbers in the cells are. */
function legend(
  { phase, prices, left, right }: Tableau,
  { hasCorners, isRounded, shown }: TableLayout,
): TemplateResult {
  const cut = [
    shown.rows < left.length ? ` ${shown.rows} of ${left.length} rows.` : "",
    shown.columns < right.length ? ` ${shown.columns} of ${right.length} columns.` : "",
    isRounded ? " Rounded." : "",
  ];
  if (phase === "table") return html`The cost of moving one unit from a row to a column.${cut}`;
  if (phase === "prices" && !hasCorners) return html`The cost of a unit. The used cells are shaded.${cut}`;
  const used = hasCorners
    ? html`<b>Bold</b>: mass moved. Corner: cost of a unit.`
    : prices && phase !== "optimal"
      ? "Shaded: cost of a used cell."
      : html`<b>Bold</b>: mass moved.${prices ? nothing : " Grey: cost of a unit."}`;
  return html`${used}${prices ? html` <span class="reduced-key"><i>Italic</i>: cost − both prices.</span>` : nothing}${cut}`;
}

function tablePanel(tableau: Tableau, step: Step, room: Room): Panel {
  const isSideways = room.width > 2.1 * room.height && room.width > 560;
  const reserved = isSideways ? WORKING_WIDTH : WORKING_HEIGHT[room.height > 340 ? "tall" : "short"];
  const layout = layOutTable(tableau, {
    width: room.width - (isSideways ? reserved + 10 : 0),
    height: room.height - CAPTION_SLACK - (isSideways ? 0 : reserved + 4),
  });
  return {
    name: "The transport table",
    title: legend(tableau, layout),
    body: () => html`<div class="simplex ${isSideways ? "sideways" : ""}" style="--working: ${reserved}">
      ${transportTable(layout, tableau.phase === "enter")}${working(tableau, step)}</div>`,
  };
}

function costHistory({ earlierCosts, cost, firstCost }: Tableau): TemplateResult {
  const total = sizeOf(earlierCosts) + 1;
  const bars = [...newest(earlierCosts, MOST_COSTS), cost].map((value, at, { length }) => {
    const pivots = total - length + at;
    const name = pivots === 0 ? "Start" : `Pivot ${pivots}`;
    return costBar({ name, value, isCurrent: at === length - 1 }, magnitude(firstCost));
  });
  return list(bars, { kind: "cost-bars", keep: "last", total });
}

function planOf({ left, right, costs, basis, cost }: Tableau): Coupled {
  const plan = basis.map(
    ([row, column, mass]): Weight => [left[row]?.[0] ?? "", right[column]?.[0] ?? "", mass],
  );
  return {
    left,
    right,
    cost,
    costs,
    plan,
    planCosts: basis.map(([row, column]) => costs[row]?.[column] ?? "0"),
  };
}

function planRibbons(plan: Coupled, { answer, room }: StepContext<KantorovichAnswer>): TemplateResult {
  return ribbonFigure({ ...plan, shipments: shipmentsOfCoupling(plan) }, room, {
    total: { value: plan.cost },
    heads: [answer.subjects[0].name, answer.subjects[1].name],
    costName: "distance",
  });
}

export function simplexScene(tableau: Tableau, context: StepContext<KantorovichAnswer>): Scene {
  const { left, right, phase } = tableau;
  const hasPlan = phase !== "table" && phase !== "corner";
  return {
    emphasis: ofDistributions(left, right),
    modelOptional: true,
    main: tablePanel(tableau, context.step, context.room),
    rail: [
      {
        name: "The transport simplex",
        kind: "prose",
        brief: pseudocode(listing, [phase]),
        body: () =>
          either(pseudocode(listing, [phase]), pseudocode({ [phase]: listing[phase] ?? "" }, [phase])),
      },
      {
        name: "The cost of each plan",
        kind: "prose",
        brief: hasPlan ? costHistory(tableau) : html`<p class="aside">The first plan is not priced yet.</p>`,
      },
      { name: "The plan as ribbons", body: () => planRibbons(planOf(tableau), context) },
      {
        name: "The plan in numbers",
        title: couplingKey("The plan", "distance"),
        kind: "centred",
        body: () => couplingTable(planOf(tableau)),
      },
    ],
  };
}
