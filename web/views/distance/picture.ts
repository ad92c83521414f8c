/** The picture of `distance` and `distances`. */
import { html, nothing, type TemplateResult } from "lit";
import { describeProof, iterateName } from "../../../wasm/narration/distance.ts";
import { count, subject } from "../../../wasm/narration/phrases.ts";
import type { Board, DistanceAnswer, DistancesAnswer, Pair, Shade } from "../../../wasm/protocol/index.ts";
import { isLong, shortForm } from "../../base/text/fraction.ts";
import { pairNames, sentence, stateName } from "../../base/text/inline.ts";
import { ofDistributions } from "../../components/graph/emphasis.ts";
import type { CardScene as Scene } from "../common/card.ts";
import { card } from "../common/card.ts";
import type { Picture, Sheet, StepContext } from "../common/picture.ts";
import { type Choice, type Context, trailOf } from "./choice.ts";
import { convergencePlot, type Iteration, noIteration, reduceIteration } from "./convergence.ts";
import { couplingStyles } from "./coupling.ts";
import { hausdorffStyles } from "./hausdorff.ts";
import { heatMap, heatStyles } from "./heat-map.ts";
import { type Play, playCards } from "./play.ts";
import { plotStyles } from "./plot.ts";
import { sizeOfShade } from "./shade.ts";
import { sweepCards, sweepStyles } from "./sweep.ts";

type AnyDistanceAnswer = DistanceAnswer | DistancesAnswer;

/** With more pairs than this, a sweep takes long enough that it waits to be asked for. */
const QUICK_SWEEP = 100;

const isExact = (answer: AnyDistanceAnswer) =>
  answer.query === "distance" ? answer.value !== undefined : answer.exact;

const subjectNames = ({ subjects }: DistanceAnswer, between: string): TemplateResult =>
  html`${sentence([subject(subjects[0], "left")])}${between}${sentence([subject(subjects[1], "right")])}`;

function atTheLimit(answer: AnyDistanceAnswer, heatMapWindow: Board): Play {
  const note = isExact(answer) ? undefined : "These numbers are upper bounds, at most 10⁻⁹ too high.";
  return {
    first: heatMapWindow.focus,
    discount: answer.discount,
    costName: "distance",
    valueName: "the distance",
    note,
  };
}

function heatCard(
  title: unknown,
  heatMapWindow: Board,
  values: Shade[][],
  context: Context,
  action: unknown = nothing,
): TemplateResult {
  const open = trailOf(context, heatMapWindow.focus).at(-1);
  return card(
    html`${title}${heatMapWindow.whole ? "" : ` · the first ${heatMapWindow.rows.length} by ${heatMapWindow.columns.length} states`}${action}`,
    heatMap(heatMapWindow, values, open, (pair) => context.choose({ trail: [pair] })),
  );
}

function plotCard(
  iteration: Iteration,
  heatMapWindow: Board,
  answer: AnyDistanceAnswer,
  pair: Pair | undefined,
): TemplateResult {
  const at = (values: Shade[][]) =>
    (pair && values[heatMapWindow.rows.indexOf(pair[0])]?.[heatMapWindow.columns.indexOf(pair[1])]) ?? null;
  const limit = at(heatMapWindow.distances);
  if (pair && limit !== null) {
    const series = iteration.iterates.map(({ values }) => sizeOfShade(at(values)));
    return card(html`(${pairNames(pair)}), round by round`, convergencePlot(iteration, series, limit));
  }
  if (answer.query !== "distance")
    return card("Round by round", html`<p class="aside">This pair is not on the heat map.</p>`);
  const series = iteration.iterates.map(({ followed }) => sizeOfShade(followed));
  return card(
    html`(${subjectNames(answer, ", ")}), round by round`,
    convergencePlot(iteration, series, answer.lower),
  );
}

