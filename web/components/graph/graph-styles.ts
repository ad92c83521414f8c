import { css } from "lit";

export const graphStyles = css`
  :host { position: relative; display: block; contain: size layout; }
  /* Its size is given in pixels. In per cent, each layout of the cards would lay out all its text again. */
  svg { position: absolute; inset: 0; cursor: grab; -webkit-user-select: none; user-select: none; touch-action: pan-y pinch-zoom; }
  :host([editing]) svg { cursor: copy; }
  :host([editing]) [data-transition] { cursor: pointer; }
  svg.zoomed, .node { touch-action: none; }
  svg:focus-visible { outline-offset: -2px; }
  .edge { --words: var(--muted); }
  .edge:not(.left, .right) > .action { --words: var(--keyword); }
  .edge.left, .edge.right { --weight: 2.2; font-weight: 600; }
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
  .node.ticked:not(.strong) > .outline { stroke: var(--good); }
  .node.ticked > .outline, .node.ticked.left.right > .outline { fill: var(--good-fill); }
  .node[style*="--class-fill"] > .outline, .node[style*="--class-fill"].left.right > .outline { fill: var(--class-fill); }
  .pill { fill: var(--card); opacity: 0.7; }
  .tick { fill: var(--good); font-weight: 600; }
  .key text { font-style: italic; text-anchor: start; }
  .key .short { font-weight: 600; }
  .key .equals { fill: var(--muted); font-style: normal; }
  @media print {
    :host { display: grid; place-items: center; contain: none; min-width: 0; }
    svg { position: static; width: 100%; max-width: calc(var(--drawn-width) * 1em / 11); height: auto; max-height: 48em; }
  }
`;
