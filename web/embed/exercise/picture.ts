/** An exercise's large picture: the graph of what its question is about, or else what the question gives. */
import { html, nothing, type TemplateResult } from "lit";
import type { Subject } from "../../../wasm/protocol/index.ts";
import { type Emphasis, support } from "../../components/graph/emphasis.ts";
import type { Spotlight } from "../../components/highlighting/spotlight.ts";
import "../../components/model-card/model-card.ts";
import type { DataSource } from "../../state/document/data-source.ts";
import { stateSubject } from "../../views/logic/why-state.ts";
import { costTable, relationDiagram, sums } from "./givens.ts";
import type { Task } from "./task.ts";

export interface PictureSetting {
  source: DataSource;
  spotlight: Spotlight;
  /** What the student has ticked or may click, and what the feedback is about. */
  emphasis: Emphasis;
  caption: string;
  picksPairs: boolean;
  isCompact: boolean;
}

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

function subjectsOf(task: Task): Subject[] {
  if (task.query === "classes") return [];
  if (task.query === "characterise") return [stateSubject(task.state)];
  if (task.query === "sat") return task.at ? [task.at] : [];
  return task.subjects;
}

export const hasGraph = ({ query }: Task): boolean => query !== "lift" && query !== "kantorovich";

function taskEmphasis(task: Task): Emphasis {
  const [left, right] = subjectsOf(task).map(({ distribution }) => ({ states: support(distribution) }));
  // A characteristic formula must also be false of the states that its own does not reach.
  const reach =
    left && task.query !== "characterise" ? [...left.states, ...(right?.states ?? [])] : undefined;
  return { left, right, reach };
}

export function taskPicture(task: Task, setting: PictureSetting): TemplateResult {
  const { source, spotlight, emphasis, caption, picksPairs, isCompact } = setting;
  const lines = sums(subjectsOf(task));
  if (task.query === "lift" || task.query === "kantorovich") {
    return html`<div class="card main centred givens"><div class="caption"><h2>What is given</h2></div>
      <div class="body" tabindex="0" role="group" aria-label="What is given">${task.query === "lift" ? relationDiagram(task) : html`<div>${lines}</div>${costTable(task)}`}</div></div>`;
  }
  return html`<pbisim-model hidesClasses ?plain=${isCompact} .source=${withoutClasses(source)} .emphasis=${{ ...taskEmphasis(task), ...emphasis }}
      .spotlight=${spotlight} .picksPairs=${picksPairs}><div class="caption" slot="title"><h2>${caption}</h2></div></pbisim-model>
    ${lines.length > 0 ? html`<div class="sums">${lines}</div>` : nothing}`;
}
