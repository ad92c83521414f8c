import { css } from "lit";

/** The editor beside the stage where there is room. On a phone they take turns. */
export const layout = css`
  /* Only a window too low for any picture scrolls. */
  .themed.app { display: flex; flex-direction: column; height: 100dvh; min-height: 22em; background: var(--card); font-size: inherit; }
  main { display: flex; flex: 1; min-height: 0; }
  /* Until the user sets a width, the examples' comments fit. */
  .text { display: flex; flex: 0 0 var(--share, clamp(26%, 25em, 35%)); flex-direction: column; min-width: 0; min-height: 0; }
  pbisim-editor { flex: 1; }
  pbisim-programs { flex: none; }
  /* The questions take the room that they need, up to a third, and the program has the rest. */
  .text.with-programs { flex-basis: var(--share, clamp(30%, 30em, 40%)); }
  .with-programs pbisim-programs { --inset: 0.5em; flex: 1 1 0; min-height: 8em; }
  .with-programs pbisim-editor { --inset: 0.3em; flex: 0 1 auto; min-height: 4.5em; max-height: 34%; }
  .questions { display: flex; flex: none; align-items: center; justify-content: space-between; padding: 0.35em 1.15em 0; }
  .questions h2 { font-size: var(--small); font-weight: 600; }
  .text footer { display: flex; flex-wrap: wrap; align-items: center; justify-content: space-between; gap: 0.3em; padding: 0.7em 1em 0.7em 1.15em; }
  .text footer span { font-size: var(--small); }
  pbisim-stage { flex: 1; min-width: 0; min-height: 0; }
  .phone main { flex-direction: column; }
  .phone main .text { flex: 1; border-bottom: 1px solid var(--rule); }
  .phone .text footer { padding-block: 0.4em; }
  .phone .text:not([hidden]) ~ pbisim-stage { flex: none; }
  .caption {
    display: flex; flex: none; align-items: center; gap: 0.2em; min-height: 2.2em; padding: 0 0.6em 0 0.9em;
    border: 0; border-bottom: 1px solid var(--rule); background: var(--rail); color: var(--accent); font-size: var(--small); white-space: nowrap; outline-offset: -2px;
  }
  .caption span { flex: 1; overflow: hidden; color: var(--ink); text-align: start; text-overflow: ellipsis; }
  @media (max-height: 32em) { .caption { display: none; } }
  .notice { display: flex; align-items: center; justify-content: space-between; gap: 1em; padding: 0.4em 1.2em; background: var(--highlight-fill); overflow-wrap: anywhere; }
  .notice.bad { background: var(--bad-fill); }
  .notice.good { position: fixed; z-index: 5; inset: 3.8em 1em auto auto; max-width: calc(100vw - 2em); border-radius: 0.6em; background: var(--good-fill); box-shadow: var(--shadow); }
  .notice .button { background: none; }
  .drop {
    position: fixed; z-index: 9; inset: 0.7em; display: grid; place-content: center; gap: 0.4em; padding: 1em;
    border: 3px dashed var(--accent); border-radius: 1em; background: var(--accent-fill); opacity: 0.95; text-align: center; pointer-events: none;
  }
  .drop b { font-size: 1.6em; }
`;
