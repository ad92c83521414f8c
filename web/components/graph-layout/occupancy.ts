/** A grid over the drawing, by which the router finds out what a curve or a label would cover. */
import { type Curve, length, pointAt } from "../../base/geometry/curve.ts";
import type { Box } from "../../base/geometry/shapes.ts";

const CELL = 5;
const SIDE = 1024;
const MOST_SAMPLES = 240;
const NEIGHBOURS = [0, 1, -1, SIDE, -SIDE];

/** The plane wraps round, so a state placed far away costs no memory, and at worst a needless bend. */
const cellAt = (column: number, row: number): number => (row & (SIDE - 1)) * SIDE + (column & (SIDE - 1));

export function cellsUnder({ x, y, width, height }: Box, margin = 0): number[] {
  const cells: number[] = [];
  const [dx, dy] = [width / 2 + margin, height / 2 + margin];
  for (let row = Math.round((y - dy) / CELL); row <= Math.round((y + dy) / CELL); row++) {
    for (let column = Math.round((x - dx) / CELL); column <= Math.round((x + dx) / CELL); column++) {
      cells.push(cellAt(column, row));
    }
  }
  return cells;
}

export function cellsAlong(curve: Curve): number[] {
  const samples = Math.min(MOST_SAMPLES, Math.ceil(length(curve) / CELL) + 1);
  const cells: number[] = [];
  for (let sample = 0; sample <= samples; sample++) {
    const { x, y } = pointAt(curve, sample / samples);
    cells.push(cellAt(Math.round(x / CELL), Math.round(y / CELL)));
  }
  return cells;
}

export function widened(cells: number[]): number[] {
  const wrap = SIDE * SIDE - 1;
  const all = new Set<number>();
  for (const cell of cells) for (const step of NEIGHBOURS) all.add((cell + step) & wrap);
  return [...all];
}

/** A grid of what it costs to draw over each spot. */
export class Occupancy {
  private readonly costs = new Int16Array(SIDE * SIDE);

  add(cells: number[], cost: number): void {
    for (const cell of cells) this.costs[cell] = (this.costs[cell] ?? 0) + cost;
  }

  cost(cells: number[]): number {
    let sum = 0;
    for (const cell of cells) sum += this.costs[cell] ?? 0;
    return sum;
  }
}