function drawIteration(iteration: Iteration, context: StepContext<AnyDistanceAnswer, Choice>): Scene {
  const { heatMapWindow, iterates, atLimit } = iteration;
  const { answer, seek } = context;
  const round = iterates.length - 1;
  if (!heatMapWindow) return { emphasis: {}, top: [], bottom: [] };
  const pair = trailOf(context, heatMapWindow.focus).at(-1);
  const name = iterateName(round);
  const title = atLimit
    ? "The limit: the distances"
    : round === 0
      ? name
      : `${name} = F(${iterateName(round - 1)})`;
  const top = [
    heatCard(
      title,
      heatMapWindow,
      atLimit ? heatMapWindow.distances : (iterates[round]?.values ?? []),
      context,
    ),
    plotCard(iteration, heatMapWindow, answer, pair),
  ];
  if (round === 0) {
    const rule = html`<p>For each move of either state, find the other state's cheapest reply with the same action. A reply costs
      what it takes to move the one distribution onto the other, where <i>m</i> is the price of each unit${
        answer.discount === "1" ? nothing : `, times the discount of ${shortForm(answer.discount)}`
      }. F(<i>m</i>) is the dearest of these. A move without a reply costs 1, and so do different labels.</p>
      <p class="aside">From the next step on, pick a cell of the heat map to see this worked out for its pair.</p>`;
    const emphasis = pair ? { left: { states: [pair[0]] }, right: { states: [pair[1]] } } : {};
    return { emphasis, top, bottom: [card("What F does to a pair", rule)] };
  }
  // A pair's value comes from the round before, so following the play goes back a round. Two distributions are
  // measured by the round itself.
  const used = pair ? round - 1 : round;
  const play = {
    ...atTheLimit(answer, heatMapWindow),
    note: undefined,
    round: used,
    costName: iterateName(used),
    valueName: name,
  };
  const { emphasis, cards } = playCards(
    atLimit ? atTheLimit(answer, heatMapWindow) : { ...play, onFollow: () => seek(used) },
    context,
  );
  return { emphasis, top, bottom: cards };
}

function evidence(answer: AnyDistanceAnswer, context: Context): Scene {
  const { choice, choose, detail } = context;
  const heatMapWindow = detail("board", {});
  if (!heatMapWindow || heatMapWindow.rows.length === 0) return { emphasis: {}, top: [], bottom: [] };
  const dragging = choice?.dragging === true;
  const toggle = html`<button class="button small card-action" @click=${() => choose({ trail: choice?.trail, dragging: !dragging })}>${
    dragging ? "Back to the distances" : "Drag a probability"
  }</button>`;
  if (dragging) {
    const pair = answer.query === "distances" ? trailOf(context, heatMapWindow.focus).at(-1) : undefined;
    const names = pair
      ? html`${stateName(pair[0], "left")} and ${stateName(pair[1], "right")}`
      : answer.query === "distance" && subjectNames(answer, " and ");
    const { emphasis, pick, cards } = sweepCards(pair, names, answer.pairs <= QUICK_SWEEP, context);
    return {
      emphasis,
      top: [card(html`The probabilities${toggle}`, pick)],
      bottom: cards,
    };
  }
  const { emphasis, cards } = playCards(atTheLimit(answer, heatMapWindow), context);
  return {
    emphasis,
    top: [heatCard("The distances", heatMapWindow, heatMapWindow.distances, context, toggle)],
    bottom: cards,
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
  styles: [heatStyles, plotStyles, hausdorffStyles, couplingStyles, sweepStyles],

  forms: [
    {
      query: "distance",
      title: "How far apart are two states?",
      labels: ["Left", "Right"],
    },
    { query: "distances", title: "How far apart are all the states?", labels: [] },
  ],

  emphasis: (answer) =>
    answer.query === "distance"
      ? ofDistributions(answer.subjects[0].distribution, answer.subjects[1].distribution)
      : {},

  chip(answer) {
    if (answer.query === "distances")
      return { text: count(answer.classes.length, "class", "classes"), tone: "neutral" };
    const sign = isExact(answer) || isLong(answer.lower) ? "" : "≈";
    return { text: sign + shortForm(answer.lower), tone: "neutral" };
  },

  summary: (answer) => sentence(describeProof(answer)),

  steps: { initial: noIteration, reduce: reduceIteration, draw: drawIteration },

  evidence,

  sheets: (answer) => (answer.query === "distances" ? sheetsOf(answer) : []),
};
