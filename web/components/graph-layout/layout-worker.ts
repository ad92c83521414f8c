/** Lays graphs out away from the page's thread. */
import type { Graph } from "../../../wasm/protocol/index.ts";
import { type Arrangement, arrange, draw, type Places } from "./drawing.ts";

export interface LayoutRequest {
  graph: Graph;
  places: Places;
}

/** While a state is dragged, only the places change. */
let last: { key: string; arrangement: Arrangement } | undefined;

addEventListener("message", ({ data }: MessageEvent<LayoutRequest>) => {
  const key = JSON.stringify(data.graph);
  if (last?.key !== key) last = { key, arrangement: arrange(data.graph) };
  postMessage(draw(last.arrangement, data.places));
});
