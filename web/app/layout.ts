import { css } from "lit";

/** The editor beside the stage where there is room, and above it on a phone. */
export const layout = css`
  .themed.app { display: flex; flex-direction: column; height: 100dvh; background: var(--page); font-size: inherit; }
  header { display: flex; flex: none; flex-wrap: wrap; align-items: center; gap: 0.2em; padding: 0.5em 1.2em; border-bottom: 1px solid var(--rule); background: var(--card); }
  h1 { margin-inline-end: 0.6em; font-size: 1.2em; }
  .tools { display: flex; align-items: center; gap: 0.2em; }
  .tools.last { gap: 0.4em; margin-inline-start: auto; }
  main { display: flex; flex: 1; min-height: 0; }
  .text { display: flex; flex: 0 0 var(--share); flex-direction: column; min-width: 0; background: var(--card); }
  pbisim-editor { flex: 1; }
  .text footer { display: flex; flex-wrap: wrap; align-items: center; justify-content: space-between; gap: 0.3em; padding: 0.6em 1em; border-top: 1px solid var(--rule); }
  pbisim-stage { flex: 1; padding: 0.75em 0.75em 0.75em 0; overflow: auto; scroll-padding-bottom: 8em; }
  .without-editor .text, .without-editor .splitter { display: none; }
  .without-editor pbisim-stage { padding-inline-start: 0.75em; }
  .notice { display: flex; align-items: center; justify-content: space-between; gap: 1em; padding: 0.4em 1.2em; background: var(--highlight-fill); overflow-wrap: anywhere; }
  .notice.bad { background: var(--bad-fill); }
  .notice.good { position: fixed; z-index: 5; inset: 3.8em 1em auto auto; max-width: calc(100vw - 2em); border-radius: 0.6em; background: var(--good-fill); box-shadow: var(--shadow); }
  .notice .button { background: none; }
  .drop {
    position: fixed; z-index: 9; inset: 0.7em; display: grid; place-content: center; gap: 0.4em; padding: 1em;
    border: 3px dashed var(--accent); border-radius: 1em; background: var(--accent-fill); opacity: 0.95; text-align: center; pointer-events: none;
  }
  .drop b { font-size: 1.6em; }
  @media (max-width: 56em) {
    .themed.app { height: auto; min-height: 100dvh; }
    main { flex-direction: column; }
    header { padding: 0.4em 0.6em; }
    .text { flex: none; border-bottom: 1px solid var(--rule); }
    pbisim-editor { flex: none; height: 27vh; }
    .splitter { display: none; }
    pbisim-stage, .without-editor pbisim-stage { --scene-height: 36em; padding: 0.6em; overflow: visible; }
  }
  @media (max-width: 44em) {
    .tools.first { flex-basis: 100%; justify-content: space-between; order: 1; }
    .tools .button { padding-inline: 0.45em; }
    .tools.last { gap: 0.2em; }
    h1 { margin-inline: 0.3em 0; }
  }
`;
