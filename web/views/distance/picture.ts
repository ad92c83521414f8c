/** The picture of `distance` and `distances`. */
import { html, nothing } from "lit";
import { describeDistance } from "../../../wasm/narration/distance.ts";
import { count } from "../../../wasm/narration/phrases.ts";
import type { DistancesAnswer } from "../../../wasm/protocol/index.ts";
import { isLong, shortForm } from "../../base/text/fraction.ts";
import { sentence } from "../../base/text/inline.ts";
import { ofDistributions, support } from "../../components/graph/emphasis.ts";
import type { Picture, Scene, Sheet } from "../common/picture.ts";
import { bisimilarityLinks } from "../kantorovich/links.ts";
import { type Choice, type Context, trailOf } from "./choice.ts";
import { type Iteration, noIteration, reduceIteration } from "./convergence.ts";

import { hausdorffStyles } from "./hausdorff.ts";
import { heatStyles } from "./heat-map.ts";
import { type AnyDistanceAnswer, heatPanel, isExact, playAtLimit } from "./panels.ts";
import { playPanels, playStyles } from "./play.ts";
import { plotStyles } from "./plot.ts";
import { iterationScene } from "./steps.ts";
import { sweepScene, sweepStyles } from "./sweep.ts";
import { sweepPlotStyles } from "./sweep-plot.ts";

/** With more pairs than this, a sweep takes long enough that it waits to be asked for. */
const QUICK_SWEEP = 100;

function evidence(answer: AnyDistanceAnswer, context: Context): Scene {
  const { choice, choose, detail, show } = context;
  const board = detail("board", {});
  if (!board || board.rows.length === 0)
    return { emphasis: {}, main: { name: "The model", withModel: true }, rail: [] };
  const isOfAll = answer.query === "distances";
  const pair = trailOf(context, board.focus).at(-1);
  if (choice?.dragging) return sweepScene(isOfAll ? pair : undefined, answer.pairs <= QUICK_SWEEP, context);

  const play = playAtLimit(answer, board);
  const { emphasis, picture, others, reason } = playPanels(play, context);
  const heat = heatPanel(
    "All the distances",
    "The distance of each pair",
    { board, values: board.distances },
    context,
  );
  const drag = () => {
    choose({ trail: choice?.trail, dragging: true });
    show();
  };
  const bound = isExact(answer) ? nothing : " These are upper bounds, at most 10⁻⁹ too high.";
  const own = isOfAll && pair ? html`Take ${sentence([{ pair }])}. ` : nothing;
  return {
    emphasis: picture.withModel && isOfAll ? { ...emphasis, reach: pair } : emphasis,
    main: isOfAll ? heat : picture,
    rail: isOfAll ? [...others, picture] : [...others, heat],
    links: [
      { label: "Drag a probability", follow: drag },
      ...bisimilarityLinks(pair ?? play.subjects ?? [], context),
    ],
    sentence: html`${own}${sentence(reason())}${bound}`,
  };
}

function sheetsOf({ classes, exact, lower, upper }: DistancesAnswer): Sheet[] {
  const names = classes.map(([first = ""]) => first);
  const sheet = (title: string, matrix: string[][]): Sheet => ({
    title,
    rows: [["", ...names], ...matrix.map((row, at) => [names[at] ?? "", ...row])],
  });
  return exact ? [sheet("Distances", lower)] : [sheet("Lower bounds", lower), sheet("Upper bounds", upper)];
}

export const distancePicture: Picture<AnyDistanceAnswer, Iteration, Choice> = {
  styles: [heatStyles, plotStyles, hausdorffStyles, playStyles, sweepStyles, sweepPlotStyles],

  forms: [
    {
      query: "distance",
      title: "How far apart are two states?",
      labels: ["Left", "Right"],
    },
    { query: "distances", title: "How far apart are all the states?", labels: [] },
  ],

  emphasis(answer) {
    if (answer.query !== "distance") return {};
    const [{ distribution: left }, { distribution: right }] = answer.subjects;
    return { ...ofDistributions(left, right), reach: support([...left, ...right]) };
  },

  chip(answer) {
    if (answer.query === "distances")
      return { text: count(answer.classes.length, "class", "classes"), tone: "neutral" };
    const sign = isExact(answer) || isLong(answer.lower) ? "" : "≈";
    return { text: sign + shortForm(answer.lower), tone: "neutral" };
  },

  summary: (answer) => sentence(describeDistance(answer)),

  steps: { initial: noIteration, reduce: reduceIteration, draw: iterationScene },

  evidence,

  sheets: (answer) => (answer.query === "distances" ? sheetsOf(answer) : []),
};
