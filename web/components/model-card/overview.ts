/** A small picture of all states by their distance from the start, without text. The part on show is marked. */
import { css, html, nothing, svg, type TemplateResult } from "lit";
import type { Graph, Layer, StateName } from "../../../wasm/protocol/index.ts";
import { distance, type Point } from "../../base/geometry/shapes.ts";
import { coordinates } from "../../base/geometry/svg.ts";
import { isComplete } from "./excerpt.ts";

/** Both pictures are this many units wide and high, and are stretched to their box. */
const SIZE = 100;
const SHORTEST_BAR = 8;

/** A state that a click near this point goes to. */
interface Spot extends Point {
  state: StateName;
}

function frame(content: unknown, spots: Spot[], go: (state: StateName) => void): TemplateResult {
  const click = ({ currentTarget, clientX, clientY }: MouseEvent) => {
    const { left, top, width, height } =
      (currentTarget as Element).children[0]?.getBoundingClientRect() ?? new DOMRect();
    const gap = ({ x, y }: Point) =>
      distance({ x: left + (x * width) / SIZE, y: top + (y * height) / SIZE }, { x: clientX, y: clientY });
    const [nearest] = spots.toSorted((a, b) => gap(a) - gap(b));
    if (nearest) go(nearest.state);
  };
  return html`<div class="overview" role="img" aria-label="Overview of all states" title="All states, with the start at the top. Click to go there." @click=${click}>
    <svg viewBox="0 0 ${SIZE} ${SIZE}" preserveAspectRatio="none">${content}</svg></div>`;
}

/** Each layer is a row, in which a state stands near the first one above that leads to it. */
function spotsIn({ states, transitions, layers = [] }: Graph): Map<StateName, Spot> {
  const spots = new Map<StateName, Spot>();
  const pulls = new Map<StateName, number>();
  const widest = Math.max(...layers.map(({ size }) => size));
  for (const index of layers.keys()) {
    const row = states.filter(({ layer = 0 }) => layer === index);
    row.sort((a, b) => (pulls.get(a.name) ?? SIZE) - (pulls.get(b.name) ?? SIZE));
    for (const [place, { name }] of row.entries()) {
      const x = SIZE * (0.5 + (place + 0.5 - row.length / 2) / Math.max(widest, row.length));
      spots.set(name, { x, y: (SIZE * (index + 0.5)) / layers.length, state: name });
      for (const { to } of transitions.filter(({ from }) => from === name))
        for (const [target] of to) pulls.set(target, pulls.get(target) ?? x);
    }
  }
  return spots;
}

function statesOverview(whole: Graph, shown: Graph, go: (state: StateName) => void): TemplateResult {
  const places = spotsIn(whole);
  const spots = [...places.values()];
  // Arrows that lead back up would hide the shape.
  const lines = whole.transitions.flatMap(({ from, to }) =>
    to.flatMap(([state]) => {
      const [start, end] = [places.get(from), places.get(state)];
      return start && end && start.y <= end.y ? `M${coordinates([start, end])}` : [];
    }),
  );
  // A line of no length with round ends stays a circle when the picture is stretched.
  const dots = (some: Spot[]) => some.map((spot) => `M${coordinates([spot])}h0`).join("");
  const marked = spots.filter(({ state }) => shown.states.some(({ name }) => name === state));
  const content = svg`<path class="lines" d=${[...new Set(lines)].join("")} /><path class="dots" d=${dots(spots)} />
    <path class="dots marked" d=${dots(marked)} />`;
  return frame(content, spots, go);
}

/** One bar for each layer. Its length grows with the square root of its size, or the small ones could not be seen. */
function layersOverview(layers: Layer[], shown: Graph, go: (state: StateName) => void): TemplateResult {
  const [pitch, largest] = [SIZE / layers.length, Math.max(...layers.map(({ size }) => size))];
  const bars = layers.map(({ size }, index) => {
    const width = Math.max(SHORTEST_BAR, SIZE * Math.sqrt(size / largest));
    const share = shown.states.filter(({ layer }) => layer === index).length / size;
    const bar = (length: number, kind: string) =>
      svg`<rect class=${kind} x=${(SIZE - length) / 2} y=${(index + 0.1) * pitch} width=${length} height=${0.8 * pitch} />`;
    return [bar(width, ""), share > 0 ? bar(Math.max(SHORTEST_BAR, width * share), "marked") : nothing];
  });
  const spots = layers.map(({ first }, index) => ({ x: SIZE / 2, y: (index + 0.5) * pitch, state: first }));
  return frame(bars, spots, go);
}

/** It has a dot for each state if the core gave them all, and otherwise a bar for each layer. */
export const overview = (loaded: Graph, shown: Graph, go: (state: StateName) => void): TemplateResult =>
  isComplete(loaded) ? statesOverview(loaded, shown, go) : layersOverview(loaded.layers ?? [], shown, go);

export const overviewStyles = css`
  .overview { height: 100%; padding: 0.4em; border: 1px solid var(--rule); border-radius: 0.5em; cursor: pointer; }
  .overview:hover { border-color: var(--accent); }
  .overview svg { display: block; width: 100%; height: 100%; overflow: visible; }
  .overview path { fill: none; stroke: var(--outline); stroke-linecap: round; vector-effect: non-scaling-stroke; }
  .overview .dots { stroke: var(--line); stroke-width: 0.2em; }
  .overview .dots.marked { stroke: var(--accent); stroke-width: 0.36em; }
  .overview rect { fill: var(--outline); }
  .overview rect.marked { fill: var(--accent); stroke: var(--accent); stroke-width: 2px; vector-effect: non-scaling-stroke; }
`;
