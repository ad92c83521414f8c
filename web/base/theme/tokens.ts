import { css } from "lit";

/** The theme. All that is inside a `.themed` element inherits it, and nothing from the page around. */
export const tokens = css`
  .themed {
    all: initial;
    display: block;
    direction: ltr;
    visibility: inherit;
    pointer-events: inherit;
    color-scheme: light dark;
    --page: light-dark(#f1f5f9, #0b1120);
    --rail: light-dark(#f6f8fb, #101827);
    --card: light-dark(#ffffff, #141c2f);
    --rule: light-dark(#e0e6ee, #29354d);
    --outline: light-dark(#c5cfdc, #46546f);
    --ink: light-dark(#0f172a, #e8edf6);
    --muted: light-dark(#526077, #a3b0c6);
    --line: light-dark(#7f8da3, #73829c);
    --neutral-fill: light-dark(#e6ebf2, #27334b);
    --accent: light-dark(#1d4ed8, #8fb4ff);
    --on-accent: light-dark(#ffffff, #0b1120);
    --accent-fill: light-dark(#eef4ff, #1a2745);
    --left: light-dark(#1d4ed8, #8fb4ff);
    --left-fill: light-dark(#dbeafe, #1c3263);
    --right: light-dark(#b23c0a, #fdac6b);
    --right-fill: light-dark(#ffedd5, #4a2a14);
    --good: light-dark(#04694d, #5fe0ab);
    --good-fill: light-dark(#d1fae5, #0f3a2f);
    --bad: light-dark(#b01b1b, #ffa3a3);
    --bad-fill: light-dark(#fee2e2, #4a1d25);
    --highlight: light-dark(#7c4a03, #fcd56a);
    --highlight-fill: light-dark(#fef3c7, #3f3512);
    --keyword: light-dark(#6d28d9, #c7b0ff);
    --numeral: light-dark(#0e6b64, #66dccb);
    --lit: light-dark(#fde047, #756200);
    --shadow: 0 0.5em 2em light-dark(#0f172a26, #000000a0);
    /* The sizes of remarks and of subscripts, which never fall below what can be read. */
    --small: max(0.93em, min(1em, 13px));
    --script: max(0.8em, min(1em, 13px));
    /* The pixels in a figure's unit, which the stage sets. One of the page around must not get in. */
    --unit: initial;
    /* Nor must one of the space above and below an editor's text. */
    --inset: initial;
    --sans: "pbisim Inter", Inter, system-ui, sans-serif;
    --mono: "pbisim Mono", ui-monospace, monospace;
    color: var(--ink);
    font-family: var(--sans);
    line-height: 1.45;
  }
  .themed[data-theme="light"] { color-scheme: light; }
  .themed[data-theme="dark"] { color-scheme: dark; }
`;
