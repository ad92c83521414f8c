/** What an exercise depends on and the model's graph does not show: its distributions and its metric. */
import { html, nothing, type TemplateResult } from "lit";
import { weightedSum } from "../../../wasm/narration/phrases.ts";
import { say } from "../../../wasm/narration/sentence.ts";
import type { KantorovichAnswer } from "../../../wasm/protocol/index.ts";
import { fraction, sentence, stateName } from "../../base/text/inline.ts";
import type { Task } from "./task.ts";

function costs({
  ground,
  metricName,
  subjects: [left, right],
}: KantorovichAnswer): TemplateResult | typeof nothing {
  if (!ground) return nothing;
  const cost = (from: string, to: string) =>
    fraction(ground.distances[ground.states.indexOf(from)]?.[ground.states.indexOf(to)] ?? "1");
  return html`<table>
    <tr><th scope="col"><i>${metricName}</i></th>${right.distribution.map(([to]) => html`<th scope="col">${stateName(to, "right")}</th>`)}</tr>
    ${left.distribution.map(
      ([from]) =>
        html`<tr><th scope="row">${stateName(from, "left")}</th>${right.distribution.map(([to]) => html`<td>${cost(from, to)}</td>`)}</tr>`,
    )}
  </table>`;
}

export function givens(task: Task): TemplateResult {
  const sums = task.subjects.map(({ name, isState, distribution }, at) => {
    const side = at === 0 ? "left" : "right";
    return isState
      ? nothing
      : html`<p>${sentence(say`${{ name, side }} = ${weightedSum(distribution, side, Infinity)}`)}</p>`;
  });
  return html`${sums}${task.query === "kantorovich" ? costs(task) : nothing}`;
}
