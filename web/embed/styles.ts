import { type CSSResult, css } from "lit";
import { inlineStyles } from "../base/text/inline.ts";
import { controls } from "../base/theme/controls.ts";
import { tokens } from "../base/theme/tokens.ts";

const frame = css`
  /* In a block, a page without a doctype would make the frame as tall as the window. */
  :host { display: grid; grid-template: minmax(0, 1fr) / minmax(0, 1fr); }
  :host([hidden]) { display: none; }
  .themed.frame {
    --figure-height: initial;
    display: flex; flex-direction: column; gap: 0.6em; box-sizing: border-box; height: var(--figure-height, 100%); padding: 0.6em; overflow: auto;
    border-radius: 1em; background: var(--page); font-size: var(--pbisim-font-size, 14px); outline-offset: -2px;
  }
  .themed.frame:focus-within { outline: 2px solid var(--accent); }
  .themed.waiting { min-height: var(--figure-height, 44em); }
  /* On a phone the picture gives way, so that the player stays on the screen with it. */
  @media screen and (max-width: 40em) {
    .themed.frame:not(.figure) { min-height: 0; max-height: 90svh; }
    .themed.waiting:not(.figure) { height: 90svh; }
  }
  .editors { display: flex; flex: none; flex-direction: column; max-height: 16em; overflow: hidden; border: 1px solid var(--rule); border-radius: 0.75em; }
  pbisim-editor { flex: 1 1 auto; }
  pbisim-programs { flex: none; }
  .editors.with-programs { height: 22em; max-height: none; }
  .with-programs pbisim-programs { flex: 1 1 0; border-bottom: 1px solid var(--rule); }
  .with-programs pbisim-editor { flex: none; max-height: 35%; }
  pbisim-stage { --scene-height: var(--pbisim-picture-height, 33em); flex: 1 1 auto; min-height: 28em; overflow: clip; border: 1px solid var(--rule); border-radius: 0.75em; }
  pbisim-exercise { flex: 1 0 auto; }
  .problem { display: grid; gap: 0.4em; padding: 0.6em 1em; border-radius: 0.6em; background: var(--bad-fill); }
  pre { margin: 0; font: var(--small) / 1.4 var(--mono); font-variant-ligatures: none; white-space: pre-wrap; overflow-wrap: anywhere; }
  .link { align-self: end; min-height: 24px; margin-block: -0.4em; padding-inline: 0.5em; font-size: var(--small); }
`;

/** A figure has the same height at every step, so that the text after it stays where it is. 31.4em is under 440 px. */
const figure = css`
  :host([figure]) { container-type: inline-size; align-self: start; width: 100%; max-width: calc(70 * var(--pbisim-font-size, 14px)); margin: 1em auto; }
  .themed.frame.figure { gap: 0.3em; height: 100%; padding: 0; overflow: visible; border-radius: 0.75em; background: none; outline-offset: 0; }
  .themed.figure.waiting { min-height: var(--figure-height, 31.4em); border: 1px solid var(--rule); }
  .figure pbisim-stage { --scene-height: 0px; height: var(--figure-height, 31.4em); min-height: 0; }
  .figure .editors:not(.with-programs) { max-height: 13em; }
  @media screen {
    @container (min-width: 640px) {
      .themed.frame.figure:has(pbisim-editor) { display: grid; grid-template-columns: minmax(0, 2fr) minmax(0, 3fr); }
      .figure:has(pbisim-editor) > .problem { grid-column: 1 / -1; }
      .frame.figure .editors { height: var(--figure-height, 31.4em); max-height: none; }
    }
  }
`;

const paper = css`
  @media print {
    :host { height: auto !important; break-inside: avoid; }
    .themed.frame.frame.frame {
      color-scheme: light; print-color-adjust: exact; -webkit-print-color-adjust: exact;
      height: auto; min-height: 0; padding: 0; overflow: visible; border: 0; outline: none; background: none;
    }
    .frame pbisim-stage { height: auto; min-height: 0; }
    .editors { display: none; }
    .printed { padding: 0.6em 1em; border: 1px solid var(--rule); border-radius: 0.75em; background: var(--card); }
  }
`;

export const embedStyles: CSSResult[] = [tokens, controls, inlineStyles, frame, figure, paper];
