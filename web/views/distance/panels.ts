/** What Why and Steps have in common for `distance` and `distances`. */

import { html } from "lit";
import type { Board, DistanceAnswer, DistancesAnswer } from "../../../wasm/protocol/index.ts";
import { onScreen } from "../common/parts.ts";
import type { Panel } from "../common/picture.ts";
import { type Context, PAIR_PANEL, trailOf } from "./choice.ts";
import { type HeatMap, heatMap } from "./heat-map.ts";
import type { Play } from "./play.ts";

export type AnyDistanceAnswer = DistanceAnswer | DistancesAnswer;

export const isExact = (answer: AnyDistanceAnswer): boolean =>
  answer.query === "distance" ? answer.value !== undefined : answer.exact;

export const playAtLimit = (answer: AnyDistanceAnswer, { focus }: Board): Play => ({
  first: focus,
  subjects: answer.query === "distance" ? [answer.subjects[0].name, answer.subjects[1].name] : undefined,
  discount: answer.discount,
  costName: "distance",
  valueName: "The distance",
  isDistance: isExact(answer),
});

export function heatPanel(
  name: string,
  title: string,
  content: Pick<HeatMap, "board" | "values" | "earlier">,
  context: Context,
): Panel {
  const { whole, rows, columns, focus } = content.board;
  const map: HeatMap = {
    ...content,
    chosen: trailOf(context, focus).at(-1),
    choose: (pair) => context.choose({ trail: [pair] }),
    open: () => context.show(PAIR_PANEL),
  };
  return {
    name,
    title: html`${title}${whole ? "" : ` (the first ${rows.length} by ${columns.length})`}.${onScreen(" Pick a cell twice to see why.")}`,
    body: () => heatMap(map, context.room),
  };
}
