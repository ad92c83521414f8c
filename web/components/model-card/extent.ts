/** Says how much of a graph is on show, beside its overview. They have a place of their own, so they cover no state. */
import { html, nothing, type TemplateResult } from "lit";
import type { StateName } from "../../../wasm/protocol/index.ts";
import type { Screen } from "../graph/camera.ts";
import { shortNamesIn } from "../graph/short-names.ts";

import type { Room } from "../graph-layout/room.ts";
import { OVERVIEW_HEIGHT, OVERVIEW_WIDTH } from "./card-styles.ts";
import { type Excerpt, isComplete } from "./excerpt.ts";

import { overview } from "./overview.ts";
import { smallButton } from "./state-details.ts";

/** The area for the graph and its overview. */
export interface Surface {
  room: Room;
  roomBesideOverview: Room;
  isOverviewBeside: boolean;
}

interface ExtentActions {
  visit(state: StateName): void;
  showAll(): void;
  zoomIn(): void;
}

/** A column has room for a larger overview than a row, so up to this share of the width it is preferred. */
const SPARE_SHARE = 0.21;

/** The overview goes where it takes the smaller share. `em` is in pixels. */
export function surfaceOf({ width, height, unit }: Screen, em: number): Surface {
  const [column, row] = [Math.ceil(OVERVIEW_WIDTH * em), Math.ceil(OVERVIEW_HEIGHT * em)];
  const isOverviewBeside = column / width < Math.max(row / height, SPARE_SHARE);
  const less = (across: number, down: number): Room => ({
    width: Math.max(1, width - across) / unit,
    height: Math.max(1, height - down) / unit,
  });
  return {
    room: less(0, 0),
    roomBesideOverview: isOverviewBeside ? less(column, 0) : less(0, row),
    isOverviewBeside,
  };
}

export function extentNote(
  excerpt: Excerpt,

  { visit, showAll, zoomIn }: ExtentActions,
): TemplateResult {
  const { loaded, isWhole, shown, centre } = excerpt;
  const { graph } = shown;
  const [drawn, total] = [graph.states.length, graph.total].map((amount) => amount.toLocaleString("en"));
  const around =
    centre === undefined ? nothing : html`, around <i>${shortNamesIn(shown.outline).of(centre)}</i>`;
  const isPart = graph.total < shown.outline.model.states;
  const noun = graph.quotient ? "classes" : isPart ? "reachable states" : "states";
  const button = isWhole
    ? smallButton("Zoom in to read", zoomIn)
    : smallButton(
        `Show all ${isComplete(graph) ? "moves" : total}`,
        isComplete(loaded) ? showAll : undefined,
      );
  return html`<div class="extent"><div class="frame">${overview(loaded, graph, visit)}</div>
    <p><b>${isComplete(graph) ? "All" : `${drawn} of`} ${total} ${noun}${around}</b>
      ${graph.states.some(({ cut }) => cut) ? html`<span class="muted">Dashed ones have more.</span>` : nothing}</p>
    ${button}</div>`;
}
