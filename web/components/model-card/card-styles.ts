import { css } from "lit";

/** In ems: the width of the overview's column beside the graph, and the height of its row below it. */
export const OVERVIEW_WIDTH = 10;
export const OVERVIEW_HEIGHT = 3.8;

export const cardStyles = css`
  :host { display: grid; grid-template: minmax(0, 1fr) / minmax(0, 1fr); min-width: 0; min-height: 0; container-type: inline-size; }
  :host([hidden]) { display: none; }
  .card { flex-direction: row; border: 0; border-radius: 0; background: none; }
  .picture { display: flex; flex: 1 1 0; flex-direction: column; min-width: 0; min-height: 0; }
  header { position: relative; display: flex; flex: none; align-items: center; gap: 0.1em; min-height: 3.2em; padding: 0.3em 0.5em 0.3em var(--margin, 1em); }
  header:has(.strip) > :not([aria-live]) { visibility: hidden; }
  header.bare { min-height: 2.8em; }
  :host([onlyQuotient]) header, :host([plain]) header { min-height: 0; padding-block: 0; }
  slot { display: block; flex: 1; min-width: 0; }
  .tools { display: flex; flex: none; gap: 0.1em; color: var(--muted); }
  /* Its margin is in units so that a new unit changes its size, which is what the card and the graph observe. */
  .surface { position: relative; display: flex; flex: 1 1 0; flex-direction: column; min-height: 0; margin-inline: calc(2 * var(--unit, 1px)); }
  .surface.beside { flex-direction: row; }
  pbisim-graph { flex: 1 1 0; }
  /* A quick layout must not flicker, so the last drawing fades only after a moment. */
  .outdated pbisim-graph { opacity: 0.15; transition: opacity 0s 0.3s; }
  .notice { position: absolute; inset: 45% 1em auto; text-align: center; animation: wait 0.3s step-end; }
  @keyframes wait { from { visibility: hidden; } to { visibility: hidden; } }

  .extent { display: flex; flex: 0 0 ${OVERVIEW_HEIGHT}em; align-items: center; gap: 0.6em; min-height: 0; padding: 0.1em 0.7em 0.3em; }
  .extent .frame { flex: 0 0 6.5em; height: 100%; }
  .extent p { flex: 1; min-width: 0; font-size: var(--small); line-height: 1.3; overflow-wrap: anywhere; }
  .extent b, .extent .muted { display: block; font-weight: 600; }
  .extent .muted { font-weight: 400; }
  .beside .extent { flex: 0 0 ${OVERVIEW_WIDTH}em; flex-direction: column; align-items: stretch; justify-content: end; gap: 0.4em; min-width: 0; padding: 0 0.8em 0.7em 0.2em; }
  .beside .extent .frame { flex: 0 1 9em; min-height: 0; }
  .beside .extent p { flex: none; }

  .rail {
    position: relative; display: flex; flex: 0 0 22.5em; flex-direction: column; gap: 0.7em; min-width: 0; padding: 0.8em 1.1em; overflow: auto;
    border-inline-start: 1px solid var(--rule); background: var(--rail, var(--page)); outline: none;
  }
  .finder { display: grid; grid-template-columns: minmax(0, 1fr); gap: 0.3em; }
  .switches { display: flex; flex-wrap: wrap; gap: 0 1.2em; }
  .switches label { display: flex; align-items: center; gap: 0.4em; min-height: 24px; cursor: pointer; }
  .switches input { margin: 0; }

  @container (max-width: 44em) {
    .card { flex-direction: column; }
    .rail { flex: none; gap: 0.3em; min-height: 11.5em; max-height: 52%; padding-block: 0.5em; border-inline-start: 0; border-top: 1px solid var(--rule); }
    .rail:has(pbisim-graph-editing) { height: 45%; }
    .rail:has(.details) .finder { display: none; }
  }
  @container (max-width: 32em) {
    .if-wide, .bare .tools { display: none; }
    header.bare { min-height: 0; padding-block: 0; }
  }
  @media print {
    .tools, .rail, .strip { display: none !important; }
    header, header.bare { min-height: 0; }
    header > * { visibility: visible !important; }
    .card { flex-direction: row; }
    .surface, pbisim-graph { flex-basis: auto; }
    .extent .frame { height: 3.4em; }
  }
`;
