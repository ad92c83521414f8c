/** The views, the language and the keys. */
import { css, html, nothing, type TemplateResult } from "lit";
import { DEFINITIONS, FORMULAS, QUESTIONS, STATEMENTS } from "./guide.ts";

const TOUR = [
  [
    "Why",
    "gives the reason for an answer. Graph shows the model alone, and Game lets you play against the machine. The game and the approximants are those of strong bisimilarity.",
  ],
  [
    "Steps",
    "runs the algorithm. Its pace is “Key steps”, which stops only where something is decided, or “Every line”.",
  ],
  [
    "Present",
    "fills the screen with the picture and its sentence, as does Shift+F5. A clicker's keys step, and Esc ends it.",
  ],
];

const KEYS = [
  [
    "→ ←",
    "The next or the previous step, or part of a reason. So do Page Down and Page Up, which a clicker sends.",
  ],
  ["Shift+F5 Esc", "Start and stop presenting."],
  ["Shift+→ Shift+↑", "Over the calls of this step; out of this call."],
  ["] [", "The next or the previous restart or failure."],
  ["Home End P", "The first step; the last; play or pause."],
  ["1 2 3 …", "With Predict on: give that answer."],
  ["Ctrl+Space Tab", "In the editor: offer names; take the one offered."],
  ["Ctrl+S", "Save the document as a file."],
  ["F8", "In the editor: go to the next error."],
];

const BESIDE_PROGRAM = [
  ["const N = 16", "A value for a constant that the program leaves open. Its field writes this line."],
  [
    "label goal = s=7 & d=6",
    "A label for the states that meet a condition. Labels are what can be observed.",
  ],
  ["? bisim s=1 (s=7, d=3)", "A condition stands for a state, if exactly one state meets it."],
  ["? bisim left.s=1 right.init", "With two models, a state begins with its side."],
];

const list = (rows: string[][]) =>
  html`<dl class="reference">${rows.map(([code, meaning]) => html`<dt><code>${code}</code></dt><dd>${meaning}</dd>`)}</dl>`;

/** `hasSite` is false for a page that was saved alone. */
export function help(hasSite: boolean): TemplateResult {
  return html`<p>Write a model and questions about it, one statement a line. Answers follow as you type, in exact fractions,
      and each is checked before it is shown. Click an answer in the text to see its picture, and a state to compare it with another.
      Drop files of mCRL2, PRISM, Storm or CAAL, or a matrix as CSV, anywhere; two models are compared. A PRISM program can be dropped or pasted, and then edited.
      Nothing leaves your browser.</p>
    <div class="guide">${TOUR.map(([name, words]) => html`<p><b>${name}</b> ${words}</p>`)}</div>
    <details><summary>Beside a PRISM program</summary>${list(BESIDE_PROGRAM)}</details>
    <details><summary>Keys</summary>${list(KEYS)}</details>
    <div class="guide">
      <section><h3>Models</h3>${list(STATEMENTS)}</section>
      <section><h3>Formulas</h3>${list([...FORMULAS, ...DEFINITIONS])}</section>
      <section><h3>Questions</h3>${list(QUESTIONS)}</section>
    </div>
    <p>The theory is that of Yuxin Deng and Wenjie Du,
      <cite>Logical, Metric, and Algorithmic Characterisations of Probabilistic Bisimulation</cite>.
      ${hasSite ? html`There is <a href="lecture.html">a short lecture</a> on it.` : nothing}</p>
    <details><summary>pbisim is free software, under the GPL, version 3 or later. Licences of what it bundles</summary>
      <textarea readonly rows="12" aria-label="Licences" .value=${document.querySelector("#licences")?.textContent ?? ""}></textarea>
    </details>`;
}

export const helpStyles = css`
  .reference { display: grid; grid-template-columns: 14em minmax(0, 1fr); gap: 0.3em 1em; }
  .reference dd { color: var(--muted); }
  dialog:has(.guide) { width: min(94em, 100vw - 1em); }
  .guide { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(22em, 100%), 1fr)); gap: 0.5em 2em; }
  .guide .reference { grid-template-columns: fit-content(52%) minmax(0, 1fr); gap: 0.35em 0.8em; margin-top: 0.4em; font-size: var(--small); line-height: 1.3; }
  summary { min-height: 24px; }
  @media (max-width: 36em) { .reference { display: block; } .reference dd { margin-bottom: 0.5em; } }
`;
