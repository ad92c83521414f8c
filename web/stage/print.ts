import { css } from "lit";

/** On paper the stage is a still figure: the headline, the whole picture and its sentence, as tall as they need. */
export const printStyles = css`
  @media print {
    .tabs, .to-table, .rail, .transport, .prediction, .progress, .note-line, .game-turn, .on-screen, .picker.one-line, .top.unasked { display: none !important; }
    /* Of a row of choices, the chosen one says what the picture shows. */
    .chip[aria-pressed="false"]:not([data-pair]) { display: none; }
    .stage .approximate { text-decoration: none; }
    .stage .top { min-height: 0; }
    .stage .scene, .stage .picture.picture { display: block; flex: none; contain: none; }
    .stage .main.centred > .body > .figure { align-self: center; }
    .stage .picture > pbisim-model[hidden] { display: none !important; }
    .stage .picture > pbisim-model { padding-bottom: 0.4em; }
    .stage .picture .main.main { max-height: none; }
    .stage .main > .body { overflow: visible; }
    /* A list that was too long to be drawn at all stays cut, and says so. */
    .body:not(:has(.more:not([data-unlisted="0"]))) [data-cut]:not(.optional) { display: revert !important; }
    .body:has(.more:not([data-unlisted="0"])) .more[data-unlisted]:not(:empty) { display: inline !important; }
    .stage .figure {
      flex: 0 1 auto; align-self: center; width: min(100%, var(--width) * 1em / 11); min-width: 0; min-height: 0;
      aspect-ratio: var(--width) / var(--height);
    }
    .stage .body > pbisim-model { flex: none; }
    .stage .bar { display: flex !important; }
    .stage .bar .narration { position: static; width: auto; height: auto; min-height: 0 !important; clip-path: none; white-space: normal; }
    .stage .game-words { min-height: 0 !important; }
  }
`;
