/** Hit testing for the graph's arrows. */
import { pointAt } from "../../base/geometry/curve.ts";
import { distance, type Point } from "../../base/geometry/shapes.ts";
import { soleTransition } from "../graph-layout/diagram.ts";
import type { Drawing } from "../graph-layout/drawing.ts";

const REACH = 10;
const SAMPLES = 40;

/** The transition whose arrows pass nearest to a point, if any is within reach. */
export function transitionNear({ routes }: Drawing, point: Point): number | undefined {
  let [nearest, least]: [number | undefined, number] = [undefined, REACH];
  for (const { link, curves } of routes) {
    for (let sample = 0; sample <= SAMPLES; sample++) {
      const gap = Math.min(...curves.map((curve) => distance(pointAt(curve, sample / SAMPLES), point)));
      if (gap < least) [nearest, least] = [soleTransition(link.transitions), gap];
    }
  }
  return nearest;
}
