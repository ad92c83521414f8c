/** What the selected state is and does: in full for the rail, and in two lines above the graph. */
import { css, html, nothing, type TemplateResult } from "lit";
import { count } from "../../../wasm/narration/phrases.ts";
import { valuationOf } from "../../../wasm/narration/valuations.ts";
import type { GraphState, StateDetails, StateName } from "../../../wasm/protocol/index.ts";
import { fraction, moreText, sentence, stateName } from "../../base/text/inline.ts";
import { icon } from "../../base/theme/icons.ts";
import { classColour, className } from "../graph/emphasis.ts";
import { furtherValues } from "../graph/graph-svg.ts";
import type { Exploration } from "./exploration.ts";

/** What can be done with the selected state. An undefined action has no button. */
export interface StateActions {
  walkTo(state: StateName): void;
  walkBack(): void;
  openDetails: (() => void) | undefined;
  canCompare: boolean;
  canMove: boolean;
  hidesClass: boolean;
  /** As in an `Emphasis`. */
  leading: number[] | undefined;
}

export const smallButton = (label: unknown, press: (() => void) | undefined): unknown =>
  press ? html`<button class="button small" @click=${press}>${label}</button>` : nothing;

export const moreButton = (hidden: number, press: () => void): unknown =>
  hidden > 0 ? html`<button class="link rest" @click=${press}>${moreText(hidden)}</button>` : nothing;

const classTag = (index: number | undefined, leading: number[] | undefined): unknown =>
  index === undefined
    ? nothing
    : html`<span class="chip class" title="Its bisimilarity class" style="background: ${classColour(index, leading)}">${className(index)}</span>`;

/** The labels and the values, in one line. */
export const summaryOf = (state: GraphState): string =>
  [state.labels.join(", "), furtherValues(state) ?? ""].filter((text) => text !== "").join(" · ");

/** The selected state, once the core has described it. */
function inspectedIn({ inspected, selected }: Exploration): GraphState | undefined {
  return inspected.graph?.states.find(({ name }) => name === selected);
}

function prompt({ next }: Exploration): string {
  if (next === "place") return "Click where it should go.";
  return next === "compare" ? "Click another state to compare." : "";
}

const moveButton = (exploration: Exploration, { canMove }: StateActions): unknown =>
  smallButton("Move it", canMove ? () => exploration.expect("place") : undefined);

const offersCompare = ({ next }: Exploration, { canCompare }: StateActions): boolean =>
  canCompare && next !== "compare";

const compareButton = (exploration: Exploration, actions: StateActions): unknown =>
  smallButton(
    "Compare with…",
    offersCompare(exploration, actions) ? () => exploration.expect("compare") : undefined,
  );

const closeButton = (exploration: Exploration): TemplateResult =>
  html`<button class="button small quiet" aria-label="Cancel" title="Cancel" @click=${() => exploration.select(undefined)}>${icon("no")}</button>`;

export function stateStrip(name: StateName, exploration: Exploration, actions: StateActions): TemplateResult {
  const state = inspectedIn(exploration);
  const transitions = state && exploration.inspected.graph?.details?.transitions.count;
  const summary = state ? summaryOf(state) : "";
  // A name that has some of the values leaves no room for the rest, which Details shows.
  const beside = valuationOf(name) ? state?.labels.join(", ") : summary;
  return html`<div class="strip" role="group" aria-label="The selected state">
    <div class="lines">
      <p title=${summary}><b>${stateName(name)}</b> ${actions.hidesClass ? nothing : classTag(state?.class, actions.leading)} ${beside}</p>
      <p class="muted">${prompt(exploration) || (transitions === undefined ? "" : count(transitions, "transition"))}</p>
    </div>
    ${smallButton("Details", actions.openDetails)}${compareButton(exploration, actions)}
    <span class=${offersCompare(exploration, actions) ? "if-wide" : nothing}>${moveButton(exploration, actions)}</span>${closeButton(exploration)}
  </div>`;
}

