/** The geometry of the transport table. */
import type { Cell, Fraction, Pair, Side, StateName } from "../../../wasm/protocol/index.ts";
import { type Box, enclose, type Point } from "../../base/geometry/shapes.ts";
import { shortForm } from "../../base/text/fraction.ts";
import { shorten, textWidth } from "../../base/text/measure.ts";
import type { Tableau } from "./tableau.ts";

export interface TableCell extends Box {
  pair: Pair;
  cost: Fraction;
  /** Only in the cells of the plan. */
  carried?: Fraction;
  /** Only in the other cells, once there are prices. */
  reduced?: Fraction;
  sign?: "+" | "−";
  current: boolean;
  leaving: boolean;
}

export interface Heading extends Box {
  side: Side;
  state: StateName;
  title: string;
  mass: Fraction;
  price?: Point & { value: Fraction };
}

export interface TableLayout {
  cells: TableCell[];
  headings: Heading[];
  /** Where the word "price" stands, beside the rows and under the columns. */
  priceTitles: Point[];
  cycle: Point[];
  bounds: Box;
  complete: boolean;
}

const MOST_LINES = 16;
const CELL_HEIGHT = 54;
const HEADING_HEIGHT = 42;
/** The cycle runs through the bottom left corners of its cells, clear of their numbers. */
export const SIGN_INSET = 12;

/** Of a long side, a run of lines that holds the current one. */
function visibleLines(size: number, current = 0): number[] {
  const start = Math.min(Math.floor(current / MOST_LINES) * MOST_LINES, Math.max(0, size - MOST_LINES));
  return Array.from({ length: Math.min(size, MOST_LINES) }, (_, offset) => start + offset);
}

export function layOutTable({ left, right, costs, basis, prices, current, cycle }: Tableau): TableLayout {
  const [rows, columns] = [visibleLines(left.length, current?.[0]), visibleLines(right.length, current?.[1])];
  const titleOf = (state: StateName) => shorten(state, 12);
  const widest = (support: Tableau["left"]) =>
    support.reduce(
      (most, [state, mass]) => Math.max(most, textWidth(titleOf(state), 15), textWidth(shortForm(mass), 13)),
      0,
    );
  const width = Math.max(84, widest(right) + 22);
  const sideWidth = Math.max(58, widest(left) + 20);
  const centre = ([row, column]: Cell): Point => ({
    x: (column - (columns[0] ?? 0) + 0.5) * width,
    y: (row - (rows[0] ?? 0) + 0.5) * CELL_HEIGHT,
  });
  const [priceX, priceY] = [columns.length * width + 32, rows.length * CELL_HEIGHT + 15];

  const carried = new Map(basis.map(([row, column, amount]) => [`${row},${column}`, amount]));
  const signs = new Map(cycle?.cells.map((cell, index) => [cell.join(), index % 2 ? "−" : "+"] as const));
  const cells = rows.flatMap((row) =>
    columns.map((column): TableCell => {
      const key = `${row},${column}`;
      return {
        ...centre([row, column]),
        width,
        height: CELL_HEIGHT,
        pair: [left[row]?.[0] ?? "", right[column]?.[0] ?? ""],
        cost: costs[row]?.[column] ?? "0",
        carried: carried.get(key),
        reduced: carried.has(key) ? undefined : prices?.reduced[row]?.[column],
        sign: signs.get(key),
        current: current?.join() === key,
        leaving: cycle?.leaving.join() === key,
      };
    }),
  );

  const heading = (side: Side, line: number): Heading => {
    const [state = "", mass = "0"] = (side === "left" ? left : right)[line] ?? [];
    const value = (side === "left" ? prices?.rows : prices?.columns)?.[line];
    const { x, y } = centre([line, line]);
    const [box, price] =
      side === "left"
        ? [
            { x: -sideWidth / 2 - 3, y, width: sideWidth, height: CELL_HEIGHT - 4 },
            { x: priceX, y },
          ]
        : [
            { x, y: -HEADING_HEIGHT / 2 - 3, width: width - 4, height: HEADING_HEIGHT },
            { x, y: priceY },
          ];
    return {
      ...box,
      side,
      state,
      title: titleOf(state),
      mass,
      price: value === undefined ? undefined : { ...price, value },
    };
  };
  const headings = [
    ...rows.map((row) => heading("left", row)),
    ...columns.map((column) => heading("right", column)),
  ];

  const complete = rows.length === left.length && columns.length === right.length;
  const corners = (complete && cycle ? cycle.cells : []).map(centre);
  return {
    cells,
    headings,
    priceTitles: prices
      ? [
          { x: priceX, y: -14 },
          { x: -sideWidth / 2 - 3, y: priceY },
        ]
      : [],
    cycle: corners.map(({ x, y }) => ({
      x: x - width / 2 + SIGN_INSET,
      y: y + CELL_HEIGHT / 2 - SIGN_INSET,
    })),
    bounds: enclose([...headings, { x: priceX + 30, y: priceY + 9 }], 3),
    complete,
  };
}
