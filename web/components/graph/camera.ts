/** Which part of a drawing is on screen. */
import type { Box, Point } from "../../base/geometry/shapes.ts";
import type { Room } from "../graph-layout/room.ts";

/** The point of the drawing at the middle of the screen, and the pixels for each of its units. */
export interface Camera extends Point {
  scale: number;
}

/** In pixels. `unit` is the least scale at which a drawing's text can be read. */
export interface Screen {
  width: number;
  height: number;
  unit: number;
}

const LARGEST = 1.45;

/** The element's size, or nothing while it is hidden. */
export function screenOf(element: HTMLElement): Screen | undefined {
  const { clientWidth: width, clientHeight: height } = element;
  if (width === 0 || height === 0) return undefined;
  const style = getComputedStyle(element);
  const unit = Number.parseFloat(style.getPropertyValue("--unit")) || Number.parseFloat(style.fontSize) / 14;
  return { width, height, unit };
}

export function fitted(bounds: Box, screen: Screen): Camera {
  const scale = Math.min(screen.width / bounds.width, screen.height / bounds.height, LARGEST * screen.unit);
  return { x: bounds.x, y: bounds.y, scale: Math.max(scale, 1e-6) };
}

function shows(camera: Camera, screen: Screen, box: Box): boolean {
  return (
    Math.abs(box.x - camera.x) + box.width / 2 <= screen.width / camera.scale / 2 + 1 &&
    Math.abs(box.y - camera.y) + box.height / 2 <= screen.height / camera.scale / 2 + 1
  );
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

/** Whether the size has changed enough to start afresh. Gaining or losing a line of text is not enough. */
export function isAnotherShape(before: Room | undefined, { width, height }: Room): boolean {
  return (
    !before || Math.abs(before.width - width) > width / 6 || Math.abs(before.height - height) > height / 4
  );
}
