/** The size of the picture in the drawing's units, in which a label is 13 high. */
export interface Room {
  width: number;
  height: number;
}

const ROOM_STEP = 20;

/** Rounds a room down, so that a small change of size asks for no new layout. */
export function quantised({ width, height }: Room): Room {
  const down = (size: number): number => Math.max(1, Math.floor(size / ROOM_STEP)) * ROOM_STEP;
  return { width: down(width), height: down(height) };
}
