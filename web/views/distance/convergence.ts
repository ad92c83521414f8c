/** The iterates of F so far, and the plot in which one pair's value nears its distance. */
import { nothing, svg, type TemplateResult } from "lit";
import type { Board, Fraction, Shade, Step } from "../../../wasm/protocol/index.ts";
import { coordinates } from "../../base/geometry/svg.ts";
import type { Room } from "../common/picture.ts";
import { type Axes, axesIn, placeOn, plot, roundTop } from "./plot.ts";
import { shadeText, sizeOfShade } from "./shade.ts";

export interface Iteration {
  heatMapWindow?: Board;
  rounds: number;
  /** From m₀ on. */
  iterates: { values: Shade[][]; followed: Fraction }[];
  atLimit: boolean;
}

export const noIteration: Iteration = { rounds: 0, iterates: [], atLimit: false };

export function reduceIteration(iteration: Iteration, step: Step): Iteration {
  if (step.kind === "top") {
    const values = step.board.distances.map((row) => row.map((shade) => (shade === null ? null : "0")));
    return {
      ...noIteration,
      heatMapWindow: step.board,
      rounds: step.rounds,
      iterates: [{ values, followed: "0" }],
    };
  }
  if (step.kind === "iterate") return { ...iteration, iterates: [...iteration.iterates, step] };
  return step.kind === "limit" ? { ...iteration, atLimit: true } : iteration;
}

export function convergencePlot(
  { rounds, atLimit }: Iteration,
  series: number[],
  limit: string | number,
  room: Room,
): TemplateResult {
  const target = sizeOfShade(limit);
  const lengths = axesIn(room, roundTop(target));
  const every = [1, 2, 5].find((stride) => (lengths.width * stride) / rounds >= 27) ?? 10;
  const end = rounds + Math.max(1, rounds / 6);
  const ticks = Array.from({ length: Math.floor(rounds / every) + 1 }, (_, at): [number, string] => [
    at * every,
    String(at * every),
  ]);
  const axes: Axes = {
    ...lengths,
    most: { x: end, y: roundTop(target) },
    ticks: [...ticks, [end, "∞"]],
    caption: "rounds of F",
  };
  const points = series.map((value, round) => placeOn(axes, round, value));
  const goal = placeOn(axes, end, target);
  const now = (atLimit ? goal : points.at(-1)) ?? goal;
  return plot(
    axes,
    "The iterates and their limit",
    svg`<path class="asymptote" d="M0,${goal.y}H${goal.x}" />
      <text class="asymptote-name" x="2" y=${goal.y - 12}>distance ${shadeText(limit)}</text>
      <polyline class="curve" points=${coordinates(points)} />
      ${atLimit ? svg`<polyline class="curve dotted" points=${coordinates([...points.slice(-1), goal])} />` : nothing}
      ${points.map(({ x, y }) => svg`<circle class="bead" cx=${x} cy=${y} r=${rounds > 20 ? 2 : 3} />`)}
      <circle class="bead now" cx=${now.x} cy=${now.y} r="4.5" />`,
  );
}
