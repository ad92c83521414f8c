/** The geometry of a coupling: ribbons as thick as the mass that they carry from Δ to Θ. */
import { costly, type Shipment } from "../../../wasm/narration/shipments.ts";
import type { Distribution, Fraction, Side, StateName } from "../../../wasm/protocol/index.ts";
import { type Curve, pointAt } from "../../base/geometry/curve.ts";
import { type Box, overlap } from "../../base/geometry/shapes.ts";
import { magnitude, shortForm } from "../../base/text/fraction.ts";
import { textWidth } from "../../base/text/measure.ts";
import type { Room } from "../common/picture.ts";
import { fittedNames, termLines, widest } from "./names.ts";
import { type Edge, pileOrder } from "./pile-order.ts";

export interface Coupling {
  left: Distribution;
  right: Distribution;
  shipments: Shipment[];
}

/** A state with its mass, or else all the states of a side that there is no room for. */
interface Heap {
  state?: StateName;
  mass?: Fraction;
  members: StateName[];
  size: number;
}

export interface Pile extends Box, Heap {
  side: Side;
  /** The lines of its name. */
  title: string[];
  /** The mass stands under the name, and not beside it. */
  isStacked: boolean;
}

export interface Ribbon {
  /** Absent if it stands for several, at a pile of several states. */
  shipment?: Shipment;
  tone: "costly" | "free" | "unpriced";
  /** The middle line. */
  curve: Curve;
  thickness: number;
  label?: Box & { text: string };
}

/** Its top left corner is the origin. */
export interface RibbonLayout extends Room {
  piles: Pile[];
  /** The free ones first, so that the others lie on top. */
  ribbons: Ribbon[];
  /** Where the ribbons start and end. */
  ends: [number, number];
}

export const NAME_SIZE = 14;
export const CAPTION_GAP = 7;
const PILE_WIDTH = 10;
const LINE = 16;
export const STACKED_LINE = 17;
const MOST_CAPTION_LINES = 4;
/** The most height for probability 1, and the most length for a ribbon. */
const [TALLEST, LONGEST] = [210, 400];
const CAPTION_SHARE = 0.26;
/** More labels would hide the ribbons. */
const MOST_LABELS = 8;

/** With too many states, those that the dearest shipments touch keep piles of their own. */
function heapsOf(support: Distribution, touched: StateName[], most: number): Heap[] {
  const heaps = support.map(
    ([state, mass]): Heap => ({ state, mass, members: [state], size: magnitude(mass) }),
  );
  if (heaps.length <= most) return heaps;
  const heaviest = heaps.toSorted((a, b) => b.size - a.size).flatMap(({ members }) => members);
  const kept = new Set([...new Set([...touched, ...heaviest])].slice(0, most - 1));
  const rest = heaps.filter(({ state = "" }) => !kept.has(state));
  return [
    ...heaps.filter(({ state = "" }) => kept.has(state)),
    { members: rest.flatMap(({ members }) => members), size: rest.reduce((sum, { size }) => sum + size, 0) },
  ];
}

const indexOf = (heaps: Heap[]): Map<StateName, number> =>
  new Map(heaps.flatMap(({ members }, at) => members.map((state) => [state, at] as const)));

/** The shipments between each two heaps. */
function bundlesOf(sources: Heap[], targets: Heap[], shipments: Shipment[]): [Edge, Shipment[]][] {
  const [from, to] = [indexOf(sources), indexOf(targets)];
  const bundles = new Map<string, [Edge, Shipment[]]>();
  for (const shipment of shipments.filter(({ mass }) => mass !== "0")) {
    const edge: Edge = [from.get(shipment.pair[0]) ?? 0, to.get(shipment.pair[1]) ?? 0];
    if (!bundles.has(edge.join())) bundles.set(edge.join(), [edge, []]);
    bundles.get(edge.join())?.[1].push(shipment);
  }
  return [...bundles.values()].sort(([a], [b]) => a[0] - b[0] || a[1] - b[1]);
}

function untangled(sources: Heap[], targets: Heap[], shipments: Shipment[]): [Heap[], Heap[]] {
  const edges = bundlesOf(sources, targets, shipments).map(([edge]) => edge);
  const [left, right] = pileOrder(sources.length, targets.length, edges);
  return [left.flatMap((at) => sources[at] ?? []), right.flatMap((at) => targets[at] ?? [])];
}

