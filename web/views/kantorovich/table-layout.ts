/** The geometry of the transport table. Where the room is short, a cell says less, and then lines are left out. */

import { isGreater } from "../../../wasm/narration/arithmetic.ts";
import { priceChain } from "../../../wasm/narration/basis.ts";
import type { Cell, Distribution, Fraction, Pair, Side, StateName } from "../../../wasm/protocol/index.ts";
import type { Box, Point } from "../../base/geometry/shapes.ts";
import { isNegative, magnitude, shortForm } from "../../base/text/fraction.ts";
import type { Room } from "../common/picture.ts";
import { fittedNames, widest } from "./names.ts";
import type { Tableau } from "./tableau.ts";

export interface TableCell extends Box {
  pair: Pair;
  /** The number in the middle, and what it is. */
  main?: { value: Fraction; kind: "unit-cost" | "carried" | "reduced" };
  /** The cost of a unit, unless it is in the middle or there is no room. */
  corner?: Fraction;
  /** Its place in the chain of prices, or its sign in a detour or a cycle. */
  badge?: string;
  isUsed: boolean;
  role?: "entering" | "on-detour" | "gains" | "loses" | "leaving";
}

export interface Heading extends Box {
  side: Side;
  state: StateName;
  title: string;
  mass: Fraction;
  /** The mass stands under the name, and not beside it. */
  isStacked: boolean;
  /** `pair` is the used cell that fixes it. */
  price?: Point & { value: Fraction; pair?: Pair };
}

export interface TableLayout {
  cells: TableCell[];
  headings: Heading[];
  /** Where the word "price" stands, beside the rows and under the columns. */
  priceTitles: Point[];
  /** A detour from heading to heading, or a closed cycle. Empty if some of its cells are left out. */
  route: Point[];
  bounds: Box;
  /** Writes a number of the table. */
  spell(value: Fraction): string;
  isRounded: boolean;
  hasCorners: boolean;
  /** How far above a cell's centre its badge and cost are, and how far below it its number is. */
  rise: number;
  drop: number;
  shown: { rows: number; columns: number };
}

const [HEAD_HEIGHT, FOOT_HEIGHT] = [36, 19];
const [LEAST_HEIGHT, HEIGHT_FOR_CORNERS, MOST_HEIGHT] = [17, 31, 58];
const MOST_WIDTH = 104;
const PADDING = 7;

/** ".25", for a cell that has no room for a fraction. */
function twoPlaces(value: Fraction): string {
  if (!value.includes("/")) return shortForm(value);
  const [sign, size] = [isNegative(value) ? "−" : "", magnitude(value)];
  const digits = size.toFixed(2).replace(/^0/, "");
  if (digits === ".00") return sign ? "<0" : ">0";
  if (digits !== "1.00") return sign + digits;
  return `${isGreater(value, `${sign && "-"}1`) ? ">" : "<"}${sign}1`;
}

/** At most `most` lines, in order: those that are wanted, and then their neighbours. */
function pickLines(size: number, most: number, wanted: number[]): number[] {
  const [centre = 0] = wanted;
  const nearest = Array.from({ length: size }, (_, line) => line).sort(
    (a, b) => Math.abs(a - centre) - Math.abs(b - centre),
  );
  return [...new Set([...wanted, ...nearest])].slice(0, Math.max(2, most)).sort((a, b) => a - b);
}

function numbersOf({ left, right, costs, basis, prices }: Tableau): Fraction[] {
  const masses = [...left, ...right].map(([, mass]) => mass);
  const priced = prices ? [...prices.rows, ...prices.columns, ...prices.reduced.flat()] : [];
  return [...new Set([...masses, ...costs.flat(), ...basis.map(([, , carried]) => carried), ...priced])];
}

/** The widths, with the numbers written in one way. A minus sign is allowed for, so that few steps change them. */
function widthsFor(tableau: Tableau, spell: TableLayout["spell"], room: Room, isStacked: boolean) {
  const numbers = numbersOf(tableau).map((value) => `−${spell(value.replace("-", ""))}`);
  const least = widest(numbers, 13) + PADDING - 4;
  const massWidth = widest(
    tableau.left.map(([, mass]) => spell(mass)),
    13,
  );
  const names = widest(
    tableau.left.map(([state]) => state),
    14,
  );
  const foot = Math.max(36, least);
  const beside = isStacked ? 0 : massWidth + 6;
  const spare = room.width - foot - tableau.right.length * least - beside - 16;
  const name = Math.min(names, Math.max(room.width * 0.11, Math.min(spare, room.width * 0.2)));
  const side = Math.max(40, name + beside + 14, massWidth + 14);
  return { least, foot, name, side, columns: Math.floor((room.width - side - foot) / least) };
}

