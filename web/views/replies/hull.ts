/** The convex hull of a state's answers, and what is needed: on a line for two groups of states, in a triangle for three. */

import { css, nothing, svg, type TemplateResult } from "lit";
import { isGreater } from "../../../wasm/narration/arithmetic.ts";
import { move, stateSet } from "../../../wasm/narration/phrases.ts";
import { scoresOf } from "../../../wasm/narration/replies.ts";
import type { Fraction, Hull, StateName } from "../../../wasm/protocol/index.ts";
import { type Box, between, distance, overlap, type Point } from "../../base/geometry/shapes.ts";
import { coordinates, drawBox, drawLabel, figure } from "../../base/geometry/svg.ts";
import { comparing, magnitude, shortForm } from "../../base/text/fraction.ts";
import { plainAsShown, shownName } from "../../base/text/inline.ts";
import { shorten, textWidth } from "../../base/text/measure.ts";
import { shortenInSentence } from "../../base/text/state-names.ts";
import type { Room } from "../common/picture.ts";
import type { ShownReply } from "./shown-reply.ts";

const [LONGEST_LINE, LONGEST_SIDE, SHORTEST_SIDE] = [480, 380, 130];
/** In characters. */
const LONGEST_NAME = 14;
const HEIGHT_OF_SIDE = Math.sqrt(3) / 2;
const [MARKER, LEAST_MISS] = [8, 22];
const DIRECTIONS = [0, 1, 2, 3, 4, 5, 6, 7].map((eighth) => ({
  x: Math.round(Math.cos((eighth * Math.PI) / 4)),
  y: Math.round(Math.sin((eighth * Math.PI) / 4)),
}));

const labelAt = ({ x, y }: Point, text: string): Box => ({
  x,
  y,
  width: textWidth(text, 13) + 8,
  height: 17,
});

/** Moved sideways as far as it must to stay within a figure of this width. */
function within(box: Box, width: number): Box {
  const most = Math.max(0, (width - box.width) / 2);
  return { ...box, x: Math.max(-most, Math.min(most, box.x)) };
}

const nameOf = (state: StateName): string => shortenInSentence(shownName(state), LONGEST_NAME);

function groupName({ names }: ShownReply, { states, target }: Hull["groups"][number]): string {
  const [first] = states;
  if (first !== undefined && states.length === 1) return nameOf(first);
  if (target === undefined) return "others";
  if (first === undefined) return shorten(plainAsShown(names.label(target)), LONGEST_NAME);
  const all = plainAsShown(stateSet(states));
  return all.length <= LONGEST_NAME ? all : `{${nameOf(first)}, …}`;
}

function diamond({ x, y }: Point): TemplateResult {
  const corners = DIRECTIONS.filter((_, at) => at % 2 === 0).map((way) => ({
    x: x + way.x * MARKER,
    y: y + way.y * MARKER,
  }));
  return svg`<polygon class="needed" points=${coordinates(corners)} />`;
}

const dots = ({ moves }: Hull, place: (point: Fraction[]) => Point): TemplateResult[] =>
  moves.map(({ transition, point }) => {
    const { x, y } = place(point);
    return svg`<circle class="move" cx=${x} cy=${y} r="5"><title>${plainAsShown(move(transition))}</title></circle>`;
  });

function hullFigure({ reply, side }: ShownReply, bounds: Box, content: unknown): TemplateResult {
  const name = `The convex hull of the answers of ${reply.state}. What is needed ${reply.holds ? "can" : "cannot"} be reached.`;
  return figure(
    bounds,
    name,
    svg`<g class="hull of-${side} ${reply.holds ? "met" : "unmet"}">${content}</g>`,
  );
}

/** The group whose probability the line shows: the one that falls short, or else the first that is a target. */
export function measuredGroup({ reply }: ShownReply, { groups, atLeast }: Hull): number {
  const [first = "0", second = "0"] = groups.map(({ target }) => scoresOf(reply)?.prices[target ?? -1]);
  return !atLeast && (groups[0]?.target === undefined || isGreater(second, first)) ? 1 : 0;
}

