/** Turns pointer events on a graph into clicks, drags of a state, and pans of the camera. */
import type { StateName } from "../../../wasm/protocol/index.ts";
import { distance, type Point } from "../../base/geometry/shapes.ts";
import type { Camera } from "./camera.ts";

/** A press that travels fewer pixels than this is a click. */
const CLICK_SLACK = 4;

/** The graph, as the gestures need it. Points are in the coordinates of its drawing. */
export interface GestureTarget {
  camera(): Camera | undefined;
  pixelsPerUnit(): number;
  positionOf(state: StateName | undefined): Point | undefined;
  pan(camera: Camera): void;
  dragState(state: StateName, to: Point): void;
  dropState(state: StateName, at: Point): void;
  clickState(state: StateName): void;
  clickBackground(event: PointerEvent): void;
  /** The browser has taken the pointer over, for example to scroll. */
  cancel(): void;
}

interface Press {
  pointer: number;
  /** In the window's pixels. */
  at: Point;
  /** Where the state, or else the camera, was when the press began. */
  origin: Point;
  state: StateName | undefined;
  dragging: boolean;
}

export const stateAt = (event: Event): StateName | undefined =>
  (event.target as Element).closest(".node")?.getAttribute("data-state") ?? undefined;

export class PointerGestures {
  private current: Press | undefined;

  constructor(private readonly target: GestureTarget) {}

  get isPressed(): boolean {
    return this.current !== undefined;
  }

  readonly press = (event: PointerEvent): void => {
    const camera = this.target.camera();
    if (event.button !== 0 || !event.isPrimary || !camera) return;
    const state = stateAt(event);
    const at = { x: event.clientX, y: event.clientY };
    const origin = this.target.positionOf(state) ?? camera;
    this.current = { pointer: event.pointerId, at, origin, state, dragging: false };
  };

  readonly move = (event: PointerEvent): void => {
    const [press, camera] = [this.current, this.target.camera()];
    if (press?.pointer !== event.pointerId || !camera || event.buttons === 0) return;
    if (!press.dragging && distance(press.at, { x: event.clientX, y: event.clientY }) < CLICK_SLACK) return;
    press.dragging = true;
    (event.currentTarget as Element).setPointerCapture(event.pointerId);
    if (press.state === undefined) this.target.pan({ ...camera, ...this.movedOrigin(press, event, -1) });
    else this.target.dragState(press.state, this.movedOrigin(press, event, 1));
  };

  readonly release = (event: PointerEvent): void => {
    const press = this.current;
    if (press?.pointer !== event.pointerId) return;
    this.current = undefined;
    if (press.state === undefined) {
      if (!press.dragging) this.target.clickBackground(event);
    } else if (press.dragging) this.target.dropState(press.state, this.movedOrigin(press, event, 1));
    else this.target.clickState(press.state);
  };

  readonly cancel = (): void => {
    this.current = undefined;
    this.target.cancel();
  };

  /** A state moves with the pointer (1), and the camera against it (-1). */
  private movedOrigin({ at, origin }: Press, event: PointerEvent, direction: 1 | -1): Point {
    const factor = direction / this.target.pixelsPerUnit();
    return { x: origin.x + (event.clientX - at.x) * factor, y: origin.y + (event.clientY - at.y) * factor };
  }
}
