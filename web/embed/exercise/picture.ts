/** An exercise's large picture: the graph of what its question is about, or else what the question gives. */
import { html, nothing, type ReactiveControllerHost, type TemplateResult } from "lit";
import type { StateName, Subject } from "../../../wasm/protocol/index.ts";
import { type Emphasis, type Offer, support } from "../../components/graph/emphasis.ts";
import type { Spotlight } from "../../components/highlighting/spotlight.ts";
import type { Excerpt } from "../../components/model-card/excerpt.ts";
import "../../components/model-card/model-card.ts";
import type { DataSource } from "../../state/document/data-source.ts";
import { stateSubject } from "../../views/logic/why-state.ts";
import type { Clicks } from "./clicks.ts";
import { costTable, givenRelation, relationDiagram, sums } from "./givens.ts";
import { isOwnRelation, type Task } from "./task.ts";

interface Setting {
  source: DataSource;
  /** What the student has ticked, and what the feedback is about. */
  emphasis: Emphasis;
  clicks: Clicks | undefined;
  /** Takes as many states as `clicks` asks for. */
  take(states: StateName[]): void;
}

function subjectsOf(task: Task): Subject[] {
  if (task.query === "classes" || isOwnRelation(task)) return [];
  if (task.query === "characterise") return [stateSubject(task.state)];
  if (task.query === "sat") return task.at ? [task.at] : [];
  return task.subjects;
}

function taskEmphasis(task: Task): Emphasis {
  const [left, right] = subjectsOf(task).map(({ distribution }) => ({ states: support(distribution) }));
  // A characteristic formula must also be false of the states that its own does not reach.
  const reach =
    left && task.query !== "characterise" ? [...left.states, ...(right?.states ?? [])] : undefined;
  return { left, right, reach };
}

/** The picture of one question, with what it has learnt from its graph. */
export class TaskPicture {
  /** The state that has been clicked, and awaits its partner. */
  private firstOfPair: StateName | undefined;
  /** Only a part of the graph has fitted. Even a figure then needs its full height, and the means to see the rest. */
  private isPartial = false;
  /** The most that any drawing has needed: its height in units, and that as a share of its width. */
  private drawn = { height: 0, ratio: 0 };

  constructor(private readonly host: ReactiveControllerHost & { figure: boolean; spotlight: Spotlight }) {}

  /** For the styles of a figure, which set the picture's height by them. */
  sizes({ outline }: DataSource): string {
    const { height, ratio } = this.drawn;
    if (this.isPartial) return "";
    return `--states: ${outline.model.states}; ${height > 0 ? `--drawn-height: ${height}; --drawn-ratio: ${ratio}` : ""}`;
  }

  render(task: Task, setting: Setting): TemplateResult {
    const lines = isOwnRelation(task) ? [givenRelation(task)] : sums(subjectsOf(task));
    if (task.query === "lift" || task.query === "kantorovich") {
      return html`<div class="card main centred givens"><div class="caption"><h2>What is given</h2></div>
        <div class="body" tabindex="0" role="group" aria-label="What is given">${task.query === "lift" ? relationDiagram(task) : html`<div>${lines}</div>${costTable(task)}`}</div></div>`;
    }
    const { source, emphasis, clicks, take } = setting;
    const isPlain = this.host.figure && !this.isPartial;
    if (!isPlain || clicks?.states !== 2) this.firstOfPair = undefined;
    const offer = isPlain || clicks?.states === 1 ? this.offer(setting) : undefined;
    const takePair = (event: HTMLElementEventMap["pbisim-pick"]) => {
      event.stopPropagation();
      take(event.detail);
    };
    return html`<pbisim-model hidesClasses ?plain=${isPlain} .source=${source} .emphasis=${{ ...taskEmphasis(task), ...emphasis, offer }}
        .spotlight=${this.host.spotlight} .picksPairs=${clicks?.states === 2} @pbisim-pick=${takePair} @pbisim-drawn=${this.measure}>
        <div class="caption" slot="title"><h2>${clicks?.caption ?? "The model"}</h2></div></pbisim-model>
      ${lines.length > 0 ? html`<div class="sums">${lines}</div>` : nothing}`;
  }

  /** Takes the clicks from the graph, which would otherwise open a strip that a figure has no room for. */
  private offer({ clicks, take }: Setting): Offer {
    const waiting = this.firstOfPair === undefined ? [] : [this.firstOfPair];
    return {
      states: waiting,
      transitions: [],
      take: (hit) => {
        if (!clicks || !("state" in hit)) return;
        const clicked = [...waiting, hit.state];
        this.firstOfPair = clicked.length < clicks.states ? hit.state : undefined;
        if (clicked.length === clicks.states) take(clicked);
        this.host.requestUpdate();
      },
    };
  }

  private readonly measure = ({ detail: excerpt }: CustomEvent<Excerpt | null>): void => {
    if (!excerpt || this.isPartial) return;
    const { width, height } = excerpt.shown.bounds;
    const { drawn } = this;
    this.isPartial = excerpt.hasOverview;
    this.drawn = { height: Math.max(drawn.height, height), ratio: Math.max(drawn.ratio, height / width) };
    if (this.isPartial || this.drawn.height > drawn.height || this.drawn.ratio > drawn.ratio)
      this.host.requestUpdate();
  };
}