function onLine(shown: ShownReply, hull: Hull, room: Room): TemplateResult {
  const width = Math.min(room.width, LONGEST_LINE);
  const [group, length] = [measuredGroup(shown, hull), width - 56];
  const massOf = (point: Fraction[] | undefined): Fraction => point?.[group] ?? "0";
  const toScale = (point: Fraction[]): number => (magnitude(massOf(point)) - 0.5) * length;
  const corners = hull.corners.toSorted((a, b) => (isGreater(massOf(a), massOf(b)) ? 1 : -1));
  const [least = [], most = []] = [corners[0], corners.at(-1)];
  // A miss, however narrow, must be seen. It is drawn wider than it is, and the labels have the exact numbers.
  const way =
    Number(isGreater(massOf(hull.needed), massOf(most))) -
    Number(isGreater(massOf(least), massOf(hull.needed)));
  const needed = {
    x: way ? way * Math.max(way * toScale(hull.needed), LEAST_MISS - length / 2) : toScale(hull.needed),
    y: 0,
  };
  const place = (point: Fraction[]): Point => ({
    x: way ? way * Math.min(way * toScale(point), way * needed.x - LEAST_MISS) : toScale(point),
    y: 0,
  });
  const middle = between(place(least), place(most), 0.5);
  const range =
    corners.length > 1 ? `${shortForm(massOf(least))} to` : shown.reply.holds ? "exactly" : "only";
  const reach = `${nameOf(shown.reply.state)} can get ${range} ${shortForm(massOf(most))}`;
  const demand = `needed: ${shortForm(massOf(hull.needed))}${hull.atLeast && massOf(hull.needed) !== "1" ? " or more" : ""}`;
  const enough = hull.atLeast
    ? svg`<line class="enough" x1=${needed.x} x2=${length / 2} y1="0" y2="0" />`
    : nothing;
  return hullFigure(
    shown,
    { x: 0, y: 0, width, height: 66 },
    svg`<line class="frame" x1=${-length / 2} x2=${length / 2} y1="0" y2="0" />
      <text class="note" x=${-length / 2 - 19} y="0">0</text><text class="note" x=${length / 2 + 19} y="0">1</text>
      ${drawBox({ ...middle, width: distance(place(least), place(most)) + 18, height: 18 }, "reach")}
      ${enough}${dots(hull, place)}${diamond(needed)}
      <g class="demanded">${drawLabel(within(labelAt({ x: needed.x, y: -22 }, demand), width), demand)}</g>
      <g class="reached">${drawLabel(within(labelAt({ x: middle.x, y: 22 }, reach), width), reach)}</g>`,
  );
}

/** Scores that leave some answers out do not divide the triangle. */
export const hasDividingLine = ({ reply }: ShownReply): boolean =>
  scoresOf(reply)?.scores.every(([, score]) => score !== null) ?? false;

/** Where the average score is half way from the best to what is needed. All answers lie on one side of that line. */
function dividingLine(shown: ShownReply, { groups }: Hull, vertices: Point[]): Point[] {
  const scores = scoresOf(shown.reply);
  if (!scores || !hasDividingLine(shown)) return [];
  const level = (magnitude(scores.best) + magnitude(scores.needed)) / 2;
  const excess = groups.map(({ target }) => magnitude(scores.prices[target ?? -1] ?? "0") - level);
  return vertices.flatMap((from, at) => {
    const [here = 0, there = 0, to = from] = [excess[at], excess[(at + 1) % 3], vertices[(at + 1) % 3]];
    return here > 0 === there > 0 ? [] : between(from, to, here / (here - there));
  });
}

/** Beside `point`, as far from `centre` as it can be without covering anything. */
function freeLabel(point: Point, text: string, centre: Point, taken: Box[], bounds: Box): Box | undefined {
  const { width, height } = labelAt(point, text);
  const spots = DIRECTIONS.map((way) => ({
    way,
    box: within(
      {
        x: point.x + way.x * (width / 2 + MARKER + 2),
        y: point.y + way.y * (height / 2 + MARKER + 2),
        width,
        height,
      },
      bounds.width,
    ),
  }));
  const outwards = ({ x, y }: Point) =>
    ((point.x - centre.x) * x + (point.y - centre.y) * y) / Math.hypot(x, y);
  return spots
    .toSorted((a, b) => outwards(b.way) - outwards(a.way))
    .map(({ box }) => box)
    .find(
      (box) =>
        Math.abs(box.y - bounds.y) <= (bounds.height - height) / 2 &&
        !taken.some((other) => overlap(box, other, 1)),
    );
}

/** Points all round a polygon, close enough together that no label fits between two. */
const along = (corners: Point[]): Box[] =>
  corners.flatMap((from, at) => {
    const to = corners[(at + 1) % corners.length] ?? from;
    const count = Math.ceil(distance(from, to) / MARKER);
    return Array.from({ length: count }, (_, step) => ({
      ...between(from, to, step / count),
      width: 0,
      height: 0,
    }));
  });

