/** An exercise's large picture: the graph of what its question reaches, or the distributions and the metric that it is about. */
import { html, nothing, type TemplateResult } from "lit";
import { weightedSum } from "../../../wasm/narration/phrases.ts";
import { say } from "../../../wasm/narration/sentence.ts";
import type { KantorovichAnswer, Side, Subject } from "../../../wasm/protocol/index.ts";
import { fraction, sentence, stateName } from "../../base/text/inline.ts";
import { pairKey } from "../../base/text/pair-key.ts";
import { ofDistributions, support } from "../../components/graph/emphasis.ts";
import type { Spotlight } from "../../components/highlighting/spotlight.ts";
import "../../components/model-card/model-card.ts";
import type { DataSource } from "../../state/document/data-source.ts";
import type { Task } from "./task.ts";

/** The graph lays itself out again for every new source, so each source has one. */
const classless = new WeakMap<DataSource, DataSource>();

/** The graph names the bisimilarity class of a state that is clicked, which would give the verdict away. */
function withoutClasses(source: DataSource): DataSource {
  const graph: DataSource["graph"] = async (request) => {
    const reply = await source.graph(request);
    return { ...reply, states: reply.states.map((state) => ({ ...state, class: undefined })) };
  };
  const blind = classless.get(source) ?? { ...source, graph };
  classless.set(source, blind);
  return blind;
}

function sum({ name, isState, distribution }: Subject, side: Side): unknown {
  return isState
    ? nothing
    : html`<p>${sentence(say`${{ name, side }} = ${weightedSum(distribution, side, Infinity)}`)}</p>`;
}

function costs({ ground, metricName, subjects: [left, right] }: KantorovichAnswer): unknown {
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

export function taskPicture(
  task: Task,
  source: DataSource,
  spotlight: Spotlight,
  picksPairs: boolean,
): TemplateResult {
  const [left, right] = task.subjects;
  const sums = [sum(left, "left"), sum(right, "right")];
  if (task.query === "kantorovich") {
    return html`<div class="card main centred givens"><div class="caption"><h2>What is given</h2></div>
      <div class="body" tabindex="0" role="group" aria-label="What is given"><div>${sums}</div>${costs(task)}</div></div>`;
  }
  const emphasis = {
    ...ofDistributions(left.distribution, right.distribution),
    reach: task.subjects.flatMap(({ distribution }) => support(distribution)),
  };
  return html`<pbisim-model hidesClasses .source=${withoutClasses(source)} .emphasis=${emphasis} .spotlight=${spotlight} .picksPairs=${picksPairs}>
      <div class="caption" slot="title"><h2>${picksPairs ? "Click two states to add their pair" : "The model"}</h2></div></pbisim-model>
    ${left.isState && right.isState ? nothing : html`<div class="sums">${sums}</div>`}`;
}
