import { css } from "lit";

/** Buttons, focus rings and cards: the same in every shadow root. */
export const controls = css`
  *, *::before, *::after { box-sizing: border-box; scrollbar-width: thin; }
  [hidden] { display: none !important; }
  h1, h2, h3, p, ol, ul, dl, dd { margin: 0; padding: 0; }
  :focus-visible { outline: 2px solid var(--accent); outline-offset: 2px; }
  button, select, input, table { font: inherit; color: inherit; }
  button, select, summary { cursor: pointer; }
  input { accent-color: var(--accent); }
  .button {
    display: inline-flex; align-items: center; justify-content: center; gap: 0.35em;
    min-height: max(24px, 2.2em); min-width: max(24px, 2.2em); padding: 0 0.8em;
    border: 1px solid var(--outline); border-radius: 0.45em; background: var(--card); white-space: nowrap;
  }
  .button:hover { background: var(--neutral-fill); }
  .button.quiet { border-color: transparent; }
  .button.small { min-height: max(24px, 1.9em); min-width: max(24px, 1.9em); padding: 0 0.4em; font-size: var(--small); }
  .button.primary, .button[aria-pressed="true"] {
    background: var(--accent); border-color: var(--accent); color: var(--on-accent);
  }
  .button[aria-disabled="true"] { opacity: 0.45; cursor: default; }
  .link { padding: 0; border: 0; background: none; color: var(--accent); text-decoration: underline; }
  .icon {
    width: 1.15em; height: 1.15em; flex: none;
    fill: none; stroke: currentColor; stroke-width: 1.7; stroke-linecap: round; stroke-linejoin: round;
  }
  .card {
    display: flex; flex-direction: column; min-width: 0; min-height: 0;
    border: 1px solid var(--rule); border-radius: 0.75em; background: var(--card);
  }
  .card > h2, .card > header h2 { font-size: var(--small); font-weight: 600; color: var(--muted); overflow-wrap: anywhere; }
  .card > h2 { padding: 0.7em 1.1em 0.4em; }
  .muted { color: var(--muted); }
  .unseen { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%); white-space: nowrap; }
  @media (prefers-reduced-motion: reduce) {
    *, *::before, *::after { animation: none !important; transition: none !important; }
  }
  @media print { .button, .link, input, select { display: none !important; } }
  @media (forced-colors: active) {
    .button[aria-pressed="true"], [aria-current] { outline: 2px solid Highlight; }
  }
`;