function inTriangle(shown: ShownReply, hull: Hull, room: Room): TemplateResult {
  const side = Math.max(
    SHORTEST_SIDE,
    Math.min(room.width - 60, (room.height - 64) / HEIGHT_OF_SIDE, LONGEST_SIDE),
  );
  const height = side * HEIGHT_OF_SIDE;
  const bounds = { x: 0, y: 0, width: Math.min(room.width, side + 240), height: height + 64 };
  const vertices = [
    { x: -side / 2, y: height / 2 },
    { x: side / 2, y: height / 2 },
    { x: 0, y: -height / 2 },
  ];
  const place = (point: Fraction[]): Point => {
    const mean = (axis: "x" | "y") =>
      vertices.reduce((sum, vertex, at) => sum + vertex[axis] * magnitude(point[at] ?? "0"), 0);
    return { x: mean("x"), y: mean("y") };
  };
  const names = hull.groups.map((group) => groupName(shown, group));
  const points = [hull.needed, ...hull.corners, ...hull.moves.map(({ point }) => point)];
  const taken: Box[] = points.map((point) => ({ ...place(point), width: 2 * MARKER, height: 2 * MARKER }));
  const titles = vertices.map(({ x, y }, at) => {
    const text = `all in ${names[at]}`;
    const box = within(labelAt({ x, y: y + Math.sign(y) * 21 }, text), bounds.width);
    taken.push(box);
    return svg`<text class="vertex" x=${box.x} y=${box.y} data-state=${hull.groups[at]?.states[0] ?? nothing}>${text}</text>`;
  });
  const sumAt = (point: Fraction[]): string =>
    point.flatMap((mass, at) => (mass === "0" ? [] : `${shortForm(mass)} ${names[at]}`)).join(" + ");
  const corners = hull.corners.map(place);
  const centre = corners.reduce((mean, corner, at) => between(mean, corner, 1 / (at + 1)), { x: 0, y: 0 });
  const divide = dividingLine(shown, hull, vertices);
  const edges = [...along(corners), ...along(divide)];
  /** The first text that has a place clear of its lines. */
  const label = (
    point: Fraction[],
    attempts: [text: string, lines: Box[]][],
    kind: string,
    from: Point,
  ): unknown => {
    for (const [text, lines] of attempts) {
      const box = freeLabel(place(point), text, from, [...taken, ...lines], bounds);
      if (!box) continue;
      taken.push(box);
      return svg`<g class=${kind}>${drawLabel(box, text)}</g>`;
    }
    return nothing;
  };
  const middle = { x: 0, y: height / 6 };
  // A vertex has its own words already, and so has a move, in the caption.
  const isMixed = (point: Fraction[]) => !point.includes("1");
  const inFull = isMixed(hull.needed) ? `needed: ${sumAt(hull.needed)}` : "needed";
  const fallback = shown.move ? "needed" : inFull;
  const labels = [
    label(
      hull.needed,
      [
        [inFull, [...edges, ...along(vertices)]],
        [inFull, edges],
        [fallback, edges],
        [fallback, []],
        ["needed", []],
      ],
      "demanded",
      centre,
    ),
    ...hull.corners
      .filter((corner) => isMixed(corner) && String(corner) !== String(hull.needed))
      .map((corner) =>
        label(
          corner,
          [
            [sumAt(corner), edges],
            [sumAt(corner), []],
          ],
          "reached",
          corner.includes("0") ? middle : centre,
        ),
      ),
  ];
  const [first = centre] = corners;
  return hullFigure(
    shown,
    bounds,
    svg`<polygon class="frame" points=${coordinates(vertices)} />
      ${corners.length > 1 ? svg`<polygon class="reach ${corners.length === 2 ? "flat" : ""}" points=${coordinates(corners)} />` : drawBox({ ...first, width: 18, height: 18 }, "reach")}
      ${divide.length === 2 ? svg`<polyline class="divide" points=${coordinates(divide)} />` : nothing}
      ${labels}${titles}${dots(hull, place)}${diamond(place(hull.needed))}`,
  );
}

export const drawHull = (shown: ShownReply, hull: Hull, room: Room): TemplateResult =>
  comparing([hull.needed, ...hull.corners].flat(), () =>
    (hull.groups.length === 3 ? inTriangle : onLine)(shown, hull, room),
  );

export const hullStyles = css`
  .hull.of-left { --own: var(--left); --own-fill: var(--left-fill); }
  .hull.of-right { --own: var(--right); --own-fill: var(--right-fill); }
  .hull.met { --tone: var(--good); }
  .hull.unmet { --tone: var(--bad); }
  .hull .frame { fill: none; stroke: var(--line); stroke-width: 1.3; }
  .hull .reach { fill: var(--own-fill); stroke: var(--own); stroke-width: 1.8; stroke-linejoin: round; }
  .hull .reach.flat { stroke-width: 5; }
  .hull .move { fill: var(--own); stroke: var(--card); }
  .hull .needed { fill: var(--tone); stroke: var(--card); }
  .hull .enough { stroke: var(--tone); stroke-width: 3.5; }
  .hull .divide { fill: none; stroke: var(--muted); stroke-width: 1.3; stroke-dasharray: 5 4; }
  .hull .demanded { --words: var(--tone); font-weight: 600; }
  .hull .reached { --words: var(--own); }
  .hull .label-background { fill-opacity: 0.85; }
`;
