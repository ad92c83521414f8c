/** `compare s t`: all the relations and the distance in one table, each cell of which opens its own answer. */
import { css, html, nothing, type TemplateResult } from "lit";
import { describeCell, describeTable, rowsOf } from "../../../wasm/narration/compare.ts";
import { plain, type Sentence } from "../../../wasm/narration/sentence.ts";
import { VARIANTS } from "../../../wasm/narration/variants.ts";
import type { CompareAnswer, CompareCell, Variant } from "../../../wasm/protocol/index.ts";
import { withDecimal } from "../../base/text/fraction.ts";
import { asSentence, message, sentence } from "../../base/text/inline.ts";
import { ofDistributions, support } from "../../components/graph/emphasis.ts";
import { aside, onScreen, verdict } from "../common/parts.ts";
import type { EvidenceContext, Panel, Picture } from "../common/picture.ts";

const HEADINGS: Record<Variant, string> = { strong: "Strong ∼", combined: "Combined", weak: "Weak ≈" };

const REFUSALS = "Why some are refused";

const ANSWERS = html`<p><b>Strong:</b> a move is answered by one move with the same action.</p>
  <p><b>Combined:</b> by a mixture of such moves.</p>
  <p><b>Weak:</b> silent steps may come before and after.</p>
  ${aside("A yes carries over to the right, and from bisimilarity to both rows under it. The distance is 0 just for strong bisimilarity.")}`;

function contentOf({ answer }: CompareCell): unknown {
  if (answer?.query !== "distance") return verdict(answer?.holds === true);
  return html`<b>${answer.value === undefined ? "about " : ""}${withDecimal(answer.lower)}</b>`;
}

function table(answer: CompareAnswer, { openCell, show }: EvidenceContext<never>): TemplateResult {
  const holds = (at: number) => {
    const own = answer.cells[at]?.answer;
    return own?.query !== "distance" && own?.holds;
  };
  const entry = (at: number, span: number, heading: Sentence, follows: boolean) => {
    const cell = answer.cells[at];
    if (!cell?.answer)
      return html`<td colspan=${span}><button class="cell muted" @click=${() => show(REFUSALS)}>${follows ? html`${verdict(true)} (implied)` : "refused"}</button></td>`;
    const name = `${plain(heading)}${"variant" in cell ? `, ${cell.variant}` : ""}: ${plain(describeCell(cell))}. Show why`;
    return html`<td colspan=${span}><button class="cell" data-cell=${at} aria-label=${name} title="? ${cell.question}"
      @click=${() => openCell?.(at)}>${contentOf(cell)}</button></td>`;
  };
  return html`<table class="comparison">
    <tr><td></td>${VARIANTS.map((variant) => html`<th scope="col">${HEADINGS[variant]}</th>`)}</tr>
    ${rowsOf(answer).map(
      ({ heading, cells }) =>
        html`<tr><th scope="row">${sentence(heading)}</th>${cells.map((at, column) => entry(at, VARIANTS.length / cells.length, heading, cells.slice(0, column).some(holds)))}</tr>`,
    )}</table>`;
}

function refusalPanels({ cells }: CompareAnswer): Panel[] {
  const lines = cells.flatMap(({ question, refusal }) =>
    refusal === undefined ? [] : html`<p><code>${question}</code>: ${message(asSentence(refusal))}</p>`,
  );
  return lines.length > 0 ? [{ name: REFUSALS, kind: "prose", body: () => lines }] : [];
}

export const comparePicture: Picture<CompareAnswer, never, never> = {
  styles: [
    css`
      .comparison { align-self: center; }
      .comparison :is(th, td) { padding: 0.4em 0.8em; }
      .comparison th[scope="row"] { text-align: start; }
      .comparison th[scope="col"] { font-weight: 600; }
      .comparison td:has(.cell) { padding: 0; }
      .comparison .cell { width: 100%; min-height: 2.6em; padding: 0 0.8em; border: 0; background: none; outline-offset: -3px; }
      .comparison td:has(.yes) { background: var(--good-fill); }
      .comparison td:has(.no) { background: var(--bad-fill); }
      .comparison .cell:hover { box-shadow: inset 0 0 0 2px var(--accent); }
      .phone .comparison :is(th, .cell) { padding-inline: 0.35em; }
    `,
  ],

  forms: [{ query: "compare", title: "How do two states compare, in every way?", labels: ["Left", "Right"] }],

  emphasis: ({ subjects: [s, t] }) => ({
    ...ofDistributions(s.distribution, t.distribution),
    reach: support([...s.distribution, ...t.distribution]),
  }),

  chip({ cells }) {
    const verdicts = cells.flatMap(({ answer }) =>
      answer && answer.query !== "distance" ? answer.holds : [],
    );
    return { text: `${verdicts.filter(Boolean).length} of ${verdicts.length} hold`, tone: "neutral" };
  },

  summary: (answer) => sentence(describeTable(answer)),

  evidence: (answer, context) => ({
    emphasis: ofDistributions(answer.subjects[0].distribution, answer.subjects[1].distribution),
    main: {
      name: "The comparison",
      title: nothing,
      kind: "centred",
      body: () => html`${table(answer, context)}${aside(onScreen("Pick a cell to see its reason."))}`,
    },
    rail: [{ name: "What may answer a move", kind: "prose", brief: ANSWERS }, ...refusalPanels(answer)],
  }),
};
