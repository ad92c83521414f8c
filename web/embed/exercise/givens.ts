/** What a question gives besides the model: distributions, a metric, a relation or a formula. */
import { css, html, nothing, svg, type TemplateResult } from "lit";
import { joined, weightedSum } from "../../../wasm/narration/phrases.ts";
import { say } from "../../../wasm/narration/sentence.ts";
import type {
  KantorovichAnswer,
  LiftAnswer,
  OwnRelationAnswer,
  SatAnswer,
  Side,
  Subject,
} from "../../../wasm/protocol/index.ts";
import { fraction, sentence, stateName } from "../../base/text/inline.ts";
import { pairKey } from "../../base/text/pair-key.ts";
import { support } from "../../components/graph/emphasis.ts";
import { displayed } from "../../views/logic/display.ts";
import { liftWords } from "./task.ts";

/** A line for each subject that is a distribution. */
export function sums(subjects: Subject[]): TemplateResult[] {
  return subjects.flatMap(({ name, isState, distribution }, at) => {
    const side = at === 0 ? "left" : "right";
    return isState
      ? []
      : html`<p>${sentence(say`${{ name, side }} = ${weightedSum(distribution, side, Infinity)}`)}</p>`;
  });
}

export function givenRelation({ relationName, relation }: OwnRelationAnswer): TemplateResult {
  const pairs = joined(
    relation.map((pair) => ({ pair })),
    ", ",
    Infinity,
  );
  return html`<p>${sentence(say`${{ name: relationName }} = {${pairs}}`)}</p>`;
}

export function costTable({ ground, metricName, subjects: [left, right] }: KantorovichAnswer): unknown {
  if (!ground) return nothing;
  const cost = (from: string, to: string) =>
    html`<td data-pair=${pairKey([from, to])}>${fraction(ground.distances[ground.states.indexOf(from)]?.[ground.states.indexOf(to)] ?? "1")}</td>`;
  const columns = support(right.distribution);
  return html`<table>
    <tr><th scope="col"><i>${metricName}</i></th>${columns.map((to) => html`<th scope="col">${stateName(to, "right")}</th>`)}</tr>
    ${support(left.distribution).map(
      (from) =>
        html`<tr><th scope="row">${stateName(from, "left")}</th>${columns.map((to) => cost(from, to))}</tr>`,
    )}
  </table>
  <p class="aside">Each cell is the cost of moving probability 1 from its row to its column.</p>`;
}

/** The two supports in columns, with a line for each pair of the relation. */
export function relationDiagram(task: LiftAnswer): TemplateResult {
  const { delta, theta, relation } = liftWords(task);
  const column = (side: Side) =>
    html`<ul class=${side} aria-labelledby=${side}>${task[side].map(([state, p]) => html`<li>${fraction(p)} <span class="pill">${stateName(state, side)}</span></li>`)}</ul>`;
  // The rows of a column share its height equally.
  const level = (side: Side, state: string) =>
    `${(100 * (support(task[side]).indexOf(state) + 0.5)) / task[side].length}%`;
  const lines = task.edges.map(
    (pair) =>
      svg`<line data-pair=${pairKey(pair)} x2="100%" y1=${level("left", pair[0])} y2=${level("right", pair[1])} />`,
  );
  const pairs = task.edges.map((pair) => `(${pair.join(", ")})`).join(", ") || "no pairs";
  return html`<div class="bipartite">
    <b id="left">${sentence([delta])}</b><b>${sentence([relation])}</b><b id="right">${sentence([theta])}</b>
    ${column("left")}<div><svg role="img" aria-label="${task.relationName}: ${pairs}">${lines}</svg></div>${column("right")}
  </div>
  <p class="aside">${sentence(lines.length > 0 ? say`Each line is a pair of ${relation}.` : say`${relation} has no pair from left to right.`)}</p>`;
}

/** With the document's equations, if it uses them. */
export function givenFormula({ tree, text }: SatAnswer): TemplateResult {
  const lines = tree
    ? [displayed(tree, {}), tree.equations.map(({ variable, body }) => displayed(tree, {}, variable, body))]
    : html`<code>${text}</code>`;
  const note = tree?.equations.length
    ? html`<p class="aside">Take the greatest solution of the equations.</p>`
    : nothing;
  return html`<div class="given-formula">${lines}${note}</div>`;
}

export const givenStyles = css`
  .givens, .givens > .body { flex-basis: auto; }
  .givens > .body > :not(.aside), .displayed { font-size: 1.15em; }
  .sums { padding: 0 var(--margin) 0.7em; text-align: center; }
  .given-formula { min-width: 0; }
  .bipartite { display: grid; grid-template-columns: auto minmax(3em, 8em) auto; }
  .bipartite > b { padding-inline: 0.7em; }
  #left { text-align: end; }
  #right { text-align: start; }
  .bipartite ul { display: grid; grid-auto-rows: 1fr; }
  .bipartite li { display: flex; align-items: center; justify-content: flex-end; gap: 0.5em; padding-block: 0.2em; }
  .bipartite .right > li { flex-direction: row-reverse; }
  .pill { min-width: 2em; padding: 0.2em 0.5em; border: 1px solid var(--left); border-radius: 1em; background: var(--left-fill); }
  .right .pill { border-color: var(--right); background: var(--right-fill); }
  .bipartite > div { position: relative; }
  .bipartite svg { position: absolute; inset: 0; width: 100%; height: 100%; }
  line { stroke: var(--muted); stroke-width: 1.5; }
  line[data-lit] { stroke-width: 4; }
`;
