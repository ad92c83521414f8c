import { css } from "lit";

export const graphStyles = css`
  :host { position: relative; display: block; contain: size layout; }
  /* Its size is given in pixels. In per cent, each layout of the cards would lay out all its text again. */
  svg { position: absolute; inset: 0; cursor: grab; user-select: none; touch-action: pan-y pinch-zoom; }
  :host([editing]) svg { cursor: copy; }
  :host([editing]) [data-transition] { cursor: pointer; }
  svg.zoomed, .node { touch-action: none; }
  svg:focus-visible { outline-offset: -2px; }
  .edge { --words: var(--ink); }
  .crowded .edge[data-aside]:not(.left, .right, .offered) { opacity: 0.15; }
  .node { cursor: pointer; outline: none; }
  .node > .outline { fill: var(--class-fill, var(--card)); }
  .node.cut > .outline { stroke-dasharray: 3 3; }
  .node:focus-visible > .halo, .node[aria-pressed="true"] > .halo { stroke: var(--accent); stroke-width: 2.5; }
  .node[aria-pressed="true"] > .halo { stroke-dasharray: 5 3; }
  .node .note { fill: var(--ink); }
  .edge.offered { cursor: pointer; }
  .glow { fill: none; stroke: var(--lit); stroke-width: 11; stroke-linecap: round; opacity: 0.45; }
  .edge.offered:hover > .glow { opacity: 0.9; }
  .node.offered > .halo { fill: var(--highlight-fill); stroke: var(--highlight); stroke-dasharray: 2 3; }
  .start { fill: var(--muted); }
  .badge { fill: var(--ink); }
  .node[style*="--class-fill"] > .outline { fill: var(--class-fill); }
  .ticked { --class-fill: var(--good-fill); }
  .ticked .badge { fill: var(--good); }
  .node .badge-text { fill: var(--card); font-weight: 600; }
  /* Over the card's title, where it hides no state. */
  .hint {
    position: absolute; inset: auto 0 100%; display: flex; flex-wrap: wrap; align-items: center; gap: 0.2em 0.5em;
    padding: 0.15em 0.7em; border-radius: 0.5em; background: var(--highlight-fill); font-size: 0.92em;
  }
  .reach { position: absolute; inset: auto 0 0 auto; background: var(--card); }
  /* A quick layout must not flicker, so the last drawing fades only after a moment. */
  :host([aria-busy="true"]) svg { opacity: 0.15; transition: opacity 0s 0.3s; }
  .waiting { position: absolute; inset: 45% 0 auto; text-align: center; animation: wait 0.3s step-end; }
  @keyframes wait { from { visibility: hidden; } to { visibility: hidden; } }
`;
