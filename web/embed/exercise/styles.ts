import { type CSSResult, css } from "lit";
import { inlineStyles } from "../../base/text/inline.ts";
import { controls } from "../../base/theme/controls.ts";
import { headlineStyles } from "../../stage/headline.ts";
import { sceneStyles } from "../../stage/scene.ts";
import { partStyles } from "../../views/common/parts.ts";
import { givenStyles } from "./givens.ts";

/** The stage's arrangement, but the rail grows with its feedback, and on a phone it stands under the picture. */
const own = css`
  :host {
    --margin: 1.4em;
    display: flex; flex-direction: column; container-type: inline-size; min-width: 0; overflow: clip;
    border: 1px solid var(--rule); border-radius: 0.75em; background: var(--card);
  }
  .sheet { display: flex; flex: 1 0 auto; flex-direction: column; }
  .written { display: none; }
  .top { display: flex; flex-wrap: wrap; align-items: center; gap: 0 1em; min-height: 3.8em; padding: 0.45em var(--margin); }
  .scene { flex: 1 0 auto; contain: none; border-top: 1px solid var(--rule); }
  .picture:has(pbisim-model) { min-height: var(--pbisim-picture-height, 27em); }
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
  .advice code { display: inline-block; }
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

/** The picture's height follows the number of states. The feedback takes the place of the advice, so that it seldom adds any. */
const compact = css`
  :host([figure]) .sheet { --margin: 0.9em; }
  :host([figure]) .top { min-height: 0; padding-block: 0.5em; }
  :host([figure]) .headline { gap: 0.1em 0.8em; }
  :host([figure]) :is(.sentence, .displayed) { font-size: 1.07em; }
  :host([figure]) .note-line { margin-inline-start: auto; font-size: var(--small); }
  :host([figure]) :is([plain], .givens) > .caption { display: none; }
  :host([figure]) .givens > .body { gap: 0.4em; padding-block: 0.6em; }
  :host([figure]) .givens > .body > :not(.aside) { font-size: 1em; }
  :host([figure]) .rail { gap: 0.5em; padding: 0.6em var(--margin); line-height: 1.35; }
  :host([figure]) form { gap: 0.5em; }
  :host([figure]) textarea { padding-block: 0.35em; }
  :host([figure]) .verdicts { display: flex; flex-wrap: wrap; align-items: center; gap: 0.4em 0.8em; }
  :host([figure]) .rail:has(.correct, .wrong) .advice { display: none; }
  :host([figure]) .result > div { display: block; padding: 0.45em 0.65em; font-size: var(--small); }
  :host([figure]) .result b { margin-inline-end: 0.3em; }
  :host([figure]) .result .button { margin-top: 0.4em; }
  :host([figure]) .reason { display: inline; }
  @media screen {
    :host([figure]) .picture:has(pbisim-model) { justify-content: center; min-height: 0; }
    :host([figure]) pbisim-model { max-height: var(--pbisim-picture-height, none); }
    @container (width > 44em) {
      :host([figure]) .sheet:has(pbisim-model) {
        min-height: min(var(--figure-height, 31.2em) - 2px, 12em + var(--states, 99) * 2.4em, var(--pbisim-picture-height, 30em) + 2.6em);
      }
      :host([figure]) .rail { flex-basis: min(23em, 44%); }
    }
    @container (max-width: 44em) {
      :host([figure]) .note-line { display: none; }
      /* What the drawing leaves empty is cropped. In a smaller box, the graph would be laid out again. */
      :host([figure]) pbisim-model {
        --box: min(30em, 5em + var(--states, 99) * 2.6em, var(--pbisim-picture-height, 30em));
        --drawn: min(var(--drawn-ratio, 99) * 100cqw, var(--drawn-height, 999) * 1.45em / 14);
        --spare: max(0px, (var(--box) - var(--drawn)) / 2);
        flex: 0 0 var(--box); margin-block: calc(-1 * var(--spare)); clip-path: inset(var(--spare) 0);
      }
    }
  }
`;

/** The question, the picture and what the student has written. The feedback could give the answer away. */
const print = css`
  @media print {
    :host { break-inside: avoid; }
    .rail, .picture .caption { display: none; }
    .sheet, .scene, .picture { display: block; min-height: 0 !important; }
    pbisim-model { padding-block: 0.4em; }
    .givens > .body { padding-top: 0.6em; overflow: visible; }
    .written:has(p) { display: block; padding: 0.5em var(--margin); border-top: 1px solid var(--rule); }
    .written span { white-space: pre-wrap; overflow-wrap: anywhere; }
  }
`;

export const exerciseStyles: CSSResult[] = [
  controls,
  inlineStyles,
  partStyles,
  headlineStyles,
  sceneStyles,
  givenStyles,
  own,
  compact,
  print,
];
