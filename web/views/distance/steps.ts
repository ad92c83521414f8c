/** The scene of a round of F, and of the limit. */
import { html } from "lit";
import { iterateName } from "../../../wasm/narration/distance.ts";
import { describeLoop } from "../../../wasm/narration/distance-reason.ts";
import type { Board, Pair, Shade } from "../../../wasm/protocol/index.ts";
import { shortForm } from "../../base/text/fraction.ts";
import { sentence } from "../../base/text/inline.ts";
import { aside } from "../common/parts.ts";
import type { Panel, Room, Scene, StepContext } from "../common/picture.ts";
import { briefPair } from "../kantorovich/names.ts";
import { CAPTION_SLACK } from "../kantorovich/ribbons.ts";
import { type Choice, PAIR_PANEL, trailOf } from "./choice.ts";
import { convergencePlot, type Iteration } from "./convergence.ts";
import { loopAt } from "./look-ahead.ts";
import { type AnyDistanceAnswer, heatPanel, isExact, playAtLimit } from "./panels.ts";
import { HAUSDORFF_PANEL, playPanels } from "./play.ts";
import { sizeOfShade } from "./shade.ts";

type Context = StepContext<AnyDistanceAnswer, Choice>;

/** What the narrowest rail has for a plot. */
const RAIL_ROOM: Room = { width: 228, height: 150 };

function plotPanel(
  iteration: Iteration,
  board: Board,
  pair: Pair | undefined,
  { answer, room }: Context,
): Panel {
  const name = "Round by round";
  const at = (values: Shade[][]) =>
    (pair && values[board.rows.indexOf(pair[0])]?.[board.columns.indexOf(pair[1])]) ?? null;
  const isOnMap = at(board.distances) !== null;
  const limit = at(board.distances) ?? (answer.query === "distance" ? answer.lower : undefined);
  if (limit === undefined) return { name, brief: aside("This pair is not on the heat map.") };
  const series = iteration.iterates.map(({ values, followed }) =>
    sizeOfShade(isOnMap ? at(values) : followed),
  );
  const title = html`${pair && isOnMap ? html`(${briefPair(pair)})` : "The question's distance"}, round by round`;
  const large = { width: room.width / 1.1, height: (room.height - CAPTION_SLACK) / 1.1 };
  return {
    name,
    title,
    heading: title,
    kind: "grows convergence",
    brief: convergencePlot(iteration, series, limit, RAIL_ROOM),
    body: () => convergencePlot(iteration, series, limit, large),
  };
}

function rulePanel({ discount }: AnyDistanceAnswer): Panel {
  const scaled = discount === "1" ? "" : `. The discount multiplies that by ${shortForm(discount)}`;
  return {
    name: PAIR_PANEL,
    title: "What F does to a pair",
    heading: "What F does to a pair",
    kind: "prose",
    brief: html`<p>Each move of one state gets the other's cheapest reply with the same action. Its cost adds up,
      for each pair of targets, the mass that moves between them times their value in <i>m</i>${scaled}.</p>
      <p>F(<i>m</i>) is the dearest of these costs. A move without a reply costs 1, and so do different labels.</p>`,
  };
}

/** The equation that the limit solves, where a loop keeps the values rising. */
function equationPanels(pair: Pair | undefined, context: Context): Panel[] {
  const { answer, detail } = context;
  const value = pair && isExact(answer) ? detail("hausdorff", { pair })?.value : undefined;
  const loop = pair && value && value !== "1" && loopAt(context, pair, answer.discount);
  return loop
    ? [{ name: "The equation", kind: "prose", brief: html`<p>${sentence(describeLoop(loop, value))}</p>` }]
    : [];
}

export function iterationScene(iteration: Iteration, context: Context): Scene {
  const { heatMapWindow: board, iterates, atLimit } = iteration;
  const { answer, step, seek } = context;
  if (!board) return { emphasis: {}, main: { name: "The model", withModel: true }, rail: [] };
  const round = iterates.length - 1;
  const name = iterateName(round);
  const pair = trailOf(context, board.focus).at(-1);
  const plot = plotPanel(iteration, board, pair, context);
  const values = atLimit ? board.distances : (iterates[round]?.values ?? []);
  const earlier = atLimit ? undefined : iterates[round - 1]?.values;
  const title = atLimit
    ? "The limit: the distances"
    : `${name} of each pair${earlier ? "; a corner marks a rise" : ""}`;
  const heat = heatPanel("The heat map", title, { board, values, earlier }, context);
  if (round === 0) {
    const emphasis = pair ? { left: { states: [pair[0]] }, right: { states: [pair[1]] } } : {};
    return { emphasis, main: heat, rail: [rulePanel(answer), plot] };
  }
  // A pair's value comes from the round before, so following the play goes back a round. Two distributions are
  // measured by the round itself.
  const used = pair ? round - 1 : round;
  const limit = playAtLimit(answer, board);
  const { emphasis, picture, others } = playPanels(
    atLimit
      ? limit
      : {
          ...limit,
          round: used,
          costName: iterateName(used),
          valueName: name,
          isDistance: false,
          onFollow: () => seek(used),
        },
    context,
  );
  // Where a round changes a single cell, that cell's sum says more than the map. So does the plot at the limit.
  const isFollowing = (context.choice?.trail?.length ?? 0) > 1;
  const isOneCell =
    board.distances.flat().filter((shade) => shade !== null && shade !== "0" && shade !== "1").length === 1;
  const isSolved = step.kind === "limit" && !step.reached;
  let main = heat;
  if (isSolved && plot.body && !isFollowing) main = plot;
  else if (isFollowing || (isOneCell && round > 1 && !context.choice && !picture.withModel)) main = picture;
  const tables = others.map((panel) =>
    panel.name === HAUSDORFF_PANEL ? { ...panel, brief: undefined } : panel,
  );
  const rail = [...(isSolved ? equationPanels(pair, context) : []), plot, ...tables, heat, picture];
  return { emphasis, main, rail: rail.filter((panel) => panel !== main) };
}
