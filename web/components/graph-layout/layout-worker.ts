/** Lays graphs out away from the page's thread. */
import type { Diagram } from "./diagram.ts";
import { arrange, draw, type Places } from "./drawing.ts";
import type { Figure } from "./figure.ts";
import type { Room } from "./room.ts";

export interface LayoutRequest {
  diagram: Diagram;
  places: Places;
  room: Room;
}

/** While a state is dragged, only the places change. */
let last: { key: string; arrangement: Figure } | undefined;

addEventListener("message", ({ data }: MessageEvent<LayoutRequest>) => {
  const key = JSON.stringify([data.diagram, data.room]);
  if (last?.key !== key) last = { key, arrangement: arrange(data.diagram, data.room) };
  postMessage(draw(last.arrangement, data.places));
});