function facts(
  state: GraphState,
  details: StateDetails,
  exploration: Exploration,
  { walkTo, leading }: StateActions,
) {
  const { transitions, predecessors, members } = details;
  const more = (hidden: number) => moreButton(hidden, () => exploration.listMore());
  const link = (name: StateName) =>
    html`<button class="chip" @click=${() => walkTo(name)}>${stateName(name)}</button>`;
  const label = (name: string) =>
    html`<button class="chip" title="Find the states with this label" @click=${() => exploration.find(name)}>${name}</button>`;
  const row = (term: string, content: unknown) => html`<dt>${term}</dt><dd class="chips">${content}</dd>`;
  const moves = transitions.first.map(({ action, to, targets }) => {
    const terms = to.map(
      ([target, weight], index) =>
        html`<span class="term">${index > 0 ? "+ " : ""}${weight === "1" ? nothing : fraction(weight)} ${link(target)}</span>`,
    );
    return html`<p class="chips"><span>${action === "" ? "→" : sentence(["–", { action }, "→"])}</span>${terms}${more(targets - to.length)}</p>`;
  });
  const all = () => exploration.find(className(state.class ?? 0));
  return html`<dl>
    ${furtherValues(state) === undefined ? nothing : row("Values", state.values)}
    ${state.labels.length === 0 ? nothing : row("Labels", state.labels.map(label))}
    <dt>Transitions</dt><dd class="moves">${moves.length === 0 ? "none" : moves}${more(transitions.count - moves.length)}</dd>
    ${row("Class", html`<span>${classTag(state.class, leading)} has ${count(members.count, "state")}${members.count > 1 ? ":" : ""}</span>${members.count > 1 ? members.first.map(link) : nothing}${moreButton(members.count - members.first.length, all)}`)}
    ${predecessors.count === 0 ? nothing : row("Reached from", [predecessors.first.map(link), more(predecessors.count - predecessors.first.length)])}
  </dl>`;
}

export function stateDetails(
  name: StateName,
  exploration: Exploration,
  actions: StateActions,
): TemplateResult {
  const { previous, inspected } = exploration;
  const [state, details] = [inspectedIn(exploration), inspected.graph?.details];
  return html`<section class="details" aria-label="The selected state">
    <div class="heading">
      <button class="button small quiet" ?hidden=${previous === undefined} aria-label="Back to ${previous}" title="Back to ${previous}"
        @click=${actions.walkBack}>${icon("previous")}</button>
      <h3>${stateName(name)}</h3>${closeButton(exploration)}
    </div>
    <div class="chips"><span class="muted" aria-live="polite">${prompt(exploration)}</span>
      ${compareButton(exploration, actions)}${moveButton(exploration, actions)}</div>
    ${state && details ? facts(state, details, exploration, actions) : html`<p>${inspected.problem}</p>`}
  </section>`;
}

export const detailsStyles = css`
  /* It takes the caption's place, so it hides no state and moves none. */
  .strip {
    position: absolute; inset: auto 0 0; min-height: max(100%, 2.4em); display: flex; align-items: center; gap: 0.3em; padding: 0 0.5em 0 var(--margin, 1em);
    background: var(--accent-fill);
  }
  .strip .lines { flex: 1; min-width: 0; line-height: 1.2; }
  .strip p { overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
  .strip p.muted { font-size: var(--small); }
  .chip.class { padding-block: 0; font-weight: 600; }
  .details { display: grid; grid-template-columns: minmax(0, 1fr); gap: 0.6em; }
  .heading { display: flex; align-items: center; gap: 0.2em; }
  .heading h3 { flex: 1; min-width: 0; font-size: 1.15em; }
  dt { color: var(--muted); font-size: var(--small); font-weight: 600; }
  dd { margin: 0.15em 0 0.6em; overflow-wrap: anywhere; }
  dd:last-child { margin-bottom: 0; }
  .moves { display: grid; justify-items: start; gap: 0.3em; }
  .moves > p { padding-inline-start: 1.2em; }
  .moves > p > :first-child { margin-inline-start: -1.2em; }
  .details button.chip { text-align: start; }
  .details button.chip:hover { box-shadow: inset 0 0 0 1px var(--accent); }
  .details .muted:empty { position: absolute; }
  .rest { min-height: 24px; text-decoration: none; }
  @container (max-width: 44em) {
    .details { gap: 0.25em; }
    dl { display: grid; grid-template-columns: auto minmax(0, 1fr); align-items: baseline; gap: 0.25em 0.7em; }
    dd { margin: 0; }
  }
`;
