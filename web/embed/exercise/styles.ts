import { type CSSResult, css } from "lit";
import { inlineStyles } from "../../base/text/inline.ts";
import { controls } from "../../base/theme/controls.ts";
import { headlineStyles } from "../../stage/headline.ts";
import { sceneStyles } from "../../stage/scene.ts";
import { partStyles } from "../../views/common/parts.ts";

/** The stage's arrangement, but the rail grows with its feedback, and on a phone it stands under the picture. */
const own = css`
  :host {
    --margin: 1.4em;
    display: flex; flex-direction: column; container-type: inline-size; min-width: 0; overflow: clip;
    border: 1px solid var(--rule); border-radius: 0.75em; background: var(--card);
  }
  .top { display: flex; flex-wrap: wrap; align-items: center; gap: 0 1em; min-height: 3.8em; padding: 0.45em var(--margin); }
  .scene { flex: 1 0 auto; contain: none; border-top: 1px solid var(--rule); }
  .picture:has(pbisim-model) { min-height: var(--pbisim-picture-height, 27em); }
  .givens, .givens > .body { flex-basis: auto; }
  .givens > .body > :not(.aside) { font-size: 1.15em; }
  .sums { padding: 0 var(--margin) 0.7em; text-align: center; }
  .rail { flex-basis: min(23em, 42%); gap: 1em; padding-block: 0.9em; contain: none; overflow: visible; }
  form, .field, .result > div { display: grid; grid-template-columns: minmax(0, 1fr); gap: 0.4em; }
  form { gap: 0.7em; }
  .buttons { display: flex; flex-wrap: wrap; gap: 0.5em; }
  .buttons .button { min-width: 4.5em; }
  textarea {
    padding: 0.5em; border: 1px solid var(--line); border-radius: 0.45em; background: var(--card); color: inherit;
    font: inherit; font-family: var(--mono); font-variant-ligatures: none; resize: vertical;
  }
  .advice { color: var(--muted); font-size: var(--small); }
  .result > div { padding: 0.6em 0.8em; border-radius: 0.5em; background: var(--bad-fill); }
  .result > .correct { background: var(--good-fill); }
  .result:empty { position: absolute; }
  @container (max-width: 44em) {
    .top, .scene { --margin: 0.75em; }
    .top { min-height: 0; }
    .sentence { font-size: 1.15em; }
    .scene { flex-direction: column; }
    .picture { flex: 1 0 auto; }
    .picture:has(pbisim-model) { min-height: var(--pbisim-picture-height, 21em); }
    .rail { flex: none; gap: 0.7em; padding: 0.7em var(--margin); border-inline-start: 0; border-top: 1px solid var(--rule); }
  }
`;

export const exerciseStyles: CSSResult[] = [
  controls,
  inlineStyles,
  partStyles,
  headlineStyles,
  sceneStyles,
  own,
];