function contentsOf(tableau: Tableau, hasCorners: boolean): (cell: Cell) => Omit<TableCell, keyof Box> {
  const { phase, left, right, costs, basis, prices, current, cycle, leaving } = tableau;
  const carried = new Map(basis.map(([row, column, amount]) => [`${row},${column}`, amount]));
  const places = new Map(cycle.map((cell, at) => [cell.join(), at]));
  const chain = new Map(
    phase === "prices" ? priceChain(basis).map(({ cell }, at) => [cell.join(), at + 1]) : [],
  );
  const roleOf = (key: string): TableCell["role"] => {
    const place = places.get(key);
    if (key === leaving?.join()) return "leaving";
    if (place === undefined || phase === "enter")
      return key === current?.join() ? "entering" : place ? "on-detour" : undefined;
    return place % 2 ? "loses" : "gains";
  };
  const badgeOf = (key: string): string | undefined => {
    const place = places.get(key);
    return place === undefined || phase === "enter" ? chain.get(key)?.toString() : place % 2 ? "−" : "+";
  };
  return ([row, column]) => {
    const key = `${row},${column}`;
    const [cost = "0", mass, reduced] = [
      costs[row]?.[column],
      carried.get(key),
      prices?.reduced[row]?.[column],
    ];
    // With room for one number, the prices are shown with the costs that they come from.
    const showsMass = mass !== undefined && (hasCorners || !prices || phase === "optimal");
    let main: TableCell["main"];
    if (showsMass) main = { value: mass, kind: "carried" };
    else if (mass === undefined && reduced !== undefined && (hasCorners || phase !== "prices"))
      main = { value: reduced, kind: "reduced" };
    else if (!hasCorners || phase === "table") main = { value: cost, kind: "unit-cost" };
    return {
      pair: [left[row]?.[0] ?? "", right[column]?.[0] ?? ""],
      main,
      corner: hasCorners && phase !== "table" ? cost : undefined,
      badge: hasCorners ? badgeOf(key) : undefined,
      isUsed: mass !== undefined,
      role: roleOf(key),
    };
  };
}

function routeThrough([entering, ...around]: Point[], isDetour: boolean): Point[] {
  if (!entering) return [];
  return isDetour
    ? [{ x: 0, y: entering.y }, ...around, { x: entering.x, y: 0 }]
    : [entering, ...around, entering];
}

export function layOutTable(tableau: Tableau, room: Room): TableLayout {
  const { phase, left, right, basis, prices, current, cycle } = tableau;
  const wanted = cycle.length > 0 ? cycle : current ? [current] : [];
  const depth = room.height - HEAD_HEIGHT - FOOT_HEIGHT - 2;
  const rows = pickLines(
    left.length,
    Math.floor(depth / LEAST_HEIGHT),
    wanted.map(([row]) => row),
  );
  const height = Math.max(LEAST_HEIGHT, Math.min(MOST_HEIGHT, depth / rows.length));
  const isStacked = height >= 38;

  const exact = widthsFor(tableau, shortForm, room, isStacked);
  const rough = exact.columns >= right.length ? exact : widthsFor(tableau, twoPlaces, room, isStacked);
  const isRounded = rough.columns > exact.columns;
  const { least, foot, name, side, columns: most } = isRounded ? rough : exact;
  const columns = pickLines(
    right.length,
    most,
    wanted.map(([, column]) => column),
  );
  const width = Math.max(least, Math.min(MOST_WIDTH, (room.width - side - foot - 2) / columns.length));
  // A badge and a cost stand at the top of a cell, or in a low and wide one on either side of its number.
  const isTall = height >= HEIGHT_FOR_CORNERS && width >= least + 10;
  const hasCorners = isTall || (height >= 20 && width >= 2.7 * least);
  const rise = isTall ? height / 2 - (height < 40 ? 9 : 11) : 0;
  const drop = isTall && phase !== "table" ? Math.max(0, 14.5 - rise) : 0;

  const centre = ([row, column]: Cell): Point => ({
    x: (columns.indexOf(column) + 0.5) * width,
    y: (rows.indexOf(row) + 0.5) * height,
  });
  const contents = contentsOf(tableau, hasCorners);
  const cells = rows.flatMap((row) =>
    columns.map(
      (column): TableCell => ({ ...centre([row, column]), width, height, ...contents([row, column]) }),
    ),
  );

  const end = { x: columns.length * width, y: rows.length * height };
  const [priceX, priceY] = [end.x + foot / 2 + 1, end.y + FOOT_HEIGHT / 2 + 1];
  const chain = prices ? priceChain(basis) : [];
  const headingsOf = (of: Side, support: Distribution, lines: number[]): Heading[] => {
    const isRow = of === "left";
    const states = lines.map((line) => support[line]?.[0] ?? "");
    const titles = fittedNames(states, isRow ? name + 1 : width - 6, 14);
    return lines.map((line, at) => {
      const { x, y } = centre([line, line]);
      const box = isRow
        ? { x: -side / 2 - 1, y, width: side - 4, height: height - 2 }
        : { x, y: -HEAD_HEIGHT / 2 - 1, width: width - 2, height: HEAD_HEIGHT - 3 };
      const value = (isRow ? prices?.rows : prices?.columns)?.[line];
      const link = chain.find(({ cell, fixes }) => fixes === of && cell[isRow ? 0 : 1] === line);
      const place = isRow ? { x: priceX, y } : { x, y: priceY };
      return {
        ...box,
        side: of,
        state: states[at] ?? "",
        title: titles[at] ?? "",
        mass: support[line]?.[1] ?? "0",
        isStacked: isStacked || !isRow,
        price: value === undefined ? undefined : { ...place, value, pair: link && contents(link.cell).pair },
      };
    });
  };

  const waypoint = (cell: Cell): Point => ({ x: centre(cell).x, y: centre(cell).y + drop });
  const isInView = cycle.every(([row, column]) => rows.includes(row) && columns.includes(column));
  return {
    cells,
    headings: [...headingsOf("left", left, rows), ...headingsOf("right", right, columns)],
    priceTitles: prices
      ? [
          { x: priceX, y: -12 },
          { x: -side / 2, y: priceY },
        ]
      : [],
    route: isInView ? routeThrough(cycle.map(waypoint), phase === "enter") : [],
    bounds: {
      x: (end.x + foot - side) / 2,
      y: (end.y + FOOT_HEIGHT - HEAD_HEIGHT) / 2,
      width: side + end.x + foot + 1,
      height: HEAD_HEIGHT + end.y + FOOT_HEIGHT + 1,
    },
    spell: isRounded ? twoPlaces : shortForm,
    isRounded,
    hasCorners,
    rise,
    drop,
    shown: { rows: rows.length, columns: columns.length },
  };
}