/** The slots of the piles, and the height of probability 1 at which the taller side fills `height`. */
function scaleFor(sides: Heap[][], height: number, captionLines: number) {
  const most = Math.max(...sides.map(({ length }) => length));
  const gap = Math.min(26, height / most / 4);
  const least = captionLines === 1 ? LINE : captionLines * STACKED_LINE + 4;
  const slot = (size: number, whole: number) => Math.max(size * whole + gap, least);
  const total = (heaps: Heap[], whole: number) => heaps.reduce((sum, { size }) => sum + slot(size, whole), 0);
  let whole = TALLEST * Math.min(1.3, 0.25 + 0.25 * most);
  while (whole > 20 && sides.some((heaps) => total(heaps, whole) > height)) whole *= 0.97;
  return { whole, slot: (size: number) => slot(size, whole), total: (heaps: Heap[]) => total(heaps, whole) };
}

/** With a single line, the mass stands beside the name. With more, it has the last one. */
function captionsOf(heaps: Heap[], lines: number, most: number): { titles: string[][]; width: number } {
  const massWidth = widest(
    heaps.map(({ mass }) => (mass === undefined ? "" : shortForm(mass))),
    13,
  );
  const beside = lines > 1 ? 0 : massWidth + CAPTION_GAP;
  const states = heaps.flatMap(({ state }) => state ?? []);
  const names = fittedNames(states, Math.max(34, most - beside), NAME_SIZE);
  const titles = heaps.map(({ state, members }) =>
    state === undefined
      ? [`${members.length.toLocaleString("en")} others`]
      : (termLines(state, most, NAME_SIZE, lines - 1) ?? [names[states.indexOf(state)] ?? ""]),
  );
  const widths = titles.map(
    (title, at) => widest(title, NAME_SIZE) + (heaps[at]?.mass === undefined ? 0 : beside),
  );
  return { titles, width: Math.max(massWidth, ...widths) + 4 };
}

function ribbonsOf(sources: Pile[], targets: Pile[], shipments: Shipment[], whole: number): Ribbon[] {
  const filled = new Map<Pile, number>();
  const attach = (pile: Pile, thickness: number): number => {
    const used = filled.get(pile) ?? 0;
    filled.set(pile, used + thickness);
    return pile.y - (pile.size * whole) / 2 + used + thickness / 2;
  };
  return bundlesOf(sources, targets, shipments).flatMap(([[from, to], bundle]): Ribbon[] => {
    const [source, target] = [sources[from], targets[to]];
    if (!source || !target) return [];
    const thickness = bundle.reduce((sum, { mass }) => sum + magnitude(mass), 0) * whole;
    const start = { x: source.x + PILE_WIDTH / 2, y: attach(source, thickness) };
    const end = { x: target.x - PILE_WIDTH / 2, y: attach(target, thickness) };
    const x = (start.x + end.x) / 2;
    const isFree = bundle.every(({ cost }) => cost === "0");
    const tone = isFree ? "free" : costly(bundle).length > 0 ? "costly" : "unpriced";
    return [
      {
        shipment: source.state === undefined || target.state === undefined ? undefined : bundle[0],
        tone,
        curve: [start, { x, y: start.y }, { x, y: end.y }, end],
        thickness: Math.max(tone === "costly" ? 3 : 1.5, thickness),
      },
    ];
  });
}

/** "1/10 × 1/2", or "≈0.1234 × 0.5678" with one sign for both. */
export function termOf({ mass, cost }: Shipment): string {
  const term = cost === undefined ? shortForm(mass) : `${shortForm(mass)} × ${shortForm(cost)}`;
  return term.includes("≈") ? `≈${term.replaceAll("≈", "")}` : term;
}

/** How clearly a label at `t` would belong to this ribbon: the vertical gap to the nearest other one. */
function clearance(ribbon: Ribbon, others: Ribbon[], t: number): number {
  const { y } = pointAt(ribbon.curve, t);
  const gaps = others.map((other) =>
    other === ribbon ? 14 : Math.abs(pointAt(other.curve, t).y - y) - other.thickness / 2,
  );
  return Math.min(...gaps);
}

