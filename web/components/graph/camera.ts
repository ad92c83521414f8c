/** Which part of a drawing is on screen. */
import type { StateName } from "../../../wasm/protocol/index.ts";
import { type Box, enclose, type Point } from "../../base/geometry/shapes.ts";
import type { Drawing } from "../graph-layout/drawing.ts";
import { currentStates, type Emphasis } from "./emphasis.ts";

/** The point of the drawing at the middle of the screen, and the pixels for each of its units. */
export interface Camera extends Point {
  scale: number;
}

/** `unit` is the scale at which a drawing's text is as large as the page's. */
export interface Screen {
  width: number;
  height: number;
  unit: number;
}

const LARGEST = 1.35;
/** Below this, labels cannot be read, so the camera shows the states that matter rather than everything. */
const LEGIBLE = 0.6;
const CLOSE_UP = 0.85;
/** A camera that follows several states may go down to here before it is of no use for reading. */
const SMALLEST_READ = 0.5;

export function fitted(bounds: Box, screen: Screen): Camera {
  const scale = Math.min(screen.width / bounds.width, screen.height / bounds.height, LARGEST * screen.unit);
  return { x: bounds.x, y: bounds.y, scale: Math.max(scale, 1e-6) };
}

export function shows(camera: Camera, screen: Screen, box: Box): boolean {
  return (
    Math.abs(box.x - camera.x) + box.width / 2 <= screen.width / camera.scale / 2 + 1 &&
    Math.abs(box.y - camera.y) + box.height / 2 <= screen.height / camera.scale / 2 + 1
  );
}

export const isLegible = ({ scale }: Camera, screen: Screen): boolean => scale >= SMALLEST_READ * screen.unit;

/**
 * The states to keep in sight when the whole graph would not be legible: those that the picture is about.
 * `centres` is given if the drawing is only a neighbourhood. That is no overview anyway, so it always has a focus.
 */
export function statesToFrame({ nodes }: Drawing, emphasis: Emphasis, centres?: StateName[]): Box[] {
  const { left, right } = emphasis;
  const wanted = new Set([...currentStates(emphasis), ...(left?.targets ?? []), ...(right?.targets ?? [])]);
  const current = nodes.filter(({ state }) => state && wanted.has(state.name));
  if (current.length > 0 || !centres) return current;
  return nodes.filter(
    ({ state }, index) => state && (centres.length > 0 ? centres.includes(state.name) : index < 3),
  );
}

/** Everything if that is legible; otherwise `focus`, staying at `previous` while that still shows it. */
export function automatic(bounds: Box, focus: Box[], screen: Screen, previous?: Camera): Camera {
  const whole = fitted(bounds, screen);
  if (whole.scale >= LEGIBLE * screen.unit || focus.length === 0) return whole;
  const wanted = enclose(focus, 26);
  const closest = Math.min(fitted(wanted, screen).scale, CLOSE_UP * screen.unit);
  // A new scale lays all the text out again, so scales come in steps and the camera pans where that will do.
  const stepped =
    CLOSE_UP *
    screen.unit *
    0.8 ** Math.ceil(Math.log(closest / CLOSE_UP / screen.unit) / Math.log(0.8) - 1e-9);
  const best = Math.max(whole.scale, stepped);
  const isNear = previous !== undefined && previous.scale >= best * 0.79;
  if (isNear && shows(previous, screen, wanted)) return previous;
  const scale = isNear ? Math.min(previous.scale, best) : best;
  const within = (at: number, middle: number, extent: number, pixels: number): number => {
    const slack = Math.max(0, (extent - pixels / scale) / 2);
    return Math.min(middle + slack, Math.max(middle - slack, at));
  };
  return {
    x: within(wanted.x, bounds.x, bounds.width, screen.width),
    y: within(wanted.y, bounds.y, bounds.height, screen.height),
    scale,
  };
}

/** Zooms so that `anchor`, a point of the drawing, stays where it is on screen. */
export function zoomed(camera: Camera, factor: number, anchor: Point = camera): Camera {
  const scale = Math.min(6, Math.max(Math.min(0.05, camera.scale), camera.scale * factor));
  const kept = camera.scale / scale;
  return { x: anchor.x + (camera.x - anchor.x) * kept, y: anchor.y + (camera.y - anchor.y) * kept, scale };
}

export function revealing(camera: Camera, screen: Screen, box: Box): Camera {
  return shows(camera, screen, box) ? camera : { ...camera, x: box.x, y: box.y };
}

/** Whether the size has changed enough to drop the user's zoom. Gaining or losing a line of text is not enough. */
export function isAnotherShape(before: Screen | undefined, { width, height }: Screen): boolean {
  return (
    !before || Math.abs(before.width - width) > width / 4 || Math.abs(before.height - height) > height / 4
  );
}