/** The dearest ribbons choose first. One that finds no free place goes without. */
function placeLabels(
  ribbons: Ribbon[],
  dearest: Shipment[],
  { height, ends }: Omit<RibbonLayout, "piles" | "ribbons">,
) {
  const taken: Box[] = [];
  const paying = ribbons.filter(({ tone }) => tone === "costly");
  const rank = ({ shipment, tone }: Ribbon) =>
    shipment && tone === "costly" ? dearest.indexOf(shipment) : dearest.length;
  for (const ribbon of ribbons.toSorted((a, b) => rank(a) - rank(b))) {
    const { shipment, tone, thickness, curve } = ribbon;
    if (!shipment || taken.length === MOST_LABELS || (tone === "free" && thickness < 12)) continue;
    const text = termOf(shipment);
    const size = { width: textWidth(text, 13) + 16, height: tone === "costly" ? 22 : 16 };
    const places = [0.5, 0.36, 0.64, 0.24, 0.76, 0.14, 0.86]
      .map((t) => ({ ...pointAt(curve, t), ...size, text, gap: clearance(ribbon, ribbons, t), t }))
      .map((box) => ({ ...box, y: Math.max(size.height / 2, Math.min(height - size.height / 2, box.y)) }))
      .filter((box) => box.x - box.width / 2 > ends[0] && box.x + box.width / 2 < ends[1])
      .filter((box) => !taken.some((other) => overlap(other, box, 4)))
      .filter(
        ({ t }) =>
          tone === "costly" || [t - 0.08, t, t + 0.08].every((at) => clearance(ribbon, paying, at) > 8),
      );
    [ribbon.label] = places.sort((a, b) => b.gap - a.gap);
    if (ribbon.label) taken.push(ribbon.label);
  }
}

export function layOutRibbons({ left, right, shipments }: Coupling, room: Room): RibbonLayout {
  const dearest = costly(shipments);
  const most = Math.max(3, Math.floor(room.height / (LINE + 0.5)));
  const touched = (end: 0 | 1) => dearest.map(({ pair }) => pair[end]);
  const [sources, targets] = untangled(
    heapsOf(left, touched(0), most),
    heapsOf(right, touched(1), most),
    shipments,
  );
  const pitch = room.height / Math.max(sources.length, targets.length);
  const lines = Math.max(1, Math.min(MOST_CAPTION_LINES, Math.floor((pitch - 12) / STACKED_LINE)));
  const budget = room.width * CAPTION_SHARE;
  const [before, after] = [captionsOf(sources, lines, budget), captionsOf(targets, lines, budget)];
  const isStacked = lines > 1;
  const longest = Math.max(...[...before.titles, ...after.titles].map(({ length }) => length));
  const { whole, slot, total } = scaleFor([sources, targets], room.height, longest + Number(isStacked));
  const height = Math.max(total(sources), total(targets));

  const margin = PILE_WIDTH + CAPTION_GAP;
  const span = Math.min(LONGEST, room.width - before.width - after.width - 2 * margin);
  const start = (room.width - span + before.width - after.width) / 2;
  const stack = (heaps: Heap[], titles: string[][], side: Side): Pile[] => {
    // The shorter side is spread out, so that the ribbons slope little.
    const spare = (height - total(heaps)) / heaps.length;
    const x = side === "left" ? start - PILE_WIDTH / 2 : start + span + PILE_WIDTH / 2;
    let top = 0;
    return heaps.map((heap, at) => {
      const own = slot(heap.size) + spare;
      top += own;
      const box = { x, y: top - own / 2, width: PILE_WIDTH, height: Math.max(2, heap.size * whole) };
      return { ...heap, ...box, side, title: titles[at] ?? [], isStacked };
    });
  };
  const [from, to] = [stack(sources, before.titles, "left"), stack(targets, after.titles, "right")];
  const frame = { width: room.width, height, ends: [start, start + span] satisfies [number, number] };
  const ribbons = ribbonsOf(from, to, shipments, whole);
  placeLabels(ribbons, dearest, frame);
  ribbons.sort((a, b) => Number(a.tone === "costly") - Number(b.tone === "costly"));
  return { ...frame, piles: [...from, ...to], ribbons };
}
